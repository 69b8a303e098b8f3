import { expect, test } from 'vitest';
import { confirmClock } from '../support/clock.js';
import { newDatabaseUrl } from '../support/database.js';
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
import { allRows } from '../support/tables.js';
import { HOUR_MS, startWorld, World } from '../support/world.js';

const DAY_MS = 24 * HOUR_MS;
const IBAN = 'DE89370400440532013000';
const tablesHolding = async (world, text) =>
  Object.entries(await allRows(world.databaseUrl))
    .filter(([, rows]) => JSON.stringify(rows).includes(text))
    .map(([name]) => name)
    .sort();

test('details are taken as people copy them, and shown masked', async () => {
  const world = await startWorld();
  const requester = await world.addRequester();
  const path = `/requesters/${requester.id}/payee`;
  await expectProblem(requester.send('get', path), 404, 'not_found');
  const iban = 'IBAN: de89\u00a03704 0044-0532 0130 00\u202c\n';
  const cases = [
    [
      { method: 'sepa', name: ' Zoë & Юлия ', iban, bic: 'coba de ff' },
      { name: 'Zoë & Юлия', nameInFile: 'Zoe + Yuliya', iban: 'DE••••3000', bic: 'COBADEFF' },
    ],
    [
      { method: 'paypal', email: ' Ada@Example.org' },
      { email: 'a••••@example.org', iban: null },
    ],
    [{ method: 'other', name: 'Ada', account: '12-34-56 12345678' }, { account: '••••5678' }],
    [{ method: 'other', name: 'Ada', account: '42' }, { account: '••••' }],
  ];
  for (const [given, shown] of cases) {
    expect(await requester.put(path, given)).toMatchObject(shown);
    expect(await world.operator.get(path)).toMatchObject(shown);
  }
  expect(await requester.delete(path)).toEqual({ removed: true });
  expect(await requester.delete(path)).toEqual({ removed: false });
  await expectProblem(requester.send('get', path), 404, 'not_found');
});

test('wrong details are refused by field, and the earlier ones stay', async () => {
  const world = await startWorld();
  const worker = await addEarner(world, 0, sepaPayee({ iban: IBAN }));
  const path = `/workers/${worker.id}/payee`;
  for (const [given, pointer] of [
    [sepaPayee({ iban: 'DE89370400440532010300' }), '/iban'],
    [sepaPayee({ iban: 'DE••••3000' }), '/iban'],
    [sepaPayee({ iban: 'BR1800360305000010009795493C1' }), '/iban'],
    [sepaPayee({ bic: 'COBA' }), '/bic'],
    [sepaPayee({ name: '😀 <>' }), '/name'],
    [{ method: 'paypal', email: 'ada@example' }, '/email'],
    [{ method: 'paypal', email: '-2+3@example.org' }, '/email'],
    [{ method: 'paypal', email: 'ada@example.org', iban: IBAN }, '/iban'],
    [{ method: 'other', name: 'Ada', account: '••••5678' }, '/account'],
    [{ method: 'cash' }, '/method'],
  ] as const)
    await expectProblem(worker.send('put', path, given), 400, 'invalid_request', pointer);
  expect((await worker.get(path)).iban).toBe('DE••••3000');
  await world.operator.patch(`/workers/${worker.id}`, { suspended: true });
  await expectProblem(worker.send('put', path, sepaPayee()), 403, 'suspended');
});

test('no log, event, receipt or answer holds an account, and a repeat is no change', async () => {
  const lines: string[] = [];
  const settings = { ...IN_EUROS, LOG_LEVEL: 'trace' };
  const log = { write: (line: string) => lines.push(line) };
  const world = await new World(await newDatabaseUrl(), settings, log).start();
  const payee = sepaPayee({ iban: IBAN, name: 'Holder Name' });
  const worker = await addEarner(world, 500, payee);
  await worker.put(`/workers/${worker.id}/payee`, payee);
  await world.operator
    .send('post', '/payout-batches', SEPA_BATCH)
    .set('Idempotency-Key', 'a')
    .expect(201);
  const events = await worker.list('/events?type=payee.changed');
  expect(events).toMatchObject([{ subjectId: worker.id }]);
  expect(lines.join()).toContain('/payee');
  expect(lines.join() + JSON.stringify(await world.operator.list('/events'))).not.toMatch(
    /0532013000|Holder/,
  );
  expect(JSON.stringify(await world.operator.list('/payouts'))).not.toContain(IBAN);
  expect(await tablesHolding(world, IBAN)).toEqual(['payees', 'payouts']);
});

test('each change is mailed to her without the account, even with notices off', async () => {
  const world = await startWorld();
  const worker = await addEarner(world, 0, sepaPayee({ iban: IBAN }), { email: 'ada@example.org' });
  await worker.patch('/me', { notices: false });
  await world.operator.put(`/workers/${worker.id}/payee`, sepaPayee());
  await worker.delete(`/workers/${worker.id}/payee`);
  const mails = (await allRows(world.databaseUrl)).mails.filter(
    ({ kind }) => kind === 'payee_changed',
  );
  expect(mails.map(({ content }) => JSON.parse(content).subject)).toEqual(
    ['entered', 'changed', 'removed'].map((what) => `Your payment details were ${what}`),
  );
  expect(mails.map(({ address, content }) => [address, JSON.parse(content).lines[0]])).toEqual(
    ['from your account', 'by the staff', 'from your account'].map((how) => [
      'ada@example.org',
      `This change to where you are paid was made ${how}.`,
    ]),
  );
});

test('only finance sees or sets a payee, and viewers read batches without them', async () => {
  const world = await startWorld(IN_EUROS);
  const worker = await addEarner(world, 500);
  const finance = await world.addStaff('finance');
  const path = `/workers/${worker.id}/payee`;
  await finance.put(path, sepaPayee());
  const { id } = await finance.post('/payout-batches', SEPA_BATCH);
  expect(await finance.list('/payouts')).toMatchObject([{ payee: { method: 'sepa' } }]);
  for (const other of [await world.addStaff('viewer'), await world.addStaff('coordinator')]) {
    expect(await other.list(`/payouts?batchId=${id}`)).toMatchObject([{ payee: null }]);
    expect(await other.get(`/payout-batches/${id}`)).toMatchObject({ totalCents: 500 });
    for (const refused of [path, `/payout-batches/${id}/file`])
      await expectProblem(other.send('get', refused), 403, 'forbidden');
  }
});

test('a payout keeps whom it paid, whatever changes later', async () => {
  const world = await startWorld(IN_EUROS);
  const { operator } = world;
  const before = { name: 'Ada', externalId: 'a-1' };
  const worker = await addEarner(world, 500, sepaPayee({ iban: IBAN }), before);
  const single = await worker.post('/payouts', { amountCents: 100 });
  expect(single.payee).toBeNull();
  await operator.post(`/payouts/${single.id}/paid`);
  const batch = await operator.post('/payout-batches', SEPA_BATCH);
  const file = await fileOf(operator, batch.id);

  await operator.patch(`/workers/${worker.id}`, { name: 'Grace', externalId: 'g-1' });
  await worker.put(`/workers/${worker.id}/payee`, sepaPayee({ name: 'Grace' }));
  await world.restart(DAY_MS);
  await operator.post(`/payout-batches/${batch.id}/paid`, { reference: 'May' });
  const payee = { ...before, accountHolder: 'Ada Example', iban: 'DE••••3000' };
  const expected = { name: 'Grace', externalId: 'g-1', payee };
  expect(await worker.list('/payouts')).toMatchObject([expected, expected]);
  expect(await fileOf(operator, batch.id)).toBe(file);
  const [header] = (await operator.send('get', '/payouts?format=csv')).text.split('\r\n');
  expect(header).toContain('createdAt,closedAt,batchId,bankReference,payee.name,payee.externalId');
});

test.each([0, 30])('erasure clears her accounts %i days after each payout closed', async (days) => {
  const world = await startWorld({ ...IN_EUROS, FAIRSENSE_PAYEE_RETENTION_DAYS: String(days) });
  const { operator } = world;
  const worker = await addEarner(world, 500, sepaPayee({ iban: IBAN }), { name: 'Ada Private' });
  const single = await worker.post('/payouts', { amountCents: 100 });
  await operator.send('post', `/payouts/${single.id}/paid`).set('Idempotency-Key', 'a').expect(200);
  await world.advance(days * DAY_MS);
  const other = await addEarner(world, 300, sepaPayee({ iban: ibanOf(7) }));
  const batch = await operator.post('/payout-batches', SEPA_BATCH);
  await expectProblem(worker.send('delete', `/workers/${worker.id}`), 409, 'wrong_state');
  await operator.post(`/payout-batches/${batch.id}/paid`, { reference: 'May' });
  await worker.delete(`/workers/${worker.id}`);
  const payeeNames = async () =>
    (await operator.list(`/payouts?participantId=${worker.id}`)).map(({ payee }) => payee?.name);

  if (days > 0) {
    await world.advance((days - 1) * DAY_MS);
    await confirmClock(world);
    expect(await payeeNames()).toEqual([undefined, 'Ada Private']);
    expect(await fileOf(operator, batch.id)).toContain(IBAN);
    await world.advance(HOUR_MS);
  }
  for (const secret of [IBAN, 'Ada Private', '••••3000'])
    expect(await tablesHolding(world, secret), secret).toEqual([]);
  await expectProblem(operator.send('get', `/payout-batches/${batch.id}/file`), 410, 'gone');
  expect((await other.list('/payouts'))[0].payee.iban).toBe('DE••••0007');
  const again = operator.send('put', `/workers/${worker.id}/payee`, sepaPayee());
  await expectProblem(again, 409, 'wrong_state');
  await world.expectCleanAudit();
});

test('a batch and an erasure at once never leave an erased worker an open payout', async () => {
  const world = await startWorld(IN_EUROS);
  const worker = await addEarner(world, 0);
  for (let turn = 0; turn < 10; turn++) {
    await world.operator.post('/adjustments', gift(worker.id, 100));
    const [batch, erasure] = await Promise.all([
      world.operator.post('/payout-batches', SEPA_BATCH),
      worker.send('delete', `/workers/${worker.id}`),
    ]);
    expect(erasure.status).toBe(409);
    await world.operator.post(`/payout-batches/${batch.id}/paid`, { reference: 'May' });
  }
});
