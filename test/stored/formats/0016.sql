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
  "createdAtMs" INTEGER NOT NULL, "erasedAtMs" INTEGER, "staffRole" TEXT, email TEXT, "emailKey" TEXT, notices INTEGER NOT NULL DEFAULT 1, "invitedAtMs" INTEGER,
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
, "scheduleId" TEXT REFERENCES schedules (id), "reviewSeconds" INTEGER NOT NULL DEFAULT 259200, "startWithinSeconds" INTEGER, "maxSecondsPerWeek" INTEGER, "minDeliveredShare" REAL, "maxTasksPerRequester" INTEGER) STRICT;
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
, repeat INTEGER NOT NULL DEFAULT 0, "seriesId" TEXT, availability TEXT, "marketRank" INTEGER, "deviceId" TEXT) STRICT;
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
  "createdAtMs" INTEGER NOT NULL, "startsAtMs" INTEGER, "endsAtMs" INTEGER, "startByMs" INTEGER, "acceptedAtMs" INTEGER, "replacesPlanId" TEXT REFERENCES plans (id), "reofferedSeconds" INTEGER NOT NULL DEFAULT 0, "firstUploadAtMs" INTEGER, "lastUploadAtMs" INTEGER, booked TEXT, "nightSeconds" INTEGER NOT NULL DEFAULT 0, "excludedAtMs" INTEGER, "exclusionReason" TEXT, "rewriteCount" INTEGER NOT NULL DEFAULT 0,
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
) STRICT;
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
CREATE TABLE dispatch (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  "throughEventSeq" INTEGER NOT NULL,
  -- An event for everyone takes several steps. The next event has reached the webhooks up to here.
  "throughWebhookSeq" INTEGER NOT NULL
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
) STRICT;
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
) STRICT;
CREATE TABLE "noticeProgress" (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  "throughEventSeq" INTEGER NOT NULL
) STRICT;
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
) STRICT;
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
) STRICT;
CREATE TABLE rollups (
  "taskId" TEXT PRIMARY KEY REFERENCES tasks (id),
  revision INTEGER NOT NULL,
  "byTime" TEXT,
  "byCell" TEXT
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
INSERT INTO deployment VALUES(1,'USD','770b02243b11c333d6e584f18cf8ecace6ab2d6cf3e3079032934652f3a5c6cf',2);
INSERT INTO jobs VALUES('upkeep.prune','all','system','system',1905598800000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('round.solve','rnd_my85jcebba83bf5733b07d9bce','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.solve','rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.settle','rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('round.summarise','rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('schedule.open','sch_my85jdhlf406647f0cbf253235','system','system',1905656400000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('webhook.dispatch','all','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO jobs VALUES('webhook.prune','all','system','system',1905598800000,0,NULL,NULL,0,NULL);
INSERT INTO jobs VALUES('webhook.send','whk_my85jdhzee9d35136a3d7e5e27','system','system',1905595200000,0,NULL,NULL,1905595215000,1905595200000);
INSERT INTO events VALUES(1,'evt_my85jcec822efdab20249d9f70','round.opened','rnd_my85jcebba83bf5733b07d9bce',NULL,'rnd_my85jcebba83bf5733b07d9bce','opr_configured','operator','{"scheduleId":null}',1905595200000);
INSERT INTO events VALUES(2,'evt_my85jcfef144ecd5206942a11b','requester.created','req_my85jcfd1ce949b27fcafae40e','req_my85jcfd1ce949b27fcafae40e',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(3,'evt_my85jcfe03f8abeeed1b143dbc','key.created','key_my85jcfef8f4220bfb923f3f4c','req_my85jcfd1ce949b27fcafae40e',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(4,'evt_my85jcfr9450717f7514001c1e','deposit.recorded','trf_my85jcfrba8297325db276a297','req_my85jcfd1ce949b27fcafae40e',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_my85jcfd1ce949b27fcafae40e"}',1905595200000);
INSERT INTO events VALUES(5,'evt_my85jcg982cf9174a42bcde410','task.posted','tsk_my85jcg83e439c2eb8597fad52','req_my85jcfd1ce949b27fcafae40e','rnd_my85jcebba83bf5733b07d9bce','req_my85jcfd1ce949b27fcafae40e','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(6,'evt_my85jcgm5ee223dbce10a51662','worker.created','wrk_my85jcgm198792bf3b217843d9','wrk_my85jcgm198792bf3b217843d9',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(7,'evt_my85jcgm674da93caf474fd6a8','key.created','key_my85jcgmc680fd58b808268c6e','wrk_my85jcgm198792bf3b217843d9',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(8,'evt_my85jch91e7b8f4f727ce7feab','offer.posted','ofr_my85jch9f1785d784569f23616','wrk_my85jcgm198792bf3b217843d9','rnd_my85jcebba83bf5733b07d9bce','wrk_my85jcgm198792bf3b217843d9','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(9,'evt_my85jchh059d9b13fa2a37a53e','worker.created','wrk_my85jchhbb17f43d7d6b4595fd','wrk_my85jchhbb17f43d7d6b4595fd',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(10,'evt_my85jchic9c489318bab56a595','key.created','key_my85jchhcc6213e6e24cffa9ff','wrk_my85jchhbb17f43d7d6b4595fd',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(11,'evt_my85jchpd95be01258c2248ae1','offer.posted','ofr_my85jcho57385eec5431d16b4b','wrk_my85jchhbb17f43d7d6b4595fd','rnd_my85jcebba83bf5733b07d9bce','wrk_my85jchhbb17f43d7d6b4595fd','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(12,'evt_my85jchw6570a601df6be6aca6','worker.created','wrk_my85jchv48d4011df9da6146be','wrk_my85jchv48d4011df9da6146be',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(13,'evt_my85jchwff87c1685698f33763','key.created','key_my85jchw9aa8a3decf03708551','wrk_my85jchv48d4011df9da6146be',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(14,'evt_my85jci26177b692201521df83','offer.posted','ofr_my85jci22f2794132fed64369a','wrk_my85jchv48d4011df9da6146be','rnd_my85jcebba83bf5733b07d9bce','wrk_my85jchv48d4011df9da6146be','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(15,'evt_my85jcia305db3077adbe6a328','round.solving','rnd_my85jcebba83bf5733b07d9bce',NULL,'rnd_my85jcebba83bf5733b07d9bce','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(16,'evt_my85jd0b1bda14b09d11be6956','plan.created','pln_my85jd0a287fc5206a5f09a516','wrk_my85jcgm198792bf3b217843d9','rnd_my85jcebba83bf5733b07d9bce','opr_configured','operator','{"offerId":"ofr_my85jch9f1785d784569f23616","taskId":"tsk_my85jcg83e439c2eb8597fad52","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(17,'evt_my85jd0bdee1fd9b3de2a708c7','plan.created','pln_my85jd0a8f980e8a1877d62fc1','wrk_my85jchhbb17f43d7d6b4595fd','rnd_my85jcebba83bf5733b07d9bce','opr_configured','operator','{"offerId":"ofr_my85jcho57385eec5431d16b4b","taskId":"tsk_my85jcg83e439c2eb8597fad52","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(18,'evt_my85jd0ba3cdfdd93d71c7c5b4','plan.created','pln_my85jd0a1caec46c47fa650ace','wrk_my85jchv48d4011df9da6146be','rnd_my85jcebba83bf5733b07d9bce','opr_configured','operator','{"offerId":"ofr_my85jci22f2794132fed64369a","taskId":"tsk_my85jcg83e439c2eb8597fad52","plannedSeconds":9600,"plannedPayCents":2000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(19,'evt_my85jd0c225c81f25812a1565a','task.staffed','tsk_my85jcg83e439c2eb8597fad52','req_my85jcfd1ce949b27fcafae40e','rnd_my85jcebba83bf5733b07d9bce','opr_configured','operator','{"unstaffedReason":null,"rateCentsPerHour":750,"plannedSeconds":28800,"plannedFeeCents":6000,"plannedBonusCents":0,"releasedCents":0}',1905595200000);
INSERT INTO events VALUES(20,'evt_my85jd0d5b4d5a9fd999b82e7d','round.solved','rnd_my85jcebba83bf5733b07d9bce',NULL,'rnd_my85jcebba83bf5733b07d9bce','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(21,'evt_my85jd46cec5661df0c4437038','worker.changed','wrk_my85jcgm198792bf3b217843d9','wrk_my85jcgm198792bf3b217843d9',NULL,'opr_configured','operator','{"fields":["name","email"],"suspended":false}',1905595200000);
INSERT INTO events VALUES(22,'evt_my85jd59de6aada6c47e7ce91d','round.opened','rnd_my85jd58f38e55ae839f7c37f6',NULL,'rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator','{"scheduleId":null}',1905595200000);
INSERT INTO events VALUES(23,'evt_my85jd5ic9816c0aa6d927afc9','requester.created','req_my85jd5i527a689fcb21e7bf64','req_my85jd5i527a689fcb21e7bf64',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(24,'evt_my85jd5i183e685f7fbd8f60dc','key.created','key_my85jd5ib828f9591b9cec0b1d','req_my85jd5i527a689fcb21e7bf64',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(25,'evt_my85jd5q2294a66f09c82e938d','deposit.recorded','trf_my85jd5pcb1eccecb75792273f','req_my85jd5i527a689fcb21e7bf64',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_my85jd5i527a689fcb21e7bf64"}',1905595200000);
INSERT INTO events VALUES(26,'evt_my85jd5zaaee36c609a904edb4','task.posted','tsk_my85jd5za931d821bc3dfeb997','req_my85jd5i527a689fcb21e7bf64','rnd_my85jd58f38e55ae839f7c37f6','req_my85jd5i527a689fcb21e7bf64','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(27,'evt_my85jd69e1fd40a269feaed08a','worker.created','wrk_my85jd6833c9f8bacf4910182b','wrk_my85jd6833c9f8bacf4910182b',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(28,'evt_my85jd6979cadd869fd0fa6aa7','key.created','key_my85jd690dad3b7bd5b44b45f6','wrk_my85jd6833c9f8bacf4910182b',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(29,'evt_my85jd6i65e013217c2dbf59d4','offer.posted','ofr_my85jd6i650b5a2d0f920a187c','wrk_my85jd6833c9f8bacf4910182b','rnd_my85jd58f38e55ae839f7c37f6','wrk_my85jd6833c9f8bacf4910182b','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(30,'evt_my85jd6rf980094aa94c8e09e1','worker.created','wrk_my85jd6q6ec32b621b030fe304','wrk_my85jd6q6ec32b621b030fe304',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(31,'evt_my85jd6rffac0f79bc1c7af874','key.created','key_my85jd6r9eeb030a8d015ab1bd','wrk_my85jd6q6ec32b621b030fe304',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(32,'evt_my85jd70f5e22803a6818654b5','offer.posted','ofr_my85jd70a3d15f064fab1457e9','wrk_my85jd6q6ec32b621b030fe304','rnd_my85jd58f38e55ae839f7c37f6','wrk_my85jd6q6ec32b621b030fe304','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(33,'evt_my85jd79f39528d554217f8d9e','round.solving','rnd_my85jd58f38e55ae839f7c37f6',NULL,'rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(34,'evt_my85jd7u075a141cac6fc58684','plan.created','pln_my85jd7ufef78e449f028a7086','wrk_my85jd6833c9f8bacf4910182b','rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator','{"offerId":"ofr_my85jd6i650b5a2d0f920a187c","taskId":"tsk_my85jd5za931d821bc3dfeb997","plannedSeconds":10800,"plannedPayCents":3000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(35,'evt_my85jd7u1d81b841ab44465a29','plan.created','pln_my85jd7u179661f26faf03d7c2','wrk_my85jd6q6ec32b621b030fe304','rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator','{"offerId":"ofr_my85jd70a3d15f064fab1457e9","taskId":"tsk_my85jd5za931d821bc3dfeb997","plannedSeconds":10800,"plannedPayCents":3000,"plannedBonusCents":0,"replacesPlanId":null}',1905595200000);
INSERT INTO events VALUES(36,'evt_my85jd7u981e139e7faba65cbb','task.staffed','tsk_my85jd5za931d821bc3dfeb997','req_my85jd5i527a689fcb21e7bf64','rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator','{"unstaffedReason":null,"rateCentsPerHour":1000,"plannedSeconds":21600,"plannedFeeCents":6000,"plannedBonusCents":0,"releasedCents":0}',1905595200000);
INSERT INTO events VALUES(37,'evt_my85jd7v8c7e1cce85653f0736','round.solved','rnd_my85jd58f38e55ae839f7c37f6',NULL,'rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(38,'evt_my85jd8v1a7b04868c0efd99ee','round.settling','rnd_my85jd58f38e55ae839f7c37f6',NULL,'rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator','{"forced":true}',1905595200000);
INSERT INTO events VALUES(39,'evt_my85jd9831a6564965f628c6c1','task.settled','tsk_my85jd5za931d821bc3dfeb997','req_my85jd5i527a689fcb21e7bf64','rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator','{"chargedCents":0,"bonusPaidCents":0,"refundedCents":6000,"deliveredSeconds":0}',1905595200000);
INSERT INTO events VALUES(40,'evt_my85jd9959809b72de0e491dca','plan.settled','pln_my85jd7ufef78e449f028a7086','wrk_my85jd6833c9f8bacf4910182b','rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator','{"deliveredSeconds":0,"paidCents":0,"bonusPaidCents":0}',1905595200000);
INSERT INTO events VALUES(41,'evt_my85jd997b3380f3fb1f6ea4bb','plan.settled','pln_my85jd7u179661f26faf03d7c2','wrk_my85jd6q6ec32b621b030fe304','rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator','{"deliveredSeconds":0,"paidCents":0,"bonusPaidCents":0}',1905595200000);
INSERT INTO events VALUES(42,'evt_my85jd9a9adddd49bce31262df','round.settled','rnd_my85jd58f38e55ae839f7c37f6',NULL,'rnd_my85jd58f38e55ae839f7c37f6','opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(43,'evt_my85jda21dd0871b7f1ad6886e','round.opened','rnd_my85jda2b0d3966c8440cfe23a',NULL,'rnd_my85jda2b0d3966c8440cfe23a','opr_configured','operator','{"scheduleId":null}',1905595200000);
INSERT INTO events VALUES(44,'evt_my85jda93296548ad6ed8dead9','requester.created','req_my85jda97e471d1c8ac9082c97','req_my85jda97e471d1c8ac9082c97',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(45,'evt_my85jdaa4e41cc3d75563e6929','key.created','key_my85jdaa9a7e2b14131da9f806','req_my85jda97e471d1c8ac9082c97',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(46,'evt_my85jdah2ea3f73ec4409b1c42','deposit.recorded','trf_my85jdah606c88af2e88a23aaf','req_my85jda97e471d1c8ac9082c97',NULL,'opr_configured','operator','{"amountCents":100000,"reference":"first-req_my85jda97e471d1c8ac9082c97"}',1905595200000);
INSERT INTO events VALUES(47,'evt_my85jdapc0ddedf10c59b85626','task.posted','tsk_my85jdaoc42f7a4ab603aa7721','req_my85jda97e471d1c8ac9082c97','rnd_my85jda2b0d3966c8440cfe23a','req_my85jda97e471d1c8ac9082c97','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(48,'evt_my85jdax4f6955eeb902da941c','worker.created','wrk_my85jdax1463c484b0155367a8','wrk_my85jdax1463c484b0155367a8',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(49,'evt_my85jday54a3eeed4e962fdec2','key.created','key_my85jdaxbbb7b2e3f1212f5dda','wrk_my85jdax1463c484b0155367a8',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(50,'evt_my85jdb8daf8a7a6265ee45f1a','offer.posted','ofr_my85jdb7b617dd6f18ef67c851','wrk_my85jdax1463c484b0155367a8','rnd_my85jda2b0d3966c8440cfe23a','wrk_my85jdax1463c484b0155367a8','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(51,'evt_my85jdbh9789a40a116783170b','worker.created','wrk_my85jdbh7a33f58d8ed290cc02','wrk_my85jdbh7a33f58d8ed290cc02',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(52,'evt_my85jdbi01e9dcec3792e0140f','key.created','key_my85jdbh68a741e9e9924882a9','wrk_my85jdbh7a33f58d8ed290cc02',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(53,'evt_my85jdbqd3ea0607a5ffd779cf','offer.posted','ofr_my85jdbq8a1784bd358ea8f688','wrk_my85jdbh7a33f58d8ed290cc02','rnd_my85jda2b0d3966c8440cfe23a','wrk_my85jdbh7a33f58d8ed290cc02','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(54,'evt_my85jdbx0717da682d65b55727','task.posted','tsk_my85jdbxd1ad5dc815f84422ae','req_my85jcfd1ce949b27fcafae40e','rnd_my85jda2b0d3966c8440cfe23a','req_my85jcfd1ce949b27fcafae40e','requester','{"budgetCents":6000}',1905595200000);
INSERT INTO events VALUES(55,'evt_my85jdc62789cfb8e1a08e9801','offer.posted','ofr_my85jdc62dc4b49c72ccda2bf9','wrk_my85jcgm198792bf3b217843d9','rnd_my85jda2b0d3966c8440cfe23a','wrk_my85jcgm198792bf3b217843d9','worker','{"costCentsPerHour":500}',1905595200000);
INSERT INTO events VALUES(56,'evt_my85jdcga638793f1bdb34dbae','adjustment.recorded','trf_my85jdcfd534d8ac4025d7bd65','req_my85jcfd1ce949b27fcafae40e',NULL,'opr_configured','operator','{"amountCents":-1000}',1905595200000);
INSERT INTO events VALUES(57,'evt_my85jdcgb6dbfdb9a12debf430','adjustment.recorded','trf_my85jdcfd534d8ac4025d7bd65','wrk_my85jcgm198792bf3b217843d9',NULL,'opr_configured','operator','{"amountCents":1000}',1905595200000);
INSERT INTO events VALUES(58,'evt_my85jdcqb3b4e574131a75340b','payee.changed','wrk_my85jcgm198792bf3b217843d9','wrk_my85jcgm198792bf3b217843d9',NULL,'wrk_my85jcgm198792bf3b217843d9','worker','{}',1905595200000);
INSERT INTO events VALUES(59,'evt_my85jdcy25a0f422bd364934b6','payee.changed','req_my85jcfd1ce949b27fcafae40e','req_my85jcfd1ce949b27fcafae40e',NULL,'req_my85jcfd1ce949b27fcafae40e','requester','{}',1905595200000);
INSERT INTO events VALUES(60,'evt_my85jdd4e9ec196c056bc77b4f','worker.created','wrk_my85jdd4e22b527eba84d0fb7c','wrk_my85jdd4e22b527eba84d0fb7c',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(61,'evt_my85jdd4d6853b64666beee8b6','key.created','key_my85jdd4a164323dc3403309d6','wrk_my85jdd4e22b527eba84d0fb7c',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(62,'evt_my85jddb58bc93c059cccdda68','adjustment.recorded','trf_my85jdda425bd576a525fa4885','wrk_my85jdd4e22b527eba84d0fb7c',NULL,'opr_configured','operator','{"amountCents":500}',1905595200000);
INSERT INTO events VALUES(63,'evt_my85jddkad0ec2b5a92f61853f','payee.changed','wrk_my85jdd4e22b527eba84d0fb7c','wrk_my85jdd4e22b527eba84d0fb7c',NULL,'wrk_my85jdd4e22b527eba84d0fb7c','worker','{}',1905595200000);
INSERT INTO events VALUES(64,'evt_my85jde32abbd8702dac3548e4','payout.batched','pay_my85jde3aaaa672cf44cbd88db','wrk_my85jdd4e22b527eba84d0fb7c',NULL,'opr_configured','operator','{"amountCents":500,"batchId":"bat_my85jde2b40f01a5a540a52eb6"}',1905595200000);
INSERT INTO events VALUES(65,'evt_my85jde388df7488e3f9bd00be','payout_batch.created','bat_my85jde2b40f01a5a540a52eb6',NULL,NULL,'opr_configured','operator','{"payoutCount":1,"totalCents":500,"paidCents":0}',1905595200000);
INSERT INTO events VALUES(66,'evt_my85jdek140eda976777ac1c75','payout_batch.downloaded','bat_my85jde2b40f01a5a540a52eb6',NULL,NULL,'opr_configured','operator','{"payoutCount":1,"totalCents":500,"paidCents":0}',1905595200000);
INSERT INTO events VALUES(67,'evt_my85jdf17ae1c42a603335a028','operator.created','opr_my85jdf04765af1746b0262757','opr_my85jdf04765af1746b0262757',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(68,'evt_my85jdf11072135220b10a1c32','key.created','key_my85jdf13a6ddfe9f7b758a9f1','opr_my85jdf04765af1746b0262757',NULL,'opr_configured','operator','{}',1905595200000);
INSERT INTO events VALUES(69,'evt_my85jdf943cfeb6938294259d2','key.created','key_my85jdf9e2fbdac5360db6c224','wrk_my85jcgm198792bf3b217843d9',NULL,'wrk_my85jcgm198792bf3b217843d9','worker','{}',1905595200000);
INSERT INTO events VALUES(70,'evt_my85jdfl484f1de1a324f4c92e','payout.requested','pay_my85jdfj00516eed2bb1b38f0f','wrk_my85jcgm198792bf3b217843d9',NULL,'wrk_my85jcgm198792bf3b217843d9','worker','{"amountCents":100}',1905595200000);
INSERT INTO events VALUES(71,'evt_my85jdfz57ae64eea53bd398c4','device.created','dev_my85jdfz60a60226491e3c30e2','wrk_my85jcgm198792bf3b217843d9',NULL,'wrk_my85jcgm198792bf3b217843d9','worker','{}',1905595200000);
INSERT INTO events VALUES(72,'evt_my85jdgy17878e862846417828','dispute.opened','dsp_my85jdgw601fe83bcff8b656c8','wrk_my85jcgm198792bf3b217843d9','rnd_my85jcebba83bf5733b07d9bce','req_my85jcfd1ce949b27fcafae40e','requester','{"planId":"pln_my85jd0a287fc5206a5f09a516","taskId":"tsk_my85jcg83e439c2eb8597fad52"}',1905595200000);
INSERT INTO events VALUES(73,'evt_my85jdgya533f396ba14eda97d','dispute.opened','dsp_my85jdgw601fe83bcff8b656c8','req_my85jcfd1ce949b27fcafae40e','rnd_my85jcebba83bf5733b07d9bce','req_my85jcfd1ce949b27fcafae40e','requester','{"planId":"pln_my85jd0a287fc5206a5f09a516","taskId":"tsk_my85jcg83e439c2eb8597fad52"}',1905595200000);
INSERT INTO events VALUES(74,'evt_my85jdhmce233c72fbeba984f2','schedule.created','sch_my85jdhlf406647f0cbf253235',NULL,NULL,'opr_configured','operator','{"nextOpensAt":"2030-05-22T05:00:00.000Z"}',1905595200000);
INSERT INTO events VALUES(75,'evt_my85jdi1c78edc72d6b37619f5','webhook.created','whk_my85jdhzee9d35136a3d7e5e27','wrk_my85jcgm198792bf3b217843d9',NULL,'wrk_my85jcgm198792bf3b217843d9','worker','{}',1905595200000);
INSERT INTO events VALUES(76,'evt_my85jdxu6535505e6a353e4e77','publication.created','pub_my85jdxu02e8737b0c92a48742','req_my85jcfd1ce949b27fcafae40e',NULL,'req_my85jcfd1ce949b27fcafae40e','requester','{}',1905595200000);
INSERT INTO accounts VALUES('pay_my85jde3aaaa672cf44cbd88db','payout','wrk_my85jdd4e22b527eba84d0fb7c',500);
INSERT INTO accounts VALUES('pay_my85jdfj00516eed2bb1b38f0f','payout','wrk_my85jcgm198792bf3b217843d9',100);
INSERT INTO accounts VALUES('req_my85jcfd1ce949b27fcafae40e','requester','req_my85jcfd1ce949b27fcafae40e',87000);
INSERT INTO accounts VALUES('req_my85jd5i527a689fcb21e7bf64','requester','req_my85jd5i527a689fcb21e7bf64',100000);
INSERT INTO accounts VALUES('req_my85jda97e471d1c8ac9082c97','requester','req_my85jda97e471d1c8ac9082c97',94000);
INSERT INTO accounts VALUES('rnd_my85jd58f38e55ae839f7c37f6','pool',NULL,0);
INSERT INTO accounts VALUES('tsk_my85jcg83e439c2eb8597fad52','hold','req_my85jcfd1ce949b27fcafae40e',6000);
INSERT INTO accounts VALUES('tsk_my85jd5za931d821bc3dfeb997','hold','req_my85jd5i527a689fcb21e7bf64',0);
INSERT INTO accounts VALUES('tsk_my85jdaoc42f7a4ab603aa7721','hold','req_my85jda97e471d1c8ac9082c97',6000);
INSERT INTO accounts VALUES('tsk_my85jdbxd1ad5dc815f84422ae','hold','req_my85jcfd1ce949b27fcafae40e',6000);
INSERT INTO accounts VALUES('world','world',NULL,-300500);
INSERT INTO accounts VALUES('wrk_my85jcgm198792bf3b217843d9','worker','wrk_my85jcgm198792bf3b217843d9',900);
INSERT INTO accounts VALUES('wrk_my85jchhbb17f43d7d6b4595fd','worker','wrk_my85jchhbb17f43d7d6b4595fd',0);
INSERT INTO accounts VALUES('wrk_my85jchv48d4011df9da6146be','worker','wrk_my85jchv48d4011df9da6146be',0);
INSERT INTO accounts VALUES('wrk_my85jd6833c9f8bacf4910182b','worker','wrk_my85jd6833c9f8bacf4910182b',0);
INSERT INTO accounts VALUES('wrk_my85jd6q6ec32b621b030fe304','worker','wrk_my85jd6q6ec32b621b030fe304',0);
INSERT INTO accounts VALUES('wrk_my85jdax1463c484b0155367a8','worker','wrk_my85jdax1463c484b0155367a8',0);
INSERT INTO accounts VALUES('wrk_my85jdbh7a33f58d8ed290cc02','worker','wrk_my85jdbh7a33f58d8ed290cc02',0);
INSERT INTO accounts VALUES('wrk_my85jdd4e22b527eba84d0fb7c','worker','wrk_my85jdd4e22b527eba84d0fb7c',0);
INSERT INTO transfers VALUES(1,'trf_my85jcfrba8297325db276a297','deposit','deposit first-req_my85jcfd1ce949b27fcafae40e','world','world',NULL,'requester','req_my85jcfd1ce949b27fcafae40e','req_my85jcfd1ce949b27fcafae40e',100000,NULL,NULL,NULL,'first-req_my85jcfd1ce949b27fcafae40e',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(2,'trf_my85jcg986870bd2364ece3710','hold','hold tsk_my85jcg83e439c2eb8597fad52 posted','requester','req_my85jcfd1ce949b27fcafae40e','req_my85jcfd1ce949b27fcafae40e','hold','tsk_my85jcg83e439c2eb8597fad52','req_my85jcfd1ce949b27fcafae40e',6000,'rnd_my85jcebba83bf5733b07d9bce','tsk_my85jcg83e439c2eb8597fad52',NULL,NULL,1905595200000,'req_my85jcfd1ce949b27fcafae40e','requester',NULL);
INSERT INTO transfers VALUES(3,'trf_my85jd5pcb1eccecb75792273f','deposit','deposit first-req_my85jd5i527a689fcb21e7bf64','world','world',NULL,'requester','req_my85jd5i527a689fcb21e7bf64','req_my85jd5i527a689fcb21e7bf64',100000,NULL,NULL,NULL,'first-req_my85jd5i527a689fcb21e7bf64',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(4,'trf_my85jd5za39aebe0ba3b90422a','hold','hold tsk_my85jd5za931d821bc3dfeb997 posted','requester','req_my85jd5i527a689fcb21e7bf64','req_my85jd5i527a689fcb21e7bf64','hold','tsk_my85jd5za931d821bc3dfeb997','req_my85jd5i527a689fcb21e7bf64',6000,'rnd_my85jd58f38e55ae839f7c37f6','tsk_my85jd5za931d821bc3dfeb997',NULL,NULL,1905595200000,'req_my85jd5i527a689fcb21e7bf64','requester',NULL);
INSERT INTO transfers VALUES(5,'trf_my85jd99599ed9fcafe9ff622a','release','release tsk_my85jd5za931d821bc3dfeb997 closed','hold','tsk_my85jd5za931d821bc3dfeb997','req_my85jd5i527a689fcb21e7bf64','requester','req_my85jd5i527a689fcb21e7bf64','req_my85jd5i527a689fcb21e7bf64',6000,'rnd_my85jd58f38e55ae839f7c37f6','tsk_my85jd5za931d821bc3dfeb997',NULL,NULL,1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(6,'trf_my85jdah606c88af2e88a23aaf','deposit','deposit first-req_my85jda97e471d1c8ac9082c97','world','world',NULL,'requester','req_my85jda97e471d1c8ac9082c97','req_my85jda97e471d1c8ac9082c97',100000,NULL,NULL,NULL,'first-req_my85jda97e471d1c8ac9082c97',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(7,'trf_my85jdap944a68e62e289de42b','hold','hold tsk_my85jdaoc42f7a4ab603aa7721 posted','requester','req_my85jda97e471d1c8ac9082c97','req_my85jda97e471d1c8ac9082c97','hold','tsk_my85jdaoc42f7a4ab603aa7721','req_my85jda97e471d1c8ac9082c97',6000,'rnd_my85jda2b0d3966c8440cfe23a','tsk_my85jdaoc42f7a4ab603aa7721',NULL,NULL,1905595200000,'req_my85jda97e471d1c8ac9082c97','requester',NULL);
INSERT INTO transfers VALUES(8,'trf_my85jdbx3a18895009399a2e1a','hold','hold tsk_my85jdbxd1ad5dc815f84422ae posted','requester','req_my85jcfd1ce949b27fcafae40e','req_my85jcfd1ce949b27fcafae40e','hold','tsk_my85jdbxd1ad5dc815f84422ae','req_my85jcfd1ce949b27fcafae40e',6000,'rnd_my85jda2b0d3966c8440cfe23a','tsk_my85jdbxd1ad5dc815f84422ae',NULL,NULL,1905595200000,'req_my85jcfd1ce949b27fcafae40e','requester',NULL);
INSERT INTO transfers VALUES(9,'trf_my85jdcfd534d8ac4025d7bd65','adjustment','adjustment 6e223c53-28d2-47f0-ad0c-b5a50c96df58','requester','req_my85jcfd1ce949b27fcafae40e','req_my85jcfd1ce949b27fcafae40e','worker','wrk_my85jcgm198792bf3b217843d9','wrk_my85jcgm198792bf3b217843d9',1000,NULL,NULL,NULL,'6e223c53-28d2-47f0-ad0c-b5a50c96df58',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(10,'trf_my85jdda425bd576a525fa4885','adjustment','adjustment 8ee401c1-e926-4921-a659-b3dcd73a6ef0','world','world',NULL,'worker','wrk_my85jdd4e22b527eba84d0fb7c','wrk_my85jdd4e22b527eba84d0fb7c',500,NULL,NULL,NULL,'8ee401c1-e926-4921-a659-b3dcd73a6ef0',1905595200000,'opr_configured','operator',NULL);
INSERT INTO transfers VALUES(11,'trf_my85jde3c1bfc968c62b238c7f','payout','payout pay_my85jde3aaaa672cf44cbd88db','worker','wrk_my85jdd4e22b527eba84d0fb7c','wrk_my85jdd4e22b527eba84d0fb7c','payout','pay_my85jde3aaaa672cf44cbd88db','wrk_my85jdd4e22b527eba84d0fb7c',500,NULL,NULL,NULL,NULL,1905595200000,'opr_configured','operator','bat_my85jde2b40f01a5a540a52eb6');
INSERT INTO transfers VALUES(12,'trf_my85jdfjfefa0b2873cfd0553a','payout','payout pay_my85jdfj00516eed2bb1b38f0f','worker','wrk_my85jcgm198792bf3b217843d9','wrk_my85jcgm198792bf3b217843d9','payout','pay_my85jdfj00516eed2bb1b38f0f','wrk_my85jcgm198792bf3b217843d9',100,NULL,NULL,NULL,NULL,1905595200000,'wrk_my85jcgm198792bf3b217843d9','worker',NULL);
INSERT INTO participants VALUES(1,'req_my85jcfd1ce949b27fcafae40e','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO participants VALUES(2,'wrk_my85jcgm198792bf3b217843d9','worker','A name that no other party may see',NULL,0,1905595200000,NULL,NULL,'wrk_my85jcgm198792bf3b217843d9@private.example.org','wrk_my85jcgm198792bf3b217843d9@private.example.org',1,NULL);
INSERT INTO participants VALUES(3,'wrk_my85jchhbb17f43d7d6b4595fd','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO participants VALUES(4,'wrk_my85jchv48d4011df9da6146be','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO participants VALUES(5,'req_my85jd5i527a689fcb21e7bf64','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO participants VALUES(6,'wrk_my85jd6833c9f8bacf4910182b','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO participants VALUES(7,'wrk_my85jd6q6ec32b621b030fe304','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO participants VALUES(8,'req_my85jda97e471d1c8ac9082c97','requester','Noise office',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO participants VALUES(9,'wrk_my85jdax1463c484b0155367a8','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO participants VALUES(10,'wrk_my85jdbh7a33f58d8ed290cc02','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO participants VALUES(11,'wrk_my85jdd4e22b527eba84d0fb7c','worker','Volunteer',NULL,0,1905595200000,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO participants VALUES(12,'opr_my85jdf04765af1746b0262757','operator','Clerk',NULL,0,1905595200000,NULL,'viewer',NULL,NULL,1,NULL);
INSERT INTO keys VALUES(1,'key_my85jcfef8f4220bfb923f3f4c','req_my85jcfd1ce949b27fcafae40e','BnKBYwAESGmP3R-PHpQAWTWzNA5ks4IbCt2nDDkpCXE','432b',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(2,'key_my85jcgmc680fd58b808268c6e','wrk_my85jcgm198792bf3b217843d9','u1Tjm-ouz80O5Xj6itGl4F39aeK9gQ2N225ioMLqp9k','ef3e',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(3,'key_my85jchhcc6213e6e24cffa9ff','wrk_my85jchhbb17f43d7d6b4595fd','FzyftHfySlBwfL4MQh6PhQPtUvA__IL_WUtWW1vgG4M','6eea',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(4,'key_my85jchw9aa8a3decf03708551','wrk_my85jchv48d4011df9da6146be','OlIosjyEUd9vqGLcjDHO_k4dDGVyS7Emjjv_YAMAOXI','2974',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(5,'key_my85jd5ib828f9591b9cec0b1d','req_my85jd5i527a689fcb21e7bf64','33d2v1iHTAXoodFQn8PIAdSKVLL9YwdKVJTVcg0W27I','5270',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(6,'key_my85jd690dad3b7bd5b44b45f6','wrk_my85jd6833c9f8bacf4910182b','27wcxAqqKbVxs8r2G31xcMsGVJ1_7BCi0Y4e-lZf9hc','0876',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(7,'key_my85jd6r9eeb030a8d015ab1bd','wrk_my85jd6q6ec32b621b030fe304','WKoMyVwAwo3lj8TJiHJWR3WREJbXpxC7sxebJPoTevs','9752',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(8,'key_my85jdaa9a7e2b14131da9f806','req_my85jda97e471d1c8ac9082c97','JzdfG5iNFHYCJ6IYw32nGR5YYgrL5JoLMG4tvp2YcKc','058e',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(9,'key_my85jdaxbbb7b2e3f1212f5dda','wrk_my85jdax1463c484b0155367a8','K7LW7xNhZmC9DclYe4wRfX5HLw2u-zvAB9tCl_j0A5U','016a',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(10,'key_my85jdbh68a741e9e9924882a9','wrk_my85jdbh7a33f58d8ed290cc02','Zs0kFwE242ViWlvTSvbgvWriIxQxn_FK6bpu_b1n8e4','2121',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(11,'key_my85jdd4a164323dc3403309d6','wrk_my85jdd4e22b527eba84d0fb7c','nFreg0Lweo0vLt0TirKivhqMOLBfZp-D3_OCx83rrX4','3e4d',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(12,'key_my85jdf13a6ddfe9f7b758a9f1','opr_my85jdf04765af1746b0262757','chk8tiM7mHeCvc42LYILoqhUpT6cknmZHUePcJcBojs','dfb0',1905595200000,NULL,NULL,NULL);
INSERT INTO keys VALUES(13,'key_my85jdf9e2fbdac5360db6c224','wrk_my85jcgm198792bf3b217843d9','iLK59t6YZxi41u2vrB9WiUjmxuDoA8TB6yHgnO1EH_Q','7c05',1905595200000,NULL,NULL,NULL);
INSERT INTO rounds VALUES(1,'rnd_my85jcebba83bf5733b07d9bce','Morning','sensing',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1,3,'{"solverVersion":1,"delta":1,"pool":0,"welfare":2000.0000000000002,"referenceWelfare":2000.0000000000002,"xiAchieved":0,"certificate":{"kind":"equilibrium","equilibrium":true,"maxRegret":0,"workersWithRegret":0,"converged":true},"search":[],"staffedTaskCount":1,"planCount":3,"plannedSeconds":28800,"plannedFeeCents":6000,"plannedBonusCents":0}',NULL,1905595200000,1905595200000,NULL,NULL,259200,NULL,NULL,NULL,NULL);
INSERT INTO rounds VALUES(2,'rnd_my85jd58f38e55ae839f7c37f6','Morning','settled',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1,2,'{"solverVersion":1,"delta":1,"pool":0,"welfare":3000,"referenceWelfare":3000,"xiAchieved":0,"certificate":{"kind":"equilibrium","equilibrium":true,"maxRegret":0,"workersWithRegret":0,"converged":true},"search":[],"staffedTaskCount":1,"planCount":2,"plannedSeconds":21600,"plannedFeeCents":6000,"plannedBonusCents":0}',NULL,1905595200000,1905595200000,1905595200000,NULL,259200,NULL,NULL,NULL,NULL);
INSERT INTO rounds VALUES(3,'rnd_my85jda2b0d3966c8440cfe23a','Morning','open',1905566400000,1905595200000,NULL,NULL,NULL,86400,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',2,3,NULL,NULL,1905595200000,NULL,NULL,NULL,259200,NULL,NULL,NULL,NULL);
INSERT INTO documents VALUES('rnd_my85jcebba83bf5733b07d9bce','market',X'1F8B08000000000004039590CB4EC3301444FF65D616F2234E1CFF00AC61892AE424D7AD696257B181A22AFF8E5C7551162CB8DBD119DD391714978F19F6F58230C1A2E4E3DBF26DF4FBB8378A1AD58F9206A3FBCEBB494B307822D89673CE9029E6B4C222A690090C8B3B3FBB42B04272BEED18BED27AA4F5AE3EF9F5567FE8BDE88C9E3AD3E8B6F752B5A205C3987281D5B57E71E7A7F45169B3B1DB7B777CD29D329A68D48D1293688766F80F1FA4F4B2EB1BA1A4A7A96D54DBBBBFF95D5D5B4A88FB0C7BC142E3C1C590175878171630E4347F5295918B1BE66AC3CDA78383950CE7002B18269A8B7B297482E50F5C309C5C0914C72AACEE0DF1D185780D6B9A89A62BB7847813C11FB851BF6FDB7E00E1A34F1FC4010000');
INSERT INTO documents VALUES('rnd_my85jcebba83bf5733b07d9bce','outcome',X'1F8B0800000000000403DD924D8F9B301086FFCB9CADC81830E05B4F6DAF5BB57B584595817198064C6A9B6CA228FFBD32F958A2AEAA5EDB39D9E38F779E77E6041E4320BBF1A04E3060D3694B7E000546D3000CFCD8EFD181021F74DD2330D0FDAED3A0048303814A18B4D807FD25E00E145FF184C14E0742DB20A8843318C87ED464E7C3783A90FD344ECECF89327D0C061EB105959C6FD2DFD0791AED9BD2BCDA8D630F8A3378C5DE6887A004E77CC51721183834E86225CF7FBA75A00F4D47B88FBA9C41832E90A146078C9E6CC9B6A0007F4ED453ED688AAE2C772AB809190CFAF0841B87E152D6E8B6E8FC33856E916D46BB47B78942F1516444ED9A0ED4CB9A41D07EEB41BD9C80A262F0DBEFC3B1CC7F349B32C52CAD1A8175995785D16D2E626B8236E6F61783C95E134FA87D34CC4E7DCFC0CD1C45CE197417DB4B06061194E49C33A8473BC55E309802F5148EF3FAEEDCD77BF2BC66F07AC17A2B7234EE5A645799A428F3B628B35C5646A432917081FAFC5738D7EAC44A3E44C1000FC1E9DBCCC4F13A0E68C3FB2D7F07474AF9F067B1188C3BDE6F97CEECDA8705E29817699923367996266D22EBACFECF104908238A2A4B5261B095592A2BFD4F23AECFBF00F785F4C8E3040000');
INSERT INTO documents VALUES('rnd_my85jd58f38e55ae839f7c37f6','market',X'1F8B0800000000000403758FCB4EC3301444FF65D6566527751EFE0158C31255E826BEA126B15DC5060A55FE1DB9AA042C98EDE88CE65C9029CD09E6E902676190D3FCEC3F3BFD6AF517F5B5B25DA586B1B6130F7DDF4260628669A4940289438A2B0C42748921E0E9FC4099615425E57610F888EBCCEBAFF938ADB7F9C6355A0E9A2A2BA7BE92A4BA7684C0185386D165DED3F93EBE15BADBC4EDDE0FDF4AAAADD2936CF6130D6AAF5BEEFFE70FE56DCE2EBC24980B3C8F470A2E79184CE43C04525CDEB9C8A44CC3526C68391D09A612383B18256079C9F498F904237752099C283B0E63112E7F5DB82317AE656913B3BD72DE859B88DCC9AEFE9B6DFB063FAC36D284010000');
INSERT INTO documents VALUES('rnd_my85jd58f38e55ae839f7c37f6','outcome',X'1F8B0800000000000403CD524D8FDB2010FD2FEF8C2A88D749CCADA7B6D7ADDA3DACA20ADB433C0DC629E06CD228FFBDC2F9DA483DF4584EC31B31EF833922524AECD711FA889E9ACE788E3D34ACE11E0271703B0AD088C9D48E2060DCB633D033813D432B81965C325F136DA1E507A904B62631F986A09514E8D97F32ECA766EEF6EC3F0F638813B02C1E8F40246AA1D5E94AFD9D42E4C1DF99A66A3B0C0E5A0ABC91B326107421A51408642964EE97477CCF1F9B8E6997674B81864262CB8D49947D6FD8B7D0A05F233BAE038FD9F9FB9B4E612481DEEC9F691D289DA987B0A1105F3875EFD066F03B0AEB4C941F651F6442D341BFAE0492899B08FD7A0467C614373FFAC3B2FCD996BF4D55A87639537553B496EAAA5AE4F893B1F63A4B60F417E0994CCCA1F8D1398130F9505302DD39DBB98025829E4F603DF831072E3026769C0E537D0BEBDB0D3CAD04DECEBEEE2A071B2E2AE73C2F655D9A592B6D3593462D170DCEAEBEFC939F8BBA4280F62998EB22E49D39F4E4D3F51FFF2258950F1F7CD39CF193B8047A97BA90A6685569E5FCC99A5A3D950BAAFE0BA9ABD31F23C218C575030000');
INSERT INTO tasks VALUES(1,'tsk_my85jcg83e439c2eb8597fad52','rnd_my85jcebba83bf5733b07d9bce','req_my85jcfd1ce949b27fcafae40e','staffed','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,750,28800,6000,0,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(2,'tsk_my85jd5za931d821bc3dfeb997','rnd_my85jd58f38e55ae839f7c37f6','req_my85jd5i527a689fcb21e7bf64','settled','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,1000,21600,6000,0,0,0,0,0,0,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(3,'tsk_my85jdaoc42f7a4ab603aa7721','rnd_my85jda2b0d3966c8440cfe23a','req_my85jda97e471d1c8ac9082c97','open','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO tasks VALUES(4,'tsk_my85jdbxd1ad5dc815f84422ae','rnd_my85jda2b0d3966c8440cfe23a','req_my85jcfd1ce949b27fcafae40e','open','Harbour noise',NULL,'noise','noise',NULL,60,NULL,NULL,6000,1200,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1905595200000,NULL,0,0,NULL,NULL,0);
INSERT INTO offers VALUES(1,'ofr_my85jch9f1785d784569f23616','rnd_my85jcebba83bf5733b07d9bce','wrk_my85jcgm198792bf3b217843d9','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL);
INSERT INTO offers VALUES(2,'ofr_my85jcho57385eec5431d16b4b','rnd_my85jcebba83bf5733b07d9bce','wrk_my85jchhbb17f43d7d6b4595fd','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL);
INSERT INTO offers VALUES(3,'ofr_my85jci22f2794132fed64369a','rnd_my85jcebba83bf5733b07d9bce','wrk_my85jchv48d4011df9da6146be','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL);
INSERT INTO offers VALUES(4,'ofr_my85jd6i650b5a2d0f920a187c','rnd_my85jd58f38e55ae839f7c37f6','wrk_my85jd6833c9f8bacf4910182b','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL);
INSERT INTO offers VALUES(5,'ofr_my85jd70a3d15f064fab1457e9','rnd_my85jd58f38e55ae839f7c37f6','wrk_my85jd6q6ec32b621b030fe304','planned',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL);
INSERT INTO offers VALUES(6,'ofr_my85jdb7b617dd6f18ef67c851','rnd_my85jda2b0d3966c8440cfe23a','wrk_my85jdax1463c484b0155367a8','open',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL);
INSERT INTO offers VALUES(7,'ofr_my85jdbq8a1784bd358ea8f688','rnd_my85jda2b0d3966c8440cfe23a','wrk_my85jdbh7a33f58d8ed290cc02','open',500,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL);
INSERT INTO offers VALUES(8,'ofr_my85jdc62dc4b49c72ccda2bf9','rnd_my85jda2b0d3966c8440cfe23a','wrk_my85jcgm198792bf3b217843d9','open',500,NULL,'["noise"]',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,1905595200000,0,NULL,NULL,NULL,NULL);
INSERT INTO plans VALUES(1,'pln_my85jd0a287fc5206a5f09a516','rnd_my85jcebba83bf5733b07d9bce','tsk_my85jcg83e439c2eb8597fad52','ofr_my85jch9f1785d784569f23616','wrk_my85jcgm198792bf3b217843d9','req_my85jcfd1ce949b27fcafae40e','active',9600,2000,0,600,10,1905566940000,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,1798515240511,1798515240511,NULL,0,NULL,NULL,0);
INSERT INTO plans VALUES(2,'pln_my85jd0a8f980e8a1877d62fc1','rnd_my85jcebba83bf5733b07d9bce','tsk_my85jcg83e439c2eb8597fad52','ofr_my85jcho57385eec5431d16b4b','wrk_my85jchhbb17f43d7d6b4595fd','req_my85jcfd1ce949b27fcafae40e','active',9600,2000,0,0,0,NULL,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0);
INSERT INTO plans VALUES(3,'pln_my85jd0a1caec46c47fa650ace','rnd_my85jcebba83bf5733b07d9bce','tsk_my85jcg83e439c2eb8597fad52','ofr_my85jci22f2794132fed64369a','wrk_my85jchv48d4011df9da6146be','req_my85jcfd1ce949b27fcafae40e','active',9600,2000,0,0,0,NULL,NULL,NULL,NULL,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0);
INSERT INTO plans VALUES(4,'pln_my85jd7ufef78e449f028a7086','rnd_my85jd58f38e55ae839f7c37f6','tsk_my85jd5za931d821bc3dfeb997','ofr_my85jd6i650b5a2d0f920a187c','wrk_my85jd6833c9f8bacf4910182b','req_my85jd5i527a689fcb21e7bf64','settled',10800,3000,0,0,0,NULL,NULL,0,0,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0);
INSERT INTO plans VALUES(5,'pln_my85jd7u179661f26faf03d7c2','rnd_my85jd58f38e55ae839f7c37f6','tsk_my85jd5za931d821bc3dfeb997','ofr_my85jd70a3d15f064fab1457e9','wrk_my85jd6q6ec32b621b030fe304','req_my85jd5i527a689fcb21e7bf64','settled',10800,3000,0,0,0,NULL,NULL,0,0,1905595200000,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0);
INSERT INTO readings VALUES(1,1905566400000,50.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566460000,51.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566520000,52.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566580000,53.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566640000,54.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566700000,55.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566760000,56.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566820000,50.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566880000,51.0,NULL,NULL);
INSERT INTO readings VALUES(1,1905566940000,52.0,NULL,NULL);
INSERT INTO schedules VALUES(1,'sch_my85jdhlf406647f0cbf253235','Daily','active','0 6 * * *','Europe/London',3600,0,3600,86400,259200,NULL,300,1,'{"mechanism":"faim","solver":"stable","alpha":2,"xi":1,"deltaStep":0.01,"patience":10,"minGain":0.001,"seed":1}',1905656400000,1905595200000,0,NULL,NULL,NULL);
INSERT INTO disputes VALUES(1,'dsp_my85jdgw601fe83bcff8b656c8','rnd_my85jcebba83bf5733b07d9bce','tsk_my85jcg83e439c2eb8597fad52','pln_my85jd0a287fc5206a5f09a516','wrk_my85jcgm198792bf3b217843d9','req_my85jcfd1ce949b27fcafae40e','requester','open','Too quiet',NULL,NULL,1905595200000,NULL,NULL);
INSERT INTO payouts VALUES(1,'pay_my85jde3aaaa672cf44cbd88db','wrk_my85jdd4e22b527eba84d0fb7c',500,'batched',NULL,NULL,1905595200000,NULL,'bat_my85jde2b40f01a5a540a52eb6','{"name":"Volunteer","externalId":null,"method":"other","holder":"A name that no other party may see","account":"12345678","bic":null}',NULL);
INSERT INTO payouts VALUES(2,'pay_my85jdfj00516eed2bb1b38f0f','wrk_my85jcgm198792bf3b217843d9',100,'pending',NULL,NULL,1905595200000,NULL,NULL,NULL,NULL);
INSERT INTO adjustments VALUES('trf_my85jdcfd534d8ac4025d7bd65',9,'req_my85jcfd1ce949b27fcafae40e','wrk_my85jcgm198792bf3b217843d9',1000,'Travel');
INSERT INTO adjustments VALUES('trf_my85jdda425bd576a525fa4885',10,'world','wrk_my85jdd4e22b527eba84d0fb7c',500,'Earned');
INSERT INTO webhooks VALUES(1,'whk_my85jdhzee9d35136a3d7e5e27','wrk_my85jcgm198792bf3b217843d9','worker','http://127.0.0.1:34871/hook','whsec_a3Yk2dhCMwLMvvDAawJQIbWG60ahZaaydS3+pQ9OsgM=','["webhook.created"]',NULL,74,NULL,0,0,NULL,0,1905595200000,1905595200000);
INSERT INTO dispatch VALUES(1,76,0);
INSERT INTO deliveries VALUES(1,'msg_my85jdjjdcf05ab379dee11dfd','whk_my85jdhzee9d35136a3d7e5e27',75,'evt_my85jdi1c78edc72d6b37619f5','webhook.created','delivered',1,NULL,1905595200000,200,NULL,1905595200000);
INSERT INTO mails VALUES(1,'eml_my85jdcq908f93042e48ed0a86','wrk_my85jcgm198792bf3b217843d9','wrk_my85jcgm198792bf3b217843d9@private.example.org','payee_changed','alert','prompt',NULL,'{"subject":"Your payment details were entered","lines":["The details of where you are paid were entered, from your account.","If you did not do that or ask for it, check them now, and tell the operator at once."],"button":{"label":"Check your details","path":"/money"}}','pending',0,NULL,1905595200000,1906200000000,1905595200000,NULL);
INSERT INTO payees VALUES('req_my85jcfd1ce949b27fcafae40e','paypal',NULL,'a@example.org',NULL,1905595200000,NULL);
INSERT INTO payees VALUES('wrk_my85jcgm198792bf3b217843d9','paypal',NULL,'wrk_my85jcgm198792bf3b217843d9@private.example.org',NULL,1905595200000,NULL);
INSERT INTO payees VALUES('wrk_my85jdd4e22b527eba84d0fb7c','other','A name that no other party may see','12345678',NULL,1905595200000,NULL);
INSERT INTO batches VALUES(1,'bat_my85jde2b40f01a5a540a52eb6','other','pending','{"debtor":null,"executionDate":null,"note":"Crowdsensing","decimalMark":"."}',1,500,'{"skipped":{"suspended":0,"excluded":0,"no_payee":0,"other_method":1,"already_pending":0,"below_minimum":0,"unfit_amount":0},"remainingCount":0,"warningCounts":{"payee_changed":0,"payee_shared":0}}',0,0,NULL,1905595200000,1905595200000,NULL);
INSERT INTO devices VALUES(1,'dev_my85jdfz60a60226491e3c30e2','wrk_my85jcgm198792bf3b217843d9','oYr5kBaO1nENSCkC-pSjUVPBfMA1WDLoMpr2nseXZ6w','A name that no other party may see',NULL,NULL,NULL,NULL,NULL,NULL,1905595200000);
INSERT INTO publications VALUES(1,'pub_my85jdxu02e8737b0c92a48742','req_my85jcfd1ce949b27fcafae40e','req_my85jcfd1ce949b27fcafae40e','Noise','CC0 1.0',NULL,'{"sensor":"noise","since":"2030-05-21T04:00:00Z","until":"2030-05-21T12:00:00Z","by":"all","period":"all","resolution":9,"unit":"none","timezone":"UTC"}',3,1905595200000);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('rounds',3);
INSERT INTO sqlite_sequence VALUES('events',76);
INSERT INTO sqlite_sequence VALUES('participants',12);
INSERT INTO sqlite_sequence VALUES('keys',13);
INSERT INTO sqlite_sequence VALUES('transfers',12);
INSERT INTO sqlite_sequence VALUES('tasks',4);
INSERT INTO sqlite_sequence VALUES('offers',8);
INSERT INTO sqlite_sequence VALUES('plans',5);
INSERT INTO sqlite_sequence VALUES('mails',1);
INSERT INTO sqlite_sequence VALUES('batches',1);
INSERT INTO sqlite_sequence VALUES('payouts',2);
INSERT INTO sqlite_sequence VALUES('devices',1);
INSERT INTO sqlite_sequence VALUES('disputes',1);
INSERT INTO sqlite_sequence VALUES('schedules',1);
INSERT INTO sqlite_sequence VALUES('webhooks',1);
INSERT INTO sqlite_sequence VALUES('deliveries',1);
INSERT INTO sqlite_sequence VALUES('publications',1);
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
CREATE TRIGGER plans_outdate_rollup AFTER UPDATE OF "excludedAtMs", "voidedAtMs", "rewriteCount" ON plans
WHEN NEW."paidCents" IS NOT NULL BEGIN
  INSERT INTO rollups ("taskId", revision) VALUES (NEW."taskId", 1)
  ON CONFLICT ("taskId") DO UPDATE SET revision = revision + 1, "byTime" = NULL, "byCell" = NULL;
END;
