import { chunksOf, fromJsonColumn, groupBy } from '../../../core/collections.js';
import { type Periods, unionOf } from '../../../core/periods.js';
import { periodBetween } from '../../../core/stretch.js';
import type { Reader } from '../../../db/database.js';
import { instrumentsOfPlans } from '../../sensing/instruments/identity.js';
import {
  excludedStretches,
  flaggedStretches,
  type PlanChoice,
  voidedStretches,
} from './left-out-store.js';

const IDS_PER_QUERY = 500;

async function excludedPeriods(
  reader: Reader,
  choice: PlanChoice,
): Promise<{ planSeq: number; periods: Periods }[]> {
  const stretches = await excludedStretches(reader, choice);
  if (stretches.length === 0) return [];
  const planSeqs = [...new Set(stretches.map(({ planSeq }) => planSeq))];
  const instruments = await instrumentsOfPlans(reader, { planSeqs });
  return stretches
    .filter(
      (one) => one.instrumentId === null || one.instrumentId === instruments.get(one.planSeq)?.id,
    )
    .map((one) => ({ planSeq: one.planSeq, periods: [periodBetween(one)] }));
}

/**
 * By the `seq` of each plan that has any: the stretches that are flagged as no measurement, excluded
 * or voided. It says nothing of a plan that is excluded or voided as a whole.
 */
export async function leftOutPeriodsOf(
  reader: Reader,
  choice: PlanChoice,
  { keepsFlagged = false } = {},
): Promise<Map<number, Periods>> {
  const choices: PlanChoice[] =
    'taskIds' in choice
      ? Array.from(chunksOf(choice.taskIds, IDS_PER_QUERY), (taskIds) => ({ taskIds }))
      : Array.from(chunksOf(choice.planSeqs, IDS_PER_QUERY), (planSeqs) => ({ planSeqs }));
  const found: { planSeq: number; periods: Periods }[] = [];
  for (const some of choices) {
    const stored = await Promise.all([
      keepsFlagged ? [] : flaggedStretches(reader, some),
      voidedStretches(reader, some),
    ]);
    for (const { planSeq, periods } of stored.flat())
      found.push({ planSeq, periods: fromJsonColumn<Periods>(periods)! });
    found.push(...(await excludedPeriods(reader, some)));
  }
  return new Map(
    Array.from(
      groupBy(found, ({ planSeq }) => planSeq),
      ([planSeq, own]) => [planSeq, unionOf(own.flatMap(({ periods }) => periods))],
    ),
  );
}
