// Runs a campaign in real processes, whose clock leaps to each planning, and kills one soon after.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { Random } from '../../src/core/random.js';
import { withDatabase } from '../../src/db/open.js';
import { query } from '../../src/db/query.js';
import { addDays, datesFrom } from '../../src/platform/controller/campaigns/calendar.js';
import { CAMPAIGN } from './campaigns.js';
import { KILL_COUNT } from './crashes.js';
import { ServerProcess } from './process.js';

const FIRST_DATE = '2100-05-22';
const DAY_CENTS = 5000;
const PAST_LEASE_MS = 20_000;
const PATIENTLY = { timeout: 120_000, interval: 100 };

/** The budget buys five of each day's eight hours, and nothing settles, so one day too many would pass it. */
export async function campaignSurvivesKills(databaseUrl: string, replicaCount: number) {
  const folder = mkdtempSync(join(tmpdir(), 'fairsense-clock-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [file, draft] = [join(folder, 'offset'), join(folder, 'draft')];
  function setClock(timeMs: number) {
    writeFileSync(draft, String(timeMs - Date.now()));
    renameSync(draft, file);
  }
  setClock(Date.parse(FIRST_DATE) - 86_400_000);
  const preload = fileURLToPath(new URL('../faults/set-clock.cjs', import.meta.url));
  const settings = {
    NODE_OPTIONS: `--require ${JSON.stringify(preload)}`,
    CLOCK_OFFSET_FILE: file,
  };
  const servers = await Promise.all(
    Array.from({ length: replicaCount }, () => new ServerProcess(databaseUrl, settings).start()),
  );
  const [first] = servers;
  const dates = datesFrom(FIRST_DATE, addDays(FIRST_DATE, Math.ceil(KILL_COUNT / 2) - 1));
  const budgetCents = dates.length * DAY_CENTS;
  const requester = await first.addRequester(10 * budgetCents);
  const { id } = await requester.post('/campaigns', {
    ...CAMPAIGN,
    ...{ startsOn: FIRST_DATE, endsOn: dates.at(-1), timezone: 'UTC' },
    ...{ open: true, budgetCents, graceSeconds: 366 * 86_400 },
  });
  for (let count = 0; count < 8; count++) {
    const worker = await first.addWorker();
    await worker.put(`/campaigns/${id}/members/${worker.id}`, {});
  }
  await first.operator.post(`/campaigns/${id}/start`);

  const random = new Random(1);
  const busyJobs = query.selectFrom('jobs').select('kind').where('leaseToken', 'is not', null);
  const killsDuring: Record<string, number> = {};
  await withDatabase(databaseUrl, async (db) => {
    for (const [index, date] of dates.entries()) {
      const planningMs = Date.parse(`${addDays(date, -1)}T17:00Z`);
      setClock(planningMs);
      // The aim is the planning, the write that ends it, or the solve that follows.
      const aim = busyJobs.where('kind', '=', index % 3 === 2 ? 'round.solve' : 'campaign.plan');
      await vi.waitUntil(() => db.get(aim), { timeout: 5000, interval: 1 }).catch(() => undefined);
      await sleep(index % 3 === 1 ? random.between(0, 25) ** 2 : 0);
      const server = servers[index % replicaCount];
      await server.stop('SIGKILL');
      for (const { kind } of await db.all(busyJobs))
        killsDuring[kind] = (killsDuring[kind] ?? 0) + 1;
      // This also takes the lease from a replica that is still at work.
      setClock(planningMs + PAST_LEASE_MS);
      await server.start();
      await vi.waitUntil(
        async () => (await requester.list('/rounds?status=sensing')).length > index,
        PATIENTLY,
      );
    }
  });
  const rounds = await requester.list(`/rounds?campaignId=${id}`);
  expect(rounds.map((round) => round.sensingStartsAt.slice(0, 10))).toEqual(dates);
  expect(await requester.list('/events?type=campaign.day_planned')).toHaveLength(dates.length);
  const { heldCents } = await requester.get('/me');
  expect(heldCents).toBeLessThanOrEqual(budgetCents);
  expect(heldCents).toBeGreaterThan(budgetCents - DAY_CENTS);
  expect(killsDuring['campaign.plan']).toBeGreaterThan(0);
  await first.expectCleanAudit();
  console.log(`${dates.length} kills, with these jobs under way: ${JSON.stringify(killsDuring)}`);
}
