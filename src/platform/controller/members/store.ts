import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';

export type Member = Row<'members'>;

/** What a member's offer for a day is made from. */
export type OfferingMember = Pick<
  Member,
  | 'id'
  | 'workerId'
  | 'availability'
  | 'maxSeconds'
  | 'lat'
  | 'lon'
  | 'rangeMeters'
  | 'deviceId'
  | 'browserOnly'
  | 'placeIds'
  | 'costCentsPerHour'
> & { deviceLat: number | null; deviceLon: number | null };

export function findMember(
  reader: Reader,
  campaignId: string,
  workerId: string,
): Promise<Member | undefined> {
  return reader.get(
    query
      .selectFrom('members')
      .selectAll()
      .where('campaignId', '=', campaignId)
      .where('workerId', '=', workerId),
  );
}

/** Those who may get a plan on that date, in the order in which they came. */
export function offeringMembersOf(
  reader: Reader,
  campaign: Pick<Row<'campaigns'>, 'id' | 'terms' | 'termsVersion' | 'sensedBy'>,
  date: string,
): Promise<OfferingMember[]> {
  return reader.all(
    query
      .selectFrom('members')
      .innerJoin('participants', 'participants.id', 'members.workerId')
      .leftJoin('devices', 'devices.id', 'members.deviceId')
      .select(['members.id', 'members.workerId', 'availability', 'maxSeconds', 'rangeMeters'])
      .select(['members.lat', 'members.lon', 'browserOnly', 'placeIds', 'costCentsPerHour'])
      .select(['devices.id as deviceId', 'devices.lat as deviceLat', 'devices.lon as deviceLon'])
      .where('campaignId', '=', campaign.id)
      .where('state', '=', 'active')
      .where('participants.suspended', '=', 0)
      .where((eb) => eb('awayUntil', 'is', null).or('awayUntil', '<', date))
      .$if(campaign.terms !== null, (rest) =>
        rest.where('termsVersion', '=', campaign.termsVersion),
      )
      .$if(campaign.sensedBy === 'devices', (rest) => rest.where('devices.lat', 'is not', null))
      .orderBy('members.seq'),
  );
}

export function insertMembers(tx: Transaction, members: NewRow<'members'>[]): Promise<void> {
  return tx.insert('members', members);
}
