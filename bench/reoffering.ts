// How much of the planned time re-offering recovers. The service runs each round itself.
import assert from 'node:assert/strict';
import { sumOf } from '../src/core/collections.js';
import { Random } from '../src/core/random.js';
import { toInstant } from '../src/core/time.js';
import { generateCity, type MarketTask, type MarketWorker } from '../src/game/index.js';
import type { Stage } from '../test/support/fortnight.js';
import { onStage } from './in-process.js';
import { OPERATOR_KEY } from './service/processes.js';
import { startTable } from './solver/rows.js';
import { sized } from './size.js';

const SEEDS = sized(10, 1);
const [TASKS, WORKERS] = sized([10, 200], [2, 20]);
const ABSENT_SHARE = 0.2;
const MIN_PLANS_SECONDS = [300, 1800, 3600];
const START_WITHIN_SECONDS = 1800;
const WINDOW_MS = 8 * 3_600_000;

interface Party {
  id: string;
  apiKey: string;
}

interface Plan {
  taskId: string;
  id: string;
  workerId: string;
  plannedSeconds: number;
  replacesPlanId: string | null;
}

interface Figures {
  plannedSeconds: number;
  countedSeconds: number;
  replacementCount: number;
}

function taskOf({ id, sensor, area, fee, budget, value, maxRate }: MarketTask) {
  return {
    title: id,
    sensor,
    area,
    // An open fee never passes twice the value, so this budget sets no limit.
    budgetCents: fee ?? budget ?? 2 * value!,
    valueCents: value,
    maxRateCentsPerHour: maxRate,
    fixedFee: fee !== undefined,
  };
}

function offerOf({ cost, maxHours, sensors, location, rangeMeters }: MarketWorker) {
  return { costCentsPerHour: cost, maxSeconds: maxHours! * 3600, sensors, location, rangeMeters };
}

class Simulation {
  requester!: Party;

  constructor(private readonly stage: Stage) {}

  async call<Answer>(key: string, path: string, payload?: object): Promise<Answer> {
    const response = await this.stage.app.server.inject({
      method: payload ? 'POST' : 'GET',
      url: `/v1${path}`,
      headers: { authorization: `Bearer ${key}` },
      payload,
    });
    assert(response.statusCode < 300, `${path}: ${response.body}`);
    return response.json();
  }

  addParty(path: string): Promise<Party> {
    return this.call(OPERATOR_KEY, path, { name: 'Simulated' });
  }

  async addRequester(): Promise<void> {
    this.requester = await this.addParty('/requesters');
    const deposit = { requesterId: this.requester.id, amountCents: 1e9, reference: 'funds' };
    await this.call(OPERATOR_KEY, '/deposits', deposit);
  }

  /** One who comes accepts her plan at once, and senses all of it. The others are never heard from. */
  async runRound(seed: number, rules: object): Promise<Figures> {
    const city = generateCity({ tasks: TASKS, workers: WORKERS, seed });
    // New people each time, since earlier work decides ties, and the same city would be planned otherwise.
    const workers = await Promise.all(city.workers.map(() => this.addParty('/workers')));
    const comers = new Random(seed).shuffle([...workers]).slice(WORKERS * ABSENT_SHARE);
    const keys = new Map(comers.map(({ id, apiKey }) => [id, apiKey]));
    const endsAtMs = this.stage.nowMs() + WINDOW_MS;
    const { id } = await this.call<{ id: string }>(OPERATOR_KEY, '/rounds', {
      name: `Seed ${seed}`,
      sensingStartsAt: toInstant(this.stage.nowMs()),
      sensingEndsAt: toInstant(endsAtMs),
      solveAt: toInstant(this.stage.nowMs()),
      settleAt: toInstant(endsAtMs + 1000),
      graceSeconds: 1,
      ...rules,
    });
    const areas = new Map<string, MarketTask['area']>();
    for (const task of city.tasks) {
      const posted = await this.call<{ id: string }>(
        this.requester.apiKey,
        `/rounds/${id}/tasks`,
        taskOf(task),
      );
      areas.set(posted.id, task.area);
    }
    for (const [index, worker] of city.workers.entries())
      await this.call(workers[index].apiKey, `/rounds/${id}/offers`, offerOf(worker));
    await this.stage.advance(0);

    const begun = new Map<string, Plan & { beganAtMs: number }>();
    while (this.stage.nowMs() < endsAtMs) {
      const { items } = await this.call<{ items: Plan[] }>(
        OPERATOR_KEY,
        `/plans?roundId=${id}&status=active&limit=1000`,
      );
      const fresh = items.filter((plan) => keys.has(plan.workerId) && !begun.has(plan.id));
      for (const plan of fresh) begun.set(plan.id, { ...plan, beganAtMs: this.stage.nowMs() });
      await Promise.all(
        fresh.map((plan) => this.call(keys.get(plan.workerId)!, `/plans/${plan.id}/accept`, {})),
      );
      await this.stage.advance(START_WITHIN_SECONDS * 1000);
    }
    await Promise.all(
      [...begun.values()].map((plan) => {
        const { lat, lon } = areas.get(plan.taskId)!;
        const readings = Array.from(
          { length: Math.ceil(plan.plannedSeconds / 60) },
          (_, minute) => ({
            time: toInstant(plan.beganAtMs + minute * 60_000),
            value: 1,
            lat,
            lon,
          }),
        );
        return this.call(keys.get(plan.workerId)!, `/plans/${plan.id}/readings`, readings);
      }),
    );
    await this.stage.advance(1000);
    return {
      ...(await this.call<Figures>(OPERATOR_KEY, `/rounds/${id}/settlement`)),
      replacementCount: [...begun.values()].filter((plan) => plan.replacesPlanId).length,
    };
  }
}

function deliveredShare(rounds: Figures[]): string {
  const share =
    sumOf(rounds, (round) => round.countedSeconds) / sumOf(rounds, (round) => round.plannedSeconds);
  return `${(100 * share).toFixed(1)}%`;
}

async function printTable(simulation: Simulation): Promise<void> {
  console.log(
    `Share of planned time delivered: ${SEEDS} seeded cities of ${TASKS} tasks and ${WORKERS} workers, ` +
      `of whom ${WORKERS * ABSENT_SHARE} stay away\n`,
  );
  const printRow = startTable([
    'minPlanSeconds',
    'planned hours',
    'without re-offering',
    'with re-offering',
    'replacements who came',
  ]);
  for (const minPlanSeconds of MIN_PLANS_SECONDS) {
    const [without, withIt] = [[], []] as Figures[][];
    for (let seed = 1; seed <= SEEDS; seed++) {
      without.push(await simulation.runRound(seed, { minPlanSeconds }));
      withIt.push(
        await simulation.runRound(seed, {
          minPlanSeconds,
          startWithinSeconds: START_WITHIN_SECONDS,
        }),
      );
      assert.equal(withIt[seed - 1].plannedSeconds, without[seed - 1].plannedSeconds);
    }
    printRow([
      minPlanSeconds,
      Math.round(sumOf(without, (round) => round.plannedSeconds) / 3600),
      deliveredShare(without),
      deliveredShare(withIt),
      sumOf(withIt, (round) => round.replacementCount),
    ]);
  }
}

/** Prints the share of planned time delivered when a fifth of workers stay away. */
export async function benchReoffering(): Promise<void> {
  await onStage(async (stage) => {
    const simulation = new Simulation(stage);
    await simulation.addRequester();
    await printTable(simulation);
  });
}
