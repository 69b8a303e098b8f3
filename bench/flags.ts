// What flags cost as a round grows, and which sensors they find in a month whose faults are known.
import { sumOf } from '../src/core/collections.js';
import {
  callerOn,
  dustCampaign,
  dustMonth,
  FAULTS,
  MONTH_START_MS,
  playDustMonth,
} from '../test/support/dust-month.js';
import { onStage } from './in-process.js';
import { sized } from './size.js';
import { startTable } from './solver/rows.js';

const DAY_MS = 86_400_000;
const MAX_CPU_GROWTH = 15;
const MAX_HONEST_FLAGGED = 1;

const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

/** From the last upload until the round's whole list has been read: checking, storing and listing. */
async function cpuSecondsFor(sensorCount: number): Promise<number> {
  let cpuSeconds = NaN;
  await onStage(async (stage) => {
    const script = { seed: 1, sensorCount, dayCount: 2, stepMinutes: sized(5, 30) };
    const sensors = dustMonth(script);
    const { requesterKey, sense } = await dustCampaign(stage, sensors, script.stepMinutes);
    // The first day starts the thread, which would otherwise flatter the smaller round's share.
    for (const fromMs of [MONTH_START_MS, MONTH_START_MS + DAY_MS]) {
      const { roundId, settle } = await sense(fromMs, fromMs + DAY_MS);
      const before = process.cpuUsage();
      await callerOn(stage)(requesterKey, 'GET', `/rounds/${roundId}/flags?limit=1000`);
      const { user, system } = process.cpuUsage(before);
      cpuSeconds = (user + system) / 1e6;
      await settle();
    }
  });
  return cpuSeconds;
}

export async function benchFlags(): Promise<void> {
  const printRow = startTable([
    'plans in one task',
    'CPU s',
    'times the first',
    'target',
    '      ',
  ]);
  const fewCount = sized(100, 6);
  const few = await cpuSecondsFor(fewCount);
  printRow([fewCount, few.toFixed(2), '', '', '']);
  const many = await cpuSecondsFor(sized(10, 2) * fewCount);
  const growth = many / few;
  const judged = [growth.toFixed(1), MAX_CPU_GROWTH, verdict(growth <= MAX_CPU_GROWTH)];
  printRow([sized(10, 2) * fewCount, many.toFixed(2), ...judged]);
  console.log();
}

export async function benchDustMonth(): Promise<void> {
  const faults = FAULTS.map((fault) => fault.padStart(20));
  const printRow = startTable(
    ['seed', ...faults, 'honest flagged', 'honest left out', '      '],
    4,
  );
  for (const seed of sized([1, 2, 3], [1])) {
    await onStage(async (stage) => {
      const script = { seed, sensorCount: sized(60, 6), dayCount: sized(30, 2), stepMinutes: 10 };
      const sensors = await playDustMonth(stage, script, 1);
      const kinds = sensors
        .filter(({ fault }) => fault)
        .map(({ flags, faultFromMs }) => {
          const since = flags.filter(({ evidence }) => Date.parse(evidence.to) >= faultFromMs);
          return [...new Set(since.map(({ kind }) => kind))].join();
        });
      const honest = sensors.filter(({ fault, flags }) => !fault && flags.length > 0);
      const lostCount = sumOf(
        honest.flatMap(({ flags }) => flags),
        ({ leftOut, evidence }) => (leftOut ? evidence.count : 0),
      );
      const isMet = kinds.every(Boolean) && honest.length <= MAX_HONEST_FLAGGED;
      printRow([
        seed,
        ...kinds.map((one) => one || 'none'),
        honest.length,
        lostCount,
        verdict(isMet),
      ]);
    });
  }
  console.log();
}
