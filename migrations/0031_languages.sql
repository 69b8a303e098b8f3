-- A BCP 47 tag. Without one, pages follow her browser, and mail her campaign.
ALTER TABLE participants ADD COLUMN language TEXT;

-- Lets a page word a device's problem in any language.
ALTER TABLE devices ADD COLUMN "lastProblemCode" TEXT;

-- The language that a campaign's texts are written in, and their translations, as JSON by tag.
ALTER TABLE campaigns ADD COLUMN language TEXT NOT NULL DEFAULT 'en';
ALTER TABLE campaigns ADD COLUMN translations TEXT NOT NULL DEFAULT '{}';
ALTER TABLE messages ADD COLUMN translations TEXT NOT NULL DEFAULT '{}';
-- That of the text that she accepted.
ALTER TABLE consents ADD COLUMN language TEXT NOT NULL DEFAULT 'en';
