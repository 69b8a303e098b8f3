-- What a device's pushes leave behind, for its page and for reading its next push.

ALTER TABLE devices ADD COLUMN "latestPush" TEXT;
ALTER TABLE devices ADD COLUMN "recentFields" TEXT;
ALTER TABLE devices ADD COLUMN "gpsTimeMs" INTEGER;
