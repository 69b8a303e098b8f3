import { sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import { matchingBy } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import type { Box, RoundProgress } from './schemas.js';

export interface PlacedOffer {
  lat: number;
  lon: number;
  workerId: string;
  taskId: string | null;
}

export function sumPlansByTask(
  reader: Reader,
  roundId: string,
  requesterId: string | undefined,
): Promise<RoundProgress['tasks']> {
  const [delivered, planned] = [sql.ref('plans.deliveredSeconds'), sql.ref('plans.plannedSeconds')];
  const sum = (term: unknown): ReturnType<typeof sql<number>> =>
    sql<number>`cast(sum(${term}) as bigint)`;
  const staffed = query.selectFrom('tasks').innerJoin('plans', 'plans.taskId', 'tasks.id');
  return reader.all(
    matchingBy(staffed, { 'tasks.roundId': roundId, 'tasks.requesterId': requesterId })
      .groupBy(['tasks.seq', 'tasks.id'])
      .orderBy('tasks.seq')
      .select((eb) => [
        'tasks.id as taskId',
        eb.fn.countAll<number>().as('planCount'),
        sum(sql`case when ${delivered} > 0 then 1 else 0 end`).as('startedPlanCount'),
        sum(sql.ref('plans.readingCount')).as('readingCount'),
        sum(planned).as('plannedSeconds'),
        sum(delivered).as('deliveredSeconds'),
        sum(sql`case when ${delivered} < ${planned} then ${delivered} else ${planned} end`).as(
          'countedSeconds',
        ),
      ]),
  );
}

export function placedTasks(
  reader: Reader,
  roundId: string,
): Promise<Pick<Row<'tasks'>, 'id' | 'title' | 'status' | 'area'>[]> {
  return reader.all(
    query
      .selectFrom('tasks')
      .select(['id', 'title', 'status', 'area'])
      .where('roundId', '=', roundId)
      .where('status', '!=', 'withdrawn')
      .where('area', 'is not', null)
      .orderBy('seq'),
  );
}

/** An offer with several plans has the task of its latest. */
export function placedOffers(reader: Reader, roundId: string, box: Box): Promise<PlacedOffer[]> {
  return reader.all(
    query
      .selectFrom('offers')
      .where('roundId', '=', roundId)
      .where('status', '!=', 'withdrawn')
      .where((eb) => eb.between('lat', box.south, box.north))
      .where((eb) => {
        const sides = [eb('lon', '>=', box.west), eb('lon', '<=', box.east)];
        return box.west <= box.east ? eb.and(sides) : eb.or(sides);
      })
      .select(['lat', 'lon', 'workerId'])
      .select((eb) =>
        eb
          .selectFrom('plans')
          .select('taskId')
          .whereRef('plans.offerId', '=', 'offers.id')
          .orderBy('plans.seq', 'desc')
          .limit(1)
          .as('taskId'),
      )
      .orderBy('seq')
      .$narrowType<{ lat: number; lon: number }>(),
  );
}

export async function countUnplacedOffers(reader: Reader, roundId: string): Promise<number> {
  const found = await reader.get(
    query
      .selectFrom('offers')
      .select((eb) => eb.fn.countAll<number>().as('count'))
      .where('roundId', '=', roundId)
      .where('status', '!=', 'withdrawn')
      .where('lat', 'is', null),
  );
  return found!.count;
}
