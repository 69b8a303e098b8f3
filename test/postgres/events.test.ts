// Events are numbered before they are committed, and a cursor must still skip none.
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { SYSTEM } from '../../src/core/actor.js';
import { appendEvent } from '../../src/platform/events/store.js';
import { runSql } from '../support/cluster.js';
import { startWorld, type World } from '../support/world.js';

const PATIENTLY = { timeout: 60_000 };

const record = (world: World, type: string, whileOpen?: Promise<unknown>) =>
  world.db.write(async (tx) => {
    await appendEvent({ tx, actor: SYSTEM, nowMs: world.nowMs }, { type, subjectId: 'none' });
    await whileOpen;
  });

/** Makes an event's transaction do this between getting its number and its commit. */
const beforeEachCommit = (world: World, action: string) =>
  runSql(
    world.databaseUrl,
    `CREATE FUNCTION linger() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${action}; RETURN NULL; END $$;
     CREATE TRIGGER linger AFTER INSERT ON events FOR EACH ROW EXECUTE FUNCTION linger()`,
  );

/** Reads on by cursor and by stream. `finish` gives what each has seen of `count` events. */
async function follow(world: World) {
  const stream = await fetch(`${world.url}/v1/events`, {
    headers: { authorization: `Bearer ${world.operator.apiKey}`, accept: 'text/event-stream' },
  });
  const streamed = (async () => {
    let text = '';
    for await (const chunk of stream.body!.pipeThrough(new TextDecoderStream()))
      if (/test\.last".*\n\n/.test((text += chunk))) break;
    return [...text.matchAll(/^data: (.*)/gm)].map(([, data]) => JSON.parse(data));
  })();
  const paged = (async () => {
    const seen: any[] = [];
    while (seen.at(-1)?.type !== 'test.last') {
      const cursor = seen.length > 0 ? `?cursor=${seen.at(-1).cursor}` : '';
      seen.push(...(await world.operator.get(`/events${cursor}`)).items);
    }
    return seen;
  })();
  return async function finish() {
    await record(world, 'test.last');
    const all = await world.operator.list('/events');
    expect(await paged).toEqual(all);
    expect(await streamed).toEqual(all);
    return all.map(({ type }) => type);
  };
}

test('writers pass one that is slow to commit, and readers who follow skip none', async () => {
  const world = await startWorld();
  const gate = new pg.Client(world.databaseUrl);
  await gate.connect();
  onTestFinished(() => gate.end());
  await gate.query('SELECT pg_advisory_lock(12)');
  await beforeEachCommit(
    world,
    `IF NEW.type = 'test.slow' THEN PERFORM pg_advisory_xact_lock(12); END IF`,
  );
  const finish = await follow(world);
  const slow = record(world, 'test.slow');
  const waiters = `SELECT FROM pg_locks WHERE objid = 12 AND NOT granted`;
  await expect.poll(async () => (await gate.query(waiters)).rowCount, PATIENTLY).toBe(1);

  await Promise.all(Array.from({ length: 40 }, () => record(world, 'test.quick')));
  // Time for both readers to go wrong.
  await sleep(500);
  await gate.query('SELECT pg_advisory_unlock(12)');
  await slow;
  expect(await finish()).toEqual(['test.slow', ...Array(40).fill('test.quick'), 'test.last']);
});

test('readers skip none of the events that many writers commit out of order', async () => {
  const world = await startWorld();
  await beforeEachCommit(world, 'PERFORM pg_sleep((NEW.seq * 7 % 10) / 400.0)');
  const finish = await follow(world);
  await Promise.all(Array.from({ length: 400 }, () => record(world, 'test.quick')));
  expect(await finish()).toHaveLength(401);
});

test('a long transaction, such as a settlement, keeps no reader from newer events', async () => {
  const world = await startWorld();
  let end = () => {};
  const long = record(world, 'test.long', new Promise<void>((resolve) => (end = resolve)));
  await record(world, 'test.quick');
  const [quick] = await world.operator.list('/events');
  end();
  await long;
  const { items: later } = await world.operator.get(`/events?cursor=${quick.cursor}`);
  expect([quick, ...later].map(({ type }) => type)).toEqual(['test.quick', 'test.long']);
});
