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
, scatter TEXT) STRICT;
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
INSERT INTO migrations VALUES(34,'0034_scatters.sql');
INSERT INTO deployment VALUES(1,'USD','1df9989da279847c08775b9ac7d4aadc30d416add2ed7f47fea8c6b1cff0881f',2);
INSERT INTO jobs VALUES('flags.check','all','system','system',1905595260000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('ledger.total','all','system','system',1905598800000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('upkeep.prune','all','system','system',1905598800000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('calibration.follow','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.solve','rnd_mye9dbm08e2c64ae60dd8711fc','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.solve','rnd_mye9dbyb407c080f273f437192','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.settle','rnd_mye9dbyb407c080f273f437192','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.summarise','rnd_mye9dbyb407c080f273f437192','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('calibration.fit','req_mye9dbyd5e4d6eb2ba22812331','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('schedule.open','sch_mye9dc6627bb234c5da7c7a0fe','system','system',1905656400000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('campaign.plan','cmp_mye9dc4e91807a4ebbbcaaf538','system','system',4112179200000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('webhook.dispatch','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('webhook.send','whk_mye9dc6h304d4bbb6962ce1799','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('member.record','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('publication.grow','pub_mye9dcm71fb376339fdb79baba','req_mye9dbmkac897287e59a5bd080','requester',1905681600000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('flags.trends','req_mye9dbmkac897287e59a5bd080','system','system',1905598800000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('publication.follow','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('calibration.fit','req_mye9dbmkac897287e59a5bd080','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('publication.check','pub_mye9dcm71fb376339fdb79baba','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO events VALUES(1,'evt_mye9dbm178fa19532e876c2a73','round.opened','rnd_mye9dbm08e2c64ae60dd8711fc',NULL,'rnd_mye9dbm08e2c64ae60dd8711fc','opr_configured','operator','{"scheduleId":null,"campaignId":null}',1905595200000);
INSERT INTO events VALUES(2,'evt_mye9dbmla428b154e89336911e','requester.created','req_mye9dbmkac897287e59a5bd080','req_mye9dbmkac897287e59a5bd080',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(3,'evt_mye9dbml9a40b7a119db9a443a','key.created','key_mye9dbml8dbb1016fa90b18a83','req_mye9dbmkac897287e59a5bd080',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(4,'evt_mye9dbmr385e0130a6063981a3','deposit.recorded','trf_mye9dbmq65b7109bb85e20ba1e','req_mye9dbmkac897287e59a5bd080',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_mye9dbmkac897287e59a5bd080"}',1905595200000);
INSERT INTO events VALUES(5,'evt_mye9dbndb4bfae268a7d0f9d4e','task.posted','tsk_mye9dbnccef5c895648d7aee01','req_mye9dbmkac897287e59a5bd080','rnd_mye9dbm08e2c64ae60dd8711fc','req_mye9dbmkac897287e59a5bd080','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(6,'evt_mye9dbnm9075c0680cde2b8b8f','worker.created','wrk_mye9dbnmce28e216ef5cca1d5d','wrk_mye9dbnmce28e216ef5cca1d5d',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(7,'evt_mye9dbnmd2700a5b724823cb37','key.created','key_mye9dbnm4c52e8c29aa6f36a47','wrk_mye9dbnmce28e216ef5cca1d5d',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(8,'evt_mye9dbnt3a1bc8f1cd386eb14e','offer.posted','ofr_mye9dbntc9fb54184014e4e4b1','wrk_mye9dbnmce28e216ef5cca1d5d','rnd_mye9dbm08e2c64ae60dd8711fc','wrk_mye9dbnmce28e216ef5cca1d5d','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(9,'evt_mye9dbnyf7704899767af0209a','worker.created','wrk_mye9dbny0de675db4cddb8d4ab','wrk_mye9dbny0de675db4cddb8d4ab',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(10,'evt_mye9dbny0ce20ea85830cc5987','key.created','key_mye9dbnya734bbad136403d12c','wrk_mye9dbny0de675db4cddb8d4ab',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(11,'evt_mye9dbo2b7724013095132b2c4','offer.posted','ofr_mye9dbo25c471b0fd8adac2110','wrk_mye9dbny0de675db4cddb8d4ab','rnd_mye9dbm08e2c64ae60dd8711fc','wrk_mye9dbny0de675db4cddb8d4ab','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(12,'evt_mye9dbo585a9e05f3b1f1703b4','worker.created','wrk_mye9dbo50562090b5614bff5ba','wrk_mye9dbo50562090b5614bff5ba',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(13,'evt_mye9dbo5af747d994da999bc36','key.created','key_mye9dbo52c260696e88897ce2a','wrk_mye9dbo50562090b5614bff5ba',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(14,'evt_mye9dbo95521c12aa3211bb617','offer.posted','ofr_mye9dbo9fa6220d4af579cf033','wrk_mye9dbo50562090b5614bff5ba','rnd_mye9dbm08e2c64ae60dd8711fc','wrk_mye9dbo50562090b5614bff5ba','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(15,'evt_mye9dbob1323429bd019e002a2','round.solving','rnd_mye9dbm08e2c64ae60dd8711fc',NULL,'rnd_mye9dbm08e2c64ae60dd8711fc','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(16,'evt_mye9dbwsaad84d8ca6c5461a99','plan.created','pln_mye9dbwrb6092cc51163be15bc','wrk_mye9dbnmce28e216ef5cca1d5d','rnd_mye9dbm08e2c64ae60dd8711fc','opr_configured','operator','{"offerId":"ofr_mye9dbntc9fb54184014e4e4b1","taskId":"tsk_mye9dbnccef5c895648d7aee01","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(17,'evt_mye9dbws1b532aee1e98079573','plan.created','pln_mye9dbwrf8ce0f9bb12c2ddfdc','wrk_mye9dbny0de675db4cddb8d4ab','rnd_mye9dbm08e2c64ae60dd8711fc','opr_configured','operator','{"offerId":"ofr_mye9dbo25c471b0fd8adac2110","taskId":"tsk_mye9dbnccef5c895648d7aee01","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(18,'evt_mye9dbws44cdc2f51acfeede08','plan.created','pln_mye9dbwr59a3170be6850bf63c','wrk_mye9dbo50562090b5614bff5ba','rnd_mye9dbm08e2c64ae60dd8711fc','opr_configured','operator','{"offerId":"ofr_mye9dbo9fa6220d4af579cf033","taskId":"tsk_mye9dbnccef5c895648d7aee01","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(19,'evt_mye9dbws62b938478f5271d674','task.staffed','tsk_mye9dbnccef5c895648d7aee01','req_mye9dbmkac897287e59a5bd080','rnd_mye9dbm08e2c64ae60dd8711fc','opr_configured','operator','{"unstaffedReason":null,"rateCentsPerHour":750,"plannedSeconds":28800,"plannedFeeCents":6000,"plannedBonusCents":0,"releasedCents":0}',1905595200000);
INSERT INTO events VALUES(20,'evt_mye9dbwsc1bff476669f31decb','round.solved','rnd_mye9dbm08e2c64ae60dd8711fc',NULL,'rnd_mye9dbm08e2c64ae60dd8711fc','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(21,'evt_mye9dby074b4071a1c1e23436f','worker.changed','wrk_mye9dbnmce28e216ef5cca1d5d','wrk_mye9dbnmce28e216ef5cca1d5d',NULL,'opr_configured','operator','{"fields":["name","email"],"suspended":false}',1905595200000);
INSERT INTO events VALUES(22,'evt_mye9dbyba2c291e00d7dbc6cf9','round.opened','rnd_mye9dbyb407c080f273f437192',NULL,'rnd_mye9dbyb407c080f273f437192','opr_configured','operator','{"scheduleId":null,"campaignId":null}',1905595200000);
INSERT INTO events VALUES(23,'evt_mye9dbyd4971437e1207c2fe3d','requester.created','req_mye9dbyd5e4d6eb2ba22812331','req_mye9dbyd5e4d6eb2ba22812331',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(24,'evt_mye9dbydbf66f166396f65fc2c','key.created','key_mye9dbyd022c35b02c33d902ca','req_mye9dbyd5e4d6eb2ba22812331',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(25,'evt_mye9dbyf100921ffd40b563916','deposit.recorded','trf_mye9dbyf8f6366552740f0f6aa','req_mye9dbyd5e4d6eb2ba22812331',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_mye9dbyd5e4d6eb2ba22812331"}',1905595200000);
INSERT INTO events VALUES(26,'evt_mye9dbyh132c76a29f93ec922c','task.posted','tsk_mye9dbyhdecef4a77c082541c9','req_mye9dbyd5e4d6eb2ba22812331','rnd_mye9dbyb407c080f273f437192','req_mye9dbyd5e4d6eb2ba22812331','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(27,'evt_mye9dbyj6a3f0a8b589dfc80ca','worker.created','wrk_mye9dbyj4c4a906e69e2d84de1','wrk_mye9dbyj4c4a906e69e2d84de1',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(28,'evt_mye9dbyj972121319448f477ae','key.created','key_mye9dbyj2cfa706bf846801ef7','wrk_mye9dbyj4c4a906e69e2d84de1',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(29,'evt_mye9dbylef5d1af28c922c0ec8','offer.posted','ofr_mye9dbyl981d66ce164f62e061','wrk_mye9dbyj4c4a906e69e2d84de1','rnd_mye9dbyb407c080f273f437192','wrk_mye9dbyj4c4a906e69e2d84de1','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(30,'evt_mye9dbym9dff4a27fd12e07a50','worker.created','wrk_mye9dbym7a7a43be039a99e5fe','wrk_mye9dbym7a7a43be039a99e5fe',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(31,'evt_mye9dbynb72788bf6891b8d6b9','key.created','key_mye9dbyn2be9cb703a737aaa95','wrk_mye9dbym7a7a43be039a99e5fe',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(32,'evt_mye9dbyo548816dabba700396b','offer.posted','ofr_mye9dbyo715c73bed641d14772','wrk_mye9dbym7a7a43be039a99e5fe','rnd_mye9dbyb407c080f273f437192','wrk_mye9dbym7a7a43be039a99e5fe','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(33,'evt_mye9dbyqc9ad07dd32fe44b6a2','round.solving','rnd_mye9dbyb407c080f273f437192',NULL,'rnd_mye9dbyb407c080f273f437192','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(34,'evt_mye9dbz147a0c5db3cdb7581bc','plan.created','pln_mye9dbz15061a7ad1c33555614','wrk_mye9dbyj4c4a906e69e2d84de1','rnd_mye9dbyb407c080f273f437192','opr_configured','operator','{"offerId":"ofr_mye9dbyl981d66ce164f62e061","taskId":"tsk_mye9dbyhdecef4a77c082541c9","plannedSeconds":10800,"plannedPayCents":3000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(35,'evt_mye9dbz1cecc6a2f50e42a9892','plan.created','pln_mye9dbz1964e3f042894bca2ec','wrk_mye9dbym7a7a43be039a99e5fe','rnd_mye9dbyb407c080f273f437192','opr_configured','operator','{"offerId":"ofr_mye9dbyo715c73bed641d14772","taskId":"tsk_mye9dbyhdecef4a77c082541c9","plannedSeconds":10800,"plannedPayCents":3000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(36,'evt_mye9dbz1669222ec023d98e870','task.staffed','tsk_mye9dbyhdecef4a77c082541c9','req_mye9dbyd5e4d6eb2ba22812331','rnd_mye9dbyb407c080f273f437192','opr_configured','operator','{"unstaffedReason":null,"rateCentsPerHour":1000,"plannedSeconds":21600,"plannedFeeCents":6000,"plannedBonusCents":0,"releasedCents":0}',1905595200000);
INSERT INTO events VALUES(37,'evt_mye9dbz2065c1855b1a6b682b6','round.solved','rnd_mye9dbyb407c080f273f437192',NULL,'rnd_mye9dbyb407c080f273f437192','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(38,'evt_mye9dbzd803755f67b0e97a77c','round.settling','rnd_mye9dbyb407c080f273f437192',NULL,'rnd_mye9dbyb407c080f273f437192','opr_configured','operator','{"forced":true}',1905595200000);
INSERT INTO events VALUES(39,'evt_mye9dbzfdf1ef6caa146e3fb4a','task.settled','tsk_mye9dbyhdecef4a77c082541c9','req_mye9dbyd5e4d6eb2ba22812331','rnd_mye9dbyb407c080f273f437192','opr_configured','operator','{"chargedCents":0,"bonusPaidCents":0,"refundedCents":6000,"deliveredSeconds":0}',1905595200000);
INSERT INTO events VALUES(40,'evt_mye9dbzg7f3cca262c196c7757','plan.settled','pln_mye9dbz15061a7ad1c33555614','wrk_mye9dbyj4c4a906e69e2d84de1','rnd_mye9dbyb407c080f273f437192','opr_configured','operator','{"deliveredSeconds":0,"paidCents":0,"bonusPaidCents":0}',1905595200000);
INSERT INTO events VALUES(41,'evt_mye9dbzgf5bc3cc53b62c5c7ea','plan.settled','pln_mye9dbz1964e3f042894bca2ec','wrk_mye9dbym7a7a43be039a99e5fe','rnd_mye9dbyb407c080f273f437192','opr_configured','operator','{"deliveredSeconds":0,"paidCents":0,"bonusPaidCents":0}',1905595200000);
INSERT INTO events VALUES(42,'evt_mye9dbzgc78b48550c9af7d608','round.settled','rnd_mye9dbyb407c080f273f437192',NULL,'rnd_mye9dbyb407c080f273f437192','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(43,'evt_mye9dbzj7a747901c7830e5a8a','round.opened','rnd_mye9dbzj0fd43144235d4efb3e',NULL,'rnd_mye9dbzj0fd43144235d4efb3e','opr_configured','operator','{"scheduleId":null,"campaignId":null}',1905595200000);
INSERT INTO events VALUES(44,'evt_mye9dbzp423ee6ceecc719925f','requester.created','req_mye9dbzp926881c9dc9ae6a8f2','req_mye9dbzp926881c9dc9ae6a8f2',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(45,'evt_mye9dbzp344980fc35a68cf19a','key.created','key_mye9dbzp5c4d095968a99f9554','req_mye9dbzp926881c9dc9ae6a8f2',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(46,'evt_mye9dbzr68d3995c0949ab7cd6','deposit.recorded','trf_mye9dbzr8d0069561f13e85b56','req_mye9dbzp926881c9dc9ae6a8f2',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_mye9dbzp926881c9dc9ae6a8f2"}',1905595200000);
INSERT INTO events VALUES(47,'evt_mye9dbzw0d93d0c3a504e1345c','task.posted','tsk_mye9dbzw9e21953e9997232038','req_mye9dbzp926881c9dc9ae6a8f2','rnd_mye9dbzj0fd43144235d4efb3e','req_mye9dbzp926881c9dc9ae6a8f2','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(48,'evt_mye9dc02e84f937f8a33e3a209','worker.created','wrk_mye9dc0216a0cfa048649395ac','wrk_mye9dc0216a0cfa048649395ac',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(49,'evt_mye9dc02b59399374a02e8be8d','key.created','key_mye9dc0299b5de0dbc457d5f64','wrk_mye9dc0216a0cfa048649395ac',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(50,'evt_mye9dc0g7ce90998a17d937685','offer.posted','ofr_mye9dc0g5ae9a07112bbf97c8f','wrk_mye9dc0216a0cfa048649395ac','rnd_mye9dbzj0fd43144235d4efb3e','wrk_mye9dc0216a0cfa048649395ac','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(51,'evt_mye9dc0o829e7dc66a75173acb','worker.created','wrk_mye9dc0n76b3b21e6663cf6ae2','wrk_mye9dc0n76b3b21e6663cf6ae2',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(52,'evt_mye9dc0ofae69fd057dd4aeb93','key.created','key_mye9dc0o2c83f1534670437ec5','wrk_mye9dc0n76b3b21e6663cf6ae2',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(53,'evt_mye9dc0s5bda6fbecf03b13901','offer.posted','ofr_mye9dc0s62e413564b980ee69a','wrk_mye9dc0n76b3b21e6663cf6ae2','rnd_mye9dbzj0fd43144235d4efb3e','wrk_mye9dc0n76b3b21e6663cf6ae2','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(54,'evt_mye9dc0wa60a6fd622b19c9df8','task.posted','tsk_mye9dc0w764a608256e4a93ffd','req_mye9dbmkac897287e59a5bd080','rnd_mye9dbzj0fd43144235d4efb3e','req_mye9dbmkac897287e59a5bd080','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(55,'evt_mye9dc149821358f82a709528d','offer.posted','ofr_mye9dc148bfee64b299e41f83b','wrk_mye9dbnmce28e216ef5cca1d5d','rnd_mye9dbzj0fd43144235d4efb3e','wrk_mye9dbnmce28e216ef5cca1d5d','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(56,'evt_mye9dc18d543477178b3ffbef9','adjustment.recorded','trf_mye9dc18b36d5e0abe1f723b7c','req_mye9dbmkac897287e59a5bd080',NULL,'opr_configured','operator','{"amountCents":-1000}',1905595200000);
INSERT INTO events VALUES(57,'evt_mye9dc1819a344a094c0e78f4d','adjustment.recorded','trf_mye9dc18b36d5e0abe1f723b7c','wrk_mye9dbnmce28e216ef5cca1d5d',NULL,'opr_configured','operator','{"amountCents":1000}',1905595200000);
INSERT INTO events VALUES(58,'evt_mye9dc1ed406628d16ee375fd1','payee.changed','wrk_mye9dbnmce28e216ef5cca1d5d','wrk_mye9dbnmce28e216ef5cca1d5d',NULL,'wrk_mye9dbnmce28e216ef5cca1d5d','worker','{}',1905595200000);
INSERT INTO events VALUES(59,'evt_mye9dc1wd0adb6efe524fb2ced','payee.changed','req_mye9dbmkac897287e59a5bd080','req_mye9dbmkac897287e59a5bd080',NULL,'req_mye9dbmkac897287e59a5bd080','requester','{}',1905595200000);
INSERT INTO events VALUES(60,'evt_mye9dc23aca88cc2d491a7173a','worker.created','wrk_mye9dc233dcaf5beb9754867f8','wrk_mye9dc233dcaf5beb9754867f8',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(61,'evt_mye9dc23d1ed7ce73ab61b9527','key.created','key_mye9dc239f07fe8eff2bb5a480','wrk_mye9dc233dcaf5beb9754867f8',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(62,'evt_mye9dc25653e75faca4bf0911d','adjustment.recorded','trf_mye9dc253bd7c37940b20249cd','wrk_mye9dc233dcaf5beb9754867f8',NULL,'opr_configured','operator','{"amountCents":500}',1905595200000);
INSERT INTO events VALUES(63,'evt_mye9dc28693532aa89e073c182','payee.changed','wrk_mye9dc233dcaf5beb9754867f8','wrk_mye9dc233dcaf5beb9754867f8',NULL,'wrk_mye9dc233dcaf5beb9754867f8','worker','{}',1905595200000);
INSERT INTO events VALUES(64,'evt_mye9dc2o650b6b0f5d2de6c5c2','payout.batched','pay_mye9dc2oaed2d7bfd30f07ccca','wrk_mye9dc233dcaf5beb9754867f8',NULL,'opr_configured','operator','{"amountCents":500,"batchId":"bat_mye9dc2n553ce45f0669480e3c"}',1905595200000);
INSERT INTO events VALUES(65,'evt_mye9dc2ob63d3489f31582f11f','payout_batch.created','bat_mye9dc2n553ce45f0669480e3c',NULL,NULL,'opr_configured','operator','{"payoutCount":1,"totalCents":500,"paidCents":0}',1905595200000);
INSERT INTO events VALUES(66,'evt_mye9dc2ua938ae3915aee6be46','payout_batch.downloaded','bat_mye9dc2n553ce45f0669480e3c',NULL,NULL,'opr_configured','operator','{"payoutCount":1,"totalCents":500,"paidCents":0}',1905595200000);
INSERT INTO events VALUES(67,'evt_mye9dc4f38bb06cf1a6a5b0cf4','campaign.created','cmp_mye9dc4e91807a4ebbbcaaf538','req_mye9dbmkac897287e59a5bd080',NULL,'opr_configured','operator','{"budgetCents":1000}',1905595200000);
INSERT INTO events VALUES(68,'evt_mye9dc4l7bb0ef539ce4bc81d2','operator.created','opr_mye9dc4l74c5651750ba06003e','opr_mye9dc4l74c5651750ba06003e',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(69,'evt_mye9dc4l914f5af2c5ae3f3979','key.created','key_mye9dc4lc7874e92631f3544e8','opr_mye9dc4l74c5651750ba06003e',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(70,'evt_mye9dc4s5707fb7e57d36a351f','key.created','key_mye9dc4sd3676a5e2f58de48ab','wrk_mye9dbnmce28e216ef5cca1d5d',NULL,'wrk_mye9dbnmce28e216ef5cca1d5d','worker','{}',1905595200000);
INSERT INTO events VALUES(71,'evt_mye9dc4w76c1c68e6b8defdc16','payout.requested','pay_mye9dc4w439df6b0a0566b0e97','wrk_mye9dbnmce28e216ef5cca1d5d',NULL,'wrk_mye9dbnmce28e216ef5cca1d5d','worker','{"amountCents":100}',1905595200000);
INSERT INTO events VALUES(72,'evt_mye9dc54aa7550e0a8f149ffa6','device.created','dev_mye9dc54e23ad43ef49fc295e6','wrk_mye9dbnmce28e216ef5cca1d5d',NULL,'wrk_mye9dbnmce28e216ef5cca1d5d','worker','{}',1905595200000);
INSERT INTO events VALUES(73,'evt_mye9dc5v3bf583cc00b02708a2','dispute.opened','dsp_mye9dc5v401fdaf272d5aae604','wrk_mye9dbnmce28e216ef5cca1d5d','rnd_mye9dbm08e2c64ae60dd8711fc','req_mye9dbmkac897287e59a5bd080','requester','{"planId":"pln_mye9dbwrb6092cc51163be15bc","taskId":"tsk_mye9dbnccef5c895648d7aee01"}',1905595200000);
INSERT INTO events VALUES(74,'evt_mye9dc5v1f9c0cbbd035b87eaf','dispute.opened','dsp_mye9dc5v401fdaf272d5aae604','req_mye9dbmkac897287e59a5bd080','rnd_mye9dbm08e2c64ae60dd8711fc','req_mye9dbmkac897287e59a5bd080','requester','{"planId":"pln_mye9dbwrb6092cc51163be15bc","taskId":"tsk_mye9dbnccef5c895648d7aee01"}',1905595200000);
INSERT INTO events VALUES(75,'evt_mye9dc666a9557b9a1368c995d','schedule.created','sch_mye9dc6627bb234c5da7c7a0fe',NULL,NULL,'opr_configured','operator','{"nextOpensAt":"2030-05-22T05:00:00.000Z"}',1905595200000);
INSERT INTO events VALUES(76,'evt_mye9dc6i5dea7baf969622ac86','webhook.created','whk_mye9dc6h304d4bbb6962ce1799','wrk_mye9dbnmce28e216ef5cca1d5d',NULL,'wrk_mye9dbnmce28e216ef5cca1d5d','worker','{}',1905595200000);
INSERT INTO events VALUES(77,'evt_mye9dc6l34a2149969480c020e','campaign.started','cmp_mye9dc4e91807a4ebbbcaaf538','req_mye9dbmkac897287e59a5bd080',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(78,'evt_mye9dc6wab8e0f1972e4749b97','member.enrolled','wrk_mye9dbnmce28e216ef5cca1d5d','wrk_mye9dbnmce28e216ef5cca1d5d',NULL,'opr_configured','operator','{"campaignId":"cmp_mye9dc4e91807a4ebbbcaaf538","termsVersion":null}',1905595200000);
INSERT INTO events VALUES(79,'evt_mye9dcn5bcb502f0a94f894815','publication.created','pub_mye9dcm71fb376339fdb79baba','req_mye9dbmkac897287e59a5bd080',NULL,'req_mye9dbmkac897287e59a5bd080','requester','{}',1905595200000);
INSERT INTO events VALUES(80,'evt_mye9dcnna112cb343d5df3d78d','station.created','stn_mye9dcnne70dd1051d1c271b32','req_mye9dbmkac897287e59a5bd080',NULL,'req_mye9dbmkac897287e59a5bd080','requester','{}',1905595200000);
INSERT INTO events VALUES(81,'evt_mye9dco3f8ddd0bbbdc4796364','plan.flagged','pln_mye9dbwrb6092cc51163be15bc','wrk_mye9dbnmce28e216ef5cca1d5d','rnd_mye9dbm08e2c64ae60dd8711fc','system','system','{"taskId":"tsk_mye9dbnccef5c895648d7aee01","flagId":"flg_mye9dco3898cf82d343f1c58ac","kind":"constant","leftOut":false}',1905595200000);
INSERT INTO events VALUES(82,'evt_mye9dco381e7dc24581b0cbe22','plan.flagged','pln_mye9dbwrb6092cc51163be15bc','req_mye9dbmkac897287e59a5bd080','rnd_mye9dbm08e2c64ae60dd8711fc','system','system','{"taskId":"tsk_mye9dbnccef5c895648d7aee01","flagId":"flg_mye9dco3898cf82d343f1c58ac","kind":"constant","leftOut":false}',1905595200000);
INSERT INTO events VALUES(83,'evt_mye9dco902acbb033a4dd952dd','plan.excluded','pln_mye9dbwrb6092cc51163be15bc','wrk_mye9dbnmce28e216ef5cca1d5d','rnd_mye9dbm08e2c64ae60dd8711fc','req_mye9dbmkac897287e59a5bd080','requester','{"taskId":"tsk_mye9dbnccef5c895648d7aee01","exclusionId":"exc_mye9dco85376b3fa167631d5be"}',1905595200000);
INSERT INTO events VALUES(84,'evt_mye9dco918177e19296df1e6f0','plan.excluded','pln_mye9dbwrb6092cc51163be15bc','req_mye9dbmkac897287e59a5bd080','rnd_mye9dbm08e2c64ae60dd8711fc','req_mye9dbmkac897287e59a5bd080','requester','{"taskId":"tsk_mye9dbnccef5c895648d7aee01","exclusionId":"exc_mye9dco85376b3fa167631d5be"}',1905595200000);
INSERT INTO accounts VALUES('pay_mye9dc2oaed2d7bfd30f07ccca','payout','wrk_mye9dc233dcaf5beb9754867f8',500);
INSERT INTO accounts VALUES('pay_mye9dc4w439df6b0a0566b0e97','payout','wrk_mye9dbnmce28e216ef5cca1d5d',100);
INSERT INTO accounts VALUES('req_mye9dbmkac897287e59a5bd080','requester','req_mye9dbmkac897287e59a5bd080',87000);
INSERT INTO accounts VALUES('req_mye9dbyd5e4d6eb2ba22812331','requester','req_mye9dbyd5e4d6eb2ba22812331',100000);
INSERT INTO accounts VALUES('req_mye9dbzp926881c9dc9ae6a8f2','requester','req_mye9dbzp926881c9dc9ae6a8f2',94000);
INSERT INTO accounts VALUES('rnd_mye9dbyb407c080f273f437192','pool',NULL,0);
INSERT INTO accounts VALUES('tsk_mye9dbnccef5c895648d7aee01','hold','req_mye9dbmkac897287e59a5bd080',6000);
INSERT INTO accounts VALUES('tsk_mye9dbyhdecef4a77c082541c9','hold','req_mye9dbyd5e4d6eb2ba22812331',0);
INSERT INTO accounts VALUES('tsk_mye9dbzw9e21953e9997232038','hold','req_mye9dbzp926881c9dc9ae6a8f2',6000);
INSERT INTO accounts VALUES('tsk_mye9dc0w764a608256e4a93ffd','hold','req_mye9dbmkac897287e59a5bd080',6000);
INSERT INTO accounts VALUES('world','world',NULL,-300500);
INSERT INTO accounts VALUES('wrk_mye9dbnmce28e216ef5cca1d5d','worker','wrk_mye9dbnmce28e216ef5cca1d5d',900);
INSERT INTO accounts VALUES('wrk_mye9dbny0de675db4cddb8d4ab','worker','wrk_mye9dbny0de675db4cddb8d4ab',0);
INSERT INTO accounts VALUES('wrk_mye9dbo50562090b5614bff5ba','worker','wrk_mye9dbo50562090b5614bff5ba',0);
INSERT INTO accounts VALUES('wrk_mye9dbyj4c4a906e69e2d84de1','worker','wrk_mye9dbyj4c4a906e69e2d84de1',0);
INSERT INTO accounts VALUES('wrk_mye9dbym7a7a43be039a99e5fe','worker','wrk_mye9dbym7a7a43be039a99e5fe',0);
INSERT INTO accounts VALUES('wrk_mye9dc0216a0cfa048649395ac','worker','wrk_mye9dc0216a0cfa048649395ac',0);
INSERT INTO accounts VALUES('wrk_mye9dc0n76b3b21e6663cf6ae2','worker','wrk_mye9dc0n76b3b21e6663cf6ae2',0);
INSERT INTO accounts VALUES('wrk_mye9dc233dcaf5beb9754867f8','worker','wrk_mye9dc233dcaf5beb9754867f8',0);
INSERT INTO transfers VALUES(1,'trf_mye9dbmq65b7109bb85e20ba1e','deposit','deposit first-req_mye9dbmkac897287e59a5bd080','world','world',NULL,'requester','req_mye9dbmkac897287e59a5bd080','req_mye9dbmkac897287e59a5bd080',100000,NULL,NULL,NULL,'first-req_mye9dbmkac897287e59a5bd080',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(2,'trf_mye9dbnd045fc4e498b417e405','hold','hold tsk_mye9dbnccef5c895648d7aee01 posted','requester','req_mye9dbmkac897287e59a5bd080','req_mye9dbmkac897287e59a5bd080','hold','tsk_mye9dbnccef5c895648d7aee01','req_mye9dbmkac897287e59a5bd080',6000,'rnd_mye9dbm08e2c64ae60dd8711fc','tsk_mye9dbnccef5c895648d7aee01',NULL,NULL,1905595200000,'req_mye9dbmkac897287e59a5bd080','requester',NULL);
INSERT INTO transfers VALUES(3,'trf_mye9dbyf8f6366552740f0f6aa','deposit','deposit first-req_mye9dbyd5e4d6eb2ba22812331','world','world',NULL,'requester','req_mye9dbyd5e4d6eb2ba22812331','req_mye9dbyd5e4d6eb2ba22812331',100000,NULL,NULL,NULL,'first-req_mye9dbyd5e4d6eb2ba22812331',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(4,'trf_mye9dbyh0d42a89f9454c53da8','hold','hold tsk_mye9dbyhdecef4a77c082541c9 posted','requester','req_mye9dbyd5e4d6eb2ba22812331','req_mye9dbyd5e4d6eb2ba22812331','hold','tsk_mye9dbyhdecef4a77c082541c9','req_mye9dbyd5e4d6eb2ba22812331',6000,'rnd_mye9dbyb407c080f273f437192','tsk_mye9dbyhdecef4a77c082541c9',NULL,NULL,1905595200000,'req_mye9dbyd5e4d6eb2ba22812331','requester',NULL);
INSERT INTO transfers VALUES(5,'trf_mye9dbzg570a6930881de1865a','release','release tsk_mye9dbyhdecef4a77c082541c9 closed','hold','tsk_mye9dbyhdecef4a77c082541c9','req_mye9dbyd5e4d6eb2ba22812331','requester','req_mye9dbyd5e4d6eb2ba22812331','req_mye9dbyd5e4d6eb2ba22812331',6000,'rnd_mye9dbyb407c080f273f437192','tsk_mye9dbyhdecef4a77c082541c9',NULL,NULL,1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(6,'trf_mye9dbzr8d0069561f13e85b56','deposit','deposit first-req_mye9dbzp926881c9dc9ae6a8f2','world','world',NULL,'requester','req_mye9dbzp926881c9dc9ae6a8f2','req_mye9dbzp926881c9dc9ae6a8f2',100000,NULL,NULL,NULL,'first-req_mye9dbzp926881c9dc9ae6a8f2',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(7,'trf_mye9dbzwf4a56794e37590f5f0','hold','hold tsk_mye9dbzw9e21953e9997232038 posted','requester','req_mye9dbzp926881c9dc9ae6a8f2','req_mye9dbzp926881c9dc9ae6a8f2','hold','tsk_mye9dbzw9e21953e9997232038','req_mye9dbzp926881c9dc9ae6a8f2',6000,'rnd_mye9dbzj0fd43144235d4efb3e','tsk_mye9dbzw9e21953e9997232038',NULL,NULL,1905595200000,'req_mye9dbzp926881c9dc9ae6a8f2','requester',NULL);
INSERT INTO transfers VALUES(8,'trf_mye9dc0w65cdd576b33e156a16','hold','hold tsk_mye9dc0w764a608256e4a93ffd posted','requester','req_mye9dbmkac897287e59a5bd080','req_mye9dbmkac897287e59a5bd080','hold','tsk_mye9dc0w764a608256e4a93ffd','req_mye9dbmkac897287e59a5bd080',6000,'rnd_mye9dbzj0fd43144235d4efb3e','tsk_mye9dc0w764a608256e4a93ffd',NULL,NULL,1905595200000,'req_mye9dbmkac897287e59a5bd080','requester',NULL);
INSERT INTO transfers VALUES(9,'trf_mye9dc18b36d5e0abe1f723b7c','adjustment','adjustment 33baa299-4fab-4c3b-a5c5-47cd0f8ccfb9','requester','req_mye9dbmkac897287e59a5bd080','req_mye9dbmkac897287e59a5bd080','worker','wrk_mye9dbnmce28e216ef5cca1d5d','wrk_mye9dbnmce28e216ef5cca1d5d',1000,NULL,NULL,NULL,'33baa299-4fab-4c3b-a5c5-47cd0f8ccfb9',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(10,'trf_mye9dc253bd7c37940b20249cd','adjustment','adjustment f8497fd3-e9ef-4b07-ab45-758831ad408f','world','world',NULL,'worker','wrk_mye9dc233dcaf5beb9754867f8','wrk_mye9dc233dcaf5beb9754867f8',500,NULL,NULL,NULL,'f8497fd3-e9ef-4b07-ab45-758831ad408f',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(11,'trf_mye9dc2o514576c8f5ec342d92','payout','payout pay_mye9dc2oaed2d7bfd30f07ccca','worker','wrk_mye9dc233dcaf5beb9754867f8','wrk_mye9dc233dcaf5beb9754867f8','payout','pay_mye9dc2oaed2d7bfd30f07ccca','wrk_mye9dc233dcaf5beb9754867f8',500,NULL,NULL,NULL,NULL,1905595200000,'opr_configured','operator','bat_mye9dc2n553ce45f0669480e3c');
INSERT INTO transfers VALUES(12,'trf_mye9dc4w3077187211a1f17152','payout','payout pay_mye9dc4w439df6b0a0566b0e97','worker','wrk_mye9dbnmce28e216ef5cca1d5d','wrk_mye9dbnmce28e216ef5cca1d5d','payout','pay_mye9dc4w439df6b0a0566b0e97','wrk_mye9dbnmce28e216ef5cca1d5d',100,NULL,NULL,NULL,NULL,1905595200000,'wrk_mye9dbnmce28e216ef5cca1d5d','worker',NULL);
INSERT INTO participants VALUES(1,'req_mye9dbmkac897287e59a5bd080','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(2,'wrk_mye9dbnmce28e216ef5cca1d5d','worker','A name that no other party may see',NULL,0,1905595200000,NULL,NULL,'wrk_mye9dbnmce28e216ef5cca1d5d@private.example.org','wrk_mye9dbnmce28e216ef5cca1d5d@private.example.org',1,NULL,0,NULL);
INSERT INTO participants VALUES(3,'wrk_mye9dbny0de675db4cddb8d4ab','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(4,'wrk_mye9dbo50562090b5614bff5ba','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(5,'req_mye9dbyd5e4d6eb2ba22812331','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(6,'wrk_mye9dbyj4c4a906e69e2d84de1','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(7,'wrk_mye9dbym7a7a43be039a99e5fe','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(8,'req_mye9dbzp926881c9dc9ae6a8f2','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(9,'wrk_mye9dc0216a0cfa048649395ac','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(10,'wrk_mye9dc0n76b3b21e6663cf6ae2','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(11,'wrk_mye9dc233dcaf5beb9754867f8','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(12,'opr_mye9dc4l74c5651750ba06003e','operator','Clerk',NULL,0,1905595200000,NULL,'viewer',NULL,NULL,1,NULL,0,NULL);
INSERT INTO keys VALUES(1,'key_mye9dbml8dbb1016fa90b18a83','req_mye9dbmkac897287e59a5bd080','FAk68-tg_jG14c5XX79Lz_K6GPGBKRoB98kt4fUDp-M','61e9',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(2,'key_mye9dbnm4c52e8c29aa6f36a47','wrk_mye9dbnmce28e216ef5cca1d5d','0nFVC0vntdXglRVJmnX8vDoqbSXt42oEdKIpg8-xKII','816e',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(3,'key_mye9dbnya734bbad136403d12c','wrk_mye9dbny0de675db4cddb8d4ab','moBxA2ngdd7lmhv9qXBv6lbQQxmj1CQN3klwfDjcEmg','3c23',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(4,'key_mye9dbo52c260696e88897ce2a','wrk_mye9dbo50562090b5614bff5ba','U64w0Insy7rd5IlRJLsq3cAgqHBVe-4fPQIed6atAXw','8387',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(5,'key_mye9dbyd022c35b02c33d902ca','req_mye9dbyd5e4d6eb2ba22812331','UZ-C6XebxDIuJxnbO86EDSoUYnjmkjq6C6-yITuFK4o','01da',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(6,'key_mye9dbyj2cfa706bf846801ef7','wrk_mye9dbyj4c4a906e69e2d84de1','Os1tweYvggQqHegOkQsYnlUk2OMp6jTpyljt7eczBHM','1aba',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(7,'key_mye9dbyn2be9cb703a737aaa95','wrk_mye9dbym7a7a43be039a99e5fe','ovGOvYwH4z8EwinTR3L0W1vLq8G5twcqvOluYT6APuY','bb25',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(8,'key_mye9dbzp5c4d095968a99f9554','req_mye9dbzp926881c9dc9ae6a8f2','-az_i5cgIN4e55CvFq80sulodalKs3dqWLbDGBArteI','4d71',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(9,'key_mye9dc0299b5de0dbc457d5f64','wrk_mye9dc0216a0cfa048649395ac','uLAAb1m4SLoG60TeTb9VQ1oqoV2bxkRT3cL_Pc-H5q4','f32b',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(10,'key_mye9dc0o2c83f1534670437ec5','wrk_mye9dc0n76b3b21e6663cf6ae2','AZOyLKUqC3gh3uv4ywNgS9T_JtXT15u703IrmBOtpwk','f79d',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(11,'key_mye9dc239f07fe8eff2bb5a480','wrk_mye9dc233dcaf5beb9754867f8','Doub9gOpmeCcpB-ADQFGe0jxevrECu9mFo62gfDGV_A','16c4',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(12,'key_mye9dc4lc7874e92631f3544e8','opr_mye9dc4l74c5651750ba06003e','edkaEXvOcFB2uGjVfeN-AgznEvSbTiz17mvS_Ppy21I','9a6f',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(13,'key_mye9dc4sd3676a5e2f58de48ab','wrk_mye9dbnmce28e216ef5cca1d5d','hiTsvZ-vSA7lVevV_NMpmGN_Ds1PfS5t7OxHMv5yS7g','f77d',1905595200000,NULL,NULL,NULL);
INSERT INTO rounds VALUES(1,'rnd_mye9dbm08e2c64ae60dd8711fc','Morning','sensing',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1,3,'{"solverVersion":1,"delta":1,"pool":0,"welfare":2000.0000000000002,"referenceWelfare":2000.0000000000002,"xiAchieved":0,"certificate":{"kind":"equilibrium","equilibrium":true,"maxRegret":0,"workersWithRegret":0,"converged":true},"search":[],"staffedTaskCount":1,"planCount":3,"plannedSeconds":28800,"plannedFeeCents":6000,"plannedBonusCents":0}',NULL,1905595200000,1905595200000,NULL,NULL,259200,NULL,NULL,NULL,NULL,NULL);
INSERT INTO rounds VALUES(2,'rnd_mye9dbyb407c080f273f437192','Morning','settled',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1,2,'{"solverVersion":1,"delta":1,"pool":0,"welfare":3000,"referenceWelfare":3000,"xiAchieved":0,"certificate":{"kind":"equilibrium","equilibrium":true,"maxRegret":0,"workersWithRegret":0,"converged":true},"search":[],"staffedTaskCount":1,"planCount":2,"plannedSeconds":21600,"plannedFeeCents":6000,"plannedBonusCents":0}',NULL,1905595200000,1905595200000,1905595200000,NULL,259200,NULL,NULL,NULL,NULL,NULL);
INSERT INTO rounds VALUES(3,'rnd_mye9dbzj0fd43144235d4efb3e','Morning','open',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',2,3,NULL,NULL,1905595200000,NULL,NULL,NULL,259200,NULL,NULL,NULL,NULL,NULL);
INSERT INTO documents VALUES('rnd_mye9dbm08e2c64ae60dd8711fc','market',X'1F8B08000000000004039590414EC3301045EF326BAB1A274E9BF802B08625AAD0C41E532BB11DC5068AAADC1DB92A02162C98EDD77B9AFF2F50284F19F4D305BC050D254FCFE183073B4663D875A61FBABDEAED8198518200C70C7A8F880232C79C56D01093CF0C02029D1FA83068D9206E4701EF699D78FDA14F6EFDD21733B8B153B25728152B5663D59B940BE8AEEA039DEFD36BA5FB4DDCDEFBE653D3197590233ADB9325D34889FFE20747FBA641ABC87587C1386CDBBFF9636D5B8A8F2F19F405029B13459F036870E40308C8697EE33A462E34CE750D9A9713816E049C3D6829C0F25CE8B1F0021A7728052C543C475307AB7D7DBC231FAF614D33B3BD72C1C7DB10B8C3BEFD7DDBF609A446E470C4010000');
INSERT INTO documents VALUES('rnd_mye9dbm08e2c64ae60dd8711fc','outcome',X'1F8B0800000000000403DD92CB8EDB300C45FF856B21901D3FB5EBAA9DED0CDA590C828296A998882DA7929C4910E4DF0BE51D7430E8B6E54AA21EF71E927BF01402DBA507B58781748796FD000A0CF20002FCD86FC881021FB0E9090460BFEE10542A60CBA012012DF5015F02AD41C9994C04AC3130594DA012296060FB15D91E0FE3E9C0F6DB38397F4C54F3C710E0895A50C9E122FD839CE7D1DE948EABF538F6A0A48077EA0D3A02954A2967F22E52018E0CB9E8E4F5B35B5BFEA23BA64DD4950234B9C08635068A3559B16D4101FD9AB8E7C6F114AB72BF53C14D2460C0ED332D1D8593ADD1ADC8F9570EDD5D568F76436E1985E2A3C848E87407EA6D2120A05F79506F7BE0A818FCEAE7B0A3BA6DACD664725DD57991556D89443289AD0968CCE52F01933D279E097D2C989DFA5E803B7294B914D09DCA5E093044A00A29A58066B453EC85802970CF61775C5F2BF7FD9A3C2C04BC9FB06E2647E32E2683AE4D93674995C924A38CB2269A8C504F7F85737697CE8A872805D03638BCCC4C1CAFDD40367CDCF20F708AA278F8B3BC1B8C2BDE1F970EE2DC871BE298E63A2B93469AB6C216759A24F27F43AC0D16692ADB0C4D5ED6DAC8F9FC9F465C1C7E03B5013522E3040000');
INSERT INTO documents VALUES('rnd_mye9dbyb407c080f273f437192','market',X'1F8B0800000000000403758F416AC3301444EF326B1124C7911D5DA05DB7CB12CA8FF4DD885852B0D4D6C1F8EE45218574D1D90E6F98B7A0503E6798B705DEC1A0E4F37BB8F2DE1DAF27C7968796BACECABED9B5CAEE213030C36829A540E698D30483987C6608049A5FA8308C6AA45C0F02DF693AF3F4309F86E9777EDCF7CA696D59E976D00D4BAD2060532E30BB3A1F687E4E9F95EE5771BFF7C0A74EED6CB73DB2D3AD72AAEDBAE67FFE50DF96E2E347865910D89E28FA1C6030900F10C869FCE22A930B1DC76A43E3E544308DC0EC619480E3B1D06BE10B8CDC482570A1E239DA2A5CFFFAF8443EDECADA666677E3828F7711B991FDF66FD6F507CC3E174484010000');
INSERT INTO documents VALUES('rnd_mye9dbyb407c080f273f437192','outcome',X'1F8B0800000000000403CD524D8FDA3010FD2FEF6C553684047CEBA9ED75AB760F2B5439CE848C701C6A3B2C08F1DF2B878F05A9871EEBD3F88D3CEFC37342A494D86F22F4093DD9CE788E3D345AC33D04E2E0F614A01193A91D41C0B85D67A06702078656020DB964BE27DA41CB4F5209EC4C62F296A09514E8D97F31ECA766EEF6ECBF0E638813B09C3F1F8148D440ABF38DFA2785C883FF609AAADD30386829F04EAE3581A0E7524A81402D85CCFDFA8C1FF8B3ED98F679B614B01412B76C4DA2EC7BCBBE8106FD1ED9711D78CCCE1F6F3A8591047A7378A14DA074A11EC296427CE5D43DA076F07B0A9B4C941F651F6482EDA0DFD602C9C46D847E3B8133638ADB5FFD91564D7DEC1AB2D416A6AAAC5CCE1685B2AB1C7F326D7B9B2530FA2BF04226E650FCE89C40987CA82981EE926D29D012419713580F7ECC810B8C891DA7E354DFC3FA7107CF6B81F78BAF0F95431B6E2ADD6AA99AB2B4A4CAA22D67244B858BAB6FFFE4E7AA6E2E408714CC6D11F2CE1C7BF2E9F68F7F11AC164F1F7CD79CF1B3B806FA2075A8D4C256F39A9AB2508D2AAA6AF65F485D9FFF00A9AD7DB875030000');
INSERT INTO tasks VALUES(1,'tsk_mye9dbnccef5c895648d7aee01','rnd_mye9dbm08e2c64ae60dd8711fc','req_mye9dbmkac897287e59a5bd080','staffed','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,750,28800,6000,0,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(2,'tsk_mye9dbyhdecef4a77c082541c9','rnd_mye9dbyb407c080f273f437192','req_mye9dbyd5e4d6eb2ba22812331','settled','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,1000,21600,6000,0,0,0,0,0,0,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(3,'tsk_mye9dbzw9e21953e9997232038','rnd_mye9dbzj0fd43144235d4efb3e','req_mye9dbzp926881c9dc9ae6a8f2','open','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(4,'tsk_mye9dc0w764a608256e4a93ffd','rnd_mye9dbzj0fd43144235d4efb3e','req_mye9dbmkac897287e59a5bd080','open','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO offers VALUES(1,'ofr_mye9dbntc9fb54184014e4e4b1','rnd_mye9dbm08e2c64ae60dd8711fc','wrk_mye9dbnmce28e216ef5cca1d5d','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(2,'ofr_mye9dbo25c471b0fd8adac2110','rnd_mye9dbm08e2c64ae60dd8711fc','wrk_mye9dbny0de675db4cddb8d4ab','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(3,'ofr_mye9dbo9fa6220d4af579cf033','rnd_mye9dbm08e2c64ae60dd8711fc','wrk_mye9dbo50562090b5614bff5ba','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(4,'ofr_mye9dbyl981d66ce164f62e061','rnd_mye9dbyb407c080f273f437192','wrk_mye9dbyj4c4a906e69e2d84de1','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(5,'ofr_mye9dbyo715c73bed641d14772','rnd_mye9dbyb407c080f273f437192','wrk_mye9dbym7a7a43be039a99e5fe','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(6,'ofr_mye9dc0g5ae9a07112bbf97c8f','rnd_mye9dbzj0fd43144235d4efb3e','wrk_mye9dc0216a0cfa048649395ac','open',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(7,'ofr_mye9dc0s62e413564b980ee69a','rnd_mye9dbzj0fd43144235d4efb3e','wrk_mye9dc0n76b3b21e6663cf6ae2','open',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(8,'ofr_mye9dc148bfee64b299e41f83b','rnd_mye9dbzj0fd43144235d4efb3e','wrk_mye9dbnmce28e216ef5cca1d5d','open',500,NULL,'["noise"]',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO plans VALUES(1,'pln_mye9dbwrb6092cc51163be15bc','rnd_mye9dbm08e2c64ae60dd8711fc','tsk_mye9dbnccef5c895648d7aee01','ofr_mye9dbntc9fb54184014e4e4b1','wrk_mye9dbnmce28e216ef5cca1d5d','req_mye9dbmkac897287e59a5bd080','active',9600,2000,0,600,10,1905566940000,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,1798884474559,1798884474559,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(2,'pln_mye9dbwrf8ce0f9bb12c2ddfdc','rnd_mye9dbm08e2c64ae60dd8711fc','tsk_mye9dbnccef5c895648d7aee01','ofr_mye9dbo25c471b0fd8adac2110','wrk_mye9dbny0de675db4cddb8d4ab','req_mye9dbmkac897287e59a5bd080','active',9600,2000,0,0,0,NULL,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(3,'pln_mye9dbwr59a3170be6850bf63c','rnd_mye9dbm08e2c64ae60dd8711fc','tsk_mye9dbnccef5c895648d7aee01','ofr_mye9dbo9fa6220d4af579cf033','wrk_mye9dbo50562090b5614bff5ba','req_mye9dbmkac897287e59a5bd080','active',9600,2000,0,0,0,NULL,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(4,'pln_mye9dbz15061a7ad1c33555614','rnd_mye9dbyb407c080f273f437192','tsk_mye9dbyhdecef4a77c082541c9','ofr_mye9dbyl981d66ce164f62e061','wrk_mye9dbyj4c4a906e69e2d84de1','req_mye9dbyd5e4d6eb2ba22812331','settled',10800,3000,0,0,0,NULL,NULL,0,0,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(5,'pln_mye9dbz1964e3f042894bca2ec','rnd_mye9dbyb407c080f273f437192','tsk_mye9dbyhdecef4a77c082541c9','ofr_mye9dbyo715c73bed641d14772','wrk_mye9dbym7a7a43be039a99e5fe','req_mye9dbyd5e4d6eb2ba22812331','settled',10800,3000,0,0,0,NULL,NULL,0,0,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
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
INSERT INTO schedules VALUES(1,'sch_mye9dc6627bb234c5da7c7a0fe','Daily','active','0 6 * * *','Europe/London',3600,0,3600,86400,259200,NULL,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1905656400000,1905595200000,0,NULL,NULL,NULL);
INSERT INTO disputes VALUES(1,'dsp_mye9dc5v401fdaf272d5aae604','rnd_mye9dbm08e2c64ae60dd8711fc','tsk_mye9dbnccef5c895648d7aee01','pln_mye9dbwrb6092cc51163be15bc','wrk_mye9dbnmce28e216ef5cca1d5d','req_mye9dbmkac897287e59a5bd080','requester','open','Too quiet',NULL,NULL,1905595200000,NULL,NULL,NULL,NULL);
INSERT INTO payouts VALUES(1,'pay_mye9dc2oaed2d7bfd30f07ccca','wrk_mye9dc233dcaf5beb9754867f8',500,'batched',NULL,NULL,1905595200000,NULL,'bat_mye9dc2n553ce45f0669480e3c','{"name":"Volunteer","externalId":null,"method":"other","holder":"A name that no other party may see","account":"12345678","bic":null}',NULL);
INSERT INTO payouts VALUES(2,'pay_mye9dc4w439df6b0a0566b0e97','wrk_mye9dbnmce28e216ef5cca1d5d',100,'pending',NULL,NULL,1905595200000,NULL,NULL,NULL,NULL);
INSERT INTO adjustments VALUES('trf_mye9dc18b36d5e0abe1f723b7c',9,'req_mye9dbmkac897287e59a5bd080','wrk_mye9dbnmce28e216ef5cca1d5d',1000,'Travel');
INSERT INTO adjustments VALUES('trf_mye9dc253bd7c37940b20249cd',10,'world','wrk_mye9dc233dcaf5beb9754867f8',500,'Earned');
INSERT INTO webhooks VALUES(1,'whk_mye9dc6h304d4bbb6962ce1799','wrk_mye9dbnmce28e216ef5cca1d5d','worker','http://127.0.0.1:35637/hook','whsec_hxlDKpirEVGvN77KsnDjM7Ddp/IAyRaXVZGNAJCZIk4=','["webhook.created"]',NULL,75,NULL,0,0,NULL,0,1905595200000,1905595200000);
INSERT INTO deliveries VALUES(1,'msg_mye9dc7pcf3a82637c4fb56058','whk_mye9dc6h304d4bbb6962ce1799',76,'evt_mye9dc6i5dea7baf969622ac86','webhook.created','delivered',1,NULL,1905595200000,200,NULL,1905595200000);
INSERT INTO mails VALUES(1,'eml_mye9dc1s0ec8cc8079b8b110a6','wrk_mye9dbnmce28e216ef5cca1d5d','wrk_mye9dbnmce28e216ef5cca1d5d@private.example.org','payee_changed','alert','prompt',NULL,'{"subject":"Your payment details were entered","lines":["This change to where you are paid was made from your account.","If you did not do that or ask for it, check them now, and tell the operator at once."],"button":{"label":"Check your details","path":"/money"}}','pending',0,NULL,1905595200000,1906200000000,1905595200000,NULL,'wrk_mye9dbnmce28e216ef5cca1d5d',0,NULL);
INSERT INTO payees VALUES('req_mye9dbmkac897287e59a5bd080','paypal',NULL,'a@example.org',NULL,1905595200000,NULL);
INSERT INTO payees VALUES('wrk_mye9dbnmce28e216ef5cca1d5d','paypal',NULL,'wrk_mye9dbnmce28e216ef5cca1d5d@private.example.org',NULL,1905595200000,NULL);
INSERT INTO payees VALUES('wrk_mye9dc233dcaf5beb9754867f8','other','A name that no other party may see','12345678',NULL,1905595200000,NULL);
INSERT INTO batches VALUES(1,'bat_mye9dc2n553ce45f0669480e3c','other','pending','{"debtor":null,"executionDate":null,"note":"Crowdsensing","decimalMark":"."}',1,500,'{"skipped":{"suspended":0,"excluded":0,"no_payee":0,"other_method":1,"already_pending":0,"below_minimum":0,"no_debtor_address":0,"unfit_amount":0},"remainingCount":0,"warningCounts":{"payee_changed":0,"payee_shared":0,"payee_failed":0}}',0,0,NULL,1905595200000,1905595200000,NULL);
INSERT INTO devices VALUES(1,'dev_mye9dc54e23ad43ef49fc295e6','wrk_mye9dbnmce28e216ef5cca1d5d','pFnGlQKGT2Y9gVFl-JWL1LytD3UPO-noQKBBRL-vohM','A name that no other party may see',NULL,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO publications VALUES(1,'pub_mye9dcm71fb376339fdb79baba','req_mye9dbmkac897287e59a5bd080','req_mye9dbmkac897287e59a5bd080','Noise','CC0 1.0',NULL,'{"sensor":"noise","since":"2030-05-21T04:00:00Z","until":"2030-05-21T12:00:00Z","by":"all","period":"all","resolution":9,"values":"corrected","unit":"none","timezone":"UTC"}',3,1905595200000,1,0,NULL,78,NULL,NULL);
INSERT INTO editions VALUES('pub_mye9dcm71fb376339fdb79baba',1,'published',1905595200000);
INSERT INTO editionFiles VALUES('pub_mye9dcm71fb376339fdb79baba','json',1,X'7B226964223A227075625F6D79653964636D37316662333736333339666462373962616261222C227469746C65223A224E6F697365222C226C6963656E6365223A2243433020312E30222C22637265646974223A6E756C6C2C226465736372697074696F6E223A6E756C6C2C226F70656E734F6E223A6E756C6C2C227175657279223A7B2276616C756573223A22636F72726563746564222C2273656E736F72223A226E6F697365222C2273696E6365223A22323033302D30352D32315430343A30303A30305A222C22756E74696C223A22323033302D30352D32315431323A30303A30305A222C226279223A22616C6C222C22706572696F64223A22616C6C222C227265736F6C7574696F6E223A392C22756E6974223A226E6F6E65222C2274696D657A6F6E65223A22555443227D2C226D696E436F6E7472696275746F7273223A332C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A222C2265646974696F6E73223A5B7B226E756D626572223A312C22726561736F6E223A227075626C6973686564222C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A227D5D2C227769746868656C64436F756E74223A302C22756E6974223A6E756C6C2C2274696D657A6F6E65223A22555443222C22617665726167696E67223A22656E65726779222C226461795061727473223A22372C31392C3233222C226D6574686F64223A6E756C6C2C22706C6163654E616D6573223A7B7D2C226974656D73223A5B5D2C226E657874437572736F72223A6E756C6C7D');
INSERT INTO editionFiles VALUES('pub_mye9dcm71fb376339fdb79baba','csv',1,X'EFBBBF636F756E742C6D65616E2C6D696E2C6D61782C686F7572436F756E742C636F6E7472696275746F72436F756E742C6C6461792C6C6576656E696E672C6C6E696768742C6C64656E2C6D697373696E6750617274732C6D65616E4C6F772C6D65616E486967682C6C64656E4C6F772C6C64656E486967682C6C6566744F7574436F756E742C636F7272656374656453686172652C616E63686F7265640D0A');
INSERT INTO editionFiles VALUES('pub_mye9dcm71fb376339fdb79baba','geojson',1,X'7B2274797065223A2246656174757265436F6C6C656374696F6E222C226964223A227075625F6D79653964636D37316662333736333339666462373962616261222C227469746C65223A224E6F697365222C226C6963656E6365223A2243433020312E30222C22637265646974223A6E756C6C2C226465736372697074696F6E223A6E756C6C2C226F70656E734F6E223A6E756C6C2C227175657279223A7B2276616C756573223A22636F72726563746564222C2273656E736F72223A226E6F697365222C2273696E6365223A22323033302D30352D32315430343A30303A30305A222C22756E74696C223A22323033302D30352D32315431323A30303A30305A222C226279223A22616C6C222C22706572696F64223A22616C6C222C227265736F6C7574696F6E223A392C22756E6974223A226E6F6E65222C2274696D657A6F6E65223A22555443227D2C226D696E436F6E7472696275746F7273223A332C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A222C2265646974696F6E73223A5B7B226E756D626572223A312C22726561736F6E223A227075626C6973686564222C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A227D5D2C227769746868656C64436F756E74223A302C22756E6974223A6E756C6C2C2274696D657A6F6E65223A22555443222C22617665726167696E67223A22656E65726779222C226461795061727473223A22372C31392C3233222C226D6574686F64223A6E756C6C2C22706C6163654E616D6573223A7B7D2C226665617475726573223A5B5D7D');
INSERT INTO editionFiles VALUES('pub_mye9dcm71fb376339fdb79baba','memory',1,X'7B22726F756E64496473223A5B5D2C22646576696365506C616E53657173223A5B5D2C226974656D73223A5B5D7D');
INSERT INTO grants VALUES('dev_mye9dc54e23ad43ef49fc295e6','key_mye9dbnm4c52e8c29aa6f36a47');
INSERT INTO grants VALUES('whk_mye9dc6h304d4bbb6962ce1799','key_mye9dbnm4c52e8c29aa6f36a47');
INSERT INTO clockLooks VALUES(1,1905595200000);
INSERT INTO eventCursors VALUES('calibration.follow',84,0);
INSERT INTO eventCursors VALUES('member.record',84,0);
INSERT INTO eventCursors VALUES('webhook.dispatch',84,0);
INSERT INTO eventCursors VALUES('publication.follow',84,0);
INSERT INTO campaigns VALUES(1,'cmp_mye9dc4e91807a4ebbbcaaf538','req_mye9dbmkac897287e59a5bd080','running','Street noise',NULL,NULL,0,0,'people','noise',NULL,60,NULL,NULL,0,'2100-05-01','2100-05-03','Europe/London',NULL,'17:00',1000,500,500,86400,259200,NULL,3600,500,NULL,NULL,NULL,'{"mechanism":"auction","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}','2100-05-01',NULL,1905595200000,1905595200000,NULL,'en','{}');
INSERT INTO places VALUES(1,'plc_mye9dc4e9bbfc5aa93b09579e8','cmp_mye9dc4e91807a4ebbbcaaf538','Mill Lane',NULL,1,NULL,NULL,0,0,0);
INSERT INTO members VALUES(1,'mbr_mye9dc6wbc2e91d9c70c9581a6','cmp_mye9dc4e91807a4ebbbcaaf538','wrk_mye9dbnmce28e216ef5cca1d5d','active',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,'opr_configured',0,0,0,0,NULL,1905595200000,1905595200000,1905595200000,NULL,0,0);
INSERT INTO stations VALUES(1,'stn_mye9dcnne70dd1051d1c271b32','req_mye9dbmkac897287e59a5bd080','Meter','noise',NULL,57.1,-2.1,50.0,3600,0,1905595200000);
INSERT INTO flags VALUES(1,'flg_mye9dco3898cf82d343f1c58ac',1,'rnd_mye9dbm08e2c64ae60dd8711fc','tsk_mye9dbnccef5c895648d7aee01','req_mye9dbmkac897287e59a5bd080',NULL,'constant','10 readings in a row, of 10, have the value 55.','{"count":10,"from":"2030-05-21T04:00:00.000Z","to":"2030-05-21T04:09:00.000Z","value":55}',NULL,1905566400000,1905566940001,NULL,NULL,1905595200000);
INSERT INTO planChecks VALUES(1,10,0,10,0,1905595200000);
INSERT INTO exclusions VALUES(1,'exc_mye9dco85376b3fa167631d5be','req_mye9dbmkac897287e59a5bd080','wrk_mye9dbnmce28e216ef5cca1d5d','pln_mye9dbwrb6092cc51163be15bc',NULL,1905591600000,NULL,'Roadworks',1905595200000);
INSERT INTO instrumentTotals VALUES('ins_5df63a810a3421a95dd55ae6','req_mye9dbyd5e4d6eb2ba22812331','wrk_mye9dbyj4c4a906e69e2d84de1',NULL,'noise',NULL,'noise',4,5,10800,0,0,NULL);
INSERT INTO instrumentTotals VALUES('ins_290c953115f22f0401c5f95a','req_mye9dbyd5e4d6eb2ba22812331','wrk_mye9dbym7a7a43be039a99e5fe',NULL,'noise',NULL,'noise',5,5,10800,0,0,NULL);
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
