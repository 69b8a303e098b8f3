-- Makes a large round cheaper to store, settle and pay out on PostgreSQL. SQLite is unchanged.

-- begin postgres
-- A foreign key costs a query and a row lock for each row. A plan is made from a task and an offer
-- that were read under the round's lock, and no task, offer or participant is ever deleted.
ALTER TABLE plans DROP CONSTRAINT "plans_taskId_fkey";
ALTER TABLE plans DROP CONSTRAINT "plans_offerId_fkey";
ALTER TABLE plans DROP CONSTRAINT "plans_workerId_fkey";

-- Settling changes every plan at once. With room for the new row on the same page, no index changes.
ALTER TABLE plans SET (fillfactor = 45);

-- A transfer's accounts must still exist. Counting the balances that moved tells that in one step.
ALTER TABLE transfers DROP CONSTRAINT "transfers_fromId_fkey";
ALTER TABLE transfers DROP CONSTRAINT "transfers_toId_fkey";
CREATE OR REPLACE FUNCTION move_balances() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  missing bigint;
BEGIN
  WITH moved AS (
    SELECT id, sum(cents) AS cents
    FROM (SELECT "fromId" AS id, -"amountCents" AS cents FROM added
          UNION ALL SELECT "toId", "amountCents" FROM added) AS sides
    GROUP BY id
  ), changed AS (
    UPDATE accounts SET "balanceCents" = "balanceCents" + moved.cents
    FROM moved WHERE accounts.id = moved.id RETURNING 1
  )
  SELECT (SELECT count(*) FROM moved) - (SELECT count(*) FROM changed) INTO missing;
  IF missing > 0 THEN
    RAISE foreign_key_violation USING MESSAGE = 'a transfer names an account that does not exist';
  END IF;
  RETURN NULL;
END $$ SET enable_hashjoin = off SET enable_mergejoin = off;

-- A payout begins with a transfer between its party's account and its own, which checks both.
ALTER TABLE payouts DROP CONSTRAINT payouts_id_fkey;
ALTER TABLE payouts DROP CONSTRAINT "payouts_participantId_fkey";
-- end postgres
