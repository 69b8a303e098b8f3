import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { expectProblem } from '../support/party.js';
import { readingsFor, solvedRound } from '../support/rounds.js';
import { startWorld } from '../support/world.js';

async function rowsOf(party, path: string): Promise<any[]> {
  const { text } = await party.send('get', `${path}&format=csv`).expect(200);
  return parse(text, { bom: true, columns: true });
}

test('a download has names beside its ids, for those who may see them', async () => {
  const world = await startWorld();
  const { requester, workers, task } = await solvedRound(world);
  await world.operator.patch(`/workers/${workers[0].id}`, { name: '=Ada' });
  const names = { roundName: 'Morning', taskName: task.title, workerName: "'=Ada" };

  const [row] = await rowsOf(world.operator, '/plans?names=true');
  expect(row).toMatchObject({ ...names, workerId: workers[0].id });
  expect(Object.keys(row).join()).toContain('workerId,workerName');
  expect(await rowsOf(workers[0], '/plans?names=true')).toMatchObject([names]);
  expect((await rowsOf(requester, '/plans?names=true'))[0]).toMatchObject({
    ...names,
    workerName: '',
  });
  expect((await rowsOf(world.operator, '/plans?names=false'))[0]).not.toHaveProperty('workerName');

  const correction = { fromId: requester.id, toId: workers[0].id, amountCents: 5 };
  await world.operator.post('/adjustments', { ...correction, reason: 'Fare', reference: 'a' });
  expect(await rowsOf(workers[0], '/adjustments?names=true')).toMatchObject([
    { fromName: '', toName: "'=Ada" },
  ]);
  expect(await rowsOf(world.operator, '/transfers?kind=hold&names=true')).toMatchObject([
    { fromName: (await requester.get('/me')).name, toName: task.title },
  ]);
});

test('a download has local times, and its readings upload again as the same', async () => {
  const world = await startWorld();
  const { workers, plans } = await solvedRound(world);
  const path = `/plans/${plans[0].id}/readings`;
  await workers[0].post(path, readingsFor(plans[0], 120));
  const readable = `${path}?names=true&localTimes=Asia/Kolkata`;
  expect((await rowsOf(workers[0], readable))[0].time).toBe('2030-05-21T09:30:00.000+05:30');
  const { text } = await workers[0].send('get', `${readable}&format=csv`);
  expect(await workers[0].post(path, text)).toMatchObject({ duplicates: 2, accepted: 0 });

  expect(await rowsOf(workers[0], '/plans?localTimes=Europe/London')).toMatchObject([
    { sensingStartsAt: '2030-05-21T05:00:00.000+01:00', voidedAt: '' },
  ]);
  const unknownZone = workers[0].send('get', '/plans?format=csv&localTimes=Mars');
  await expectProblem(unknownZone, 400, 'invalid_request', '/localTimes');
});

test.each([
  ['EUR', '-12.07'],
  ['JPY', '-1207'],
  ['IQD', '-1.207'],
])('a download has amounts in %s, as numbers under plain headings', async (currency, amount) => {
  const world = await startWorld({ FAIRSENSE_CURRENCY: currency });
  const requester = await world.addRequester(1207);
  await requester.post('/payouts', { amountCents: 1207 });
  const [row] = await rowsOf(requester, '/statements?money=units');
  expect(row).toMatchObject({ payout: amount, hold: '0', closingPendingPayout: amount.slice(1) });
  expect(Object.keys(row).join()).not.toMatch(/cents/i);
  expect(await rowsOf(requester, '/statements?names=true')).toMatchObject([
    { 'centsByKind.payout': '-1207' },
  ]);
});
