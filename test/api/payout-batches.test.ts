import { expect, test } from 'vitest';
import { query } from '../../src/db/query.js';
import { audit } from '../../src/platform/reporting/audit/service.js';
import { expectProblem } from '../support/party.js';
import {
  addEarner,
  fileOf,
  gift,
  ibanOf,
  IN_EUROS,
  SEPA_BATCH,
  sepaPayee,
} from '../support/payees.js';
import { rowCounts } from '../support/tables.js';
import { startWorld } from '../support/world.js';

const balancesOf = (parties) => Promise.all(parties.map((party) => party.balanceCents()));
const sum = (items, field) => items.reduce((total, item) => total + item[field], 0);

test('a batch is previewed, made, and marked once with its exceptions', async () => {
  const world = await startWorld(IN_EUROS);
  const { operator } = world;
  const paid = [await addEarner(world, 500), await addEarner(world, 700)];
  const left = [
    await addEarner(world, 900),
    await addEarner(world, 900),
    await addEarner(world, 900, null),
    await addEarner(world, 900, { method: 'paypal', email: 'ada@example.org' }),
    await addEarner(world, 499),
    await addEarner(world, 0),
    await world.addRequester(900),
  ];
  await operator.patch(`/workers/${left[0].id}`, { suspended: true });
  await operator.put(`/requesters/${left[6].id}/payee`, sepaPayee());
  const draft = { ...SEPA_BATCH, minCents: 500, excludeIds: [left[1].id] };
  const figures = {
    ...{ payoutCount: 2, totalCents: 1200, remainingCount: 0, executionDate: '2030-05-21' },
    skipped: { suspended: 1, excluded: 1, no_payee: 1, other_method: 1, below_minimum: 1 },
  };
  await world.advance(0);
  const countsBefore = await rowCounts(world.databaseUrl);
  const preview = await operator.send('post', '/payout-batches?dryRun=true', draft).expect(200);
  expect(preview.body).toMatchObject({ ...figures, id: null });
  expect(await rowCounts(world.databaseUrl)).toEqual(countsBefore);

  const { id, ...batch } = await operator.post('/payout-batches', draft);
  expect(batch).toMatchObject({ ...figures, status: 'pending' });
  expect(await balancesOf([...paid, ...left])).toEqual([0, 0, 900, 900, 900, 900, 499, 0, 900]);
  expect(await operator.list('/payouts?status=pending')).toEqual([]);
  expect(await operator.list('/events?type=payout.requested')).toEqual([]);
  expect(sum(await operator.list('/statements'), 'closingPendingPayoutCents')).toBe(1200);
  const [first, second] = await operator.list(`/payouts?batchId=${id}&status=batched`);
  for (const end of ['paid', 'failed'])
    await expectProblem(operator.send('post', `/payouts/${first.id}/${end}`), 409, 'wrong_state');
  await world.expectCleanAudit();

  const mark = (...payoutIds) =>
    operator.send('post', `/payout-batches/${id}/paid`, {
      reference: 'May',
      failed: payoutIds.map((payoutId) => ({ payoutId, reason: 'Closed account' })),
    });
  for (const wrongId of ['pay_none', second.bankReference])
    await expectProblem(mark(second.id, wrongId), 422, 'unusable_request', '/failed/1/payoutId');
  expect((await mark(second.id)).body).toMatchObject({ status: 'paid', paidCents: 500 });
  await expectProblem(mark(), 409, 'wrong_state');
  const cancel = operator.send('post', `/payout-batches/${id}/cancel`, { force: true });
  await expectProblem(cancel, 409, 'wrong_state');

  expect(await balancesOf(paid)).toEqual([0, 700]);
  expect(await operator.list('/payouts?reference=May')).toMatchObject([
    { status: 'paid', reason: null },
    { status: 'failed', reason: 'Closed account' },
  ]);
  expect(await operator.list(`/transfers?batchId=${id}&kind=payout_paid`)).toMatchObject([
    { from: { id: first.id }, amountCents: 500, reference: 'May', batchId: id },
  ]);
  const statements = await operator.list('/statements');
  expect([sum(statements, 'paidOutCents'), sum(statements, 'closingPendingPayoutCents')]).toEqual([
    500, 0,
  ]);
  expect(await paid[1].list(`/events?subjectId=${second.id}`)).toMatchObject([
    { type: 'payout.batched', data: { amountCents: 700, batchId: id } },
    { type: 'payout.failed' },
  ]);
  expect(await operator.list('/payout-batches?status=paid')).toMatchObject([{ id, ...figures }]);
  await world.expectCleanAudit();
});

test('pending payouts join only when asked, and then before any balance', async () => {
  const world = await startWorld(IN_EUROS);
  const { operator } = world;
  const worker = await addEarner(world, 1000);
  const requester = await world.addRequester(1e12);
  await requester.put(`/requesters/${requester.id}/payee`, sepaPayee());
  const asked = [
    await worker.post('/payouts', { amountCents: 100 }),
    await requester.post('/payouts', { amountCents: 200 }),
  ];
  // More than one SEPA transfer can carry.
  await requester.post('/payouts', { amountCents: 1e11 });
  expect(await operator.post('/payout-batches?dryRun=true', SEPA_BATCH)).toMatchObject({
    totalCents: 900,
    skipped: { already_pending: 3 },
  });
  const draft = { ...SEPA_BATCH, includePending: true, maxPayouts: 2 };
  const batch = await operator.post('/payout-batches', draft);
  expect(batch).toMatchObject({ totalCents: 300, remainingCount: 1, skipped: { unfit_amount: 1 } });
  expect(await operator.list(`/payouts?batchId=${batch.id}`)).toMatchObject(
    asked.map(({ id }) => ({ id, status: 'batched', payee: { method: 'sepa' } })),
  );
  await operator.post(`/payout-batches/${batch.id}/cancel`);
  expect(await balancesOf([worker, requester])).toEqual([1000, 9e11]);
  await world.expectCleanAudit();
});

test('a downloaded batch is cancelled only by force, and then gives no file', async () => {
  const world = await startWorld(IN_EUROS);
  const { operator } = world;
  const worker = await addEarner(world, 500);
  const { id } = await operator.post('/payout-batches', SEPA_BATCH);
  await fileOf(operator, id);
  await expectProblem(operator.send('post', `/payout-batches/${id}/cancel`), 409, 'wrong_state');
  expect(await operator.post(`/payout-batches/${id}/cancel`, { force: true })).toMatchObject({
    ...{ status: 'cancelled', paidCents: 0, downloadedAt: '2030-05-21T12:00:00.000Z' },
  });
  await expectProblem(operator.send('get', `/payout-batches/${id}/file`), 409, 'wrong_state');
  expect(await worker.balanceCents()).toBe(500);
  expect(await worker.list('/events?type=payout.failed')).toMatchObject([
    { data: { cancelled: true } },
  ]);
  const next = await operator.post('/payout-batches', SEPA_BATCH);
  expect(await worker.list('/payouts')).toMatchObject([
    { batchId: id, status: 'failed' },
    { batchId: next.id, status: 'batched' },
  ]);
  await world.expectCleanAudit();
});

test('a batch points out payees that changed, or that several people share', async () => {
  const world = await startWorld(IN_EUROS);
  const change = (worker, fields = {}) =>
    worker.put(`/workers/${worker.id}/payee`, sepaPayee(fields));
  await addEarner(world, 100);
  const [changed, reentered] = [await addEarner(world, 100), await addEarner(world, 100)];
  await change(changed);
  await reentered.delete(`/workers/${reentered.id}/payee`);
  await change(reentered, { iban: ibanOf(1) });
  await addEarner(world, 0, sepaPayee({ iban: ibanOf(1).toLowerCase() }));

  const warned = [
    { participantId: changed.id, warnings: ['payee_changed'] },
    { participantId: reentered.id, warnings: ['payee_changed', 'payee_shared'] },
  ];
  const batch = await world.operator.post('/payout-batches', SEPA_BATCH);
  expect(batch).toMatchObject({ warned, warningCounts: { payee_changed: 2, payee_shared: 1 } });
  expect(await world.operator.list(`/payouts?batchId=${batch.id}&warned=true`)).toMatchObject(
    warned,
  );
  expect(await reentered.list('/payouts')).toMatchObject([{ warnings: [] }]);
  await expectProblem(reentered.send('get', '/payouts?warned=true'), 403, 'forbidden');
});

test('a batch that cannot be made says why', async () => {
  const [inEuros, inDollars] = [await startWorld(IN_EUROS), await startWorld()];
  await addEarner(inEuros, 500, null);
  for (const [{ operator }, draft, pointer] of [
    [inDollars, SEPA_BATCH, '/method'],
    [inEuros, { method: 'sepa' }, '/debtor'],
    [inEuros, { ...SEPA_BATCH, method: 'paypal' }, '/debtor'],
    [inEuros, { ...SEPA_BATCH, executionDate: '2030-05-19' }, '/executionDate'],
    [inEuros, { ...SEPA_BATCH, executionDate: '2130-05-21' }, '/executionDate'],
  ] as const)
    await expectProblem(
      operator.send('post', '/payout-batches', draft),
      422,
      'unusable_request',
      pointer,
    );
  const empty = inEuros.operator.send('post', '/payout-batches', SEPA_BATCH);
  expect((await expectProblem(empty, 409, 'wrong_state')).detail).toContain('1 no payee');
  expect(await inEuros.operator.list('/payout-batches')).toEqual([]);
});

test('whatever is asked at once, each cent leaves once', async () => {
  const world = await startWorld(IN_EUROS);
  const { operator } = world;
  const workers = await Promise.all([1, 2, 3, 4].map(() => addEarner(world, 0)));
  const post = (path, body?) => operator.send('post', path, body);
  const together = async (requests) => {
    const answers = await Promise.all(requests);
    expect(answers.filter(({ status }) => ![200, 201, 402, 409].includes(status))).toEqual([]);
    return answers.map(({ status }) => status < 300);
  };
  for (let turn = 0; turn < 8; turn++) {
    await Promise.all(workers.map(({ id }) => operator.post('/adjustments', gift(id, 1000))));
    const asked = await workers[0].post('/payouts', { amountCents: 100 });
    const rivals = [
      post('/payout-batches', { ...SEPA_BATCH, includePending: true }),
      post('/payout-batches', { ...SEPA_BATCH, includePending: true }),
      post(`/payouts/${asked.id}/paid`),
      ...workers.map((worker) => worker.send('post', '/payouts', { amountCents: 600 })),
    ];
    await together([...rivals.slice(turn), ...rivals.slice(0, turn)]);
    for (const { id } of await operator.list('/payout-batches?status=pending')) {
      const path = `/payout-batches/${id}`;
      const ends = [post(`${path}/cancel`), post(`${path}/paid`, { reference: 'May' })];
      const [download, ...closed] = await together([
        operator.send('get', `${path}/file`).buffer(),
        ...(turn % 2 === 0 ? ends : ends.reverse()),
      ]);
      expect(closed.filter(Boolean)).toHaveLength(1);
      if (download) expect((await operator.get(path)).status).toBe('paid');
    }
  }
  const payouts = (await operator.list('/payouts')).filter(({ status }) => status !== 'failed');
  const heldCents = (await balancesOf(workers)).reduce((total, cents) => total + cents);
  expect(sum(payouts, 'amountCents') + heldCents).toBe(8 * 4 * 1000);
  await world.expectCleanAudit();
});

test('the audit notices a batch that disagrees with its payouts', async () => {
  const world = await startWorld(IN_EUROS);
  await addEarner(world, 500);
  const { id } = await world.operator.post('/payout-batches', SEPA_BATCH);
  const [payout] = await world.operator.list('/payouts');
  await world.db.write(async (tx) => {
    await tx.run(query.updateTable('batches').set({ totalCents: 501 }));
    await tx.run(query.updateTable('payouts').set({ status: 'pending' }));
  });
  expect((await audit(world.db)).differences).toEqual([
    `${payout.id}: cannot be pending in a pending batch`,
    `${id}: totalCents is 501, and should be 500`,
  ]);
});
