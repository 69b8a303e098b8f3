// Raises flags, changes them, and shows each viewer what she may know of one.
import type { Actor } from '../../../core/actor.js';
import { fromJsonColumn, toJsonColumn } from '../../../core/collections.js';
import { notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Periods } from '../../../core/periods.js';
import { maySeePositions } from '../../../core/positions.js';
import { toInstant } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import type { Row } from '../../../db/tables/index.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvents, type NewEvent } from '../../events/store.js';
import { isPartyTo } from '../../market/plans/service.js';
import type { Evidence, Finding, FlagView } from './schemas.js';
import {
  changeFlags,
  deleteFlags,
  findFlag,
  insertFlags,
  lockFlagsOf,
  type StoredFlag,
} from './store.js';

const STRETCHES_LISTED = 100;

type Subject = Pick<
  StoredFlag,
  'planSeq' | 'planId' | 'roundId' | 'taskId' | 'workerId' | 'requesterId' | 'instrumentId'
>;
type FoundColumns = Pick<
  Row<'flags'>,
  'kind' | 'detail' | 'evidence' | 'otherPlanSeq' | 'startsAtMs' | 'endsAtMs' | 'stretches'
>;

export interface Raised {
  subject: Subject;
  finding: Finding;
  /** The flag that it brings up to date. */
  earlier: StoredFlag | undefined;
}

export const isLeftOut = (flag: Pick<StoredFlag, 'stretches' | 'putBackAtMs'>): boolean =>
  flag.stretches !== null && flag.putBackAtMs === null;

export function columnsOf({ kind, detail, evidence, ...finding }: Finding): FoundColumns {
  return {
    kind,
    detail,
    // JSON has no Infinity, to which the largest numbers can overflow.
    evidence: JSON.stringify(evidence, (_, value: unknown) =>
      typeof value === 'number' && !Number.isFinite(value) ? undefined : value,
    ),
    otherPlanSeq: finding.otherPlanSeq ?? null,
    startsAtMs: Date.parse(evidence.from),
    endsAtMs: Date.parse(evidence.to) + 1,
    stretches: toJsonColumn(finding.stretches?.length ? finding.stretches : null),
  };
}

function flagEvents(
  flag: Subject & Pick<StoredFlag, 'id' | 'kind' | 'stretches' | 'putBackAtMs'>,
  type: EventTypeOf<'plan'>,
): NewEvent[] {
  const { planId, roundId, taskId, kind } = flag;
  const data = { taskId, flagId: flag.id, kind, leftOut: isLeftOut(flag) };
  return [flag.workerId, flag.requesterId].map((partyId) => ({
    ...{ type, partyId, roundId, data },
    subjectId: planId,
  }));
}

/** A flag keeps its id as its readings grow. It is announced again only if it begins to leave some out. */
export async function saveFlags(scope: Scope, raised: Raised[], gone: StoredFlag[]): Promise<void> {
  const { tx, nowMs } = scope;
  const [inserts, changes, events] = [[], [], []] as [
    Omit<Row<'flags'>, 'seq'>[],
    (FoundColumns & { id: string })[],
    NewEvent[],
  ];
  for (const { subject, finding, earlier } of raised) {
    const columns = columnsOf(finding);
    const { id, putBackAtMs } = earlier ?? { id: newId('flg'), putBackAtMs: null };
    const flag = { ...subject, ...columns, id, putBackAtMs };
    if (earlier) changes.push({ id, ...columns });
    else {
      const { planSeq, roundId, taskId, requesterId, instrumentId } = subject;
      const links = { planSeq, roundId, taskId, requesterId, instrumentId };
      inserts.push({ id, ...links, ...columns, putBackAtMs, createdAtMs: nowMs });
    }
    if (!earlier || (isLeftOut(flag) && !isLeftOut(earlier)))
      events.push(...flagEvents(flag, 'plan.flagged'));
  }
  await deleteFlags(
    tx,
    gone.map(({ id }) => id),
  );
  await changeFlags(tx, changes);
  await insertFlags(tx, inserts);
  await appendEvents(scope, events);
}

export async function requireFlag(reader: Reader, actor: Actor, id: string): Promise<StoredFlag> {
  const flag = await findFlag(reader, id);
  if (!flag || !isPartyTo(actor, flag)) throw notFound('flag');
  return flag;
}

/** A repeat changes nothing. */
export async function setLeftOut(scope: Scope, id: string, leftOut: boolean): Promise<StoredFlag> {
  const { tx, actor, nowMs } = scope;
  await lockFlagsOf(tx, (await requireFlag(tx, actor, id)).roundId);
  const flag = await requireFlag(tx, actor, id);
  if (isLeftOut(flag) === leftOut) return flag;
  if (flag.stretches === null) {
    throw new Problem(
      'wrong_state',
      'These readings might be real, so the flag leaves nothing out. To take them out, exclude that stretch of the plan or of its instrument.',
    );
  }
  const change = { id, putBackAtMs: leftOut ? null : nowMs };
  await changeFlags(tx, [change]);
  const changed = { ...flag, ...change };
  await appendEvents(scope, flagEvents(changed, leftOut ? 'plan.excluded' : 'plan.restored'));
  return changed;
}

function evidenceFor(flag: StoredFlag, viewer: Actor): Evidence {
  const evidence = JSON.parse(flag.evidence) as Evidence;
  if (flag.otherPlanId === null) return evidence;
  const isOfOneWorker = flag.kind === 'two_places';
  // Across rounds, the id of her other plan would tie two of a requester's pseudonyms to one person.
  const isHers =
    viewer.id === flag.otherRequesterId && (!isOfOneWorker || flag.otherRoundId === flag.roundId);
  return {
    ...evidence,
    otherPlanId: viewer.role === 'operator' || isHers ? flag.otherPlanId : undefined,
    // Distances from three known places would give the other plan's position away.
    distanceMeters: maySeePositions(viewer, flag.otherRequesterId!)
      ? evidence.distanceMeters
      : undefined,
  };
}

/** For the flags of one phone: a plan leads to positions, and a phone is never shown beside those. */
export function withoutPlans(flag: FlagView): FlagView {
  const evidence = { ...flag.evidence, otherPlanId: undefined };
  return { ...flag, evidence, id: null, planId: null, taskId: null, roundId: null };
}

export function viewFlag(flag: StoredFlag, viewer: Actor): FlagView {
  const { id, planId, taskId, roundId, kind, detail } = flag;
  const stretches = fromJsonColumn<Periods>(flag.stretches) ?? [];
  return {
    ...{ id, planId, taskId, roundId, kind, detail },
    instrumentId: flag.deviceId === null ? null : flag.instrumentId,
    evidence: evidenceFor(flag, viewer),
    leftOut: isLeftOut(flag),
    stretches: stretches.slice(0, STRETCHES_LISTED).map(({ startsAtMs, endsAtMs }) => ({
      startsAt: toInstant(startsAtMs),
      endsAt: toInstant(endsAtMs),
    })),
    putBackAt: toInstant(flag.putBackAtMs),
    createdAt: toInstant(flag.createdAtMs),
  };
}
