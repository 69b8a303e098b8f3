// Plays a generated city's rounds through the API.
import { setTimeout as sleep } from 'node:timers/promises';
import { SYSTEM } from '../../src/core/actor.js';
import type { Position } from '../../src/core/geo.js';
import { type Database, inSteps } from '../../src/db/database.js';
import { withDatabase } from '../../src/db/open.js';
import { generateCity, type Market } from '../../src/game/index.js';
import { issueKey } from '../../src/platform/people/participants/keys.js';
import { enrol, newPerson } from '../../src/platform/people/participants/service.js';
import { LARGE_CITY } from '../size.js';
import type { Request } from './connection.js';
import { measureStep, sendEach, sendOne, type Step } from './load.js';
import { OPERATOR_KEY, type Place, withService } from './processes.js';
import { type Target, WINDOW } from './work.js';

/** `mixed` has the city's own prices, at which about a fifth get a plan. At `generous` ones, nearly all do. */
export type Prices = 'mixed' | 'generous';

interface Party {
  id: string;
  apiKey: string;
}

type FieldsOf = (index: number) => object;

export interface City {
  market: Market;
  requesters: Party[];
  workers: Party[];
}

export interface OpenRound {
  id: string;
  centres: Map<string, Position>;
  offersPerSecond: number;
}

interface PlanPage {
  items: { id: string; taskId: string; workerId: string }[];
  nextCursor: string | null;
}

const REQUESTER_COUNT = 50;
const DEPOSIT_CENTS = 10_000_000_000;
const GENEROUS = { budgetCents: 2_000_000, maxRateCentsPerHour: 10_000 };

function post(path: string, body: object, apiKey = OPERATOR_KEY): Request {
  return { method: 'POST', path: `/v1${path}`, apiKey, body: JSON.stringify(body) };
}

function get(path: string, apiKey = OPERATOR_KEY): Request {
  return { method: 'GET', path: `/v1${path}`, apiKey };
}

function priceOf({ value, fee, budget, maxRate }: Market['tasks'][number]): object {
  return {
    budgetCents: fee ?? budget ?? 10 * value!,
    valueCents: value,
    maxRateCentsPerHour: maxRate,
    fixedFee: fee !== undefined && value !== undefined,
  };
}

function signUp(port: number, path: string, length: number, fieldsOf?: FieldsOf): Promise<Party[]> {
  return sendEach(port, Array.from({ length }), (_, index) =>
    post(path, { name: `Party ${index}`, ...fieldsOf?.(index) }),
  );
}

async function cityOf(
  port: number,
  tasks: number,
  workers: Party[],
  fieldsOf?: FieldsOf,
): Promise<City> {
  const requesters = await signUp(port, '/requesters', REQUESTER_COUNT, fieldsOf);
  await sendEach(port, requesters, ({ id }) =>
    post('/deposits', { requesterId: id, amountCents: DEPOSIT_CENTS, reference: id }),
  );
  return { market: generateCity({ tasks, workers: workers.length, seed: 1 }), requesters, workers };
}

export async function signUpCity(
  port: number,
  tasks: number,
  workers: number,
  fieldsOf?: FieldsOf,
): Promise<City> {
  return cityOf(port, tasks, await signUp(port, '/workers', workers, fieldsOf), fieldsOf);
}

async function enrolWorkers(db: Database, count: number): Promise<Party[]> {
  const [nowMs, workers] = [Date.now(), [] as Party[]];
  const people = Array.from({ length: count }, (_, index) =>
    newPerson('worker', { name: `Party ${index}` }, nowMs),
  );
  await inSteps(people, (step) =>
    db.write(async (tx) => {
      const scope = { tx, actor: SYSTEM, nowMs };
      await enrol(scope, step);
      for (const { id } of step) workers.push({ id, apiKey: (await issueKey(scope, id)).apiKey });
    }),
  );
  return workers;
}

/** Quicker than `signUpCity`, since the workers go straight into the database. */
export function loadCity(place: Place, [tasks, workers] = LARGE_CITY): Promise<City> {
  return withService(place, async ({ port }) =>
    cityOf(port, tasks, await withDatabase(place.databaseUrl, (db) => enrolWorkers(db, workers))),
  );
}

export async function openRound(port: number, city: City, prices: Prices): Promise<OpenRound> {
  const { id } = await sendOne<{ id: string }>(port, post('/rounds', { name: prices, ...WINDOW }));
  const tasks = await sendEach<Market['tasks'][number], { id: string; area: Position }>(
    port,
    city.market.tasks,
    (task, index) =>
      post(
        `/rounds/${id}/tasks`,
        {
          title: task.id,
          sensor: task.sensor,
          area: task.area,
          ...(prices === 'generous' ? GENEROUS : priceOf(task)),
        },
        city.requesters[index % REQUESTER_COUNT].apiKey,
      ),
  );
  const startMs = performance.now();
  await sendEach(port, city.market.workers, (worker, index) => {
    const { cost, maxHours, sensors, location, rangeMeters } = worker;
    const offer = { costCentsPerHour: cost, maxSeconds: 3600 * maxHours!, sensors, location };
    return post(`/rounds/${id}/offers`, { ...offer, rangeMeters }, city.workers[index].apiKey);
  });
  const offersPerSecond = (1000 * city.workers.length) / (performance.now() - startMs);
  return { id, centres: new Map(tasks.map((task) => [task.id, task.area])), offersPerSecond };
}

/** From the operator's call until the round shows its new status, while a worker reads her plans. */
export function timeStep(
  port: number,
  city: City,
  { id }: OpenRound,
  step: 'solve' | 'settle',
): Promise<Step> {
  const [body, wanted] = step === 'solve' ? [{}, 'sensing'] : [{ force: true }, 'settled'];
  return measureStep(port, get(`/plans?roundId=${id}`, city.workers[0].apiKey), async () => {
    let request = post(`/rounds/${id}/${step}`, body);
    for (; ; await sleep(50), request = get(`/rounds/${id}`)) {
      const round = await sendOne<{ status: string; lastError: string | null }>(port, request);
      if (round.lastError) throw new Error(round.lastError);
      if (round.status === wanted) return;
    }
  });
}

export async function plansOf(port: number, city: City, round: OpenRound): Promise<Target[]> {
  const keys = new Map(city.workers.map(({ id, apiKey }) => [id, apiKey]));
  const targets: Target[] = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const path: string = `/plans?roundId=${round.id}&limit=1000${cursor && `&cursor=${cursor}`}`;
    const page: PlanPage = await sendOne(port, get(path));
    for (const { id, taskId, workerId } of page.items) {
      const { lat, lon } = round.centres.get(taskId)!;
      targets.push({ id, apiKey: keys.get(workerId), lat, lon });
    }
    cursor = page.nextCursor;
  }
  return targets;
}
