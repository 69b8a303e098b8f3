import { sql } from 'kysely';
import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

export type UnfinishedOffer = Pick<
  Row<'offers'>,
  'id' | 'roundId' | 'status' | 'plannedBonusCents'
> & {
  roundStatus: Row<'rounds'>['status'];
};

/** Those in rounds that are neither settled nor cancelled, by round. */
export function unfinishedOffersOf(reader: Reader, workerId: string): Promise<UnfinishedOffer[]> {
  return reader.all(
    query
      .selectFrom('offers')
      .innerJoin('rounds', 'rounds.id', 'offers.roundId')
      .select([
        'offers.id',
        'roundId',
        'offers.status',
        'plannedBonusCents',
        'rounds.status as roundStatus',
      ])
      .where('workerId', '=', workerId)
      .where('offers.status', '<>', 'withdrawn')
      .where('rounds.status', 'not in', ['settled', 'cancelled'])
      .orderBy('roundId'),
  );
}

export function offersOf(
  reader: Reader,
  workerId: string,
): Promise<Pick<Row<'offers'>, 'id' | 'roundId'>[]> {
  return reader.all(
    query.selectFrom('offers').select(['id', 'roundId']).where('workerId', '=', workerId),
  );
}

/** Other callers' receipts about her: the operators', and those of requesters who disputed her plans. */
export async function receiptsAbout(reader: Reader, workerId: string): Promise<Row<'receipts'>[]> {
  const receipts = query.selectFrom('receipts').selectAll('receipts');
  const ofOperators = receipts
    // Operators' ids begin with `opr_`. As a range, this needs no look at the workers' many receipts.
    .where('callerId', '>', 'opr_')
    .where('callerId', '<', 'ops')
    .where('answer', 'like', `%${workerId}%`);
  const ofRequesters = receipts
    .innerJoin('disputes', 'disputes.requesterId', 'receipts.callerId')
    .where('disputes.workerId', '=', workerId)
    .where('receipts.answer', 'like', sql<string>`'%' || disputes.id || '%'`);
  return [...(await reader.all(ofOperators)), ...(await reader.all(ofRequesters))];
}

export function sensedPlansOf(
  reader: Reader,
  workerId: string,
): Promise<Pick<Row<'plans'>, 'seq' | 'roundId'>[]> {
  return reader.all(
    query
      .selectFrom('plans')
      .select(['seq', 'roundId'])
      .where('workerId', '=', workerId)
      .where((eb) => eb.or([eb('readingCount', '>', 0), eb('rewriteCount', '>', 0)])),
  );
}
