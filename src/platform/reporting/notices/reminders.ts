// A plan in its worker's calendar, and a campaign's reminder an hour before she starts.
import type { Period } from '../../../core/periods.js';
import { MS_PER_HOUR } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import type { Row } from '../../../db/tables/index.js';
import { finishJob } from '../../../jobs/finish.js';
import type { JobHandler } from '../../../jobs/runner.js';
import { scheduleJob } from '../../../jobs/store.js';
import { type Words, wordsIn } from '../../../languages/words.js';
import type { Services } from '../../feature.js';
import { periodsOf } from '../../market/plans/periods.js';
import type { Appointment } from '../../people/mail/calendar.js';
import { type NewMail, queueMails } from '../../people/mail/queue.js';
import { findRecipients } from '../../people/mail/store.js';
import { readSubjects, type Subjects, taskTitleIn } from './store.js';

const REMINDER_JOB = 'notice.remind';

function periodsOfPlan(plan: Row<'plans'>, { rounds, tasks }: Subjects): Period[] {
  const round = rounds.get(plan.roundId)!;
  return periodsOf({
    ...plan,
    hours: tasks.get(plan.taskId)!.hours,
    timezone: round.timezone,
    sensingStartsAtMs: plan.startsAtMs ?? round.sensingStartsAtMs,
    sensingEndsAtMs: plan.endsAtMs ?? round.sensingEndsAtMs,
  });
}

export function appointmentOf(
  plan: Row<'plans'>,
  subjects: Subjects,
  { wanted }: Words,
): Appointment {
  const title = taskTitleIn(wanted, plan.taskId, subjects);
  return { id: plan.id, title, periods: periodsOfPlan(plan, subjects) };
}

/** A plan that begins within the hour needs none, since its own mail has only just gone out. */
export async function scheduleReminders(
  scope: Scope,
  subjects: Subjects,
  planIds: string[],
): Promise<void> {
  for (const planId of planIds) {
    const plan = subjects.plans.get(planId)!;
    if (subjects.rounds.get(plan.roundId)!.campaignId === null) continue;
    const atMs = (periodsOfPlan(plan, subjects).at(0)?.startsAtMs ?? 0) - MS_PER_HOUR;
    if (atMs > scope.nowMs)
      await scheduleJob(scope, { kind: REMINDER_JOB, subjectId: planId }, atMs);
  }
}

function reminderOf(
  words: Words,
  { id, title, periods }: Appointment,
  timezone: string | null,
): NewMail {
  const { t, period, zone } = words;
  return {
    kind: 'reminder',
    category: 'notice',
    subject: t('Your plan starts soon: “{title}”', { title }),
    lines: [
      t('When: {periods} ({zone}).', {
        periods: period(periods[0], timezone),
        zone: zone(timezone),
      }),
    ],
    button: { label: t('See the plan'), path: `/plans/${id}` },
    subjectId: id,
    expiresAtMs: periods[0].startsAtMs,
  };
}

async function remind(scope: Scope, planId: string): Promise<void> {
  const { tx, nowMs } = scope;
  const subjects = await readSubjects(tx, [
    { type: 'plan.created', subjectId: planId, roundId: null },
  ]);
  const plan = subjects.plans.get(planId)!;
  if (plan.status !== 'active' || periodsOfPlan(plan, subjects)[0].startsAtMs <= nowMs) return;
  const { timezone } = subjects.rounds.get(plan.roundId)!;
  const recipients = await findRecipients(tx, [plan.workerId]);
  await queueMails(
    scope,
    recipients.map((to) => {
      const words = wordsIn(to.language);
      return { ...reminderOf(words, appointmentOf(plan, subjects, words), timezone), to };
    }),
  );
}

export function reminderJob({ db, clock }: Services): JobHandler {
  return {
    kind: REMINDER_JOB,
    // Many shifts start on the same hour, and their writes then share commits.
    concurrency: 8,
    run: (job) => finishJob(db, job, clock.nowMs(), (scope) => remind(scope, job.subjectId)),
  };
}
