// A quiet caller's p99 beside each of the heaviest callers known, in a server with a heap of 512 MB.
import { setTimeout as sleep } from 'node:timers/promises';
import { quantileOf } from '../src/statistics/quantiles.js';
import { HEAVY_CALLERS, ordinaryBusyCaller, type Work } from './heavy/callers.js';
import { type Probe, probesOf } from './heavy/probes.js';
import { Stage } from './heavy/stage.js';
import { onEachDatabase, type Place, type Running, withService } from './service/processes.js';
import { startTable } from './solver/rows.js';
import { sized } from './size.js';

const TURN_MS = sized(2000, 50);
const PROBE_PAUSE_MS = 10;
const MAX_RATIO = 3;
const SETTINGS = {
  NODE_OPTIONS: '--max-old-space-size=512',
  // So that the queues have to hold, and not the rates.
  FAIRSENSE_RATE_LIMIT: '0',
};

interface Felt {
  count: number;
  p99Ms: number;
  refusedCount: number;
}

/** Repeats `work` for a turn, or does it once if it takes longer, and sends the probe meanwhile. */
async function probeBeside(probe: Probe, work: Work): Promise<Felt> {
  const turn = AbortSignal.timeout(TURN_MS);
  const [durationsMs, statuses]: number[][] = [[], []];
  let isWorking = true;
  const working = (async () => {
    while (!turn.aborted) await work(turn);
  })().finally(() => (isWorking = false));
  const probing = (async () => {
    for (; isWorking; await sleep(PROBE_PAUSE_MS)) {
      const startMs = performance.now();
      statuses.push(await probe());
      durationsMs.push(performance.now() - startMs);
    }
  })();
  await Promise.all([working, probing]);
  return {
    count: statuses.length,
    p99Ms: quantileOf(
      durationsMs.sort((one, other) => one - other),
      0.99,
    ),
    refusedCount: statuses.filter((status) => status >= 300).length,
  };
}

async function measure(service: Running): Promise<void> {
  const stage = new Stage(service.port);
  const [probes, busy] = [await probesOf(stage), await ordinaryBusyCaller(stage)];
  const header = ['Heavy caller', 'quiet request', 'calls', 'p99 ms', 'beside busy', ' ratio'];
  const printRow = startTable([...header, 'refused', 'peak MB', '      '], 44);
  const usual = new Map<Probe, Felt>();
  for (const { name, probe: probeName, prepare } of HEAVY_CALLERS) {
    const [probe, work] = [probes[probeName], await prepare(stage)];
    // Neither turn is to pay for the first start of the probe's thread.
    await probe();
    const besideBusy = usual.get(probe) ?? (await probeBeside(probe, busy));
    usual.set(probe, besideBusy);
    const { count, p99Ms, refusedCount } = await probeBeside(probe, work);
    const ratio = p99Ms / besideBusy.p99Ms;
    printRow([
      ...[name, probeName, count, p99Ms.toFixed(1), besideBusy.p99Ms.toFixed(1), ratio.toFixed(2)],
      ...[refusedCount, service.peakMegabytes().toFixed(0)],
      ratio <= MAX_RATIO && refusedCount === 0 ? 'met' : 'MISSED',
    ]);
  }
  console.log();
}

export function benchHeavy(): Promise<void> {
  return onEachDatabase((name, place: Place) => {
    console.log(`${name}. The target is a ratio of ${MAX_RATIO}, with nothing refused.\n`);
    return withService({ ...place, settings: SETTINGS }, measure);
  });
}
