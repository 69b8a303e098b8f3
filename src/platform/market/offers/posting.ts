// New offers. Those that arrive together for one round share a transaction, since each must add to
// the round's count, and that row is locked until the commit.
import { Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Transaction } from '../../../db/database.js';
import type { NewRow } from '../../../db/tables/index.js';
import { refuseSuspended } from '../../../http/auth.js';
import type { Caller } from '../../../http/route.js';
import { appendEvent } from '../../events/store.js';
import { checkRoundSize, lockRound, requireOpen, takePlace } from '../rounds/service.js';
import type { Round } from '../rounds/store.js';
import { checkNewOffer, idleReasonAtOnce, offerEvent, offersLockOf } from './service.js';
import { findOffers, insertOffers, type Offer } from './store.js';
import { type OfferDraft, toTerms } from './terms.js';

export interface Posting {
  roundId: string;
  worker: Caller;
  draft: OfferDraft;
}

/** A refusal of one offer leaves the others alone. Trouble with the database fails them all. */
function asRefusal(error: unknown): Problem {
  if (error instanceof Problem && error.code !== 'unavailable') return error;
  throw error;
}

async function check(tx: Transaction, round: Round, { worker, draft }: Posting): Promise<void> {
  refuseSuspended(worker, 'POST');
  requireOpen(round);
  await checkNewOffer(tx, round, worker.id, draft);
}

/** The postings are for one round, and each is another worker's. */
export async function postOffers(
  tx: Transaction,
  nowMs: number,
  postings: Posting[],
): Promise<(Offer | Problem)[]> {
  const round = await lockRound(tx, postings[0].roundId, 'shared');
  await tx.lock(
    postings.map(({ worker }) => offersLockOf(round.id, worker.id)),
    'exclusive',
  );
  const refusals = await Promise.all(
    postings.map((posting) => check(tx, round, posting).catch(asRefusal)),
  );

  const rows: NewRow<'offers'>[] = [];
  const outcomes: (string | Problem)[] = [];
  for (const [index, { worker, draft }] of postings.entries()) {
    const terms = toTerms(draft);
    let idleReason: string | null;
    try {
      if (refusals[index]) throw refusals[index];
      idleReason = idleReasonAtOnce(round, terms, nowMs);
      checkRoundSize({ ...round, offerCount: round.offerCount + rows.length + 1 });
    } catch (error) {
      outcomes.push(asRefusal(error));
      continue;
    }
    const offer = { id: newId('ofr'), roundId: round.id, workerId: worker.id };
    const seriesId = round.scheduleId && offer.id;
    rows.push({ ...offer, ...terms, seriesId, idleReason, status: 'open', createdAtMs: nowMs });
    outcomes.push(offer.id);
    const event = offerEvent(offer, 'offer.posted', { costCentsPerHour: draft.costCentsPerHour });
    await appendEvent({ tx, actor: worker, nowMs }, event);
  }
  if (rows.length === 0) return outcomes as Problem[];

  await insertOffers(tx, rows);
  // The count comes last, since the round's other offers wait from there until the commit.
  const [stored] = await Promise.all([
    findOffers(
      tx,
      rows.map(({ id }) => id),
    ),
    takePlace(tx, round.id, 'offers', rows.length),
  ]);
  const storedById = new Map(stored.map((offer) => [offer.id, offer]));
  return outcomes.map((outcome) =>
    outcome instanceof Problem ? outcome : storedById.get(outcome)!,
  );
}
