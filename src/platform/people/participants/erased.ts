import { Problem } from '../../../core/errors.js';
import type { Participant, Person } from './store.js';

/** Read the participant under its row lock, which an erasure also takes. */
export function refuseErased(participant: Participant | undefined): void {
  if (participant?.erasedAtMs == null) return;
  throw new Problem(
    'wrong_state',
    `The worker ${participant.id} was erased, and that is final. Add a new worker instead.`,
  );
}

/** Nobody gets a key or a link who was erased, or suspended from the staff. */
export function isGone({ erasedAtMs, role, suspended }: Person): boolean {
  return erasedAtMs !== null || (role === 'operator' && suspended === 1);
}

export function refuseGone(participant: Participant | undefined): void {
  refuseErased(participant);
  if (!participant || !isGone(participant)) return;
  throw new Problem('wrong_state', 'This member of staff is suspended. Lift the suspension first.');
}
