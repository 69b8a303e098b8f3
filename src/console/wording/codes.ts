// What the API's codes mean, for people. test/console/wording.test.ts fails for one that is missing.
import { msg } from '../lib/language.js';

export const MECHANISMS: Record<string, string> = {
  faim: 'Tunes pay for welfare, and stays proportionally fair',
  'faim-plus': 'Nobody below the reference, then extra hours',
  mlmf: 'The reference: the plain game, with no bonuses',
  opt: 'Tunes pay for welfare alone, fair or not',
  mm: 'The most for whoever gains least',
  auction: 'A false cost never pays, and rates may differ',
};

/** What kept a plan from being longer. */
export const PLAN_LIMITS: Record<string, string> = {
  replaced_plan: msg('This is what was left of the plan that it replaces.'),
  max_seconds: msg('This is the most time that was offered.'),
  task_hours: msg('This is all the time that the task wants readings for.'),
  time_left: msg("This is all that was left of the task's hours when the plan was made."),
  availability: msg('This is all the free time that was left for this task.'),
  weekly_cap: msg('The most hours that one person may have in a week are used up.'),
  other_task: msg('The offer was fitted to the shorter hours of another task within reach.'),
  demand: msg("The task's budget buys no more at this rate, and is shared among its team."),
};

export const UNSTAFFED_REASONS: Record<string, string> = {
  too_few_eligible: msg('Too few workers with this sensor were within reach.'),
  price_too_low: msg('The price was too low for the workers within reach.'),
  outbid: msg('The workers within reach earn more on other tasks.'),
  no_time_left: msg("The task's hours were over, or nearly so, when the round was solved."),
  hours_miss_window: msg("The task's hours leave no time for a plan in this round's window."),
  round_full: msg('The round was too large to solve, and its largest requesters gave way.'),
  suspended: msg('The account was suspended when the round was solved.'),
};

export const TRANSFER_KINDS = {
  deposit: msg('Money that arrived from outside.'),
  hold: msg("A task's budget, set aside."),
  release: msg('The part of a budget that was not needed.'),
  payment: msg('Pay for delivered time.'),
  pool: msg("The part of a task's fee that funds bonuses."),
  bonus: msg('A share of the pool, which keeps the round fair.'),
  adjustment: msg('A correction by the operator.'),
  payout: msg('Money that was asked for, on its way out.'),
  payout_paid: msg('A payout that has left.'),
  payout_failed: msg('A payout that came back.'),
};

/** Why a reading did not count. */
export const REJECTIONS: Record<string, string> = {
  unreadable: msg('The time or the value could not be read.'),
  outside_window: msg("The time was outside the plan's hours."),
  in_future: msg("The time was ahead of the service's clock."),
  out_of_range: msg('The value was outside the range that the task takes.'),
  no_position: msg('There was no position, and the task has an area.'),
  outside_area: msg("The position was outside the task's area."),
  wrong_plan: msg('It belongs to another plan.'),
  conflict: msg('Another reading has the same time.'),
};
