import { z } from 'zod';
import {
  centsField,
  growingEnum,
  idField,
  instantAnswer,
  languageField,
  listField,
  secondsField,
  textField,
  timezoneField,
  toChangeShape,
} from '../../../core/fields.js';
import { limits } from '../../../core/limits.js';
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from '../../../core/time.js';
import { CAMPAIGN_STATUSES, SENSED_BY } from '../../../db/tables/campaigns.js';
import { MECHANISMS } from '../../../game/market.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import { DEFAULT_RULES, newRulesShape, rulesAnswerShape } from '../../market/rounds/rules.js';
import { clockTimeField, weeklyAnswer } from '../../market/rounds/weekly.js';
import { areaAnswer, taskShape } from '../../market/tasks/schemas.js';
import { translationsAnswer, translationsField } from './translations.js';

const MAX_PLACES = 500;

/** `pay` decides these rules of its rounds, which take no tasks but its own. */
export function withoutPayRules<Rules extends Record<keyof typeof newRulesShape, unknown>>({
  settings,
  minCostCentsPerHour,
  maxTasksPerRequester,
  ...rules
}: Rules): Omit<Rules, 'settings' | 'minCostCentsPerHour' | 'maxTasksPerRequester'> {
  return rules;
}

export const dateField = z.iso
  .date({ abort: true, error: 'must be a date, such as 2030-05-21' })
  .refine((date) => date >= '1971' && date < '2199', 'must be in the years 1971 to 2198');

const placeField = z.strictObject({
  id: idField
    .optional()
    .describe('In a change: the place that this is. Without it, a place is known by its name.'),
  name: textField(200),
  area: taskShape.area,
  atOnce: z
    .int()
    .min(1)
    .max(limits.workersPerMarket)
    .default(1)
    .describe('How many should sense there at one time.'),
});

const payField = z
  .strictObject({
    wageCentsPerHour: centsField.optional().describe('Every hour is paid this, and nobody bids.'),
    maxRateCentsPerHour: centsField.optional().describe('The most that a market pays for an hour.'),
    minCostCentsPerHour: centsField.optional().describe('The least that a market pays.'),
    mechanism: z.enum(MECHANISMS).optional().describe("A market's. Left out, `faim`."),
  })
  .describe('A wage alone, or a market with at least `maxRateCentsPerHour`.');

const campaignShape = {
  name: textField(180),
  description: textField(4000, 0).nullish().describe('The welcome that residents read.'),
  terms: textField(20_000)
    .nullish()
    .describe('What members agree to. After a change, each gets no plan until she accepts again.'),
  language: languageField
    .default('en')
    .describe('That of its texts, and of the mail to members who have none.'),
  translations: translationsField.default({}).describe('By language tag. A change gives them all.'),
  open: z.boolean().default(false).describe('Any worker may join, with no invitation.'),
  sensedBy: z
    .enum(SENSED_BY)
    .default('people')
    .describe('People work shifts. A fixed device gets one plan for the whole day.'),
  sensor: taskShape.sensor,
  unit: taskShape.unit,
  intervalSeconds: taskShape.intervalSeconds,
  minValue: taskShape.minValue,
  maxValue: taskShape.maxValue,
  browserSensing: taskShape.browserSensing,
  places: listField(placeField, MAX_PLACES).describe('A change gives the whole list.'),
  startsOn: dateField.describe('The first day.'),
  endsOn: dateField.describe('The last day. A campaign has at most 366.'),
  timezone: timezoneField,
  hours: taskShape.hours.describe('When it wants readings. Left out, day and night.'),
  planAt: clockTimeField.default('17:00').describe('When each day is planned, on its eve.'),
  budgetCents: centsField.describe('The most that the whole campaign can cost.'),
  pay: payField,
  ...withoutPayRules(newRulesShape),
  minPlanSeconds: secondsField(60, SECONDS_PER_DAY)
    .default(SECONDS_PER_HOUR)
    .describe("The shortest of people's shifts."),
};

const exampleArea = { lat: 50.8467, lon: 4.3525, radiusMeters: 150 };
const exampleCampaign = {
  name: 'May street noise',
  sensor: 'noise',
  unit: 'dB(A)',
  browserSensing: true,
  startsOn: '2030-05-01',
  endsOn: '2030-05-31',
  timezone: 'Europe/Brussels',
  hours: [{ from: '06:00', to: '22:00' }],
  budgetCents: 500_000,
  pay: { wageCentsPerHour: 1400 },
};

export const newCampaignSchema = documented(
  'NewCampaign',
  z.strictObject({
    ...campaignShape,
    requesterId: idField.optional().describe('Whose balance pays. A requester leaves it out.'),
  }),
  { ...exampleCampaign, places: [{ name: 'Mill Lane', area: exampleArea }] },
);

export const campaignChangeSchema = documented(
  'CampaignChange',
  z.strictObject(toChangeShape(campaignShape)),
  { budgetCents: 600_000 },
);

const answerShape = {
  id: z.string(),
  status: growingEnum(CAMPAIGN_STATUSES),
  name: z.string(),
  description: z.string().nullable(),
  terms: z.string().nullable(),
  termsVersion: z.int().describe('Goes up each time the terms change.'),
  language: z.string(),
  translations: translationsAnswer,
  open: z.boolean(),
  sensedBy: growingEnum(SENSED_BY),
  sensor: z.string(),
  unit: z.string().nullable(),
  intervalSeconds: z.int(),
  minValue: z.number().nullable(),
  maxValue: z.number().nullable(),
  browserSensing: z.boolean(),
  startsOn: z.string(),
  endsOn: z.string(),
  timezone: z.string(),
  hours: weeklyAnswer.nullable(),
  planAt: z.string(),
  pay: z.object({
    wageCentsPerHour: z.int().optional(),
    maxRateCentsPerHour: z.int().optional(),
    minCostCentsPerHour: z.int().optional(),
    mechanism: growingEnum(MECHANISMS).optional(),
  }),
  ...withoutPayRules(rulesAnswerShape),
  nextPlanAt: instantAnswer.nullable().describe('Null unless it is running and has a day to plan.'),
  createdAt: instantAnswer,
  startedAt: instantAnswer.nullable(),
  endedAt: instantAnswer.nullable(),
  requesterId: z.string().optional().describe('For its requester and staff.'),
  budgetCents: z.int().optional().describe('For its requester and staff.'),
};

const exampleAnswer = {
  id: 'cmp_mjk3x1c5d82a60f4b97e13a8d4',
  status: 'running' as const,
  ...exampleCampaign,
  description: null,
  terms: null,
  termsVersion: 0,
  language: 'en',
  translations: { fr: { name: 'Le bruit des rues en mai' } },
  open: false,
  sensedBy: 'people' as const,
  intervalSeconds: 60,
  minValue: null,
  maxValue: null,
  planAt: '17:00',
  ...withoutPayRules(DEFAULT_RULES),
  minPlanSeconds: SECONDS_PER_HOUR,
  nextPlanAt: '2030-05-20T15:00:00.000Z',
  createdAt: exampleInstant,
  startedAt: exampleInstant,
  endedAt: null,
  requesterId: exampleIds.requester,
};

export const listedCampaignSchema = documented(
  'ListedCampaign',
  z.object(answerShape).describe('A campaign without its places.'),
  exampleAnswer,
);

const placeAnswer = z.object({
  id: z.string().describe("The `seriesId` of the place's tasks."),
  name: z.string(),
  area: areaAnswer.nullable(),
  atOnce: z.int(),
});

export const campaignSchema = documented(
  'Campaign',
  z.object({ ...answerShape, places: z.array(placeAnswer) }),
  {
    ...exampleAnswer,
    places: [
      { id: 'plc_mjk3x1c5e47b09a2d6f58c31b7', name: 'Mill Lane', area: exampleArea, atOnce: 1 },
    ],
  },
);

export const WAYS_TO_PAY = ['wage', 'auction', 'faim'] as const;

const wayAnswer = z.object({
  pay: growingEnum(WAYS_TO_PAY),
  plannedSeconds: z.int().describe('The wanted time that its plans would cover.'),
  costCents: z.int(),
  rateCentsPerHour: z.int().nullable().describe('Null if nobody would get a plan.'),
});

export const forecastSchema = z
  .object({
    dayCount: z.int().describe('The days that are still to be planned. All else is about them.'),
    wantedSeconds: z.int(),
    rateCentsPerHour: z
      .int()
      .describe('The wage. In a market, the solved rate, or the top rate until there are members.'),
    wantedCostCents: z.number().describe('What all the wanted time would cost.'),
    dayCostCents: z.number().describe("What an average day's wanted time would cost."),
    leftCents: z.int().describe('The budget, less what is charged and held.'),
    affordableShare: z.number().describe('The share of the wanted time that this buys, up to 1.'),
    balanceCents: z.int().describe("The requester's balance."),
    missingCents: z.int().describe('What must be deposited for it to run to its end.'),
    memberCount: z.int().describe('The members who could get a plan on the coming day.'),
    day: z
      .object({ date: z.string(), wantedSeconds: z.int(), ways: z.array(wayAnswer) })
      .nullable()
      .describe(
        'A coming day on its share of the budget, under each way of paying. Needs members.',
      ),
  })
  .meta({ id: 'Forecast' });

export type NewCampaign = z.infer<typeof newCampaignSchema>;
export type CampaignChange = z.infer<typeof campaignChangeSchema>;
export type CampaignFields = Omit<NewCampaign, 'places' | 'requesterId'>;
export type PlaceFields = z.infer<typeof placeField>;
export type Pay = z.infer<typeof payField>;
export type Forecast = z.infer<typeof forecastSchema>;
