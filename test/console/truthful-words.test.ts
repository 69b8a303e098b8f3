// What pages say of rounds and schedules is so, and says enough.
import { expect } from 'vitest';
import { openRound, readingsFor, solvedRound, TASK } from '../support/rounds.js';
import { HOUR_MS, startRealTimeWorld, startWorld } from '../support/world.js';
import { act, browserTest, follow, press, sees, signedInTab, windowAroundNow } from './browser.js';

browserTest(
  'ended tasks share a notice by name, and none repeats in a stopped schedule',
  async () => {
    const world = await startWorld();
    const { operator } = world;
    const daily = { cron: '0 13 * * *', timezone: 'UTC', openSeconds: 7200, sensingSeconds: 3600 };
    const { id } = await operator.post('/schedules', { name: 'Evening', ...daily });
    await world.advance(HOUR_MS);
    const [round] = await operator.list('/rounds');
    const requester = await world.addRequester(10 * TASK.budgetCents);
    const titles = Array.from({ length: 10 }, (_, index) => `Street ${index}`);
    for (const title of titles)
      await requester.post(`/rounds/${round.id}/tasks`, { ...TASK, title, repeat: true });
    await operator.patch(`/schedules/${id}`, { maxTasksPerRequester: 1 });
    await world.advance(2 * HOUR_MS);
    await world.advance(22 * HOUR_MS);

    const page = await signedInTab(world, requester);
    await sees(page, `Your tasks ${titles.slice(1).join(', ')} stopped repeating`);
    expect(await page.getByText('stopped repeating').count()).toBe(1);

    await page.goto(`/tasks/${(await requester.list('/tasks')).at(-1).id}`);
    await sees(page, "This task repeats in the schedule's next round.");
    await operator.delete(`/schedules/${id}`);
    await sees(page, 'The schedule was stopped, so this task goes into no more rounds.');
    expect(await page.getByRole('button', { name: 'Stop repeating' }).count()).toBe(0);
    await follow(page, 'Change');
    await page.locator('[name=title]').waitFor();
    await page.locator('[name=repeat]').waitFor({ state: 'detached' });
  },
);

browserTest(
  'a past window is solved only as a replay, and times name a zone beside another',
  async () => {
    const server = await startRealTimeWorld();
    const { operator } = server;
    const past = { sensingStartsAt: '2020-05-21T04:00:00Z', sensingEndsAt: '2020-05-21T12:00:00Z' };
    const { round } = await openRound(server, { round: { ...past, timezone: 'Asia/Colombo' } });
    const page = await signedInTab(server, operator, `/rounds/${round.id}`);
    // Colombo keeps the clock of the browser, which is in Kolkata.
    await sees(page, /^Sensing May 21, 2020, 9:30\sAM\s–\s5:30\sPM$/);
    await operator.patch(`/rounds/${round.id}`, { timezone: 'Europe/London' });
    await sees(page, /^Sensing May 21, 2020, 9:30\sAM\s–\s5:30\sPM GMT\+5:30$/);
    await sees(page.locator('.facts'), /May 22, 2020, 5:30\sPM GMT\+5:30/);

    await press(page, 'Solve');
    await press(page.getByRole('dialog'), 'Solve');
    expect(await page.getByRole('dialog').locator('input:invalid').count()).toBe(1);
    await page.keyboard.press('Escape');
    expect((await operator.get(`/rounds/${round.id}`)).status).toBe('open');
    await act(page, 'Solve', { 'Solve it as a replay': true });
    expect((await operator.get(`/rounds/${round.id}`)).status).toBe('sensing');

    // The auction is not among the ways of tuning pay, and can give more welfare than any of them.
    await page.goto(`/rounds/${round.id}/fairness`);
    const mechanisms = page.getByRole('table', { name: 'Mechanisms' });
    await sees(mechanisms, 'Tunes pay for welfare alone');
    expect(await mechanisms.innerText()).not.toMatch(/highest welfare/i);
  },
);

browserTest('a flag shows its dispute while that is open', async () => {
  const server = await startRealTimeWorld();
  const { round, requester, workers, plans } = await solvedRound(server, {
    round: windowAroundNow(),
  });
  const stuck = readingsFor(plans[0], 3600, () => ({ value: 50 }));
  await workers[0].post(`/plans/${plans[0].id}/readings`, stuck);
  const dispute = await requester.post(`/plans/${plans[0].id}/disputes`, { reason: 'Stuck' });
  const page = await signedInTab(server, requester, `/rounds/${round.id}/flags`);
  const link = page.getByRole('link', { name: 'Dispute open' });
  expect(await link.getAttribute('href')).toBe(`/plans/${plans[0].id}`);
  await server.operator.post(`/disputes/${dispute.id}/resolve`, { upheld: false });
  await link.waitFor({ state: 'hidden' });
});
