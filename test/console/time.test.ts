import { expect } from 'vitest';
import { openRound, readingsFor, settle, solve } from '../support/rounds.js';
import { startWorld } from '../support/world.js';
import {
  barriersOn,
  browserTest,
  chooseMeter,
  expectFigure,
  fill,
  PHONE,
  press,
  sees,
  signedInTab,
} from './browser.js';

/** A Monday. The browser is in another zone. */
const DAY = {
  sensingStartsAt: '2030-05-20T00:00:00Z',
  sensingEndsAt: '2030-05-21T00:00:00Z',
  timezone: 'UTC',
};

const stretch = (page, number: number) => page.getByRole('group', { name: `Stretch ${number}` });

browserTest('free times, hours and a cap are typed in, and show in plans and records', async () => {
  const world = await startWorld();
  const { round, requester, task } = await openRound(world, {
    round: DAY,
    task: { staggered: true },
    offers: [9000],
  });

  const operator = await signedInTab(world, world.operator, `/rounds/${round.id}/edit`);
  await operator.getByText('Sharing the work').click();
  await sees(operator, 'fewer hours');
  await fill(operator, {
    'The most for one person in a week': '8',
    'Lowest share delivered': '57',
  });
  await press(operator, 'Save');
  await sees(operator, '57%');
  expect(await world.operator.get(`/rounds/${round.id}`)).toMatchObject({
    maxSecondsPerWeek: 8 * 3600,
    minDeliveredShare: 0.57,
  });

  const office = await signedInTab(world, requester, `/tasks/${task.id}/edit`);
  await press(office, 'Add a stretch');
  await fill(stretch(office, 1), { From: '07:00', To: '19:00' });
  await press(office, 'Save');
  await sees(office, 'Every day 07:00–19:00 (UTC)');

  const worker = await world.addWorker();
  const phone = await signedInTab(world, worker, `/rounds/${round.id}/offer`, PHONE);
  await chooseMeter(phone);
  await fill(phone, { 'What an hour costs you': '5' });
  expect(
    await phone
      .locator('form')
      .first()
      .evaluate((form: any) => form.checkValidity()),
  ).toBe(false);
  for (const [index, [From, To]] of [
    ['01:00', '02:00'],
    ['06:00', '08:00'],
    ['18:00', '02:00'],
  ].entries()) {
    if (index > 0) await press(phone, 'Add a stretch');
    await fill(stretch(phone, index + 1), { From, To });
  }
  await press(stretch(phone, 1), 'Remove');
  for (const day of ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'])
    await stretch(phone, 1).getByLabel(day).uncheck();
  await press(phone, 'Send the offer');
  await sees(phone, 'Tick at least one day');
  await fill(stretch(phone, 1), { Mon: true });
  expect(await barriersOn(phone)).toEqual([]);
  await press(phone, 'Send the offer');
  await sees(phone, 'Mon 06:00–08:00; Every day 18:00–02:00 (UTC)');

  await solve(world, round.id);
  const [plan] = await worker.list('/plans');
  await phone.goto(`/plans/${plan.id}`);
  await sees(phone, 'within 2 periods');
  await sees(phone, /May 20, 2030, 12:30\s–\s1:30\sPM/);
  await worker.post(`/plans/${plan.id}/readings`, readingsFor(plan, 1800));
  await settle(world, round.id);
  await phone.goto('/');
  await sees(phone, '25% of the plans that are over');
  await operator.goto(`/workers/${worker.id}`);
  await expectFigure(operator, 'No-shows').toBe('0');
  await sees(operator, 'and 1 more period');
  await operator.goto('/schedules');
  await sees(operator.getByRole('table', { name: 'Shares of the work' }), '1 of 2');
});

browserTest('an offer that a device serves needs no free times', async () => {
  const world = await startWorld();
  const { round } = await openRound(world, { round: DAY, offers: [] });
  const worker = await world.addWorker();
  await worker.post('/devices', { name: 'Balcony' });
  const phone = await signedInTab(world, worker, `/rounds/${round.id}/offer`, PHONE);
  await fill(phone, { 'What an hour costs you': '5' });
  await phone.getByLabel('What you sense with').selectOption('Balcony');
  await fill(phone, { 'What it measures': 'noise' });
  await press(phone, 'Send the offer');
  await sees(phone, 'Plans are made when the round is solved.');
  expect(await worker.list(`/rounds/${round.id}/offers`)).toMatchObject([{ availability: null }]);
});
