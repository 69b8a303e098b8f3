// What other features hold about a member.
import { sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import { onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

// Enough to look past the plans that are still to come, or that she declined.
const PLANS_RECALLED = 30;

export type RecentPlan = Pick<
  Row<'plans'>,
  'id' | 'offerId' | 'status' | 'readingCount' | 'replacesPlanId' | 'acceptedAtMs'
> & { startsAtMs: number; date: string; roundStatus: Row<'rounds'>['status'] };

/** The latest to start comes first. */
export async function recentPlansOf(
  reader: Reader,
  { campaignId, workerId }: Pick<Row<'members'>, 'campaignId' | 'workerId'>,
): Promise<RecentPlan[]> {
  const plans = await reader.all(
    query
      .selectFrom('plans')
      .innerJoin('rounds', 'rounds.id', 'plans.roundId')
      .innerJoin('campaignDays', 'campaignDays.roundId', 'rounds.id')
      .select(['plans.id', 'plans.status', 'readingCount', 'replacesPlanId', 'acceptedAtMs'])
      .select(['offerId', 'date', 'rounds.status as roundStatus'])
      .select((eb) => eb.fn.coalesce('startsAtMs', 'sensingStartsAtMs').as('startsAtMs'))
      .where('workerId', '=', workerId)
      // Joining '' hides the column from the planner, so that it starts from her plans.
      .where(sql`rounds."campaignId" || ''`, '=', campaignId)
      .orderBy('plans.seq', 'desc')
      .limit(PLANS_RECALLED),
  );
  return plans.sort((a, b) => b.startsAtMs - a.startsAtMs);
}

/** For those of the rounds that are a campaign's. */
export async function campaignIdsOf(
  reader: Reader,
  roundIds: string[],
): Promise<Map<string | null, string>> {
  if (roundIds.length === 0) return new Map();
  const days = query.selectFrom('campaignDays').select(['roundId', 'campaignId']);
  const found = await reader.all(days.where('roundId', 'in', roundIds));
  return new Map(found.map(({ roundId, campaignId }) => [roundId, campaignId]));
}

export async function findPlans(reader: Reader, ids: string[]): Promise<Row<'plans'>[]> {
  if (ids.length === 0) return [];
  return reader.all(query.selectFrom('plans').selectAll().where('id', 'in', ids));
}

export function findWorkers(reader: Reader, ids: string[]): Promise<Row<'participants'>[]> {
  const people = query.selectFrom('participants').selectAll().where('id', 'in', ids);
  return reader.all(people.where(sql`role || ''`, '=', 'worker'));
}

/** Those whose question names the campaign. */
export function listPublicationsOf(
  reader: Reader,
  campaign: Pick<Row<'campaigns'>, 'id' | 'requesterId'>,
  page: Page,
): Promise<Pick<Row<'publications'>, 'seq' | 'id' | 'title'>[]> {
  const publications = query
    .selectFrom('publications')
    .select(['seq', 'id', 'title'])
    .where((eb) => eb('requesterId', 'is', null).or('requesterId', '=', campaign.requesterId))
    .where('query', 'like', `%"campaignId":"${campaign.id}"%`);
  return reader.all(onPage(publications, page));
}
