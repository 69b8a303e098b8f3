-- A BCP 47 tag. Without one, pages follow her browser, and mail her campaign.
ALTER TABLE participants ADD COLUMN language TEXT;

-- Lets a page word a device's problem in any language.
ALTER TABLE devices ADD COLUMN "lastProblemCode" TEXT;
