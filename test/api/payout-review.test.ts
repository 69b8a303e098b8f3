// What finance is shown before money leaves, and that the batch is what she was shown.
import { expect, test } from 'vitest';
import { query } from '../../src/db/query.js';
import { expectProblem } from '../support/party.js';
import {
  addEarner,
  addEarners,
  fileOf,
  gift,
  ibanOf,
  IN_EUROS,
  SEPA_BATCH,
  sepaPayee,
} from '../support/payees.js';
import { allRows } from '../support/tables.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const previewOf = async ({ operator }, draft: object = SEPA_BATCH, search = '') =>
  (await operator.post(`/payout-batches?dryRun=true${search}`, draft)).preview;
const warningsOf = async (world) => (await previewOf(world)).paid[0].warnings;
const setPayee = (worker, fields) => worker.put(`/workers/${worker.id}/payee`, sepaPayee(fields));

async function payAll({ operator }, failedReason?: string) {
  const { id } = await operator.post('/payout-batches', SEPA_BATCH);
  const [payout] = await operator.list(`/payouts?batchId=${id}`);
  const failed = failedReason ? [{ payoutId: payout.id, reason: failedReason }] : [];
  await operator.post(`/payout-batches/${id}/paid`, { reference: 'May', failed });
}

test('an account is pointed out until a batch has paid it, however long ago it changed', async () => {
  const world = await startWorld(IN_EUROS);
  const worker = await addEarner(world, 100, sepaPayee({ iban: ibanOf(1) }));
  await payAll(world);
  await world.operator.post('/adjustments', gift(worker.id, 100));
  await setPayee(worker, { iban: ibanOf(2) });
  await world.advance(80 * 24 * HOUR_MS);
  expect(await warningsOf(world)).toEqual(['payee_changed']);
  // Whoever marked this one never saw the account.
  const single = await worker.post('/payouts', { amountCents: 1 });
  await world.operator.post(`/payouts/${single.id}/paid`);
  expect(await warningsOf(world)).toEqual(['payee_changed']);
  await setPayee(worker, { iban: ibanOf(1), name: 'Married Name' });
  expect(await warningsOf(world)).toEqual([]);

  await setPayee(worker, { iban: ibanOf(2) });
  await payAll(world);
  await world.operator.post('/adjustments', gift(worker.id, 100));
  expect(await warningsOf(world)).toEqual([]);
});

test.each(['in a batch', 'alone'])(
  'details to which a payout failed %s are pointed out',
  async (how) => {
    const world = await startWorld(IN_EUROS);
    const { operator } = world;
    const worker = await addEarner(world, 100, sepaPayee({ iban: ibanOf(1) }));
    const cancelled = await operator.post('/payout-batches', SEPA_BATCH);
    await operator.post(`/payout-batches/${cancelled.id}/cancel`);
    expect(await warningsOf(world)).toEqual([]);
    if (how === 'in a batch') await payAll(world, 'Account closed');
    else {
      const { id } = await worker.post('/payouts', { amountCents: 100 });
      await operator.post(`/payouts/${id}/failed`, { reason: 'Account closed' });
    }
    await world.advance(80 * 24 * HOUR_MS);
    expect(await warningsOf(world)).toEqual(['payee_failed']);
    await setPayee(worker, { iban: ibanOf(2) });
    expect(await warningsOf(world)).toEqual(['payee_changed']);
    await setPayee(worker, { iban: ibanOf(1) });
    expect(await warningsOf(world)).toContain('payee_failed');
    await payAll(world);
    await operator.post('/adjustments', gift(worker.id, 100));
    expect(await warningsOf(world)).toEqual([]);
  },
);

test('a batch is what its preview showed, or is refused', async () => {
  const world = await startWorld(IN_EUROS);
  const { operator } = world;
  const [ada, late] = [await addEarner(world, 13_200), await addEarner(world, 3000, null)];
  const make = ({ digest }) =>
    operator.send('post', '/payout-batches', { ...SEPA_BATCH, previewDigest: digest });
  for (const change of [
    () => setPayee(late, {}),
    () => operator.post('/adjustments', gift(ada.id, 1)),
    () => setPayee(ada, {}),
    // The same total and the same warnings.
    () => setPayee(ada, {}),
  ]) {
    const preview = await previewOf(world);
    await change();
    await expectProblem(make(preview), 409, 'wrong_state');
  }
  expect(await operator.list('/payouts')).toEqual([]);
  const preview = await previewOf(world);
  await addEarner(world, 500, null);
  expect((await make(preview).expect(201)).body).toMatchObject({
    totalCents: 16_201,
    preview: null,
  });
  await expectProblem(make(preview), 409, 'wrong_state');
});

test('a preview names who is paid, and who is left out and why', async () => {
  const world = await startWorld(IN_EUROS);
  await addEarner(world, 100, sepaPayee({ iban: ibanOf(1) }), { name: 'Ada' });
  await addEarner(world, 200, null, { name: 'Ben' });
  await addEarner(world, 300, sepaPayee(), { name: 'Cleo' });
  const { id } = await addEarner(world, 400, sepaPayee(), { name: 'Dan' });
  expect(await previewOf(world, { ...SEPA_BATCH, maxPayouts: 1, excludeIds: [id] })).toMatchObject({
    paid: [{ name: 'Ada', amountCents: 100, iban: 'DE••••0001', payoutId: null }],
    leftOut: [
      { name: 'Dan', amountCents: 400, reason: 'excluded' },
      { name: 'Ben', reason: 'no_payee' },
      { name: 'Cleo', reason: 'file_full' },
    ],
  });
});

test('past the thousand that a preview lists, a person is found by name', async () => {
  const world = await startWorld();
  await addEarners(world, 1000);
  await addEarner(world, 100, { method: 'paypal', email: 'z@example.org' }, { name: 'Zoë' });
  const all = await previewOf(world, { method: 'paypal' });
  expect(all.paid).toHaveLength(1000);
  expect(await previewOf(world, { method: 'paypal' }, '&q=zo')).toMatchObject({
    digest: all.digest,
    paid: [{ name: 'Zoë' }],
  });
});

test('a batch of chosen payouts takes nothing else, and pays the present account', async () => {
  const world = await startWorld(IN_EUROS);
  const { operator } = world;
  const worker = await addEarner(world, 1000);
  const chosen = await worker.post('/payouts', { amountCents: 100 });
  const other = await worker.post('/payouts', { amountCents: 200 });
  await setPayee(worker, { iban: ibanOf(9) });
  const make = (...payoutIds) =>
    operator.send('post', '/payout-batches', { ...SEPA_BATCH, payoutIds });
  const rivals = await Promise.all([make(chosen.id, chosen.id), make(chosen.id)]);
  expect(rivals.map(({ status }) => status).sort()).toEqual([201, 409]);
  const [batch] = await operator.list('/payout-batches');
  expect(batch).toMatchObject({ payoutCount: 1, totalCents: 100 });
  expect(await fileOf(operator, batch.id)).toContain(ibanOf(9));
  await expectProblem(make(other.id, chosen.id), 409, 'wrong_state', '/payoutIds/1');
  expect(await worker.list('/payouts?status=pending')).toMatchObject([{ id: other.id }]);
  expect(await worker.balanceCents()).toBe(700);
  await world.expectCleanAudit();
});

test("an erased worker's payout that bounces is taken back, and can be passed on", async () => {
  const world = await startWorld(IN_EUROS);
  const { operator } = world;
  const [worker, requester] = [await addEarner(world, 500), await world.addRequester(100)];
  await payAll(world);
  await worker.delete(`/workers/${worker.id}`);
  const adjust = (cents, fields = {}) =>
    operator.send('post', '/adjustments', {
      ...gift(worker.id, cents),
      reason: 'Of Ada',
      ...fields,
    });
  await expectProblem(adjust(1, { fromId: requester.id }), 409, 'wrong_state');
  await adjust(500).set('Idempotency-Key', 'a').expect(201);
  await expectProblem(adjust(1), 409, 'wrong_state');
  expect(await operator.list('/statements?role=worker')).toMatchObject([
    { closingBalanceCents: 500 },
  ]);
  await adjust(500, { fromId: worker.id, toId: requester.id }).expect(201);
  expect(JSON.stringify(await allRows(world.databaseUrl))).not.toContain('Of Ada');
  await world.expectCleanAudit();
});

test('a batch that was stored with fewer counts and no address reads whole', async () => {
  const world = await startWorld(IN_EUROS);
  await addEarner(world, 500);
  const { id } = await world.operator.post('/payout-batches', SEPA_BATCH);
  const read = async () => [
    await fileOf(world.operator, id),
    await world.operator.get(`/payout-batches/${id}`),
  ];
  const before = await read();
  const [row] = (await allRows(world.databaseUrl)).batches;
  const without = (json: string) =>
    json.replace(/,"(address|no_debtor_address|payee_failed)":\w+/g, '');
  const stored = { terms: without(row.terms), review: without(row.review) };
  expect(stored.terms + stored.review).not.toMatch(/address|failed/);
  await world.db.write((tx) => tx.run(query.updateTable('batches').set(stored)));
  expect(await read()).toEqual(before);
});

test('no party fills a batch with payouts of a cent', async () => {
  const world = await startWorld(IN_EUROS);
  const worker = await addEarner(world, 1000);
  const ask = () => worker.send('post', '/payouts', { amountCents: 1 });
  const answers = await Promise.all(Array.from({ length: 22 }, ask));
  expect(answers.filter(({ ok }) => ok)).toHaveLength(20);
  await expectProblem(ask(), 422, 'limit_exceeded');
  const [{ id }] = await worker.list('/payouts');
  await world.operator.post(`/payouts/${id}/paid`);
  await ask().expect(201);
});
