// The three loads, which are the same for the service and for the floor.
import type { Request } from './connection.js';
import { measureLoad, type Speed } from './load.js';

export const WINDOW = {
  sensingStartsAt: '2020-05-21T04:00:00Z',
  sensingEndsAt: '2020-05-21T12:00:00Z',
};
export const BATCH_ROWS = 500;

// A prime, so that requests visit every plan, and neighbours are far apart in the table.
export const STRIDE = 7919;

/** A plan, its worker's key, and a position inside its task's area. */
export interface Target {
  id: string;
  apiKey?: string;
  lat: number;
  lon: number;
}

export interface Server {
  port: number;
  targets: readonly Target[];
}

const LOAD_NAMES = ['read', 'single', 'batch'] as const;
type LoadName = (typeof LOAD_NAMES)[number];
export type Loads = Record<LoadName, Speed>;

function loadsOn({ port, targets }: Server): Record<LoadName, () => Promise<Speed>> {
  const startMs = Date.parse(WINDOW.sensingStartsAt);
  const sentCounts = new Uint32Array(targets.length);
  const times: string[] = [];
  let turn = 0;
  const nextIndex = (): number => (turn++ * STRIDE) % targets.length;

  function read(): Request {
    const { id, apiKey } = targets[nextIndex()];
    return { method: 'GET', path: `/v1/plans/${id}`, apiKey };
  }

  function upload(rowCount: number): Request {
    const index = nextIndex();
    const { id, apiKey, lat, lon } = targets[index];
    const position = `"lat":${lat},"lon":${lon}`;
    const rows = Array.from({ length: rowCount }, () => {
      const second = sentCounts[index]++;
      times[second] ??= new Date(startMs + 1000 * second).toISOString();
      return `{"time":"${times[second]}","value":${50 + (second % 23)}.5,${position}}`;
    });
    return { method: 'POST', path: `/v1/plans/${id}/readings`, apiKey, body: `[${rows.join()}]` };
  }

  return {
    read: () => measureLoad(port, read, '"status":"active"'),
    single: () => measureLoad(port, () => upload(1), '"accepted":1,'),
    batch: () => measureLoad(port, () => upload(BATCH_ROWS), `"accepted":${BATCH_ROWS},`),
  };
}

/** The servers take turns, so that the machine's slow spells fall on all. Gives the median turns. */
export async function measureLoads(servers: Server[], turnCount: number): Promise<Loads[]> {
  const runs = servers.map((server) => ({ measure: loadsOn(server), loads: {} as Loads }));
  for (const name of LOAD_NAMES) {
    const speeds = runs.map((): Speed[] => []);
    for (let turn = 0; turn < turnCount; turn++)
      for (const [index, { measure }] of runs.entries()) speeds[index].push(await measure[name]());
    for (const [index, { loads }] of runs.entries())
      loads[name] = speeds[index].sort((a, b) => a.perSecond - b.perSecond)[turnCount >> 1];
  }
  return runs.map(({ loads }) => loads);
}

/** Gives every plan a reading, so that a settlement has each of them to pay. */
export function lastReading({ id, apiKey, lat, lon }: Target): Request {
  const time = new Date(Date.parse(WINDOW.sensingEndsAt) - 1000).toISOString();
  const body = JSON.stringify([{ time, value: 60, lat, lon }]);
  return { method: 'POST', path: `/v1/plans/${id}/readings`, apiKey, body };
}
