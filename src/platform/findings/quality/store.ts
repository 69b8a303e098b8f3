import type { Reader, Transaction } from '../../../db/database.js';
import { matching, onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { FlagKind } from '../../../db/tables/flags.js';
import type { NewRow, Row, RowChange } from '../../../db/tables/index.js';
import type { Plan } from '../../market/plans/store.js';

export type StoredFlag = Row<'flags'> & {
  planId: string;
  workerId: string;
  deviceId: string | null;
  otherPlanId: string | null;
  otherRoundId: string | null;
  otherRequesterId: string | null;
};

export interface FlagFilter {
  requesterId?: string;
  workerId?: string;
  roundId?: string;
  taskId?: string;
  planId?: string;
  planSeqs?: number[];
  /** Keeps its flags over days alone. */
  instrumentId?: string;
  sensorKeys?: string[];
  kind?: FlagKind;
  leftOut?: boolean;
  /** These two keep the flags whose readings reach into that time. */
  sinceMs?: number;
  untilMs?: number;
}

const flags = query
  .selectFrom('flags')
  .innerJoin('plans', 'plans.seq', 'flags.planSeq')
  .innerJoin('offers', 'offers.id', 'plans.offerId')
  .leftJoin('plans as other', 'other.seq', 'flags.otherPlanSeq')
  .selectAll('flags')
  .select(['plans.id as planId', 'plans.workerId', 'offers.deviceId', 'other.id as otherPlanId'])
  .select(['other.roundId as otherRoundId', 'other.requesterId as otherRequesterId']);

export function findFlag(reader: Reader, id: string): Promise<StoredFlag | undefined> {
  return reader.get(flags.where('flags.id', '=', id));
}

export function listFlags(reader: Reader, filter: FlagFilter, page: Page): Promise<StoredFlag[]> {
  const { planSeqs, sensorKeys, leftOut, sinceMs, untilMs } = filter;
  if (planSeqs?.length === 0) return Promise.resolve([]);
  const select = matching(flags, {
    'flags.requesterId': filter.requesterId,
    'flags.roundId': filter.roundId,
    'flags.taskId': filter.taskId,
    'plans.workerId': filter.workerId,
    'plans.id': filter.planId,
    instrumentId: filter.instrumentId,
    kind: filter.kind,
  })
    .$if(planSeqs !== undefined, (all) => all.where('planSeq', 'in', planSeqs!))
    .$if(sensorKeys !== undefined, (all) =>
      all.where((eb) =>
        eb(
          eb.selectFrom('tasks').select('sensorKey').whereRef('tasks.id', '=', 'flags.taskId'),
          'in',
          sensorKeys!,
        ),
      ),
    )
    .$if(sinceMs !== undefined, (all) => all.where('flags.endsAtMs', '>', sinceMs!))
    .$if(untilMs !== undefined, (all) => all.where('flags.startsAtMs', '<', untilMs!))
    .$if(leftOut !== undefined, (all) =>
      all.where((eb) => {
        const isLeftOut = eb('stretches', 'is not', null).and('putBackAtMs', 'is', null);
        return leftOut ? isLeftOut : eb.not(isLeftOut);
      }),
    );
  return reader.all(onPage(select, page, 'flags.seq'));
}

export async function flagsOfPlans(reader: Reader, planSeqs: number[]): Promise<StoredFlag[]> {
  if (planSeqs.length === 0) return [];
  return reader.all(flags.where('planSeq', 'in', planSeqs).orderBy('kind'));
}

export function listFlaggedPlans(
  reader: Reader,
  { roundId, taskId, requesterId }: FlagFilter & { roundId: string },
  page: Page,
): Promise<Plan[]> {
  const flagged = matching(query.selectFrom('flags').select('planSeq').distinct(), {
    roundId,
    taskId,
    requesterId,
  });
  const plans = query.selectFrom('plans').selectAll();
  return reader.all(onPage(plans.where('seq', 'in', onPage(flagged, page, 'planSeq')), page));
}

/** The spellings of the sensors of flagged tasks. */
export async function flaggedSensorKeys(reader: Reader): Promise<string[]> {
  const flagged = query.selectFrom('flags').select('taskId');
  const tasks = query.selectFrom('tasks').select('sensorKey').distinct().where('id', 'in', flagged);
  return (await reader.all(tasks)).map(({ sensorKey }) => sensorKey);
}

/** Take it before reading the flags that a write will change. */
export function lockFlagsOf(tx: Transaction, roundId: string): Promise<void> {
  return tx.lock(`flags ${roundId}`, 'exclusive');
}

export function insertFlags(tx: Transaction, rows: NewRow<'flags'>[]): Promise<void> {
  return tx.insert('flags', rows);
}

export function changeFlags(tx: Transaction, changes: RowChange<'flags'>[]): Promise<void> {
  return tx.update('flags', changes);
}

export async function deleteFlags(tx: Transaction, ids: string[]): Promise<void> {
  if (ids.length > 0) await tx.run(query.deleteFrom('flags').where('id', 'in', ids));
}

/** For a round whose positions expire. These flags tell how far someone moved. */
export async function deleteFlagsOfPositions(tx: Transaction, roundId: string): Promise<void> {
  await lockFlagsOf(tx, roundId);
  await tx.run(
    query
      .deleteFrom('flags')
      .where('roundId', '=', roundId)
      .where('kind', 'in', ['impossible_speed', 'two_places']),
  );
}
