// Answers that take a shortcut through a long history must equal those from reading all of it.
import { expect, test } from 'vitest';
import { SYSTEM } from '../../src/core/actor.js';
import { sumOf } from '../../src/core/collections.js';
import { Random } from '../../src/core/random.js';
import { query } from '../../src/db/query.js';
import { appendEvents } from '../../src/platform/events/store.js';
import { balanceOf, holdOf } from '../../src/platform/money/ledger/accounts.js';
import { moveMoney } from '../../src/platform/money/ledger/service.js';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { openRound, TASK } from '../support/rounds.js';
import { HOUR_MS, START_MS, startWorld } from '../support/world.js';

const timeAt = (hour: number) => new Date(START_MS + hour * HOUR_MS).toISOString();

async function expectFiltered(party, path: string, all: any[], values: object) {
  const filter = Object.entries(values).filter(([, value]) => value);
  const expected = all.filter((one) => filter.every(([name, value]) => one[name] === value));
  const asked = `${path}?order=desc&${new URLSearchParams(filter)}`;
  const idsOf = (items) => items.map(({ id }) => id);
  expect(idsOf(await party.list(asked)), asked).toEqual(idsOf(expected).toReversed());
}

/** Budgets that go up and down over some hours, among which the clock jumps both ways. */
async function busyLedger() {
  const world = await startWorld();
  const { round } = await openRound(world);
  const random = new Random(1);
  const owners = [];
  for (const turnCount of [210, 20]) {
    const party = await world.addRequester(10_000);
    const task = await party.post(`/rounds/${round.id}/tasks`, { ...TASK, budgetCents: 7 });
    owners.push({ party, task, turnCount, holds: [{ hour: 0, cents: 7 }] });
  }
  for (const [step, hour] of [1, 2, 3, 40, 4, 5, -9, 6, 7, 2].entries()) {
    for (const { party, task, turnCount, holds } of owners) {
      const balance = balanceOf('requester', party.id);
      const hold = holdOf({ id: task.id, requesterId: party.id });
      const transfers = Array.from({ length: turnCount }).flatMap((_, turn) => {
        const [amountCents, key] = [1 + random.below(900), `${party.id} ${step} ${turn}`];
        holds.push({ hour, cents: amountCents });
        const both = { amountCents, roundId: round.id, taskId: task.id };
        return [
          { ...both, kind: 'hold' as const, from: balance, to: hold, onceKey: `up ${key}` },
          { ...both, kind: 'release' as const, from: hold, to: balance, onceKey: `down ${key}` },
        ];
      });
      const nowMs = START_MS + hour * HOUR_MS;
      await world.db.write((tx) => moveMoney({ tx, actor: SYSTEM, nowMs }, transfers));
    }
  }
  await world.advance(HOUR_MS);
  return { world, owners };
}

test('statements and transfers of any span are right, also where the clock jumped', async () => {
  const { world, owners } = await busyLedger();
  const totals = await world.db.all(query.selectFrom('runningTotals').select('partyId'));
  for (const { party } of owners) expect(totals).toContainEqual({ partyId: party.id });

  const edges = [undefined, -9, 0, 2, 3, 5, 7, 8, 41];
  for (const [first, since] of edges.entries()) {
    for (const until of [...edges.slice(first + 1), undefined]) {
      const span = Object.entries({ since, until })
        .flatMap(([name, hour]) => (hour === undefined ? [] : `${name}=${timeAt(hour)}`))
        .join('&');
      const isIn = ({ hour }) => hour >= (since ?? -Infinity) && hour < (until ?? Infinity);
      const balanceBefore = (hour: number) => (hour > 0 ? 10_000 - 7 : 0);
      const statements = await world.operator.list(`/statements?${span}`);
      for (const { party, holds } of owners) {
        expect(
          statements.find(({ participantId }) => participantId === party.id),
          span,
        ).toMatchObject({
          openingBalanceCents: balanceBefore(since ?? -Infinity),
          closingBalanceCents: balanceBefore(until ?? Infinity),
          centsByKind: { hold: 0 - sumOf(holds.filter(isIn), ({ cents }) => cents) },
        });
      }
      const { party, holds } = owners[1];
      const expected = holds.filter(isIn).map(({ cents }) => cents);
      for (const order of ['asc', 'desc']) {
        const listed = await party.list(`/transfers?kind=hold&order=${order}&${span}`, 70);
        expect(
          listed.map(({ amountCents }) => amountCents),
          span,
        ).toEqual(order === 'asc' ? expected : expected.toReversed());
      }
    }
  }
  await world.expectCleanAudit();
});

test('a party reads the same transfers of a kind or a round, whether she has few or many', async () => {
  const { world, owners } = await busyLedger();
  for (const party of [...owners.map((owner) => owner.party), world.operator]) {
    const all = await party.list('/transfers');
    for (const kind of ['deposit', 'hold', undefined])
      await expectFiltered(party, '/transfers', all, { kind, roundId: owners[0].task.roundId });
    for (const kind of ['deposit', 'hold'])
      await expectFiltered(party, '/transfers', all, { kind });
  }
});

test('the audit finds a wrong running total, and a wrong block', async () => {
  const { world, owners } = await busyLedger();
  await world.db.write(async (tx) => {
    const last = { partyId: owners[0].party.id, throughSeq: 4000 };
    await tx.run(
      query
        .updateTable('runningTotals')
        .set({ flows: '{}' })
        .where((eb) => eb.and(last)),
    );
    await tx.run(
      query.updateTable('ledgerBlocks').set({ latestMs: 0 }).where('throughSeq', '=', 1000),
    );
  });
  expect((await audit(world.db)).differences).toEqual([
    expect.stringMatching(/block up to transfer 1000: latestMs is 0/),
    `${owners[0].party.id}: has a wrong running total at transfer 4000`,
  ]);
});

test('a party reads the same events of a type or a round, whether she has few or many', async () => {
  const world = await startWorld();
  const { round, requester, workers } = await openRound(world);
  const { round: other } = await openRound(world);
  const filler = Array.from({ length: 2100 }, (_, index) => ({
    type: 'task.changed' as const,
    subjectId: `filler ${index}`,
    partyId: index % 700 === 0 ? workers[0].id : requester.id,
    roundId: index % 2 ? round.id : other.id,
  }));
  await world.db.write((tx) => appendEvents({ tx, actor: SYSTEM, nowMs: world.nowMs }, filler));

  for (const party of [requester, workers[0], world.operator]) {
    const all = await party.list('/events');
    for (const type of ['task.changed', 'task.posted', 'offer.posted', 'round.opened', undefined])
      for (const roundId of [round.id, other.id, undefined])
        await expectFiltered(party, '/events', all, { type, roundId });
  }
});
