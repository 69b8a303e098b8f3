import { expect, test } from 'vitest';
import { query } from '../../src/db/query.js';
import { solvedRound, WINDOW } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

test('receipts are pruned after a day, and finished jobs after a week', async () => {
  const world = await startWorld();
  const { round } = await solvedRound(world);
  await world.operator
    .send('post', '/rounds', { name: 'Next', ...WINDOW })
    .set('Idempotency-Key', 'a');
  const countsAfter = async (hours: number) => {
    for (let hour = 0; hour < hours; hour++) await world.advance(HOUR_MS);
    const receipts = await world.db.all(query.selectFrom('receipts').select('key'));
    const jobs = await world.db.all(
      query
        .selectFrom('jobs')
        .select('kind')
        .where('subjectId', '=', round.id)
        .where('finishedAtMs', 'is not', null),
    );
    return { receipts: receipts.length, jobs: jobs.length };
  };
  expect(await countsAfter(24)).toEqual({ receipts: 1, jobs: 1 });
  expect(await countsAfter(2)).toEqual({ receipts: 0, jobs: 1 });
  expect(await countsAfter(6 * 24)).toEqual({ receipts: 0, jobs: 0 });
});
