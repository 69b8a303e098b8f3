// Thirty daily rounds, in which 297 residents each walk up and down one of nine streets for two hours.
import { appendFileSync } from 'node:fs';
import { latLngToCell, cellToParent } from 'h3-js';
import type { Client } from '../../src/client/index.js';
import { remembering } from '../../src/core/collections.js';
import { Random } from '../../src/core/random.js';
import { clientAt } from '../results/campaign.js';
import { OPERATOR_KEY } from '../service/processes.js';
import { sized } from '../size.js';

export const FIRST_MS = Date.parse('2020-03-15T00:00:00Z');
export const DAY_MS = 86_400_000;
export const ROUND_COUNT = sized(30, 1);
export const TIMEZONE = 'Europe/London';

const STREET_COUNT = 9;
const WALKERS_PER_STREET = sized(33, 3);
const WALK_MS = 7_200_000;
// A street is 600 m long, and takes ten minutes to walk.
const STREET_DEGREES = 0.0054;
const LENGTH_MS = 600_000;

const cellFinderAt = remembering((lon: number) =>
  remembering((lat: number) => `${BigInt(`0x${cellToParent(latLngToCell(lat, lon, 10), 9)}`)}`),
);

function walk(startsAtMs: number, street: number, count: number, walker: number) {
  const random = new Random(startsAtMs + walker);
  const biasDb = new Random(walker).normal(0, 4);
  return Array.from({ length: count }, (_, index) => {
    const timeMs = startsAtMs + Math.floor((index * WALK_MS) / count);
    const share = Math.abs((((timeMs - startsAtMs) / LENGTH_MS) % 2) - 1);
    const lat = Number((57.14 + STREET_DEGREES * share).toFixed(6));
    return {
      timeMs,
      value: Number(random.normal(60 + biasDb, 8).toFixed(1)),
      lat,
      lon: -2.15 + street / 100,
    };
  });
}

/**
 * Plays the campaign through the API. The walks' hours and cells are the same for any
 * `readingCount`. `rawFile` gets every reading as CSV, with its cell at resolution 9.
 */
export async function playStreets(
  port: number,
  readingCount: number,
  rawFile?: string,
): Promise<void> {
  const starts = new Random(1);
  const operator = clientAt(port, OPERATOR_KEY);
  const requester = await operator.post('/v1/requesters', { body: { name: 'Noise office' } });
  const office = clientAt(port, requester.apiKey!);
  await operator.post('/v1/deposits', {
    body: { requesterId: requester.id, amountCents: 1e9, reference: 'first' },
  });
  const walkers: Client[] = [];
  while (walkers.length < STREET_COUNT * WALKERS_PER_STREET)
    walkers.push(
      clientAt(port, (await operator.post('/v1/workers', { body: { name: 'Walker' } })).apiKey!),
    );
  const perPlan = Math.ceil(readingCount / ROUND_COUNT / walkers.length);

  for (let day = 0; day < ROUND_COUNT; day++) {
    const dayMs = FIRST_MS + day * DAY_MS;
    const [sensingStartsAt, sensingEndsAt] = [dayMs, dayMs + DAY_MS].map((ms) =>
      new Date(ms).toISOString(),
    );
    const { id } = await operator.post('/v1/rounds', {
      body: { name: 'Streets', sensingStartsAt, sensingEndsAt, timezone: TIMEZONE },
    });
    const taskIds: string[] = [];
    for (let street = 0; street < STREET_COUNT; street++) {
      const body = {
        title: `Street ${street}`,
        sensor: 'noise',
        unit: 'dB(A)',
        budgetCents: 40_000,
        maxRateCentsPerHour: 1200,
      };
      taskIds.push((await office.post('/v1/rounds/{id}/tasks', { id, body })).id);
    }
    await Promise.all(
      walkers.map((walker, index) =>
        walker.post('/v1/rounds/{id}/offers', {
          id,
          body: { costCentsPerHour: 500, taskIds: [taskIds[index % STREET_COUNT]] },
        }),
      ),
    );
    while ((await operator.post('/v1/rounds/{id}/solve', { id })).status === 'solving');

    const sense = async (street: number, startsAtMs: number, index: number): Promise<void> => {
      const [plan] = await walkers[index].all('/v1/plans', { query: { roundId: id } });
      const readings = walk(startsAtMs, street, perPlan, index);
      const body = readings.map(({ timeMs, ...rest }) => ({
        time: new Date(timeMs).toISOString(),
        ...rest,
      }));
      await walkers[index].post('/v1/plans/{id}/readings', { id: plan.id, body });
      if (!rawFile) return;
      const lines = readings.map(({ timeMs, value, lat, lon }) => {
        const cell = cellFinderAt(lon)(lat);
        return `${day * STREET_COUNT + street},${day * walkers.length + index},${index},${timeMs},${value},${cell}\n`;
      });
      appendFileSync(rawFile, lines.join(''));
    };
    const startsAtMs = walkers.map(() => dayMs + starts.below(DAY_MS - WALK_MS));
    await Promise.all(
      taskIds.map(async (_, street) => {
        for (let index = street; index < walkers.length; index += STREET_COUNT)
          await sense(street, startsAtMs[index], index);
      }),
    );
    while (
      (await operator.post('/v1/rounds/{id}/settle', { id, body: { force: true } })).status ===
      'settling'
    );
  }
}
