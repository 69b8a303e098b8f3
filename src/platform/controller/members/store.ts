import { sql } from 'kysely';
import type { Reader, Transaction } from '../../../db/database.js';
import { onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { NewRow, Row, RowChange } from '../../../db/tables/index.js';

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
      .leftJoin('devices', (join) =>
        join
          .onRef('devices.id', '=', 'members.deviceId')
          // A device that was given a fixed place after she joined must not earn a person's wage.
          .on('devices.lat', campaign.sensedBy === 'devices' ? 'is not' : 'is', null),
      )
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

export function findMembers(
  reader: Reader,
  campaignId: string,
  workerIds: string[],
): Promise<Member[]> {
  const members = query.selectFrom('members').selectAll().where('campaignId', '=', campaignId);
  return reader.all(members.where('workerId', 'in', workerIds));
}

export function listMembershipsOf(reader: Reader, workerId: string, page: Page): Promise<Member[]> {
  return reader.all(
    onPage(query.selectFrom('members').selectAll().where('workerId', '=', workerId), page),
  );
}

/** Those who left count too, since they keep their rows. */
export async function countRowsOf(reader: Reader, campaignId: string): Promise<number> {
  const members = query.selectFrom('members').where('campaignId', '=', campaignId);
  return (await reader.get(members.select(sql<number>`count(*)`.as('count'))))!.count;
}

/** Hold the lock on each one's row of `participants`, as every writer of a member does. */
export function saveMembers(tx: Transaction, changes: RowChange<'members'>[]): Promise<void> {
  return tx.update('members', changes);
}

export function insertConsent(tx: Transaction, consent: NewRow<'consents'>): Promise<void> {
  return tx.insert('consents', [consent]);
}

/** Silent members whose device has pushed since they fell silent. */
export function findPushingMembers(reader: Reader, limit: number): Promise<Member[]> {
  return reader.all(
    query
      .selectFrom('members')
      .innerJoin('devices', 'devices.id', 'members.deviceId')
      .selectAll('members')
      // Both match the index.
      .where('state', '=', sql.lit('silent'))
      .where('members.deviceId', 'is not', null)
      .whereRef('lastSeenAtMs', '>', 'silentAtMs')
      .limit(limit),
  );
}

export async function clearMemberLocations(tx: Transaction, endedByMs: number): Promise<void> {
  const ended = query.selectFrom('campaigns').select('id').where('endedAtMs', '<=', endedByMs);
  await tx.run(
    query
      .updateTable('members')
      .set({ lat: null, lon: null, rangeMeters: null })
      .where('campaignId', 'in', ended)
      .where('lat', 'is not', null),
  );
}

export async function deleteMembershipsOf(tx: Transaction, workerId: string): Promise<void> {
  await tx.run(query.deleteFrom('members').where('workerId', '=', workerId));
  await tx.run(query.deleteFrom('consents').where('workerId', '=', workerId));
  await tx.run(query.deleteFrom('messageRecipients').where('workerId', '=', workerId));
}
