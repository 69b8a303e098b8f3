import { newId } from '../../core/ids.js';
import type { Scope } from '../../db/database.js';
import type { EventType } from './catalogue.js';

export interface NewEvent {
  type: EventType;
  subjectId: string;
  /** The requester or worker who may read it. A change that concerns two parties is recorded twice. */
  partyId?: string;
  roundId?: string;
  /** Events are never changed, so this holds no name, key or location that may have to be erased. */
  data?: object;
}

/** Records changes of state with their actor, in the transaction that makes them. */
export function appendEvents(
  { tx, actor, nowMs }: Scope,
  events: readonly NewEvent[],
): Promise<void> {
  return tx.insertLast(
    'events',
    events.map((event) => ({
      id: newId('evt'),
      type: event.type,
      subjectId: event.subjectId,
      partyId: event.partyId ?? null,
      roundId: event.roundId ?? null,
      actorId: actor.id,
      actorRole: actor.role,
      data: JSON.stringify(event.data ?? {}),
      createdAtMs: nowMs,
    })),
  );
}

export function appendEvent(scope: Scope, event: NewEvent): Promise<void> {
  return appendEvents(scope, [event]);
}
