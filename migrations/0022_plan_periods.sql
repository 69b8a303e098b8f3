-- The periods in which a plan's readings count, as JSON pairs of a start and an end. Where it is
-- null, they are the plan's own window or else its task's hours.
ALTER TABLE plans ADD COLUMN periods TEXT;
UPDATE plans SET periods = booked WHERE "startsAtMs" IS NOT NULL AND booked IS NOT NULL;

-- What kept a plan from being longer. It is unknown for older plans.
ALTER TABLE plans ADD COLUMN "limitedBy" TEXT;
-- When a lapsed plan became active again, since its worker had started it in time.
ALTER TABLE plans ADD COLUMN "resumedAtMs" INTEGER;

ALTER TABLE offers ADD COLUMN "browserOnly" INTEGER NOT NULL DEFAULT 0;
