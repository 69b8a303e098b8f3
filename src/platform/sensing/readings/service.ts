import { setImmediate as nextTurn } from 'node:timers/promises';
import { notFound, Problem } from '../../../core/errors.js';
import { toInstant } from '../../../core/time.js';
import type { Reader, Transaction } from '../../../db/database.js';
import { refuseSuspended } from '../../../http/auth.js';
import type { Caller } from '../../../http/route.js';
import { requireActive, resumePlan } from '../../market/plans/service.js';
import {
  addDeliveredSeconds,
  partlyVoidedPlans,
  saveProgressOfPlans,
} from '../../market/plans/store.js';
import { takeRoundLock, requireRound } from '../../market/rounds/service.js';
import type { Round } from '../../market/rounds/store.js';
import { tasksOfRound } from '../../market/tasks/store.js';
import { type Addition, Intake, type LockedPlan } from './intake.js';
import type { UploadResult } from './schemas.js';
import type { ScreenedUpload } from './screen.js';
import { slotOf, slotSeconds, slotStartMs } from './slots.js';
import {
  findUploadTarget,
  insertReadings,
  type Reading,
  statesOfPlans,
  type UploadTarget,
} from './store.js';
import { withoutVoidedSlots } from './voided.js';

// Other requests are answered between the chunks of a large upload.
export const ROWS_PER_CHUNK = 2000;

type Standing = Pick<UploadTarget, 'status' | 'roundStatus' | 'voidedAtMs'>;

export interface CheckedUpload {
  planId: string;
  worker: Caller;
  target: UploadTarget;
  upload: ScreenedUpload;
  arrivalMs: number;
}

export async function requireUploadTarget(
  reader: Reader,
  planId: string,
  workerId: string,
): Promise<UploadTarget> {
  const target = await findUploadTarget(reader, planId, workerId);
  if (!target) throw notFound('plan');
  return target;
}

/** Whether it shows that she began before the plan's `startBy`, as she may have with no connection. */
export function showsTimelyStart({ target, upload }: CheckedUpload): boolean {
  const { rows, passed } = upload;
  return passed.length > 0 && rows.timesMs[passed[0]] <= (target.startByMs ?? -Infinity);
}

/** Before its upload has been read, a lapsed plan passes, since the readings may resume it. */
export function requireTakesReadings(plan: Standing, sent?: CheckedUpload): void {
  if (plan.voidedAtMs !== null) {
    throw new Problem(
      'wrong_state',
      'A dispute of this plan was upheld, so it takes no more readings. GET /v1/disputes has the ruling.',
    ).because('plan_over');
  }
  const mayResume = plan.status === 'lapsed' && plan.roundStatus === 'sensing';
  if (!mayResume)
    requireActive(
      plan,
      'It takes no more readings; those that were acknowledged count toward pay.',
    );
  else if (sent && !showsTimelyStart(sent))
    requireActive(
      plan,
      `Only a valid reading from before ${toInstant(sent.target.startByMs)} brings it back.`,
    );
}

/** The plans, all of one round, as they are once nothing else can change them. */
async function lockPlans(
  tx: Transaction,
  uploads: CheckedUpload[],
): Promise<(LockedPlan & Standing)[]> {
  const { roundId } = uploads[0].target;
  await takeRoundLock(tx, roundId, 'shared');
  await tx.lockRows(
    'plans',
    uploads.map(({ planId }) => planId),
  );
  const [round, states] = await Promise.all([
    requireRound(tx, roundId),
    statesOfPlans(
      tx,
      uploads.map(({ target }) => target.seq),
    ),
  ]);
  return uploads.map(({ target }) => {
    const state = states.get(target.seq)!;
    return Object.assign(state, {
      roundStatus: round.status,
      intervalSeconds: target.intervalSeconds,
      sensingStartsAtMs: state.startsAtMs ?? round.sensingStartsAtMs,
      sensingEndsAtMs: state.endsAtMs ?? round.sensingEndsAtMs,
    });
  });
}

async function store(tx: Transaction, additions: Addition[]): Promise<void> {
  // `flatMap` copies one element at a time, which shows in the speed of large uploads.
  await insertReadings(tx, ([] as Reading[]).concat(...additions.map(({ fresh }) => fresh)));
  await saveProgressOfPlans(
    tx,
    additions.map(({ progress }) => progress),
  );
}

/**
 * Stores uploads to different plans of one round, with one statement for all their readings. One
 * that is refused stores nothing. So an upload of several chunks must come alone: its refusal then
 * undoes the transaction, and with it the chunks that were stored.
 */
export async function addReadings(
  tx: Transaction,
  uploads: CheckedUpload[],
): Promise<(UploadResult | Problem)[]> {
  const plans = await lockPlans(tx, uploads);
  const unstored: Addition[] = [];

  async function add(sent: CheckedUpload, plan: LockedPlan & Standing): Promise<UploadResult> {
    const { worker, target, upload, arrivalMs } = sent;
    refuseSuspended(worker, 'POST');
    requireTakesReadings(plan, sent);
    const intake = new Intake(plan, upload);
    for (let start = 0; start < upload.passed.length; start += ROWS_PER_CHUNK) {
      if (start > 0) {
        await store(tx, unstored.splice(0));
        await nextTurn();
      }
      const addition = await intake.take(tx, upload.passed.subarray(start, start + ROWS_PER_CHUNK));
      if (addition) unstored.push(addition);
    }
    if (plan.status === 'lapsed') {
      const resumed = { id: plan.id, roundId: target.roundId, workerId: worker.id };
      await resumePlan({ tx, actor: worker, nowMs: arrivalMs }, resumed);
    }
    return intake.result();
  }

  const outcomes: (UploadResult | Problem)[] = [];
  for (const [index, upload] of uploads.entries()) {
    try {
      outcomes.push(await add(upload, plans[index]));
    } catch (error) {
      const isOwnFault = error instanceof Problem && error.code !== 'unavailable';
      if (!isOwnFault || uploads.length === 1) throw error;
      outcomes.push(error);
    }
  }
  await store(tx, unstored);
  return outcomes;
}

/** A later end lengthens a last slot that the old end cut short, for the plans that cover it. */
export async function lengthenLastSlots(
  tx: Transaction,
  before: Round,
  sensingEndsAtMs: number,
): Promise<void> {
  for (const { id, intervalSeconds } of await tasksOfRound(tx, before.id)) {
    const grid = { ...before, intervalSeconds };
    const slot = slotOf(grid, before.sensingEndsAtMs - 1);
    const gainedSeconds = slotSeconds({ ...grid, sensingEndsAtMs }, slot) - slotSeconds(grid, slot);
    if (gainedSeconds <= 0) continue;
    const exceptSeqs = (await partlyVoidedPlans(tx, id))
      .filter((plan) => withoutVoidedSlots({ ...grid, ...plan }, [slot]).length === 0)
      .map(({ seq }) => seq);
    await addDeliveredSeconds(tx, id, slotStartMs(grid, slot), gainedSeconds, exceptSeqs);
  }
}
