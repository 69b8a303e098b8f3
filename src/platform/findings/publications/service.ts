// What an owner does with her publications. Editions are worked out first, outside the transaction.
import { type Actor, isOwnerOrOperator, ownOnly } from '../../../core/actor.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import { MS_PER_DAY } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import { databaseTask, readOnThread } from '../../../jobs/database-task.js';
import { scheduleJob } from '../../../jobs/store.js';
import type { Asker } from '../../../jobs/threads.js';
import { highestEventSeq } from '../../events/read-store.js';
import type { Services } from '../../feature.js';
import { bringFitsUpToDate, requestersOwedAFit } from '../calibration/jobs.js';
import { NO_UNIT, type PublishableQuestion } from '../campaign-results/schemas.js';
import { scopeOf } from '../campaign-results/scope.js';
import { type Inquiry, requireWhole } from '../campaign-results/survey.js';
import { bringFlagsUpToDate } from '../quality/checking.js';
import { type Draft, draftEdition } from './drafts.js';
import { lockPublication, PUBLICATION_JOBS, record, storeDraft } from './editions.js';
import { type NewPublication, questionOf } from './schemas.js';
import {
  deletePublication,
  type Edition,
  editionsOf,
  findPublication,
  insertPublication,
  listPublications,
  type Publication,
  type PublicationTerms,
} from './store.js';

const MAX_PER_OWNER = 100;

export type PublicationWithEditions = Publication & { editions: Edition[] };

/** Writes the unit and the zone into a question, so that no later task can make it ambiguous. */
export const pinQuestion = databaseTask(
  import.meta.url,
  'pinQuestion',
  async (
    db,
    { question, requesterId }: Inquiry<PublishableQuestion>,
  ): Promise<PublishableQuestion> => {
    const { tasks, unit, timezone } = await scopeOf(db, question, requesterId);
    if (tasks.length > 0) return { ...question, unit: unit ?? NO_UNIT, timezone };
    throw fieldProblem(
      'unusable_request',
      '/query',
      'matches none of your tasks. Check the sensor, the times and the filters.',
    );
  },
);

export async function withEditions(
  reader: Reader,
  publication: Publication,
): Promise<PublicationWithEditions> {
  return { ...publication, editions: await editionsOf(reader, publication.id) };
}

export function requireOwn(actor: Actor, publication: Publication | undefined): Publication {
  if (!publication || !isOwnerOrOperator(actor, publication.ownerId)) throw notFound('publication');
  return publication;
}

export async function termsFor(
  { db, clock }: Services,
  actor: Actor,
  { title, licence, credit, description, opensOn, query, minContributors }: NewPublication,
): Promise<PublicationTerms> {
  return {
    ...{ id: newId('pub'), title, licence, minContributors },
    ownerId: actor.id,
    requesterId: ownOnly(actor) ?? null,
    credit: credit ?? null,
    description: description ?? null,
    opensOn: opensOn ? JSON.stringify(opensOn) : null,
    query: JSON.stringify(query),
    createdAtMs: clock.nowMs(),
    afterEventSeq: await highestEventSeq(db),
  };
}

export async function draftAfresh(
  services: Services,
  publication: PublicationTerms,
  reason: 'published' | 'republished',
  asker: Asker,
): Promise<Draft> {
  const requesterId = publication.requesterId ?? undefined;
  const draftNow = (): Promise<Draft> => {
    const request = { publication, reason, nowMs: services.clock.nowMs() };
    return readOnThread(services, 'reporting', draftEdition, request, asker);
  };
  // Flags and fits can take a minute to catch up. One that is too large is refused before that.
  if ((await requestersOwedAFit(services.db, requesterId)).length > 0) await draftNow();
  await bringFlagsUpToDate(services, requesterId, { onlySettled: true });
  await bringFitsUpToDate(services, requesterId, questionOf(publication).sensor);
  const draft = await draftNow();
  await requireWhole(services, draft);
  return draft;
}

async function storeOwnersDraft(
  scope: Scope,
  publication: Publication,
  draft: Draft,
): Promise<PublicationWithEditions> {
  await storeDraft(scope, publication, draft);
  return withEditions(scope.tx, (await findPublication(scope.tx, publication.id))!);
}

export async function publish(
  scope: Scope,
  terms: PublicationTerms,
  draft: Draft,
): Promise<PublicationWithEditions> {
  const { tx, actor, nowMs } = scope;
  // A round that settled while the draft was made had no publication to tell.
  await scheduleJob(
    scope,
    { kind: PUBLICATION_JOBS.grow, subjectId: terms.id },
    nowMs + MS_PER_DAY,
  );
  await tx.lock(`publications ${actor.id}`, 'exclusive');
  const page = { afterSeq: undefined, limit: MAX_PER_OWNER, descending: false };
  if ((await listPublications(tx, actor.id, page)).length === MAX_PER_OWNER) {
    throw new Problem(
      'limit_exceeded',
      `One owner has at most ${MAX_PER_OWNER} publications. Delete one first.`,
    );
  }
  await insertPublication(tx, terms);
  const publication = (await findPublication(tx, terms.id))!;
  await record(scope, publication, 'publication.created');
  return storeOwnersDraft(scope, publication, draft);
}

export async function publishAnew(
  scope: Scope,
  id: string,
  draft: Draft,
): Promise<PublicationWithEditions> {
  const publication = requireOwn(scope.actor, await lockPublication(scope, id));
  if (publication.editionNumber !== draft.afterNumber)
    throw new Problem('wrong_state', 'Another edition came out at the same moment. Try again.');
  return storeOwnersDraft(scope, publication, draft);
}

export async function unpublish(scope: Scope, id: string): Promise<PublicationWithEditions> {
  const publication = requireOwn(scope.actor, await lockPublication(scope, id));
  const last = await withEditions(scope.tx, publication);
  await deletePublication(scope.tx, id);
  await record(scope, publication, 'publication.deleted');
  return last;
}
