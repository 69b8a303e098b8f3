import { groupBy } from '../../../core/collections.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';
import type { OfferStatus } from '../../../db/tables/rounds.js';
import type { OfferTerms } from './terms.js';

export type Offer = Row<'offers'>;
export type OfferWithPlans = Offer & { planIds: string[] };

export interface OfferFilter {
  roundId?: string;
  workerId?: string;
  status?: OfferStatus;
  withBonus?: boolean;
}

const selectOffer = prepared((id: string) =>
  query.selectFrom('offers').selectAll().where('id', '=', id),
);

export function findOffer(reader: Reader, id: string): Promise<Offer | undefined> {
  return reader.get(selectOffer(id));
}

export function findOffers(reader: Reader, ids: string[]): Promise<Offer[]> {
  return reader.all(query.selectFrom('offers').selectAll().where('id', 'in', ids));
}

export function listOffers(
  reader: Reader,
  { withBonus, ...equal }: OfferFilter,
  page: Page,
): Promise<Offer[]> {
  const select = matching(query.selectFrom('offers').selectAll(), equal);
  return reader.all(onPage(withBonus ? select.where('plannedBonusCents', '>', 0) : select, page));
}

const selectOpenOffers = prepared((workerId: string, roundId: string) =>
  query
    .selectFrom('offers')
    .selectAll()
    .where('workerId', '=', workerId)
    .where('roundId', '=', roundId)
    .where('status', '=', 'open'),
);

export function openOffersOfWorker(
  reader: Reader,
  workerId: string,
  roundId: string,
): Promise<Offer[]> {
  return reader.all(selectOpenOffers(workerId, roundId));
}

/** In the order of their creation. */
export function openOfferIdsOfRound(
  reader: Reader,
  roundId: string,
): Promise<Pick<Offer, 'id' | 'workerId'>[]> {
  return reader.all(
    query
      .selectFrom('offers')
      .select(['id', 'workerId'])
      .where('roundId', '=', roundId)
      .where('status', '=', 'open')
      .orderBy('seq'),
  );
}

export async function hasOfferBelow(
  reader: Reader,
  roundId: string,
  costCentsPerHour: number,
): Promise<boolean> {
  const select = query
    .selectFrom('offers')
    .select('id')
    .where('roundId', '=', roundId)
    .where('status', '=', 'open')
    .where('costCentsPerHour', '<', costCentsPerHour);
  return (await reader.get(select.limit(1))) !== undefined;
}

export async function hasOfferWithAvailability(reader: Reader, roundId: string): Promise<boolean> {
  const select = query
    .selectFrom('offers')
    .select('id')
    .where('roundId', '=', roundId)
    .where('status', '=', 'open')
    .where('availability', 'is not', null);
  return (await reader.get(select.limit(1))) !== undefined;
}

export async function withPlanIds(reader: Reader, offers: Offer[]): Promise<OfferWithPlans[]> {
  const plannedIds = offers.filter((offer) => offer.status === 'planned').map((offer) => offer.id);
  const select = query
    .selectFrom('plans')
    .select(['id', 'offerId'])
    .where('offerId', 'in', plannedIds)
    .orderBy('seq');
  const plansByOffer = groupBy(
    plannedIds.length > 0 ? await reader.all(select) : [],
    (plan) => plan.offerId,
  );
  return offers.map((offer) => ({
    ...offer,
    planIds: plansByOffer.get(offer.id)?.map((plan) => plan.id) ?? [],
  }));
}

export function insertOffers(tx: Transaction, offers: NewRow<'offers'>[]): Promise<void> {
  return tx.insert('offers', offers);
}

export function saveOfferTerms(
  tx: Transaction,
  id: string,
  terms: Partial<OfferTerms & Pick<Offer, 'idleReason'>>,
): Promise<void> {
  return tx.update('offers', [{ id, ...terms }]);
}

/** Gives each of the offers the same values. */
function setAll(tx: Transaction, ids: string[], values: Partial<Offer>): Promise<void> {
  return tx.update(
    'offers',
    ids.map((id) => ({ id, ...values })),
  );
}

export function markOffersWithdrawn(tx: Transaction, ids: string[]): Promise<void> {
  return setAll(tx, ids, { status: 'withdrawn' });
}

export function markOffersPlanned(tx: Transaction, ids: string[]): Promise<void> {
  return setAll(tx, ids, { status: 'planned', idleReason: null, bestRateCentsPerHour: null });
}

export function markOffersIdle(
  tx: Transaction,
  offers: Pick<
    Offer,
    'id' | 'idleReason' | 'bestRateCentsPerHour' | 'plannedBonusCents' | 'marketRank'
  >[],
): Promise<void> {
  return tx.update(
    'offers',
    offers.map(({ id, idleReason, bestRateCentsPerHour, plannedBonusCents, marketRank }) => ({
      id,
      status: 'idle' as const,
      idleReason,
      bestRateCentsPerHour,
      plannedBonusCents,
      marketRank,
    })),
  );
}

export function recordIdleBonuses(
  tx: Transaction,
  offers: Pick<Offer, 'id' | 'bonusPaidCents'>[],
): Promise<void> {
  return tx.update('offers', offers);
}

export function endOfferRepeats(tx: Transaction, ids: string[]): Promise<void> {
  return setAll(tx, ids, { repeat: 0 });
}

export async function endOfferRepeatsIn(tx: Transaction, roundId: string): Promise<void> {
  const update = query.updateTable('offers').set({ repeat: 0 });
  await tx.run(update.where('roundId', '=', roundId).where('repeat', '=', 1));
}

export async function endRepeatsOfWorker(tx: Transaction, workerId: string): Promise<void> {
  await tx.run(
    query
      .updateTable('offers')
      .set({ repeat: 0 })
      .where('workerId', '=', workerId)
      .where('repeat', '=', 1),
  );
}

export async function clearAvailabilityOfWorker(tx: Transaction, workerId: string): Promise<void> {
  await tx.run(
    query
      .updateTable('offers')
      .set({ availability: null })
      .where('workerId', '=', workerId)
      .where('availability', 'is not', null),
  );
}

export async function isDeviceOf(reader: Reader, id: string, workerId: string): Promise<boolean> {
  const device = await reader.get(
    query.selectFrom('devices').select('workerId').where('id', '=', id),
  );
  return device?.workerId === workerId;
}

export async function detachDevices(tx: Transaction, deviceIds: string[]): Promise<void> {
  await tx.run(
    query
      .updateTable('offers')
      .set((eb) => ({ deviceId: null, removedDeviceId: eb.ref('deviceId') }))
      .where('deviceId', 'in', deviceIds),
  );
}

export function clearOfferLocations(tx: Transaction, ids: string[]): Promise<void> {
  return setAll(tx, ids, { lat: null, lon: null, rangeMeters: null });
}
