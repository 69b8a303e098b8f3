import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';

export function oldestDueJobs(
  reader: Reader,
  nowMs: number,
): Promise<{ kind: string; runAtMs: number }[]> {
  return reader.all(
    query
      .selectFrom('jobs')
      .select((eb) => ['kind', eb.fn.min<number>('runAtMs').as('runAtMs')])
      .where('finishedAtMs', 'is', null)
      .where('runAtMs', '<=', nowMs)
      .groupBy('kind'),
  );
}

export function sumTransfers(
  reader: Reader,
  afterSeq: number,
  throughSeq: number,
): Promise<{ kind: string; cents: number; lastAtMs: number }[]> {
  return reader.all(
    query
      .selectFrom('transfers')
      .select((eb) => [
        'kind',
        eb.fn.sum<number>('amountCents').as('cents'),
        eb.fn.max<number>('createdAtMs').as('lastAtMs'),
      ])
      .where('seq', '>', afterSeq)
      .where('seq', '<=', throughSeq)
      .groupBy('kind'),
  );
}
