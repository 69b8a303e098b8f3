// Decides whom a batch pays. A preview and the batch itself both come through here.
import { MS_PER_DAY } from '../../../core/time.js';
import type { Warning } from '../payouts/schemas.js';
import type { Claim } from './claim-store.js';
import type { FileLimits } from './file-format.js';
import type { NewBatch, Review } from './schemas.js';

// Longer than any month, so that a monthly batch misses no change.
const LATELY_MS = 35 * MS_PER_DAY;

export interface Choice {
  claim: Claim;
  amountCents: number;
  warnings: Warning[];
}

export interface Selection {
  chosen: Choice[];
  review: Review;
}

export interface Circumstances {
  limits: FileLimits;
  sharedAccounts: Set<string>;
  nowMs: number;
}

export function select(
  claims: Claim[],
  draft: NewBatch,
  { limits, sharedAccounts, nowMs }: Circumstances,
): Selection {
  const excludedIds = new Set(draft.excludeIds);
  const maxPayouts = Math.min(limits.maxRows, draft.maxPayouts ?? Infinity);

  function reasonToSkip(claim: Claim, amountCents: number): keyof Review['skipped'] | undefined {
    const isPending = claim.payoutId !== null;
    if (claim.suspended) return 'suspended';
    if (excludedIds.has(claim.participantId)) return 'excluded';
    if (claim.method === null) return 'no_payee';
    if (claim.method !== draft.method) return 'other_method';
    if (isPending && !draft.includePending) return 'already_pending';
    if (!isPending && amountCents < draft.minCents) return 'below_minimum';
    // A balance can be paid in part. A payout that exists cannot.
    return isPending && amountCents !== claim.amountCents ? 'unfit_amount' : undefined;
  }

  const chosen: Choice[] = [];
  const review: Review = {
    skipped: {
      ...{ suspended: 0, excluded: 0, no_payee: 0, other_method: 0 },
      ...{ already_pending: 0, below_minimum: 0, unfit_amount: 0 },
    },
    remainingCount: 0,
    warningCounts: { payee_changed: 0, payee_shared: 0 },
  };
  for (const claim of claims) {
    const cappedCents = Math.min(claim.amountCents, limits.maxCents);
    const amountCents = cappedCents - (cappedCents % limits.stepCents);
    const reason = reasonToSkip(claim, amountCents);
    if (reason) review.skipped[reason]++;
    else if (chosen.length === maxPayouts) review.remainingCount++;
    else {
      const warnings: Warning[] = [];
      if ((claim.changedAtMs ?? -Infinity) > nowMs - LATELY_MS) warnings.push('payee_changed');
      if (sharedAccounts.has(claim.account!)) warnings.push('payee_shared');
      for (const warning of warnings) review.warningCounts[warning]++;
      chosen.push({ claim, amountCents, warnings });
    }
  }
  return { chosen, review };
}
