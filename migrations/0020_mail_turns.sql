-- Whose share a mail counts against: the person who caused it, or else its recipient.
ALTER TABLE mails ADD COLUMN "callerId" TEXT NOT NULL DEFAULT '';
UPDATE mails SET "callerId" = "participantId";
CREATE INDEX mails_caller ON mails ("callerId", kind, lane, seq);

-- Its place in that caller's line. The lowest goes first, so callers are served in turn.
ALTER TABLE mails ADD COLUMN turn INTEGER NOT NULL DEFAULT 0;
CREATE INDEX mails_turn ON mails (lane, turn, seq) WHERE status = 'pending';

-- When it last met a fault that would stop any mail. Cleared as soon as any mail goes out.
ALTER TABLE mails ADD COLUMN "blockedAtMs" INTEGER;
CREATE INDEX mails_blocked ON mails ("blockedAtMs") WHERE "blockedAtMs" IS NOT NULL;
