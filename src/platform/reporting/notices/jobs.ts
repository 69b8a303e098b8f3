// Turns events into mail, after their commit. An event is written with its change, so no notice is
// lost, and a solve of any size does no more work than it does without mail.
import { groupBy } from '../../../core/collections.js';
import type { Scope } from '../../../db/database.js';
import type { Deployment } from '../../../db/deployment.js';
import type { JobHandler } from '../../../jobs/runner.js';
import { wordsIn } from '../../../languages/words.js';
import { followerJob } from '../../events/follower.js';
import type { EventRow } from '../../events/read-store.js';
import { MAIL_WAIT_MS, queueMails } from '../../people/mail/queue.js';
import { dropMailsAbout, findRecipients } from '../../people/mail/store.js';
import type { Services } from '../../feature.js';
import { readSubjects, type Subjects } from './store.js';
import { appointmentOf, reminderJob, scheduleReminders } from './reminders.js';
import { ENDINGS, LETTERS } from './letters.js';

/** A requester hears of her tasks in one round together, and a worker of one plan's flags. */
function letterKeyOf({ id, type, partyId, roundId, subjectId }: EventRow): string {
  if (type === 'plan.flagged') return `${type} ${partyId} ${subjectId}`;
  return type.startsWith('task.') ? `${type} ${partyId} ${roundId}` : id;
}

/** A campaign's days come one after another by themselves, and its morning page speaks for them. */
function isRoutine({ type, roundId }: EventRow, { rounds }: Subjects): boolean {
  const sensedBy = rounds.get(roundId)?.sensedBy ?? null;
  return type === 'plan.created'
    ? sensedBy === 'devices'
    : type.startsWith('task.') && sensedBy !== null;
}

async function queueNotices(scope: Scope, deployment: Deployment, all: EventRow[]): Promise<void> {
  const { tx, nowMs } = scope;
  const telling = all.filter(({ type }) => type in LETTERS || ENDINGS.has(type));
  const recipients = await findRecipients(tx, [...new Set(telling.map(({ partyId }) => partyId!))]);
  const readers = new Map(recipients.filter((to) => to.notices).map((to) => [to.id, to]));
  const events = telling.filter(({ partyId }) => readers.has(partyId!));

  const endings = events.filter(({ type }) => ENDINGS.has(type));
  await dropMailsAbout(
    tx,
    endings.map(({ partyId }) => partyId!),
    new Set(endings.map(({ subjectId }) => subjectId)),
  );

  const news = events.filter(
    ({ type, createdAtMs }) => type in LETTERS && nowMs < createdAtMs + MAIL_WAIT_MS,
  );
  const subjects = await readSubjects(tx, news);
  const told = news.filter((event) => !isRoutine(event, subjects));
  const mails = [...groupBy(told, letterKeyOf).values()].flatMap((together) => {
    const [{ type, partyId, subjectId, createdAtMs }] = together;
    const to = readers.get(partyId!)!;
    const letter = LETTERS[type](together, {
      ...subjects,
      deployment,
      words: wordsIn(to.language),
    });
    if (!letter) return [];
    const expiresAtMs = Math.min(letter.expiresAtMs ?? Infinity, createdAtMs + MAIL_WAIT_MS);
    return {
      ...letter,
      category: 'notice' as const,
      to,
      subjectId: letter.subjectId ?? subjectId,
      expiresAtMs,
      ...(type === 'plan.created' && {
        appointment: appointmentOf(subjects.plans.get(subjectId)!, subjects, wordsIn(to.language)),
      }),
    };
  });
  await queueMails(scope, mails);
  await scheduleReminders(
    scope,
    subjects,
    mails.flatMap(({ appointment }) => appointment?.id ?? []),
  );
}

/** What happened before mail was first turned on is not told. */
export function noticeJobs(services: Services): JobHandler[] {
  if (!services.config.mail) return [];
  return [
    followerJob(services, {
      kind: 'notice.dispatch',
      eventsPerStep: 200,
      handle: (scope, events) => queueNotices(scope, services.deployment, events),
    }),
    reminderJob(services),
  ];
}
