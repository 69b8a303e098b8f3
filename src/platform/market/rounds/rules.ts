// A round's rules: all that it is given but its name, times and zone. Whatever opens rounds, such as
// a schedule, takes them in its API and keeps them in its table through this file alone.
import { z } from 'zod';
import { patched } from '../../../core/collections.js';
import { fieldProblem } from '../../../core/errors.js';
import { centsField, secondsField, toChangeShape } from '../../../core/fields.js';
import { limits } from '../../../core/limits.js';
import { SECONDS_PER_DAY } from '../../../core/time.js';
import type { RoundRules } from '../../../db/tables/rounds.js';
import { checkSettings, settingsSchema } from '../../../game/index.js';
import { type RoundSettings, settingsOf } from './record.js';

// Each has a default or may be null, and is a column of `RoundRules`.
const RULES = {
  graceSeconds: secondsField(0)
    .default(SECONDS_PER_DAY)
    .describe('How long after the window uploads are sure to be taken.'),
  reviewSeconds: secondsField(0)
    .default(3 * SECONDS_PER_DAY)
    .describe('How long an open dispute may delay `settleAt`.'),
  startWithinSeconds: secondsField(1)
    .nullish()
    .describe('A plan lapses if it has no reading this long into its window, unless accepted.'),
  minPlanSeconds: secondsField(0).default(300).describe('The shortest plan.'),
  minCostCentsPerHour: centsField.default(1).describe('The lowest cost that an offer may declare.'),
  maxSecondsPerWeek: secondsField(1)
    .nullish()
    .describe(
      'The most that one person is planned for in the rounds that start in any seven days.',
    ),
  minDeliveredShare: z
    .number()
    .min(0)
    .max(1)
    .nullish()
    .describe(
      'Leaves out whoever delivered less than this share in the last 28 days, over three plans or more.',
    ),
  maxTasksPerRequester: z
    .int()
    .min(1)
    .max(limits.tasksPerMarket)
    .nullish()
    .describe('The most tasks that one requester may post. Lowering it withdraws none.'),
} satisfies Record<Exclude<keyof RoundRules, 'settings'>, z.ZodType>;

type RuleName = keyof typeof RULES;
type AnswerShape = { [Name in RuleName]: z.ZodType<RoundRules[Name]> };

const RULE_NAMES = Object.keys(RULES) as RuleName[];

const roundSettingsSchema = settingsSchema.omit({ minHours: true });

const settingsChangeSchema = z
  .strictObject({
    ...toChangeShape(roundSettingsSchema.shape),
    delta: roundSettingsSchema.shape.delta.nullable(),
  })
  .optional()
  .describe('Only those named change. A `delta` of null unpins it.');

/** The fields of a POST. */
export const newRulesShape = { ...RULES, settings: roundSettingsSchema.prefault({}) };

/** The fields of a PATCH. */
export const rulesChangeShape = { ...toChangeShape(RULES), settings: settingsChangeSchema };

/** The fields of an answer, in which none is left out. */
export const rulesAnswerShape = {
  ...(Object.fromEntries(
    RULE_NAMES.map((name) => [name, RULES[name].unwrap()]),
  ) as unknown as AnswerShape),
  settings: roundSettingsSchema,
};

type NewRules = z.infer<z.ZodObject<typeof newRulesShape>>;
type RulesChange = z.infer<z.ZodObject<typeof rulesChangeShape>>;
type RulesView = z.infer<z.ZodObject<typeof rulesAnswerShape>>;

function columnsOf(source: Omit<NewRules, 'settings'>): Pick<RoundRules, RuleName> {
  const entries = RULE_NAMES.map((name) => [name, source[name] ?? null]);
  return Object.fromEntries(entries) as Pick<RoundRules, RuleName>;
}

export function toStoredRules(draft: NewRules): RoundRules {
  return { ...columnsOf(draft), settings: JSON.stringify(draft.settings) };
}

/** For an answer, or for the draft of a round that is to have the same rules. */
export function viewRules(stored: RoundRules): RulesView {
  return { ...columnsOf(stored), settings: settingsOf(stored) };
}

export const DEFAULT_RULES = viewRules(toStoredRules(z.object(newRulesShape).parse({})));

function settingsAfter(
  stored: RoundRules,
  change: z.infer<typeof settingsChangeSchema>,
): RoundSettings {
  const { delta, ...settings } = { ...settingsOf(stored), ...change };
  return roundSettingsSchema.parse({ ...settings, delta: delta ?? undefined });
}

export function rulesAfter(stored: RoundRules, { settings, ...change }: RulesChange): RoundRules {
  const rules = patched<Omit<NewRules, 'settings'>>(stored, change);
  return toStoredRules({ ...rules, settings: settingsAfter(stored, settings) });
}

/** Refuses rules that are each allowed, but not together. */
export function checkRules(rules: RoundRules): void {
  if ((rules.maxSecondsPerWeek ?? Infinity) < rules.minPlanSeconds) {
    throw fieldProblem(
      'unusable_request',
      '/maxSecondsPerWeek',
      'must be at least minPlanSeconds, or nobody could get a plan.',
    ).because('below_shortest_plan');
  }
  checkSettings(settingsOf(rules));
}
