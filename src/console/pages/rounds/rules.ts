// How each of a round's rules is asked for and shown. The forms and pages are built from this table.
import type { Schemas } from '../../../client/index.js';

export type RuleName = Exclude<
  keyof Schemas['NewRoundInput'] & keyof Schemas['NewScheduleInput'],
  'name' | 'timezone' | 'settings'
>;

export interface Rule {
  label: string;
  /** What a page of facts calls it, where the label would be too long. */
  shortLabel?: string;
  hint?: string;
  unit: 'hours' | 'minutes' | 'percent' | 'count' | 'hourlyMoney';
  /** In the API's unit. A rule that starts empty may be left empty. */
  initial: number | null;
  /** Whether it decides how the work is shared over weeks. */
  isSharing?: true;
}

/** The figures are those of `npm run bench -- fortnight`. */
export const CAP_TRADE =
  'A weekly cap lets dearer people work too, so budgets buy fewer hours. In a simulated town of 300, a cap of 8 hours took those who worked from 94 to 215, and bought 20% fewer hours.';

export const RULES: Record<RuleName, Rule> = {
  graceSeconds: {
    label: 'Uploads stay open for',
    hint: 'After sensing ends, for phones that were offline.',
    unit: 'hours',
    initial: 86_400,
  },
  reviewSeconds: { label: 'A dispute may delay pay by', unit: 'hours', initial: 259_200 },
  startWithinSeconds: {
    label: 'Plans must start within',
    hint: 'Otherwise they pass to idle workers.',
    unit: 'minutes',
    initial: null,
  },
  // Longer than the API's default, since nobody travels for five minutes' pay.
  minPlanSeconds: { label: 'Shortest plan', unit: 'minutes', initial: 1800 },
  minCostCentsPerHour: {
    label: 'Lowest cost of an offer',
    shortLabel: 'Lowest cost',
    unit: 'hourlyMoney',
    initial: 1,
  },
  maxTasksPerRequester: {
    label: 'Most tasks of one requester',
    hint: 'Left empty, she may post as many as the round has room for.',
    unit: 'count',
    initial: null,
  },
  maxSecondsPerWeek: {
    label: 'The most for one person in a week',
    shortLabel: 'Most for one person in a week',
    hint: CAP_TRADE,
    unit: 'hours',
    initial: null,
    isSharing: true,
  },
  minDeliveredShare: {
    label: 'Lowest share delivered',
    hint: 'Leaves out whoever delivered less in the last 28 days, over three plans or more.',
    unit: 'percent',
    initial: null,
    isSharing: true,
  },
};
