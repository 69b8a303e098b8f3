-- Stations, and what is known of each instrument's error.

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
CREATE INDEX stations_requester ON stations ("requesterId", seq);

CREATE TABLE "stationReadings" (
  "stationSeq" INTEGER NOT NULL REFERENCES stations (seq),
  "timeMs" INTEGER NOT NULL,
  value REAL NOT NULL,
  PRIMARY KEY ("stationSeq", "timeMs")
) STRICT, WITHOUT ROWID;

-- An instrument follows from its plans. It gets a row here once it is fitted or corrected by hand.
CREATE TABLE instruments (
  id TEXT PRIMARY KEY,
  "requesterId" TEXT NOT NULL REFERENCES participants (id),
  manual TEXT,
  fit TEXT,
  basis TEXT,
  "fittedAfterEventSeq" INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX instruments_requester ON instruments ("requesterId");

ALTER TABLE devices ADD COLUMN model TEXT;
-- What a device measured stays that device's when it is removed.
ALTER TABLE offers ADD COLUMN "removedDeviceId" TEXT;
-- A worker's phones are counted from 0. A plan has no index while it belongs to her present phone.
ALTER TABLE participants ADD COLUMN "phoneIndex" INTEGER NOT NULL DEFAULT 0;
ALTER TABLE plans ADD COLUMN "phoneIndex" INTEGER;

-- Jobs fit the instruments that have sensed so far, so that the start does not wait.
INSERT INTO jobs (kind, "subjectId", "actorId", "actorRole", "runAtMs", failures, "leaseEndsAtMs")
SELECT 'calibration.fit', "requesterId", 'system', 'system', min("createdAtMs"), 0, 0
FROM tasks WHERE status = 'settled' GROUP BY "requesterId";
-- A new database gets no row, so that it still counts as empty for `fairsense copy`.
INSERT INTO "eventCursors" SELECT 'calibration.follow', max(seq), 0 FROM events HAVING count(*) > 0;
