// Each instrument's hours and delivered time. A job stores them for the plans that are past, and an
// answer adds the recent plans, so that its work does not grow with a campaign's age.
import { sumOf } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { databaseTask, readOnThread, runLongWrite } from '../../../jobs/database-task.js';
import { JOB } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import {
  type Instrument,
  instrumentsOf,
  wholeInstrumentOf,
} from '../../sensing/instruments/identity.js';
import {
  pastThroughSeq,
  replaceTotals,
  type Totals,
} from '../../sensing/instruments/totals-store.js';
import type { Gathered } from '../campaign-results/gathering.js';
import { requireWhole } from '../campaign-results/survey.js';
import { bringFlagsUpToDate } from '../quality/checking.js';
import { hoursOf, joinGathered, surveyFleet, surveyPlans } from './hours.js';

export type Sums = Omit<Totals, 'throughPlanSeq'>;

/** An instrument's stored totals, and its plans since. It has one or both. */
export interface Standing {
  past: Totals | undefined;
  recent: Instrument | undefined;
}

function sumsOf(instrument: Instrument, hoursMs: Set<number>): Sums {
  const { id, requesterId, workerId, deviceId, sensor, unit, quantity, plans } = instrument;
  return {
    ...{ id, requesterId, workerId, deviceId, sensor, unit, quantity },
    firstPlanSeq: plans[0].seq,
    plannedSeconds: sumOf(plans, (plan) => plan.plannedSeconds),
    deliveredSeconds: sumOf(plans, (plan) => Math.min(plan.plannedSeconds, plan.deliveredSeconds)),
    hourCount: hoursMs.size,
    lastHourMs: hoursMs.size > 0 ? [...hoursMs].reduce((a, b) => Math.max(a, b)) : null,
  };
}

/** Undefined where a recent hour comes before the last of the past, and so may be among them. */
function added(past: Totals, recent: Sums, hoursMs: Set<number>): Sums | undefined {
  const lastHourMs = past.lastHourMs ?? -Infinity;
  if ([...hoursMs].some((hourMs) => hourMs < lastHourMs)) return undefined;
  return {
    ...past,
    plannedSeconds: past.plannedSeconds + recent.plannedSeconds,
    deliveredSeconds: past.deliveredSeconds + recent.deliveredSeconds,
    hourCount: past.hourCount + recent.hourCount - Number(hoursMs.has(lastHourMs)),
    lastHourMs: recent.lastHourMs ?? past.lastHourMs,
  };
}

/** Over all their plans, in the order of the standings. */
export async function presentSumsOf(
  reader: Reader,
  standings: Standing[],
): Promise<Gathered & { sums: Sums[] }> {
  const counted = await hoursOf(
    reader,
    standings.flatMap(({ recent }) => recent ?? []),
    surveyPlans,
  );
  const [gathered, sums]: [Gathered[], Sums[]] = [[counted], []];
  const recount = async (past: Totals): Promise<Sums> => {
    const whole = await wholeInstrumentOf(reader, past);
    const recounted = await hoursOf(reader, [whole], surveyPlans);
    gathered.push(recounted);
    return sumsOf(whole, recounted.hours.get(whole.id)!);
  };
  for (const { past, recent } of standings) {
    if (!recent) {
      sums.push(past!);
      continue;
    }
    const hoursMs = counted.hours.get(recent.id)!;
    const own = sumsOf(recent, hoursMs);
    sums.push(past ? (added(past, own, hoursMs) ?? (await recount(past))) : own);
  }
  return { ...joinGathered(gathered), sums };
}

export async function totalsOf(
  reader: Reader,
  requesterId: string,
  throughPlanSeq: number,
): Promise<Gathered & { rows: Totals[] }> {
  const instruments = await instrumentsOf(reader, { requesterId, throughSeq: throughPlanSeq });
  const { hours, ...gathered } = await hoursOf(reader, instruments, surveyFleet);
  const rows = instruments.map((one) => ({ ...sumsOf(one, hours.get(one.id)!), throughPlanSeq }));
  return { ...gathered, rows };
}

export const workOutTotals = databaseTask(
  import.meta.url,
  'workOutTotals',
  (db, requesterId: string) =>
    db.snapshot(async (reader) =>
      totalsOf(reader, requesterId, await pastThroughSeq(reader, requesterId)),
    ),
);

export const storeTotals = databaseTask(
  import.meta.url,
  'storeTotals',
  (db, { requesterId, rows }: { requesterId: string; rows: Totals[] }) =>
    db.write((tx) => replaceTotals(tx, requesterId, rows)),
);

export async function renewTotals(services: Services, requesterId: string): Promise<void> {
  await bringFlagsUpToDate(services, requesterId, { onlySettled: true });
  const { rows, ...gathered } = await readOnThread(
    services,
    'fitting',
    workOutTotals,
    requesterId,
    JOB,
  );
  await requireWhole(services, gathered);
  await runLongWrite(services, storeTotals, { requesterId, rows }, rows.length);
}
