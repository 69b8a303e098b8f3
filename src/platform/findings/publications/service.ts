import { isOwnerOrOperator, ownOnly } from '../../../core/actor.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Scope } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvent } from '../../events/store.js';
import type { Inquiry } from '../campaign-results/items.js';
import { NO_UNIT, type Question } from '../campaign-results/schemas.js';
import { scopeOf } from '../campaign-results/scope.js';
import type { NewPublication } from './schemas.js';
import {
  deletePublication,
  findPublication,
  insertPublication,
  listPublications,
  type Publication,
} from './store.js';

const MAX_PER_OWNER = 100;

/** Writes the unit and the zone into a question, so that no later task can make it ambiguous. */
export const pinQuestion = databaseTask(
  import.meta.url,
  'pinQuestion',
  async (db, { question, requesterId }: Inquiry): Promise<Question> => {
    const { tasks, unit, timezone } = await scopeOf(db, question, requesterId);
    if (tasks.length > 0) return { ...question, unit: unit ?? NO_UNIT, timezone };
    throw fieldProblem(
      'unusable_request',
      '/query',
      'matches none of your tasks. Check the sensor, the times and the filters.',
    );
  },
);

function record(
  scope: Scope,
  { id, requesterId }: Publication,
  type: EventTypeOf<'publication'>,
): Promise<void> {
  const partyId = requesterId ?? scope.actor.id;
  return appendEvent(scope, { type, subjectId: id, partyId });
}

export async function publish(scope: Scope, draft: NewPublication): Promise<Publication> {
  const { tx, actor, nowMs } = scope;
  await tx.lock(`publications ${actor.id}`, 'exclusive');
  const page = { afterSeq: undefined, limit: MAX_PER_OWNER, descending: false };
  if ((await listPublications(tx, actor.id, page)).length === MAX_PER_OWNER) {
    throw new Problem(
      'limit_exceeded',
      `One owner has at most ${MAX_PER_OWNER} publications. Delete one first.`,
    );
  }
  const id = newId('pub');
  await insertPublication(tx, {
    ...draft,
    id,
    ownerId: actor.id,
    requesterId: ownOnly(actor) ?? null,
    credit: draft.credit ?? null,
    query: JSON.stringify(draft.query),
    createdAtMs: nowMs,
  });
  const publication = (await findPublication(tx, id))!;
  await record(scope, publication, 'publication.created');
  return publication;
}

export async function unpublish(scope: Scope, id: string): Promise<Publication> {
  await scope.tx.lockRows('publications', [id]);
  const publication = await findPublication(scope.tx, id);
  if (!publication || !isOwnerOrOperator(scope.actor, publication.ownerId))
    throw notFound('publication');
  await deletePublication(scope.tx, id);
  await record(scope, publication, 'publication.deleted');
  return publication;
}
