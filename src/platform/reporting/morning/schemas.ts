import { z } from 'zod';
import { growingEnum } from '../../../core/fields.js';
import { documented, exampleIds } from '../../../http/documented.js';

export const DAYS_SHOWN = 31;
export const SUBJECTS_LISTED = 10;

/** The worst comes first. Each has the action that mends it. */
export const ACTIONS = {
  balance_short: 'deposit',
  day_failed: 'open_round',
  mail_stopped: 'mend_mail',
  balance_low: 'deposit',
  nobody_free: 'invite_people',
  terms_not_accepted: 'write_to_members',
  silent_devices: 'check_devices',
  open_disputes: 'rule_on_disputes',
  flagged_readings: 'review_flags',
  silent_members: 'write_to_members',
  mail_refused: 'correct_addresses',
} as const;

export type AttentionKind = keyof typeof ACTIONS;

const SUBJECT_TYPES = [
  'campaign',
  'requester',
  'round',
  'place',
  'worker',
  'device',
  'plan',
  'dispute',
] as const;

const subjectSchema = z.object({
  type: growingEnum(SUBJECT_TYPES),
  id: z.string(),
  name: z.string(),
});

const attentionSchema = z
  .object({
    kind: growingEnum(Object.keys(ACTIONS) as AttentionKind[]),
    count: z.int().describe('How many days, places, members, devices, plans or mails it concerns.'),
    detail: z.string().describe('What is wrong. It names no person.'),
    subjects: z
      .array(subjectSchema)
      .describe(`The first ${SUBJECTS_LISTED}. A requester gets no workers or devices.`),
    action: z.object({
      kind: growingEnum([...new Set(Object.values(ACTIONS))]),
      detail: z.string().describe('What mends it.'),
      amountCents: z.int().nullable().describe('How much to deposit.'),
    }),
  })
  .meta({ id: 'Attention' });

const timeShape = {
  wantedSeconds: z.int(),
  plannedSeconds: z.int().describe('Wanted time that somebody has a plan for.'),
  coveredSeconds: z.int().describe('Wanted time that has a reading.'),
};

export const statusQuerySchema = z.strictObject({
  until: z.iso
    .date()
    .optional()
    .describe(
      `The last of the ${DAYS_SHOWN} \`days\` shown. Left out, the latest that is planned.`,
    ),
});

const EXAMPLE_TIME = { wantedSeconds: 57_600, plannedSeconds: 14_400, coveredSeconds: 13_800 };
const EXAMPLE_PLACE_ID = 'plc_mjk3x8f1c60a94e2d7b3058c41';

export const statusSchema = documented(
  'CampaignStatus',
  z.object({
    budgetCents: z.int(),
    chargedCents: z.int(),
    heldCents: z.int(),
    expectedCents: z.int().describe('What it is expected to have been charged at its end.'),
    ...timeShape,
    places: z
      .array(z.object({ id: z.string(), name: z.string(), ...timeShape }))
      .describe('Over all its days so far, as are the totals.'),
    days: z.array(
      z.object({
        date: z.string(),
        roundId: z.string().nullable(),
        isOver: z.boolean().describe('Until then, its covered time is only what has come so far.'),
        ...timeShape,
        places: z.array(z.object({ id: z.string(), ...timeShape })),
      }),
    ),
    members: z.object({
      invited: z.int(),
      active: z.int(),
      away: z.int(),
      silent: z.int(),
      left: z.int(),
    }),
    attention: z.array(attentionSchema).describe('What needs a person, worst first.'),
  }),
  {
    budgetCents: 500_000,
    chargedCents: 5367,
    heldCents: 11_200,
    expectedCents: 498_600,
    ...EXAMPLE_TIME,
    places: [{ id: EXAMPLE_PLACE_ID, name: 'Mill Lane', ...EXAMPLE_TIME }],
    days: [
      {
        date: '2030-05-01',
        roundId: exampleIds.round,
        isOver: true,
        ...EXAMPLE_TIME,
        places: [{ id: EXAMPLE_PLACE_ID, ...EXAMPLE_TIME }],
      },
    ],
    members: { invited: 41, active: 250, away: 6, silent: 1, left: 2 },
    attention: [
      {
        kind: 'silent_members',
        count: 1,
        detail: '1 member missed two plans in a row, and gets no more until she answers.',
        subjects: [{ type: 'worker', id: exampleIds.worker, name: 'Ada' }],
        action: {
          kind: 'write_to_members',
          detail: 'Write to the silent members, or invite others.',
          amountCents: null,
        },
      },
    ],
  },
);

export type CampaignStatus = z.infer<typeof statusSchema>;
export type Attention = z.infer<typeof attentionSchema>;
export type Subject = z.infer<typeof subjectSchema>;
