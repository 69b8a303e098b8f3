import { z } from 'zod';
import { type Actor, ROLES } from '../../core/actor.js';
import { growingEnum, idField, instantAnswer } from '../../core/fields.js';
import { pseudonymOf } from '../../core/ids.js';
import { toInstant } from '../../core/time.js';
import type { Deployment } from '../../db/deployment.js';
import { documented, exampleIds, exampleInstant } from '../../http/documented.js';
import { toCursor } from '../../http/list.js';
import { EVENT_TYPES } from './catalogue.js';
import type { EventRow } from './read-store.js';

export const eventSchema = documented(
  'Event',
  z.object({
    id: z.string(),
    type: z.string().describe("The subject's kind and what happened to it. May gain values."),
    subjectId: z.string(),
    participantId: z.string().nullable().describe('Whose story it is part of.'),
    roundId: z.string().nullable(),
    actor: z.object({ id: z.string(), role: growingEnum([...ROLES, 'anonymous', 'system']) }),
    data: z.record(z.string(), z.unknown()),
    createdAt: instantAnswer,
    cursor: z.string().describe('Send it as `cursor` or `Last-Event-ID` to read on from here.'),
  }),
  {
    id: 'evt_mjk3xb7e4d81a6c03f5b92e7d1',
    type: 'task.posted',
    subjectId: exampleIds.task,
    participantId: exampleIds.requester,
    roundId: exampleIds.round,
    actor: { id: exampleIds.requester, role: 'requester' },
    data: { budgetCents: 6000 },
    createdAt: exampleInstant,
    cursor: toCursor(42),
  },
);

export type EventView = z.infer<typeof eventSchema>;

export const eventTypeField = z.enum(EVENT_TYPES);

export const eventFilters = {
  type: eventTypeField.optional(),
  roundId: idField.optional(),
  subjectId: idField.optional(),
  participantId: idField.optional().describe("For an operator: one party's story."),
};

export function viewEvent(row: EventRow, viewer: Actor, deployment: Deployment): EventView {
  const isHidden =
    row.actorRole === 'worker' && viewer.role !== 'operator' && viewer.id !== row.actorId;
  const actorId = isHidden
    ? pseudonymOf(deployment.pseudonymSecret, row.roundId ?? row.id, row.actorId)
    : row.actorId;
  return {
    id: row.id,
    type: row.type,
    subjectId: row.subjectId,
    participantId: row.partyId,
    roundId: row.roundId,
    actor: { id: actorId, role: row.actorRole },
    data: JSON.parse(row.data) as Record<string, unknown>,
    createdAt: toInstant(row.createdAtMs),
    cursor: toCursor(row.seq),
  };
}
