-- Campaigns, with their places, members and days. A date is one of the campaign's zone, as 2030-05-21.

CREATE TABLE campaigns (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "requesterId" TEXT NOT NULL REFERENCES participants (id),
  status TEXT NOT NULL,
  name TEXT NOT NULL,
  description TEXT,
  terms TEXT,
  "termsVersion" INTEGER NOT NULL,
  open INTEGER NOT NULL,
  "sensedBy" TEXT NOT NULL,
  sensor TEXT NOT NULL,
  unit TEXT,
  "intervalSeconds" INTEGER NOT NULL,
  "minValue" REAL,
  "maxValue" REAL,
  "browserSensing" INTEGER NOT NULL,
  "startsOn" TEXT NOT NULL,
  "endsOn" TEXT NOT NULL,
  timezone TEXT NOT NULL,
  hours TEXT,
  "planAt" TEXT NOT NULL,
  "budgetCents" INTEGER NOT NULL,
  "wageCentsPerHour" INTEGER,
  "maxRateCentsPerHour" INTEGER NOT NULL,
  "graceSeconds" INTEGER NOT NULL,
  "reviewSeconds" INTEGER NOT NULL,
  "startWithinSeconds" INTEGER,
  "minPlanSeconds" INTEGER NOT NULL,
  "minCostCentsPerHour" INTEGER NOT NULL,
  "maxSecondsPerWeek" INTEGER,
  "minDeliveredShare" REAL,
  "maxTasksPerRequester" INTEGER,
  settings TEXT NOT NULL,
  "nextDate" TEXT,
  "balanceShortOn" TEXT,
  "createdAtMs" INTEGER NOT NULL,
  "startedAtMs" INTEGER,
  "endedAtMs" INTEGER
) STRICT;
CREATE INDEX campaigns_requester ON campaigns ("requesterId", seq);

ALTER TABLE rounds ADD COLUMN "campaignId" TEXT REFERENCES campaigns (id);
CREATE INDEX rounds_campaign ON rounds ("campaignId", seq) WHERE "campaignId" IS NOT NULL;

CREATE TABLE places (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "campaignId" TEXT NOT NULL REFERENCES campaigns (id),
  name TEXT NOT NULL,
  area TEXT,
  "atOnce" INTEGER NOT NULL,
  "sample" TEXT,
  "removedAtMs" INTEGER
) STRICT;
CREATE INDEX places_campaign ON places ("campaignId", seq);

CREATE TABLE "campaignDays" (
  "campaignId" TEXT NOT NULL REFERENCES campaigns (id),
  date TEXT NOT NULL,
  status TEXT NOT NULL,
  "roundId" TEXT UNIQUE REFERENCES rounds (id),
  "limitedBy" TEXT,
  problem TEXT,
  "missingCents" INTEGER NOT NULL,
  "wantedPeriods" TEXT NOT NULL,
  "wantedSeconds" INTEGER NOT NULL,
  "unfreeSeconds" INTEGER NOT NULL,
  "boughtSeconds" INTEGER NOT NULL,
  "plannedSeconds" INTEGER NOT NULL,
  "coveredSeconds" INTEGER NOT NULL,
  "plannedFeeCents" INTEGER NOT NULL,
  "heldCents" INTEGER NOT NULL,
  "chargedCents" INTEGER NOT NULL,
  PRIMARY KEY ("campaignId", date)
) STRICT;

CREATE TABLE "placeDays" (
  "campaignId" TEXT NOT NULL REFERENCES campaigns (id),
  date TEXT NOT NULL,
  "placeId" TEXT NOT NULL REFERENCES places (id),
  "atOnce" INTEGER NOT NULL,
  "unfreePeriods" TEXT NOT NULL,
  "wantedSeconds" INTEGER NOT NULL,
  "unfreeSeconds" INTEGER NOT NULL,
  "boughtSeconds" INTEGER NOT NULL,
  "plannedSeconds" INTEGER NOT NULL,
  "coveredSeconds" INTEGER NOT NULL,
  "plannedFeeCents" INTEGER NOT NULL,
  "heldCents" INTEGER NOT NULL,
  "chargedCents" INTEGER NOT NULL,
  PRIMARY KEY ("campaignId", date, "placeId")
) STRICT;

CREATE TABLE members (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "campaignId" TEXT NOT NULL REFERENCES campaigns (id),
  "workerId" TEXT NOT NULL REFERENCES participants (id),
  state TEXT NOT NULL,
  availability TEXT,
  "maxSeconds" INTEGER,
  lat REAL,
  lon REAL,
  "rangeMeters" REAL,
  -- No foreign key, as on offers: a device can be removed at any time.
  "deviceId" TEXT,
  "browserOnly" INTEGER NOT NULL DEFAULT 0,
  "placeIds" TEXT,
  "awayUntil" TEXT,
  "costCentsPerHour" INTEGER,
  "termsVersion" INTEGER,
  "consentedAtMs" INTEGER,
  -- No foreign key: the operator whose key is a setting has no row.
  "enrolledById" TEXT,
  "noShowCount" INTEGER NOT NULL DEFAULT 0,
  "plannedSeconds" INTEGER NOT NULL DEFAULT 0,
  "deliveredSeconds" INTEGER NOT NULL DEFAULT 0,
  "paidCents" INTEGER NOT NULL DEFAULT 0,
  "invitedAtMs" INTEGER,
  "joinedAtMs" INTEGER,
  "createdAtMs" INTEGER NOT NULL,
  UNIQUE ("campaignId", "workerId")
) STRICT;
CREATE INDEX members_campaign ON members ("campaignId", state, seq);
CREATE INDEX members_worker ON members ("workerId");
CREATE INDEX members_device ON members ("deviceId") WHERE "deviceId" IS NOT NULL;
