// Choosing the auction, pricing a task for scarce workers, and seeing what a choice changed.
import { expect } from 'vitest';
import { openRound, solve, solvedRound } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import { barriersOn, browserTest, fill, follow, PATIENCE, PHONE, press } from './browser.js';
import { sees, signedInTab, windowAroundNow } from './browser.js';

const VALUED = { budgetCents: 9000, valueCents: 3000, maxRateCentsPerHour: null };
const LONE_WORKER = [{ costCentsPerHour: 500, maxSeconds: 7200 }];

browserTest('the Fairness page says what the auction would have changed', async () => {
  const server = await startRealTimeWorld();
  const { round } = await solvedRound(server, { task: VALUED, offers: LONE_WORKER });
  const page = await signedInTab(server, server.operator, `/rounds/${round.id}/fairness`);
  // Two hours are worth 30 × log₂ 3 = 47.55, and cost 10.
  await sees(
    page,
    'With auction, this round would have had $37.55 more welfare, 1 more task staffed, 2 h more sensing',
  );
  await sees(page.getByRole('row', { name: /^auction/ }), '100%');
  await sees(page, 'No plans could give more welfare than $37.55');
  expect(await barriersOn(page)).toEqual([]);
});

browserTest('a round becomes an auction, and its task takes the top rate proposed', async () => {
  const server = await startRealTimeWorld();
  const setup = { round: windowAroundNow(), task: VALUED, offers: LONE_WORKER };
  const { round, task, requester } = await openRound(server, setup);
  const operator = await signedInTab(server, server.operator, `/rounds/${round.id}/edit`);
  await operator.getByLabel('Mechanism').selectOption('auction');
  await press(operator, 'Save');
  await sees(operator.locator('.facts'), 'A false cost never pays');

  const phone = await signedInTab(server, requester, `/tasks/${task.id}/edit`, PHONE);
  await sees(phone, 'Set it to $15.00/h');
  await fill(phone, { "First hour's worth": '40' });
  await press(phone, 'Set it to $20.00/h');
  await expect.poll(() => phone.getByText('Set it to').count(), PATIENCE).toBe(0);
  await press(phone, 'Save');
  await expect
    .poll(() => requester.get(`/tasks/${task.id}`), PATIENCE)
    .toMatchObject({ valueCents: 4000, maxRateCentsPerHour: 2000 });

  await solve(server, round.id);
  await sees(operator, 'Certificate: rules kept');
  await follow(operator, 'Fairness');
  await sees(operator, 'No other mechanism gives more welfare');
});
