// A plan's statement: the time that counted, and the arithmetic from planned to paid.
import { z } from 'zod';
import { growingEnum, instantAnswer } from '../../../core/fields.js';
import { type Currency, formatCents } from '../../../core/money.js';
import { toInstant } from '../../../core/time.js';
import { PLAN_STATUSES } from '../../../db/tables/rounds.js';
import { documented, exampleIds } from '../../../http/documented.js';
import { databaseTask } from '../../../jobs/database-task.js';
import type { FullPlan } from '../../market/plans/store.js';
import { stretchesOf } from '../../sensing/readings/slots.js';
import { coveredSlots } from '../../sensing/readings/store.js';
import { earningsOf } from './earned.js';

const MAX_STRETCHES = 10_000;

export const planStatementSchema = documented(
  'PlanStatement',
  z.object({
    planId: z.string(),
    status: growingEnum(PLAN_STATUSES),
    intervalSeconds: z.int(),
    stretches: z
      .array(z.object({ startsAt: instantAnswer, endsAt: instantAnswer, seconds: z.int() }))
      .describe(`Runs of slots that hold a reading: the first ${MAX_STRETCHES}.`),
    stretchCount: z.int(),
    plannedSeconds: z.int(),
    deliveredSeconds: z.int(),
    countedSeconds: z.int().describe('Delivered time, up to the planned.'),
    share: z.number().describe('Counted over planned time.'),
    plannedPayCents: z.int(),
    earnedCents: z.int().describe('Planned pay times the share, rounded down.'),
    plannedBonusCents: z.int(),
    bonusClaimCents: z.int().describe('The planned bonus times the share, rounded down.'),
    paidCents: z.int().nullable(),
    bonusPaidCents: z.int().nullable(),
    steps: z.array(z.string()).describe('The arithmetic in words.'),
  }),
  {
    planId: exampleIds.plan,
    status: 'active',
    intervalSeconds: 60,
    stretches: [
      { startsAt: '2030-05-21T21:00:00.000Z', endsAt: '2030-05-21T23:24:00.000Z', seconds: 8640 },
    ],
    stretchCount: 1,
    plannedSeconds: 12_960,
    deliveredSeconds: 8640,
    countedSeconds: 8640,
    share: 2 / 3,
    plannedPayCents: 3600,
    earnedCents: 2400,
    plannedBonusCents: 0,
    bonusClaimCents: 0,
    paidCents: null,
    bonusPaidCents: null,
    steps: [
      '8640 seconds were delivered, and 8640 of the planned 12960 count.',
      'Pay: $36.00 × 8640 / 12960, rounded down, is $24.00.',
    ],
  },
);

function stepsOf(plan: FullPlan, currency: Currency): string[] {
  const { countedSeconds, paidCents, claimCents } = earningsOf(plan);
  const money = (cents: number): string => formatCents(cents, currency);
  const scaled = (fromCents: number, toCents: number): string =>
    `${money(fromCents)} × ${countedSeconds} / ${plan.plannedSeconds}, rounded down, is ${money(toCents)}.`;
  const steps: string[] = [];
  if (plan.reofferedSeconds > 0) {
    steps.push(
      `The plan was ${plan.status}, and ${plan.reofferedSeconds} seconds passed to others, with their part of the pay and bonus.`,
    );
  }
  if (plan.voidedAtMs !== null)
    steps.push("A dispute was upheld, so the plan's readings count for nothing.");
  else if (plan.voidedPeriods !== null)
    steps.push('A dispute of a stretch was upheld, so its readings count for nothing.');
  steps.push(
    `${plan.deliveredSeconds} seconds were delivered, and ${countedSeconds} of the planned ${plan.plannedSeconds} count.`,
  );
  if (plan.plannedSeconds > 0) steps.push(`Pay: ${scaled(plan.plannedPayCents, paidCents)}`);
  if (plan.plannedBonusCents > 0)
    steps.push(`Bonus, at most: ${scaled(plan.plannedBonusCents, claimCents)}`);
  if (plan.bonusPaidCents !== null && plan.bonusPaidCents < claimCents) {
    steps.push(
      `The tasks that fund this bonus were delivered only in part, so it is ${money(plan.bonusPaidCents)}.`,
    );
  }
  if (plan.paidCents !== null)
    steps.push(`Paid in all: ${money(plan.paidCents + plan.bonusPaidCents!)}.`);
  return steps;
}

function viewPlanStatement(
  plan: FullPlan,
  slots: number[],
  currency: Currency,
): z.infer<typeof planStatementSchema> {
  const { countedSeconds, paidCents: earnedCents, claimCents: bonusClaimCents } = earningsOf(plan);
  const {
    status,
    intervalSeconds,
    plannedSeconds,
    deliveredSeconds,
    plannedPayCents,
    plannedBonusCents,
  } = plan;
  const stretches = stretchesOf(plan, slots);
  return {
    planId: plan.id,
    status,
    intervalSeconds,
    stretches: stretches.slice(0, MAX_STRETCHES).map(({ startsAtMs, endsAtMs, seconds }) => ({
      startsAt: toInstant(startsAtMs),
      endsAt: toInstant(endsAtMs),
      seconds,
    })),
    stretchCount: stretches.length,
    plannedSeconds,
    deliveredSeconds,
    countedSeconds,
    share: plannedSeconds === 0 ? 0 : countedSeconds / plannedSeconds,
    plannedPayCents,
    earnedCents,
    plannedBonusCents,
    bonusClaimCents,
    paidCents: plan.paidCents,
    bonusPaidCents: plan.bonusPaidCents,
    steps: stepsOf(plan, currency),
  };
}

export const readPlanStatement = databaseTask(
  import.meta.url,
  'readPlanStatement',
  async (db, { plan, deployment }: { plan: FullPlan; deployment: Currency }) =>
    viewPlanStatement(plan, await coveredSlots(db, plan), deployment),
  { isSmall: ({ plan }) => plan.readingCount <= 5000 },
);
