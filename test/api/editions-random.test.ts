// Plays random rounds, exclusions and erasures under a link that grows, and reads it as an outsider
// who keeps every edition. Within a cell, each visit's number of readings is a different power of
// two. A published `count` therefore says exactly which visits are behind a figure.
import { latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { groupBy, sumOf } from '../../src/core/collections.js';
import { Random } from '../../src/core/random.js';
import { HARBOUR, startCampaign, type Visit } from '../support/publishing.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const MINIMUM = 3;
const VISITS_PER_CELL = 13;
const STEP_MS = 500;
const PLACES = [0, 1, 2, 3, 4, 5].map((step) => ({ ...HARBOUR, lat: HARBOUR.lat + step / 100 }));
const CELLS = PLACES.map(({ lat, lon }) => latLngToCell(lat, lon, 9));

type Played = Visit & { day: number; count: number };

const peopleIn = (visits: Played[]) => new Set(visits.map(({ worker }) => worker)).size;
const slotsOf = ({ count }: Played) => Math.ceil((count * STEP_MS) / 60_000);

/** Each visit's share in the mean of the hourly means. */
function weighted(visits: Played[]) {
  const hours = [...groupBy(visits, ({ day, hour }) => day * 24 + hour).values()];
  return hours.flatMap((hour) =>
    hour.map((visit) => ({
      ...visit,
      weight: slotsOf(visit) / sumOf(hour, slotsOf) / hours.length,
    })),
  );
}

function expectFigure(figure: number | null, visits: Played[], isDecibels: boolean) {
  if (visits.length === 0) return expect(figure).toBeNull();
  const shares = weighted(visits);
  expect(peopleIn(visits)).toBeGreaterThanOrEqual(MINIMUM);
  for (const own of groupBy(shares, ({ worker }) => worker).values())
    expect(sumOf(own, ({ weight }) => weight)).toBeLessThan(0.500001);
  const sum = sumOf(
    shares,
    ({ weight, value }) => weight * (isDecibels ? 10 ** (value / 10) : value),
  );
  expect(Math.abs(figure! - (isDecibels ? 10 * Math.log10(sum) : sum))).toBeLessThan(0.050001);
}

test.for([
  { seed: 1, unit: 'dB(A)' },
  { seed: 2, unit: 'µg/m³' },
  { seed: 3, unit: 'µg/m³' },
])('no figure or difference rests on too few people: seed $seed', async ({ seed, unit }) => {
  const [world, random, isDecibels] = [await startWorld(), new Random(seed), unit === 'dB(A)'];
  const { requester, workers, play, publish, erase } = await startCampaign(world, 9, { unit });
  const visitsByCell = new Map(CELLS.map((cell) => [cell, [] as Played[]]));
  const isExcluded = new Map<string, boolean>();
  const parts: Record<string, (visit: Played) => boolean> = isDecibels
    ? { lday: ({ hour }) => hour >= 7, lnight: ({ hour }) => hour < 7 }
    : { mean: () => true };

  async function playDay(day: number) {
    const visits: Played[] = [];
    for (const worker of new Set(
      Array.from({ length: 1 + random.below(7) }, () => random.pick(workers)),
    )) {
      for (const hour of new Set([random.pick([2, 3, 9, 10, 11]), random.pick([9, 10, 11, 12])])) {
        const at = random.below(PLACES.length);
        const earlier = visitsByCell.get(CELLS[at])!;
        if (earlier.length === VISITS_PER_CELL) continue;
        const value = 40 + random.below(50);
        const visit = {
          worker,
          day,
          hour,
          value,
          place: PLACES[at],
          count: 2 ** earlier.length,
          stepMs: STEP_MS,
        };
        earlier.push(visit);
        visits.push(visit);
      }
    }
    for (const planId of (await play(day, visits)).values()) isExcluded.set(planId, false);
  }

  await playDay(0);
  const { read } = await publish();
  const editions = new Map<number, Map<string, Played[]>>();
  let changeCount = 0;
  async function look() {
    const {
      items,
      editions: [latest, previous],
    } = await read();
    if (previous)
      expect(Date.parse(latest.createdAt) - Date.parse(previous.createdAt)).toBeGreaterThanOrEqual(
        24 * HOUR_MS,
      );
    const shown = new Map<string, Played[]>();
    for (const item of items) {
      const visits = visitsByCell.get(item.cell)!.filter(({ count }) => item.count & count);
      expectFigure(item.mean, visits, isDecibels);
      for (const [name, isInPart] of Object.entries(parts)) {
        expectFigure(item[name], visits.filter(isInPart), isDecibels);
        shown.set(`${item.cell} ${name}`, visits.filter(isInPart));
      }
    }
    for (const [number, earlier] of editions) {
      for (const key of new Set([...earlier.keys(), ...shown.keys()])) {
        const [before, now] = [earlier.get(key) ?? [], shown.get(key) ?? []];
        const difference = [...before, ...now].filter(
          (one) => before.includes(one) !== now.includes(one),
        );
        if (difference.length === 0) continue;
        expect(number, 'an edition changed').not.toBe(latest.number);
        expect(peopleIn(difference), `${key} since edition ${number}`).toBeGreaterThanOrEqual(
          MINIMUM,
        );
        if (before.length > 0) changeCount++;
      }
    }
    editions.set(latest.number, shown);
  }

  await look();
  for (let day = 1; day < 13; day++) {
    await playDay(day);
    await look();
    if (random.below(2) === 0) {
      const planId = random.pick([...isExcluded.keys()]);
      const path = `/plans/${planId}/exclusion`;
      await (isExcluded.get(planId)
        ? requester.delete(path)
        : requester.post(path, { reason: 'Indoors.' }));
      isExcluded.set(planId, !isExcluded.get(planId));
    }
    if (day % 4 === 0) await erase(workers.splice(random.below(workers.length), 1)[0]);
    await world.advance(random.pick([6, 24, 30]) * HOUR_MS);
    await look();
  }
  // A link that never changed would pass all of the above.
  expect(editions.size).toBeGreaterThan(3);
  expect(changeCount).toBeGreaterThan(0);
  await world.expectCleanAudit();
});
