// What each kind of event says by mail. Pure.
import type { Currency } from '../../../core/money.js';
import { MS_PER_DAY } from '../../../core/time.js';
import { adviceFor, effectOf } from '../../../languages/flag-advice.js';
import { durationIn } from '../../../languages/quantities.js';
import { ENGLISH, msg } from '../../../languages/translator.js';
import type { Words } from '../../../languages/words.js';
import type { EventType } from '../../events/catalogue.js';
import type { EventRow } from '../../events/read-store.js';
import { isLeftOut } from '../../findings/quality/service.js';
import type { NewMail } from '../../people/mail/queue.js';
import { periodsOf } from '../../market/plans/periods.js';
import { shortened } from './phrases.js';
import { type Subjects, taskTitleIn } from './store.js';

const TASKS_LISTED = 10;
const PERIODS_LISTED = 3;
const TITLE_LENGTH = 80;
const QUOTE_LENGTH = 400;
// A flag on older readings, as after an upgrade, says little of the sensor today.
const MENDABLE_MS = 14 * MS_PER_DAY;

type Facts = Subjects & { deployment: Currency; words: Words };
type Letter = Omit<NewMail, 'category'>;
/** Gets one event, or several of one requester's tasks. Undefined where there is nothing to tell. */
type Writer = (events: EventRow[], facts: Facts) => Letter | undefined;

function figuresOf(event: EventRow): Record<string, number> {
  return JSON.parse(event.data) as Record<string, number>;
}

function titleOf(taskId: string, facts: Facts): string {
  return shortened(taskTitleIn(facts.words.wanted, taskId, facts), TITLE_LENGTH);
}

const newPlan: Writer = ([event], facts) => {
  const plan = facts.plans.get(event.subjectId)!;
  if (plan.status !== 'active') return undefined;
  const round = facts.rounds.get(plan.roundId)!;
  const { sensor, hours } = facts.tasks.get(plan.taskId)!;
  const endsAtMs = plan.endsAtMs ?? round.sensingEndsAtMs;
  const periods = periodsOf({
    ...plan,
    hours,
    timezone: round.timezone,
    sensingStartsAtMs: plan.startsAtMs ?? round.sensingStartsAtMs,
    sensingEndsAtMs: endsAtMs,
  });
  const { t, duration, moment, money, period, zone } = facts.words;
  const { timezone } = round;
  const when = periods.slice(0, PERIODS_LISTED).map((one) => period(one, timezone));
  if (periods.length > PERIODS_LISTED)
    when.push(t('and {count, number} more', { count: periods.length - PERIODS_LISTED }));
  const pay = money(plan.plannedPayCents + plan.plannedBonusCents, facts.deployment);
  return {
    kind: 'plan',
    subject: t('You have a plan: “{title}”', { title: titleOf(plan.taskId, facts) }),
    lines: [
      t('Measure {sensor} for {duration}. Done in full, it pays {pay}.', {
        sensor,
        duration: duration(plan.plannedSeconds),
        pay,
      }),
      t('When: {periods} ({zone}).', { periods: when.join('; '), zone: zone(timezone) }),
      ...(plan.startByMs !== null && plan.acceptedAtMs === null
        ? [
            t('Accept or start it by {time}, or it goes to somebody else.', {
              time: moment(plan.startByMs, timezone),
            }),
          ]
        : []),
    ],
    button: { label: t('See the plan'), path: `/plans/${plan.id}` },
    // A round that is replayed is over from the start, and its plans matter until it settles.
    expiresAtMs: endsAtMs > event.createdAtMs ? endsAtMs : undefined,
  };
};

const RULINGS = {
  upheld: msg('The dispute was upheld. Those readings earn nothing.'),
  rejected: msg('The dispute was rejected. Your readings count, and are paid.'),
  expired: msg('The dispute ended with no ruling. Your readings count, and are paid.'),
};

const disputeNews: Writer = ([event], facts) => {
  const { id, workerId, taskId, status, reason, note } = facts.disputes.get(event.subjectId)!;
  const isNews = event.type === `dispute.${status === 'open' ? 'opened' : status}`;
  if (event.partyId !== workerId || !isNews) return undefined;
  const title = titleOf(taskId, facts);
  const { t } = facts.words;
  const quote = (message: string, text: string | null): string[] =>
    text ? [t(message, { text: shortened(text, QUOTE_LENGTH) })] : [];
  const path = `/disputes/${id}`;
  if (status === 'open') {
    return {
      kind: 'dispute',
      subject: t('Your readings for “{title}” are disputed', { title }),
      lines: [
        ...quote(msg('The reason given: “{text}”'), reason),
        t('You can answer before an operator rules on it.'),
      ],
      button: { label: t('Answer'), path },
    };
  }
  return {
    kind: 'ruling',
    subject: t('The dispute about “{title}” is over', { title }),
    lines: [t(RULINGS[status]), ...quote(msg("The operator's note: “{text}”"), note)],
    button: { label: t('See the dispute'), path },
  };
};

const flagNews: Writer = (events, facts) => {
  const [{ subjectId, partyId, createdAtMs }] = events;
  const plan = facts.plans.get(subjectId)!;
  const flags = events
    .flatMap(({ data }) => facts.flags.get((JSON.parse(data) as { flagId: string }).flagId) ?? [])
    .filter(({ endsAtMs }) => endsAtMs > createdAtMs - MENDABLE_MS);
  if (partyId !== plan.workerId || flags.length === 0) return undefined;
  const { t, period, zone } = facts.words;
  const { timezone } = facts.rounds.get(plan.roundId)!;
  return {
    kind: 'flag',
    subject: t('Please check your sensor for “{title}”', { title: titleOf(plan.taskId, facts) }),
    lines: [...new Set(flags)].flatMap((flag) => [
      t(adviceFor(flag.kind)),
      t('When: {periods} ({zone}).', { periods: period(flag, timezone), zone: zone(timezone) }),
      t(effectOf(isLeftOut(flag))),
    ]),
    button: { label: t('See the plan'), path: `/plans/${plan.id}` },
    // The sensor needs mending also after the plan has ended, which drops the mail about the plan.
    subjectId: flags[0].id,
  };
};

const payoutNews: Writer = ([event], { deployment, words: { t, money } }) => {
  const { amountCents, cancelled } = figuresOf(event);
  // A cancelled batch never left, and is usually made again at once.
  if (cancelled) return undefined;
  const amount = money(amountCents, deployment);
  const isPaid = event.type === 'payout.paid';
  return {
    kind: 'payout',
    subject: isPaid
      ? t('Your payout of {amount} was sent', { amount })
      : t('Your payout of {amount} failed', { amount }),
    lines: [
      isPaid
        ? t('It may take a few days to reach you.')
        : t('The money is back in your balance. Check your payment details.'),
    ],
    button: { label: t('See your money'), path: '/money' },
  };
};

function taskNews(
  kind: string,
  subject: (roundName: string) => string,
  line: (figures: Record<string, number>, money: (cents: number) => string) => string,
): Writer {
  return (events, facts) => {
    const [{ roundId, subjectId }] = events;
    const money = (cents: number): string => facts.words.money(cents, facts.deployment);
    const lines = events
      .slice(0, TASKS_LISTED)
      .map((event) => `“${titleOf(event.subjectId, facts)}” ${line(figuresOf(event), money)}`);
    if (events.length > TASKS_LISTED) lines.push(`And ${events.length - TASKS_LISTED} more.`);
    return {
      kind,
      subject: subject(`“${shortened(facts.rounds.get(roundId)!.name, TITLE_LENGTH)}”`),
      lines,
      button:
        events.length === 1
          ? { label: 'See the task', path: `/tasks/${subjectId}` }
          : { label: 'See your tasks', path: '/' },
    };
  };
}

const outdatedPublication: Writer = () => ({
  kind: 'publication',
  subject: 'A publication of yours is out of date',
  lines: [
    'Readings were left out or put back, and the published figures do not show that yet.',
    'They will once enough new readings are added, or when you publish anew.',
  ],
  button: { label: 'See your publications', path: '/results' },
});

/** By the type of event. */
export const LETTERS: Record<string, Writer> = {
  'plan.created': newPlan,
  'plan.flagged': flagNews,
  'dispute.opened': disputeNews,
  'dispute.upheld': disputeNews,
  'dispute.rejected': disputeNews,
  'dispute.expired': disputeNews,
  'payout.paid': payoutNews,
  'payout.failed': payoutNews,
  'publication.outdated': outdatedPublication,
  'task.unstaffed': taskNews(
    'unstaffed',
    (round) => `No team in ${round}`,
    ({ releasedCents }, money) =>
      `got no team, and its page says why. ${money(releasedCents)} is back in your balance.`,
  ),
  'task.repeat_ended': taskNews(
    'repeat_ended',
    (round) => `No repeat after ${round}`,
    () => 'was not copied into the next round, and no longer repeats. Its page says why.',
  ),
  'task.settled': taskNews(
    'settlement',
    (round) => `${round} is settled`,
    ({ deliveredSeconds, chargedCents, refundedCents }, money) =>
      `got ${durationIn(ENGLISH, deliveredSeconds)} of readings. You were charged ${money(chargedCents)}, and ${money(refundedCents)} is back in your balance.`,
  ),
} satisfies Partial<Record<EventType, Writer>>;

/** After one of these, an unsent notice about the same subject no longer matters. */
export const ENDINGS = new Set<string>([
  'plan.declined',
  'plan.lapsed',
  'plan.settled',
  'dispute.upheld',
  'dispute.rejected',
  'dispute.expired',
] satisfies EventType[]);
