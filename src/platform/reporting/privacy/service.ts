// What an erasure does at once. Her locations may be many, and are left to a job.
import { Problem } from '../../../core/errors.js';
import type { Reader, Scope, Transaction } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { deleteReceiptsOf, rewriteReceipt } from '../../../http/receipt-store.js';
import { scheduleJob } from '../../../jobs/store.js';
import { deleteMembershipsOf } from '../../controller/members/store.js';
import { appendEvent } from '../../events/store.js';
import { readBalanceCents } from '../../money/ledger/store.js';
import { deleteLinksOf } from '../../people/links/store.js';
import { deleteMailsOf } from '../../people/mail/store.js';
import { addressFields } from '../../people/participants/addresses.js';
import { rememberErasure } from '../../people/participants/past.js';
import { requireParticipant } from '../../people/participants/service.js';
import {
  deleteKeysOf,
  type Participant,
  saveParticipants,
} from '../../people/participants/store.js';
import { deletePayee } from '../../money/payees/store.js';
import { blankAdjustmentReasons } from '../../money/adjustments/store.js';
import { blankPayoutReasons, findOpenPayout } from '../../money/payouts/store.js';
import { withdrawOffer } from '../../market/offers/service.js';
import { clearAvailabilityOfWorker, endRepeatsOfWorker } from '../../market/offers/store.js';
import { blankStretchReasons } from '../../findings/quality/exclusion-store.js';
import { blankExclusionReasons } from '../../market/plans/store.js';
import { takeRoundLock } from '../../market/rounds/service.js';
import { removeDevicesOf } from '../../sensing/devices/service.js';
import { blankDisputeTexts } from '../../sensing/disputes/store.js';
import { removeWebhooksOf } from '../webhooks/store.js';
import { clearPayeeCopies } from './payees.js';
import { receiptsAbout, type UnfinishedOffer, unfinishedOffersOf } from './store.js';

export const ERASURE_JOBS = { locations: 'erasure.locations', stragglers: 'erasure.stragglers' };

const ERASED_NAME = 'Erased worker';
const BLANKS = new Map<string, string | null>([
  ['name', ERASED_NAME],
  ['externalId', null],
  ['email', null],
  ['address', ''],
  ['lastError', null],
  ['reason', null],
  ['answer', null],
  ['note', null],
  ['payee', null],
]);

/** Her unfinished offers, once none of their rounds can move and nothing else can change her. */
async function lockWorker(tx: Transaction, workerId: string): Promise<UnfinishedOffer[]> {
  const roundIds = new Set((await unfinishedOffersOf(tx, workerId)).map((offer) => offer.roundId));
  for (const roundId of roundIds) await takeRoundLock(tx, roundId, 'exclusive');
  await tx.lockRows('participants', [workerId]);
  // Then no money moves between her balance and a payout while both are checked.
  await tx.lockRows('accounts', [workerId]);
  return unfinishedOffersOf(tx, workerId);
}

function mayStillEarn({ status, roundStatus, plannedBonusCents }: UnfinishedOffer): boolean {
  return roundStatus === 'solving' || status === 'planned' || plannedBonusCents > 0;
}

/** Money that is hers, or may yet become hers, could no longer be paid to her. */
async function requireNothingOwed(
  reader: Reader,
  workerId: string,
  offers: UnfinishedOffer[],
): Promise<void> {
  const earning = offers.find(mayStillEarn);
  if (earning) {
    throw new Problem(
      'wrong_state',
      `The round ${earning.roundId} is ${earning.roundStatus}, and may still pay this worker. Try again once it is settled.`,
    ).because('pay_to_come');
  }
  const payout = await findOpenPayout(reader, workerId);
  if (payout) {
    throw new Problem(
      'wrong_state',
      `The payout ${payout.id} is pending. Try again once the operator has marked it paid.`,
    ).because('payout_pending');
  }
  const balanceCents = await readBalanceCents(reader, workerId);
  if (balanceCents > 0) {
    throw new Problem(
      'wrong_state',
      `The worker has a balance of ${balanceCents} cents. Have it paid out first, with POST /v1/payouts.`,
    ).because('balance_left', { balanceCents });
  }
}

async function clearTraces(
  scope: Scope,
  workerId: string,
  offers: UnfinishedOffer[],
): Promise<void> {
  const { tx } = scope;
  for (const offer of offers)
    if (offer.roundStatus === 'open') await withdrawOffer(scope, offer.id);
  await endRepeatsOfWorker(tx, workerId);
  await clearAvailabilityOfWorker(tx, workerId);
  await deleteMembershipsOf(tx, workerId);
  await deleteKeysOf(tx, workerId);
  await deleteMailsOf(tx, workerId);
  await deleteLinksOf(tx, workerId);
  await removeWebhooksOf(tx, workerId);
  await removeDevicesOf(tx, workerId);
  await deleteReceiptsOf(tx, workerId);
  await deletePayee(tx, workerId);
  await blankPayoutReasons(tx, workerId);
  await blankAdjustmentReasons(tx, workerId);
  await blankDisputeTexts(tx, workerId);
  await blankExclusionReasons(tx, workerId);
  await blankStretchReasons(tx, workerId);
  // Blanked and not deleted, or a repeated request would take effect again.
  for (const receipt of await receiptsAbout(tx, workerId)) {
    const answer: unknown = JSON.parse(receipt.answer, (field, value: unknown) =>
      BLANKS.has(field) ? BLANKS.get(field) : value,
    );
    await rewriteReceipt(tx, receipt, JSON.stringify(answer));
  }
}

/** A repeat changes nothing. */
export async function eraseWorker(
  scope: Scope,
  id: string,
  payeeRetentionDays: number,
): Promise<Participant> {
  const { tx, actor, nowMs } = scope;
  await requireParticipant(tx, actor, 'worker', id);
  const offers = await lockWorker(tx, id);
  const worker = await requireParticipant(tx, actor, 'worker', id);
  if (worker.erasedAtMs !== null) return worker;
  await requireNothingOwed(tx, id, offers);

  // Suspended, so that no solve and no replacement picks an offer of hers.
  const erased = {
    ...worker,
    name: ERASED_NAME,
    externalId: null,
    language: null,
    ...addressFields(null),
    suspended: toFlag(true),
    erasedAtMs: nowMs,
  };
  await saveParticipants(tx, [erased]);
  await rememberErasure(tx, worker);
  await clearTraces(scope, id, offers);
  await clearPayeeCopies(scope, id, payeeRetentionDays);
  await appendEvent(scope, { type: 'worker.erased', subjectId: id, partyId: id });
  await scheduleJob(scope, { kind: ERASURE_JOBS.locations, subjectId: id });
  return erased;
}

/** A request whose key was checked before the erasure may write after it. This clears what it wrote. */
export async function clearStragglers(scope: Scope, workerId: string): Promise<void> {
  await clearTraces(scope, workerId, await lockWorker(scope.tx, workerId));
}
