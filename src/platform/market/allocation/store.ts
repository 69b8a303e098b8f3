import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Flag } from '../../../db/tables/ledger.js';
import type { OfferTerms } from '../offers/terms.js';
import type { Task } from '../tasks/store.js';

export type MarketOffer = OfferTerms & {
  id: string;
  workerId: string;
  suspended: Flag;
  /** Where its device stands, if that has a fixed place. */
  deviceLat: number | null;
  deviceLon: number | null;
};

export const marketOffers = query
  .selectFrom('offers')
  .innerJoin('participants', 'participants.id', 'offers.workerId')
  .leftJoin('devices', 'devices.id', 'offers.deviceId')
  .select(['offers.id', 'offers.workerId', 'suspended', 'costCentsPerHour', 'maxSeconds'])
  .select(['sensors', 'browserOnly', 'taskIds', 'availability', 'repeat'])
  .select(['offers.lat', 'offers.lon', 'rangeMeters'])
  .select(['devices.lat as deviceLat', 'devices.lon as deviceLon']);

/** In the order of their creation. */
export function openTasksOf(
  reader: Reader,
  roundId: string,
): Promise<(Task & { suspended: Flag })[]> {
  return reader.all(
    query
      .selectFrom('tasks')
      .innerJoin('participants', 'participants.id', 'tasks.requesterId')
      .selectAll('tasks')
      .select('suspended')
      .where('roundId', '=', roundId)
      .where('status', '=', 'open')
      .orderBy('tasks.seq'),
  );
}

/** In the order of their creation. */
export function openOffersOf(reader: Reader, roundId: string): Promise<MarketOffer[]> {
  return reader.all(
    marketOffers.where('roundId', '=', roundId).where('status', '=', 'open').orderBy('offers.seq'),
  );
}
