// What became of an offer. A worker's home page needs these, and none of codes.ts.
import { msg } from '../lib/language.js';

export const IDLE_REASONS: Record<string, string> = {
  no_shared_time: msg('No task within reach wanted readings in the free times that were left.'),
  not_free: msg("The free times leave no room for a plan in this round's window."),
  no_time_left: msg('The round was solved too close to its end for any plan to fit.'),
  weekly_cap: msg('The most hours that one person may have in a week were used up.'),
  low_delivery: msg('Too little of the planned time was delivered in the last 28 days.'),
  no_eligible_task: msg('No task was within reach and wanted these sensors.'),
  cost_above_rate: msg('The cost was above the rate of every task within reach.'),
  no_partner: msg('A task needs a team, and there was nobody to form one with.'),
  below_min_plan: msg("The plan would have been shorter than the round's shortest."),
  outbid: msg(
    'Offers that were cheaper, or as cheap and ahead in line, covered the time that was wanted.',
  ),
  suspended: msg('The account was suspended when the round was solved.'),
};

/** Why a task or an offer was not copied into its schedule's next round. */
export const REPEAT_ENDINGS: Record<string, string> = {
  suspended: msg('The account was suspended.'),
  insufficient_funds: 'The balance did not cover its budget.',
  too_many_tasks: 'The next round allowed one requester fewer tasks.',
  unsupported_by_solver: msg("The next round's solver could not take it."),
  cost_below_minimum: msg("Its cost was below the next round's lowest."),
  no_shows: msg('Two plans in a row had no reading.'),
  tasks_ended: msg('The tasks that it was for have ended.'),
};
