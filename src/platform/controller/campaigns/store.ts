import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { CampaignStatus } from '../../../db/tables/campaigns.js';
import type { Row, RowChange } from '../../../db/tables/index.js';

export type Campaign = Row<'campaigns'>;
export const TIME_FIELDS = ['wantedSeconds', 'plannedSeconds', 'coveredSeconds'] as const;

export type Times = Record<(typeof TIME_FIELDS)[number], number>;
export type Place = Omit<Row<'places'>, 'seq' | keyof Times>;

export interface CampaignFilter {
  status?: CampaignStatus;
  requesterId?: string;
  /** Only the campaigns that are open, or that this worker was invited to or joined. */
  workerId?: string;
}

export function findCampaign(reader: Reader, id: string): Promise<Campaign | undefined> {
  return reader.get(query.selectFrom('campaigns').selectAll().where('id', '=', id));
}

export function listCampaigns(
  reader: Reader,
  { workerId, ...equal }: CampaignFilter,
  page: Page,
): Promise<Campaign[]> {
  let select = matching(query.selectFrom('campaigns').selectAll(), equal);
  if (workerId !== undefined) {
    const hers = query.selectFrom('members').select('campaignId').where('workerId', '=', workerId);
    select = select.where((eb) => eb('open', '=', 1).or('id', 'in', hers));
  }
  return reader.all(onPage(select, page));
}

export async function hasActiveMember(reader: Reader, campaignId: string): Promise<boolean> {
  const members = query.selectFrom('members').select('id').where('campaignId', '=', campaignId);
  return (await reader.get(members.where('state', '=', 'active').limit(1))) !== undefined;
}

/** Those that it has now, in the order of their creation. */
export function placesOf(reader: Reader, campaignId: string): Promise<Place[]> {
  return reader.all(
    query
      .selectFrom('places')
      .select(['id', 'campaignId', 'name', 'area', 'atOnce', 'sample', 'removedAtMs'])
      .where('campaignId', '=', campaignId)
      .where('removedAtMs', 'is', null)
      .orderBy('seq'),
  );
}

export function insertCampaign(tx: Transaction, campaign: Omit<Campaign, 'seq'>): Promise<void> {
  return tx.insert('campaigns', [campaign]);
}

export function saveCampaign(tx: Transaction, change: RowChange<'campaigns'>): Promise<void> {
  return tx.update('campaigns', [change]);
}

export function insertPlaces(tx: Transaction, places: Place[]): Promise<void> {
  return tx.insert('places', places);
}

export function savePlaces(tx: Transaction, changes: RowChange<'places'>[]): Promise<void> {
  return tx.update('places', changes);
}
