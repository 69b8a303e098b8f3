-- Publications are stored as editions, and a rollup keeps each plan's share of an hour.

-- Set while the device's owner agrees to show it on maps. Each agreement has an id of its own.
ALTER TABLE devices ADD COLUMN "mapConsentId" TEXT;
CREATE UNIQUE INDEX devices_map_consent ON devices ("mapConsentId") WHERE "mapConsentId" IS NOT NULL;

-- begin sqlite
DROP TRIGGER plans_outdate_rollup;
-- end sqlite
-- begin postgres
DROP TRIGGER plans_outdate_rollup ON plans;
DROP FUNCTION outdate_rollup;
-- end postgres
DROP TABLE rollups;

CREATE TABLE rollups (
  "byCell" INTEGER NOT NULL,
  "taskId" TEXT NOT NULL REFERENCES tasks (id),
  plans TEXT NOT NULL,
  shares BLOB,
  PRIMARY KEY ("byCell", "taskId")
) STRICT;

-- A rollup holds every plan, so each answer looks up the few that do not count.
CREATE INDEX plans_left_out ON plans ("taskId")
WHERE "voidedAtMs" IS NOT NULL OR "excludedAtMs" IS NOT NULL;

-- Jobs make the rollups again from the summaries, so that the start does not wait.
DELETE FROM jobs WHERE kind = 'round.summarise'
AND "subjectId" IN (SELECT id FROM rounds WHERE status = 'settled');
INSERT INTO jobs (kind, "subjectId", "actorId", "actorRole", "runAtMs", failures, "leaseEndsAtMs")
SELECT 'round.summarise', id, 'system', 'system', "createdAtMs", 0, 0
FROM rounds WHERE status = 'settled';

ALTER TABLE publications ADD COLUMN "editionNumber" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE publications ADD COLUMN "isOutOfDate" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE publications ADD COLUMN problem TEXT;
ALTER TABLE publications ADD COLUMN "afterEventSeq" INTEGER NOT NULL DEFAULT 0;
UPDATE publications SET "afterEventSeq" = (SELECT coalesce(max(seq), 0) FROM events);

CREATE TABLE editions (
  "publicationId" TEXT NOT NULL REFERENCES publications (id),
  number INTEGER NOT NULL,
  reason TEXT NOT NULL,
  "createdAtMs" INTEGER NOT NULL,
  PRIMARY KEY ("publicationId", number)
) STRICT;

CREATE TABLE "editionFiles" (
  "publicationId" TEXT NOT NULL REFERENCES publications (id),
  name TEXT NOT NULL,
  "editionNumber" INTEGER NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY ("publicationId", name)
) STRICT;

-- A consent that no device has any longer was taken back, so this has no key to devices.
CREATE TABLE "editionConsents" (
  "publicationId" TEXT NOT NULL REFERENCES publications (id),
  "consentId" TEXT NOT NULL,
  PRIMARY KEY ("publicationId", "consentId")
) STRICT;

-- Each link that exists gets its first edition from a job.
INSERT INTO jobs (kind, "subjectId", "actorId", "actorRole", "runAtMs", failures, "leaseEndsAtMs")
SELECT 'publication.grow', id, 'system', 'system', "createdAtMs", 0, 0 FROM publications;
