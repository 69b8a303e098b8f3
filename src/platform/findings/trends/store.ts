import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

/** From the first start to the last end of some tasks' rounds. */
export type SensedSpan = Pick<Row<'tasks'>, 'sensor' | 'unit'> &
  Pick<Row<'rounds'>, 'timezone' | 'sensingStartsAtMs' | 'sensingEndsAtMs'>;

/** One for each spelling of a sensor, unit and zone, among her staffed tasks that have begun. */
export function sensedSpansOf(
  reader: Reader,
  requesterId: string,
  nowMs: number,
): Promise<SensedSpan[]> {
  return reader.all(
    query
      .selectFrom('tasks')
      .innerJoin('rounds', 'rounds.id', 'tasks.roundId')
      .select(['sensor', 'unit', 'timezone'])
      .select(({ fn }) => [
        fn.min<number>('sensingStartsAtMs').as('sensingStartsAtMs'),
        fn.max<number>('sensingEndsAtMs').as('sensingEndsAtMs'),
      ])
      .where('requesterId', '=', requesterId)
      .where('sensingStartsAtMs', '<', nowMs)
      .where('tasks.status', 'not in', ['open', 'withdrawn', 'unstaffed'])
      .groupBy(['sensor', 'unit', 'timezone'])
      .orderBy(({ fn }) => fn.max('tasks.seq')),
  );
}

export async function hasMoreTasksThan(
  reader: Reader,
  requesterId: string,
  count: number,
): Promise<boolean> {
  const hers = query.selectFrom('tasks').select('seq').where('requesterId', '=', requesterId);
  return (await reader.get(hers.limit(1).offset(count))) !== undefined;
}
