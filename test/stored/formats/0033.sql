PRAGMA foreign_keys = OFF;
CREATE TABLE migrations (version INTEGER PRIMARY KEY, name TEXT NOT NULL) STRICT;
CREATE TABLE deployment (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  currency TEXT NOT NULL,
  "pseudonymSecret" TEXT NOT NULL
, "currencyDigits" INTEGER) STRICT;
CREATE TABLE jobs (
  kind TEXT NOT NULL,
  "subjectId" TEXT NOT NULL,
  "actorId" TEXT NOT NULL,
  "actorRole" TEXT NOT NULL,
  "runAtMs" INTEGER NOT NULL,
  failures INTEGER NOT NULL,
  "lastError" TEXT,
  "leaseToken" TEXT,
  "leaseEndsAtMs" INTEGER NOT NULL,
  "finishedAtMs" INTEGER,
  PRIMARY KEY (kind, "subjectId")
) STRICT;
CREATE TABLE receipts (
  "callerId" TEXT NOT NULL,
  key TEXT NOT NULL,
  "requestHash" TEXT NOT NULL,
  answer TEXT NOT NULL,
  "createdAtMs" INTEGER NOT NULL,
  PRIMARY KEY ("callerId", key)
) STRICT;
CREATE TABLE events (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL,
  type TEXT NOT NULL,
  "subjectId" TEXT NOT NULL,
  "partyId" TEXT,
  "roundId" TEXT,
  "actorId" TEXT NOT NULL,
  "actorRole" TEXT NOT NULL,
  data TEXT NOT NULL,
  "createdAtMs" INTEGER NOT NULL
) STRICT;
CREATE TABLE accounts (
  id TEXT PRIMARY KEY,
  type TEXT NOT NULL,
  "partyId" TEXT,
  "balanceCents" INTEGER NOT NULL DEFAULT 0,
  CONSTRAINT no_overdraft CHECK ("balanceCents" >= 0 OR id = 'world')
) STRICT, WITHOUT ROWID;
CREATE TABLE transfers (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL,
  kind TEXT NOT NULL,
  "onceKey" TEXT NOT NULL UNIQUE,
  "fromType" TEXT NOT NULL,
  "fromId" TEXT NOT NULL REFERENCES accounts (id),
  "fromPartyId" TEXT,
  "toType" TEXT NOT NULL,
  "toId" TEXT NOT NULL REFERENCES accounts (id),
  "toPartyId" TEXT,
  "amountCents" INTEGER NOT NULL CHECK ("amountCents" > 0),
  "roundId" TEXT,
  "taskId" TEXT,
  "planId" TEXT,
  reference TEXT,
  "createdAtMs" INTEGER NOT NULL, "actorId" TEXT, "actorRole" TEXT, "batchId" TEXT,
  CHECK ("fromId" <> "toId")
) STRICT;
CREATE TABLE participants (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  role TEXT NOT NULL,
  name TEXT NOT NULL,
  "externalId" TEXT,
  suspended INTEGER NOT NULL DEFAULT 0,
  "createdAtMs" INTEGER NOT NULL, "erasedAtMs" INTEGER, "staffRole" TEXT, email TEXT, "emailKey" TEXT, notices INTEGER NOT NULL DEFAULT 1, "invitedAtMs" INTEGER, "phoneIndex" INTEGER NOT NULL DEFAULT 0, language TEXT,
  UNIQUE (role, "externalId")
) STRICT;
CREATE TABLE keys (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "participantId" TEXT NOT NULL REFERENCES participants (id),
  hash TEXT NOT NULL UNIQUE,
  "lastFour" TEXT NOT NULL,
  "createdAtMs" INTEGER NOT NULL,
  "revokedAtMs" INTEGER
, "expiresAtMs" INTEGER, "signInKeyId" TEXT) STRICT;
CREATE TABLE rounds (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  status TEXT NOT NULL,
  "sensingStartsAtMs" INTEGER NOT NULL,
  "sensingEndsAtMs" INTEGER NOT NULL,
  "solveAtMs" INTEGER,
  "settleAtMs" INTEGER,
  timezone TEXT,
  "graceSeconds" INTEGER NOT NULL,
  "minPlanSeconds" INTEGER NOT NULL,
  "minCostCentsPerHour" INTEGER NOT NULL,
  settings TEXT NOT NULL,
  "taskCount" INTEGER NOT NULL DEFAULT 0,
  "offerCount" INTEGER NOT NULL DEFAULT 0,
  summary TEXT,
  "lastError" TEXT,
  "createdAtMs" INTEGER NOT NULL,
  "solvedAtMs" INTEGER,
  "settledAtMs" INTEGER
, "scheduleId" TEXT REFERENCES schedules (id), "reviewSeconds" INTEGER NOT NULL DEFAULT 259200, "startWithinSeconds" INTEGER, "maxSecondsPerWeek" INTEGER, "minDeliveredShare" REAL, "maxTasksPerRequester" INTEGER, "campaignId" TEXT REFERENCES campaigns (id)) STRICT;
CREATE TABLE documents (
  "roundId" TEXT NOT NULL REFERENCES rounds (id),
  kind TEXT NOT NULL,
  gzipped BLOB NOT NULL,
  PRIMARY KEY ("roundId", kind)
) STRICT;
CREATE TABLE tasks (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "roundId" TEXT NOT NULL REFERENCES rounds (id),
  "requesterId" TEXT NOT NULL REFERENCES participants (id),
  status TEXT NOT NULL,
  title TEXT NOT NULL,
  description TEXT,
  sensor TEXT NOT NULL,
  "sensorKey" TEXT NOT NULL,
  unit TEXT,
  "intervalSeconds" INTEGER NOT NULL,
  "minValue" REAL,
  "maxValue" REAL,
  "budgetCents" INTEGER NOT NULL,
  "maxRateCentsPerHour" INTEGER,
  "valueCents" INTEGER,
  "fixedFee" INTEGER NOT NULL,
  "browserSensing" INTEGER NOT NULL,
  "unstaffedReason" TEXT,
  "rateCentsPerHour" INTEGER,
  "plannedSeconds" INTEGER,
  "plannedFeeCents" INTEGER,
  "plannedBonusCents" INTEGER,
  "deliveredSeconds" INTEGER,
  "countedSeconds" INTEGER,
  "paymentsCents" INTEGER,
  "chargedCents" INTEGER,
  "bonusPaidCents" INTEGER,
  "createdAtMs" INTEGER NOT NULL,
  area TEXT, staggered INTEGER NOT NULL DEFAULT 0, repeat INTEGER NOT NULL DEFAULT 0, "seriesId" TEXT, hours TEXT, "positionCount" INTEGER NOT NULL DEFAULT 0,
  CHECK ("plannedFeeCents" <= "budgetCents"),
  CHECK ("chargedCents" <= "plannedFeeCents")
) STRICT;
CREATE TABLE offers (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "roundId" TEXT NOT NULL REFERENCES rounds (id),
  "workerId" TEXT NOT NULL REFERENCES participants (id),
  status TEXT NOT NULL,
  "costCentsPerHour" INTEGER NOT NULL,
  "maxSeconds" INTEGER,
  sensors TEXT,
  lat REAL,
  lon REAL,
  "rangeMeters" REAL,
  "taskIds" TEXT,
  "idleReason" TEXT,
  "bestRateCentsPerHour" INTEGER,
  -- The bonus of an offer that the solver left idle. A plan carries its own.
  "plannedBonusCents" INTEGER NOT NULL DEFAULT 0,
  "bonusPaidCents" INTEGER,
  "createdAtMs" INTEGER NOT NULL
, repeat INTEGER NOT NULL DEFAULT 0, "seriesId" TEXT, availability TEXT, "marketRank" INTEGER, "deviceId" TEXT, "browserOnly" INTEGER NOT NULL DEFAULT 0, "removedDeviceId" TEXT) STRICT;
CREATE TABLE plans (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "roundId" TEXT NOT NULL REFERENCES rounds (id),
  "taskId" TEXT NOT NULL REFERENCES tasks (id),
  "offerId" TEXT NOT NULL REFERENCES offers (id),
  "workerId" TEXT NOT NULL REFERENCES participants (id),
  "requesterId" TEXT NOT NULL,
  status TEXT NOT NULL,
  "plannedSeconds" INTEGER NOT NULL,
  "plannedPayCents" INTEGER NOT NULL,
  "plannedBonusCents" INTEGER NOT NULL,
  "deliveredSeconds" INTEGER NOT NULL DEFAULT 0,
  "readingCount" INTEGER NOT NULL DEFAULT 0,
  "lastReadingAtMs" INTEGER,
  -- Set when a dispute is upheld. The readings stay as evidence, and count for nothing.
  "voidedAtMs" INTEGER,
  "paidCents" INTEGER,
  "bonusPaidCents" INTEGER,
  "createdAtMs" INTEGER NOT NULL, "startsAtMs" INTEGER, "endsAtMs" INTEGER, "startByMs" INTEGER, "acceptedAtMs" INTEGER, "replacesPlanId" TEXT REFERENCES plans (id), "reofferedSeconds" INTEGER NOT NULL DEFAULT 0, "firstUploadAtMs" INTEGER, "lastUploadAtMs" INTEGER, booked TEXT, "nightSeconds" INTEGER NOT NULL DEFAULT 0, "excludedAtMs" INTEGER, "exclusionReason" TEXT, "rewriteCount" INTEGER NOT NULL DEFAULT 0, periods TEXT, "limitedBy" TEXT, "resumedAtMs" INTEGER, "phoneIndex" INTEGER, "voidedPeriods" TEXT,
  CHECK ("paidCents" <= "plannedPayCents"),
  CHECK ("bonusPaidCents" <= "plannedBonusCents")
) STRICT;
CREATE TABLE readings (
  "planSeq" INTEGER NOT NULL REFERENCES plans (seq),
  "timeMs" INTEGER NOT NULL,
  value REAL NOT NULL,
  lat REAL,
  lon REAL,
  PRIMARY KEY ("planSeq", "timeMs")
) STRICT, WITHOUT ROWID;
CREATE TABLE schedules (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  status TEXT NOT NULL,
  cron TEXT NOT NULL,
  timezone TEXT NOT NULL,
  "openSeconds" INTEGER NOT NULL,
  "noticeSeconds" INTEGER NOT NULL,
  "sensingSeconds" INTEGER NOT NULL,
  "graceSeconds" INTEGER NOT NULL,
  "reviewSeconds" INTEGER NOT NULL,
  "startWithinSeconds" INTEGER,
  "minPlanSeconds" INTEGER NOT NULL,
  "minCostCentsPerHour" INTEGER NOT NULL,
  settings TEXT NOT NULL,
  "nextOpensAtMs" INTEGER,
  "createdAtMs" INTEGER NOT NULL
, paused INTEGER NOT NULL DEFAULT 0, "maxSecondsPerWeek" INTEGER, "minDeliveredShare" REAL, "maxTasksPerRequester" INTEGER) STRICT;
CREATE TABLE disputes (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "roundId" TEXT NOT NULL REFERENCES rounds (id),
  "taskId" TEXT NOT NULL,
  "planId" TEXT NOT NULL REFERENCES plans (id),
  "workerId" TEXT NOT NULL,
  "requesterId" TEXT NOT NULL,
  "openedByRole" TEXT NOT NULL,
  status TEXT NOT NULL,
  -- People's own words are kept here and in no event, so that they can be erased.
  reason TEXT,
  answer TEXT,
  note TEXT,
  "createdAtMs" INTEGER NOT NULL,
  "answeredAtMs" INTEGER,
  "closedAtMs" INTEGER
, "sinceMs" INTEGER, "untilMs" INTEGER) STRICT;
CREATE TABLE payouts (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE REFERENCES accounts (id),
  "participantId" TEXT NOT NULL REFERENCES participants (id),
  "amountCents" INTEGER NOT NULL CHECK ("amountCents" > 0),
  status TEXT NOT NULL,
  reference TEXT,
  reason TEXT,
  "createdAtMs" INTEGER NOT NULL,
  "closedAtMs" INTEGER
, "batchId" TEXT, payee TEXT, warnings TEXT) STRICT;
CREATE TABLE adjustments (
  id TEXT PRIMARY KEY,
  "transferSeq" INTEGER NOT NULL UNIQUE,
  "fromId" TEXT NOT NULL REFERENCES accounts (id),
  "toId" TEXT NOT NULL REFERENCES accounts (id),
  "amountCents" INTEGER NOT NULL,
  reason TEXT
) STRICT;
CREATE TABLE webhooks (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "ownerId" TEXT NOT NULL,
  "ownerRole" TEXT NOT NULL,
  url TEXT NOT NULL,
  secret TEXT NOT NULL,
  types TEXT,
  "disabledReason" TEXT,
  -- It gets no event up to this one.
  "afterEventSeq" INTEGER NOT NULL,
  -- When its job is set to run.
  "dueAtMs" INTEGER,
  "isSlow" INTEGER NOT NULL DEFAULT 0,
  -- Of the attempts since the last that succeeded.
  "failureCount" INTEGER NOT NULL DEFAULT 0,
  "failingSinceMs" INTEGER,
  "pausedUntilMs" INTEGER NOT NULL DEFAULT 0,
  "lastDeliveredAtMs" INTEGER,
  "createdAtMs" INTEGER NOT NULL
) STRICT;
CREATE TABLE deliveries (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "webhookId" TEXT NOT NULL,
  "eventSeq" INTEGER NOT NULL,
  "eventId" TEXT NOT NULL,
  "eventType" TEXT NOT NULL,
  status TEXT NOT NULL,
  "attemptCount" INTEGER NOT NULL DEFAULT 0,
  "nextAttemptAtMs" INTEGER,
  "lastAttemptAtMs" INTEGER,
  "lastHttpStatus" INTEGER,
  "lastError" TEXT,
  "createdAtMs" INTEGER NOT NULL
) STRICT;
CREATE TABLE links (
  id TEXT PRIMARY KEY,
  hash TEXT NOT NULL UNIQUE,
  "participantId" TEXT NOT NULL REFERENCES participants (id),
  purpose TEXT NOT NULL,
  "sentTo" TEXT,
  "expiresAtMs" INTEGER NOT NULL
, "createdAtMs" INTEGER NOT NULL DEFAULT 0) STRICT;
CREATE TABLE "linkRequests" (
  id TEXT PRIMARY KEY,
  "addressDigest" TEXT NOT NULL,
  "createdAtMs" INTEGER NOT NULL
) STRICT;
CREATE TABLE mails (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "participantId" TEXT NOT NULL REFERENCES participants (id),
  address TEXT NOT NULL,
  kind TEXT NOT NULL,
  category TEXT NOT NULL,
  lane TEXT NOT NULL,
  "subjectId" TEXT,
  content TEXT NOT NULL,
  status TEXT NOT NULL,
  "attemptCount" INTEGER NOT NULL DEFAULT 0,
  "lastError" TEXT,
  "nextAttemptAtMs" INTEGER NOT NULL,
  "expiresAtMs" INTEGER NOT NULL,
  "createdAtMs" INTEGER NOT NULL,
  "sentAtMs" INTEGER
, "callerId" TEXT NOT NULL DEFAULT '', turn INTEGER NOT NULL DEFAULT 0, "blockedAtMs" INTEGER) STRICT;
CREATE TABLE "positionExpiries" (
  "roundId" TEXT PRIMARY KEY REFERENCES rounds (id),
  "clearedAtMs" INTEGER NOT NULL
) STRICT;
CREATE TABLE payees (
  id TEXT PRIMARY KEY REFERENCES participants (id),
  method TEXT,
  holder TEXT,
  -- An IBAN, a PayPal address or free text, by the method.
  account TEXT,
  bic TEXT,
  "enteredAtMs" INTEGER NOT NULL,
  -- Null while these are the first details that she entered.
  "changedAtMs" INTEGER
) STRICT, WITHOUT ROWID;
CREATE TABLE batches (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  method TEXT NOT NULL,
  status TEXT NOT NULL,
  -- JSON: all that its file holds beside its payouts.
  terms TEXT NOT NULL,
  "payoutCount" INTEGER NOT NULL,
  "totalCents" INTEGER NOT NULL,
  -- JSON: who was left out or pointed out when it was made, as counts.
  review TEXT NOT NULL,
  "paidCount" INTEGER NOT NULL DEFAULT 0,
  "paidCents" INTEGER NOT NULL DEFAULT 0,
  reference TEXT,
  "createdAtMs" INTEGER NOT NULL,
  "downloadedAtMs" INTEGER,
  "closedAtMs" INTEGER
) STRICT;
CREATE TABLE devices (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "workerId" TEXT NOT NULL REFERENCES participants (id),
  "tokenHash" TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  lat REAL,
  lon REAL,
  fields TEXT,
  "lastSeenAtMs" INTEGER,
  "lastProblem" TEXT,
  "fieldChoices" TEXT,
  "createdAtMs" INTEGER NOT NULL
, "mapConsentId" TEXT, "latestPush" TEXT, "recentFields" TEXT, "gpsTimeMs" INTEGER, model TEXT, "lastProblemCode" TEXT) STRICT;
CREATE TABLE summaries (
  "byCell" INTEGER NOT NULL,
  "planSeq" INTEGER NOT NULL REFERENCES plans (seq),
  part INTEGER NOT NULL,
  "rewriteCount" INTEGER NOT NULL,
  "readingCount" INTEGER NOT NULL,
  "lastTimeMs" INTEGER NOT NULL,
  "outlivesPositions" INTEGER NOT NULL DEFAULT 0,
  entries BLOB NOT NULL, tally TEXT,
  PRIMARY KEY ("byCell", "planSeq", part)
) STRICT;
CREATE TABLE publications (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "ownerId" TEXT NOT NULL,
  "requesterId" TEXT REFERENCES participants (id),
  title TEXT NOT NULL,
  licence TEXT NOT NULL,
  credit TEXT,
  query TEXT NOT NULL,
  "minContributors" INTEGER NOT NULL,
  "createdAtMs" INTEGER NOT NULL
, "editionNumber" INTEGER NOT NULL DEFAULT 0, "isOutOfDate" INTEGER NOT NULL DEFAULT 0, problem TEXT, "afterEventSeq" INTEGER NOT NULL DEFAULT 0, description TEXT, "opensOn" TEXT) STRICT;
CREATE TABLE rollups (
  "byCell" INTEGER NOT NULL,
  "taskId" TEXT NOT NULL REFERENCES tasks (id),
  plans TEXT NOT NULL,
  shares BLOB,
  PRIMARY KEY ("byCell", "taskId")
) STRICT;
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
CREATE TABLE "editionConsents" (
  "publicationId" TEXT NOT NULL REFERENCES publications (id),
  "consentId" TEXT NOT NULL,
  PRIMARY KEY ("publicationId", "consentId")
) STRICT;
CREATE TABLE grants (
  "subjectId" TEXT PRIMARY KEY,
  "keyId" TEXT NOT NULL REFERENCES keys (id) ON DELETE CASCADE
) STRICT;
CREATE TABLE "clockLooks" (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  "shownMs" INTEGER NOT NULL
) STRICT;
CREATE TABLE "eventCursors" (
  follower TEXT PRIMARY KEY,
  "throughEventSeq" INTEGER NOT NULL,
  -- One event can take several steps, as when it goes to every webhook. This is the follower's own
  -- mark within the next event, and 0 before it begins.
  "throughPartSeq" INTEGER NOT NULL
) STRICT;
CREATE TABLE "ownFields" (
  "participantId" TEXT NOT NULL REFERENCES participants (id),
  field TEXT NOT NULL,
  PRIMARY KEY ("participantId", field)
) STRICT, WITHOUT ROWID;
CREATE TABLE "formerIdentities" (
  digest TEXT PRIMARY KEY,
  -- Null once she is erased, so that the hash leads to no record.
  "participantId" TEXT REFERENCES participants (id)
) STRICT, WITHOUT ROWID;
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
, language TEXT NOT NULL DEFAULT 'en', translations TEXT NOT NULL DEFAULT '{}') STRICT;
CREATE TABLE places (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "campaignId" TEXT NOT NULL REFERENCES campaigns (id),
  name TEXT NOT NULL,
  area TEXT,
  "atOnce" INTEGER NOT NULL,
  "sample" TEXT,
  "removedAtMs" INTEGER
, "wantedSeconds" INTEGER NOT NULL DEFAULT 0, "plannedSeconds" INTEGER NOT NULL DEFAULT 0, "coveredSeconds" INTEGER NOT NULL DEFAULT 0) STRICT;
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
  "createdAtMs" INTEGER NOT NULL, "answeredAtMs" INTEGER, "silentAtMs" INTEGER, "isAskedToAccept" INTEGER NOT NULL DEFAULT 0, "wasRemoved" INTEGER NOT NULL DEFAULT 0,
  UNIQUE ("campaignId", "workerId")
) STRICT;
CREATE TABLE consents (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  "campaignId" TEXT NOT NULL REFERENCES campaigns (id),
  "workerId" TEXT NOT NULL REFERENCES participants (id),
  "termsVersion" INTEGER NOT NULL,
  terms TEXT NOT NULL,
  "consentedAtMs" INTEGER NOT NULL
, language TEXT NOT NULL DEFAULT 'en') STRICT;
CREATE TABLE messages (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "campaignId" TEXT NOT NULL REFERENCES campaigns (id),
  state TEXT NOT NULL,
  text TEXT NOT NULL,
  "recipientCount" INTEGER NOT NULL,
  "throughMemberSeq" INTEGER NOT NULL,
  "createdAtMs" INTEGER NOT NULL
, translations TEXT NOT NULL DEFAULT '{}') STRICT;
CREATE TABLE "messageRecipients" (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  "messageId" TEXT NOT NULL REFERENCES messages (id),
  "workerId" TEXT NOT NULL REFERENCES participants (id),
  UNIQUE ("workerId", "messageId")
) STRICT;
CREATE TABLE "morningMails" (
  "campaignId" TEXT NOT NULL PRIMARY KEY REFERENCES campaigns (id),
  date TEXT NOT NULL,
  "wasUrgent" INTEGER NOT NULL
) STRICT;
CREATE TABLE stations (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "requesterId" TEXT NOT NULL REFERENCES participants (id),
  name TEXT NOT NULL,
  sensor TEXT NOT NULL,
  unit TEXT,
  lat REAL NOT NULL,
  lon REAL NOT NULL,
  "nearMeters" REAL NOT NULL,
  "intervalSeconds" INTEGER NOT NULL,
  "readingCount" INTEGER NOT NULL,
  "createdAtMs" INTEGER NOT NULL
) STRICT;
CREATE TABLE "stationReadings" (
  "stationSeq" INTEGER NOT NULL REFERENCES stations (seq),
  "timeMs" INTEGER NOT NULL,
  value REAL NOT NULL,
  PRIMARY KEY ("stationSeq", "timeMs")
) STRICT, WITHOUT ROWID;
CREATE TABLE instruments (
  id TEXT PRIMARY KEY,
  "requesterId" TEXT NOT NULL REFERENCES participants (id),
  manual TEXT,
  fit TEXT,
  basis TEXT,
  "fittedAfterEventSeq" INTEGER NOT NULL DEFAULT 0
) STRICT;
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
CREATE TABLE "ledgerBlocks" (
  "throughSeq" INTEGER PRIMARY KEY,
  "earliestMs" INTEGER NOT NULL,
  "latestMs" INTEGER NOT NULL
) STRICT;
CREATE TABLE "runningTotals" (
  "partyId" TEXT NOT NULL REFERENCES participants (id),
  "throughSeq" INTEGER NOT NULL,
  flows TEXT NOT NULL,
  PRIMARY KEY ("partyId", "throughSeq")
) STRICT;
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
INSERT INTO migrations VALUES(1,'0001_ledger.sql');
INSERT INTO migrations VALUES(2,'0002_rounds.sql');
INSERT INTO migrations VALUES(3,'0003_campaign.sql');
INSERT INTO migrations VALUES(4,'0004_outbound.sql');
INSERT INTO migrations VALUES(5,'0005_results.sql');
INSERT INTO migrations VALUES(6,'0006_paused.sql');
INSERT INTO migrations VALUES(7,'0007_people.sql');
INSERT INTO migrations VALUES(8,'0008_currency_digits.sql');
INSERT INTO migrations VALUES(9,'0009_payout_batches.sql');
INSERT INTO migrations VALUES(10,'0010_time.sql');
INSERT INTO migrations VALUES(11,'0011_devices.sql');
INSERT INTO migrations VALUES(12,'0012_room.sql');
INSERT INTO migrations VALUES(13,'0013_summaries.sql');
INSERT INTO migrations VALUES(14,'0014_event_eras.sql');
INSERT INTO migrations VALUES(15,'0015_rollups.sql');
INSERT INTO migrations VALUES(16,'0016_bulk_writes.sql');
INSERT INTO migrations VALUES(17,'0017_foreign_keys.sql');
INSERT INTO migrations VALUES(18,'0018_editions.sql');
INSERT INTO migrations VALUES(19,'0019_grants_and_clock.sql');
INSERT INTO migrations VALUES(20,'0020_mail_turns.sql');
INSERT INTO migrations VALUES(21,'0021_event_cursors.sql');
INSERT INTO migrations VALUES(22,'0022_plan_periods.sql');
INSERT INTO migrations VALUES(23,'0023_stopped_repeats.sql');
INSERT INTO migrations VALUES(24,'0024_latest_push.sql');
INSERT INTO migrations VALUES(25,'0025_former_identities.sql');
INSERT INTO migrations VALUES(26,'0026_campaigns.sql');
INSERT INTO migrations VALUES(27,'0027_members.sql');
INSERT INTO migrations VALUES(28,'0028_corrections.sql');
INSERT INTO migrations VALUES(29,'0029_flags.sql');
INSERT INTO migrations VALUES(30,'0030_reports.sql');
INSERT INTO migrations VALUES(31,'0031_languages.sql');
INSERT INTO migrations VALUES(32,'0032_running_totals.sql');
INSERT INTO migrations VALUES(33,'0033_totals.sql');
INSERT INTO deployment VALUES(1,'USD','755ced7bdde336f595fce5c3ad1a1d6fea8593c857b5e43547cf03c97c7f4925',2);
INSERT INTO jobs VALUES('flags.check','all','system','system',1905595260000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('ledger.total','all','system','system',1905598800000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('upkeep.prune','all','system','system',1905598800000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('calibration.follow','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.solve','rnd_mybulvhd5808e87c4886ce1fb3','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.solve','rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.settle','rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.summarise','rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('calibration.fit','req_mybulzs0292e8e768f18a5d905','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('schedule.open','sch_mybum1xi698d17a7ac33bfd83a','system','system',1905656400000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('campaign.plan','cmp_mybum1hj8119c7dedd62cb590a','system','system',4112179200000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('webhook.dispatch','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('webhook.send','whk_mybum20e0a2652ecd330c23fe5','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('member.record','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('publication.grow','pub_mybum5w4f0c946e3b5443fa785','req_mybulvkk4383029ec325e5f66d','requester',1905681600000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('publication.follow','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('flags.trends','req_mybulvkk4383029ec325e5f66d','system','system',1905598800000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('calibration.fit','req_mybulvkk4383029ec325e5f66d','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('publication.check','pub_mybum5w4f0c946e3b5443fa785','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO events VALUES(1,'evt_mybulvhe99209c17f35a8f1918','round.opened','rnd_mybulvhd5808e87c4886ce1fb3',NULL,'rnd_mybulvhd5808e87c4886ce1fb3','opr_configured','operator','{"scheduleId":null,"campaignId":null}',1905595200000);
INSERT INTO events VALUES(2,'evt_mybulvkla326ab46fd82b113f9','requester.created','req_mybulvkk4383029ec325e5f66d','req_mybulvkk4383029ec325e5f66d',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(3,'evt_mybulvkm3d3fc958ae7a741ede','key.created','key_mybulvkl9426c8812c752aaa74','req_mybulvkk4383029ec325e5f66d',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(4,'evt_mybulvli47376790fee8a7f35b','deposit.recorded','trf_mybulvlh9a19b7a87a73ee87ab','req_mybulvkk4383029ec325e5f66d',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_mybulvkk4383029ec325e5f66d"}',1905595200000);
INSERT INTO events VALUES(5,'evt_mybulvug4a87be9727bc5492b3','task.posted','tsk_mybulvuf90726b72c06b670835','req_mybulvkk4383029ec325e5f66d','rnd_mybulvhd5808e87c4886ce1fb3','req_mybulvkk4383029ec325e5f66d','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(6,'evt_mybulvyu56bf4698af7dbdeb30','worker.created','wrk_mybulvyu800e55e317b90c6b6f','wrk_mybulvyu800e55e317b90c6b6f',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(7,'evt_mybulvyu96608aa93c9eaddf01','key.created','key_mybulvyue207a1ba3af908913c','wrk_mybulvyu800e55e317b90c6b6f',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(8,'evt_mybulw3335b3ce511eaa364dbd','offer.posted','ofr_mybulw33d50dfe6a74b710beb7','wrk_mybulvyu800e55e317b90c6b6f','rnd_mybulvhd5808e87c4886ce1fb3','wrk_mybulvyu800e55e317b90c6b6f','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(9,'evt_mybulw5j229099fa689eb5220a','worker.created','wrk_mybulw5j956e34257412b19699','wrk_mybulw5j956e34257412b19699',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(10,'evt_mybulw5j086ae539ea5a46ea64','key.created','key_mybulw5j40975d5fde9484d871','wrk_mybulw5j956e34257412b19699',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(11,'evt_mybulw7g017b7e61d4c2f20e4a','offer.posted','ofr_mybulw7g5af6e85ed73d940116','wrk_mybulw5j956e34257412b19699','rnd_mybulvhd5808e87c4886ce1fb3','wrk_mybulw5j956e34257412b19699','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(12,'evt_mybulw9g80336db6105e88b4d9','worker.created','wrk_mybulw9gdc14b9080d9dc707d2','wrk_mybulw9gdc14b9080d9dc707d2',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(13,'evt_mybulw9g602cbec42678644e7e','key.created','key_mybulw9ge6c58b1707bfa4b2eb','wrk_mybulw9gdc14b9080d9dc707d2',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(14,'evt_mybulwdd21487f9eaab8ecd2a5','offer.posted','ofr_mybulwdd7fe35793c838372482','wrk_mybulw9gdc14b9080d9dc707d2','rnd_mybulvhd5808e87c4886ce1fb3','wrk_mybulw9gdc14b9080d9dc707d2','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(15,'evt_mybulwdofbfd942f60b9680e37','round.solving','rnd_mybulvhd5808e87c4886ce1fb3',NULL,'rnd_mybulvhd5808e87c4886ce1fb3','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(16,'evt_mybulzgie6a1fe269c59f91cb9','plan.created','pln_mybulzgi1bc0972f8754809fa5','wrk_mybulvyu800e55e317b90c6b6f','rnd_mybulvhd5808e87c4886ce1fb3','opr_configured','operator','{"offerId":"ofr_mybulw33d50dfe6a74b710beb7","taskId":"tsk_mybulvuf90726b72c06b670835","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(17,'evt_mybulzgiba982938be014c400b','plan.created','pln_mybulzgi262cdca1b9ab5c2434','wrk_mybulw5j956e34257412b19699','rnd_mybulvhd5808e87c4886ce1fb3','opr_configured','operator','{"offerId":"ofr_mybulw7g5af6e85ed73d940116","taskId":"tsk_mybulvuf90726b72c06b670835","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(18,'evt_mybulzgia4a48b7fb5e51692c5','plan.created','pln_mybulzgif676ff89276c058576','wrk_mybulw9gdc14b9080d9dc707d2','rnd_mybulvhd5808e87c4886ce1fb3','opr_configured','operator','{"offerId":"ofr_mybulwdd7fe35793c838372482","taskId":"tsk_mybulvuf90726b72c06b670835","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(19,'evt_mybulzgif092a357b559bed2e4','task.staffed','tsk_mybulvuf90726b72c06b670835','req_mybulvkk4383029ec325e5f66d','rnd_mybulvhd5808e87c4886ce1fb3','opr_configured','operator','{"unstaffedReason":null,"rateCentsPerHour":750,"plannedSeconds":28800,"plannedFeeCents":6000,"plannedBonusCents":0,"releasedCents":0}',1905595200000);
INSERT INTO events VALUES(20,'evt_mybulzgje922773b190f83d0a1','round.solved','rnd_mybulvhd5808e87c4886ce1fb3',NULL,'rnd_mybulvhd5808e87c4886ce1fb3','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(21,'evt_mybulznue7c70017350c89b6ec','worker.changed','wrk_mybulvyu800e55e317b90c6b6f','wrk_mybulvyu800e55e317b90c6b6f',NULL,'opr_configured','operator','{"fields":["name","email"],"suspended":false}',1905595200000);
INSERT INTO events VALUES(22,'evt_mybulzrtf704eb8aedbedfe7bf','round.opened','rnd_mybulzrte70c2dc76618a5ca82',NULL,'rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator','{"scheduleId":null,"campaignId":null}',1905595200000);
INSERT INTO events VALUES(23,'evt_mybulzs05e15207ee47ed00e1f','requester.created','req_mybulzs0292e8e768f18a5d905','req_mybulzs0292e8e768f18a5d905',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(24,'evt_mybulzs108ed14851bb0f955af','key.created','key_mybulzs1dcdd05f243980f1cb3','req_mybulzs0292e8e768f18a5d905',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(25,'evt_mybulzt388cb24236b66d8a30c','deposit.recorded','trf_mybulzt3d05543192088e565ac','req_mybulzs0292e8e768f18a5d905',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_mybulzs0292e8e768f18a5d905"}',1905595200000);
INSERT INTO events VALUES(26,'evt_mybulztnc47673a4fa905a9ab5','task.posted','tsk_mybulztncd25b31455f415d3a9','req_mybulzs0292e8e768f18a5d905','rnd_mybulzrte70c2dc76618a5ca82','req_mybulzs0292e8e768f18a5d905','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(27,'evt_mybulzv5dcd91cba2ff94d1ded','worker.created','wrk_mybulzv5fe507e52540e2efdd9','wrk_mybulzv5fe507e52540e2efdd9',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(28,'evt_mybulzv5aafe170531c2227fa5','key.created','key_mybulzv5b08c81e207b9487fc8','wrk_mybulzv5fe507e52540e2efdd9',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(29,'evt_mybulzvl962985e6409afd5373','offer.posted','ofr_mybulzvl776ebbcb7fdf7ff40d','wrk_mybulzv5fe507e52540e2efdd9','rnd_mybulzrte70c2dc76618a5ca82','wrk_mybulzv5fe507e52540e2efdd9','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(30,'evt_mybulzwed30ab43cc242479254','worker.created','wrk_mybulzw4c5de8f13e58468cb84','wrk_mybulzw4c5de8f13e58468cb84',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(31,'evt_mybulzwfacf6238f2b595c40c8','key.created','key_mybulzwf28ff92e08668c00324','wrk_mybulzw4c5de8f13e58468cb84',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(32,'evt_mybulzxm55ac3d29fb249f2692','offer.posted','ofr_mybulzxme742cd1e5f4e1cb5e6','wrk_mybulzw4c5de8f13e58468cb84','rnd_mybulzrte70c2dc76618a5ca82','wrk_mybulzw4c5de8f13e58468cb84','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(33,'evt_mybulzyd3f3079ffe1ea0a6749','round.solving','rnd_mybulzrte70c2dc76618a5ca82',NULL,'rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(34,'evt_mybum00wc2217d04c074d81102','plan.created','pln_mybum00w84cc1d02f2c70672f9','wrk_mybulzv5fe507e52540e2efdd9','rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator','{"offerId":"ofr_mybulzvl776ebbcb7fdf7ff40d","taskId":"tsk_mybulztncd25b31455f415d3a9","plannedSeconds":10800,"plannedPayCents":3000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(35,'evt_mybum00w4b94ed132647831888','plan.created','pln_mybum00wee8cfa03ce1b230452','wrk_mybulzw4c5de8f13e58468cb84','rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator','{"offerId":"ofr_mybulzxme742cd1e5f4e1cb5e6","taskId":"tsk_mybulztncd25b31455f415d3a9","plannedSeconds":10800,"plannedPayCents":3000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(36,'evt_mybum00w7ea8e6093edf1ad36f','task.staffed','tsk_mybulztncd25b31455f415d3a9','req_mybulzs0292e8e768f18a5d905','rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator','{"unstaffedReason":null,"rateCentsPerHour":1000,"plannedSeconds":21600,"plannedFeeCents":6000,"plannedBonusCents":0,"releasedCents":0}',1905595200000);
INSERT INTO events VALUES(37,'evt_mybum00x8249eb32d33a7c7591','round.solved','rnd_mybulzrte70c2dc76618a5ca82',NULL,'rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(38,'evt_mybum03s961018508e01610416','round.settling','rnd_mybulzrte70c2dc76618a5ca82',NULL,'rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator','{"forced":true}',1905595200000);
INSERT INTO events VALUES(39,'evt_mybum03z97807587acba21bc2b','task.settled','tsk_mybulztncd25b31455f415d3a9','req_mybulzs0292e8e768f18a5d905','rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator','{"chargedCents":0,"bonusPaidCents":0,"refundedCents":6000,"deliveredSeconds":0}',1905595200000);
INSERT INTO events VALUES(40,'evt_mybum040c3982b8ee0582ff85c','plan.settled','pln_mybum00w84cc1d02f2c70672f9','wrk_mybulzv5fe507e52540e2efdd9','rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator','{"deliveredSeconds":0,"paidCents":0,"bonusPaidCents":0}',1905595200000);
INSERT INTO events VALUES(41,'evt_mybum04026ca9beae11c7778ec','plan.settled','pln_mybum00wee8cfa03ce1b230452','wrk_mybulzw4c5de8f13e58468cb84','rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator','{"deliveredSeconds":0,"paidCents":0,"bonusPaidCents":0}',1905595200000);
INSERT INTO events VALUES(42,'evt_mybum04nf92aa41d781fd9bbac','round.settled','rnd_mybulzrte70c2dc76618a5ca82',NULL,'rnd_mybulzrte70c2dc76618a5ca82','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(43,'evt_mybum0eua0e3c1e1ad67a72bef','round.opened','rnd_mybum0et1dbc359ffd63a05f33',NULL,'rnd_mybum0et1dbc359ffd63a05f33','opr_configured','operator','{"scheduleId":null,"campaignId":null}',1905595200000);
INSERT INTO events VALUES(44,'evt_mybum0ja14e498bd01640ed758','requester.created','req_mybum0jae38fd2a39ec876db68','req_mybum0jae38fd2a39ec876db68',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(45,'evt_mybum0ja2089c0919cb85c4847','key.created','key_mybum0ja90bce95416b174bf67','req_mybum0jae38fd2a39ec876db68',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(46,'evt_mybum0krc13eac0e1bfe82d0e8','deposit.recorded','trf_mybum0krec9f976373d94ba685','req_mybum0jae38fd2a39ec876db68',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_mybum0jae38fd2a39ec876db68"}',1905595200000);
INSERT INTO events VALUES(47,'evt_mybum0n107ad910219ad753d66','task.posted','tsk_mybum0n1f051357fc542f10195','req_mybum0jae38fd2a39ec876db68','rnd_mybum0et1dbc359ffd63a05f33','req_mybum0jae38fd2a39ec876db68','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(48,'evt_mybum0nca5a85ce034e5bee28b','worker.created','wrk_mybum0ncc3826c64972fe434ba','wrk_mybum0ncc3826c64972fe434ba',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(49,'evt_mybum0o43306c0e2452b813b9f','key.created','key_mybum0o41e43e39c9148feb499','wrk_mybum0ncc3826c64972fe434ba',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(50,'evt_mybum0phc0b7a517b1eb4a8b28','offer.posted','ofr_mybum0ph9a7ae5012cd8d042cb','wrk_mybum0ncc3826c64972fe434ba','rnd_mybum0et1dbc359ffd63a05f33','wrk_mybum0ncc3826c64972fe434ba','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(51,'evt_mybum0qe9cba25bdef4de32051','worker.created','wrk_mybum0qe162e298b850a9d4000','wrk_mybum0qe162e298b850a9d4000',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(52,'evt_mybum0qee1cb3d226f44ec2a74','key.created','key_mybum0qea86506ddd1f10e5079','wrk_mybum0qe162e298b850a9d4000',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(53,'evt_mybum0r57c037543bc08c02277','offer.posted','ofr_mybum0r58f1c9c7dedd596066d','wrk_mybum0qe162e298b850a9d4000','rnd_mybum0et1dbc359ffd63a05f33','wrk_mybum0qe162e298b850a9d4000','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(54,'evt_mybum0rs6f58cbb56264d29521','task.posted','tsk_mybum0rsfde7c6041385b43576','req_mybulvkk4383029ec325e5f66d','rnd_mybum0et1dbc359ffd63a05f33','req_mybulvkk4383029ec325e5f66d','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(55,'evt_mybum0to5781359e425d418919','offer.posted','ofr_mybum0to17caa7b724d6544923','wrk_mybulvyu800e55e317b90c6b6f','rnd_mybum0et1dbc359ffd63a05f33','wrk_mybulvyu800e55e317b90c6b6f','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(56,'evt_mybum0uaafd1bf3e57c2b34310','adjustment.recorded','trf_mybum0ua3a7b77831a62f78c40','req_mybulvkk4383029ec325e5f66d',NULL,'opr_configured','operator','{"amountCents":-1000}',1905595200000);
INSERT INTO events VALUES(57,'evt_mybum0uab417abfc0402d0f27a','adjustment.recorded','trf_mybum0ua3a7b77831a62f78c40','wrk_mybulvyu800e55e317b90c6b6f',NULL,'opr_configured','operator','{"amountCents":1000}',1905595200000);
INSERT INTO events VALUES(58,'evt_mybum0vg8cf1c0be963a1df2f6','payee.changed','wrk_mybulvyu800e55e317b90c6b6f','wrk_mybulvyu800e55e317b90c6b6f',NULL,'wrk_mybulvyu800e55e317b90c6b6f','worker','{}',1905595200000);
INSERT INTO events VALUES(59,'evt_mybum0yl1dfca470d1441ab414','payee.changed','req_mybulvkk4383029ec325e5f66d','req_mybulvkk4383029ec325e5f66d',NULL,'req_mybulvkk4383029ec325e5f66d','requester','{}',1905595200000);
INSERT INTO events VALUES(60,'evt_mybum0zle304aeeade5c8e8440','worker.created','wrk_mybum0zl99530a324df93c7256','wrk_mybum0zl99530a324df93c7256',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(61,'evt_mybum0zl929dfbf839374bd471','key.created','key_mybum0zldbfbe7a7a8eeb4cdef','wrk_mybum0zl99530a324df93c7256',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(62,'evt_mybum10m24c870f554ee6d0c4e','adjustment.recorded','trf_mybum0zu0d395878c35229ee41','wrk_mybum0zl99530a324df93c7256',NULL,'opr_configured','operator','{"amountCents":500}',1905595200000);
INSERT INTO events VALUES(63,'evt_mybum11g201af52ae8ecb9e6bf','payee.changed','wrk_mybum0zl99530a324df93c7256','wrk_mybum0zl99530a324df93c7256',NULL,'wrk_mybum0zl99530a324df93c7256','worker','{}',1905595200000);
INSERT INTO events VALUES(64,'evt_mybum14rdf545159ed6b6a475c','payout.batched','pay_mybum14qc0c4ff40835801a880','wrk_mybum0zl99530a324df93c7256',NULL,'opr_configured','operator','{"amountCents":500,"batchId":"bat_mybum14q5a4ad101fc3eaebadc"}',1905595200000);
INSERT INTO events VALUES(65,'evt_mybum14r30b2bc2d9e1b39cfc1','payout_batch.created','bat_mybum14q5a4ad101fc3eaebadc',NULL,NULL,'opr_configured','operator','{"payoutCount":1,"totalCents":500,"paidCents":0}',1905595200000);
INSERT INTO events VALUES(66,'evt_mybum17y72a43ca6c55a1f992f','payout_batch.downloaded','bat_mybum14q5a4ad101fc3eaebadc',NULL,NULL,'opr_configured','operator','{"payoutCount":1,"totalCents":500,"paidCents":0}',1905595200000);
INSERT INTO events VALUES(67,'evt_mybum1hk0928174fea4b405479','campaign.created','cmp_mybum1hj8119c7dedd62cb590a','req_mybulvkk4383029ec325e5f66d',NULL,'opr_configured','operator','{"budgetCents":1000}',1905595200000);
INSERT INTO events VALUES(68,'evt_mybum1leb78ef8b165999a2f59','operator.created','opr_mybum1lec2a71a4f016d76cb5b','opr_mybum1lec2a71a4f016d76cb5b',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(69,'evt_mybum1le2fee2f3a4a47e5e256','key.created','key_mybum1le998b8d0d73acd1b96c','opr_mybum1lec2a71a4f016d76cb5b',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(70,'evt_mybum1m9162a66dae3f814f98b','key.created','key_mybum1m9dd5f766175c743aa0d','wrk_mybulvyu800e55e317b90c6b6f',NULL,'wrk_mybulvyu800e55e317b90c6b6f','worker','{}',1905595200000);
INSERT INTO events VALUES(71,'evt_mybum1nfd3575a60452e87f74d','payout.requested','pay_mybum1ned807f504bcbe1f456c','wrk_mybulvyu800e55e317b90c6b6f',NULL,'wrk_mybulvyu800e55e317b90c6b6f','worker','{"amountCents":100}',1905595200000);
INSERT INTO events VALUES(72,'evt_mybum1oz18ef49ce9d20c78f0b','device.created','dev_mybum1oz9f97e47344682c1804','wrk_mybulvyu800e55e317b90c6b6f',NULL,'wrk_mybulvyu800e55e317b90c6b6f','worker','{}',1905595200000);
INSERT INTO events VALUES(73,'evt_mybum1unefc5d845d5d9b66378','dispute.opened','dsp_mybum1tf2f82f1c483115bf733','wrk_mybulvyu800e55e317b90c6b6f','rnd_mybulvhd5808e87c4886ce1fb3','req_mybulvkk4383029ec325e5f66d','requester','{"planId":"pln_mybulzgi1bc0972f8754809fa5","taskId":"tsk_mybulvuf90726b72c06b670835"}',1905595200000);
INSERT INTO events VALUES(74,'evt_mybum1un71b4f2b690e877fc27','dispute.opened','dsp_mybum1tf2f82f1c483115bf733','req_mybulvkk4383029ec325e5f66d','rnd_mybulvhd5808e87c4886ce1fb3','req_mybulvkk4383029ec325e5f66d','requester','{"planId":"pln_mybulzgi1bc0972f8754809fa5","taskId":"tsk_mybulvuf90726b72c06b670835"}',1905595200000);
INSERT INTO events VALUES(75,'evt_mybum1xj58c628f6cc7c919fe1','schedule.created','sch_mybum1xi698d17a7ac33bfd83a',NULL,NULL,'opr_configured','operator','{"nextOpensAt":"2030-05-22T05:00:00.000Z"}',1905595200000);
INSERT INTO events VALUES(76,'evt_mybum20e3576f498ab5fd08e2a','webhook.created','whk_mybum20e0a2652ecd330c23fe5','wrk_mybulvyu800e55e317b90c6b6f',NULL,'wrk_mybulvyu800e55e317b90c6b6f','worker','{}',1905595200000);
INSERT INTO events VALUES(77,'evt_mybum2242c98d97050f08e6625','campaign.started','cmp_mybum1hj8119c7dedd62cb590a','req_mybulvkk4383029ec325e5f66d',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(78,'evt_mybum25gffc513f00173bc7267','member.enrolled','wrk_mybulvyu800e55e317b90c6b6f','wrk_mybulvyu800e55e317b90c6b6f',NULL,'opr_configured','operator','{"campaignId":"cmp_mybum1hj8119c7dedd62cb590a","termsVersion":null}',1905595200000);
INSERT INTO events VALUES(79,'evt_mybum60t1f8c1b13f6c90705c1','publication.created','pub_mybum5w4f0c946e3b5443fa785','req_mybulvkk4383029ec325e5f66d',NULL,'req_mybulvkk4383029ec325e5f66d','requester','{}',1905595200000);
INSERT INTO events VALUES(80,'evt_mybum63217b2d1b6fbbfcc461c','station.created','stn_mybum6315bf76eb418232bd7a3','req_mybulvkk4383029ec325e5f66d',NULL,'req_mybulvkk4383029ec325e5f66d','requester','{}',1905595200000);
INSERT INTO events VALUES(81,'evt_mybum68pf05eecdc1dba479dc1','plan.flagged','pln_mybulzgi1bc0972f8754809fa5','wrk_mybulvyu800e55e317b90c6b6f','rnd_mybulvhd5808e87c4886ce1fb3','system','system','{"taskId":"tsk_mybulvuf90726b72c06b670835","flagId":"flg_mybum68p18e501cf24fac2f3b3","kind":"constant","leftOut":false}',1905595200000);
INSERT INTO events VALUES(82,'evt_mybum69cdd108bbc57960f366f','plan.flagged','pln_mybulzgi1bc0972f8754809fa5','req_mybulvkk4383029ec325e5f66d','rnd_mybulvhd5808e87c4886ce1fb3','system','system','{"taskId":"tsk_mybulvuf90726b72c06b670835","flagId":"flg_mybum68p18e501cf24fac2f3b3","kind":"constant","leftOut":false}',1905595200000);
INSERT INTO events VALUES(83,'evt_mybum6cmed18072ef647fd77e4','plan.excluded','pln_mybulzgi1bc0972f8754809fa5','wrk_mybulvyu800e55e317b90c6b6f','rnd_mybulvhd5808e87c4886ce1fb3','req_mybulvkk4383029ec325e5f66d','requester','{"taskId":"tsk_mybulvuf90726b72c06b670835","exclusionId":"exc_mybum6cm84ad8b308f8d575396"}',1905595200000);
INSERT INTO events VALUES(84,'evt_mybum6cmadb6f351c573d20b62','plan.excluded','pln_mybulzgi1bc0972f8754809fa5','req_mybulvkk4383029ec325e5f66d','rnd_mybulvhd5808e87c4886ce1fb3','req_mybulvkk4383029ec325e5f66d','requester','{"taskId":"tsk_mybulvuf90726b72c06b670835","exclusionId":"exc_mybum6cm84ad8b308f8d575396"}',1905595200000);
INSERT INTO accounts VALUES('pay_mybum14qc0c4ff40835801a880','payout','wrk_mybum0zl99530a324df93c7256',500);
INSERT INTO accounts VALUES('pay_mybum1ned807f504bcbe1f456c','payout','wrk_mybulvyu800e55e317b90c6b6f',100);
INSERT INTO accounts VALUES('req_mybulvkk4383029ec325e5f66d','requester','req_mybulvkk4383029ec325e5f66d',87000);
INSERT INTO accounts VALUES('req_mybulzs0292e8e768f18a5d905','requester','req_mybulzs0292e8e768f18a5d905',100000);
INSERT INTO accounts VALUES('req_mybum0jae38fd2a39ec876db68','requester','req_mybum0jae38fd2a39ec876db68',94000);
INSERT INTO accounts VALUES('rnd_mybulzrte70c2dc76618a5ca82','pool',NULL,0);
INSERT INTO accounts VALUES('tsk_mybulvuf90726b72c06b670835','hold','req_mybulvkk4383029ec325e5f66d',6000);
INSERT INTO accounts VALUES('tsk_mybulztncd25b31455f415d3a9','hold','req_mybulzs0292e8e768f18a5d905',0);
INSERT INTO accounts VALUES('tsk_mybum0n1f051357fc542f10195','hold','req_mybum0jae38fd2a39ec876db68',6000);
INSERT INTO accounts VALUES('tsk_mybum0rsfde7c6041385b43576','hold','req_mybulvkk4383029ec325e5f66d',6000);
INSERT INTO accounts VALUES('world','world',NULL,-300500);
INSERT INTO accounts VALUES('wrk_mybulvyu800e55e317b90c6b6f','worker','wrk_mybulvyu800e55e317b90c6b6f',900);
INSERT INTO accounts VALUES('wrk_mybulw5j956e34257412b19699','worker','wrk_mybulw5j956e34257412b19699',0);
INSERT INTO accounts VALUES('wrk_mybulw9gdc14b9080d9dc707d2','worker','wrk_mybulw9gdc14b9080d9dc707d2',0);
INSERT INTO accounts VALUES('wrk_mybulzv5fe507e52540e2efdd9','worker','wrk_mybulzv5fe507e52540e2efdd9',0);
INSERT INTO accounts VALUES('wrk_mybulzw4c5de8f13e58468cb84','worker','wrk_mybulzw4c5de8f13e58468cb84',0);
INSERT INTO accounts VALUES('wrk_mybum0ncc3826c64972fe434ba','worker','wrk_mybum0ncc3826c64972fe434ba',0);
INSERT INTO accounts VALUES('wrk_mybum0qe162e298b850a9d4000','worker','wrk_mybum0qe162e298b850a9d4000',0);
INSERT INTO accounts VALUES('wrk_mybum0zl99530a324df93c7256','worker','wrk_mybum0zl99530a324df93c7256',0);
INSERT INTO transfers VALUES(1,'trf_mybulvlh9a19b7a87a73ee87ab','deposit','deposit first-req_mybulvkk4383029ec325e5f66d','world','world',NULL,'requester','req_mybulvkk4383029ec325e5f66d','req_mybulvkk4383029ec325e5f66d',100000,NULL,NULL,NULL,'first-req_mybulvkk4383029ec325e5f66d',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(2,'trf_mybulvug5c3e1eb5a2c9268bf3','hold','hold tsk_mybulvuf90726b72c06b670835 posted','requester','req_mybulvkk4383029ec325e5f66d','req_mybulvkk4383029ec325e5f66d','hold','tsk_mybulvuf90726b72c06b670835','req_mybulvkk4383029ec325e5f66d',6000,'rnd_mybulvhd5808e87c4886ce1fb3','tsk_mybulvuf90726b72c06b670835',NULL,NULL,1905595200000,'req_mybulvkk4383029ec325e5f66d','requester',NULL);
INSERT INTO transfers VALUES(3,'trf_mybulzt3d05543192088e565ac','deposit','deposit first-req_mybulzs0292e8e768f18a5d905','world','world',NULL,'requester','req_mybulzs0292e8e768f18a5d905','req_mybulzs0292e8e768f18a5d905',100000,NULL,NULL,NULL,'first-req_mybulzs0292e8e768f18a5d905',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(4,'trf_mybulztn43a63cba53680d7ed4','hold','hold tsk_mybulztncd25b31455f415d3a9 posted','requester','req_mybulzs0292e8e768f18a5d905','req_mybulzs0292e8e768f18a5d905','hold','tsk_mybulztncd25b31455f415d3a9','req_mybulzs0292e8e768f18a5d905',6000,'rnd_mybulzrte70c2dc76618a5ca82','tsk_mybulztncd25b31455f415d3a9',NULL,NULL,1905595200000,'req_mybulzs0292e8e768f18a5d905','requester',NULL);
INSERT INTO transfers VALUES(5,'trf_mybum0406c58e95a96d8ba854a','release','release tsk_mybulztncd25b31455f415d3a9 closed','hold','tsk_mybulztncd25b31455f415d3a9','req_mybulzs0292e8e768f18a5d905','requester','req_mybulzs0292e8e768f18a5d905','req_mybulzs0292e8e768f18a5d905',6000,'rnd_mybulzrte70c2dc76618a5ca82','tsk_mybulztncd25b31455f415d3a9',NULL,NULL,1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(6,'trf_mybum0krec9f976373d94ba685','deposit','deposit first-req_mybum0jae38fd2a39ec876db68','world','world',NULL,'requester','req_mybum0jae38fd2a39ec876db68','req_mybum0jae38fd2a39ec876db68',100000,NULL,NULL,NULL,'first-req_mybum0jae38fd2a39ec876db68',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(7,'trf_mybum0n1adde576ecd4850df50','hold','hold tsk_mybum0n1f051357fc542f10195 posted','requester','req_mybum0jae38fd2a39ec876db68','req_mybum0jae38fd2a39ec876db68','hold','tsk_mybum0n1f051357fc542f10195','req_mybum0jae38fd2a39ec876db68',6000,'rnd_mybum0et1dbc359ffd63a05f33','tsk_mybum0n1f051357fc542f10195',NULL,NULL,1905595200000,'req_mybum0jae38fd2a39ec876db68','requester',NULL);
INSERT INTO transfers VALUES(8,'trf_mybum0rs83169fb47ebc7f39bd','hold','hold tsk_mybum0rsfde7c6041385b43576 posted','requester','req_mybulvkk4383029ec325e5f66d','req_mybulvkk4383029ec325e5f66d','hold','tsk_mybum0rsfde7c6041385b43576','req_mybulvkk4383029ec325e5f66d',6000,'rnd_mybum0et1dbc359ffd63a05f33','tsk_mybum0rsfde7c6041385b43576',NULL,NULL,1905595200000,'req_mybulvkk4383029ec325e5f66d','requester',NULL);
INSERT INTO transfers VALUES(9,'trf_mybum0ua3a7b77831a62f78c40','adjustment','adjustment 176f6f98-fd71-4a56-a84c-57508a602bc5','requester','req_mybulvkk4383029ec325e5f66d','req_mybulvkk4383029ec325e5f66d','worker','wrk_mybulvyu800e55e317b90c6b6f','wrk_mybulvyu800e55e317b90c6b6f',1000,NULL,NULL,NULL,'176f6f98-fd71-4a56-a84c-57508a602bc5',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(10,'trf_mybum0zu0d395878c35229ee41','adjustment','adjustment 3529fb4c-397e-467d-9ae5-bd5845e3baf9','world','world',NULL,'worker','wrk_mybum0zl99530a324df93c7256','wrk_mybum0zl99530a324df93c7256',500,NULL,NULL,NULL,'3529fb4c-397e-467d-9ae5-bd5845e3baf9',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(11,'trf_mybum14r107d4314278f67a5db','payout','payout pay_mybum14qc0c4ff40835801a880','worker','wrk_mybum0zl99530a324df93c7256','wrk_mybum0zl99530a324df93c7256','payout','pay_mybum14qc0c4ff40835801a880','wrk_mybum0zl99530a324df93c7256',500,NULL,NULL,NULL,NULL,1905595200000,'opr_configured','operator','bat_mybum14q5a4ad101fc3eaebadc');
INSERT INTO transfers VALUES(12,'trf_mybum1ne0755548b238f5be404','payout','payout pay_mybum1ned807f504bcbe1f456c','worker','wrk_mybulvyu800e55e317b90c6b6f','wrk_mybulvyu800e55e317b90c6b6f','payout','pay_mybum1ned807f504bcbe1f456c','wrk_mybulvyu800e55e317b90c6b6f',100,NULL,NULL,NULL,NULL,1905595200000,'wrk_mybulvyu800e55e317b90c6b6f','worker',NULL);
INSERT INTO participants VALUES(1,'req_mybulvkk4383029ec325e5f66d','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(2,'wrk_mybulvyu800e55e317b90c6b6f','worker','A name that no other party may see',NULL,0,1905595200000,NULL,NULL,'wrk_mybulvyu800e55e317b90c6b6f@private.example.org','wrk_mybulvyu800e55e317b90c6b6f@private.example.org',1,NULL,0,NULL);
INSERT INTO participants VALUES(3,'wrk_mybulw5j956e34257412b19699','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(4,'wrk_mybulw9gdc14b9080d9dc707d2','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(5,'req_mybulzs0292e8e768f18a5d905','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(6,'wrk_mybulzv5fe507e52540e2efdd9','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(7,'wrk_mybulzw4c5de8f13e58468cb84','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(8,'req_mybum0jae38fd2a39ec876db68','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(9,'wrk_mybum0ncc3826c64972fe434ba','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(10,'wrk_mybum0qe162e298b850a9d4000','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(11,'wrk_mybum0zl99530a324df93c7256','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(12,'opr_mybum1lec2a71a4f016d76cb5b','operator','Clerk',NULL,0,1905595200000,NULL,'viewer',NULL,NULL,1,NULL,0,NULL);
INSERT INTO keys VALUES(1,'key_mybulvkl9426c8812c752aaa74','req_mybulvkk4383029ec325e5f66d','15-oEh9JcteKsYlvnWiiIMq_M8cejUN5BQn4PT5lIR0','9192',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(2,'key_mybulvyue207a1ba3af908913c','wrk_mybulvyu800e55e317b90c6b6f','KV990WEXE5EEiKuwwOz3R5gGqdMLyJxkf4Ik3Oi4fBs','bf72',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(3,'key_mybulw5j40975d5fde9484d871','wrk_mybulw5j956e34257412b19699','ebqJypZ79l4vf7MyxnjswbWsZtTjIv3cT1xIGk8ysdA','b639',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(4,'key_mybulw9ge6c58b1707bfa4b2eb','wrk_mybulw9gdc14b9080d9dc707d2','bG8QtwoETUZ4jBAibJmbNfYP3N3fG9Ixd-51UAvYs-k','47bd',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(5,'key_mybulzs1dcdd05f243980f1cb3','req_mybulzs0292e8e768f18a5d905','bCZNXHFD67D5b3u7et2L4lr-doqN8e0BVXWD7Gw9gVo','e780',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(6,'key_mybulzv5b08c81e207b9487fc8','wrk_mybulzv5fe507e52540e2efdd9','SKjOk1-7jGiVIKvsYt6ibxOHZjHkAVIMuvJfJRjhXSc','684a',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(7,'key_mybulzwf28ff92e08668c00324','wrk_mybulzw4c5de8f13e58468cb84','KbLniwlOD-7fLX81OeeXOXwfh2ap5lsmZ__0zES0CwY','7352',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(8,'key_mybum0ja90bce95416b174bf67','req_mybum0jae38fd2a39ec876db68','MA-rJdMNvHxL3qS3iwVsXei6WwSq_DhAV1Na4GwdxHU','471b',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(9,'key_mybum0o41e43e39c9148feb499','wrk_mybum0ncc3826c64972fe434ba','iGREmkzaHuCvilCVb0xiubs6Lb0R_eoW2k07E8BuqT8','3431',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(10,'key_mybum0qea86506ddd1f10e5079','wrk_mybum0qe162e298b850a9d4000','_GrZ39Bi1w60_6MyfQaH6bKA9yHDAwrrUw7I7nuqI4s','11ea',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(11,'key_mybum0zldbfbe7a7a8eeb4cdef','wrk_mybum0zl99530a324df93c7256','k8V6tEUnnHs3E9fhvgmR3zSahzuUZV11wegAiRlFw24','3bfa',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(12,'key_mybum1le998b8d0d73acd1b96c','opr_mybum1lec2a71a4f016d76cb5b','hP-QXK_XPXFG3VI3rOaETDjHBNIO466-YZ6bhQJCbAk','f4b1',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(13,'key_mybum1m9dd5f766175c743aa0d','wrk_mybulvyu800e55e317b90c6b6f','TSGvlUYotQTjQ5BWe1FvbRnFsRl85vBLkgCGTZ9nUSg','6c18',1905595200000,NULL,NULL,NULL);
INSERT INTO rounds VALUES(1,'rnd_mybulvhd5808e87c4886ce1fb3','Morning','sensing',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1,3,'{"solverVersion":1,"delta":1,"pool":0,"welfare":2000.0000000000002,"referenceWelfare":2000.0000000000002,"xiAchieved":0,"certificate":{"kind":"equilibrium","equilibrium":true,"maxRegret":0,"workersWithRegret":0,"converged":true},"search":[],"staffedTaskCount":1,"planCount":3,"plannedSeconds":28800,"plannedFeeCents":6000,"plannedBonusCents":0}',NULL,1905595200000,1905595200000,NULL,NULL,259200,NULL,NULL,NULL,NULL,NULL);
INSERT INTO rounds VALUES(2,'rnd_mybulzrte70c2dc76618a5ca82','Morning','settled',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1,2,'{"solverVersion":1,"delta":1,"pool":0,"welfare":3000,"referenceWelfare":3000,"xiAchieved":0,"certificate":{"kind":"equilibrium","equilibrium":true,"maxRegret":0,"workersWithRegret":0,"converged":true},"search":[],"staffedTaskCount":1,"planCount":2,"plannedSeconds":21600,"plannedFeeCents":6000,"plannedBonusCents":0}',NULL,1905595200000,1905595200000,1905595200000,NULL,259200,NULL,NULL,NULL,NULL,NULL);
INSERT INTO rounds VALUES(3,'rnd_mybum0et1dbc359ffd63a05f33','Morning','open',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',2,3,NULL,NULL,1905595200000,NULL,NULL,NULL,259200,NULL,NULL,NULL,NULL,NULL);
INSERT INTO documents VALUES('rnd_mybulvhd5808e87c4886ce1fb3','market',X'1F8B08000000000004039590CD6AC3301084DF65CE22ACADD872F402EDB93D9650646B95885872B0949F12FCEE4569A0EDA187EE75F8869DEF866CD22141BFDDE02D34723ABC878FFE349E4F6E43AA6E7B550FD4F6ADA24E361070CCD02D1109248E699AA111279F1802C15C5F4C66E8AA265AB60297693EF0FCA37E72F357FD454ADB9075DC1AB5EE55453DF70A02C394327453EA83B93E4FA742778B78BCF7CDAB5D635CCB5DC35649BB595355B5FFE1AD558E65A33672E8642755BDEEEABFF96D599BB38FBB047D43E0616FA24F011ACEF80081348D672E325236FD586C98F1B837D0B5C0D543570296C76C5E331FA1694595C0D164CF7128C2CA5E1F9F8C8FF7B0A489D9DEB9E0E34304ADA893BF6F593E01185FDC01C4010000');
INSERT INTO documents VALUES('rnd_mybulvhd5808e87c4886ce1fb3','outcome',X'1F8B0800000000000403DD92CB8EDB300C45FF856B2290ED5872B4EBAAED768A761683A0906D2A1622CBA924E78120FF5E28CE131D0CBA6DB992A8C7E5B9E41102C568DC2A803C424F4DA79C093D48D0CAF4801006BB250F124254B525405076D3299039C2DE80CC105AB2517D8BB401C9662C43D8A868C83504326308BD719F9571E7C374DA1BF765187D3827AAE2391002510B323B5DA57F900F667077A5F36A330C162443D891D5CA13C89C3136630F912378D2E45325AF1FDDDA9B4F4D67689B741942433E1A6D1A152979B236AE0509F46B34D6D4DE8CC995C79D8C7E24845EED5F68E5294E650D7E4D3EBC9AD83D649BC16DC9AF92507A941849F9A603F9B644882AAC03C8B72398A418C3FA677FA847BB1DF582899CD7226F18AFB9605551A6D644A5F5F52F84D15D122FA44232CC8DD622F8338728194237D95E216822909C3186500F6E4CBD4018A3B1261ECEEB9B73DF6FC9D312613761DD8B1CB49F8ADC15455BB2561357625E8B8CD5540B98A0BEFE15CEA5BA7CC69F4220D03E7A759D99345E879E5C7CBFE5EFE070CE9FFE140F8371C3FBE3D2092F7DB8238A55A934A7AAA45614ED62CEB28CFF67886D2B3415A558144D555485C8E755FE4F232E4FBF014E8092AEE3040000');
INSERT INTO documents VALUES('rnd_mybulzrte70c2dc76618a5ca82','market',X'1F8B0800000000000403758F4D4EC3301844EF326BABB2D3B829BE00AC61892AE49FCFD46A6C47B15B0255EE8E5C550216CC76F446F3AEA8BA9C0AD4EB15C141A196D35BFC34E7F1AB26EB3A69B6A297D2F742BAAD7E00832782DA71CE190AA5926728A41C0A8121EAE5595782121DE7EB81E123CF279A7FCD673FDFE72FE330ECC8186B06EFFCE07DCF1D186C2E154AB6F9A897A77C6EF47E65F77B3FFC1269E83BEB0449DF93B046D2EE7FFED0DED61AD27B81BA22923DEA144A8482D72182A1E4F1424DA6546DC666A3C7E9A8A13A86254009064763D52F952628BEE18261D23550B24DB8FD0DE95187742B5B5B88DC8D8B21DD45F886EFB77FB3AEDFCAFB431D84010000');
INSERT INTO documents VALUES('rnd_mybulzrte70c2dc76618a5ca82','outcome',X'1F8B0800000000000403CD524D8FDB2010FD2FEF8C2A93D871CBADA7B6D7ADDA3DACA20AE3211E05E31470D66994FF5EE17C6DA41EF6584EC31B31EF833922524AEC3711EA889E4CA73DC71E0A56730F8138B83D0528C4A41B4710D06ED769A885C0C45052A02597F4F7443BA8E2432105763A31794350B210E8D97FD1ECE766EEF6ECBF0E638833F071F9780422510B254F57EA9F14220FFECE3457BB61705085C02B39AB03412D8BA21008642964EEE7477CE2CFA663DAE7D98580A190D8B2D189B2EF2DFB160AF47B64C74DE0313B7F7B53298C24D0EBE9893681D2997A085B0AF19953F7063583DF53D864A2FC28FB201D4C07F5B216483A6E23D4CB119C1953DCFEEA0FCDE8FE246FDA45D52C655955B69455BBD49F72FC495B7B9D2530FA0BF0443AE650FCE89C40987DC83981EE9CED4AC01241AD66B019FC98031718133B4E87B9BE85F5E3069ED602AF675F7795830D17957B57D72B6A1AD3D4B6B5B5B565D1E2ECEADBBBFC5CD42D05684A415F1721EFCCA1279FAEFFF80FC1B27AF8E09BE68C9FC425D0BBD4A9A7BA5C985652654B92A6A968F55F485D9FFE020379FDD475030000');
INSERT INTO tasks VALUES(1,'tsk_mybulvuf90726b72c06b670835','rnd_mybulvhd5808e87c4886ce1fb3','req_mybulvkk4383029ec325e5f66d','staffed','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,750,28800,6000,0,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(2,'tsk_mybulztncd25b31455f415d3a9','rnd_mybulzrte70c2dc76618a5ca82','req_mybulzs0292e8e768f18a5d905','settled','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,1000,21600,6000,0,0,0,0,0,0,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(3,'tsk_mybum0n1f051357fc542f10195','rnd_mybum0et1dbc359ffd63a05f33','req_mybum0jae38fd2a39ec876db68','open','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(4,'tsk_mybum0rsfde7c6041385b43576','rnd_mybum0et1dbc359ffd63a05f33','req_mybulvkk4383029ec325e5f66d','open','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO offers VALUES(1,'ofr_mybulw33d50dfe6a74b710beb7','rnd_mybulvhd5808e87c4886ce1fb3','wrk_mybulvyu800e55e317b90c6b6f','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(2,'ofr_mybulw7g5af6e85ed73d940116','rnd_mybulvhd5808e87c4886ce1fb3','wrk_mybulw5j956e34257412b19699','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(3,'ofr_mybulwdd7fe35793c838372482','rnd_mybulvhd5808e87c4886ce1fb3','wrk_mybulw9gdc14b9080d9dc707d2','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(4,'ofr_mybulzvl776ebbcb7fdf7ff40d','rnd_mybulzrte70c2dc76618a5ca82','wrk_mybulzv5fe507e52540e2efdd9','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(5,'ofr_mybulzxme742cd1e5f4e1cb5e6','rnd_mybulzrte70c2dc76618a5ca82','wrk_mybulzw4c5de8f13e58468cb84','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(6,'ofr_mybum0ph9a7ae5012cd8d042cb','rnd_mybum0et1dbc359ffd63a05f33','wrk_mybum0ncc3826c64972fe434ba','open',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(7,'ofr_mybum0r58f1c9c7dedd596066d','rnd_mybum0et1dbc359ffd63a05f33','wrk_mybum0qe162e298b850a9d4000','open',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(8,'ofr_mybum0to17caa7b724d6544923','rnd_mybum0et1dbc359ffd63a05f33','wrk_mybulvyu800e55e317b90c6b6f','open',500,NULL,'["noise"]',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO plans VALUES(1,'pln_mybulzgi1bc0972f8754809fa5','rnd_mybulvhd5808e87c4886ce1fb3','tsk_mybulvuf90726b72c06b670835','ofr_mybulw33d50dfe6a74b710beb7','wrk_mybulvyu800e55e317b90c6b6f','req_mybulvkk4383029ec325e5f66d','active',9600,2000,0,600,10,1905566940000,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,1798738752034,1798738752034,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(2,'pln_mybulzgi262cdca1b9ab5c2434','rnd_mybulvhd5808e87c4886ce1fb3','tsk_mybulvuf90726b72c06b670835','ofr_mybulw7g5af6e85ed73d940116','wrk_mybulw5j956e34257412b19699','req_mybulvkk4383029ec325e5f66d','active',9600,2000,0,0,0,NULL,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(3,'pln_mybulzgif676ff89276c058576','rnd_mybulvhd5808e87c4886ce1fb3','tsk_mybulvuf90726b72c06b670835','ofr_mybulwdd7fe35793c838372482','wrk_mybulw9gdc14b9080d9dc707d2','req_mybulvkk4383029ec325e5f66d','active',9600,2000,0,0,0,NULL,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(4,'pln_mybum00w84cc1d02f2c70672f9','rnd_mybulzrte70c2dc76618a5ca82','tsk_mybulztncd25b31455f415d3a9','ofr_mybulzvl776ebbcb7fdf7ff40d','wrk_mybulzv5fe507e52540e2efdd9','req_mybulzs0292e8e768f18a5d905','settled',10800,3000,0,0,0,NULL,NULL,0,0,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(5,'pln_mybum00wee8cfa03ce1b230452','rnd_mybulzrte70c2dc76618a5ca82','tsk_mybulztncd25b31455f415d3a9','ofr_mybulzxme742cd1e5f4e1cb5e6','wrk_mybulzw4c5de8f13e58468cb84','req_mybulzs0292e8e768f18a5d905','settled',10800,3000,0,0,0,NULL,NULL,0,0,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO readings VALUES(1,1905566400000,55.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566460000,55.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566520000,55.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566580000,55.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566640000,55.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566700000,55.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566760000,55.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566820000,55.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566880000,55.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566940000,55.0,NULL,NULL);
INSERT INTO schedules VALUES(1,'sch_mybum1xi698d17a7ac33bfd83a','Daily','active','0 6 * * *','Europe/London',3600,0,3600,86400,259200,NULL,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1905656400000,1905595200000,0,NULL,NULL,NULL);
INSERT INTO disputes VALUES(1,'dsp_mybum1tf2f82f1c483115bf733','rnd_mybulvhd5808e87c4886ce1fb3','tsk_mybulvuf90726b72c06b670835','pln_mybulzgi1bc0972f8754809fa5','wrk_mybulvyu800e55e317b90c6b6f','req_mybulvkk4383029ec325e5f66d','requester','open','Too quiet',NULL,NULL,1905595200000,NULL,NULL,NULL,NULL);
INSERT INTO payouts VALUES(1,'pay_mybum14qc0c4ff40835801a880','wrk_mybum0zl99530a324df93c7256',500,'batched',NULL,NULL,1905595200000,NULL,'bat_mybum14q5a4ad101fc3eaebadc','{"name":"Volunteer","externalId":null,"method":"other","holder":"A name that no other party may see","account":"12345678","bic":null}',NULL);
INSERT INTO payouts VALUES(2,'pay_mybum1ned807f504bcbe1f456c','wrk_mybulvyu800e55e317b90c6b6f',100,'pending',NULL,NULL,1905595200000,NULL,NULL,NULL,NULL);
INSERT INTO adjustments VALUES('trf_mybum0ua3a7b77831a62f78c40',9,'req_mybulvkk4383029ec325e5f66d','wrk_mybulvyu800e55e317b90c6b6f',1000,'Travel');
INSERT INTO adjustments VALUES('trf_mybum0zu0d395878c35229ee41',10,'world','wrk_mybum0zl99530a324df93c7256',500,'Earned');
INSERT INTO webhooks VALUES(1,'whk_mybum20e0a2652ecd330c23fe5','wrk_mybulvyu800e55e317b90c6b6f','worker','http://127.0.0.1:41213/hook','whsec_d4Rkb+zszlzs/4yv5FQp3YiVsUr+O2fO5bI+O5bo8v0=','["webhook.created"]',NULL,75,NULL,0,0,NULL,0,1905595200000,1905595200000);
INSERT INTO deliveries VALUES(1,'msg_mybum2aqa0e91de67abfb69484','whk_mybum20e0a2652ecd330c23fe5',76,'evt_mybum20e3576f498ab5fd08e2a','webhook.created','delivered',1,NULL,1905595200000,200,NULL,1905595200000);
INSERT INTO mails VALUES(1,'eml_mybum0x5188b2d919285381a77','wrk_mybulvyu800e55e317b90c6b6f','wrk_mybulvyu800e55e317b90c6b6f@private.example.org','payee_changed','alert','prompt',NULL,'{"subject":"Your payment details were entered","lines":["This change to where you are paid was made from your account.","If you did not do that or ask for it, check them now, and tell the operator at once."],"button":{"label":"Check your details","path":"/money"}}','pending',0,NULL,1905595200000,1906200000000,1905595200000,NULL,'wrk_mybulvyu800e55e317b90c6b6f',0,NULL);
INSERT INTO payees VALUES('req_mybulvkk4383029ec325e5f66d','paypal',NULL,'a@example.org',NULL,1905595200000,NULL);
INSERT INTO payees VALUES('wrk_mybulvyu800e55e317b90c6b6f','paypal',NULL,'wrk_mybulvyu800e55e317b90c6b6f@private.example.org',NULL,1905595200000,NULL);
INSERT INTO payees VALUES('wrk_mybum0zl99530a324df93c7256','other','A name that no other party may see','12345678',NULL,1905595200000,NULL);
INSERT INTO batches VALUES(1,'bat_mybum14q5a4ad101fc3eaebadc','other','pending','{"debtor":null,"executionDate":null,"note":"Crowdsensing","decimalMark":"."}',1,500,'{"skipped":{"suspended":0,"excluded":0,"no_payee":0,"other_method":1,"already_pending":0,"below_minimum":0,"no_debtor_address":0,"unfit_amount":0},"remainingCount":0,"warningCounts":{"payee_changed":0,"payee_shared":0,"payee_failed":0}}',0,0,NULL,1905595200000,1905595200000,NULL);
INSERT INTO devices VALUES(1,'dev_mybum1oz9f97e47344682c1804','wrk_mybulvyu800e55e317b90c6b6f','-p5DXt4xbGSW_4uBkVE1yNLrtGpTQUJ1YFTiKjzJYN8','A name that no other party may see',NULL,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO publications VALUES(1,'pub_mybum5w4f0c946e3b5443fa785','req_mybulvkk4383029ec325e5f66d','req_mybulvkk4383029ec325e5f66d','Noise','CC0 1.0',NULL,'{"sensor":"noise","since":"2030-05-21T04:00:00Z","until":"2030-05-21T12:00:00Z","by":"all","period":"all","resolution":9,"values":"corrected","unit":"none","timezone":"UTC"}',3,1905595200000,1,0,NULL,78,NULL,NULL);
INSERT INTO editions VALUES('pub_mybum5w4f0c946e3b5443fa785',1,'published',1905595200000);
INSERT INTO editionFiles VALUES('pub_mybum5w4f0c946e3b5443fa785','json',1,X'7B226964223A227075625F6D7962756D357734663063393436653362353434336661373835222C227469746C65223A224E6F697365222C226C6963656E6365223A2243433020312E30222C22637265646974223A6E756C6C2C226465736372697074696F6E223A6E756C6C2C226F70656E734F6E223A6E756C6C2C227175657279223A7B2276616C756573223A22636F72726563746564222C2273656E736F72223A226E6F697365222C2273696E6365223A22323033302D30352D32315430343A30303A30305A222C22756E74696C223A22323033302D30352D32315431323A30303A30305A222C226279223A22616C6C222C22706572696F64223A22616C6C222C227265736F6C7574696F6E223A392C22756E6974223A226E6F6E65222C2274696D657A6F6E65223A22555443227D2C226D696E436F6E7472696275746F7273223A332C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A222C2265646974696F6E73223A5B7B226E756D626572223A312C22726561736F6E223A227075626C6973686564222C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A227D5D2C227769746868656C64436F756E74223A302C22756E6974223A6E756C6C2C2274696D657A6F6E65223A22555443222C22617665726167696E67223A22656E65726779222C226461795061727473223A22372C31392C3233222C226D6574686F64223A6E756C6C2C22706C6163654E616D6573223A7B7D2C226974656D73223A5B5D2C226E657874437572736F72223A6E756C6C7D');
INSERT INTO editionFiles VALUES('pub_mybum5w4f0c946e3b5443fa785','csv',1,X'EFBBBF636F756E742C6D65616E2C6D696E2C6D61782C686F7572436F756E742C636F6E7472696275746F72436F756E742C6C6461792C6C6576656E696E672C6C6E696768742C6C64656E2C6D697373696E6750617274732C6D65616E4C6F772C6D65616E486967682C6C64656E4C6F772C6C64656E486967682C6C6566744F7574436F756E742C636F7272656374656453686172652C616E63686F7265640D0A');
INSERT INTO editionFiles VALUES('pub_mybum5w4f0c946e3b5443fa785','geojson',1,X'7B2274797065223A2246656174757265436F6C6C656374696F6E222C226964223A227075625F6D7962756D357734663063393436653362353434336661373835222C227469746C65223A224E6F697365222C226C6963656E6365223A2243433020312E30222C22637265646974223A6E756C6C2C226465736372697074696F6E223A6E756C6C2C226F70656E734F6E223A6E756C6C2C227175657279223A7B2276616C756573223A22636F72726563746564222C2273656E736F72223A226E6F697365222C2273696E6365223A22323033302D30352D32315430343A30303A30305A222C22756E74696C223A22323033302D30352D32315431323A30303A30305A222C226279223A22616C6C222C22706572696F64223A22616C6C222C227265736F6C7574696F6E223A392C22756E6974223A226E6F6E65222C2274696D657A6F6E65223A22555443227D2C226D696E436F6E7472696275746F7273223A332C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A222C2265646974696F6E73223A5B7B226E756D626572223A312C22726561736F6E223A227075626C6973686564222C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A227D5D2C227769746868656C64436F756E74223A302C22756E6974223A6E756C6C2C2274696D657A6F6E65223A22555443222C22617665726167696E67223A22656E65726779222C226461795061727473223A22372C31392C3233222C226D6574686F64223A6E756C6C2C22706C6163654E616D6573223A7B7D2C226665617475726573223A5B5D7D');
INSERT INTO editionFiles VALUES('pub_mybum5w4f0c946e3b5443fa785','memory',1,X'7B22726F756E64496473223A5B5D2C22646576696365506C616E53657173223A5B5D2C226974656D73223A5B5D7D');
INSERT INTO grants VALUES('dev_mybum1oz9f97e47344682c1804','key_mybulvyue207a1ba3af908913c');
INSERT INTO grants VALUES('whk_mybum20e0a2652ecd330c23fe5','key_mybulvyue207a1ba3af908913c');
INSERT INTO clockLooks VALUES(1,1905595200000);
INSERT INTO eventCursors VALUES('calibration.follow',84,0);
INSERT INTO eventCursors VALUES('member.record',84,0);
INSERT INTO eventCursors VALUES('webhook.dispatch',84,0);
INSERT INTO eventCursors VALUES('publication.follow',84,0);
INSERT INTO campaigns VALUES(1,'cmp_mybum1hj8119c7dedd62cb590a','req_mybulvkk4383029ec325e5f66d','running','Street noise',NULL,NULL,0,0,'people','noise',NULL,60,NULL,NULL,0,'2100-05-01','2100-05-03','Europe/London',NULL,'17:00',1000,500,500,86400,259200,NULL,3600,500,NULL,NULL,NULL,'{"mechanism":"auction","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}','2100-05-01',NULL,1905595200000,1905595200000,NULL,'en','{}');
INSERT INTO places VALUES(1,'plc_mybum1hj86bf25ce0d83905172','cmp_mybum1hj8119c7dedd62cb590a','Mill Lane',NULL,1,NULL,NULL,0,0,0);
INSERT INTO members VALUES(1,'mbr_mybum24rb16652cee42df5a4e6','cmp_mybum1hj8119c7dedd62cb590a','wrk_mybulvyu800e55e317b90c6b6f','active',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,'opr_configured',0,0,0,0,NULL,1905595200000,1905595200000,1905595200000,NULL,0,0);
INSERT INTO stations VALUES(1,'stn_mybum6315bf76eb418232bd7a3','req_mybulvkk4383029ec325e5f66d','Meter','noise',NULL,57.1,-2.1,50.0,3600,0,1905595200000);
INSERT INTO flags VALUES(1,'flg_mybum68p18e501cf24fac2f3b3',1,'rnd_mybulvhd5808e87c4886ce1fb3','tsk_mybulvuf90726b72c06b670835','req_mybulvkk4383029ec325e5f66d',NULL,'constant','10 readings in a row, of 10, have the value 55.','{"count":10,"from":"2030-05-21T04:00:00.000Z","to":"2030-05-21T04:09:00.000Z","value":55}',NULL,1905566400000,1905566940001,NULL,NULL,1905595200000);
INSERT INTO planChecks VALUES(1,10,0,10,0,1905595200000);
INSERT INTO exclusions VALUES(1,'exc_mybum6cm84ad8b308f8d575396','req_mybulvkk4383029ec325e5f66d','wrk_mybulvyu800e55e317b90c6b6f','pln_mybulzgi1bc0972f8754809fa5',NULL,1905591600000,NULL,'Roadworks',1905595200000);
INSERT INTO instrumentTotals VALUES('ins_1965fa47616ee13efe7fc4b1','req_mybulzs0292e8e768f18a5d905','wrk_mybulzv5fe507e52540e2efdd9',NULL,'noise',NULL,'noise',4,5,10800,0,0,NULL);
INSERT INTO instrumentTotals VALUES('ins_92e86403255b5f1266d24cc6','req_mybulzs0292e8e768f18a5d905','wrk_mybulzw4c5de8f13e58468cb84',NULL,'noise',NULL,'noise',5,5,10800,0,0,NULL);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('rounds',3);
INSERT INTO sqlite_sequence VALUES('events',84);
INSERT INTO sqlite_sequence VALUES('participants',12);
INSERT INTO sqlite_sequence VALUES('keys',13);
INSERT INTO sqlite_sequence VALUES('transfers',12);
INSERT INTO sqlite_sequence VALUES('tasks',4);
INSERT INTO sqlite_sequence VALUES('clockLooks',1);
INSERT INTO sqlite_sequence VALUES('offers',8);
INSERT INTO sqlite_sequence VALUES('plans',5);
INSERT INTO sqlite_sequence VALUES('mails',1);
INSERT INTO sqlite_sequence VALUES('batches',1);
INSERT INTO sqlite_sequence VALUES('payouts',2);
INSERT INTO sqlite_sequence VALUES('campaigns',1);
INSERT INTO sqlite_sequence VALUES('places',1);
INSERT INTO sqlite_sequence VALUES('devices',1);
INSERT INTO sqlite_sequence VALUES('disputes',1);
INSERT INTO sqlite_sequence VALUES('schedules',1);
INSERT INTO sqlite_sequence VALUES('webhooks',1);
INSERT INTO sqlite_sequence VALUES('members',1);
INSERT INTO sqlite_sequence VALUES('deliveries',1);
INSERT INTO sqlite_sequence VALUES('publications',1);
INSERT INTO sqlite_sequence VALUES('stations',1);
INSERT INTO sqlite_sequence VALUES('flags',1);
INSERT INTO sqlite_sequence VALUES('exclusions',1);
CREATE INDEX jobs_due ON jobs (kind, "runAtMs") WHERE "finishedAtMs" IS NULL;
CREATE INDEX jobs_finished ON jobs ("finishedAtMs") WHERE "finishedAtMs" IS NOT NULL;
CREATE INDEX receipts_age ON receipts ("createdAtMs");
CREATE INDEX events_round ON events ("roundId", seq);
CREATE INDEX accounts_held ON accounts ("partyId") WHERE type = 'hold' AND "balanceCents" > 0;
CREATE INDEX transfers_from ON transfers ("fromPartyId", seq) WHERE "fromPartyId" IS NOT NULL;
CREATE INDEX transfers_to ON transfers ("toPartyId", seq) WHERE "toPartyId" IS NOT NULL;
CREATE INDEX transfers_round ON transfers ("roundId", seq);
CREATE TRIGGER transfers_move AFTER INSERT ON transfers BEGIN
  UPDATE accounts SET "balanceCents" = "balanceCents" - NEW."amountCents" WHERE id = NEW."fromId";
  UPDATE accounts SET "balanceCents" = "balanceCents" + NEW."amountCents" WHERE id = NEW."toId";
END;
CREATE TRIGGER transfers_no_update BEFORE UPDATE ON transfers BEGIN
  SELECT RAISE(ABORT, 'the ledger is append-only');
END;
CREATE TRIGGER transfers_no_delete BEFORE DELETE ON transfers BEGIN
  SELECT RAISE(ABORT, 'the ledger is append-only');
END;
CREATE INDEX participants_role ON participants (role, seq);
CREATE INDEX keys_participant ON keys ("participantId", seq);
CREATE INDEX rounds_status ON rounds (status, seq);
CREATE INDEX tasks_round ON tasks ("roundId", seq);
CREATE INDEX tasks_requester ON tasks ("requesterId", seq);
CREATE INDEX offers_round ON offers ("roundId", seq);
CREATE INDEX offers_worker ON offers ("workerId", "roundId", seq);
CREATE INDEX plans_round ON plans ("roundId", seq);
CREATE INDEX plans_task ON plans ("taskId", seq);
CREATE INDEX plans_offer ON plans ("offerId");
CREATE INDEX plans_worker ON plans ("workerId", seq);
CREATE INDEX plans_requester ON plans ("requesterId", seq);
CREATE INDEX rounds_schedule ON rounds ("scheduleId", seq) WHERE "scheduleId" IS NOT NULL;
CREATE INDEX offers_series ON offers ("seriesId", "createdAtMs") WHERE "seriesId" IS NOT NULL;
CREATE INDEX offers_idle ON offers ("roundId", "costCentsPerHour", seq) WHERE status = 'idle';
CREATE INDEX plans_start_by ON plans ("roundId", "startByMs") WHERE "startByMs" IS NOT NULL;
CREATE INDEX disputes_round ON disputes ("roundId", seq);
CREATE INDEX disputes_plan ON disputes ("planId", seq);
CREATE INDEX disputes_worker ON disputes ("workerId", seq);
CREATE INDEX disputes_requester ON disputes ("requesterId", seq);
CREATE UNIQUE INDEX disputes_open ON disputes ("roundId", "planId") WHERE status = 'open';
CREATE INDEX payouts_participant ON payouts ("participantId", seq);
CREATE INDEX payouts_status ON payouts (status, seq);
CREATE INDEX adjustments_from ON adjustments ("fromId");
CREATE INDEX adjustments_to ON adjustments ("toId");
CREATE INDEX webhooks_owner ON webhooks ("ownerId", seq);
CREATE INDEX webhooks_role ON webhooks ("ownerRole");
CREATE INDEX webhooks_start ON webhooks ("afterEventSeq") WHERE "disabledReason" IS NULL;
CREATE INDEX deliveries_webhook ON deliveries ("webhookId", seq);
CREATE INDEX deliveries_due ON deliveries ("webhookId", "nextAttemptAtMs", seq)
  WHERE "nextAttemptAtMs" IS NOT NULL;
CREATE INDEX deliveries_age ON deliveries ("createdAtMs");
CREATE TRIGGER plans_stamp_upload AFTER UPDATE OF "readingCount" ON plans
WHEN NEW."readingCount" > OLD."readingCount" BEGIN
  UPDATE plans SET
    "firstUploadAtMs" = coalesce("firstUploadAtMs", CAST(unixepoch('subsec') * 1000 AS INTEGER)),
    "lastUploadAtMs" = CAST(unixepoch('subsec') * 1000 AS INTEGER)
  WHERE seq = NEW.seq;
END;
CREATE UNIQUE INDEX participants_email ON participants ("emailKey", role) WHERE "emailKey" IS NOT NULL;
CREATE INDEX links_participant ON links ("participantId");
CREATE INDEX links_age ON links ("expiresAtMs");
CREATE INDEX link_requests_address ON "linkRequests" ("addressDigest", "createdAtMs");
CREATE INDEX link_requests_age ON "linkRequests" ("createdAtMs");
CREATE INDEX mails_due ON mails (lane, "nextAttemptAtMs", seq) WHERE status = 'pending';
CREATE INDEX mails_participant ON mails ("participantId", seq);
CREATE INDEX mails_status ON mails (status, seq);
CREATE INDEX mails_age ON mails ("createdAtMs");
CREATE INDEX payees_account ON payees (method, account);
CREATE INDEX payouts_batch ON payouts ("batchId", seq) WHERE "batchId" IS NOT NULL;
CREATE INDEX payouts_reference ON payouts (reference, seq) WHERE reference IS NOT NULL;
CREATE INDEX transfers_batch ON transfers ("batchId", seq) WHERE "batchId" IS NOT NULL;
CREATE INDEX rounds_starts ON rounds ("sensingStartsAtMs");
CREATE INDEX rounds_ends ON rounds ("sensingEndsAtMs");
CREATE INDEX devices_worker ON devices ("workerId", seq);
CREATE INDEX offers_device ON offers ("deviceId", "roundId") WHERE "deviceId" IS NOT NULL;
CREATE INDEX tasks_open ON tasks ("roundId", "requesterId", "positionCount") WHERE status = 'open';
CREATE INDEX offers_for_any_task ON offers ("roundId") WHERE status = 'open'
  AND sensors IS NULL AND "rangeMeters" IS NULL AND "taskIds" IS NULL AND availability IS NULL;
CREATE INDEX publications_owner ON publications ("ownerId", seq);
CREATE INDEX events_era_party ON events ((seq / 262144), "partyId", seq);
CREATE UNIQUE INDEX devices_map_consent ON devices ("mapConsentId") WHERE "mapConsentId" IS NOT NULL;
CREATE INDEX plans_left_out ON plans ("taskId")
WHERE "voidedAtMs" IS NOT NULL OR "excludedAtMs" IS NOT NULL;
CREATE INDEX grants_key ON grants ("keyId");
CREATE INDEX keys_sign_in ON keys ("signInKeyId") WHERE "signInKeyId" IS NOT NULL;
CREATE INDEX keys_expiry ON keys ("expiresAtMs") WHERE "expiresAtMs" IS NOT NULL;
CREATE INDEX mails_caller ON mails ("callerId", kind, lane, seq);
CREATE INDEX mails_turn ON mails (lane, turn, seq) WHERE status = 'pending';
CREATE INDEX mails_blocked ON mails ("blockedAtMs") WHERE "blockedAtMs" IS NOT NULL;
CREATE INDEX former_identities_participant ON "formerIdentities" ("participantId");
CREATE INDEX campaigns_requester ON campaigns ("requesterId", seq);
CREATE INDEX rounds_campaign ON rounds ("campaignId", seq) WHERE "campaignId" IS NOT NULL;
CREATE INDEX places_campaign ON places ("campaignId", seq);
CREATE INDEX members_campaign ON members ("campaignId", state, seq);
CREATE INDEX members_worker ON members ("workerId");
CREATE INDEX members_device ON members ("deviceId") WHERE "deviceId" IS NOT NULL;
CREATE INDEX members_order ON members ("campaignId", seq);
CREATE INDEX members_silent ON members ("deviceId") WHERE state = 'silent' AND "deviceId" IS NOT NULL;
CREATE INDEX consents_worker ON consents ("workerId", seq);
CREATE INDEX messages_campaign ON messages ("campaignId", seq);
CREATE INDEX stations_requester ON stations ("requesterId", seq);
CREATE INDEX instruments_requester ON instruments ("requesterId");
CREATE UNIQUE INDEX flags_plan ON flags ("planSeq", kind);
CREATE INDEX flags_round ON flags ("roundId", "planSeq");
CREATE INDEX flags_task ON flags ("taskId");
CREATE INDEX flags_requester ON flags ("requesterId", seq);
CREATE INDEX fingerprints_plan ON fingerprints ("planSeq");
CREATE INDEX exclusions_requester ON exclusions ("requesterId", seq);
CREATE INDEX exclusions_worker ON exclusions ("workerId", seq);
CREATE INDEX plans_partly_voided ON plans ("taskId") WHERE "voidedPeriods" IS NOT NULL;
CREATE INDEX ledger_blocks_latest ON "ledgerBlocks" ("latestMs");
CREATE INDEX transfers_id ON transfers (id);
CREATE INDEX transfers_kind ON transfers (kind, seq);
CREATE INDEX events_type ON events (type, seq);
CREATE INDEX instrument_totals_requester ON "instrumentTotals" ("requesterId", "firstPlanSeq");
CREATE INDEX flags_instrument ON flags ("instrumentId", seq) WHERE "instrumentId" IS NOT NULL;
