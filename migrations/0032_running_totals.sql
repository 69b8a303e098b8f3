-- Pages read running totals in place of all history. A job fills the ledger's, so the start does not wait.

CREATE TABLE "ledgerBlocks" (
  "throughSeq" INTEGER PRIMARY KEY,
  "earliestMs" INTEGER NOT NULL,
  "latestMs" INTEGER NOT NULL
) STRICT;
CREATE INDEX ledger_blocks_latest ON "ledgerBlocks" ("latestMs");

CREATE TABLE "runningTotals" (
  "partyId" TEXT NOT NULL REFERENCES participants (id),
  "throughSeq" INTEGER NOT NULL,
  flows TEXT NOT NULL,
  PRIMARY KEY ("partyId", "throughSeq")
) STRICT;

CREATE INDEX transfers_id ON transfers (id);
CREATE INDEX transfers_kind ON transfers (kind, seq);
CREATE INDEX events_type ON events (type, seq);

ALTER TABLE places ADD COLUMN "wantedSeconds" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE places ADD COLUMN "plannedSeconds" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE places ADD COLUMN "coveredSeconds" INTEGER NOT NULL DEFAULT 0;
UPDATE places SET "wantedSeconds" = days.wanted, "plannedSeconds" = days.planned, "coveredSeconds" = days.covered
FROM (
  SELECT "placeId", sum("wantedSeconds") AS wanted, sum("plannedSeconds") AS planned, sum("coveredSeconds") AS covered
  FROM "placeDays" GROUP BY "placeId"
) AS days
WHERE days."placeId" = places.id;
