-- A settled task's hourly means, so that a report reads one row for it and not one for each plan.

CREATE TABLE rollups (
  "taskId" TEXT PRIMARY KEY REFERENCES tasks (id),
  revision INTEGER NOT NULL,
  "byTime" TEXT,
  "byCell" TEXT
) STRICT;

-- Whatever changes the readings that count empties the rollup, in the same transaction.
-- begin sqlite
CREATE TRIGGER plans_outdate_rollup AFTER UPDATE OF "excludedAtMs", "voidedAtMs", "rewriteCount" ON plans
WHEN NEW."paidCents" IS NOT NULL BEGIN
  INSERT INTO rollups ("taskId", revision) VALUES (NEW."taskId", 1)
  ON CONFLICT ("taskId") DO UPDATE SET revision = revision + 1, "byTime" = NULL, "byCell" = NULL;
END;
-- end sqlite
-- begin postgres
CREATE FUNCTION outdate_rollup() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO rollups ("taskId", revision) VALUES (NEW."taskId", 1)
  ON CONFLICT ("taskId") DO UPDATE SET revision = rollups.revision + 1, "byTime" = NULL, "byCell" = NULL;
  RETURN NULL;
END $$;
CREATE TRIGGER plans_outdate_rollup AFTER UPDATE OF "excludedAtMs", "voidedAtMs", "rewriteCount" ON plans
  FOR EACH ROW WHEN (NEW."paidCents" IS NOT NULL) EXECUTE FUNCTION outdate_rollup();
-- end postgres
