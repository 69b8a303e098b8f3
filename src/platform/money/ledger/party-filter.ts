// What the lists of payouts, adjustments and statements are all narrowed by.
import { type Actor, ownOnly } from '../../../core/actor.js';
import { fieldProblem } from '../../../core/errors.js';
import { idField } from '../../../core/fields.js';
import { toMs } from '../../../core/time.js';
import { transferFilters } from './schemas.js';

export interface PartyFilter {
  participantId?: string;
  sinceMs?: number;
  untilMs?: number;
}

export const partyFilters = {
  participantId: idField.optional().describe("For an operator: one party's."),
  since: transferFilters.since,
  until: transferFilters.until,
};

export function partyFilterOf(
  actor: Actor,
  query: { participantId?: string; since?: string; until?: string },
): PartyFilter {
  const [sinceMs, untilMs] = [toMs(query.since), toMs(query.until)];
  if ((sinceMs ?? 0) > (untilMs ?? Infinity))
    throw fieldProblem('unusable_request', '/until', 'must not be before since.');
  return { participantId: ownOnly(actor) ?? query.participantId, sinceMs, untilMs };
}
