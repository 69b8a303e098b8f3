// Keeps each member's hours and pay, and notices who has fallen silent, as her plans are settled.
import type { Config } from '../../../config.js';
import { groupBy, sumOf } from '../../../core/collections.js';
import type { Scope } from '../../../db/database.js';
import type { Row } from '../../../db/tables/index.js';
import { scheduleJob } from '../../../jobs/store.js';
import type { EventRow } from '../../events/read-store.js';
import { appendEvents } from '../../events/store.js';
import { findCampaign } from '../campaigns/store.js';
import { findMembers, type Member, saveMembers } from '../members/store.js';
import { stillInLetter } from './letters.js';
import { mailMembers } from './mailing.js';
import { NEW_TERMS_JOB } from './messages.js';
import { memberEvent } from './rows.js';
import { campaignIdsOf, findPlans, type RecentPlan, recentPlansOf } from './store.js';

const NO_SHOWS_IN_A_ROW = 2;

type Plan = Row<'plans'>;

/** Of a plan whose day is settled. She does not answer for a replacement that she never took up. */
function isNoShow(plan: Plan | RecentPlan): boolean {
  const wasHers = plan.replacesPlanId === null || plan.acceptedAtMs !== null;
  return plan.readingCount === 0 && plan.status !== 'declined' && wasHers;
}

/** A reading on a day that is not settled yet ends the row too. */
async function hasFallenSilent({ tx }: Scope, member: Member): Promise<boolean> {
  const latest = (await recentPlansOf(tx, member))
    .filter(({ startsAtMs }) => startsAtMs >= (member.answeredAtMs ?? 0))
    .filter((plan) => plan.readingCount > 0 || (plan.roundStatus === 'settled' && isNoShow(plan)))
    .slice(0, NO_SHOWS_IN_A_ROW);
  return latest.filter(isNoShow).length === NO_SHOWS_IN_A_ROW;
}

async function silence(
  scope: Scope,
  config: Config,
  campaignId: string,
  absent: Member[],
): Promise<void> {
  const { tx, nowMs } = scope;
  const campaign = (await findCampaign(tx, campaignId))!;
  if (campaign.status === 'ended') return;
  const silent: Member[] = [];
  for (const member of absent)
    if (member.state === 'active' && (await hasFallenSilent(scope, member))) silent.push(member);
  if (silent.length === 0) return;
  await saveMembers(
    tx,
    silent.map(({ id }) => ({ id, state: 'silent', silentAtMs: nowMs })),
  );
  await mailMembers(scope, config, campaignId, silent, (words) => stillInLetter(words, campaign));
  await appendEvents(
    scope,
    silent.map((member) => memberEvent(member, 'member.silent')),
  );
}

/** An offer that got no plan may still be paid a bonus. */
function paidCentsOf({ data }: EventRow): number {
  const { paidCents = 0, bonusPaidCents } = JSON.parse(data) as Record<string, number>;
  return paidCents + bonusPaidCents;
}

async function recordSettled(
  scope: Scope,
  config: Config,
  campaignId: string,
  events: EventRow[],
): Promise<void> {
  const { tx } = scope;
  const eventsOf = groupBy(events, ({ partyId }) => partyId!);
  await tx.lockRows('participants', [...eventsOf.keys()]);
  const members = await findMembers(tx, campaignId, [...eventsOf.keys()]);
  const subjectIds = events.map(({ subjectId }) => subjectId);
  const plansOf = groupBy(await findPlans(tx, subjectIds), ({ workerId }) => workerId);
  await saveMembers(
    tx,
    members.map(({ id, workerId, ...before }) => {
      const plans = plansOf.get(workerId) ?? [];
      const countedSeconds = (plan: Plan): number =>
        Math.min(plan.deliveredSeconds, plan.plannedSeconds);
      return {
        id,
        plannedSeconds: before.plannedSeconds + sumOf(plans, (plan) => plan.plannedSeconds),
        deliveredSeconds: before.deliveredSeconds + sumOf(plans, countedSeconds),
        paidCents: before.paidCents + sumOf(eventsOf.get(workerId)!, paidCentsOf),
        noShowCount: before.noShowCount + plans.filter(isNoShow).length,
      };
    }),
  );
  const absent = members.filter(({ workerId }) => plansOf.get(workerId)?.some(isNoShow));
  await silence(scope, config, campaignId, absent);
}

export async function followEvents(scope: Scope, config: Config, all: EventRow[]): Promise<void> {
  for (const { type, subjectId, data } of all) {
    const hasNewTerms =
      type === 'campaign.changed' &&
      (JSON.parse(data) as { fields: string[] }).fields.includes('terms');
    if (hasNewTerms) await scheduleJob(scope, { kind: NEW_TERMS_JOB, subjectId });
  }
  const settled = all.filter(({ type }) => type === 'plan.settled' || type === 'offer.settled');
  const campaignIds = await campaignIdsOf(scope.tx, [
    ...new Set(settled.map(({ roundId }) => roundId!)),
  ]);
  for (const [campaignId, events] of groupBy(settled, ({ roundId }) => campaignIds.get(roundId)))
    if (campaignId) await recordSettled(scope, config, campaignId, events);
}
