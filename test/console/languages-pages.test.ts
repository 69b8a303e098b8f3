// The pages that lie off a resident's way to her payout, on a small phone.
import { wordsIn } from '../../src/languages/words.js';
import { addDevice, HARBOUR } from '../support/devices.js';
import { readingsFor, settle, solve, solvedRound } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import { browserTest, openTab, press, sees, windowAroundNow } from './browser.js';
import { inspect, PSEUDO, SMALL_PHONE } from './inspect.js';

// One name runs from the right, and ends in signs that would jump to its other side.
const TASK = {
  ...{ title: 'الميناء 7!', sensor: 'noise', unit: 'dB(A)', intervalSeconds: 1800 },
  area: { ...HARBOUR, radiusMeters: 2000 },
};

async function publishedRound(server) {
  const { requester, round, workers, plans } = await solvedRound(server, {
    round: {
      ...{ name: 'Утро', timezone: 'Europe/Brussels' },
      ...{ sensingStartsAt: '2020-05-20T04:00:00Z', sensingEndsAt: '2020-05-21T12:00:00Z' },
    },
    task: TASK,
    offers: [500, 500, 500],
  });
  const walk = (slot) => ({ ...HARBOUR, value: 50 + (slot % 7), lat: 57.145 + (slot % 3) / 200 });
  for (const [index, plan] of plans.entries())
    await workers[index].post(`/plans/${plan.id}/readings`, readingsFor(plan, 30 * 3600, walk));
  await settle(server, round.id);
  const query = { sensor: 'noise', since: '2020-05-01T00:00:00Z', by: 'cell', period: 'day' };
  const { id } = await requester.post('/publications', { title: 'الشوارع', licence: 'СС', query });
  return { reportPath: `/open/${id}`, worker: workers[0], paidPlan: plans[0] };
}

async function disputedPlan(server, worker) {
  const round = await server.operator.post('/rounds', { name: 'Вечер', ...windowAroundNow() });
  const requester = await server.addRequester();
  const terms = { ...TASK, budgetCents: 6000, maxRateCentsPerHour: 1200, browserSensing: true };
  const task = await requester.post(`/rounds/${round.id}/tasks`, terms);
  const device = await addDevice(server, worker, { name: 'Крыша' });
  await worker.post(`/rounds/${round.id}/offers`, { costCentsPerHour: 500 });
  await (await server.addWorker()).post(`/rounds/${round.id}/offers`, { costCentsPerHour: 500 });
  await solve(server, round.id);
  const [plan] = await worker.list(`/plans?roundId=${round.id}`);
  await worker.post(
    `/plans/${plan.id}/readings`,
    readingsFor(plan, 3600, () => ({ value: 50, ...HARBOUR })),
  );
  await device.push({ шум: 50, время: 'вчера' });
  await device.send('7');
  const dispute = await requester.post(`/plans/${plan.id}/disputes`, { reason: 'في البيت؟' });
  return { plan, task, device, dispute };
}

browserTest(
  'the report, sensing, files that are refused, a device and a dispute',
  { timeout: 300_000 },
  async () => {
    const server = await startRealTimeWorld();
    const { reportPath, worker, paidPlan } = await publishedRound(server);
    const { plan, task, device, dispute } = await disputedPlan(server, worker);
    await server.operator.patch(`/workers/${worker.id}`, { name: 'Лейла' });

    for (const language of [PSEUDO, 'de', 'ar']) {
      const { t } = wordsIn(language);
      const page = await openTab(server, { ...SMALL_PHONE, locale: language });
      const check = (name: string) => inspect(page, language, name);
      await page.goto(reportPath);
      await page.locator('.report .chart svg').first().waitFor();
      await check('report');

      await page.goto(`/devices/${device.id}#key=${worker.apiKey}`);
      await sees(page, t('It must send a JSON object with its readings, or a list of them.'));
      await check('device');
      const paths = {
        dispute: `/disputes/${dispute.id}`,
        // The journey to a payout checks the layout of pages much like these.
        ...(language === PSEUDO && {
          task: `/tasks/${task.id}`,
          paid: `/plans/${paidPlan.id}`,
          start: '/',
        }),
      };
      for (const [name, path] of Object.entries(paths)) {
        await page.goto(path);
        await page.locator('.card').first().waitFor();
        await check(name);
      }

      await page.goto(`/plans/${plan.id}`);
      const choose = (text: string) =>
        page
          .getByLabel(t('File'), { exact: true })
          .setInputFiles({ name: 'шум.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
      await choose('время,шум\n01/02/2030 09:00,50');
      await sees(
        page,
        t('The date “{text}” can be read in more than one way.', { text: '01/02/2030 09:00' }),
      );
      await check('question');
      await choose('time,value\n2030-05-21T09:00Z,тихо');
      await sees(page, t('The value “{text}” is not a number.', { text: 'тихо' }));
      await press(page, t('Start sensing'));
      await sees(page, t('You are inside the area.'));
      await check('sensing');
      await page.close();
    }
  },
);
