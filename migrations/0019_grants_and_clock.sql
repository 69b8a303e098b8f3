-- What each key has set up, and what is needed to outlast a wrong clock.

-- A device's token or a webhook's address, with the key that last set it.
CREATE TABLE grants (
  "subjectId" TEXT PRIMARY KEY,
  "keyId" TEXT NOT NULL REFERENCES keys (id) ON DELETE CASCADE
) STRICT;
CREATE INDEX grants_key ON grants ("keyId");
CREATE INDEX keys_sign_in ON keys ("signInKeyId") WHERE "signInKeyId" IS NOT NULL;
CREATE INDEX keys_expiry ON keys ("expiresAtMs") WHERE "expiresAtMs" IS NOT NULL;

-- What the clock showed in each of the last hours.
CREATE TABLE "clockLooks" (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  "shownMs" INTEGER NOT NULL
) STRICT;

-- Earlier links have 0, and are judged by their expiry alone.
ALTER TABLE links ADD COLUMN "createdAtMs" INTEGER NOT NULL DEFAULT 0;
