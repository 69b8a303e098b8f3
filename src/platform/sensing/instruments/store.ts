import { sql } from 'kysely';
import { chunksOf, fromJsonColumn, toJsonColumn } from '../../../core/collections.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import {
  type InstrumentFit,
  type Line,
  NO_FIT,
  withManual,
} from '../../../statistics/corrections.js';

const IDS_PER_QUERY = 500;

export type PlanChoice =
  | { taskIds: string[] }
  | { planSeqs: number[] }
  | { requesterId: string; workerId?: string; afterSeq?: number; throughSeq?: number };

/** A plan, with all that tells which instrument it belongs to. */
export type InstrumentPlan = Pick<
  Row<'plans'>,
  | 'seq'
  | 'id'
  | 'taskId'
  | 'roundId'
  | 'requesterId'
  | 'workerId'
  | 'plannedSeconds'
  | 'deliveredSeconds'
> &
  Pick<Row<'tasks'>, 'sensor' | 'unit'> & { deviceId: string | null; phoneIndex: number };

const instrumentPlans = query
  .selectFrom('plans')
  .innerJoin('tasks', 'tasks.id', 'plans.taskId')
  .innerJoin('offers', 'offers.id', 'plans.offerId')
  .innerJoin('participants', 'participants.id', 'plans.workerId')
  .select(['plans.seq', 'plans.id', 'plans.requesterId', 'plans.workerId', 'sensor', 'unit'])
  .select(['plans.taskId', 'plans.roundId', 'plans.plannedSeconds', 'plans.deliveredSeconds'])
  .select((eb) => [
    eb.fn.coalesce('deviceId', 'removedDeviceId').as('deviceId'),
    eb.fn.coalesce('plans.phoneIndex', 'participants.phoneIndex').as('phoneIndex'),
  ])
  .where((eb) => eb.or([eb('plans.status', '<>', 'declined'), eb('readingCount', '>', 0)]));

/** Leaves out those that were declined with no reading. */
export async function plansWithOrigins(
  reader: Reader,
  choice: PlanChoice,
): Promise<InstrumentPlan[]> {
  if ('requesterId' in choice) {
    const { requesterId, workerId, afterSeq = 0, throughSeq = Number.MAX_SAFE_INTEGER } = choice;
    // Joining '' to a column keeps the planner from starting with all the requester's plans.
    const own =
      workerId === undefined
        ? instrumentPlans.where('plans.requesterId', '=', requesterId)
        : instrumentPlans
            .where('plans.workerId', '=', workerId)
            .where(sql`plans."requesterId" || ''`, '=', requesterId);
    return reader.all(
      own
        .where('plans.seq', '>', afterSeq)
        .where('plans.seq', '<=', throughSeq)
        .orderBy('plans.seq'),
    );
  }
  const selects =
    'taskIds' in choice
      ? [...chunksOf(choice.taskIds, IDS_PER_QUERY)].map((ids) =>
          instrumentPlans.where('plans.taskId', 'in', ids),
        )
      : [...chunksOf(choice.planSeqs, IDS_PER_QUERY)].map((seqs) =>
          instrumentPlans.where('plans.seq', 'in', seqs),
        );
  const found: InstrumentPlan[][] = [];
  for (const select of selects) found.push(await reader.all(select));
  return found.flat();
}

export async function devicesAmong(
  reader: Reader,
  ids: string[],
): Promise<Pick<Row<'devices'>, 'id' | 'model' | 'lat' | 'lon'>[]> {
  const select = query.selectFrom('devices').select(['id', 'model', 'lat', 'lon']);
  const found = [];
  for (const some of chunksOf(ids, IDS_PER_QUERY))
    found.push(...(await reader.all(select.where('id', 'in', some))));
  return found;
}

/** The requesters who have any plan. Each step leaps to the next, over all the plans between. */
export async function requestersWithPlans(reader: Reader): Promise<string[]> {
  const plans = query.selectFrom('plans').select('requesterId').orderBy('requesterId').limit(1);
  for (const ids: string[] = []; ;) {
    const next = await reader.get(plans.where('requesterId', '>', ids.at(-1) ?? ''));
    if (!next) return ids;
    ids.push(next.requesterId);
  }
}

export async function requestersOfWorker(reader: Reader, workerId: string): Promise<string[]> {
  const plans = query.selectFrom('plans').select('requesterId').distinct();
  return (await reader.all(plans.where('workerId', '=', workerId))).map((one) => one.requesterId);
}

export async function requestersAmong(reader: Reader, partyIds: string[]): Promise<string[]> {
  if (partyIds.length === 0) return [];
  const parties = query.selectFrom('participants').select('id').where('id', 'in', partyIds);
  return (await reader.all(parties.where('role', '=', 'requester'))).map(({ id }) => id);
}

export async function requestersWithFits(reader: Reader): Promise<string[]> {
  const rows = await reader.all(query.selectFrom('instruments').select('requesterId').distinct());
  return rows.map(({ requesterId }) => requesterId);
}

/** Its scatter can be large, and is read apart. */
export type StoredInstrument = Omit<Row<'instruments'>, 'scatter'>;

const instruments = query
  .selectFrom('instruments')
  .select(['id', 'requesterId', 'manual', 'fit', 'basis', 'fittedAfterEventSeq']);

export async function storedInstruments(
  reader: Reader,
  ids: string[],
): Promise<Map<string, StoredInstrument>> {
  const stored = new Map<string, StoredInstrument>();
  for (const some of chunksOf(ids, IDS_PER_QUERY)) {
    for (const row of await reader.all(instruments.where('id', 'in', some)))
      stored.set(row.id, row);
  }
  return stored;
}

export async function storedScatterOf(reader: Reader, id: string): Promise<string | null> {
  const select = query.selectFrom('instruments').select('scatter').where('id', '=', id);
  return (await reader.get(select))?.scatter ?? null;
}

/** What results go by: the stored fit, under any manual correction. */
export function fitOf(stored: StoredInstrument | undefined): InstrumentFit {
  if (!stored) return NO_FIT;
  const fit = fromJsonColumn<InstrumentFit>(stored.fit) ?? NO_FIT;
  return withManual(fit, fromJsonColumn<Line>(stored.manual));
}

/** Take it before any write of her instruments. */
export function lockInstrumentsOf(tx: Transaction, requesterId: string): Promise<void> {
  return tx.lock(`instruments ${requesterId}`, 'exclusive');
}

export async function saveManual(
  tx: Transaction,
  { id, requesterId }: Pick<StoredInstrument, 'id' | 'requesterId'>,
  line: Line | null,
): Promise<void> {
  const manual = toJsonColumn(line);
  const insert = query.insertInto('instruments').values({ id, requesterId, manual });
  await tx.run(insert.onConflict((conflict) => conflict.column('id').doUpdateSet({ manual })));
}

/** `stored` has the rows that exist already. */
export async function saveFits(
  tx: Transaction,
  rows: Omit<Row<'instruments'>, 'manual'>[],
  stored: Map<string, StoredInstrument>,
): Promise<void> {
  await tx.insert(
    'instruments',
    rows.filter(({ id }) => !stored.has(id)),
  );
  await tx.update(
    'instruments',
    rows.filter(({ id }) => stored.has(id)),
  );
}
