import { expect, test } from 'vitest';
import { chunksOf, sumOf } from '../../src/core/collections.js';
import { ROWS_PER_STEP } from '../../src/db/database.js';
import { openRound, settle, solve, WINDOW } from '../support/rounds.js';
import { startWorld } from '../support/world.js';

test('a round of more plans than one step writes is stored and paid whole', async () => {
  const world = await startWorld();
  const planCount = ROWS_PER_STEP + 1;
  const { round, task, requester } = await openRound(world, {
    round: { minPlanSeconds: 0 },
    task: { budgetCents: 100_000 },
    offers: [],
  });
  // Through the server's own door, with no sockets, which would take most of the time.
  const post = async (apiKey: string | undefined, path: string, payload: object) => {
    const headers = { authorization: `Bearer ${apiKey}` };
    const answer = await world.app.server.inject({
      method: 'POST',
      url: `/v1${path}`,
      headers,
      payload,
    });
    expect(answer.statusCode, answer.body).toBeLessThan(300);
    return answer.json();
  };
  const forEach = async <Item>(items: Item[], work: (item: Item) => Promise<unknown>) => {
    for (const some of chunksOf(items, 200)) await Promise.all(some.map(work));
  };
  const keys = new Map<string, string>();
  await forEach(Array.from({ length: planCount }), async () => {
    const { id, apiKey } = await post(world.operator.apiKey, '/workers', { name: 'Volunteer' });
    keys.set(id, apiKey);
    await post(apiKey, `/rounds/${round.id}/offers`, { costCentsPerHour: 500 });
  });

  await solve(world, round.id);
  const plans = await world.operator.list('/plans');
  expect(new Set(plans.map((plan) => plan.workerId)).size).toBe(planCount);
  await forEach(plans, ({ id, workerId }) =>
    post(keys.get(workerId), `/plans/${id}/readings`, [
      { time: WINDOW.sensingStartsAt, value: 60 },
    ]),
  );
  await settle(world, round.id);

  const paid = await world.operator.list('/plans?status=settled');
  expect(paid.filter((plan) => plan.paidCents > 0)).toHaveLength(planCount);
  expect((await requester.get(`/tasks/${task.id}`)).chargedCents).toBe(
    sumOf(paid, (plan) => plan.paidCents + plan.bonusPaidCents),
  );
  await world.expectCleanAudit();
});
