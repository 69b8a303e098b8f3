// What a check reads, and what it keeps beside the flags.
import { sql } from 'kysely';
import { chunksOf } from '../../../core/collections.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import { type FullPlan, type Plan, plansWithTerms } from '../../market/plans/store.js';
import type { Finding } from './schemas.js';

// One for each offer that she may make in a round.
const MAX_OWN_PLANS = 32;
const HASHES_PER_QUERY = 1000;
// Only a recording that was copied many times has more.
const MAX_HITS_PER_QUERY = 200;

const PLAN_FIELDS = [
  'seq',
  'id',
  'roundId',
  'taskId',
  'offerId',
  'workerId',
  'requesterId',
  'readingCount',
  'rewriteCount',
  'firstUploadAtMs',
  'lastUploadAtMs',
] as const;

export type CheckedPlan = Pick<
  FullPlan,
  (typeof PLAN_FIELDS)[number] | 'sensor' | 'unit' | 'intervalSeconds' | 'sensingStartsAtMs'
> & {
  /** False for a plan that is voided or excluded as a whole. */
  counts: boolean;
};

export interface PlanCheck {
  plan: CheckedPlan;
  comparedPlanCount: number;
  fingerprints: number[];
  findings: Finding[];
}

const counts = (plan: Pick<Plan, 'voidedAtMs' | 'excludedAtMs'>): boolean =>
  plan.voidedAtMs === null && plan.excludedAtMs === null;

export async function plansToCheck(reader: Reader, seqs: number[]): Promise<CheckedPlan[]> {
  if (seqs.length === 0) return [];
  const plans = await reader.all(
    plansWithTerms
      .select(PLAN_FIELDS.map((field) => `plans.${field}` as const))
      .select(['sensor', 'unit', 'intervalSeconds', 'voidedAtMs', 'excludedAtMs'])
      .where('plans.seq', 'in', seqs),
  );
  return plans.map((plan) => ({ ...plan, counts: counts(plan) }));
}

export interface CheckStanding extends Pick<
  CheckedPlan,
  'seq' | 'readingCount' | 'rewriteCount' | 'counts'
> {
  last: Omit<Row<'planChecks'>, 'planSeq' | 'comparedPlanCount'> | undefined;
}

/** The round's plans that have or had readings, in the order of their first uploads. */
export async function standingsOfRound(reader: Reader, roundId: string): Promise<CheckStanding[]> {
  const plans = await reader.all(
    query
      .selectFrom('plans')
      .leftJoin('planChecks as last', 'last.planSeq', 'plans.seq')
      .select(['seq', 'plans.readingCount', 'plans.rewriteCount', 'voidedAtMs', 'excludedAtMs'])
      .select(['last.readingCount as lastCount', 'last.rewriteCount as lastRewriteCount'])
      .select(['roundStamp', 'checkedAtMs'])
      .where('roundId', '=', roundId)
      .where((eb) => eb.or([eb('plans.readingCount', '>', 0), eb('plans.rewriteCount', '>', 0)]))
      .orderBy(sql`coalesce("firstUploadAtMs", 0)`)
      .orderBy('seq'),
  );
  return plans.map((plan) => ({
    seq: plan.seq,
    readingCount: plan.readingCount,
    rewriteCount: plan.rewriteCount,
    counts: counts(plan),
    last:
      plan.checkedAtMs === null
        ? undefined
        : {
            readingCount: plan.lastCount!,
            rewriteCount: plan.lastRewriteCount!,
            roundStamp: plan.roundStamp!,
            checkedAtMs: plan.checkedAtMs,
          },
  }));
}

export type UnfinishedRound = Pick<Row<'rounds'>, 'id' | 'status' | 'offerCount'>;

/** The rounds that can gain readings, and those whose job after settlement is still to end. */
export async function unfinishedRounds(
  reader: Reader,
  closingJobKind: string,
  { requesterId, roundId }: { requesterId?: string; roundId?: string },
): Promise<UnfinishedRound[]> {
  const closing = query
    .selectFrom('jobs')
    .select('subjectId')
    .where('kind', '=', closingJobKind)
    .where('finishedAtMs', 'is', null);
  // Joining '' to a column keeps the planner from walking all her tasks for each round.
  const hers = query
    .selectFrom('tasks')
    .select('tasks.id')
    .where(sql`"requesterId" || ''`, '=', requesterId!);
  return reader.all(
    query
      .selectFrom('rounds')
      .select(['id', 'status', 'offerCount'])
      .where((eb) => eb.or([eb('status', 'in', ['sensing', 'settling']), eb('id', 'in', closing)]))
      .$if(roundId !== undefined, (all) => all.where('id', '=', roundId!))
      .$if(requesterId !== undefined, (all) =>
        all.where((eb) => eb.exists(hers.where('roundId', '=', sql.ref<string>('rounds.id')))),
      )
      .orderBy('seq'),
  );
}

/** A plan's `seq` for each hit, among the plans of this one's requester or round. */
export async function plansWithFingerprints(
  reader: Reader,
  { seq, requesterId, roundId }: CheckedPlan,
  hashes: number[],
): Promise<number[]> {
  const seqs: number[] = [];
  for (const some of chunksOf(hashes, HASHES_PER_QUERY)) {
    const hits = await reader.all(
      query
        .selectFrom('fingerprints')
        .innerJoin('plans', 'plans.seq', 'planSeq')
        .select('planSeq')
        .where('hash', 'in', some)
        .where('planSeq', '<>', seq)
        // Joining '' to a column keeps the planner from starting with all her plans.
        .where(sql<boolean>`("requesterId" || '' = ${requesterId} or "roundId" || '' = ${roundId})`)
        .limit(MAX_HITS_PER_QUERY),
    );
    seqs.push(...hits.map(({ planSeq }) => planSeq));
  }
  return seqs;
}

export async function checksOf(
  reader: Reader,
  planSeqs: number[],
): Promise<Map<number, Row<'planChecks'>>> {
  if (planSeqs.length === 0) return new Map();
  const select = query.selectFrom('planChecks').selectAll().where('planSeq', 'in', planSeqs);
  return new Map((await reader.all(select)).map((check) => [check.planSeq, check]));
}

export async function replaceChecks(
  tx: Transaction,
  checks: PlanCheck[],
  stamps: Pick<Row<'planChecks'>, 'roundStamp' | 'checkedAtMs'>,
): Promise<void> {
  const planSeqs = checks.map(({ plan }) => plan.seq);
  await tx.run(query.deleteFrom('planChecks').where('planSeq', 'in', planSeqs));
  await tx.run(query.deleteFrom('fingerprints').where('planSeq', 'in', planSeqs));
  await tx.insert(
    'planChecks',
    checks.map(({ plan: { seq, readingCount, rewriteCount }, comparedPlanCount }) => ({
      ...{ planSeq: seq, readingCount, rewriteCount, comparedPlanCount },
      ...stamps,
    })),
  );
  await tx.insert(
    'fingerprints',
    checks.flatMap(({ plan, fingerprints }) =>
      fingerprints.map((hash) => ({ hash, planSeq: plan.seq })),
    ),
  );
}

/** The flags for one value on her earlier plans with this sensor and requester, latest first. */
export function earlierRunsOf(
  reader: Reader,
  { workerId, requesterId, offerId, sensor }: CheckedPlan,
  { fromMs, untilMs }: { fromMs: number; untilMs: number },
): Promise<(Row<'flags'> & Pick<Plan, 'lastReadingAtMs'>)[]> {
  const device = sql`coalesce((select "deviceId" from offers where id = ${offerId}), '')`;
  return reader.all(
    query
      .selectFrom('plans')
      .innerJoin('flags', 'flags.planSeq', 'plans.seq')
      .innerJoin('offers', 'offers.id', 'plans.offerId')
      .innerJoin('tasks', 'tasks.id', 'plans.taskId')
      .selectAll('flags')
      .select('lastReadingAtMs')
      .where('plans.workerId', '=', workerId)
      .where(sql`plans."requesterId" || ''`, '=', requesterId)
      .where('sensor', '=', sensor)
      .where(sql`coalesce(offers."deviceId", '')`, '=', device)
      .where('kind', '=', 'constant')
      .where('flags.endsAtMs', '>', fromMs)
      .where('flags.endsAtMs', '<=', untilMs)
      .orderBy('flags.endsAtMs', 'desc'),
  );
}

/** Her other plans that may have readings in that time. Where a device serves either, it is not she. */
export function listOwnPlansBeside(
  reader: Reader,
  plan: Pick<Plan, 'seq' | 'workerId' | 'offerId'>,
  { fromMs, throughMs }: { fromMs: number; throughMs: number },
): Promise<{ seq: number }[]> {
  const inPerson = query.selectFrom('offers').select('offers.id').where('deviceId', 'is', null);
  return reader.all(
    plansWithTerms
      .innerJoin('offers', 'offers.id', 'plans.offerId')
      .select('plans.seq')
      .where('plans.workerId', '=', plan.workerId)
      .where('plans.seq', '<>', plan.seq)
      .where('voidedAtMs', 'is', null)
      .where('lastReadingAtMs', '>=', fromMs)
      .where((eb) => eb(eb.fn.coalesce('startsAtMs', 'sensingStartsAtMs'), '<=', throughMs))
      .where('offers.deviceId', 'is', null)
      .where((eb) => eb.exists(inPerson.where('offers.id', '=', plan.offerId)))
      .orderBy('plans.seq')
      .limit(MAX_OWN_PLANS),
  );
}
