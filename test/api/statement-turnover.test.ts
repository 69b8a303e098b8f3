import { expect, test } from 'vitest';
import { SYSTEM } from '../../src/core/actor.js';
import { balanceOf, holdOf } from '../../src/platform/money/ledger/accounts.js';
import { moveMoney } from '../../src/platform/money/ledger/service.js';
import { openRound, TASK } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

test('balances stay exact once the turnover passes 2⁵³', async () => {
  const world = await startWorld();
  const requester = await world.addRequester(1e12);
  const { round } = await openRound(world);
  const task = await requester.post(`/rounds/${round.id}/tasks`, { ...TASK, budgetCents: 7 });
  // What raising the budget and lowering it again does, 9,041 times.
  const balance = balanceOf('requester', requester.id);
  const hold = holdOf({ id: task.id, requesterId: requester.id });
  const amountCents = 1e12 - 7;
  const transfers = Array.from({ length: 9041 }).flatMap((_, turn) => [
    { kind: 'hold' as const, from: balance, to: hold, amountCents, onceKey: `up ${turn}` },
    { kind: 'release' as const, from: hold, to: balance, amountCents, onceKey: `down ${turn}` },
  ]);
  await world.db.write((tx) => moveMoney({ tx, actor: SYSTEM, nowMs: world.nowMs }, transfers));

  const releasedCents = 9041n * BigInt(amountCents);
  expect(releasedCents).toBeGreaterThan(2n ** 53n);
  expect(await requester.list('/statements')).toMatchObject([
    {
      closingBalanceCents: 1e12 - 7,
      closingHeldCents: 7,
      centsByKind: { hold: Number(-releasedCents - 7n), release: Number(releasedCents) },
    },
  ]);
  const later = new Date(world.nowMs + HOUR_MS).toISOString();
  expect(await requester.list(`/statements?since=${later}`)).toMatchObject([
    { openingBalanceCents: 1e12 - 7, openingHeldCents: 7, centsByKind: { hold: 0 } },
  ]);
});
