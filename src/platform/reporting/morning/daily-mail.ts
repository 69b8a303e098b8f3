// The morning page as a mail. It names no person, since an erasure could not reach it afterwards.
import { DateTime } from 'luxon';
import { SYSTEM } from '../../../core/actor.js';
import { type Currency, formatCents } from '../../../core/money.js';
import { MS_PER_DAY } from '../../../core/time.js';
import type { Row } from '../../../db/tables/index.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { MEMBER_STATES } from '../../../db/tables/members.js';
import { readOnThread } from '../../../jobs/database-task.js';
import { hourlyJob } from '../../../jobs/recurring.js';
import type { JobHandler } from '../../../jobs/runner.js';
import { JOB } from '../../../jobs/threads.js';
import { wordsIn } from '../../../languages/words.js';
import type { Campaign, Times } from '../../controller/campaigns/store.js';
import type { Services } from '../../feature.js';
import { type NewMail, queueMails } from '../../people/mail/queue.js';
import { findRecipients } from '../../people/mail/store.js';
import type { AttentionKind, CampaignStatus } from './schemas.js';
import { findStatus } from './service.js';
import { campaignsUnderWay, coordinatorIds, findMorningMail, saveMorningMail } from './store.js';

const FIRST_HOUR = 7;
const DAYS_AFTER_THE_END = 7;
/** These arise at the evening's planning, and by the next morning the day is lost. */
const URGENT: AttentionKind[] = ['balance_short', 'day_failed'];

type Sent = Row<'morningMails'>;

function coverageOf({ wantedSeconds, plannedSeconds, coveredSeconds }: Times): string {
  const { duration } = wordsIn();
  return `${duration(wantedSeconds)} wanted, ${duration(plannedSeconds)} planned and ${duration(coveredSeconds)} covered.`;
}

function letterOf({ id, name }: Campaign, status: CampaignStatus, currency: Currency): NewMail {
  const money = (cents: number): string => formatCents(cents, currency);
  const lastDay = status.days.findLast(({ isOver }) => isOver);
  const members = MEMBER_STATES.map((state) => `${status.members[state]} ${state}`);
  return {
    kind: 'morning',
    category: 'notice',
    subject: `“${name}” needs attention`,
    lines: [
      ...status.attention.map(({ detail, action }) => `${detail} ${action.detail}`),
      `Of a budget of ${money(status.budgetCents)}, ${money(status.chargedCents)} is charged and ${money(status.heldCents)} held. It is expected to cost ${money(status.expectedCents)} in all.`,
      ...(lastDay ? [`On ${lastDay.date}: ${coverageOf(lastDay)}`] : []),
      `So far: ${coverageOf(status)}`,
      `Members: ${members.join(', ')}.`,
    ],
    button: { label: 'See the morning page', path: `/campaigns/${id}` },
  };
}

/** One a day, and one more only for something urgent that the first did not have. */
function isNews(before: Sent | undefined, { date, wasUrgent }: Sent): boolean {
  return before?.date !== date || wasUrgent > before.wasUrgent;
}

async function mailIfNeeded(services: Services, campaign: Campaign): Promise<void> {
  const { db, clock, deployment } = services;
  const nowMs = clock.nowMs();
  const local = DateTime.fromMillis(nowMs, { zone: campaign.timezone });
  if (local.hour < FIRST_HOUR) return;
  const currency = { currency: deployment.currency, currencyDigits: deployment.currencyDigits };
  const request = { campaign, currency, nowMs };
  const status = await readOnThread(services, 'reporting', findStatus, request, JOB);
  const sent = {
    campaignId: campaign.id,
    date: local.toISODate()!,
    wasUrgent: toFlag(status.attention.some(({ kind }) => URGENT.includes(kind))),
  };
  if (status.attention.length === 0) return;
  await db.write(async (tx) => {
    await tx.lock(`morning ${campaign.id}`, 'exclusive');
    if (!isNews(await findMorningMail(tx, campaign.id), sent)) return;
    await saveMorningMail(tx, sent);
    const managers = await findRecipients(tx, [
      campaign.requesterId,
      ...(await coordinatorIds(tx)),
    ]);
    const letter = { ...letterOf(campaign, status, currency), expiresAtMs: nowMs + MS_PER_DAY };
    await queueMails(
      { tx, actor: SYSTEM, nowMs },
      managers.map((to) => ({ ...letter, to })),
    );
  });
}

export function morningJobs(services: Services): JobHandler[] {
  const { db, clock, config, stopping } = services;
  if (!config.mail) return [];
  return [
    hourlyJob(services, 'morning.mail', async () => {
      const sinceMs = clock.nowMs() - DAYS_AFTER_THE_END * MS_PER_DAY;
      for (const campaign of await campaignsUnderWay(db, sinceMs)) {
        if (stopping.aborted) return false;
        await mailIfNeeded(services, campaign);
      }
      return true;
    }),
  ];
}
