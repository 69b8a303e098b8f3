// Decides whom a batch pays. A preview and the batch itself both come through here.
import { isBeyondEea } from '../payees/sepa-countries.js';
import type { Warning } from '../payouts/schemas.js';
import type { Claim } from './claim-store.js';
import type { FileLimits } from './file-format.js';
import { emptyReview, type NewBatch, type Review, type SkipReason } from './schemas.js';
import type { WarningFinder } from './warnings.js';

export interface Choice {
  claim: Claim;
  amountCents: number;
  warnings: Warning[];
}

export interface Selection {
  chosen: Choice[];
  leftOut: { claim: Claim; reason: SkipReason | 'file_full' }[];
  review: Review;
}

export function select(
  claims: Claim[],
  draft: NewBatch,
  limits: FileLimits,
  warningsOf: WarningFinder,
): Selection {
  const excludedIds = new Set(draft.excludeIds);
  const maxPayouts = Math.min(limits.maxRows, draft.maxPayouts ?? Infinity);

  function reasonToSkip(claim: Claim, amountCents: number): SkipReason | undefined {
    const isPending = claim.payoutId !== null;
    if (claim.suspended) return 'suspended';
    if (excludedIds.has(claim.participantId)) return 'excluded';
    if (claim.method === null) return 'no_payee';
    if (claim.method !== draft.method) return 'other_method';
    if (isPending && !draft.includePending && !draft.payoutIds) return 'already_pending';
    if (!isPending && amountCents < draft.minCents) return 'below_minimum';
    // Left out and not refused, or one person's new account would stop everyone's pay.
    if (draft.debtor && !draft.debtor.address && isBeyondEea(claim.account!))
      return 'no_debtor_address';
    // A balance can be paid in part. A payout that exists cannot.
    return isPending && amountCents !== claim.amountCents ? 'unfit_amount' : undefined;
  }

  const { chosen, leftOut, review }: Selection = { chosen: [], leftOut: [], review: emptyReview() };
  for (const claim of claims) {
    const cappedCents = Math.min(claim.amountCents, limits.maxCents);
    const amountCents = cappedCents - (cappedCents % limits.stepCents);
    const reason = reasonToSkip(claim, amountCents);
    if (reason || chosen.length === maxPayouts) {
      if (reason) review.skipped[reason]++;
      else review.remainingCount++;
      leftOut.push({ claim, reason: reason ?? 'file_full' });
    } else {
      const warnings = warningsOf(claim);
      for (const warning of warnings) review.warningCounts[warning]++;
      chosen.push({ claim, amountCents, warnings });
    }
  }
  return { chosen, leftOut, review };
}
