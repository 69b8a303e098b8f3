// What an edition says of how it came about. It tells of the instruments and of the work, and holds
// nothing that was measured, so it gives no withheld figure away.
import { DateTime } from 'luxon';
import { z } from 'zod';
import { sumOf } from '../../../core/collections.js';
import { CORRECTION_SOURCES } from '../../../statistics/corrections.js';
import type { FittedInstrument } from '../../sensing/instruments/fitted.js';
import { type HourShares, SHARE } from '../campaign-results/shares.js';
import type { Survey } from '../campaign-results/survey.js';

export const methodSchema = z.object({
  firstDay: z.string().describe('The first local date with a reading.'),
  lastDay: z.string(),
  contributorCount: z.int(),
  instrumentCount: z.int(),
  leftOutPercent: z.int().describe('Of the readings, as faulty or excluded. It is rounded up.'),
  correctedCounts: z
    .partialRecord(z.enum(CORRECTION_SOURCES), z.int())
    .describe('Instruments, by the source of their correction.'),
  typicalOffset: z
    .number()
    .nullable()
    .describe('For decibels: the root mean square of the corrections.'),
  againstStation: z
    .object({
      instrumentCount: z.int(),
      hourCount: z.int(),
      rmse: z.number().describe('Of the raw hourly means.'),
      correctedRmse: z.number().describe('On days that the correction did not see.'),
    })
    .nullable(),
});

export type Method = z.output<typeof methodSchema>;

const rowsOf = ({ count }: HourShares): number[] => Array.from({ length: count }, (_, row) => row);

function rootMeanSquare<One>(
  all: One[],
  valueOf: (one: One) => number,
  weightOf: (one: One) => number = () => 1,
): number {
  const mean = sumOf(all, (one) => weightOf(one) * valueOf(one) ** 2) / sumOf(all, weightOf);
  return Number(Math.sqrt(mean).toPrecision(2));
}

function againstStationOf(instruments: FittedInstrument[]): Method['againstStation'] {
  const compared = instruments.flatMap(({ comparison, correction }) => {
    if (!comparison) return [];
    const { hourCount, rmse, correctedRmse } = comparison;
    const after = correction ? correctedRmse : rmse;
    return after === null ? [] : [{ hourCount, rmse, after }];
  });
  if (compared.length === 0) return null;
  const hoursOf = ({ hourCount }: { hourCount: number }): number => hourCount;
  return {
    instrumentCount: compared.length,
    hourCount: sumOf(compared, hoursOf),
    rmse: rootMeanSquare(compared, ({ rmse }) => rmse, hoursOf),
    correctedRmse: rootMeanSquare(compared, ({ after }) => after, hoursOf),
  };
}

/** Null where too few people took part for even this to be told. */
export function methodOf(survey: Survey, minContributors: number): Method | null {
  const { shares, leftOut, timezone: zone } = survey;
  const rows = rowsOf(shares).filter((row) => !shares.planOf(row).isExcluded);
  const plans = [...new Set(rows.map((row) => shares.planOf(row)))];
  const contributorCount = new Set(plans.map(({ workerId }) => workerId)).size;
  if (contributorCount < minContributors) return null;

  const hoursMs = [...new Set(rows.map((row) => shares.hourOf(row).startsAtMs))].sort(
    (a, b) => a - b,
  );
  const dayOf = (timeMs: number): string => DateTime.fromMillis(timeMs, { zone }).toISODate()!;
  const keptCount = sumOf(rows, (row) => shares.get(row, SHARE.count));
  const leftOutCount = sumOf(rowsOf(leftOut), (row) => leftOut.get(row, SHARE.count));
  const instruments = [...new Set(plans.flatMap(({ seq }) => survey.instruments.get(seq) ?? []))];
  const corrections = instruments.flatMap(({ correction }) => correction ?? []);
  const correctedCounts: Method['correctedCounts'] = {};
  for (const { source } of corrections)
    correctedCounts[source] = (correctedCounts[source] ?? 0) + 1;
  const hasOffsets = survey.averaging === 'energy' && corrections.length > 0;
  return {
    firstDay: dayOf(hoursMs[0]),
    lastDay: dayOf(hoursMs.at(-1)!),
    contributorCount,
    instrumentCount: instruments.length,
    leftOutPercent: Math.ceil((100 * leftOutCount) / (keptCount + leftOutCount)),
    correctedCounts,
    typicalOffset: hasOffsets ? rootMeanSquare(corrections, ({ offset }) => offset) : null,
    againstStation: againstStationOf(instruments),
  };
}
