-- What the plan adds to its task's results, as JSON, in the first part of each summary. Where it is
-- null, those results read the plan's readings.
ALTER TABLE summaries ADD COLUMN tally TEXT;

-- Each instrument's figures over its requester's plans up to "throughPlanSeq". A job writes them.
CREATE TABLE "instrumentTotals" (
  id TEXT PRIMARY KEY,
  "requesterId" TEXT NOT NULL REFERENCES participants (id),
  "workerId" TEXT NOT NULL REFERENCES participants (id),
  "deviceId" TEXT,
  sensor TEXT NOT NULL,
  unit TEXT,
  quantity TEXT NOT NULL,
  "firstPlanSeq" INTEGER NOT NULL,
  "throughPlanSeq" INTEGER NOT NULL,
  "plannedSeconds" INTEGER NOT NULL,
  "deliveredSeconds" INTEGER NOT NULL,
  "hourCount" INTEGER NOT NULL,
  "lastHourMs" INTEGER
) STRICT;
CREATE INDEX instrument_totals_requester ON "instrumentTotals" ("requesterId", "firstPlanSeq");

CREATE INDEX flags_instrument ON flags ("instrumentId", seq) WHERE "instrumentId" IS NOT NULL;
