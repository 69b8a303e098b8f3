-- What an import must not undo: a person's own changes, and erasures.

-- The fields that a person has set herself.
CREATE TABLE "ownFields" (
  "participantId" TEXT NOT NULL REFERENCES participants (id),
  field TEXT NOT NULL,
  PRIMARY KEY ("participantId", field)
) STRICT, WITHOUT ROWID;

-- The log says who changed which field. One is hers if the latest change was her own.
INSERT INTO "ownFields" ("participantId", field)
SELECT "subjectId", field
FROM events
JOIN (SELECT 'name' AS field UNION ALL SELECT 'email') AS fields ON data LIKE '%"' || field || '"%'
WHERE type = 'worker.changed'
  AND "subjectId" IN (SELECT id FROM participants WHERE "erasedAtMs" IS NULL)
GROUP BY "subjectId", field
HAVING max(CASE WHEN "actorId" = "subjectId" THEN seq END) = max(seq);

-- Keyed hashes of the addresses and external ids that workers no longer have.
CREATE TABLE "formerIdentities" (
  digest TEXT PRIMARY KEY,
  -- Null once she is erased, so that the hash leads to no record.
  "participantId" TEXT REFERENCES participants (id)
) STRICT, WITHOUT ROWID;
CREATE INDEX former_identities_participant ON "formerIdentities" ("participantId");
