// What each kind of event says by mail. Pure.
import { type Currency, formatCents } from '../../../core/money.js';
import type { EventType } from '../../events/catalogue.js';
import type { EventRow } from '../../events/read-store.js';
import type { NewMail } from '../../people/mail/queue.js';
import { periodsOf } from '../../market/plans/periods.js';
import { hoursAndMinutes, momentIn, periodIn, shortened, zoneOf } from './phrases.js';
import type { Subjects } from './store.js';

const TASKS_LISTED = 10;
const PERIODS_LISTED = 3;
const TITLE_LENGTH = 80;
const QUOTE_LENGTH = 400;

type Facts = Subjects & { deployment: Currency };
type Letter = Omit<NewMail, 'category'>;
/** Gets one event, or several of one requester's tasks. Undefined where there is nothing to tell. */
type Writer = (events: EventRow[], facts: Facts) => Letter | undefined;

function figuresOf(event: EventRow): Record<string, number> {
  return JSON.parse(event.data) as Record<string, number>;
}

function titleOf(taskId: string, { tasks }: Facts): string {
  return `“${shortened(tasks.get(taskId)!.title, TITLE_LENGTH)}”`;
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
  const when = periods.slice(0, PERIODS_LISTED).map((period) => periodIn(round, period));
  if (periods.length > PERIODS_LISTED) when.push(`and ${periods.length - PERIODS_LISTED} more`);
  const pay = formatCents(plan.plannedPayCents + plan.plannedBonusCents, facts.deployment);
  return {
    kind: 'plan',
    subject: `You have a plan: ${titleOf(plan.taskId, facts)}`,
    lines: [
      `Measure ${sensor} for ${hoursAndMinutes(plan.plannedSeconds)}. Done in full, it pays ${pay}.`,
      `When: ${when.join('; ')} (${zoneOf(round)}).`,
      ...(plan.startByMs !== null && plan.acceptedAtMs === null
        ? [`Accept or start it by ${momentIn(round, plan.startByMs)}, or it goes to somebody else.`]
        : []),
    ],
    button: { label: 'See the plan', path: `/plans/${plan.id}` },
    // A round that is replayed is over from the start, and its plans matter until it settles.
    expiresAtMs: endsAtMs > event.createdAtMs ? endsAtMs : undefined,
  };
};

const RULINGS = {
  upheld: 'was upheld. Those readings earn nothing.',
  rejected: 'was rejected. Your readings count, and are paid.',
  expired: 'ended with no ruling. Your readings count, and are paid.',
};

const disputeNews: Writer = ([event], facts) => {
  const { id, workerId, taskId, status, reason, note } = facts.disputes.get(event.subjectId)!;
  const isNews = event.type === `dispute.${status === 'open' ? 'opened' : status}`;
  if (event.partyId !== workerId || !isNews) return undefined;
  const title = titleOf(taskId, facts);
  const quote = (label: string, text: string | null): string[] =>
    text ? [`${label}: “${shortened(text, QUOTE_LENGTH)}”`] : [];
  const path = `/disputes/${id}`;
  if (status === 'open') {
    return {
      kind: 'dispute',
      subject: `Your readings for ${title} are disputed`,
      lines: [
        ...quote('The reason given', reason),
        'You can answer before an operator rules on it.',
      ],
      button: { label: 'Answer', path },
    };
  }
  return {
    kind: 'ruling',
    subject: `The dispute about ${title} is over`,
    lines: [`The dispute ${RULINGS[status]}`, ...quote("The operator's note", note)],
    button: { label: 'See the dispute', path },
  };
};

const payoutNews: Writer = ([event], { deployment }) => {
  const { amountCents, cancelled } = figuresOf(event);
  // A cancelled batch never left, and is usually made again at once.
  if (cancelled) return undefined;
  const amount = formatCents(amountCents, deployment);
  const isPaid = event.type === 'payout.paid';
  return {
    kind: 'payout',
    subject: `Your payout of ${amount} ${isPaid ? 'was sent' : 'failed'}`,
    lines: [
      isPaid
        ? 'It may take a few days to reach you.'
        : 'The money is back in your balance. Check your payment details.',
    ],
    button: { label: 'See your money', path: '/money' },
  };
};

function taskNews(
  kind: string,
  subject: (roundName: string) => string,
  line: (figures: Record<string, number>, money: (cents: number) => string) => string,
): Writer {
  return (events, facts) => {
    const [{ roundId, subjectId }] = events;
    const money = (cents: number): string => formatCents(cents, facts.deployment);
    const lines = events
      .slice(0, TASKS_LISTED)
      .map((event) => `${titleOf(event.subjectId, facts)} ${line(figuresOf(event), money)}`);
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
    'A plan was excluded or put back, and the published figures do not show that yet.',
    'They will once enough new readings are added, or when you publish anew.',
  ],
  button: { label: 'See your publications', path: '/results' },
});

/** By the type of event. */
export const LETTERS: Record<string, Writer> = {
  'plan.created': newPlan,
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
      `got ${hoursAndMinutes(deliveredSeconds)} of readings. You were charged ${money(chargedCents)}, and ${money(refundedCents)} is back in your balance.`,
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
