import type { Expression } from 'kysely';
import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { prepared, query } from '../../../db/query.js';
import type { NewRow, Row } from '../../../db/tables/index.js';
import type { RoundStatus } from '../../../db/tables/rounds.js';

export type Round = Row<'rounds'>;

const selectRound = prepared((id: string) =>
  query.selectFrom('rounds').selectAll().where('id', '=', id),
);

export function findRound(reader: Reader, id: string): Promise<Round | undefined> {
  return reader.get(selectRound(id));
}

export function listRounds(
  reader: Reader,
  filter: { status?: RoundStatus; scheduleId?: string; campaignId?: string } | undefined,
  page: Page,
): Promise<Round[]> {
  return reader.all(onPage(matching(query.selectFrom('rounds').selectAll(), filter ?? {}), page));
}

/** For use as a subquery. */
export function roundIdsOf(campaignId: string): Expression<string> {
  return query.selectFrom('rounds').select('id').where('campaignId', '=', campaignId).$asScalar();
}

export async function latestRoundOf(
  reader: Reader,
  scheduleId: string,
): Promise<Round | undefined> {
  const page = { afterSeq: undefined, limit: 1, descending: true };
  return (await listRounds(reader, { scheduleId }, page))[0];
}

const addToCounts = prepared((id: string, tasks: number, offers: number) =>
  query
    .updateTable('rounds')
    .set((eb) => ({
      taskCount: eb('taskCount', '+', tasks),
      offerCount: eb('offerCount', '+', offers),
    }))
    .where('id', '=', id)
    .returningAll(),
);

/** Counts are kept on the round, since counting 200,000 offers for each new one would be slow. */
export async function changeCounts(
  tx: Transaction,
  id: string,
  { tasks = 0, offers = 0 },
): Promise<Round> {
  return (await tx.get(addToCounts(id, tasks, offers)))!;
}

export async function findDocument(
  reader: Reader,
  roundId: string,
  kind: Row<'documents'>['kind'],
): Promise<Uint8Array | undefined> {
  const select = query
    .selectFrom('documents')
    .select('gzipped')
    .where('roundId', '=', roundId)
    .where('kind', '=', kind);
  return (await reader.get(select))?.gzipped;
}

export function insertRound(tx: Transaction, round: NewRow<'rounds'>): Promise<void> {
  return tx.insert('rounds', [round]);
}

export function saveRoundTerms(
  tx: Transaction,
  id: string,
  terms: Partial<Omit<Round, 'id' | 'status'>>,
): Promise<void> {
  return tx.update('rounds', [{ id, ...terms }]);
}

/** `lastError` says why a solve failed, and lasts until the next change of status. */
export function setRoundStatus(
  tx: Transaction,
  id: string,
  status: RoundStatus,
  lastError: string | null = null,
): Promise<void> {
  return tx.update('rounds', [{ id, status, lastError }]);
}

export function markRoundSolved(
  tx: Transaction,
  id: string,
  summary: string,
  solvedAtMs: number,
): Promise<void> {
  return tx.update('rounds', [{ id, status: 'sensing', summary, solvedAtMs }]);
}

export function markRoundSettled(tx: Transaction, id: string, settledAtMs: number): Promise<void> {
  return tx.update('rounds', [{ id, status: 'settled', settledAtMs }]);
}

export function insertDocuments(
  tx: Transaction,
  roundId: string,
  gzipped: Record<Row<'documents'>['kind'], Uint8Array>,
): Promise<void> {
  return tx.insert('documents', [
    { roundId, kind: 'market', gzipped: gzipped.market },
    { roundId, kind: 'outcome', gzipped: gzipped.outcome },
  ]);
}

/** Tells whether the market was still `before`. Another erasure may have been quicker. */
export async function swapMarket(
  tx: Transaction,
  roundId: string,
  before: Uint8Array,
  after: Uint8Array,
): Promise<boolean> {
  const swap = query
    .updateTable('documents')
    .set({ gzipped: after })
    .where('roundId', '=', roundId)
    .where('kind', '=', 'market')
    .where('gzipped', '=', before);
  return (await tx.run(swap)) === 1;
}

export async function isScheduleStopped(reader: Reader, id: string): Promise<boolean> {
  const select = query.selectFrom('schedules').select('status').where('id', '=', id);
  return (await reader.get(select))?.status === 'stopped';
}
