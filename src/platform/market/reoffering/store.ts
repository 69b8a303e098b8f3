import { type RawBuilder, sql } from 'kysely';
import { areaBounds } from '../../../core/area.js';
import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import { type MarketOffer, marketOffers } from '../allocation/store.js';
import type { Plan } from '../plans/store.js';
import { settingsOf } from '../rounds/record.js';
import type { Round } from '../rounds/store.js';
import { areaOf } from '../tasks/area.js';
import type { Task } from '../tasks/store.js';

// A little less than it is, so that no offer in range is ruled out.
const METERS_PER_DEGREE_OF_LATITUDE = 111_000;

/** In an auction the cheapest do not come first, since that would reward a false cost. */
export function isCheapestFirst(round: Round): boolean {
  return settingsOf(round).mechanism !== 'auction';
}

/** Since a campaign made her offer, a member may have left, gone away or met new terms. */
function stillTakesPart(round: Round): RawBuilder<boolean> {
  return sql`exists (select 1 from members
    join campaigns on campaigns.id = members."campaignId"
    join "campaignDays" on "campaignDays"."roundId" = ${round.id}
    where members."campaignId" = ${round.campaignId} and members."workerId" = offers."workerId"
    and members.state = 'active' and coalesce("awayUntil", '') < "campaignDays".date
    and (campaigns.terms is null or members."termsVersion" = campaigns."termsVersion"))`;
}

/** In the order in which they get time. Those plainly too far north or south are left out. */
export function idleOffersOf(
  reader: Reader,
  round: Round,
  highestCostCentsPerHour: number,
  tasks: readonly Task[],
): Promise<MarketOffer[]> {
  const bounds = tasks
    .map(areaOf)
    .map((area) => (area ? areaBounds(area) : { south: -90, north: 90 }));
  const south = Math.min(...bounds.map((box) => box.south));
  const north = Math.max(...bounds.map((box) => box.north));
  // It multiplies, since PostgreSQL refuses a division whose result is too near 0 to be stored.
  const isInRange = (degrees: unknown): unknown =>
    sql`${degrees} * ${sql.lit(METERS_PER_DEGREE_OF_LATITUDE)} <= "rangeMeters"`;
  const [isNearSouth, isNearNorth] = [
    sql`(${south} - offers.lat)`,
    sql`(offers.lat - ${north})`,
  ].map(isInRange);
  const isInReach = sql`(${isNearSouth} and ${isNearNorth}) is not false`;
  return reader.all(
    marketOffers
      .where('roundId', '=', round.id)
      .where('status', '=', sql.lit('idle'))
      .where('costCentsPerHour', '<=', highestCostCentsPerHour)
      .where(sql<boolean>`(${isInReach} or devices.lat is not null)`)
      .where('idleReason', 'not in', ['weekly_cap', 'low_delivery'])
      .where('suspended', '=', 0)
      .$if(round.campaignId !== null, (select) => select.where(stillTakesPart(round)))
      .$if(isCheapestFirst(round), (select) => select.orderBy('costCentsPerHour'))
      .orderBy('marketRank')
      .orderBy('offers.seq'),
  );
}

const waiting = query
  .selectFrom('plans')
  .where('status', '=', 'active')
  .where('acceptedAtMs', 'is', null)
  .where('readingCount', '=', 0)
  .orderBy('startByMs');

/** Plans with neither a reading nor an acceptance, whose `startBy` lies in a stretch of time. */
export function waitingPlans(
  reader: Reader,
  due: { roundId: string; fromMs: number; throughMs: number; limit: number },
): Promise<Plan[]> {
  return reader.all(
    waiting
      .selectAll()
      .where('roundId', '=', due.roundId)
      .where('startByMs', '>=', due.fromMs)
      .where('startByMs', '<=', due.throughMs)
      .orderBy('seq')
      .limit(due.limit),
  );
}

export async function firstStartByMs(
  reader: Reader,
  roundId: string,
  fromMs: number,
): Promise<number | null> {
  const select = waiting
    .select('startByMs')
    .where('roundId', '=', roundId)
    .where('startByMs', '>=', fromMs);
  return (await reader.get(select.limit(1)))?.startByMs ?? null;
}
