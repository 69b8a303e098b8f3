// Runs a campaign in real processes, whose clock leaps from one step of its days to the next. Each
// day is planned, sensed, settled and paid out in a batch, and a server is killed on the way.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { sumOf } from '../../src/core/collections.js';
import { Random } from '../../src/core/random.js';
import type { Database } from '../../src/db/database.js';
import { withDatabase } from '../../src/db/open.js';
import { query } from '../../src/db/query.js';
import { addDays, datesFrom } from '../../src/platform/controller/campaigns/calendar.js';
import { CAMPAIGN } from './campaigns.js';
import { KILL_COUNT } from './crashes.js';
import type { Party } from './party.js';
import { addEarner } from './payees.js';
import { ServerProcess } from './process.js';
import { readingsFor } from './rounds.js';
import { Storm } from './storm.js';

const FIRST_DATE = '2100-05-22';
const DAY_CENTS = 5000;
// At its planning, its settlement and its batch.
const KILLS_PER_DAY = 3;
const PAST_LEASE_MS = 20_000;
const PATIENTLY = { timeout: 120_000, interval: 50 };

/** The clock of every server that is started with its `settings`. */
function leapingClock(startMs: number) {
  const folder = mkdtempSync(join(tmpdir(), 'fairsense-clock-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [file, draft] = [join(folder, 'offset'), join(folder, 'draft')];
  let offsetMs = 0;
  function leapBy(ms: number) {
    writeFileSync(draft, String((offsetMs += ms)));
    renameSync(draft, file);
  }
  const leapTo = (timeMs: number) => leapBy(timeMs - Date.now() - offsetMs);
  leapTo(startMs);
  const preload = fileURLToPath(new URL('../faults/set-clock.cjs', import.meta.url));
  const settings = {
    NODE_OPTIONS: `--require ${JSON.stringify(preload)}`,
    CLOCK_OFFSET_FILE: file,
  };
  return { leapBy, leapTo, settings };
}

class Killer {
  count = 0;
  /** How many kills found each kind of work under way. */
  readonly during: Record<string, number> = {};
  readonly #busyJobs = query.selectFrom('jobs').select('kind').where('leaseToken', 'is not', null);

  constructor(
    private readonly db: Database,
    private readonly servers: ServerProcess[],
    private readonly clock: ReturnType<typeof leapingClock>,
  ) {}

  async duringJob(kind: string, delayMs: number) {
    const isBusy = () => this.db.get(this.#busyJobs.where('kind', '=', kind));
    // A short job can come and go between two looks.
    await vi.waitUntil(isBusy, { timeout: 2000, interval: 1 }).catch(() => undefined);
    await this.#kill(delayMs);
  }

  async duringBatch(answer: Promise<any>, delayMs: number) {
    let kinds = ['batch'];
    const [batch] = await Promise.all([
      answer.finally(() => (kinds = [])),
      this.#kill(delayMs, () => kinds),
    ]);
    return batch;
  }

  async #kill(delayMs: number, callsUnderWay = (): string[] => []) {
    if (this.count === KILL_COUNT) return;
    const server = this.servers[this.count++ % this.servers.length];
    await sleep(delayMs);
    const calls = callsUnderWay();
    await server.stop('SIGKILL');
    const jobs = await this.db.all(this.#busyJobs);
    for (const kind of [...calls, ...jobs.map((job) => job.kind)])
      this.during[kind] = (this.during[kind] ?? 0) + 1;
    // This also takes the lease from a replica that is still at work.
    this.clock.leapBy(PAST_LEASE_MS);
    await server.start();
  }
}

/** The budget buys five of each day's eight hours, and all are sensed, so one day too many would pass it. */
export async function campaignSurvivesKills(databaseUrl: string, replicaCount: number) {
  const clock = leapingClock(Date.parse(FIRST_DATE) - 86_400_000);
  const servers = await Promise.all(
    Array.from({ length: replicaCount }, () =>
      new ServerProcess(databaseUrl, clock.settings).start(),
    ),
  );
  const [first] = servers;
  const { operator } = first;
  const dayCount = Math.ceil(KILL_COUNT / KILLS_PER_DAY);
  const dates = datesFrom(FIRST_DATE, addDays(FIRST_DATE, dayCount - 1));
  const budgetCents = dayCount * DAY_CENTS;
  const requester = await first.addRequester(10 * budgetCents);
  const { id } = await requester.post('/campaigns', {
    ...CAMPAIGN,
    ...{ startsOn: FIRST_DATE, endsOn: dates.at(-1), timezone: 'UTC' },
    ...{ open: true, budgetCents, graceSeconds: 6 * 3600 },
  });
  const workers = new Map<string, Party>();
  while (workers.size < 8) {
    const worker = await addEarner(first, 0, { method: 'other', name: 'Ada', account: 'Cash' });
    await worker.put(`/campaigns/${id}/members/${worker.id}`, {});
    workers.set(worker.id, worker);
  }
  await operator.post(`/campaigns/${id}/start`);

  const [random, storm] = [new Random(1), new Storm(servers)];
  const roundOn = async (day: number) => (await requester.list(`/rounds?campaignId=${id}`))[day];
  const leapTo = (day: number, time: string) =>
    clock.leapTo(Date.parse(`${addDays(FIRST_DATE, day)}T${time}Z`));
  async function waitFor(day: number, status: string) {
    await vi.waitUntil(async () => (await roundOn(day))?.status === status, PATIENTLY);
    expect(10 * budgetCents - (await requester.balanceCents())).toBeLessThanOrEqual(budgetCents);
  }

  async function plan(day: number, killer: Killer) {
    leapTo(day - 1, '17:00');
    // The aim is the planning, the write that ends it, or the solve that follows.
    const delayMs = day % 3 === 1 ? random.between(0, 25) ** 2 : 0;
    await killer.duringJob(day % 3 === 2 ? 'round.solve' : 'campaign.plan', delayMs);
    await waitFor(day, 'sensing');
  }

  /** Returns the plans, each of which is now delivered in full. */
  async function sense(day: number) {
    leapTo(day, '13:00');
    const plans = await operator.list(`/plans?roundId=${(await roundOn(day)).id}`);
    for (const plan of plans)
      await storm.upload(workers.get(plan.workerId)!, plan.id, readingsFor(plan));
    return plans;
  }

  async function settle(day: number, killer: Killer) {
    leapTo(day + 1, '07:00');
    await killer.duringJob('round.settle', day % 2 === 1 ? random.between(0, 10) ** 2 : 0);
    await waitFor(day, 'settled');
  }

  /** The kill comes as the batch is made on even days, and as it is marked paid on odd ones. */
  async function payOut(day: number, killer: Killer) {
    function write(path: string, body: object, isAim: boolean) {
      const answer = storm.call(operator, 'post', `/payout-batches${path}`, body);
      return isAim ? killer.duringBatch(answer, random.between(0, 8) ** 2) : answer;
    }
    const batch = await write('', { method: 'other' }, day % 2 === 0);
    storm.acknowledge('/payout-batches', [batch.id]);
    await write(`/${batch.id}/paid`, { reference: batch.id }, day % 2 === 1);
  }

  const owed: string[] = [];
  const { count, during } = await withDatabase(databaseUrl, async (db) => {
    const killer = new Killer(db, servers, clock);
    // Starting the campaign runs its job once, only to set a timer. That run is too short to aim at.
    const timer = query
      .selectFrom('jobs')
      .select('kind')
      .where('kind', '=', 'campaign.plan')
      .where('runAtMs', '>', Date.parse(`${addDays(FIRST_DATE, -1)}T01:00Z`));
    await vi.waitUntil(() => db.get(timer), PATIENTLY);
    await plan(0, killer);
    for (let day = 0; day < dayCount; day++) {
      const plans = await sense(day);
      if (day + 1 < dayCount) await plan(day + 1, killer);
      await settle(day, killer);
      await payOut(day, killer);
      owed.push(...plans.map((plan) => `${plan.workerId} ${plan.plannedPayCents}`));
    }
    return killer;
  });

  expect(count).toBe(KILL_COUNT);
  expect(during['campaign.plan']).toBeGreaterThan(0);
  const rounds = await requester.list(`/rounds?campaignId=${id}`);
  expect(rounds.map((round) => round.sensingStartsAt.slice(0, 10))).toEqual(dates);
  expect(await requester.list('/events?type=campaign.day_planned')).toHaveLength(dayCount);
  const payouts = await operator.list('/payouts');
  const earned = payouts.map(({ participantId, amountCents }) => `${participantId} ${amountCents}`);
  expect(earned.sort()).toEqual(owed.sort());
  const paid = await operator.list('/transfers?kind=payout_paid');
  expect(paid.map(({ from }) => from.id).sort()).toEqual(payouts.map(({ id }) => id).sort());
  const paidCents = sumOf(paid, ({ amountCents }) => amountCents);
  expect(paidCents).toBeGreaterThan(budgetCents - DAY_CENTS);
  expect(await requester.get('/me')).toMatchObject({
    balanceCents: 10 * budgetCents - paidCents,
    heldCents: 0,
  });
  await storm.expectAllStoredOnce();
  console.log(
    `${count} kills in a campaign of ${dayCount} days, with this work under way: ` +
      `${JSON.stringify(during)}. ${owed.length} plans were each paid once.`,
  );
}
