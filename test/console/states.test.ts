// Pages show what is so, and follow it without a reload.
import { expect } from 'vitest';
import { openRound, readingsFor, settle, solve, solvedRound, TASK } from '../support/rounds.js';
import { HOUR_MS, startRealTimeWorld, startWorld } from '../support/world.js';
import {
  act,
  browserTest,
  download,
  expectFigure,
  follow,
  hoursFromNow,
  PATIENCE,
  PHONE,
  sees,
  signedInTab,
  windowAroundNow,
} from './browser.js';

const rowsOf = async (page, table: string) =>
  page.getByRole('table', { name: table }).locator('tbody tr').allInnerTexts();

browserTest(
  "a ruling reaches the results, the plan, the requester's list and the activity",
  async () => {
    const server = await startRealTimeWorld();
    const { round, task, requester, workers, plans } = await solvedRound(server, {
      round: windowAroundNow(),
    });
    for (const [index, value] of [40, 80].entries())
      await workers[index].post(
        `/plans/${plans[index].id}/readings`,
        readingsFor(plans[index], 3600, () => ({ value })),
      );
    const dispute = await requester.post(`/plans/${plans[1].id}/disputes`, { reason: 'Too loud' });
    const page = await signedInTab(server, requester, `/tasks/${task.id}`);
    await expectFigure(page, 'Readings').toBe('120');
    await server.operator.post(`/disputes/${dispute.id}/resolve`, { upheld: true, note: 'Faulty' });
    await expectFigure(page, 'Readings').toBe('60');
    await sees(page.getByRole('table', { name: 'Plans' }), 'Voided');
    await follow(page, 'Disputes');
    await sees(page.getByRole('row', { name: /Too loud.*Upheld/ }), 'Faulty');

    await settle(server, round.id);
    await requester.post('/payouts', { amountCents: 700 });
    const correction = { fromId: requester.id, toId: workers[0].id, amountCents: 250 };
    await server.operator.post('/adjustments', { ...correction, reason: 'Fare', reference: 'c-1' });
    await follow(page, 'Money');
    await expectFigure(page, 'Being paid out').toBe('$7.00');
    await sees(page.locator('.facts > div', { hasText: 'Charged for sensing' }), '$10.00');
    await expect
      .poll(() => rowsOf(page, 'Corrections'), PATIENCE)
      .toEqual([expect.stringMatching(/^Fare\s+You\s+Worker \w{6}\s.*-\$2\.50$/s)]);

    const operator = await signedInTab(server, server.operator, `/rounds/${round.id}/fairness`);
    await sees(operator, 'has a top rate alone');
    await operator.locator('.page-head').getByRole('link', { name: 'Activity' }).click();
    await operator.getByLabel('What happened').selectOption('Dispute upheld');
    await expect
      .poll(() => rowsOf(operator, 'Events'), PATIENCE)
      .toEqual([expect.stringMatching(/^Dispute upheld\s+Harbour noise · Volunteer\s/)]);
    expect(await download(operator, 'CSV')).toMatch(/,Noise office,.*,Morning,.*\+05:30,/);

    await operator.goto(`/rounds/${(await openRound(server)).round.id}/fairness`);
    await sees(operator, 'are shown once the round is solved');
    expect(await operator.getByRole('alert').count()).toBe(0);
  },
);

browserTest(
  'a repeat is stopped after its round is solved, and one that ends says why',
  async () => {
    const world = await startWorld();
    const daily = {
      cron: '0 13 * * *',
      timezone: 'UTC',
      openSeconds: 7200,
      sensingSeconds: 28_800,
    };
    await world.operator.post('/schedules', { name: 'Evening', ...daily });
    await world.advance(HOUR_MS);
    const [round] = await world.operator.list('/rounds');
    const [requester, worker] = [await world.addRequester(6000), await world.addWorker()];
    await requester.post(`/rounds/${round.id}/tasks`, { ...TASK, repeat: true });
    const offer = await worker.post(`/rounds/${round.id}/offers`, {
      costCentsPerHour: 500,
      repeat: true,
    });
    await solve(world, round.id);

    const phone = await signedInTab(world, worker, `/rounds/${round.id}`, PHONE);
    await act(phone, 'Stop repeating');
    expect(await worker.get(`/offers/${offer.id}`)).toMatchObject({
      status: 'planned',
      repeat: false,
    });

    await world.advance(24 * HOUR_MS);
    const page = await signedInTab(world, requester);
    await sees(
      page,
      /Your task Harbour noise stopped repeating.*The balance did not cover its budget/,
    );
    await follow(page, 'Harbour noise');
    await sees(page, /This task stopped repeating.*The balance did not cover its budget/);
  },
);

browserTest(
  'on a phone, a plan says that its window is too short, and amounts stay whole',
  async () => {
    const server = await startWorld();
    // The plan is made six hours before the window ends, and she opens it five hours later.
    server.nowMs = Date.now() - 5 * HOUR_MS;
    const round = { ...windowAroundNow(), sensingEndsAt: hoursFromNow(1) };
    const { workers, plans } = await solvedRound(server, { round });
    await server.advance(5 * HOUR_MS);
    const page = await signedInTab(server, workers[0], `/plans/${plans[0].id}`, PHONE);
    await sees(page, /The plan has 3 h to go, but only (1 h|5\d min) of its window is left/);

    const grant = { fromId: 'world', toId: workers[0].id, amountCents: 123_456_789_012 };
    await server.operator.post('/adjustments', { ...grant, reason: 'A grant', reference: 'g' });
    await follow(page, 'Earnings');
    await sees(page.getByRole('table', { name: 'Transfers' }), '$1,234,567,890.12');
    const lineCounts = await page
      .locator('main')
      .getByText('$1,234,567,890.12')
      .evaluateAll((all) =>
        all.map((element) => {
          const range = document.createRange();
          range.selectNodeContents(element);
          return range.getClientRects().length;
        }),
      );
    expect(new Set(lineCounts)).toEqual(new Set([1]));
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width);
  },
);
