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
/**
 * These codes say too little with no reason. An English page goes on with the service's own sentences, and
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
  unsupported_media_type: ASK_FOR_HELP,
  unreadable_file: ASK_FOR_HELP,
  unavailable: PROBLEMS.internal_error,
};

/** The reasons that any field can give. The others are in reasons.ts, which loads later. */
export const FIELD_REASONS: Record<string, string> = {
  missing: msg('Must be filled in.'),
  at_least: msg('Must be at least {bound}.'),
  at_most: msg('Must be at most {bound}.'),
  above: msg('Must be above {bound}.'),
  below: msg('Must be below {bound}.'),
  too_long: msg('Must have at most {bound} characters.'),
  too_many: msg('Must have at most {bound} items.'),
};
