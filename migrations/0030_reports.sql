-- What a publisher adds to her page.

ALTER TABLE publications ADD COLUMN description TEXT;
-- JSON: the figure that the page shows first.
ALTER TABLE publications ADD COLUMN "opensOn" TEXT;
