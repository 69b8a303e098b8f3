-- What members agreed to, and what is written to them.

ALTER TABLE members ADD COLUMN "answeredAtMs" INTEGER;
ALTER TABLE members ADD COLUMN "silentAtMs" INTEGER;
ALTER TABLE members ADD COLUMN "isAskedToAccept" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE members ADD COLUMN "wasRemoved" INTEGER NOT NULL DEFAULT 0;
CREATE INDEX members_order ON members ("campaignId", seq);
CREATE INDEX members_silent ON members ("deviceId") WHERE state = 'silent' AND "deviceId" IS NOT NULL;

CREATE TABLE consents (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  "campaignId" TEXT NOT NULL REFERENCES campaigns (id),
  "workerId" TEXT NOT NULL REFERENCES participants (id),
  "termsVersion" INTEGER NOT NULL,
  terms TEXT NOT NULL,
  "consentedAtMs" INTEGER NOT NULL
) STRICT;
CREATE INDEX consents_worker ON consents ("workerId", seq);

CREATE TABLE messages (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  "campaignId" TEXT NOT NULL REFERENCES campaigns (id),
  state TEXT NOT NULL,
  text TEXT NOT NULL,
  "recipientCount" INTEGER NOT NULL,
  "throughMemberSeq" INTEGER NOT NULL,
  "createdAtMs" INTEGER NOT NULL
) STRICT;
CREATE INDEX messages_campaign ON messages ("campaignId", seq);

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
