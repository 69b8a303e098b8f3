import { type Actor, isOwnerOrOperator } from '../../../core/actor.js';
import { changedFields, patched } from '../../../core/collections.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import { toInstant } from '../../../core/time.js';
import type { Reader, Scope, Transaction } from '../../../db/database.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvent, type NewEvent } from '../../events/store.js';
import { requireRepeatable } from '../rounds/repeating.js';
import { freePlace, lockOpenRound, lockRound } from '../rounds/service.js';
import type { Round } from '../rounds/store.js';
import { checkWeekly } from '../rounds/weekly.js';
import { quantityOf } from '../tasks/sensor-names.js';
import { keepOpenTaskIds } from '../tasks/store.js';
import {
  endOfferRepeats,
  findOffer,
  isDeviceOf,
  markOffersWithdrawn,
  type Offer,
  openOffersOfWorker,
  saveOfferTerms,
} from './store.js';
import {
  missesWindow,
  shortestPlanSeconds,
  timeLeftOf,
  timeLeftText,
} from '../rounds/time-left.js';
import { fromTerms, type OfferDraft, type OfferTerms, toTerms } from './terms.js';

const MAX_OFFERS_PER_WORKER = 32;
// They make no difference to the market, so they can change after the round has closed.
const LATE_FIELDS = ['repeat', 'deviceId'];

type OfferKey = Pick<Offer, 'id' | 'roundId' | 'workerId'>;

export function offerEvent(offer: OfferKey, type: EventTypeOf<'offer'>, data?: object): NewEvent {
  return {
    type,
    subjectId: offer.id,
    partyId: offer.workerId,
    roundId: offer.roundId,
    data,
  };
}

export async function requireOwnOffer(reader: Reader, actor: Actor, id: string): Promise<Offer> {
  const offer = await findOffer(reader, id);
  if (!offer || !isOwnerOrOperator(actor, offer.workerId)) throw notFound('offer');
  return offer;
}

function checkCost(costCentsPerHour: number, round: Round): void {
  if (costCentsPerHour >= round.minCostCentsPerHour) return;
  throw fieldProblem(
    'cost_below_minimum',
    '/costCentsPerHour',
    `must be at least ${round.minCostCentsPerHour} in this round.`,
  ).because('at_least', { bound: round.minCostCentsPerHour });
}

/** One that repeats may be meant for other days. It is taken, and says why it gets no plan here. */
export function idleReasonAtOnce(
  round: Round,
  terms: OfferTerms,
  nowMs: number,
): 'not_free' | null {
  const timeLeft = timeLeftOf(round, nowMs);
  if (!missesWindow(round, timeLeft, terms.availability)) return null;
  if (terms.repeat) return 'not_free';
  throw fieldProblem(
    'unusable_request',
    '/availability',
    `leaves no time for a plan in this round, which wants readings ${timeLeftText(round, timeLeft)}. ` +
      `Give free times that cover at least ${Math.ceil(shortestPlanSeconds(round) / 60)} min of that.`,
  ).because('no_time_for_plan', {
    startsAt: toInstant(timeLeft.startsAtMs),
    endsAt: toInstant(timeLeft.endsAtMs),
    leastSeconds: shortestPlanSeconds(round),
  });
}

async function checkTaskIds(
  reader: Reader,
  roundId: string,
  taskIds: OfferDraft['taskIds'],
): Promise<void> {
  if (!taskIds) return;
  const openIds = await keepOpenTaskIds(reader, roundId, taskIds);
  const index = taskIds.findIndex((id) => !openIds.has(id));
  if (index < 0) return;
  throw fieldProblem(
    'unusable_request',
    `/taskIds/${index}`,
    'names no open task of this round. Remove it.',
  ).because('choice_gone');
}

async function checkDevice(
  reader: Reader,
  workerId: string,
  deviceId: OfferDraft['deviceId'],
): Promise<void> {
  if (!deviceId || (await isDeviceOf(reader, deviceId, workerId))) return;
  throw fieldProblem(
    'unusable_request',
    '/deviceId',
    "names none of this worker's devices.",
  ).because('choice_gone');
}

/** With no sensor in common, a worker's offers can never meet on one team. */
async function checkOwnOffers(
  reader: Reader,
  offer: Omit<OfferKey, 'id'> & { id?: string },
  sensors: OfferDraft['sensors'],
): Promise<void> {
  const others = (await openOffersOfWorker(reader, offer.workerId, offer.roundId)).filter(
    ({ id }) => id !== offer.id,
  );
  const quantities = sensors?.map(quantityOf);
  for (const other of others) {
    const otherSensors = fromTerms(other).sensors;
    if (quantities && otherSensors?.every((sensor) => !quantities.includes(quantityOf(sensor))))
      continue;
    throw fieldProblem(
      'already_exists',
      '/sensors',
      `your offer ${other.id} covers a sensor of this one, and an offer that names none covers all. ` +
        'Change that offer, or give each its own sensors.',
    ).because('sensor_offered');
  }
  if (others.length >= MAX_OFFERS_PER_WORKER) {
    throw new Problem(
      'limit_exceeded',
      `A worker makes at most ${MAX_OFFERS_PER_WORKER} offers in a round. Withdraw one first.`,
    ).because('too_many_offers', { most: MAX_OFFERS_PER_WORKER });
  }
}

export function offersLockOf(roundId: string, workerId: string): string {
  return `offers ${roundId} ${workerId}`;
}

async function lockOffersOf(
  tx: Transaction,
  { roundId, workerId }: Omit<OfferKey, 'id'>,
  { needsOpenRound = true } = {},
): Promise<Round> {
  const round = await (needsOpenRound
    ? lockOpenRound(tx, roundId)
    : lockRound(tx, roundId, 'shared'));
  await tx.lock(offersLockOf(roundId, workerId), 'exclusive');
  return round;
}

/** Hold the lock on the worker's offers. */
export async function checkNewOffer(
  tx: Transaction,
  round: Round,
  workerId: string,
  draft: OfferDraft,
): Promise<void> {
  checkCost(draft.costCentsPerHour, round);
  checkWeekly(round, toTerms(draft).availability, '/availability');
  if (draft.repeat) await requireRepeatable(tx, round);
  await checkTaskIds(tx, round.id, draft.taskIds);
  await checkDevice(tx, workerId, draft.deviceId);
  await checkOwnOffers(tx, { roundId: round.id, workerId }, draft.sensors);
}

/** The offer as it is once nothing else can change it. */
async function lockOwnOffer(
  { tx, actor }: Scope,
  id: string,
  need?: { needsOpenRound: boolean },
): Promise<{ offer: Offer; round: Round }> {
  const round = await lockOffersOf(tx, await requireOwnOffer(tx, actor, id), need);
  return { offer: await requireOwnOffer(tx, actor, id), round };
}

export async function changeOffer(
  scope: Scope,
  id: string,
  change: Partial<OfferDraft>,
): Promise<Offer> {
  const names = Object.keys(change);
  const needsOpenRound = names.length === 0 || names.some((name) => !LATE_FIELDS.includes(name));
  const { offer, round } = await lockOwnOffer(scope, id, { needsOpenRound });
  // One that was withdrawn with its cancelled round still repeats, until it is told not to.
  if (offer.status === 'withdrawn' && (needsOpenRound || offer.repeat === 0))
    throw new Problem('wrong_state', 'The offer is withdrawn. Make a new one.').because(
      'offer_withdrawn',
    );
  const draft = patched<OfferDraft>(fromTerms(offer), change);
  checkCost(draft.costCentsPerHour, round);
  await checkTaskIds(scope.tx, round.id, change.taskIds);
  await checkDevice(scope.tx, offer.workerId, change.deviceId);
  const terms = toTerms(draft);
  const fields = changedFields<OfferTerms>(offer, terms);
  if (fields.length === 0) return offer;
  if (fields.includes('sensors')) await checkOwnOffers(scope.tx, offer, draft.sensors);
  if (fields.includes('availability')) checkWeekly(round, terms.availability, '/availability');
  if (fields.includes('repeat')) await requireRepeatable(scope.tx, round);
  const idleReason = fields.includes('availability')
    ? idleReasonAtOnce(round, terms, scope.nowMs)
    : offer.idleReason;

  // In a closed round an erasure may be clearing the location, which must not be written back.
  await saveOfferTerms(
    scope.tx,
    id,
    needsOpenRound ? { ...terms, idleReason } : { repeat: terms.repeat, deviceId: terms.deviceId },
  );
  await appendEvent(
    scope,
    offerEvent(offer, 'offer.changed', { fields, costCentsPerHour: terms.costCentsPerHour }),
  );
  return { ...offer, ...terms, idleReason };
}

export async function withdrawOffer(scope: Scope, id: string): Promise<Offer> {
  const { offer, round } = await lockOwnOffer(scope, id);
  if (offer.status === 'withdrawn') return offer;
  await freePlace(scope.tx, round.id, 'offers');
  await markOffersWithdrawn(scope.tx, [id]);
  await endOfferRepeats(scope.tx, [id]);
  await appendEvent(scope, offerEvent(offer, 'offer.withdrawn'));
  return { ...offer, status: 'withdrawn', repeat: 0 };
}
