// Plays a schedule of daily rounds through the API, for a test and for the benchmark.
import assert from 'node:assert/strict';
import type { App } from '../../src/app.js';
import { groupBy, sumOf } from '../../src/core/collections.js';
import { Random } from '../../src/core/random.js';
import { isWithin, NIGHT, residentsOf, STREETS, ZONE } from './residents.js';

const HOUR_MS = 3_600_000;
const STEP_MS = 300_000;
// The clocks go back on the 27th. Steps of six hours from here solve each round before its window.
const EVE_MS = Date.parse('2030-10-22T02:00:00Z');

export interface Stage {
  app: App;
  operatorKey: string;
  nowMs(): number;
  /** Moves the clock, and runs the jobs that are then due. */
  advance(durationMs: number): Promise<void>;
}

export interface Script {
  seed: number;
  residentCount: number;
  dayCount: number;
  costs: 'equal' | 'spread';
  /** What each street's task wants a day. */
  wantedHours: number;
  /** Posted once to repeat. Without it, each requester posts each day what is suggested to her. */
  budgetCentsPerHour?: number;
  maxSecondsPerWeek?: number;
}

const boundsOf = (period: any) => [Date.parse(period.startsAt), Date.parse(period.endsAt)];

function momentsOf(period: any, stepMs = STEP_MS): number[] {
  const [fromMs, untilMs] = boundsOf(period);
  return Array.from(
    { length: Math.ceil((untilMs - fromMs) / stepMs) },
    (_, step) => fromMs + step * stepMs,
  );
}

class Campaign {
  readonly offersOf = new Map<string, ReturnType<typeof residentsOf>[number]>();
  readonly #keys = new Map<string, string>();
  readonly #requesterKeys: string[] = [];
  readonly #seen = new Set<string>();
  readonly #random: Random;
  #accepted: any[] = [];

  constructor(
    readonly stage: Stage,
    readonly script: Script,
  ) {
    this.#random = new Random(script.seed);
  }

  async call(path: string, payload?: object, key = this.stage.operatorKey, method?: 'DELETE') {
    const response = await this.stage.app.server.inject({
      method: method ?? (payload ? 'POST' : 'GET'),
      url: `/v1${path}`,
      headers: { authorization: `Bearer ${key}` },
      payload,
    });
    assert(response.statusCode < 300, `${path}: ${response.body}`);
    return response.json();
  }

  async list(path: string): Promise<any[]> {
    const items = [];
    for (let cursor = ''; ;) {
      const page = await this.call(`${path}&limit=1000${cursor}`);
      items.push(...page.items);
      if (!page.nextCursor) return items;
      cursor = `&cursor=${page.nextCursor}`;
    }
  }

  async addParties() {
    const { residentCount, seed, costs } = this.script;
    for (const offers of residentsOf(residentCount, seed, costs)) {
      const { id, apiKey } = await this.call('/workers', { name: 'Resident' });
      this.offersOf.set(id, offers);
      this.#keys.set(id, apiKey);
    }
    for (const { title } of STREETS) {
      const { id, apiKey } = await this.call('/requesters', { name: title });
      await this.call('/deposits', { requesterId: id, amountCents: 1e8, reference: id });
      this.#requesterKeys.push(apiKey);
    }
  }

  async post(roundId: string, isFirst: boolean) {
    const { wantedHours, budgetCentsPerHour } = this.script;
    for (const [id, offers] of isFirst ? this.offersOf : [])
      for (const offer of offers)
        await this.call(
          `/rounds/${roundId}/offers`,
          { ...offer, repeat: true },
          this.#keys.get(id),
        );
    if (budgetCentsPerHour && !isFirst) return;
    for (const [index, street] of STREETS.entries()) {
      const key = this.#requesterKeys[index];
      const { budgetCents, maxRateCentsPerHour } = budgetCentsPerHour
        ? { budgetCents: wantedHours * budgetCentsPerHour, maxRateCentsPerHour: 3000 }
        : await this.call(
            `/rounds/${roundId}/quotes`,
            { ...street, wantedSeconds: wantedHours * 3600 },
            key,
          );
      const price = { budgetCents, maxRateCentsPerHour, repeat: Boolean(budgetCentsPerHour) };
      await this.call(`/rounds/${roundId}/tasks`, { ...street, ...price }, key);
    }
  }

  /** One plan in twenty is declined, one in forty is never answered, and the rest are delivered. */
  async answerPlans() {
    const fresh = (await this.list('/plans?status=active')).filter(({ id }) => !this.#seen.has(id));
    const accepted = [];
    for (const plan of fresh) {
      this.#seen.add(plan.id);
      const draw = this.#random.next();
      if (draw < 0.05) await this.#callAs(plan, 'decline', {});
      else if (draw >= 0.075) accepted.push(plan);
    }
    await Promise.all(accepted.map((plan) => this.#callAs(plan, 'accept', {})));
    this.#accepted.push(...accepted);
    if (fresh.length > accepted.length) await this.answerPlans();
  }

  async upload() {
    const isOver = (plan: any) => Date.parse(plan.sensingEndsAt) <= this.stage.nowMs();
    const over = this.#accepted.filter(isOver);
    this.#accepted = this.#accepted.filter((plan) => !isOver(plan));
    await Promise.all(
      over.map(async (plan) => {
        const { lat, lon } = plan.task.area;
        const readings = plan.periods
          .flatMap((period: any) => momentsOf(period, 1000 * plan.task.intervalSeconds))
          .map((timeMs: number) => ({ time: new Date(timeMs).toISOString(), value: 40, lat, lon }));
        assert.equal((await this.#callAs(plan, 'readings', readings)).rejected, 0);
      }),
    );
  }

  #callAs(plan: any, action: string, payload: object) {
    return this.call(`/plans/${plan.id}/${action}`, payload, this.#keys.get(plan.workerId));
  }
}

/** Every way in which a person's plans break her availability, a task's hours or the cap. */
function breachesOf(
  plans: any[],
  offers: any[],
  startsMs: Map<string, number>,
  capSeconds = Infinity,
) {
  const breaches: string[] = [];
  const taken = plans
    .filter((plan) => plan.status === 'settled')
    .flatMap((plan) => plan.periods.map(boundsOf));
  taken.sort((a, b) => a[0] - b[0]);
  if (taken.some(([fromMs], index) => index > 0 && fromMs < taken[index - 1][1]))
    breaches.push(`${plans[0].workerId} is in two places at once`);
  for (const plan of plans) {
    const { hours } = STREETS.find(({ title }) => title === plan.task.title)!;
    const moments = plan.periods.flatMap((period: any) => [
      ...momentsOf(period),
      boundsOf(period)[1] - 1,
    ]);
    if (!moments.every((timeMs: number) => isWithin(offers[0].availability, timeMs)))
      breaches.push(`${plan.id} is outside the availability`);
    if (!moments.every((timeMs: number) => isWithin(hours, timeMs)))
      breaches.push(`${plan.id} is outside the hours`);
    if (
      sumOf<number[]>(plan.periods.map(boundsOf), ([from, until]) => until - from) <
      1000 * plan.plannedSeconds
    )
      breaches.push(`${plan.id} is longer than its periods`);
    const week = plans.filter((other) => {
      const days = Math.round(
        (startsMs.get(other.roundId)! - startsMs.get(plan.roundId)!) / (24 * HOUR_MS),
      );
      return days >= 0 && days < 7;
    });
    if (sumOf(week, (other) => other.plannedSeconds) > capSeconds)
      breaches.push(`${plan.id} begins a week above the cap`);
  }
  return breaches;
}

/** The most night that one person has, over the mean of those who are free at night. */
function nightRatioOf(campaign: Campaign, plansOf: Map<string, any[]>): number {
  const week = Array.from({ length: 7 * 24 }, (_, hour) => EVE_MS + hour * HOUR_MS);
  const nightSteps = [...campaign.offersOf]
    .filter(([, [{ availability }]]) =>
      week.some((at) => isWithin(NIGHT, at) && isWithin(availability, at)),
    )
    .map(([id]) => (plansOf.get(id) ?? []).filter((plan) => plan.plannedSeconds > 0))
    .map((plans) => plans.flatMap((plan) => plan.periods).flatMap((period) => momentsOf(period)))
    .map((moments) => moments.filter((timeMs) => isWithin(NIGHT, timeMs)).length);
  return (Math.max(...nightSteps) * nightSteps.length) / sumOf(nightSteps, (steps) => steps);
}

/** The share of the tasks' hours that lie in a period of one of the plans that the solve made. */
function coverageOf(rounds: any[], tasks: any[], plans: any[]): number {
  const teams = groupBy(
    plans.filter((plan) => !plan.replacesPlanId),
    (plan) => plan.taskId,
  );
  const covered = tasks.flatMap((task) => {
    const { sensingStartsAt, sensingEndsAt } = rounds.find((round) => round.id === task.roundId);
    const bounds = (teams.get(task.id) ?? []).flatMap((plan) => plan.periods.map(boundsOf));
    return momentsOf({ startsAt: sensingStartsAt, endsAt: sensingEndsAt })
      .filter((timeMs) => isWithin(task.hours, timeMs))
      .map((timeMs) => bounds.some(([fromMs, untilMs]) => fromMs <= timeMs && timeMs < untilMs));
  });
  return covered.filter(Boolean).length / covered.length;
}

/** The stage's database must be empty, and its clock before October 2030. */
export async function playFortnight(stage: Stage, script: Script) {
  const campaign = new Campaign(stage, script);
  await stage.advance(EVE_MS - stage.nowMs());
  await campaign.addParties();
  const { id: scheduleId } = await campaign.call('/schedules', {
    name: 'Streets',
    cron: '0 9 * * *',
    timezone: ZONE,
    openSeconds: 11 * 3600,
    noticeSeconds: 4 * 3600,
    sensingSeconds: 24 * 3600,
    graceSeconds: 12 * 3600,
    startWithinSeconds: 1800,
    minPlanSeconds: 3600,
    maxSecondsPerWeek: script.maxSecondsPerWeek,
  });
  let rounds: any[] = [];
  while (rounds.length < script.dayCount || rounds.some((round) => round.status !== 'settled')) {
    await stage.advance(6 * HOUR_MS);
    const knownCount = rounds.length;
    rounds = await campaign.list(`/rounds?scheduleId=${scheduleId}`);
    if (rounds.length > knownCount) {
      await campaign.post(rounds.at(-1).id, knownCount === 0);
      if (rounds.length === script.dayCount)
        await campaign.call(`/schedules/${scheduleId}`, undefined, undefined, 'DELETE');
    }
    await campaign.answerPlans();
    await campaign.upload();
  }

  const [plans, tasks] = [
    await campaign.list('/plans?order=asc'),
    await campaign.list('/tasks?order=asc'),
  ];
  const plansOf = groupBy(plans, (plan) => plan.workerId as string);
  const startsMs = new Map(rounds.map((round) => [round.id, Date.parse(round.sensingStartsAt)]));
  return {
    shares: await campaign.call(`/work-shares?scheduleId=${scheduleId}`),
    planCount: plans.length,
    replacementCount: plans.filter((plan) => plan.replacesPlanId).length,
    breaches: [...plansOf].flatMap(([id, own]) =>
      breachesOf(own, campaign.offersOf.get(id)!, startsMs, script.maxSecondsPerWeek),
    ),
    nightRatio: nightRatioOf(campaign, plansOf),
    coverage: coverageOf(rounds, tasks, plans),
    /** For each round, what its tasks got, in the order in which they were posted. */
    hoursOfTasks: [...groupBy(tasks, (task) => task.roundId).values()].map((ofRound) =>
      ofRound.map((task) => task.plannedSeconds / 3600),
    ),
  };
}
