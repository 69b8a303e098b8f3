// Stores editions, and makes those that come by themselves.
import { SYSTEM } from '../../../core/actor.js';
import { Problem } from '../../../core/errors.js';
import type { Scope } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { readOnThread } from '../../../jobs/database-task.js';
import { JOB } from '../../../jobs/threads.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvent } from '../../events/store.js';
import type { Services } from '../../feature.js';
import { bringFitsUpToDate } from '../calibration/jobs.js';
import { requireWhole } from '../campaign-results/survey.js';
import { bringFlagsUpToDate } from '../quality/checking.js';
import { type Draft, draftEdition } from './drafts.js';
import { questionOf } from './schemas.js';
import {
  changePublication,
  findPublication,
  insertEdition,
  type Publication,
  replaceConsents,
} from './store.js';

/** Each has a publication as its subject. `grow` waits for its day, and `check` adds nothing. */
export const PUBLICATION_JOBS = { grow: 'publication.grow', check: 'publication.check' };

export function record(
  scope: Scope,
  { id, ownerId }: Publication,
  type: EventTypeOf<'publication'>,
): Promise<void> {
  return appendEvent(scope, { type, subjectId: id, partyId: ownerId });
}

export async function lockPublication({ tx }: Scope, id: string): Promise<Publication | undefined> {
  await tx.lockRows('publications', [id]);
  return findPublication(tx, id);
}

/** `publication` is locked, and still has the edition that the draft follows. */
export async function storeDraft(
  scope: Scope,
  publication: Publication,
  { next, consentIds, isOutOfDate, problem }: Draft,
): Promise<void> {
  const { tx } = scope;
  const { id } = publication;
  if (next) await insertEdition(tx, next.edition, next.files);
  await replaceConsents(tx, id, consentIds);
  await changePublication(tx, { id, isOutOfDate: toFlag(isOutOfDate), problem: problem ?? null });
  if (next && next.edition.reason !== 'published')
    await record(scope, publication, 'publication.revised');
  if (isOutOfDate && !publication.isOutOfDate)
    await record(scope, publication, 'publication.outdated');
}

/**
 * Takes withdrawn devices out, notes whether the publication is out of date, and with `mayGrow`
 * adds what may be added. False if another edition came first, so that it must be done again.
 */
export async function revise(
  services: Services,
  id: string,
  { mayGrow }: { mayGrow: boolean },
): Promise<boolean> {
  const { db, clock } = services;
  const publication = await findPublication(db, id);
  if (!publication) return true;
  await bringFlagsUpToDate(services, publication.requesterId ?? undefined, { onlySettled: true });
  const reason = publication.editionNumber === 0 ? 'upgraded' : mayGrow ? 'added' : 'withdrawn';
  if (reason !== 'withdrawn')
    await bringFitsUpToDate(
      services,
      publication.requesterId ?? undefined,
      questionOf(publication).sensor,
    );
  const request = { publication, reason, nowMs: clock.nowMs() } as const;
  let draft: Draft;
  try {
    draft = await readOnThread(services, 'summarising', draftEdition, request, JOB);
  } catch (error) {
    // Only a link from before editions can be too large for its first.
    if (!(error instanceof Problem) || error.code !== 'limit_exceeded') throw error;
    await db.write((tx) => changePublication(tx, { id, problem: error.detail }));
    return true;
  }
  await requireWhole(services, draft);
  return db.write(async (tx) => {
    const scope = { tx, actor: SYSTEM, nowMs: clock.nowMs() };
    const current = await lockPublication(scope, id);
    if (!current) return true;
    const isInTurn = [publication.editionNumber, draft.afterNumber].every(
      (number) => number === current.editionNumber,
    );
    if (isInTurn) await storeDraft(scope, current, draft);
    return isInTurn;
  });
}
