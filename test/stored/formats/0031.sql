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
  entries BLOB NOT NULL,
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
) STRICT;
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
INSERT INTO deployment VALUES(1,'USD','4313b50163f0d74fb970f1ab35b5dfcad288e61507f1783fb40a15b74f49f6fa',2);
INSERT INTO jobs VALUES('flags.check','all','system','system',1905595260000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('calibration.follow','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('upkeep.prune','all','system','system',1905598800000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('round.solve','rnd_mybpbw59147ef16453bc9a7a73','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.solve','rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.settle','rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.summarise','rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('calibration.fit','req_mybpbx16d6a66d2e10b28b88ac','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('schedule.open','sch_mybpbxinc7893faaa3a533577c','system','system',1905656400000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('campaign.plan','cmp_mybpbxeucb6d1a28cc44fa7675','system','system',4112179200000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('webhook.dispatch','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('webhook.send','whk_mybpbxjd508513e73cc3f82a67','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('member.record','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('publication.grow','pub_mybpbyu2d43da612a07e8439dc','req_mybpbw616203d3b657045bbfa3','requester',1905681600000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('flags.trends','req_mybpbw616203d3b657045bbfa3','system','system',1905598800000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('calibration.fit','req_mybpbw616203d3b657045bbfa3','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('publication.follow','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('publication.check','pub_mybpbyu2d43da612a07e8439dc','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO events VALUES(1,'evt_mybpbw5gf200552333f007caa4','round.opened','rnd_mybpbw59147ef16453bc9a7a73',NULL,'rnd_mybpbw59147ef16453bc9a7a73','opr_configured','operator','{"scheduleId":null,"campaignId":null}',1905595200000);
INSERT INTO events VALUES(2,'evt_mybpbw62a38486d74f2e2be767','requester.created','req_mybpbw616203d3b657045bbfa3','req_mybpbw616203d3b657045bbfa3',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(3,'evt_mybpbw62d4592bf07feae99aaa','key.created','key_mybpbw623054faeb9aed287ef5','req_mybpbw616203d3b657045bbfa3',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(4,'evt_mybpbw74ff48e696f419ea61e3','deposit.recorded','trf_mybpbw72f6affee452a5a82c1c','req_mybpbw616203d3b657045bbfa3',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_mybpbw616203d3b657045bbfa3"}',1905595200000);
INSERT INTO events VALUES(5,'evt_mybpbw8ff1036956bc59b433bb','task.posted','tsk_mybpbw8e68374a5f35b95e9026','req_mybpbw616203d3b657045bbfa3','rnd_mybpbw59147ef16453bc9a7a73','req_mybpbw616203d3b657045bbfa3','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(6,'evt_mybpbw8vce46f6ae86e24706fa','worker.created','wrk_mybpbw8v27a32062c14f8629cf','wrk_mybpbw8v27a32062c14f8629cf',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(7,'evt_mybpbw8v08d6ade35542b4b715','key.created','key_mybpbw8v66c2023e68e5494a35','wrk_mybpbw8v27a32062c14f8629cf',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(8,'evt_mybpbw9if72d556f654b37222c','offer.posted','ofr_mybpbw9ib5b0ce59fb243d1581','wrk_mybpbw8v27a32062c14f8629cf','rnd_mybpbw59147ef16453bc9a7a73','wrk_mybpbw8v27a32062c14f8629cf','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(9,'evt_mybpbw9s4f8530563a065c34f1','worker.created','wrk_mybpbw9s508be4ccabd2951fce','wrk_mybpbw9s508be4ccabd2951fce',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(10,'evt_mybpbw9sdbe7f165943a9dad6f','key.created','key_mybpbw9s3dcd016ae53e3c8f85','wrk_mybpbw9s508be4ccabd2951fce',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(11,'evt_mybpbw9yd2300b13db03260fa5','offer.posted','ofr_mybpbw9y55637ba30ab582bdef','wrk_mybpbw9s508be4ccabd2951fce','rnd_mybpbw59147ef16453bc9a7a73','wrk_mybpbw9s508be4ccabd2951fce','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(12,'evt_mybpbwam13c49d0ccdb2bed99f','worker.created','wrk_mybpbwam46cb56e4e718d6dae0','wrk_mybpbwam46cb56e4e718d6dae0',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(13,'evt_mybpbwam9dd0c9e0e08a483d49','key.created','key_mybpbwamed0080dcedcbb9d920','wrk_mybpbwam46cb56e4e718d6dae0',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(14,'evt_mybpbwas2e879aca6e1dab80de','offer.posted','ofr_mybpbwas81d60666c6dedfa982','wrk_mybpbwam46cb56e4e718d6dae0','rnd_mybpbw59147ef16453bc9a7a73','wrk_mybpbwam46cb56e4e718d6dae0','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(15,'evt_mybpbwaz701247e1bc157173a5','round.solving','rnd_mybpbw59147ef16453bc9a7a73',NULL,'rnd_mybpbw59147ef16453bc9a7a73','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(16,'evt_mybpbwy330a8079aab8d6a7af7','plan.created','pln_mybpbwy36387eb7ea8cb586d9c','wrk_mybpbw8v27a32062c14f8629cf','rnd_mybpbw59147ef16453bc9a7a73','opr_configured','operator','{"offerId":"ofr_mybpbw9ib5b0ce59fb243d1581","taskId":"tsk_mybpbw8e68374a5f35b95e9026","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(17,'evt_mybpbwy3d0f1ee996708bbe02a','plan.created','pln_mybpbwy3e5f23a20029992278c','wrk_mybpbw9s508be4ccabd2951fce','rnd_mybpbw59147ef16453bc9a7a73','opr_configured','operator','{"offerId":"ofr_mybpbw9y55637ba30ab582bdef","taskId":"tsk_mybpbw8e68374a5f35b95e9026","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(18,'evt_mybpbwy3205ead952bcb98321e','plan.created','pln_mybpbwy3222a0b338a038f282f','wrk_mybpbwam46cb56e4e718d6dae0','rnd_mybpbw59147ef16453bc9a7a73','opr_configured','operator','{"offerId":"ofr_mybpbwas81d60666c6dedfa982","taskId":"tsk_mybpbw8e68374a5f35b95e9026","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(19,'evt_mybpbwy402304969f6ed90788d','task.staffed','tsk_mybpbw8e68374a5f35b95e9026','req_mybpbw616203d3b657045bbfa3','rnd_mybpbw59147ef16453bc9a7a73','opr_configured','operator','{"unstaffedReason":null,"rateCentsPerHour":750,"plannedSeconds":28800,"plannedFeeCents":6000,"plannedBonusCents":0,"releasedCents":0}',1905595200000);
INSERT INTO events VALUES(20,'evt_mybpbwy9a82934875cdfde7620','round.solved','rnd_mybpbw59147ef16453bc9a7a73',NULL,'rnd_mybpbw59147ef16453bc9a7a73','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(21,'evt_mybpbwzrbe8e25f2ff3ef8c2e2','worker.changed','wrk_mybpbw8v27a32062c14f8629cf','wrk_mybpbw8v27a32062c14f8629cf',NULL,'opr_configured','operator','{"fields":["name","email"],"suspended":false}',1905595200000);
INSERT INTO events VALUES(22,'evt_mybpbx0z5626e8a367a1933679','round.opened','rnd_mybpbx0z38f5d50aec8b6c747f',NULL,'rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator','{"scheduleId":null,"campaignId":null}',1905595200000);
INSERT INTO events VALUES(23,'evt_mybpbx1626dc142690676e4b9b','requester.created','req_mybpbx16d6a66d2e10b28b88ac','req_mybpbx16d6a66d2e10b28b88ac',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(24,'evt_mybpbx16028cf04bf59c9f4b1e','key.created','key_mybpbx16253a34a99490142d90','req_mybpbx16d6a66d2e10b28b88ac',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(25,'evt_mybpbx1c413cf02fe784d443fe','deposit.recorded','trf_mybpbx1cc6d943f8d81679e79d','req_mybpbx16d6a66d2e10b28b88ac',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_mybpbx16d6a66d2e10b28b88ac"}',1905595200000);
INSERT INTO events VALUES(26,'evt_mybpbx1l5ee7d78d7ea61480db','task.posted','tsk_mybpbx1l1ccea015724eb1680f','req_mybpbx16d6a66d2e10b28b88ac','rnd_mybpbx0z38f5d50aec8b6c747f','req_mybpbx16d6a66d2e10b28b88ac','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(27,'evt_mybpbx1tee6c21a74190c54114','worker.created','wrk_mybpbx1tc208ee97c1b6c70cac','wrk_mybpbx1tc208ee97c1b6c70cac',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(28,'evt_mybpbx1t9e065f94567d2c6467','key.created','key_mybpbx1te3fee15bd140f0b1e9','wrk_mybpbx1tc208ee97c1b6c70cac',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(29,'evt_mybpbx2208cc99c14e2f2d5d8a','offer.posted','ofr_mybpbx223c5c5fb527407af35a','wrk_mybpbx1tc208ee97c1b6c70cac','rnd_mybpbx0z38f5d50aec8b6c747f','wrk_mybpbx1tc208ee97c1b6c70cac','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(30,'evt_mybpbx2ab945df1963b307b649','worker.created','wrk_mybpbx2ad8bdc22c6909a55342','wrk_mybpbx2ad8bdc22c6909a55342',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(31,'evt_mybpbx2a86f2bddabc5a789167','key.created','key_mybpbx2a41a4d0ce08b2a71956','wrk_mybpbx2ad8bdc22c6909a55342',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(32,'evt_mybpbx2i2b4aa1ca8a2c7169aa','offer.posted','ofr_mybpbx2i585d63893cb91dd1c4','wrk_mybpbx2ad8bdc22c6909a55342','rnd_mybpbx0z38f5d50aec8b6c747f','wrk_mybpbx2ad8bdc22c6909a55342','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(33,'evt_mybpbx2mfa3e2cd645b6aff89b','round.solving','rnd_mybpbx0z38f5d50aec8b6c747f',NULL,'rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(34,'evt_mybpbx3r78d10e3fac847f8c8b','plan.created','pln_mybpbx3r3e73dd63c32324ceb0','wrk_mybpbx1tc208ee97c1b6c70cac','rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator','{"offerId":"ofr_mybpbx223c5c5fb527407af35a","taskId":"tsk_mybpbx1l1ccea015724eb1680f","plannedSeconds":10800,"plannedPayCents":3000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(35,'evt_mybpbx3ra4186a7da47e5baf96','plan.created','pln_mybpbx3r28aba1ebbca5614795','wrk_mybpbx2ad8bdc22c6909a55342','rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator','{"offerId":"ofr_mybpbx2i585d63893cb91dd1c4","taskId":"tsk_mybpbx1l1ccea015724eb1680f","plannedSeconds":10800,"plannedPayCents":3000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(36,'evt_mybpbx3r548adbaa72889bc90d','task.staffed','tsk_mybpbx1l1ccea015724eb1680f','req_mybpbx16d6a66d2e10b28b88ac','rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator','{"unstaffedReason":null,"rateCentsPerHour":1000,"plannedSeconds":21600,"plannedFeeCents":6000,"plannedBonusCents":0,"releasedCents":0}',1905595200000);
INSERT INTO events VALUES(37,'evt_mybpbx3re497bc4eae18b9db34','round.solved','rnd_mybpbx0z38f5d50aec8b6c747f',NULL,'rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(38,'evt_mybpbx4fcfa188fd2f9bf93a5a','round.settling','rnd_mybpbx0z38f5d50aec8b6c747f',NULL,'rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator','{"forced":true}',1905595200000);
INSERT INTO events VALUES(39,'evt_mybpbx54fc625476e9b270a408','task.settled','tsk_mybpbx1l1ccea015724eb1680f','req_mybpbx16d6a66d2e10b28b88ac','rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator','{"chargedCents":0,"bonusPaidCents":0,"refundedCents":6000,"deliveredSeconds":0}',1905595200000);
INSERT INTO events VALUES(40,'evt_mybpbx5546655c86d3aa60cce6','plan.settled','pln_mybpbx3r3e73dd63c32324ceb0','wrk_mybpbx1tc208ee97c1b6c70cac','rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator','{"deliveredSeconds":0,"paidCents":0,"bonusPaidCents":0}',1905595200000);
INSERT INTO events VALUES(41,'evt_mybpbx5527ca0046c90043514f','plan.settled','pln_mybpbx3r28aba1ebbca5614795','wrk_mybpbx2ad8bdc22c6909a55342','rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator','{"deliveredSeconds":0,"paidCents":0,"bonusPaidCents":0}',1905595200000);
INSERT INTO events VALUES(42,'evt_mybpbx5544ded7805085cf5bf2','round.settled','rnd_mybpbx0z38f5d50aec8b6c747f',NULL,'rnd_mybpbx0z38f5d50aec8b6c747f','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(43,'evt_mybpbx5g073c7fab1ab2e5f97c','round.opened','rnd_mybpbx5gcc15935b0781f85799',NULL,'rnd_mybpbx5gcc15935b0781f85799','opr_configured','operator','{"scheduleId":null,"campaignId":null}',1905595200000);
INSERT INTO events VALUES(44,'evt_mybpbx5udd278f5de468389dad','requester.created','req_mybpbx5t310e242fc38fbe8f08','req_mybpbx5t310e242fc38fbe8f08',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(45,'evt_mybpbx5ue52ca724ce685935a3','key.created','key_mybpbx5u3a6e2a19f477e78cb2','req_mybpbx5t310e242fc38fbe8f08',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(46,'evt_mybpbx651d91e5606ce89af2e8','deposit.recorded','trf_mybpbx658eba3c4fd63d28371f','req_mybpbx5t310e242fc38fbe8f08',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_mybpbx5t310e242fc38fbe8f08"}',1905595200000);
INSERT INTO events VALUES(47,'evt_mybpbx6ja1d010c153aba14a38','task.posted','tsk_mybpbx6jd1973ac2fefcae4dec','req_mybpbx5t310e242fc38fbe8f08','rnd_mybpbx5gcc15935b0781f85799','req_mybpbx5t310e242fc38fbe8f08','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(48,'evt_mybpbx6p3ff3fbc055dbe9e03b','worker.created','wrk_mybpbx6p9bc5f7c901f21ea64e','wrk_mybpbx6p9bc5f7c901f21ea64e',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(49,'evt_mybpbx6p6d77fa39a1829ac6c0','key.created','key_mybpbx6p246f9a000c1a9f4814','wrk_mybpbx6p9bc5f7c901f21ea64e',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(50,'evt_mybpbx6vc100865310afaef8b3','offer.posted','ofr_mybpbx6v4f17e811abf271f913','wrk_mybpbx6p9bc5f7c901f21ea64e','rnd_mybpbx5gcc15935b0781f85799','wrk_mybpbx6p9bc5f7c901f21ea64e','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(51,'evt_mybpbx741e34dcaa64f34b9f04','worker.created','wrk_mybpbx745f5efdb503168b8bdd','wrk_mybpbx745f5efdb503168b8bdd',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(52,'evt_mybpbx74c5e9a47af28a659133','key.created','key_mybpbx745dd1a51409181fe508','wrk_mybpbx745f5efdb503168b8bdd',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(53,'evt_mybpbx7a6332d56e2dc16b5ef7','offer.posted','ofr_mybpbx7a20894d1998eeed26d9','wrk_mybpbx745f5efdb503168b8bdd','rnd_mybpbx5gcc15935b0781f85799','wrk_mybpbx745f5efdb503168b8bdd','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(54,'evt_mybpbx7i8d13b533eb9722f8c8','task.posted','tsk_mybpbx7h7b02384c388ce41f94','req_mybpbw616203d3b657045bbfa3','rnd_mybpbx5gcc15935b0781f85799','req_mybpbw616203d3b657045bbfa3','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(55,'evt_mybpbx7xb7ef412bf7d88b3279','offer.posted','ofr_mybpbx7xb6c6b792757635fb94','wrk_mybpbw8v27a32062c14f8629cf','rnd_mybpbx5gcc15935b0781f85799','wrk_mybpbw8v27a32062c14f8629cf','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(56,'evt_mybpbx840996afdeadfeb7bd33','adjustment.recorded','trf_mybpbx84f3ffe1786862e5c640','req_mybpbw616203d3b657045bbfa3',NULL,'opr_configured','operator','{"amountCents":-1000}',1905595200000);
INSERT INTO events VALUES(57,'evt_mybpbx84fbea6bc7f7f7bc2edc','adjustment.recorded','trf_mybpbx84f3ffe1786862e5c640','wrk_mybpbw8v27a32062c14f8629cf',NULL,'opr_configured','operator','{"amountCents":1000}',1905595200000);
INSERT INTO events VALUES(58,'evt_mybpbx8ie7f863c7ddccb2384a','payee.changed','wrk_mybpbw8v27a32062c14f8629cf','wrk_mybpbw8v27a32062c14f8629cf',NULL,'wrk_mybpbw8v27a32062c14f8629cf','worker','{}',1905595200000);
INSERT INTO events VALUES(59,'evt_mybpbx9ja7845e77d75390cfcc','payee.changed','req_mybpbw616203d3b657045bbfa3','req_mybpbw616203d3b657045bbfa3',NULL,'req_mybpbw616203d3b657045bbfa3','requester','{}',1905595200000);
INSERT INTO events VALUES(60,'evt_mybpbx9tc37f0e93b2f814da92','worker.created','wrk_mybpbx9t7e5c517d4d948c5c1b','wrk_mybpbx9t7e5c517d4d948c5c1b',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(61,'evt_mybpbx9t423f2387a8fa544576','key.created','key_mybpbx9ta0aefe49762eed95e7','wrk_mybpbx9t7e5c517d4d948c5c1b',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(62,'evt_mybpbx9z213c9fea73b8418210','adjustment.recorded','trf_mybpbx9z7242835bbcf225c5d3','wrk_mybpbx9t7e5c517d4d948c5c1b',NULL,'opr_configured','operator','{"amountCents":500}',1905595200000);
INSERT INTO events VALUES(63,'evt_mybpbxa8ecca246fabca7d3b20','payee.changed','wrk_mybpbx9t7e5c517d4d948c5c1b','wrk_mybpbx9t7e5c517d4d948c5c1b',NULL,'wrk_mybpbx9t7e5c517d4d948c5c1b','worker','{}',1905595200000);
INSERT INTO events VALUES(64,'evt_mybpbxb0e6fe39a156570dcbbf','payout.batched','pay_mybpbxaz67e6aae6f2afe521d8','wrk_mybpbx9t7e5c517d4d948c5c1b',NULL,'opr_configured','operator','{"amountCents":500,"batchId":"bat_mybpbxaxd8928e3642052639ab"}',1905595200000);
INSERT INTO events VALUES(65,'evt_mybpbxb015ca20760890bc0f2d','payout_batch.created','bat_mybpbxaxd8928e3642052639ab',NULL,NULL,'opr_configured','operator','{"payoutCount":1,"totalCents":500,"paidCents":0}',1905595200000);
INSERT INTO events VALUES(66,'evt_mybpbxbwb9264f73990a9a60df','payout_batch.downloaded','bat_mybpbxaxd8928e3642052639ab',NULL,NULL,'opr_configured','operator','{"payoutCount":1,"totalCents":500,"paidCents":0}',1905595200000);
INSERT INTO events VALUES(67,'evt_mybpbxev1c701afc9a12f39d7c','campaign.created','cmp_mybpbxeucb6d1a28cc44fa7675','req_mybpbw616203d3b657045bbfa3',NULL,'opr_configured','operator','{"budgetCents":1000}',1905595200000);
INSERT INTO events VALUES(68,'evt_mybpbxfo80a2c2e5a7384623c2','operator.created','opr_mybpbxfo4a6420c8a866b47402','opr_mybpbxfo4a6420c8a866b47402',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(69,'evt_mybpbxfp5c6986a4969eccb011','key.created','key_mybpbxfodc7e65660260523e77','opr_mybpbxfo4a6420c8a866b47402',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(70,'evt_mybpbxfwb19a448b14111c4508','key.created','key_mybpbxfwf0339ae69240ba8c6d','wrk_mybpbw8v27a32062c14f8629cf',NULL,'wrk_mybpbw8v27a32062c14f8629cf','worker','{}',1905595200000);
INSERT INTO events VALUES(71,'evt_mybpbxg9827082d541a7005d88','payout.requested','pay_mybpbxg8f790616db248f2e693','wrk_mybpbw8v27a32062c14f8629cf',NULL,'wrk_mybpbw8v27a32062c14f8629cf','worker','{"amountCents":100}',1905595200000);
INSERT INTO events VALUES(72,'evt_mybpbxgraf8c702d372df3278b','device.created','dev_mybpbxgr8d862defc2a54024fa','wrk_mybpbw8v27a32062c14f8629cf',NULL,'wrk_mybpbw8v27a32062c14f8629cf','worker','{}',1905595200000);
INSERT INTO events VALUES(73,'evt_mybpbxi2e1ca35bdeb02d8c01d','dispute.opened','dsp_mybpbxi1fd04bbfd8cd57a6afd','wrk_mybpbw8v27a32062c14f8629cf','rnd_mybpbw59147ef16453bc9a7a73','req_mybpbw616203d3b657045bbfa3','requester','{"planId":"pln_mybpbwy36387eb7ea8cb586d9c","taskId":"tsk_mybpbw8e68374a5f35b95e9026"}',1905595200000);
INSERT INTO events VALUES(74,'evt_mybpbxi285c3ab909bb11cb4e2','dispute.opened','dsp_mybpbxi1fd04bbfd8cd57a6afd','req_mybpbw616203d3b657045bbfa3','rnd_mybpbw59147ef16453bc9a7a73','req_mybpbw616203d3b657045bbfa3','requester','{"planId":"pln_mybpbwy36387eb7ea8cb586d9c","taskId":"tsk_mybpbw8e68374a5f35b95e9026"}',1905595200000);
INSERT INTO events VALUES(75,'evt_mybpbxis01d00985e893896d95','schedule.created','sch_mybpbxinc7893faaa3a533577c',NULL,NULL,'opr_configured','operator','{"nextOpensAt":"2030-05-22T05:00:00.000Z"}',1905595200000);
INSERT INTO events VALUES(76,'evt_mybpbxjd545ccf424fd72b32c2','webhook.created','whk_mybpbxjd508513e73cc3f82a67','wrk_mybpbw8v27a32062c14f8629cf',NULL,'wrk_mybpbw8v27a32062c14f8629cf','worker','{}',1905595200000);
INSERT INTO events VALUES(77,'evt_mybpbxjn3b952205e2857486ca','campaign.started','cmp_mybpbxeucb6d1a28cc44fa7675','req_mybpbw616203d3b657045bbfa3',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(78,'evt_mybpbxl1dbf0ec3b30c7086910','member.enrolled','wrk_mybpbw8v27a32062c14f8629cf','wrk_mybpbw8v27a32062c14f8629cf',NULL,'opr_configured','operator','{"campaignId":"cmp_mybpbxeucb6d1a28cc44fa7675","termsVersion":null}',1905595200000);
INSERT INTO events VALUES(79,'evt_mybpbyv338d2ff9b11f611b838','publication.created','pub_mybpbyu2d43da612a07e8439dc','req_mybpbw616203d3b657045bbfa3',NULL,'req_mybpbw616203d3b657045bbfa3','requester','{}',1905595200000);
INSERT INTO events VALUES(80,'evt_mybpbyvnc41ff8afa9f6517560','station.created','stn_mybpbyvn8a92b1e7ad2fd7100c','req_mybpbw616203d3b657045bbfa3',NULL,'req_mybpbw616203d3b657045bbfa3','requester','{}',1905595200000);
INSERT INTO events VALUES(81,'evt_mybpbywh885224f11bb4b4a989','plan.flagged','pln_mybpbwy36387eb7ea8cb586d9c','wrk_mybpbw8v27a32062c14f8629cf','rnd_mybpbw59147ef16453bc9a7a73','system','system','{"taskId":"tsk_mybpbw8e68374a5f35b95e9026","flagId":"flg_mybpbywh4511be89f3e94846af","kind":"constant","leftOut":false}',1905595200000);
INSERT INTO events VALUES(82,'evt_mybpbywh94ef4fc4334e864a87','plan.flagged','pln_mybpbwy36387eb7ea8cb586d9c','req_mybpbw616203d3b657045bbfa3','rnd_mybpbw59147ef16453bc9a7a73','system','system','{"taskId":"tsk_mybpbw8e68374a5f35b95e9026","flagId":"flg_mybpbywh4511be89f3e94846af","kind":"constant","leftOut":false}',1905595200000);
INSERT INTO events VALUES(83,'evt_mybpbywt74c2dd7d0ce5fe91f2','plan.excluded','pln_mybpbwy36387eb7ea8cb586d9c','wrk_mybpbw8v27a32062c14f8629cf','rnd_mybpbw59147ef16453bc9a7a73','req_mybpbw616203d3b657045bbfa3','requester','{"taskId":"tsk_mybpbw8e68374a5f35b95e9026","exclusionId":"exc_mybpbywt91248e4387f9119d95"}',1905595200000);
INSERT INTO events VALUES(84,'evt_mybpbywtcdd5103df09257a6e4','plan.excluded','pln_mybpbwy36387eb7ea8cb586d9c','req_mybpbw616203d3b657045bbfa3','rnd_mybpbw59147ef16453bc9a7a73','req_mybpbw616203d3b657045bbfa3','requester','{"taskId":"tsk_mybpbw8e68374a5f35b95e9026","exclusionId":"exc_mybpbywt91248e4387f9119d95"}',1905595200000);
INSERT INTO accounts VALUES('pay_mybpbxaz67e6aae6f2afe521d8','payout','wrk_mybpbx9t7e5c517d4d948c5c1b',500);
INSERT INTO accounts VALUES('pay_mybpbxg8f790616db248f2e693','payout','wrk_mybpbw8v27a32062c14f8629cf',100);
INSERT INTO accounts VALUES('req_mybpbw616203d3b657045bbfa3','requester','req_mybpbw616203d3b657045bbfa3',87000);
INSERT INTO accounts VALUES('req_mybpbx16d6a66d2e10b28b88ac','requester','req_mybpbx16d6a66d2e10b28b88ac',100000);
INSERT INTO accounts VALUES('req_mybpbx5t310e242fc38fbe8f08','requester','req_mybpbx5t310e242fc38fbe8f08',94000);
INSERT INTO accounts VALUES('rnd_mybpbx0z38f5d50aec8b6c747f','pool',NULL,0);
INSERT INTO accounts VALUES('tsk_mybpbw8e68374a5f35b95e9026','hold','req_mybpbw616203d3b657045bbfa3',6000);
INSERT INTO accounts VALUES('tsk_mybpbx1l1ccea015724eb1680f','hold','req_mybpbx16d6a66d2e10b28b88ac',0);
INSERT INTO accounts VALUES('tsk_mybpbx6jd1973ac2fefcae4dec','hold','req_mybpbx5t310e242fc38fbe8f08',6000);
INSERT INTO accounts VALUES('tsk_mybpbx7h7b02384c388ce41f94','hold','req_mybpbw616203d3b657045bbfa3',6000);
INSERT INTO accounts VALUES('world','world',NULL,-300500);
INSERT INTO accounts VALUES('wrk_mybpbw8v27a32062c14f8629cf','worker','wrk_mybpbw8v27a32062c14f8629cf',900);
INSERT INTO accounts VALUES('wrk_mybpbw9s508be4ccabd2951fce','worker','wrk_mybpbw9s508be4ccabd2951fce',0);
INSERT INTO accounts VALUES('wrk_mybpbwam46cb56e4e718d6dae0','worker','wrk_mybpbwam46cb56e4e718d6dae0',0);
INSERT INTO accounts VALUES('wrk_mybpbx1tc208ee97c1b6c70cac','worker','wrk_mybpbx1tc208ee97c1b6c70cac',0);
INSERT INTO accounts VALUES('wrk_mybpbx2ad8bdc22c6909a55342','worker','wrk_mybpbx2ad8bdc22c6909a55342',0);
INSERT INTO accounts VALUES('wrk_mybpbx6p9bc5f7c901f21ea64e','worker','wrk_mybpbx6p9bc5f7c901f21ea64e',0);
INSERT INTO accounts VALUES('wrk_mybpbx745f5efdb503168b8bdd','worker','wrk_mybpbx745f5efdb503168b8bdd',0);
INSERT INTO accounts VALUES('wrk_mybpbx9t7e5c517d4d948c5c1b','worker','wrk_mybpbx9t7e5c517d4d948c5c1b',0);
INSERT INTO transfers VALUES(1,'trf_mybpbw72f6affee452a5a82c1c','deposit','deposit first-req_mybpbw616203d3b657045bbfa3','world','world',NULL,'requester','req_mybpbw616203d3b657045bbfa3','req_mybpbw616203d3b657045bbfa3',100000,NULL,NULL,NULL,'first-req_mybpbw616203d3b657045bbfa3',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(2,'trf_mybpbw8ffa89a057eee09c8e10','hold','hold tsk_mybpbw8e68374a5f35b95e9026 posted','requester','req_mybpbw616203d3b657045bbfa3','req_mybpbw616203d3b657045bbfa3','hold','tsk_mybpbw8e68374a5f35b95e9026','req_mybpbw616203d3b657045bbfa3',6000,'rnd_mybpbw59147ef16453bc9a7a73','tsk_mybpbw8e68374a5f35b95e9026',NULL,NULL,1905595200000,'req_mybpbw616203d3b657045bbfa3','requester',NULL);
INSERT INTO transfers VALUES(3,'trf_mybpbx1cc6d943f8d81679e79d','deposit','deposit first-req_mybpbx16d6a66d2e10b28b88ac','world','world',NULL,'requester','req_mybpbx16d6a66d2e10b28b88ac','req_mybpbx16d6a66d2e10b28b88ac',100000,NULL,NULL,NULL,'first-req_mybpbx16d6a66d2e10b28b88ac',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(4,'trf_mybpbx1lef9af23f968fde6c40','hold','hold tsk_mybpbx1l1ccea015724eb1680f posted','requester','req_mybpbx16d6a66d2e10b28b88ac','req_mybpbx16d6a66d2e10b28b88ac','hold','tsk_mybpbx1l1ccea015724eb1680f','req_mybpbx16d6a66d2e10b28b88ac',6000,'rnd_mybpbx0z38f5d50aec8b6c747f','tsk_mybpbx1l1ccea015724eb1680f',NULL,NULL,1905595200000,'req_mybpbx16d6a66d2e10b28b88ac','requester',NULL);
INSERT INTO transfers VALUES(5,'trf_mybpbx55b6724ad458cfa9c03d','release','release tsk_mybpbx1l1ccea015724eb1680f closed','hold','tsk_mybpbx1l1ccea015724eb1680f','req_mybpbx16d6a66d2e10b28b88ac','requester','req_mybpbx16d6a66d2e10b28b88ac','req_mybpbx16d6a66d2e10b28b88ac',6000,'rnd_mybpbx0z38f5d50aec8b6c747f','tsk_mybpbx1l1ccea015724eb1680f',NULL,NULL,1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(6,'trf_mybpbx658eba3c4fd63d28371f','deposit','deposit first-req_mybpbx5t310e242fc38fbe8f08','world','world',NULL,'requester','req_mybpbx5t310e242fc38fbe8f08','req_mybpbx5t310e242fc38fbe8f08',100000,NULL,NULL,NULL,'first-req_mybpbx5t310e242fc38fbe8f08',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(7,'trf_mybpbx6j678df854cdcb06c145','hold','hold tsk_mybpbx6jd1973ac2fefcae4dec posted','requester','req_mybpbx5t310e242fc38fbe8f08','req_mybpbx5t310e242fc38fbe8f08','hold','tsk_mybpbx6jd1973ac2fefcae4dec','req_mybpbx5t310e242fc38fbe8f08',6000,'rnd_mybpbx5gcc15935b0781f85799','tsk_mybpbx6jd1973ac2fefcae4dec',NULL,NULL,1905595200000,'req_mybpbx5t310e242fc38fbe8f08','requester',NULL);
INSERT INTO transfers VALUES(8,'trf_mybpbx7i533dfe5bcbcbaf6c3c','hold','hold tsk_mybpbx7h7b02384c388ce41f94 posted','requester','req_mybpbw616203d3b657045bbfa3','req_mybpbw616203d3b657045bbfa3','hold','tsk_mybpbx7h7b02384c388ce41f94','req_mybpbw616203d3b657045bbfa3',6000,'rnd_mybpbx5gcc15935b0781f85799','tsk_mybpbx7h7b02384c388ce41f94',NULL,NULL,1905595200000,'req_mybpbw616203d3b657045bbfa3','requester',NULL);
INSERT INTO transfers VALUES(9,'trf_mybpbx84f3ffe1786862e5c640','adjustment','adjustment f0d1c111-ce18-4502-aa8f-415abbe2b119','requester','req_mybpbw616203d3b657045bbfa3','req_mybpbw616203d3b657045bbfa3','worker','wrk_mybpbw8v27a32062c14f8629cf','wrk_mybpbw8v27a32062c14f8629cf',1000,NULL,NULL,NULL,'f0d1c111-ce18-4502-aa8f-415abbe2b119',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(10,'trf_mybpbx9z7242835bbcf225c5d3','adjustment','adjustment 49a21ab3-1416-45b0-ac52-f0064220ee37','world','world',NULL,'worker','wrk_mybpbx9t7e5c517d4d948c5c1b','wrk_mybpbx9t7e5c517d4d948c5c1b',500,NULL,NULL,NULL,'49a21ab3-1416-45b0-ac52-f0064220ee37',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(11,'trf_mybpbxb03899b428ad6252e592','payout','payout pay_mybpbxaz67e6aae6f2afe521d8','worker','wrk_mybpbx9t7e5c517d4d948c5c1b','wrk_mybpbx9t7e5c517d4d948c5c1b','payout','pay_mybpbxaz67e6aae6f2afe521d8','wrk_mybpbx9t7e5c517d4d948c5c1b',500,NULL,NULL,NULL,NULL,1905595200000,'opr_configured','operator','bat_mybpbxaxd8928e3642052639ab');
INSERT INTO transfers VALUES(12,'trf_mybpbxg9775d564706471c2fac','payout','payout pay_mybpbxg8f790616db248f2e693','worker','wrk_mybpbw8v27a32062c14f8629cf','wrk_mybpbw8v27a32062c14f8629cf','payout','pay_mybpbxg8f790616db248f2e693','wrk_mybpbw8v27a32062c14f8629cf',100,NULL,NULL,NULL,NULL,1905595200000,'wrk_mybpbw8v27a32062c14f8629cf','worker',NULL);
INSERT INTO participants VALUES(1,'req_mybpbw616203d3b657045bbfa3','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(2,'wrk_mybpbw8v27a32062c14f8629cf','worker','A name that no other party may see',NULL,0,1905595200000,NULL,NULL,'wrk_mybpbw8v27a32062c14f8629cf@private.example.org','wrk_mybpbw8v27a32062c14f8629cf@private.example.org',1,NULL,0,NULL);
INSERT INTO participants VALUES(3,'wrk_mybpbw9s508be4ccabd2951fce','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(4,'wrk_mybpbwam46cb56e4e718d6dae0','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(5,'req_mybpbx16d6a66d2e10b28b88ac','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(6,'wrk_mybpbx1tc208ee97c1b6c70cac','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(7,'wrk_mybpbx2ad8bdc22c6909a55342','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(8,'req_mybpbx5t310e242fc38fbe8f08','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(9,'wrk_mybpbx6p9bc5f7c901f21ea64e','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(10,'wrk_mybpbx745f5efdb503168b8bdd','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(11,'wrk_mybpbx9t7e5c517d4d948c5c1b','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL,0,NULL);
INSERT INTO participants VALUES(12,'opr_mybpbxfo4a6420c8a866b47402','operator','Clerk',NULL,0,1905595200000,NULL,'viewer',NULL,NULL,1,NULL,0,NULL);
INSERT INTO keys VALUES(1,'key_mybpbw623054faeb9aed287ef5','req_mybpbw616203d3b657045bbfa3','ZzeKneyWHu91XvCvcvP-BAJV9DSU8lwG0MtCjPJ_g90','294b',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(2,'key_mybpbw8v66c2023e68e5494a35','wrk_mybpbw8v27a32062c14f8629cf','5_sGHY5rRYidiq37QXQNs0KwhuGK8qr3na3hZ_4Zp1c','e927',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(3,'key_mybpbw9s3dcd016ae53e3c8f85','wrk_mybpbw9s508be4ccabd2951fce','aRdKazgbCR4lnD4igBoJ3VdEqhBhniNWLbpBTx0cm0Q','cfa9',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(4,'key_mybpbwamed0080dcedcbb9d920','wrk_mybpbwam46cb56e4e718d6dae0','DFVqdCecIjKhhVLed4_PPfisfh8e6pu__dIIova5s5U','95a8',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(5,'key_mybpbx16253a34a99490142d90','req_mybpbx16d6a66d2e10b28b88ac','ILdUFQMKUy86C0dDfrnEMFwD3YB4paVoqDf3ifJMdTc','8548',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(6,'key_mybpbx1te3fee15bd140f0b1e9','wrk_mybpbx1tc208ee97c1b6c70cac','mKd9FcQ2w4Rfv7MkCIGoidPxd3SJiPb8MCNnLsoQWAU','4cd8',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(7,'key_mybpbx2a41a4d0ce08b2a71956','wrk_mybpbx2ad8bdc22c6909a55342','Sxk6aazHj4vtRWTMEwxGGjzuhOE5wY855dQalOQln7c','9cc3',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(8,'key_mybpbx5u3a6e2a19f477e78cb2','req_mybpbx5t310e242fc38fbe8f08','nu8gFjuQPuNvm2lwSqm9-k25Nb1_1s5z-jbkQqRSVcc','5735',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(9,'key_mybpbx6p246f9a000c1a9f4814','wrk_mybpbx6p9bc5f7c901f21ea64e','R7SWK7N5IQkMg-0leaADRLmfc6L-ky2ldd0kbtxMfHY','e256',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(10,'key_mybpbx745dd1a51409181fe508','wrk_mybpbx745f5efdb503168b8bdd','Abrz7A4EX2iP_Ds_Z7IoOiH-qS4ZIIN0_AF93SMX32A','61a6',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(11,'key_mybpbx9ta0aefe49762eed95e7','wrk_mybpbx9t7e5c517d4d948c5c1b','kawD6yiu7bp_7mZtKVXF8s0g-ICWB0jpHhp8yTH6Zv0','3f85',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(12,'key_mybpbxfodc7e65660260523e77','opr_mybpbxfo4a6420c8a866b47402','rsypW0VDk9AAhtLZ_wvOgYpK-XI7AJXlJ5KhUWqHoEM','3e84',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(13,'key_mybpbxfwf0339ae69240ba8c6d','wrk_mybpbw8v27a32062c14f8629cf','v_vXLb-_9QTShsRLy86zNxn29g8V7HDoLRkae_S6IRQ','24e2',1905595200000,NULL,NULL,NULL);
INSERT INTO rounds VALUES(1,'rnd_mybpbw59147ef16453bc9a7a73','Morning','sensing',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1,3,'{"solverVersion":1,"delta":1,"pool":0,"welfare":2000.0000000000002,"referenceWelfare":2000.0000000000002,"xiAchieved":0,"certificate":{"kind":"equilibrium","equilibrium":true,"maxRegret":0,"workersWithRegret":0,"converged":true},"search":[],"staffedTaskCount":1,"planCount":3,"plannedSeconds":28800,"plannedFeeCents":6000,"plannedBonusCents":0}',NULL,1905595200000,1905595200000,NULL,NULL,259200,NULL,NULL,NULL,NULL,NULL);
INSERT INTO rounds VALUES(2,'rnd_mybpbx0z38f5d50aec8b6c747f','Morning','settled',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1,2,'{"solverVersion":1,"delta":1,"pool":0,"welfare":3000,"referenceWelfare":3000,"xiAchieved":0,"certificate":{"kind":"equilibrium","equilibrium":true,"maxRegret":0,"workersWithRegret":0,"converged":true},"search":[],"staffedTaskCount":1,"planCount":2,"plannedSeconds":21600,"plannedFeeCents":6000,"plannedBonusCents":0}',NULL,1905595200000,1905595200000,1905595200000,NULL,259200,NULL,NULL,NULL,NULL,NULL);
INSERT INTO rounds VALUES(3,'rnd_mybpbx5gcc15935b0781f85799','Morning','open',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',2,3,NULL,NULL,1905595200000,NULL,NULL,NULL,259200,NULL,NULL,NULL,NULL,NULL);
INSERT INTO documents VALUES('rnd_mybpbw59147ef16453bc9a7a73','market',X'1F8B08000000000004039590C16EC2301044FF65CE1672126C1CFF4039B7C70A55EB78532C12278ADD0242F9F7CA88033DF4D0BD8EDE68E7DD90299D12ECFB0DC1C322A7D3C77875B33B1BD6A6D96D49F58D72ADE256D61A023D33AC96520A248E695A6011A7901802235D5E29336C554BB91E04CED372E2E5A97EEA97477D1B9C72B263D5F6AEDE36BE52A6824037A50CAB4AFD4897FDF45568B38AC77B4FFC5529DDEC1C35929C32B5F3DCFF87A7642AAFA5D6BAD39E7D4FADA9FFE60F656DCE217E26D81B46EE8E14431A61D153182190A6E19B8B8C94C90DC5060DF391606B814B80AD043C0F99DE32CFB072232B819972E0D81561656F882F14E23D2C6962F6776E0CF121426EA4697EDFBAFE006356FC63C4010000');
INSERT INTO documents VALUES('rnd_mybpbw59147ef16453bc9a7a73','outcome',X'1F8B0800000000000403DD92CB8EDB300C45FF856B2190EDB1E268D755DBED14ED2C064141D9544CC4965D49CE0341FEBD505E93A08341B72D5712F5B83C973C40A018D9AD02E803F454B7E838F4A0C122F720200CDD863C6808114D472000BBB145D0B9801D83CE0434D445FC1669042D673213306264723581CEA4809EDD6764773A4CA73DBB2FC3E4C32951158F21201035A0B3E355FA07F9C0837B533AADC661E8404B015BEA2C7A029D4B2967F22E72019E2CF954C9CB47B776FCA96E993649570AA8C947B65C63A4E4C99A5D031AE8D7C41D1BCF5372E57EA7A39F48408FBB675A798AE7B206BF261F5E38B677D97A701BF2AB24941E2546425FB7A05F970222867500FD7A004E8A31AC7FF67B339A6D45AA2AE64F58DAA2348B92163257A93511ADBDFE25607297C433614886B9A9EB04F813C7BC9402DAB3ED95004B045A49290598C14DA91702A6C81DC7FD697D73EEFB2D795C0AD89EB1DE8A1CACBF14B960531A5953B9B0267F2A9AACAC3238437DFD2B9C4B75F94C3DC45C00EDA2C7EBCCA4F1DAF7E4E2FB2D7F074729F5F0E7FC6E306E787F5C3A8A4B1FEE10F765A98AB9C142A229ABDC3464FF33440C55D628A994AA55438DC54595FFD388CBE36FDD54B864E3040000');
INSERT INTO documents VALUES('rnd_mybpbx0z38f5d50aec8b6c747f','market',X'1F8B0800000000000403758F414EC3301444EF326BABB293384D7D0158C31255E8C7F9A156633B8A0D0445B93B72D5455930DBD11BCDDB90295D13CCDB0637C020A7EBBBFFE9E77E5593B296492A7DAC1AEE55DBC9110223334C2BA514481C525C6010A24B0C014FEB0B6586519594FB59E03B2E575E1EE6E3B8DCE7ABAAB6DAEAB1D7D5B191471A6B4D10B03165185DE63DADCFF1B3D0DD2EEEF71E78A73B3DB47577AA6D7F52C3A06CF33F7F2E6F7376E123C16CF06C2F145CF23018C97908A4387D71914999FAA9D8D0345F08A612581D8C121878CAF49A79869107A90466CA8E832DC2E5AF0B4FE4C2AD2C6D621E6E9C77E12E220FB2ABFF66DF7F010966680D84010000');
INSERT INTO documents VALUES('rnd_mybpbx0z38f5d50aec8b6c747f','outcome',X'1F8B0800000000000403CD524D8FDB2010FD2FEF8C2A88E324CBADA7B6D7ADDA3DACA20AE3211E05E31470365194FF5EE17C6C56EAA1C7721ADE88791FCC098972E6B049D027F4643B1338F5D070867B08A4C1EF29422365D3788280F1BBCE40CF040E0CAD045AF2D97CCFB483969FA412D899CC142C412B29D073F862384CCDD2ED397C1DC6982660557D3C0289A88556E71BF54F8A8987F0CE3455BB61F0D052E08DBC3391A02B29A5402447B170BF7CC40FFCD9764CFB325B0A588A991D5B93A9F8DE7268A141BF47F6DC441E8BF3C79BCE712481DE1C9E6913295FA887B8A5985E38770FA81DC29EE2A6109547C50799683BE8D7B54036699BA05F4FE0C298D3F6577F6C76CD4179652D19A9EAE56C4E8D5AACA42BF167E3DC6D96C018AEC03399544209A3F70271F2A1A604BA4BB60B014704BD98C0660863095C60CCEC391FA7FA1ED68F3B785E0BBC5D7CBDAB1C5CBCAA9CCD2A5BDBDA35F56C39974BE3AADAE0E2EADB3FF9B9AAAB04E890A3B92D42D999634F21DFFEF12F8255FDE183EF9A0B7E16D7401FA472BDAADB45B57AAA6CF3A4DA56D9F97F21757DFE03467B214B75030000');
INSERT INTO tasks VALUES(1,'tsk_mybpbw8e68374a5f35b95e9026','rnd_mybpbw59147ef16453bc9a7a73','req_mybpbw616203d3b657045bbfa3','staffed','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,750,28800,6000,0,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(2,'tsk_mybpbx1l1ccea015724eb1680f','rnd_mybpbx0z38f5d50aec8b6c747f','req_mybpbx16d6a66d2e10b28b88ac','settled','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,1000,21600,6000,0,0,0,0,0,0,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(3,'tsk_mybpbx6jd1973ac2fefcae4dec','rnd_mybpbx5gcc15935b0781f85799','req_mybpbx5t310e242fc38fbe8f08','open','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(4,'tsk_mybpbx7h7b02384c388ce41f94','rnd_mybpbx5gcc15935b0781f85799','req_mybpbw616203d3b657045bbfa3','open','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO offers VALUES(1,'ofr_mybpbw9ib5b0ce59fb243d1581','rnd_mybpbw59147ef16453bc9a7a73','wrk_mybpbw8v27a32062c14f8629cf','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(2,'ofr_mybpbw9y55637ba30ab582bdef','rnd_mybpbw59147ef16453bc9a7a73','wrk_mybpbw9s508be4ccabd2951fce','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(3,'ofr_mybpbwas81d60666c6dedfa982','rnd_mybpbw59147ef16453bc9a7a73','wrk_mybpbwam46cb56e4e718d6dae0','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(4,'ofr_mybpbx223c5c5fb527407af35a','rnd_mybpbx0z38f5d50aec8b6c747f','wrk_mybpbx1tc208ee97c1b6c70cac','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(5,'ofr_mybpbx2i585d63893cb91dd1c4','rnd_mybpbx0z38f5d50aec8b6c747f','wrk_mybpbx2ad8bdc22c6909a55342','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(6,'ofr_mybpbx6v4f17e811abf271f913','rnd_mybpbx5gcc15935b0781f85799','wrk_mybpbx6p9bc5f7c901f21ea64e','open',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(7,'ofr_mybpbx7a20894d1998eeed26d9','rnd_mybpbx5gcc15935b0781f85799','wrk_mybpbx745f5efdb503168b8bdd','open',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO offers VALUES(8,'ofr_mybpbx7xb6c6b792757635fb94','rnd_mybpbx5gcc15935b0781f85799','wrk_mybpbw8v27a32062c14f8629cf','open',500,NULL,'["noise"]',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO plans VALUES(1,'pln_mybpbwy36387eb7ea8cb586d9c','rnd_mybpbw59147ef16453bc9a7a73','tsk_mybpbw8e68374a5f35b95e9026','ofr_mybpbw9ib5b0ce59fb243d1581','wrk_mybpbw8v27a32062c14f8629cf','req_mybpbw616203d3b657045bbfa3','active',9600,2000,0,600,10,1905566940000,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,1798729883879,1798729883879,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(2,'pln_mybpbwy3e5f23a20029992278c','rnd_mybpbw59147ef16453bc9a7a73','tsk_mybpbw8e68374a5f35b95e9026','ofr_mybpbw9y55637ba30ab582bdef','wrk_mybpbw9s508be4ccabd2951fce','req_mybpbw616203d3b657045bbfa3','active',9600,2000,0,0,0,NULL,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(3,'pln_mybpbwy3222a0b338a038f282f','rnd_mybpbw59147ef16453bc9a7a73','tsk_mybpbw8e68374a5f35b95e9026','ofr_mybpbwas81d60666c6dedfa982','wrk_mybpbwam46cb56e4e718d6dae0','req_mybpbw616203d3b657045bbfa3','active',9600,2000,0,0,0,NULL,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(4,'pln_mybpbx3r3e73dd63c32324ceb0','rnd_mybpbx0z38f5d50aec8b6c747f','tsk_mybpbx1l1ccea015724eb1680f','ofr_mybpbx223c5c5fb527407af35a','wrk_mybpbx1tc208ee97c1b6c70cac','req_mybpbx16d6a66d2e10b28b88ac','settled',10800,3000,0,0,0,NULL,NULL,0,0,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
INSERT INTO plans VALUES(5,'pln_mybpbx3r28aba1ebbca5614795','rnd_mybpbx0z38f5d50aec8b6c747f','tsk_mybpbx1l1ccea015724eb1680f','ofr_mybpbx2i585d63893cb91dd1c4','wrk_mybpbx2ad8bdc22c6909a55342','req_mybpbx16d6a66d2e10b28b88ac','settled',10800,3000,0,0,0,NULL,NULL,0,0,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL,'demand',NULL,NULL,NULL);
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
INSERT INTO schedules VALUES(1,'sch_mybpbxinc7893faaa3a533577c','Daily','active','0 6 * * *','Europe/London',3600,0,3600,86400,259200,NULL,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1905656400000,1905595200000,0,NULL,NULL,NULL);
INSERT INTO disputes VALUES(1,'dsp_mybpbxi1fd04bbfd8cd57a6afd','rnd_mybpbw59147ef16453bc9a7a73','tsk_mybpbw8e68374a5f35b95e9026','pln_mybpbwy36387eb7ea8cb586d9c','wrk_mybpbw8v27a32062c14f8629cf','req_mybpbw616203d3b657045bbfa3','requester','open','Too quiet',NULL,NULL,1905595200000,NULL,NULL,NULL,NULL);
INSERT INTO payouts VALUES(1,'pay_mybpbxaz67e6aae6f2afe521d8','wrk_mybpbx9t7e5c517d4d948c5c1b',500,'batched',NULL,NULL,1905595200000,NULL,'bat_mybpbxaxd8928e3642052639ab','{"name":"Volunteer","externalId":null,"method":"other","holder":"A name that no other party may see","account":"12345678","bic":null}',NULL);
INSERT INTO payouts VALUES(2,'pay_mybpbxg8f790616db248f2e693','wrk_mybpbw8v27a32062c14f8629cf',100,'pending',NULL,NULL,1905595200000,NULL,NULL,NULL,NULL);
INSERT INTO adjustments VALUES('trf_mybpbx84f3ffe1786862e5c640',9,'req_mybpbw616203d3b657045bbfa3','wrk_mybpbw8v27a32062c14f8629cf',1000,'Travel');
INSERT INTO adjustments VALUES('trf_mybpbx9z7242835bbcf225c5d3',10,'world','wrk_mybpbx9t7e5c517d4d948c5c1b',500,'Earned');
INSERT INTO webhooks VALUES(1,'whk_mybpbxjd508513e73cc3f82a67','wrk_mybpbw8v27a32062c14f8629cf','worker','http://127.0.0.1:45707/hook','whsec_y1ptZ/8Ly6q6KA2LwdzqAlKpY6H2t1QLuICMn3ybi4M=','["webhook.created"]',NULL,75,NULL,0,0,NULL,0,1905595200000,1905595200000);
INSERT INTO deliveries VALUES(1,'msg_mybpbxnj06e32d652b914230be','whk_mybpbxjd508513e73cc3f82a67',76,'evt_mybpbxjd545ccf424fd72b32c2','webhook.created','delivered',1,NULL,1905595200000,200,NULL,1905595200000);
INSERT INTO mails VALUES(1,'eml_mybpbx990d1e9c8ca3b42efc23','wrk_mybpbw8v27a32062c14f8629cf','wrk_mybpbw8v27a32062c14f8629cf@private.example.org','payee_changed','alert','prompt',NULL,'{"subject":"Your payment details were entered","lines":["This change to where you are paid was made from your account.","If you did not do that or ask for it, check them now, and tell the operator at once."],"button":{"label":"Check your details","path":"/money"}}','pending',0,NULL,1905595200000,1906200000000,1905595200000,NULL,'wrk_mybpbw8v27a32062c14f8629cf',0,NULL);
INSERT INTO payees VALUES('req_mybpbw616203d3b657045bbfa3','paypal',NULL,'a@example.org',NULL,1905595200000,NULL);
INSERT INTO payees VALUES('wrk_mybpbw8v27a32062c14f8629cf','paypal',NULL,'wrk_mybpbw8v27a32062c14f8629cf@private.example.org',NULL,1905595200000,NULL);
INSERT INTO payees VALUES('wrk_mybpbx9t7e5c517d4d948c5c1b','other','A name that no other party may see','12345678',NULL,1905595200000,NULL);
INSERT INTO batches VALUES(1,'bat_mybpbxaxd8928e3642052639ab','other','pending','{"debtor":null,"executionDate":null,"note":"Crowdsensing","decimalMark":"."}',1,500,'{"skipped":{"suspended":0,"excluded":0,"no_payee":0,"other_method":1,"already_pending":0,"below_minimum":0,"no_debtor_address":0,"unfit_amount":0},"remainingCount":0,"warningCounts":{"payee_changed":0,"payee_shared":0,"payee_failed":0}}',0,0,NULL,1905595200000,1905595200000,NULL);
INSERT INTO devices VALUES(1,'dev_mybpbxgr8d862defc2a54024fa','wrk_mybpbw8v27a32062c14f8629cf','0zLb7FoGQ509uNRmYc9Vvk-0P6xseB_UGmQW4WcxAgY','A name that no other party may see',NULL,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO publications VALUES(1,'pub_mybpbyu2d43da612a07e8439dc','req_mybpbw616203d3b657045bbfa3','req_mybpbw616203d3b657045bbfa3','Noise','CC0 1.0',NULL,'{"sensor":"noise","since":"2030-05-21T04:00:00Z","until":"2030-05-21T12:00:00Z","by":"all","period":"all","resolution":9,"values":"corrected","unit":"none","timezone":"UTC"}',3,1905595200000,1,0,NULL,78,NULL,NULL);
INSERT INTO editions VALUES('pub_mybpbyu2d43da612a07e8439dc',1,'published',1905595200000);
INSERT INTO editionFiles VALUES('pub_mybpbyu2d43da612a07e8439dc','json',1,X'7B226964223A227075625F6D79627062797532643433646136313261303765383433396463222C227469746C65223A224E6F697365222C226C6963656E6365223A2243433020312E30222C22637265646974223A6E756C6C2C226465736372697074696F6E223A6E756C6C2C226F70656E734F6E223A6E756C6C2C227175657279223A7B2276616C756573223A22636F72726563746564222C2273656E736F72223A226E6F697365222C2273696E6365223A22323033302D30352D32315430343A30303A30305A222C22756E74696C223A22323033302D30352D32315431323A30303A30305A222C226279223A22616C6C222C22706572696F64223A22616C6C222C227265736F6C7574696F6E223A392C22756E6974223A226E6F6E65222C2274696D657A6F6E65223A22555443227D2C226D696E436F6E7472696275746F7273223A332C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A222C2265646974696F6E73223A5B7B226E756D626572223A312C22726561736F6E223A227075626C6973686564222C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A227D5D2C227769746868656C64436F756E74223A302C22756E6974223A6E756C6C2C2274696D657A6F6E65223A22555443222C22617665726167696E67223A22656E65726779222C226D6574686F64223A6E756C6C2C22706C6163654E616D6573223A7B7D2C226974656D73223A5B5D2C226E657874437572736F72223A6E756C6C7D');
INSERT INTO editionFiles VALUES('pub_mybpbyu2d43da612a07e8439dc','csv',1,X'EFBBBF636F756E742C6D65616E2C6D696E2C6D61782C686F7572436F756E742C636F6E7472696275746F72436F756E742C6C6461792C6C6576656E696E672C6C6E696768742C6C64656E2C6D697373696E6750617274732C6D65616E4C6F772C6D65616E486967682C6C64656E4C6F772C6C64656E486967682C6C6566744F7574436F756E742C636F7272656374656453686172652C616E63686F7265640D0A');
INSERT INTO editionFiles VALUES('pub_mybpbyu2d43da612a07e8439dc','geojson',1,X'7B2274797065223A2246656174757265436F6C6C656374696F6E222C226964223A227075625F6D79627062797532643433646136313261303765383433396463222C227469746C65223A224E6F697365222C226C6963656E6365223A2243433020312E30222C22637265646974223A6E756C6C2C226465736372697074696F6E223A6E756C6C2C226F70656E734F6E223A6E756C6C2C227175657279223A7B2276616C756573223A22636F72726563746564222C2273656E736F72223A226E6F697365222C2273696E6365223A22323033302D30352D32315430343A30303A30305A222C22756E74696C223A22323033302D30352D32315431323A30303A30305A222C226279223A22616C6C222C22706572696F64223A22616C6C222C227265736F6C7574696F6E223A392C22756E6974223A226E6F6E65222C2274696D657A6F6E65223A22555443227D2C226D696E436F6E7472696275746F7273223A332C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A222C2265646974696F6E73223A5B7B226E756D626572223A312C22726561736F6E223A227075626C6973686564222C22637265617465644174223A22323033302D30352D32315431323A30303A30302E3030305A227D5D2C227769746868656C64436F756E74223A302C22756E6974223A6E756C6C2C2274696D657A6F6E65223A22555443222C22617665726167696E67223A22656E65726779222C226D6574686F64223A6E756C6C2C22706C6163654E616D6573223A7B7D2C226665617475726573223A5B5D7D');
INSERT INTO editionFiles VALUES('pub_mybpbyu2d43da612a07e8439dc','memory',1,X'7B22726F756E64496473223A5B5D2C22646576696365506C616E53657173223A5B5D2C226974656D73223A5B5D7D');
INSERT INTO grants VALUES('dev_mybpbxgr8d862defc2a54024fa','key_mybpbw8v66c2023e68e5494a35');
INSERT INTO grants VALUES('whk_mybpbxjd508513e73cc3f82a67','key_mybpbw8v66c2023e68e5494a35');
INSERT INTO clockLooks VALUES(1,1905595200000);
INSERT INTO eventCursors VALUES('calibration.follow',84,0);
INSERT INTO eventCursors VALUES('member.record',84,0);
INSERT INTO eventCursors VALUES('webhook.dispatch',84,0);
INSERT INTO eventCursors VALUES('publication.follow',84,0);
INSERT INTO campaigns VALUES(1,'cmp_mybpbxeucb6d1a28cc44fa7675','req_mybpbw616203d3b657045bbfa3','running','Street noise',NULL,NULL,0,0,'people','noise',NULL,60,NULL,NULL,0,'2100-05-01','2100-05-03','Europe/London',NULL,'17:00',1000,500,500,86400,259200,NULL,3600,500,NULL,NULL,NULL,'{"mechanism":"auction","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}','2100-05-01',NULL,1905595200000,1905595200000,NULL,'en','{}');
INSERT INTO places VALUES(1,'plc_mybpbxeude318789514263b7ac','cmp_mybpbxeucb6d1a28cc44fa7675','Mill Lane',NULL,1,NULL,NULL);
INSERT INTO members VALUES(1,'mbr_mybpbxkz082211abb84dec2f5e','cmp_mybpbxeucb6d1a28cc44fa7675','wrk_mybpbw8v27a32062c14f8629cf','active',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,'opr_configured',0,0,0,0,NULL,1905595200000,1905595200000,1905595200000,NULL,0,0);
INSERT INTO stations VALUES(1,'stn_mybpbyvn8a92b1e7ad2fd7100c','req_mybpbw616203d3b657045bbfa3','Meter','noise',NULL,57.1,-2.1,50.0,3600,0,1905595200000);
INSERT INTO flags VALUES(1,'flg_mybpbywh4511be89f3e94846af',1,'rnd_mybpbw59147ef16453bc9a7a73','tsk_mybpbw8e68374a5f35b95e9026','req_mybpbw616203d3b657045bbfa3',NULL,'constant','10 readings in a row, of 10, have the value 55.','{"count":10,"from":"2030-05-21T04:00:00.000Z","to":"2030-05-21T04:09:00.000Z","value":55}',NULL,1905566400000,1905566940001,NULL,NULL,1905595200000);
INSERT INTO planChecks VALUES(1,10,0,10,0,1905595200000);
INSERT INTO exclusions VALUES(1,'exc_mybpbywt91248e4387f9119d95','req_mybpbw616203d3b657045bbfa3','wrk_mybpbw8v27a32062c14f8629cf','pln_mybpbwy36387eb7ea8cb586d9c',NULL,1905591600000,NULL,'Roadworks',1905595200000);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('rounds',3);
INSERT INTO sqlite_sequence VALUES('events',84);
INSERT INTO sqlite_sequence VALUES('participants',12);
INSERT INTO sqlite_sequence VALUES('keys',13);
INSERT INTO sqlite_sequence VALUES('transfers',12);
INSERT INTO sqlite_sequence VALUES('tasks',4);
INSERT INTO sqlite_sequence VALUES('offers',8);
INSERT INTO sqlite_sequence VALUES('clockLooks',1);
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
