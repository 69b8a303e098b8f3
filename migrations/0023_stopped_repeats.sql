-- Nothing is copied from the last round of a stopped schedule, so nothing in it repeats.
UPDATE tasks SET "repeat" = 0
WHERE "repeat" = 1 AND "roundId" IN (
  SELECT (SELECT id FROM rounds WHERE "scheduleId" = schedules.id ORDER BY seq DESC LIMIT 1)
  FROM schedules WHERE status = 'stopped'
);
UPDATE offers SET "repeat" = 0
WHERE "repeat" = 1 AND "roundId" IN (
  SELECT (SELECT id FROM rounds WHERE "scheduleId" = schedules.id ORDER BY seq DESC LIMIT 1)
  FROM schedules WHERE status = 'stopped'
);
