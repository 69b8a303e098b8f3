-- Gives PostgreSQL the foreign keys that SQLite has.

-- begin postgres
ALTER TABLE offers ADD FOREIGN KEY ("roundId") REFERENCES rounds (id);
ALTER TABLE plans
  ADD FOREIGN KEY ("roundId") REFERENCES rounds (id),
  ADD FOREIGN KEY ("taskId") REFERENCES tasks (id),
  ADD FOREIGN KEY ("offerId") REFERENCES offers (id),
  ADD FOREIGN KEY ("workerId") REFERENCES participants (id);
ALTER TABLE transfers
  ADD FOREIGN KEY ("fromId") REFERENCES accounts (id),
  ADD FOREIGN KEY ("toId") REFERENCES accounts (id);
ALTER TABLE payouts
  ADD FOREIGN KEY (id) REFERENCES accounts (id),
  ADD FOREIGN KEY ("participantId") REFERENCES participants (id);

-- The keys check a transfer's accounts, so its trigger only moves their balances.
CREATE OR REPLACE FUNCTION move_balances() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE accounts SET "balanceCents" = "balanceCents" + moved.cents
  FROM (
    SELECT id, sum(cents) AS cents
    FROM (SELECT "fromId" AS id, -"amountCents" AS cents FROM added
          UNION ALL SELECT "toId", "amountCents" FROM added) AS sides
    GROUP BY id
  ) AS moved
  WHERE accounts.id = moved.id;
  RETURN NULL;
END $$ SET enable_hashjoin = off SET enable_mergejoin = off;

-- An upload has up to 100,000 readings of one plan. A key would look that plan up for each of them,
-- and this does so once.
CREATE FUNCTION require_plans() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM (SELECT DISTINCT "planSeq" FROM added) AS named
    WHERE NOT EXISTS (SELECT FROM plans WHERE seq = named."planSeq")
  ) THEN
    RAISE foreign_key_violation USING MESSAGE = 'a reading names a plan that does not exist';
  END IF;
  RETURN NULL;
END $$ SET enable_hashjoin = off SET enable_mergejoin = off;
CREATE TRIGGER readings_plan AFTER INSERT ON readings REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION require_plans();
-- end postgres
