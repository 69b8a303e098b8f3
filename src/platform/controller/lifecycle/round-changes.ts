// Opening a round, and changing its terms.
import { changedFields, patched } from '../../../core/collections.js';
import { fieldProblem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import { toInstant } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import { appendEvent } from '../../events/store.js';
import { hasOfferBelow, hasOfferWithAvailability } from '../../market/offers/store.js';
import { settingsOf, uploadByMs } from '../../market/rounds/record.js';
import { rulesAfter } from '../../market/rounds/rules.js';
import type { NewRound, RoundChange } from '../../market/rounds/schemas.js';
import {
  checkRoundSize,
  lockRound,
  requireRound,
  requireStatus,
  roundEvent,
} from '../../market/rounds/service.js';
import { insertRound, type Round, saveRoundTerms } from '../../market/rounds/store.js';
import { setTimers } from '../../market/rounds/timers.js';
import { hasTaskWithHours, hasTaskWithTopRate } from '../../market/tasks/store.js';
import { lengthenLastSlots } from '../../sensing/readings/service.js';
import { checkTerms, fromTerms, type RoundTerms, toTerms } from './round-terms.js';

const fieldNameOf = (column: string): string => column.replace(/Ms$/, '');

export async function openRound(
  scope: Scope,
  draft: NewRound,
  { scheduleId = null, campaignId = null }: Partial<Pick<Round, 'scheduleId' | 'campaignId'>> = {},
): Promise<Round> {
  const terms = toTerms(draft);
  checkTerms(terms);
  const round = {
    id: newId('rnd'),
    status: 'open' as const,
    ...terms,
    scheduleId,
    campaignId,
    createdAtMs: scope.nowMs,
  };
  await insertRound(scope.tx, round);
  await setTimers(scope, round);
  await appendEvent(scope, roundEvent(round.id, 'round.opened', { scheduleId, campaignId }));
  return requireRound(scope.tx, round.id);
}

function termsAfter(round: Round, change: RoundChange): RoundTerms {
  const draft = patched(fromTerms(round), { ...change, settings: undefined });
  const terms = { ...toTerms(draft), ...rulesAfter(round, change) };
  // A later end moves `settleAt` with it, so that the round never settles before `uploadBy`.
  if (change.settleAt !== undefined || terms.settleAtMs === null) return terms;
  return { ...terms, settleAtMs: Math.max(terms.settleAtMs, uploadByMs(terms)) };
}

/** What is in the round already must still be solvable under its new terms. */
async function checkWhileOpen(reader: Reader, before: Round, after: Round): Promise<void> {
  checkRoundSize(after);
  if (settingsOf(after).solver === 'paper' && (await hasTaskWithTopRate(reader, after.id))) {
    throw fieldProblem(
      'unsupported_by_solver',
      '/settings/solver',
      'a task of this round has a top rate, which the paper solver cannot take. Keep the stable solver.',
    );
  }
  if (
    before.timezone !== null &&
    after.timezone === null &&
    ((await hasTaskWithHours(reader, after.id)) ||
      (await hasOfferWithAvailability(reader, after.id)))
  ) {
    throw fieldProblem(
      'unusable_request',
      '/timezone',
      'is needed, since a task of this round has hours or an offer has an availability.',
    );
  }
  const { minCostCentsPerHour } = after;
  if (
    minCostCentsPerHour > before.minCostCentsPerHour &&
    (await hasOfferBelow(reader, after.id, minCostCentsPerHour))
  ) {
    throw fieldProblem(
      'unusable_request',
      '/minCostCentsPerHour',
      'is above an offer that was made already. Withdraw such offers first.',
    );
  }
}

function checkOnceClosed(before: Round, after: Round, columns: (keyof RoundTerms)[]): void {
  requireStatus(before, ['solving', 'sensing'], 'Nothing about it can change any more.');
  const fixed = columns.find((column) => column !== 'sensingEndsAtMs' && column !== 'settleAtMs');
  if (fixed) {
    throw fieldProblem(
      'wrong_state',
      `/${fieldNameOf(fixed)}`,
      `is fixed, since the round is ${before.status}. Only sensingEndsAt and settleAt can change now.`,
    );
  }
  if (after.sensingEndsAtMs < before.sensingEndsAtMs) {
    throw fieldProblem(
      'wrong_state',
      '/sensingEndsAt',
      `can only move later than ${toInstant(before.sensingEndsAtMs)}, since workers count on the window.`,
    ).because('not_before', { earliestAt: toInstant(before.sensingEndsAtMs) });
  }
}

export async function changeRound(scope: Scope, id: string, change: RoundChange): Promise<Round> {
  const { tx } = scope;
  const before = await lockRound(tx, id, 'exclusive');
  const terms = termsAfter(before, change);
  const after = { ...before, ...terms };
  const columns = changedFields<RoundTerms>(before, terms);
  if (columns.length === 0) return before;
  if (before.status === 'open') await checkWhileOpen(tx, before, after);
  else checkOnceClosed(before, after, columns);
  checkTerms(terms);

  if (before.status === 'sensing') await lengthenLastSlots(tx, before, after.sensingEndsAtMs);
  await saveRoundTerms(tx, id, terms);
  await setTimers(scope, after);
  await appendEvent(scope, roundEvent(id, 'round.changed', { fields: columns.map(fieldNameOf) }));
  return after;
}
