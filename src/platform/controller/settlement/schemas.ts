import { z } from 'zod';
import { fromJsonColumn, sumOf } from '../../../core/collections.js';
import type { Row } from '../../../db/tables/index.js';
import { documented, exampleIds } from '../../../http/documented.js';
import type { BareTask } from '../../market/tasks/store.js';
import type { RoundSummary } from '../../market/rounds/record.js';

const figuresShape = {
  chargedCents: z.int().describe('What left the holds for good.'),
  paymentsCents: z.int().describe('Pay for delivered time.'),
  refundedCents: z.int().describe('What was still held at settling, and went back.'),
  freedAtSolvingCents: z.int().describe('What went back earlier, since the plans did not need it.'),
  plannedSeconds: z.int(),
  deliveredSeconds: z.int(),
  countedSeconds: z.int().describe('Delivered time, leaving out what went beyond a plan.'),
};

const exampleFigures = {
  chargedCents: 4800,
  paymentsCents: 4800,
  refundedCents: 1200,
  freedAtSolvingCents: 0,
  plannedSeconds: 21_600,
  deliveredSeconds: 17_280,
  countedSeconds: 17_280,
};

const taskLineSchema = z.object({
  taskId: z.string(),
  requesterId: z.string(),
  title: z.string(),
  plannedFeeCents: z.int(),
  ...figuresShape,
  poolCents: z.int().describe('What it paid toward bonuses.'),
  bonusPaidCents: z.int().describe("The requester's own bonus."),
});

export const settlementSchema = documented(
  'Settlement',
  z.object({
    roundId: z.string(),
    delta: z.number(),
    ...figuresShape,
    bonusesCents: z.int().describe('With `paymentsCents`, it makes up `chargedCents`.'),
    tasks: z.array(taskLineSchema),
  }),
  {
    roundId: exampleIds.round,
    delta: 1,
    ...exampleFigures,
    bonusesCents: 0,
    tasks: [
      {
        taskId: exampleIds.task,
        requesterId: exampleIds.requester,
        title: 'Night noise at the harbour',
        plannedFeeCents: 6000,
        ...exampleFigures,
        poolCents: 0,
        bonusPaidCents: 0,
      },
    ],
  },
);

export const payLineSchema = documented(
  'PayLine',
  z.object({
    participantId: z.string().describe("For a requester, a worker's pseudonym."),
    planId: z.string().nullable(),
    taskId: z.string().nullable(),
    plannedCents: z.int(),
    paidCents: z.int().nullable().describe('Null until the round is settled.'),
  }),
  {
    participantId: exampleIds.worker,
    planId: exampleIds.plan,
    taskId: exampleIds.task,
    plannedCents: 3600,
    paidCents: 2400,
  },
);

export type PayLine = z.infer<typeof payLineSchema>;
type TaskLine = z.infer<typeof taskLineSchema>;

function viewTaskLine(task: BareTask): TaskLine {
  const [plannedFeeCents, chargedCents, paymentsCents] = [
    task.plannedFeeCents!,
    task.chargedCents!,
    task.paymentsCents!,
  ];
  return {
    taskId: task.id,
    requesterId: task.requesterId,
    title: task.title,
    plannedFeeCents,
    chargedCents,
    paymentsCents,
    refundedCents: plannedFeeCents - chargedCents,
    freedAtSolvingCents: task.budgetCents - plannedFeeCents,
    plannedSeconds: task.plannedSeconds!,
    deliveredSeconds: task.deliveredSeconds!,
    countedSeconds: task.countedSeconds!,
    poolCents: chargedCents - paymentsCents,
    bonusPaidCents: task.bonusPaidCents!,
  };
}

export function viewSettlement(
  round: Row<'rounds'>,
  tasks: BareTask[],
): z.infer<typeof settlementSchema> {
  const lines = tasks.map(viewTaskLine);
  const names = Object.keys(figuresShape) as (keyof typeof figuresShape)[];
  const totals = Object.fromEntries(
    names.map((name) => [name, sumOf(lines, (line) => line[name])]),
  );
  return {
    roundId: round.id,
    delta: fromJsonColumn<RoundSummary>(round.summary)!.delta,
    ...(totals as Record<(typeof names)[number], number>),
    bonusesCents: sumOf(lines, (line) => line.poolCents),
    tasks: lines,
  };
}
