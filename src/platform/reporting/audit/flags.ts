// Stored flags against their readings. What a flag took from a plan's neighbours is not worked out
// again, since they may since have been excluded or have lost their positions.
import { fromJsonColumn } from '../../../core/collections.js';
import type { Periods } from '../../../core/periods.js';
import type { Reader } from '../../../db/database.js';
import { isJobPending } from '../../../jobs/store.js';
import { checksOf, plansToCheck } from '../../findings/quality/check-store.js';
import { SUMMARY_JOB } from '../../findings/quality/checking.js';
import { flagConstant, surroundingsAlone } from '../../findings/quality/constant.js';
import { CopyFinder } from '../../findings/quality/copies.js';
import { flagRepeat } from '../../findings/quality/repeats.js';
import { readSeries, type Series } from '../../findings/quality/series.js';
import { columnsOf } from '../../findings/quality/service.js';
import { flagSpikes } from '../../findings/quality/spikes.js';
import { flagsOfPlans, type StoredFlag } from '../../findings/quality/store.js';
import type { ListedPlan } from '../../market/plans/store.js';
import type { Differences } from './differences.js';

function holdsOneValue(series: Series, stretches: Periods): boolean {
  return stretches.every(({ startsAtMs, endsAtMs }) => {
    const within = series.filter(({ timeMs }) => timeMs >= startsAtMs && timeMs < endsAtMs);
    return new Set(within.map(({ value }) => value)).size === 1;
  });
}

async function isCopyRight(
  reader: Reader,
  plan: ListedPlan,
  flag: StoredFlag,
  series: Series,
): Promise<boolean> {
  if (flag.otherPlanSeq === null) return false;
  const [source] = await plansToCheck(reader, [flag.otherPlanSeq]);
  if (flag.stretches !== null && source.requesterId !== flag.requesterId) return false;
  // Readings that the source has gained or lost since can hide the match.
  if (source.rewriteCount > 0 || source.lastUploadAtMs! > plan.lastUploadAtMs!) return true;
  return new CopyFinder(series).findIn(await readSeries(reader, source.seq)) !== undefined;
}

/** A check that is known to be outdated is no fault while a job is still to come. */
export async function auditFlags(
  reader: Reader,
  plan: ListedPlan,
  differences: Differences,
): Promise<void> {
  const check = (await checksOf(reader, [plan.seq])).get(plan.seq);
  if (check?.readingCount !== plan.readingCount) {
    const closing = { kind: SUMMARY_JOB, subjectId: plan.roundId };
    if (plan.roundStatus === 'settled' && !(await isJobPending(reader, closing)))
      differences.add(plan.id, 'has readings that were never checked for flags');
    return;
  }
  if (check.rewriteCount !== plan.rewriteCount) return;
  const series = await readSeries(reader, plan.seq);
  const stored = new Map((await flagsOfPlans(reader, [plan.seq])).map((flag) => [flag.kind, flag]));
  const wrong = (kind: string): void =>
    differences.add(plan.id, `its flag of the kind ${kind} differs from its readings`);

  for (const [kind, finding] of [
    ['repeated', flagRepeat(series)],
    ['spike', flagSpikes(series)],
  ] as const) {
    const [flag, expected] = [stored.get(kind), finding && columnsOf(finding)];
    if (flag?.evidence !== expected?.evidence || flag?.stretches !== expected?.stretches)
      wrong(kind);
  }
  const stuck = fromJsonColumn<Periods>(stored.get('constant')?.stretches ?? null) ?? [];
  const stuckAlone = flagConstant(series, surroundingsAlone(plan))?.stretches ?? [];
  if (stuck.length < stuckAlone.length || !holdsOneValue(series, stuck)) wrong('constant');
  const copied = stored.get('copied');
  if (copied && !(await isCopyRight(reader, plan, copied, series))) wrong('copied');
}
