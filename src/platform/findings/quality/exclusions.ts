// Takes a stretch of a plan, or of an instrument, out of all results. It moves no money.
import type { Actor } from '../../../core/actor.js';
import { notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Reader, Scope } from '../../../db/database.js';
import { appendEvents } from '../../events/store.js';
import { isPartyTo, planEvent } from '../../market/plans/service.js';
import { findFullPlan } from '../../market/plans/store.js';
import { findParticipant } from '../../people/participants/store.js';
import {
  deleteExclusion,
  type Exclusion,
  findExclusion,
  insertExclusion,
  listExclusions,
  saveReason,
} from './exclusion-store.js';

const MAX_EXCLUSIONS_OF_ONE = 100;

export type Excluded = Pick<Exclusion, 'requesterId' | 'workerId' | 'planId' | 'instrumentId'>;

async function announce(
  scope: Scope,
  { id, planId, instrumentId, requesterId }: Excluded & { id: string },
  change: 'excluded' | 'restored',
): Promise<void> {
  // An instrument's events name none of its plans, which would put a phone beside its positions.
  if (planId === null) {
    const event = { subjectId: instrumentId!, partyId: requesterId, data: { exclusionId: id } };
    return appendEvents(scope, [{ ...event, type: `instrument.${change}` }]);
  }
  const plan = (await findFullPlan(scope.tx, planId))!;
  const event = planEvent(plan, `plan.${change}`, { taskId: plan.taskId, exclusionId: id });
  await appendEvents(scope, [event, { ...event, partyId: requesterId }]);
}

async function lockExclusionsOf({ tx }: Scope, subject: Excluded): Promise<Exclusion[]> {
  const { workerId, planId, instrumentId } = subject;
  await tx.lock(`exclusions ${planId ?? instrumentId}`, 'exclusive');
  return listExclusions(
    tx,
    { workerId, planId: planId ?? undefined, instrumentId: instrumentId ?? undefined },
    { afterSeq: undefined, limit: MAX_EXCLUSIONS_OF_ONE, descending: false },
  );
}

/** Gives the exclusion's id. For a stretch that is excluded already, it replaces the reason. */
export async function excludeStretch(
  scope: Scope,
  subject: Excluded,
  { sinceMs, untilMs, ...given }: Pick<Exclusion, 'sinceMs' | 'untilMs' | 'reason'>,
): Promise<string> {
  const { tx, nowMs } = scope;
  const earlier = await lockExclusionsOf(scope, subject);
  // Nothing keeps words about an erased worker.
  const worker = await findParticipant(tx, subject.workerId);
  const reason = worker!.erasedAtMs === null ? given.reason : null;
  const same = earlier.find((one) => one.sinceMs === sinceMs && one.untilMs === untilMs);
  if (same) {
    await saveReason(tx, same.id, reason);
    return same.id;
  }
  if (earlier.length === MAX_EXCLUSIONS_OF_ONE) {
    throw new Problem(
      'limit_exceeded',
      `A plan or an instrument has at most ${MAX_EXCLUSIONS_OF_ONE} excluded stretches. Replace some with a longer one.`,
    );
  }
  const exclusion = { ...subject, id: newId('exc'), sinceMs, untilMs, reason, createdAtMs: nowMs };
  await insertExclusion(tx, exclusion);
  await announce(scope, exclusion, 'excluded');
  return exclusion.id;
}

export async function requireExclusion(
  reader: Reader,
  actor: Actor,
  id: string,
): Promise<Exclusion> {
  const exclusion = await findExclusion(reader, id);
  if (!exclusion || !isPartyTo(actor, exclusion)) throw notFound('exclusion');
  return exclusion;
}

/** Puts back that one of the subject's stretches, or else all. */
export async function restoreStretches(
  scope: Scope,
  subject: Excluded,
  id?: string,
): Promise<void> {
  for (const exclusion of await lockExclusionsOf(scope, subject)) {
    if (id !== undefined && exclusion.id !== id) continue;
    await deleteExclusion(scope.tx, exclusion.id);
    await announce(scope, exclusion, 'restored');
  }
}
