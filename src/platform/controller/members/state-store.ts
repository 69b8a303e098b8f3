// Members by their state. Being away, and waiting to accept new terms, follow from other columns.
import { type RawBuilder, sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import type { Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import { MEMBER_STATES, type MemberState } from '../../../db/tables/members.js';

/** A campaign on one of its zone's dates. */
export type CampaignToday = Pick<Row<'campaigns'>, 'id' | 'terms' | 'termsVersion'> & {
  today: string;
};

export type NamedMember = Row<'members'> & { name: string; shownState: MemberState };

const SORT_COLUMNS = {
  joined: 'members.seq',
  name: 'participants.name',
  hours: 'members.deliveredSeconds',
  pay: 'members.paidCents',
} as const;

export const MEMBER_SORTS = Object.keys(SORT_COLUMNS) as (keyof typeof SORT_COLUMNS)[];

export interface MemberFilter {
  state?: MemberState;
  workerId?: string;
  needsConsent?: boolean;
  /** Only those who have not been mailed about new terms since they last answered. */
  isUnasked?: boolean;
  sort?: (typeof MEMBER_SORTS)[number];
}

function needsConsent({ terms, termsVersion }: CampaignToday): RawBuilder<boolean> {
  if (terms === null) return sql`1 = 0`;
  return sql`(members.state in ('active', 'silent') and coalesce(members."termsVersion", 0) <> ${termsVersion})`;
}

function stateOf(campaign: CampaignToday): RawBuilder<MemberState> {
  return sql`case when ${needsConsent(campaign)} then 'invited'
    when members.state = 'active' and "awayUntil" >= ${campaign.today} then 'away'
    else members.state end`;
}

function passes(campaign: CampaignToday, filter: MemberFilter): RawBuilder<boolean> {
  const tests = [
    sql`"campaignId" = ${campaign.id}`,
    filter.state && sql`${stateOf(campaign)} = ${filter.state}`,
    filter.workerId && sql`"workerId" = ${filter.workerId}`,
    filter.needsConsent && needsConsent(campaign),
    filter.isUnasked && sql`"isAskedToAccept" = 0`,
  ];
  return sql`${sql.join(tests.filter(Boolean), sql` and `)}`;
}

const named = query.selectFrom('members').innerJoin('participants', 'participants.id', 'workerId');

/** A page goes on after the member whose `seq` it names, wherever the sort puts her. */
export function listMembers(
  reader: Reader,
  campaign: CampaignToday,
  filter: MemberFilter,
  { afterSeq, limit, descending }: Page,
): Promise<NamedMember[]> {
  const columns = [...new Set([SORT_COLUMNS[filter.sort ?? 'joined'], 'members.seq' as const])];
  let select = named.where(passes(campaign, filter));
  if (afterSeq !== undefined) {
    const key = sql.join(columns.map((column) => sql.ref(column)));
    const last =
      columns.length === 1 ? afterSeq : named.select(columns).where('members.seq', '=', afterSeq);
    select = select.where(sql<boolean>`(${key}) ${sql.raw(descending ? '<' : '>')} ${last}`);
  }
  for (const column of columns) select = select.orderBy(column, descending ? 'desc' : 'asc');
  return reader.all(
    select
      .selectAll('members')
      .select(['name', stateOf(campaign).as('shownState')])
      .limit(limit),
  );
}

export async function findNamedMember(
  reader: Reader,
  campaign: CampaignToday,
  workerId: string,
): Promise<NamedMember | undefined> {
  const page = { afterSeq: undefined, limit: 1, descending: false };
  return (await listMembers(reader, campaign, { workerId }, page)).at(0);
}

export async function countMembers(
  reader: Reader,
  campaign: CampaignToday,
  filter: MemberFilter = {},
): Promise<Record<MemberState, number>> {
  const counts = await reader.all(
    query
      .selectFrom('members')
      .where(passes(campaign, filter))
      .select([stateOf(campaign).as('shownState'), sql<number>`count(*)`.as('count')])
      .groupBy('shownState'),
  );
  return Object.fromEntries(
    MEMBER_STATES.map((state) => [
      state,
      counts.find(({ shownState }) => shownState === state)?.count ?? 0,
    ]),
  ) as Record<MemberState, number>;
}
