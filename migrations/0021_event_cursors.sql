-- How far each job that follows the event log has come.
CREATE TABLE "eventCursors" (
  follower TEXT PRIMARY KEY,
  "throughEventSeq" INTEGER NOT NULL,
  -- One event can take several steps, as when it goes to every webhook. This is the follower's own
  -- mark within the next event, and 0 before it begins.
  "throughPartSeq" INTEGER NOT NULL
) STRICT;

INSERT INTO "eventCursors"
SELECT 'webhook.dispatch', "throughEventSeq", "throughWebhookSeq" FROM dispatch;
INSERT INTO "eventCursors"
SELECT 'notice.dispatch', "throughEventSeq", 0 FROM "noticeProgress";

DROP TABLE dispatch;
DROP TABLE "noticeProgress";

-- upkeep.prune deletes old deliveries too.
DELETE FROM jobs WHERE kind = 'webhook.prune';
