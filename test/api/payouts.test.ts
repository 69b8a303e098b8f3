import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SYSTEM } from '../../src/core/actor.js';
import { query } from '../../src/db/query.js';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { balanceOf, WORLD } from '../../src/platform/money/ledger/accounts.js';
import { moveMoney } from '../../src/platform/money/ledger/service.js';
import { expectProblem } from '../support/party.js';
import { openRound, readingsFor, settle, solvedRound } from '../support/rounds.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const csvOf = async (party, path) =>
  parse((await party.send('get', `${path}&format=csv`).expect(200)).text, {
    columns: true,
    bom: true,
  }) as any[];
const sum = (rows, amountOf) => rows.reduce((total, row) => total + Number(amountOf(row)), 0);
const correction = (fromId, toId, amountCents, reference = 'case-1') => ({
  ...{ fromId, toId, amountCents, reference },
  reason: 'A late upload',
});
const booksOf = (world) =>
  Promise.all(['/transfers', '/events', '/payouts'].map((path) => world.operator.list(path)));

test('a payout leaves the balance at once, and returns only if it fails', async () => {
  const world = await startWorld();
  const party = await world.addRequester(1000, { name: '=Office', externalId: 'iban-1' });
  const first = await party.post('/payouts', { amountCents: 600 });
  const second = await world.operator.post('/payouts', {
    amountCents: 400,
    participantId: party.id,
  });
  expect(await party.balanceCents()).toBe(0);
  expect(await csvOf(world.operator, '/payouts?status=pending')).toMatchObject([
    { id: first.id, name: "'=Office", externalId: 'iban-1', amountCents: '600', currency: 'USD' },
    { id: second.id, amountCents: '400' },
  ]);
  await world.expectCleanAudit();

  await world.operator.post(`/payouts/${first.id}/paid`);
  await world.operator.post(`/payouts/${second.id}/failed`, { reason: 'Closed account' });
  expect(await party.balanceCents()).toBe(400);
  expect(await party.list('/payouts')).toMatchObject([
    { status: 'paid', closedAt: first.createdAt },
    { status: 'failed', reason: 'Closed account' },
  ]);
  const events = await party.list(`/events?subjectId=${second.id}`);
  expect(events.map((event) => event.type)).toEqual(['payout.requested', 'payout.failed']);
  await world.expectCleanAudit();
});

test('each refused action gets a problem and changes nothing', async () => {
  const world = await startWorld();
  const { operator } = world;
  const [party, other, barred] = [
    await world.addRequester(1000),
    await world.addWorker(),
    await world.addRequester(50),
  ];
  await operator.patch(`/requesters/${barred.id}`, { suspended: true });
  const { id } = await party.post('/payouts', { amountCents: 100 });
  await operator.post(`/payouts/${id}/paid`, { reference: 'batch-1' });
  await operator.post('/adjustments', correction(party.id, other.id, 100));
  const before = await booksOf(world);

  for (const [who, path, body, status, code] of [
    [party, '/payouts', { amountCents: 801 }, 402, 'insufficient_funds'],
    [party, '/payouts', { amountCents: 0 }, 400, 'invalid_request'],
    [party, '/payouts', { amountCents: 1.5 }, 400, 'invalid_request'],
    [other, '/payouts', { amountCents: 1, participantId: party.id }, 403, 'forbidden'],
    [barred, '/payouts', { amountCents: 1 }, 403, 'suspended'],
    [operator, '/payouts', { amountCents: 1, participantId: barred.id }, 403, 'suspended'],
    [operator, '/payouts', { amountCents: 1 }, 422, 'unusable_request'],
    [party, `/payouts/${id}/failed`, {}, 403, 'forbidden'],
    [operator, `/payouts/${id}/paid`, {}, 409, 'wrong_state'],
    [operator, `/payouts/${id}/failed`, {}, 409, 'wrong_state'],
    [operator, '/payouts/pay_none/paid', {}, 404, 'not_found'],
    [operator, '/adjustments', correction(party.id, other.id, 101), 409, 'already_exists'],
    [operator, '/adjustments', correction(other.id, 'world', 101, 'b'), 402, 'insufficient_funds'],
    [operator, '/adjustments', correction(party.id, party.id, 1, 'b'), 422, 'unusable_request'],
    [operator, '/adjustments', correction(party.id, id, 1, 'b'), 422, 'unusable_request'],
    [party, '/adjustments', correction('world', party.id, 1, 'b'), 403, 'forbidden'],
  ] as const)
    await expectProblem(who.send('post', path, body), status, code);
  await expectProblem(other.send('get', `/payouts/${id}`), 404, 'not_found');
  const backwards = '/statements?since=2030-06-01T00:00:00Z&until=2030-05-01T00:00:00Z';
  await expectProblem(party.send('get', backwards), 422, 'unusable_request', '/until');
  await operator.send('post', '/adjustments', correction(party.id, other.id, 100)).expect(200);
  expect(await booksOf(world)).toEqual(before);
  await world.expectCleanAudit();
});

test('requests that race neither overdraw nor pay twice', async () => {
  const world = await startWorld();
  const party = await world.addRequester(1000);
  const takings = await Promise.all(
    Array.from({ length: 12 }, (_, index) =>
      index % 3 === 2
        ? world.operator.send(
            'post',
            '/adjustments',
            correction(party.id, 'world', 100, `c${index}`),
          )
        : party.send('post', '/payouts', { amountCents: 100 }),
    ),
  );
  expect(takings.map(({ status }) => status).sort()).toEqual([...Array(10).fill(201), 402, 402]);

  let returnedCents = 0;
  for (const { id } of await party.list('/payouts')) {
    const ends = await Promise.all(
      ['failed', 'paid', 'failed', 'paid'].map((end) =>
        world.operator.send('post', `/payouts/${id}/${end}`),
      ),
    );
    expect(ends.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
    if (ends.some(({ body }) => body.status === 'failed')) returnedCents += 100;
  }
  expect(await party.balanceCents()).toBe(returnedCents);
  await world.expectCleanAudit();
});

test("an adjustment shows its reason to both sides, and no worker's id to the other", async () => {
  const world = await startWorld();
  const [requester, worker, other] = [
    await world.addRequester(),
    await world.addWorker(),
    await world.addWorker(),
  ];
  await world.operator.post('/adjustments', correction(requester.id, worker.id, 600));
  expect(await worker.list('/adjustments')).toMatchObject([
    { toId: worker.id, reason: 'A late upload' },
  ]);
  expect(await requester.list('/adjustments')).toMatchObject([
    { toId: expect.stringMatching(/^anon_/) },
  ]);
  expect(await other.list(`/adjustments?participantId=${worker.id}`)).toEqual([]);
  expect(await other.list(`/statements?participantId=${worker.id}`)).toMatchObject([
    { participantId: other.id, closingBalanceCents: 0 },
  ]);
  expect(await requester.list('/events?type=adjustment.recorded')).toMatchObject([
    { data: { amountCents: -600 } },
  ]);
});

test('a month reconciles with the bank from the CSV exports alone', async () => {
  const world = await startWorld();
  const { operator } = world;
  // May leaves a hold and a payout open.
  const { round, requester, workers, plans } = await solvedRound(world);
  const fromMay = await requester.post('/payouts', { amountCents: 700 });
  await world.advance(Date.parse('2030-06-01T00:00:00Z') - world.nowMs);

  await operator.post(`/payouts/${fromMay.id}/paid`);
  await workers[0].post(`/plans/${plans[0].id}/readings`, readingsFor(plans[0]));
  await workers[1].post(`/plans/${plans[1].id}/readings`, readingsFor(plans[1], 3600));
  await settle(world, round.id);
  for (const [amountCents, end] of [
    [2000, 'paid'],
    [500, 'failed'],
    [300, 'pending'],
  ] as const) {
    const { id } = await workers[0].post('/payouts', { amountCents });
    if (end !== 'pending') await operator.post(`/payouts/${id}/${end}`);
  }
  await operator.post('/adjustments', correction(requester.id, workers[1].id, 250));
  await operator.post('/adjustments', correction(requester.id, 'world', 40, 'chargeback'));
  await openRound(world, { offers: [] });
  await world.advance(30 * 24 * HOUR_MS);
  await workers[1].post('/payouts', { amountCents: 1250 });
  const bank = { openingCents: 100_000, closingCents: 100_000 - 700 - 2000 - 40 + 100_000 };

  const june = 'since=2030-06-01T00:00:00Z&until=2030-07-01T00:00:00Z';
  const statements = await csvOf(operator, `/statements?${june}`);
  const transfers = await csvOf(operator, `/transfers?${june}`);
  const movedCents = (rows, isOurs) =>
    sum(rows, (row) => row.amountCents * (isOurs(row['to.id']) - isOurs(row['from.id'])));
  const owedCents = (end) =>
    sum(statements, (row) =>
      sum(['Balance', 'Held', 'PendingPayout'], (part) => row[`${end}${part}Cents`]),
    );
  expect({ openingCents: owedCents('opening'), closingCents: owedCents('closing') }).toEqual(bank);
  expect(movedCents(transfers, (id) => id === 'world')).toBe(bank.openingCents - bank.closingCents);

  for (const row of statements) {
    const cents = (kind) => Number(row[`centsByKind.${kind}`]);
    const kinds = Object.keys(row).flatMap(
      (column) => /^centsByKind\.(.*)/.exec(column)?.[1] ?? [],
    );
    for (const kind of kinds) {
      const ofKind = transfers.filter((transfer) => transfer.kind === kind);
      expect(cents(kind)).toBe(movedCents(ofKind, (id) => id === row.participantId));
    }
    expect(row.closingBalanceCents - row.openingBalanceCents).toBe(sum(kinds, cents));
    expect(row.openingHeldCents - cents('hold') - cents('release') - row.chargedCents).toBe(
      +row.closingHeldCents,
    );
    expect(
      row.openingPendingPayoutCents - cents('payout') - cents('payout_failed') - row.paidOutCents,
    ).toBe(+row.closingPendingPayoutCents);
  }
  expect(sum(statements, (row) => row.chargedCents)).toBe(4000);
  expect(sum(statements, (row) => +row['centsByKind.payment'] + +row['centsByKind.bonus'])).toBe(
    4000,
  );
  const paid = await csvOf(operator, '/payouts?status=paid');
  expect(sum(statements, (row) => row.paidOutCents)).toBe(sum(paid, (row) => row.amountCents));

  const july = await csvOf(operator, '/statements?since=2030-07-01T00:00:00Z');
  expect(july.map((row) => row.openingBalanceCents)).toEqual(
    statements.map((row) => row.closingBalanceCents),
  );
  await world.expectCleanAudit();
});

test('any sequence of payouts and adjustments leaves the balances of a simple model', async () => {
  const world = await startWorld();
  const parties = [await world.addRequester(0), await world.addWorker(), await world.addWorker()];
  const ids = [...parties.map((party) => party.id), 'world'];
  const cents = [0, 0, 0, Infinity];
  const [payouts, references] = [[] as any[], new Map()];
  const seen = new Set();
  const steps = fc.record({
    action: fc.constantFrom('adjust', 'adjust', 'adjust', 'ask', 'ask', 'paid', 'failed'),
    ...{ from: fc.nat(3), hop: fc.integer({ min: 1, max: 3 }), pick: fc.nat(150) },
    amountCents: fc.constantFrom(1, 30, 100),
  });
  for (const { action, from, hop, pick, amountCents } of fc.sample(steps, {
    seed: 1,
    numRuns: 150,
  })) {
    let request, status;
    if (action === 'adjust') {
      const [to, terms] = [(from + hop) % 4, `${from} ${hop} ${amountCents}`];
      request = world.operator.send(
        'post',
        '/adjustments',
        correction(ids[from], ids[to], amountCents, `r${pick}`),
      );
      if (references.has(pick)) status = references.get(pick) === terms ? 200 : 409;
      else status = cents[from] < amountCents ? 402 : 201;
      if (status === 201) {
        references.set(pick, terms);
        cents[from] -= amountCents;
        cents[to] += amountCents;
      }
    } else if (action === 'ask') {
      const payee = from % 3;
      request = await parties[payee].send('post', '/payouts', { amountCents });
      status = cents[payee] < amountCents ? 402 : 201;
      if (status === 201) {
        payouts.push({ id: request.body.id, payee, amountCents, isOpen: true });
        cents[payee] -= amountCents;
      }
    } else {
      const payout = payouts[pick % payouts.length];
      if (!payout) continue;
      request = world.operator.send('post', `/payouts/${payout.id}/${action}`);
      status = payout.isOpen ? 200 : 409;
      if (payout.isOpen && action === 'failed') cents[payout.payee] += payout.amountCents;
      payout.isOpen = false;
    }
    expect((await request).status).toBe(status);
    seen.add(`${action} ${status}`);
  }
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'adjust 402',
      'adjust 409',
      'ask 402',
      'paid 200',
      'failed 200',
      'failed 409',
    ]),
  );
  expect(await Promise.all(parties.map((party) => party.balanceCents()))).toEqual(
    cents.slice(0, 3),
  );
  await world.expectCleanAudit();
});

test('the audit finds a payout or an adjustment that the ledger does not bear out', async () => {
  const world = await startWorld();
  const party = await world.addRequester(1000);
  const [sent, waiting] = [
    await party.post('/payouts', { amountCents: 100 }),
    await party.post('/payouts', { amountCents: 200 }),
  ];
  await world.operator.post(`/payouts/${sent.id}/paid`);
  await world.operator.post('/adjustments', correction(party.id, 'world', 50));
  await world.db.write(async (tx) => {
    await tx.update('payouts', [
      { id: sent.id, status: 'pending' },
      { id: waiting.id, status: 'paid' },
    ]);
    await tx.run(query.updateTable('adjustments').set({ amountCents: 51 }));
  });
  expect((await audit(world.db)).differences).toEqual([
    expect.stringContaining('nothing calls for this payout_paid of 100 cents'),
    expect.stringContaining('amountCents is 50, and should be 51'),
    expect.stringContaining('the payout_paid of 200 cents to world is missing'),
  ]);
});

test("a long ledger's statement, which a thread sums, has every transfer", async () => {
  const world = await startWorld();
  const party = await world.addRequester(0);
  const deposits = Array.from({ length: 10_001 }, (_, index) => ({
    ...{ kind: 'deposit' as const, from: WORLD, to: balanceOf('requester', party.id) },
    ...{ amountCents: 3, onceKey: `deposit ${index}` },
  }));
  await world.db.write((tx) => moveMoney({ tx, actor: SYSTEM, nowMs: world.nowMs }, deposits));
  expect(await party.list('/statements')).toMatchObject([{ closingBalanceCents: 30_003 }]);
});
