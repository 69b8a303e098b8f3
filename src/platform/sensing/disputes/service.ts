import type { Actor } from '../../../core/actor.js';
import { notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import { toMs } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvents, type NewEvent } from '../../events/store.js';
import { isPartyTo, lockPlan } from '../../market/plans/service.js';
import { takeRoundLock, requireStatus } from '../../market/rounds/service.js';
import type { NewDispute, Resolution } from './schemas.js';
import {
  type Dispute,
  findDispute,
  insertDispute,
  listDisputes,
  markDisputesExpired,
  saveAnswer,
  saveRuling,
} from './store.js';
import { isOfWholePlan, narrowed, requireInWindow, voidReadings } from './voiding.js';

const MAX_DISPUTES_PER_PLAN = 3;

function disputeEvents(dispute: Dispute, type: EventTypeOf<'dispute'>, data?: object): NewEvent[] {
  const { id, roundId, planId, taskId } = dispute;
  return [dispute.workerId, dispute.requesterId].map((partyId) => ({
    type,
    subjectId: id,
    partyId,
    roundId,
    data: { planId, taskId, ...data },
  }));
}

export async function requireDispute(reader: Reader, actor: Actor, id: string): Promise<Dispute> {
  const dispute = await findDispute(reader, id);
  if (!dispute || !isPartyTo(actor, dispute)) throw notFound('dispute');
  return dispute;
}

function checkEarlierDisputes(earlier: Dispute[]): void {
  const standing = earlier.find(
    (one) => one.status === 'open' || (one.status === 'upheld' && isOfWholePlan(one)),
  );
  if (standing) {
    throw new Problem(
      'already_exists',
      `The plan's dispute ${standing.id} is ${standing.status}, so it needs no other.`,
    );
  }
  if (earlier.length >= MAX_DISPUTES_PER_PLAN) {
    throw new Problem(
      'limit_exceeded',
      `A plan can be disputed ${MAX_DISPUTES_PER_PLAN} times, and each has had its ruling. Those stand.`,
    );
  }
}

export async function openDispute(
  scope: Scope,
  planId: string,
  { reason, since, until }: NewDispute,
): Promise<Dispute> {
  const { tx, actor } = scope;
  const plan = await lockPlan(scope, planId);
  requireStatus(
    { status: plan.roundStatus },
    ['sensing'],
    'Its pay is final, so it is too late for a dispute. An operator can make an adjustment.',
  );
  const page = { afterSeq: undefined, limit: MAX_DISPUTES_PER_PLAN, descending: false };
  checkEarlierDisputes(await listDisputes(tx, { planId }, page));
  const stretch = { sinceMs: toMs(since) ?? null, untilMs: toMs(until) ?? null };
  requireInWindow(plan, stretch);

  const id = newId('dsp');
  const { roundId, taskId, workerId, requesterId } = plan;
  await insertDispute(tx, {
    ...{ id, roundId, taskId, planId, workerId, requesterId, reason },
    ...stretch,
    openedByRole: actor.role === 'operator' ? 'operator' : 'requester',
    status: 'open',
    createdAtMs: scope.nowMs,
  });
  const dispute = await requireDispute(tx, actor, id);
  await appendEvents(scope, disputeEvents(dispute, 'dispute.opened'));
  return dispute;
}

/** The dispute, once nothing else can change it or settle its round. */
async function lockOpenDispute(
  { tx, actor }: Scope,
  id: string,
  mode: 'shared' | 'exclusive',
): Promise<Dispute> {
  await takeRoundLock(tx, (await requireDispute(tx, actor, id)).roundId, mode);
  await tx.lockRows('disputes', [id]);
  const dispute = await requireDispute(tx, actor, id);
  if (dispute.status === 'open') return dispute;
  throw new Problem(
    'wrong_state',
    `The dispute is ${dispute.status}, and that is final. An operator can make an adjustment.`,
  ).because('dispute_closed');
}

export async function answerDispute(scope: Scope, id: string, answer: string): Promise<Dispute> {
  const dispute = await lockOpenDispute(scope, id, 'shared');
  if (dispute.answeredAtMs !== null)
    throw new Problem(
      'wrong_state',
      'You have answered this dispute. Wait for the ruling.',
    ).because('dispute_answered');
  const change = { id, answer, answeredAtMs: scope.nowMs };
  await saveAnswer(scope.tx, change);
  await appendEvents(scope, disputeEvents(dispute, 'dispute.answered'));
  return { ...dispute, ...change };
}

/** Takes the round's lock for itself, since a ruling may free the round to settle. */
export async function ruleOnDispute(
  scope: Scope,
  id: string,
  { upheld, note = null, ...asked }: Resolution,
): Promise<Dispute> {
  const { tx, nowMs } = scope;
  const dispute = await lockOpenDispute(scope, id, 'exclusive');
  const { sinceMs, untilMs } = upheld ? narrowed(dispute, asked) : dispute;
  const status = upheld ? 'upheld' : 'rejected';
  const change = { id, status, note, sinceMs, untilMs, closedAtMs: nowMs } as const;
  await saveRuling(tx, change);
  const voidedSeconds = upheld ? await voidReadings(scope, dispute.planId, change) : 0;
  const type = change.status === 'upheld' ? 'dispute.upheld' : 'dispute.rejected';
  await appendEvents(scope, disputeEvents(dispute, type, { voidedSeconds }));
  return { ...dispute, ...change };
}

/** When a round settles, a dispute with no ruling goes the worker's way. */
export async function expireDisputes(scope: Scope, roundId: string): Promise<void> {
  const { tx, nowMs } = scope;
  for await (const open of pagesOf((page) => listDisputes(tx, { roundId, status: 'open' }, page))) {
    await markDisputesExpired(
      tx,
      open.map(({ id }) => id),
      nowMs,
    );
    await appendEvents(
      scope,
      open.flatMap((dispute) => disputeEvents(dispute, 'dispute.expired')),
    );
  }
}
