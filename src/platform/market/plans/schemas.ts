import { z } from 'zod';
import type { Actor } from '../../../core/actor.js';
import { growingEnum, instantAnswer } from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import type { Deployment } from '../../../db/deployment.js';
import { PLAN_STATUSES } from '../../../db/tables/rounds.js';
import { possibleRange } from '../../../formats/index.js';
import { documented, exampleIds, exampleOf } from '../../../http/documented.js';
import { workerIdFor } from '../../money/ledger/schemas.js';
import { uploadByMs } from '../rounds/record.js';
import { roundSchema } from '../rounds/schemas.js';
import { shownAreaOf } from '../tasks/area.js';
import { taskSchema } from '../tasks/schemas.js';
import { PLAN_LIMITS, type PlanLimit } from './limits.js';
import { periodsOf } from './periods.js';
import type { FullPlan } from './store.js';

const boundAnswer = z
  .number()
  .nullable()
  .describe("A value beyond it is rejected. It is the task's own, or else what its unit can have.");

const planTaskSchema = z.object({
  ...taskSchema.pick({
    title: true,
    sensor: true,
    unit: true,
    intervalSeconds: true,
    area: true,
    browserSensing: true,
    staggered: true,
    description: true,
  }).shape,
  minValue: boundAnswer,
  maxValue: boundAnswer,
});
const { sensingStartsAt, sensingEndsAt, uploadBy } = exampleOf(roundSchema);

export const planSchema = documented(
  'Plan',
  z.object({
    id: z.string(),
    roundId: z.string(),
    taskId: z.string(),
    workerId: z.string().describe('For a requester, a pseudonym that lasts one round.'),
    status: growingEnum(PLAN_STATUSES),
    task: planTaskSchema,
    sensingStartsAt: instantAnswer.describe("The round's window, or the plan's own within it."),
    sensingEndsAt: instantAnswer,
    uploadBy: instantAnswer,
    startBy: instantAnswer
      .nullable()
      .describe('It lapses then, unless it was accepted or has a reading.'),
    acceptedAt: instantAnswer.nullable(),
    voidedAt: instantAnswer
      .nullable()
      .describe('Set by an upheld dispute: its readings count for nothing.'),
    replacesPlanId: z.string().nullable(),
    reofferedSeconds: z
      .int()
      .describe('Time that left this plan for replacements, with its pay and bonus.'),
    plannedSeconds: z.int(),
    plannedPayCents: z
      .int()
      .describe('A promise: she earns it by the share of time that she delivers.'),
    plannedBonusCents: z.int().describe('An upper limit, since other teams may have to fund it.'),
    deliveredSeconds: z
      .int()
      .describe('The length of the slots that hold a reading. Time beyond the plan earns nothing.'),
    readingCount: z.int(),
    paidCents: z.int().nullable(),
    bonusPaidCents: z.int().nullable(),
    periods: z
      .array(z.object({ startsAt: instantAnswer, endsAt: instantAnswer }))
      .describe('When readings count. There may be several, with gaps between them.'),
    excludedAt: instantAnswer.nullable().describe('Since when it is left out of all results.'),
    exclusionReason: z.string().nullable(),
    offerId: z.string().nullable().describe('The offer names its device. Null for a requester.'),
    limitedBy: growingEnum(PLAN_LIMITS)
      .nullable()
      .describe('What kept it from being longer. Null for a requester, and where it is unknown.'),
  }),
  {
    id: exampleIds.plan,
    roundId: exampleIds.round,
    taskId: exampleIds.task,
    workerId: exampleIds.worker,
    status: 'active',
    task: planTaskSchema.parse(exampleOf(taskSchema)),
    sensingStartsAt,
    sensingEndsAt,
    uploadBy,
    startBy: null,
    acceptedAt: null,
    voidedAt: null,
    replacesPlanId: null,
    reofferedSeconds: 0,
    plannedSeconds: 12_960,
    plannedPayCents: 3600,
    plannedBonusCents: 0,
    deliveredSeconds: 8640,
    readingCount: 144,
    paidCents: null,
    bonusPaidCents: null,
    periods: [{ startsAt: sensingStartsAt, endsAt: sensingEndsAt }],
    excludedAt: null,
    exclusionReason: null,
    offerId: exampleIds.offer,
    limitedBy: 'demand',
  },
);

export function viewPlan(
  plan: FullPlan,
  viewer: Actor,
  deployment: Deployment,
): z.infer<typeof planSchema> {
  const { title, sensor, unit, intervalSeconds } = plan;
  const unitBounds = possibleRange(sensor, unit) ?? [];
  const [lowest, highest] = unitBounds.map((bound) => (Number.isFinite(bound) ? bound : null));
  const seesOffer = viewer.role !== 'requester';
  return {
    id: plan.id,
    roundId: plan.roundId,
    taskId: plan.taskId,
    workerId: workerIdFor(viewer, deployment, plan.roundId, plan.workerId),
    status: plan.status,
    task: {
      title,
      sensor,
      unit,
      intervalSeconds,
      area: shownAreaOf(plan),
      browserSensing: plan.browserSensing === 1,
      staggered: plan.staggered === 1,
      description: plan.description,
      minValue: plan.minValue ?? lowest ?? null,
      maxValue: plan.maxValue ?? highest ?? null,
    },
    sensingStartsAt: toInstant(plan.sensingStartsAtMs),
    sensingEndsAt: toInstant(plan.sensingEndsAtMs),
    uploadBy: toInstant(
      uploadByMs({ sensingEndsAtMs: plan.roundEndsAtMs, graceSeconds: plan.graceSeconds }),
    ),
    startBy: toInstant(plan.startByMs),
    acceptedAt: toInstant(plan.acceptedAtMs),
    voidedAt: toInstant(plan.voidedAtMs),
    replacesPlanId: plan.replacesPlanId,
    reofferedSeconds: plan.reofferedSeconds,
    plannedSeconds: plan.plannedSeconds,
    plannedPayCents: plan.plannedPayCents,
    plannedBonusCents: plan.plannedBonusCents,
    deliveredSeconds: plan.deliveredSeconds,
    readingCount: plan.readingCount,
    paidCents: plan.paidCents,
    bonusPaidCents: plan.bonusPaidCents,
    periods: periodsOf(plan).map(({ startsAtMs, endsAtMs }) => ({
      startsAt: toInstant(startsAtMs),
      endsAt: toInstant(endsAtMs),
    })),
    excludedAt: toInstant(plan.excludedAtMs),
    exclusionReason: plan.exclusionReason,
    offerId: seesOffer ? plan.offerId : null,
    limitedBy: seesOffer ? (plan.limitedBy as PlanLimit | null) : null,
  };
}
