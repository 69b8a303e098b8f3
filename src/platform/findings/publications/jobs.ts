// When a publication is looked at again: after the events that can change what it should show.
import { MS_PER_DAY, MS_PER_HOUR, toMs } from '../../../core/time.js';
import type { Reader, Scope } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { finishJob } from '../../../jobs/finish.js';
import { resumableJob } from '../../../jobs/resumable.js';
import { type JobHandler, resumeAtMs } from '../../../jobs/runner.js';
import { isJobPending, scheduleJob } from '../../../jobs/store.js';
import type { EventType } from '../../events/catalogue.js';
import { followerJob } from '../../events/follower.js';
import type { EventRow } from '../../events/read-store.js';
import type { Services } from '../../feature.js';
import { findRound } from '../../market/rounds/store.js';
import { scopeOf } from '../campaign-results/scope.js';
import { inquiryOf } from './drafts.js';
import { PUBLICATION_JOBS, revise } from './editions.js';
import { questionOf } from './schemas.js';
import {
  editionsOf,
  findPublication,
  firstEventSeqOfPublications,
  listPublications,
  type Publication,
  standingOf,
} from './store.js';

const EVENTS_PER_STEP = 1000;
const EXCLUSIONS: EventType[] = [
  'plan.excluded',
  'plan.restored',
  'plan.flagged',
  'instrument.excluded',
  'instrument.restored',
];
const CORRECTIONS: EventType[] = ['instrument.corrected', 'calibration.changed'];
const CONSENT_CHANGES: EventType[] = ['device.changed', 'device.removed', 'worker.erased'];

/** A day after its latest edition, or at once when nothing more can settle inside its window. */
async function growsAtMs(reader: Reader, id: string, nowMs: number): Promise<number> {
  const [latest] = await editionsOf(reader, id, 1);
  const publication = await findPublication(reader, id);
  // An edition from the future was dated by a clock that has since been put back.
  if (!publication || !latest || latest.createdAtMs > nowMs + MS_PER_DAY) return nowMs;
  const { question, requesterId } = inquiryOf(publication);
  const isComplete =
    (toMs(question.until) ?? Infinity) <= nowMs &&
    (await scopeOf(reader, question, requesterId)).tasks.every(
      (task) => task.roundStatus === 'settled',
    );
  return isComplete ? nowMs : latest.createdAtMs + MS_PER_DAY;
}

/** Tells of a publication whether any of these events is about a round in its window, or about no one round. */
async function windowTestOf(
  reader: Reader,
  events: EventRow[],
): Promise<(publication: Publication) => boolean> {
  if (events.some(({ roundId }) => roundId === null)) return () => true;
  const windows: [startsAtMs: number, endsAtMs: number][] = [];
  for (const roundId of new Set(events.map((event) => event.roundId!))) {
    const { sensingStartsAtMs, sensingEndsAtMs } = (await findRound(reader, roundId))!;
    windows.push([sensingStartsAtMs, sensingEndsAtMs]);
  }
  return (publication) => {
    const { since, until } = questionOf(publication);
    // An hour that starts just before `until` ends after it.
    const [fromMs, untilMs] = [Date.parse(since), (toMs(until) ?? Infinity) + MS_PER_HOUR];
    return windows.some(([startsAtMs, endsAtMs]) => endsAtMs > fromMs && startsAtMs < untilMs);
  };
}

async function scheduleFor(scope: Scope, events: EventRow[]): Promise<void> {
  const { tx, nowMs } = scope;
  const among = (types: EventType[]): EventRow[] =>
    events.filter((event) => types.includes(event.type as EventType));
  const [settlements, exclusions] = [among(['round.settled']), among(EXCLUSIONS)];
  const mayConsentsDiffer = among(CONSENT_CHANGES).length > 0;
  const corrections = among(CORRECTIONS);
  if (settlements.length + exclusions.length + corrections.length === 0 && !mayConsentsDiffer)
    return;
  const hasSettlement = await windowTestOf(tx, settlements);
  const hasExclusion = await windowTestOf(tx, exclusions);

  for await (const publications of pagesOf((page) => listPublications(tx, undefined, page))) {
    for (const publication of publications) {
      const { id: subjectId, requesterId } = publication;
      const grow = { kind: PUBLICATION_JOBS.grow, subjectId };
      const showsDevices = mayConsentsDiffer && questionOf(publication).by === 'cell';
      const isOwnExclusion =
        hasExclusion(publication) &&
        (requesterId === null || exclusions.some(({ partyId }) => partyId === requesterId));
      const isOwnCorrection = corrections.some(
        ({ partyId }) => (requesterId ?? partyId) === partyId,
      );
      if (
        isOwnExclusion ||
        isOwnCorrection ||
        (showsDevices && (await standingOf(tx, subjectId))?.withdrawnConsentId)
      )
        await scheduleJob(scope, { kind: PUBLICATION_JOBS.check, subjectId });
      if (hasSettlement(publication)) await scheduleJob(scope, grow);
      // A device that may now be shown waits a day, so that changing one costs no work at once.
      else if (showsDevices && !(await isJobPending(tx, grow)))
        await scheduleJob(scope, grow, nowMs + MS_PER_DAY);
    }
  }
}

export function publicationJobs(services: Services): JobHandler[] {
  const { db, clock } = services;
  return [
    followerJob(services, {
      kind: 'publication.follow',
      eventsPerStep: EVENTS_PER_STEP,
      wantedAfterSeq: firstEventSeqOfPublications,
      handle: scheduleFor,
    }),
    resumableJob(services, {
      kind: PUBLICATION_JOBS.check,
      concurrency: 1,
      work: (id) => revise(services, id, { mayGrow: false }),
    }),
    {
      kind: PUBLICATION_JOBS.grow,
      concurrency: 1,
      longestWaitMs: 2 * MS_PER_DAY,
      async run(job) {
        const dueAtMs = await growsAtMs(db, job.subjectId, clock.nowMs());
        const isDone =
          dueAtMs <= clock.nowMs() && (await revise(services, job.subjectId, { mayGrow: true }));
        await finishJob(db, job, clock.nowMs(), async (scope) => {
          if (!isDone) await scheduleJob(scope, job, Math.max(dueAtMs, resumeAtMs(services)));
        });
      },
    },
  ];
}
