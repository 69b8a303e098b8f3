// What needs a person. Each kind is worked out from the present state, so mending it clears it.
import { sumOf } from '../../../core/collections.js';
import { type Currency, formatCents } from '../../../core/money.js';
import { unionOf } from '../../../core/periods.js';
import { MS_PER_DAY } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import type { MemberState } from '../../../db/tables/members.js';
import { wordsIn } from '../../../languages/words.js';
import { addDays } from '../../controller/campaigns/calendar.js';
import { type Day, placeDaysOf } from '../../controller/campaigns/day-store.js';
import type { Outlook } from '../../controller/campaigns/pacing.js';
import { type Campaign, placesOf } from '../../controller/campaigns/store.js';
import {
  type CampaignToday,
  countMembers,
  listMembers,
  type MemberFilter,
} from '../../controller/members/state-store.js';
import { fromPeriodsColumn } from '../../market/plans/periods.js';
import { readBalanceCents } from '../../money/ledger/store.js';
import { countMails, findBlockedMail } from '../../people/mail/store.js';
import { findParticipant } from '../../people/participants/store.js';
import {
  ACTIONS,
  type Attention,
  type AttentionKind,
  type Subject,
  SUBJECTS_LISTED,
} from './schemas.js';
import { silenceMsFor, silentDevices } from './silent-devices.js';
import {
  devicePlansIn,
  latestDaysOf,
  membersWithoutDevice,
  membersWithRefusedMail,
  newlyFlaggedPlansOf,
  openDisputesOf,
} from './store.js';

// Tomorrow, today, and the two days that may not be settled yet.
const RECENT_DAYS = 4;
const PERIODS_NAMED = 3;
const WARNING_DAYS = 7;
const NEW_FLAG_MS = 2 * MS_PER_DAY;
// A day's readings are checked for the last time when it is settled.
const FLAGGED_DAYS = 10;

export interface Morning {
  campaign: Campaign & CampaignToday;
  members: Record<MemberState, number>;
  outlook: Outlook;
  currency: Currency;
  nowMs: number;
}

/** `days` are the most recent, the latest first. */
type Facts = Morning & { reader: Reader; days: Day[] };

interface Finding {
  /** Left out, the number of subjects. With 0, nothing is wrong. */
  count?: number;
  subjects: Subject[];
  detail: string;
  cure: string;
  amountCents?: number;
}

type Finder = (facts: Facts) => Promise<Finding | undefined> | Finding | undefined;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

const subjectsOf = (type: Subject['type'], found: { id: string; name: string }[]): Subject[] =>
  found.map(({ id, name }) => ({ type, id, name }));

const comingDays = ({ days, campaign }: Facts): Day[] =>
  days.filter(({ date }) => date >= campaign.today);

async function someMembers({ reader, campaign }: Facts, filter: MemberFilter): Promise<Subject[]> {
  const page = { afterSeq: undefined, limit: SUBJECTS_LISTED, descending: false };
  const members = await listMembers(reader, campaign, filter, page);
  return members.map(({ workerId, name }) => ({ type: 'worker', id: workerId, name }));
}

/** It asks for all that the campaign still lacks, or the warning would be back the next day. */
async function askForDeposit(facts: Facts, detail: string, leastCents: number): Promise<Finding> {
  const { reader, campaign, outlook, currency } = facts;
  const payer = (await findParticipant(reader, campaign.requesterId))!;
  const comingCents = outlook.expectedCents - outlook.chargedCents - outlook.heldCents;
  const amountCents = Math.max(
    comingCents - (await readBalanceCents(reader, payer.id)),
    leastCents,
  );
  return {
    subjects: subjectsOf('requester', [payer]),
    detail,
    cure: `Deposit ${formatCents(amountCents, currency)} for it to run to its end.`,
    amountCents,
  };
}

/** The latest day, if it lacked money and that is still so. A skipped day is tried again. */
function shortDay(facts: Facts): Day | undefined {
  const { campaign, outlook } = facts;
  const [day] = comingDays(facts);
  if (day?.limitedBy !== 'balance' || campaign.status !== 'running') return undefined;
  return day.status === 'skipped' || outlook.shortfall?.date === campaign.nextDate
    ? day
    : undefined;
}

const shortBalance: Finder = (facts) => {
  const day = shortDay(facts);
  if (!day) return undefined;
  const outcome = day.status === 'skipped' ? 'has no plans' : 'has fewer plans than wanted';
  return askForDeposit(
    facts,
    `The balance was short, so ${day.date} ${outcome}.`,
    day.missingCents,
  );
};

const lowBalance: Finder = (facts) => {
  const { today, status } = facts.campaign;
  const { shortfall } = facts.outlook;
  // A day is planned on its eve, so this warns a week before that.
  const isNear = shortfall && shortfall.date <= addDays(today, WARNING_DAYS + 1);
  if (!isNear || status === 'paused' || shortDay(facts)) return undefined;
  const detail = `The balance will not cover the planning of ${shortfall.date}.`;
  return askForDeposit(facts, detail, shortfall.missingCents);
};

const failedDays: Finder = (facts) => {
  const failed = comingDays(facts).filter(({ status }) => status === 'failed');
  return {
    subjects: failed.map(({ date, roundId }) =>
      roundId
        ? { type: 'round', id: roundId, name: date }
        : { type: 'campaign', id: facts.campaign.id, name: date },
    ),
    detail: failed
      .map(({ date, problem }) => `${date} could not be planned. ${problem ?? ''}`.trim())
      .join(' '),
    cure: 'Mend the cause. If the day has a round, a coordinator can then solve it again.',
  };
};

const stoppedMail: Finder = async ({ reader, campaign, nowMs }) => {
  if (!(await findBlockedMail(reader))) return undefined;
  const count = await countMails(reader, 'pending', nowMs);
  return {
    count,
    subjects: subjectsOf('campaign', [campaign]),
    detail: `The mail server takes no mail, so members do not hear of their plans. It holds up ${counted(count, 'mail')}.`,
    cure: "An admin finds the server's answer on the page of the mail queue.",
  };
};

const nobodyFree: Finder = async ({ reader, campaign }) => {
  const { id, today, timezone } = campaign;
  const places = await placesOf(reader, id);
  const placeIds = new Set(places.map((place) => place.id));
  const gaps = (await placeDaysOf(reader, id, today, addDays(today, 1))).filter(
    ({ placeId, unfreeSeconds }) => unfreeSeconds > 0 && placeIds.has(placeId),
  );
  if (gaps.length === 0) return undefined;
  const { duration, period } = wordsIn();
  const periods = unionOf(gaps.flatMap((gap) => fromPeriodsColumn(gap.unfreePeriods)));
  const when = periods.slice(0, PERIODS_NAMED).map((one) => period(one, timezone));
  const gapIds = new Set(gaps.map(({ placeId }) => placeId));
  return {
    subjects: subjectsOf(
      'place',
      places.filter((place) => gapIds.has(place.id)),
    ),
    detail: `Nobody is free for ${duration(sumOf(gaps, (gap) => gap.unfreeSeconds))} of the wanted time at ${counted(gapIds.size, 'place')}, such as ${when.join('; ')}.`,
    cure: "Invite people who are free then, or shorten the campaign's hours.",
  };
};

const unacceptedTerms: Finder = async (facts) => {
  if (facts.campaign.terms === null || facts.members.invited === 0) return undefined;
  const filter = { needsConsent: true };
  const count = (await countMembers(facts.reader, facts.campaign, filter)).invited;
  return {
    count,
    subjects: await someMembers(facts, filter),
    detail: `The new terms are not yet accepted by ${counted(count, 'member')}, who get no plans meanwhile.`,
    cure: 'Remind them, with a message to those who are invited.',
  };
};

const stoppedDevices: Finder = async ({ reader, campaign, days, nowMs }) => {
  if (campaign.sensedBy !== 'devices') return undefined;
  const roundIds = days.flatMap(({ roundId }) => roundId ?? []);
  const silenceMs = silenceMsFor(campaign.intervalSeconds);
  const silent = silentDevices(await devicePlansIn(reader, roundIds), silenceMs, nowMs);
  const subjects = [
    ...silent.map(({ deviceId, name }) => ({ type: 'device' as const, id: deviceId, name })),
    ...subjectsOf('worker', await membersWithoutDevice(reader, campaign.id)),
  ];
  return {
    subjects,
    detail: `No reading has come from ${counted(subjects.length, 'device')} for ${wordsIn().duration(silenceMs)} or more.`,
    cure: "Ask each owner to check its power and network. A device's page shows its last push.",
  };
};

const openDisputes: Finder = async ({ reader, campaign }) => {
  const subjects = subjectsOf('dispute', await openDisputesOf(reader, campaign.id));
  return {
    subjects,
    detail: `A ruling is awaited in ${counted(subjects.length, 'dispute')}, which holds up a day's pay.`,
    cure: 'A coordinator rules on each.',
  };
};

const flaggedReadings: Finder = async ({ reader, campaign: { id, today }, nowMs }) => {
  const recent = { firstDate: addDays(today, -FLAGGED_DAYS), sinceMs: nowMs - NEW_FLAG_MS };
  const subjects = subjectsOf('plan', await newlyFlaggedPlansOf(reader, id, recent));
  return {
    subjects,
    detail: `The readings of ${counted(subjects.length, 'plan')} got a new flag.`,
    cure: 'Look at each plan, and dispute or exclude it if the readings are wrong.',
  };
};

const silentMembers: Finder = async (facts) => {
  const count = facts.members.silent;
  if (count === 0) return undefined;
  return {
    count,
    subjects: await someMembers(facts, { state: 'silent' }),
    detail: `${counted(count, 'member')} missed two plans in a row, and will get no more without an answer.`,
    cure: 'Write to the silent members, or invite others.',
  };
};

const refusedMail: Finder = async ({ reader, campaign, nowMs }) => {
  const subjects = subjectsOf('worker', await membersWithRefusedMail(reader, campaign.id, nowMs));
  return {
    subjects,
    detail: `Mail to ${counted(subjects.length, 'member')} was refused.`,
    cure: 'Have each address corrected, and invite again those who have not joined.',
  };
};

const FINDERS: Record<AttentionKind, Finder> = {
  balance_short: shortBalance,
  day_failed: failedDays,
  mail_stopped: stoppedMail,
  balance_low: lowBalance,
  nobody_free: nobodyFree,
  terms_not_accepted: unacceptedTerms,
  silent_devices: stoppedDevices,
  open_disputes: openDisputes,
  flagged_readings: flaggedReadings,
  silent_members: silentMembers,
  mail_refused: refusedMail,
};

/** These concern days that are over, and so outlast a campaign's end. */
const AFTER_THE_END: AttentionKind[] = ['open_disputes', 'flagged_readings'];

export async function findAttention(reader: Reader, morning: Morning): Promise<Attention[]> {
  const { id, status } = morning.campaign;
  const facts = { ...morning, reader, days: await latestDaysOf(reader, id, RECENT_DAYS) };
  const attention: Attention[] = [];
  for (const kind of Object.keys(ACTIONS) as AttentionKind[]) {
    if (status === 'ended' && !AFTER_THE_END.includes(kind)) continue;
    const finding = await FINDERS[kind](facts);
    if (!finding) continue;
    const { subjects, count = subjects.length, detail, cure, amountCents = null } = finding;
    if (count === 0) continue;
    const action = { kind: ACTIONS[kind], detail: cure, amountCents };
    attention.push({ kind, count, detail, subjects: subjects.slice(0, SUBJECTS_LISTED), action });
  }
  return attention;
}
