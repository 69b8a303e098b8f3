-- The hours that an instrument spent beside stations, as its fit saw them.
ALTER TABLE instruments ADD COLUMN scatter TEXT;

-- Fits from before have none, so jobs make them again.
UPDATE instruments SET basis = NULL;
DELETE FROM jobs WHERE kind = 'calibration.fit' AND "subjectId" IN (SELECT "requesterId" FROM instruments);
INSERT INTO jobs (kind, "subjectId", "actorId", "actorRole", "runAtMs", failures, "leaseEndsAtMs")
SELECT 'calibration.fit', id, 'system', 'system', "createdAtMs", 0, 0
FROM participants WHERE id IN (SELECT "requesterId" FROM instruments);
