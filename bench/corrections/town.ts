// Plays a made-up noise campaign through the API, and holds its results against its true levels.
import { latLngToCell } from 'h3-js';
import type { Client } from '../../src/client/index.js';

const DAY_MS = 86_400_000;

interface Place {
  lat: number;
  lon: number;
}

type Reading = { time: string; value: number };

/** What `tools/noisy-town.mjs` of the reference data makes. */
export interface Town {
  startsAt: string;
  endsAt: string;
  streets: (Place & { lden: number })[];
  phones: unknown[];
  shifts: { day: number; street: number; phone: number; readings: (Reading & Place)[] }[];
  station: Place & { readings: Reading[] };
}

export interface StreetResult {
  errorDb: number;
  rawErrorDb: number;
  /** A street with no interval does not hold its truth, and its width is infinite. */
  holdsTruth: boolean;
  widthDb: number;
  anchored: boolean;
}

const NOISE = { sensor: 'noise', unit: 'dB(A)' };

/** Gives the requester's client. */
export async function playTown(
  operator: Client,
  clientFor: (apiKey: string) => Client,
  town: Town,
): Promise<Client> {
  const requester = await operator.post('/v1/requesters', { body: { name: 'Noise office' } });
  const office = clientFor(requester.apiKey!);
  await operator.post('/v1/deposits', {
    body: { requesterId: requester.id, amountCents: 1e8, reference: requester.id },
  });
  const people = await Promise.all(
    town.phones.map(() => operator.post('/v1/workers', { body: { name: 'Resident' } })),
  );
  const phones = people.map(({ apiKey }) => clientFor(apiKey!));

  const startMs = Date.parse(town.startsAt);
  for (let day = 0; startMs + day * DAY_MS < Date.parse(town.endsAt); day++) {
    const [sensingStartsAt, sensingEndsAt] = [day, day + 1].map((days) =>
      new Date(startMs + days * DAY_MS).toISOString(),
    );
    const { id } = await operator.post('/v1/rounds', {
      body: { name: 'Streets', sensingStartsAt, sensingEndsAt },
    });
    const terms = {
      ...NOISE,
      intervalSeconds: 300,
      budgetCents: 20_000,
      maxRateCentsPerHour: 1200,
    };
    const tasks = await Promise.all(
      town.streets.map((_, street) =>
        office.post('/v1/rounds/{id}/tasks', { id, body: { ...terms, title: `Street ${street}` } }),
      ),
    );
    const shifts = town.shifts.filter((shift) => shift.day === day);
    await Promise.all(
      shifts.map(({ phone, street }) =>
        phones[phone].post('/v1/rounds/{id}/offers', {
          id,
          body: { costCentsPerHour: 500, taskIds: [tasks[street].id] },
        }),
      ),
    );
    while ((await operator.post('/v1/rounds/{id}/solve', { id })).status === 'solving');
    const plans = await operator.all('/v1/plans', { query: { roundId: id } });
    await Promise.all(
      shifts.map(async ({ phone, readings: body }) => {
        const plan = plans.find(({ workerId }) => workerId === people[phone].id)!;
        const answer = await phones[phone].post('/v1/plans/{id}/readings', { id: plan.id, body });
        if (answer.accepted !== body.length) throw new Error('A shift lost readings.');
      }),
    );
    const settle = { id, body: { force: true } };
    while ((await operator.post('/v1/rounds/{id}/settle', settle)).status === 'settling');
  }
  return office;
}

export async function addStation(office: Client, { station }: Town): Promise<string> {
  const { lat, lon, readings } = station;
  const body = { ...NOISE, name: 'Meter', location: { lat, lon } };
  const { id } = await office.post('/v1/stations', { body });
  await office.post('/v1/stations/{id}/readings', { id, body: readings });
  return id;
}

export async function judgeTown(office: Client, town: Town): Promise<StreetResult[]> {
  await office.post('/v1/calibrations', { body: { sensor: 'noise' } });
  const query = { sensor: 'noise', since: town.startsAt, until: town.endsAt, by: 'cell' } as const;
  const corrected = await office.get('/v1/results', { query });
  const raw = await office.get('/v1/results', { query: { ...query, values: 'raw' } });
  return town.streets.map(({ lat, lon, lden: truthDb }) => {
    const [item, rawItem] = [corrected, raw].map(({ items }) =>
      items.find(({ cell }) => cell === latLngToCell(lat, lon, 9))!,
    );
    const [lowDb, highDb] = [item.ldenLow ?? NaN, item.ldenHigh ?? NaN];
    return {
      errorDb: item.lden! - truthDb,
      rawErrorDb: rawItem.lden! - truthDb,
      holdsTruth: lowDb <= truthDb && truthDb <= highDb,
      widthDb: highDb - lowDb || Infinity,
      anchored: item.anchored!,
    };
  });
}

export function scoreOf(
  streets: StreetResult[],
): Record<'rmseDb' | 'rawRmseDb' | 'heldShare' | 'widthDb', number> {
  const meanOf = (value: (street: StreetResult) => number): number =>
    streets.reduce((sum, street) => sum + value(street), 0) / streets.length;
  return {
    rmseDb: Math.sqrt(meanOf(({ errorDb }) => errorDb ** 2)),
    rawRmseDb: Math.sqrt(meanOf(({ rawErrorDb }) => rawErrorDb ** 2)),
    heldShare: meanOf(({ holdsTruth }) => Number(holdsTruth)),
    widthDb: meanOf(({ widthDb }) => widthDb),
  };
}
