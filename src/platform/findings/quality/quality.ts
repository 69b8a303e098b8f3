// Plans with their flags.
import type { Actor } from '../../../core/actor.js';
import { chunksOf, groupBy } from '../../../core/collections.js';
import { readOnThread } from '../../../jobs/database-task.js';
import type { Asker } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import type { Plan } from '../../market/plans/store.js';
import { checksOf } from './check-store.js';
import { findOutliers } from './check.js';
import type { Finding, Quality } from './schemas.js';
import { MAX_CHECKED_READINGS } from './series.js';
import { viewFlag } from './service.js';
import { flagsOfPlans } from './store.js';

const PLANS_PER_TURN = 100;

export interface Viewing {
  viewer: Actor;
  asker: Asker;
  /** With it, `outlier` is worked out anew, and the stored one is left aside. */
  nearMeters: number | undefined;
}

export async function withQuality(
  services: Services,
  plans: Plan[],
  { viewer, asker, nearMeters }: Viewing,
): Promise<(Plan & Quality)[]> {
  const seqs = plans.map(({ seq }) => seq);
  const checks = await checksOf(services.db, seqs);
  const stored = groupBy(await flagsOfPlans(services.db, seqs), (flag) => flag.planSeq);
  const outliers = new Map<number, Finding | undefined>();
  for (const planSeqs of nearMeters === undefined ? [] : chunksOf(seqs, PLANS_PER_TURN)) {
    const input = { planSeqs, nearMeters: nearMeters! };
    const found = await readOnThread(services, 'reporting', findOutliers, input, asker);
    for (const [seq, outlier] of found) outliers.set(seq, outlier);
  }
  return plans.map((plan) => {
    const { readingCount = 0, comparedPlanCount = 0 } = checks.get(plan.seq) ?? {};
    const flags: Quality['flags'] = (stored.get(plan.seq) ?? [])
      .filter(({ kind }) => kind !== 'outlier' || !outliers.has(plan.seq))
      .map((flag) => viewFlag(flag, viewer));
    const outlier = outliers.get(plan.seq);
    if (outlier)
      flags.push({ ...outlier, id: null, leftOut: false, stretches: [], putBackAt: null });
    return {
      ...plan,
      planId: plan.id,
      count: Math.min(readingCount, MAX_CHECKED_READINGS),
      comparedPlanCount,
      complete: readingCount <= MAX_CHECKED_READINGS,
      flags,
    };
  });
}
