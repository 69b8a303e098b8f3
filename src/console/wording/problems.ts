// What the console says of a problem: by its reason where it has one, and else by its code.
import { msg } from '../lib/language.js';

/** test/console/wording.test.ts fails for a code that is missing. */
export const PROBLEMS: Record<string, string> = {
  invalid_request: msg('This cannot be sent as it is.'),
  unauthorized: msg('Your key or link is not valid any more. Sign in again.'),
  insufficient_funds: msg(
    'The balance does not cover this amount. Lower it, or have money added first.',
  ),
  forbidden: msg('Your role may not do this.'),
  suspended: msg('The account is suspended, so it cannot do this. The operator can lift that.'),
  not_found: msg('This does not exist, or it is not yours to see.'),
  request_timeout: msg('Sending took too long. Try again where the connection is better.'),
  wrong_state: msg('This cannot be done now.'),
  already_exists: msg('There is one already.'),
  uploads_still_open: 'Workers may still upload. Wait, or choose to settle now all the same.',
  mail_off: msg('This service sends no mail. An admin can hand over a sign-in link instead.'),
  gone: msg('This is no longer kept.'),
  too_large: msg('This is too large to send at once. Split it, or make it simpler.'),
  unsupported_media_type: msg('This kind of file is not taken.'),
  unusable_request: msg('This cannot be used.'),
  idempotency_key_reused: msg(
    'An earlier try had arrived, though its answer was lost, so this one was not taken. Look at what it made, and send this again only if you want both.',
  ),
  limit_exceeded: msg('That is past a limit.'),
  cost_below_minimum: msg("The cost is below the round's lowest. Raise it."),
  unsupported_by_solver: msg("The round's solver cannot take this."),
  unreadable_file: msg('The file cannot be read.'),
  parameter_needed: msg('One more thing must be known.'),
  rate_limited: msg('That was too much in a short time. Wait a moment, and try again.'),
  internal_error: msg('The service failed. Try again, and tell the operator if it lasts.'),
  unavailable: msg('The service cannot do this right now.'),
  // The client's own code, for an answer from something in front of the service.
  unexpected_answer: msg('Something other than the service answered. Check your connection.'),
};

const ASK_FOR_HELP = msg(
  'Load the page again, and check what you entered. If this stays, ask the operator.',
);
const SAVE_AS_CSV = msg(
  'Save it as CSV, with a column of times and a column of values, and try again.',
);

/**
 * These codes say too little alone. An English page goes on with the service's own sentences, and
 * any other with this advice.
 */
export const ADVICE: Record<string, string> = {
  invalid_request: ASK_FOR_HELP,
  wrong_state: ASK_FOR_HELP,
  already_exists: ASK_FOR_HELP,
  gone: ASK_FOR_HELP,
  unusable_request: ASK_FOR_HELP,
  limit_exceeded: ASK_FOR_HELP,
  unsupported_by_solver: ASK_FOR_HELP,
  parameter_needed: ASK_FOR_HELP,
  unsupported_media_type: SAVE_AS_CSV,
  unreadable_file: SAVE_AS_CSV,
  unavailable: PROBLEMS.internal_error,
};

/** Those that only staff meet are not marked for translation. */
export const REASONS: Record<string, string> = {
  missing: msg('Must be filled in.'),
  at_least: msg('Must be at least {bound}.'),
  at_most: msg('Must be at most {bound}.'),
  above: msg('Must be above {bound}.'),
  below: msg('Must be below {bound}.'),
  too_long: msg('Must have at most {bound} characters.'),
  too_many: msg('Must have at most {bound} items.'),
  round_closed: msg(
    'The round is no longer open, so its tasks and offers are fixed. Use a later round.',
  ),
  no_time_for_plan: msg(
    'This leaves no time for a plan in this round, which wants readings from {startsAt} to {endsAt}. Give free times that cover at least {leastSeconds} of that.',
  ),
  misses_hours: msg(
    'Give free times that share at least {leastSeconds} with the hours of the campaign.',
  ),
  outside_places: msg('This device stands in none of the places. Check its position.'),
  sensor_offered: msg(
    'You have an offer for this sensor in this round already. Change that one, or withdraw it.',
  ),
  plan_over: msg('This plan is over, and takes no more readings or changes.'),
  readings_disputed: msg('These readings are disputed, so they stay as evidence.'),
  terms_changed: msg('The terms have changed since you read them. Read them again.'),
  taken_out: msg('You were taken out of this campaign. Ask for an invitation.'),
  needs_place: msg('This needs the place where the device stands.'),
  short_balance: msg(
    'The balance does not cover this amount: it is {balanceCents}. Lower the amount, or have money added first.',
  ),
  too_many_pending: msg(
    'At most {count} payouts can wait at one time. Ask again once one of them is paid.',
  ),
  balance_left: msg('There is a balance of {balanceCents}. Have it paid out first.'),
  payout_pending: msg('A payout is pending. Try again once the operator has marked it paid.'),
  pay_to_come: msg('A plan may still be paid. Try again once its round is settled.'),

  not_before: 'Can only move later than {earliestAt}, since workers count on the window.',
  before_sensing: 'Must be after the start of sensing, {startsAt}.',
  before_uploads_close:
    'Must not be before the close of uploads, {closesAt}. Settle later, or close uploads sooner.',
  below_shortest_plan: 'Must be at least the shortest plan, or nobody could get one.',
  open_disputes: 'The round has open disputes: {count}. Resolve them, or settle now all the same.',
  erased_balance:
    'This worker was erased. Her balance takes only a payout that came back, which is at most {mostCents}.',
  reference_used: 'Was used for {amountCents} before. Give each one a reference of its own.',
  preview_changed:
    'The people, amounts or accounts have changed since the preview, so no batch was made. It would now be {totalCents} in all. Check a new preview.',
  batch_downloaded:
    'The file was downloaded at {downloadedAt}, so the bank may have it. Mark the batch, with the payouts that failed, or confirm that the file was never sent.',
  marked_already:
    'This was marked at {closedAt}, and that is final. A correction can put a mistake right.',
  service_full: 'A deployment holds at most {mostCents}. Check the amount.',
};
