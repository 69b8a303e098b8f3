import { changedFields, patched } from '../../../core/collections.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import { toInstant } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvent } from '../../events/store.js';
import { endOfferRepeatsIn } from '../../market/offers/store.js';
import { checkRules, rulesAfter, toStoredRules } from '../../market/rounds/rules.js';
import { takeRoundLock } from '../../market/rounds/service.js';
import { latestRoundOf, type Round } from '../../market/rounds/store.js';
import { endTaskRepeatsIn } from '../../market/tasks/store.js';
import { type Opener, setOpeningTimer, takeOpener } from '../lifecycle/openers.js';
import type { NewSchedule, ScheduleChange } from './schemas.js';
import {
  findSchedule,
  insertSchedule,
  listSchedules,
  saveNextOpening,
  saveSchedule,
  type Schedule,
} from './store.js';
import { nextFreeOpeningMs, type ScheduleTerms } from './timing.js';

export const SCHEDULES: Opener = { table: 'schedules', jobKind: 'schedule.open' };

const MAX_ACTIVE_SCHEDULES = 100;

export function recordSchedule(
  scope: Scope,
  id: string,
  type: EventTypeOf<'schedule'>,
  data?: object,
): Promise<void> {
  return appendEvent(scope, { type, subjectId: id, data });
}

export async function requireSchedule(reader: Reader, id: string): Promise<Schedule> {
  const schedule = await findSchedule(reader, id);
  if (!schedule) throw notFound('schedule');
  return schedule;
}

/** Nothing more will be copied from the schedule's last round. */
async function endRepeats({ tx }: Scope, id: string): Promise<void> {
  const last = await latestRoundOf(tx, id);
  if (!last) return;
  await takeRoundLock(tx, last.id, 'exclusive');
  await endTaskRepeatsIn(tx, last.id);
  await endOfferRepeatsIn(tx, last.id);
}

/** With no next opening, the schedule stops. */
export async function setNextOpening(
  scope: Scope,
  id: string,
  nextOpensAtMs: number | null,
): Promise<void> {
  await saveNextOpening(scope.tx, id, nextOpensAtMs);
  if (nextOpensAtMs !== null) return setOpeningTimer(scope, SCHEDULES, id, nextOpensAtMs);
  await endRepeats(scope, id);
  await recordSchedule(scope, id, 'schedule.stopped');
}

/** Null while it is paused. Its pattern must match some date all the same. */
function firstOpeningMs(
  terms: ScheduleTerms & Pick<Schedule, 'paused'>,
  nowMs: number,
  latest?: Round,
): number | null {
  const opensAtMs = nextFreeOpeningMs(terms, latest, nowMs);
  if (opensAtMs !== null) return terms.paused ? null : opensAtMs;
  throw fieldProblem('unusable_request', '/cron', 'matches no date. Check the day and the month.');
}

async function checkRoom({ tx }: Scope): Promise<void> {
  await tx.lock('schedules', 'exclusive');
  const page = { afterSeq: undefined, limit: MAX_ACTIVE_SCHEDULES, descending: false };
  if ((await listSchedules(tx, 'active', page)).length < MAX_ACTIVE_SCHEDULES) return;
  throw new Problem(
    'limit_exceeded',
    `At most ${MAX_ACTIVE_SCHEDULES} schedules can be active. Stop one first.`,
  );
}

export async function createSchedule(scope: Scope, draft: NewSchedule): Promise<Schedule> {
  const terms = { ...draft, ...toStoredRules(draft), paused: toFlag(draft.paused) };
  checkRules(terms);
  const opensAtMs = firstOpeningMs(terms, scope.nowMs);
  await checkRoom(scope);
  const id = newId('sch');
  await insertSchedule(scope.tx, { id, ...terms, status: 'active', createdAtMs: scope.nowMs });
  if (opensAtMs !== null) await setNextOpening(scope, id, opensAtMs);
  await recordSchedule(scope, id, 'schedule.created', { nextOpensAt: toInstant(opensAtMs) });
  return requireSchedule(scope.tx, id);
}

/** The caller sets its timer again. */
export async function takeSchedule({ tx }: Scope, id: string): Promise<Schedule> {
  await takeOpener(tx, SCHEDULES, id);
  return requireSchedule(tx, id);
}

export async function changeSchedule(
  scope: Scope,
  id: string,
  change: ScheduleChange,
): Promise<Schedule> {
  const before = await takeSchedule(scope, id);
  if (before.status === 'stopped')
    throw new Problem('wrong_state', 'The schedule is stopped, and that is final. Make a new one.');
  const paused = toFlag(change.paused ?? before.paused === 1);
  const after = patched(before, { ...change, ...rulesAfter(before, change), paused });
  checkRules(after);
  const fields = changedFields(before, after);
  const isRetimed = (['cron', 'timezone', 'paused'] as const).some((field) =>
    fields.includes(field),
  );
  const opensAtMs = isRetimed
    ? firstOpeningMs(after, scope.nowMs, await latestRoundOf(scope.tx, id))
    : before.nextOpensAtMs;
  await saveSchedule(scope.tx, { ...after, nextOpensAtMs: opensAtMs });
  if (opensAtMs !== null) await setNextOpening(scope, id, opensAtMs);
  if (fields.length > 0)
    await recordSchedule(scope, id, 'schedule.changed', {
      fields,
      nextOpensAt: toInstant(opensAtMs),
    });
  return requireSchedule(scope.tx, id);
}

/** Its rounds go on to their end. A repeat changes nothing. */
export async function stopSchedule(scope: Scope, id: string): Promise<Schedule> {
  if ((await takeSchedule(scope, id)).status === 'active') await setNextOpening(scope, id, null);
  return requireSchedule(scope.tx, id);
}
