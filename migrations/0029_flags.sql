-- Flags are stored, and a stretch of a plan can be left out of the figures, or voided.

CREATE TABLE flags (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "planSeq" INTEGER NOT NULL REFERENCES plans (seq),
  "roundId" TEXT NOT NULL REFERENCES rounds (id),
  "taskId" TEXT NOT NULL REFERENCES tasks (id),
  "requesterId" TEXT NOT NULL REFERENCES participants (id),
  "instrumentId" TEXT,
  kind TEXT NOT NULL,
  detail TEXT NOT NULL,
  evidence TEXT NOT NULL,
  "otherPlanSeq" INTEGER REFERENCES plans (seq),
  "startsAtMs" INTEGER NOT NULL,
  "endsAtMs" INTEGER NOT NULL,
  stretches TEXT,
  "putBackAtMs" INTEGER,
  "createdAtMs" INTEGER NOT NULL
) STRICT;
CREATE UNIQUE INDEX flags_plan ON flags ("planSeq", kind);
CREATE INDEX flags_round ON flags ("roundId", "planSeq");
CREATE INDEX flags_task ON flags ("taskId");
CREATE INDEX flags_requester ON flags ("requesterId", seq);

CREATE TABLE "planChecks" (
  "planSeq" INTEGER PRIMARY KEY REFERENCES plans (seq),
  "readingCount" INTEGER NOT NULL,
  "rewriteCount" INTEGER NOT NULL,
  "roundStamp" INTEGER NOT NULL,
  "comparedPlanCount" INTEGER NOT NULL,
  "checkedAtMs" INTEGER NOT NULL
) STRICT;

CREATE TABLE fingerprints (
  hash INTEGER NOT NULL,
  "planSeq" INTEGER NOT NULL REFERENCES plans (seq),
  PRIMARY KEY (hash, "planSeq")
) STRICT, WITHOUT ROWID;
CREATE INDEX fingerprints_plan ON fingerprints ("planSeq");

CREATE TABLE exclusions (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "requesterId" TEXT NOT NULL REFERENCES participants (id),
  "workerId" TEXT NOT NULL REFERENCES participants (id),
  "planId" TEXT REFERENCES plans (id),
  "instrumentId" TEXT,
  "sinceMs" INTEGER,
  "untilMs" INTEGER,
  reason TEXT,
  "createdAtMs" INTEGER NOT NULL,
  CHECK (("planId" IS NULL) <> ("instrumentId" IS NULL))
) STRICT;
CREATE INDEX exclusions_requester ON exclusions ("requesterId", seq);
CREATE INDEX exclusions_worker ON exclusions ("workerId", seq);

ALTER TABLE disputes ADD COLUMN "sinceMs" INTEGER;
ALTER TABLE disputes ADD COLUMN "untilMs" INTEGER;
ALTER TABLE plans ADD COLUMN "voidedPeriods" TEXT;
CREATE INDEX plans_partly_voided ON plans ("taskId") WHERE "voidedPeriods" IS NOT NULL;

-- Jobs check the readings that are stored already, so that the start does not wait.
DELETE FROM jobs WHERE kind = 'round.summarise'
AND "subjectId" IN (SELECT id FROM rounds WHERE status = 'settled');
INSERT INTO jobs (kind, "subjectId", "actorId", "actorRole", "runAtMs", failures, "leaseEndsAtMs")
SELECT 'round.summarise', id, 'system', 'system', "createdAtMs", 0, 0
FROM rounds WHERE status = 'settled';
