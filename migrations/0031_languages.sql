-- A BCP 47 tag. Without one, pages follow her browser, and mail her campaign.
ALTER TABLE participants ADD COLUMN language TEXT;
