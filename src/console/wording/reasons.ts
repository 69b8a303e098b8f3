// The wording of each reason that the service gives. test/console/wording.test.ts fails for one that is missing.
import { english, msg } from '../lib/language.js';
import { FILE_REASONS } from './file-reasons.js';

export { FIELD_NAMES } from './fields.js';

/** Those that only staff meet are not marked for translation. */
export const REASONS: Record<string, string> = {
  ...FILE_REASONS,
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
  campaign_ended: msg('The campaign has ended.'),
  campaign_full: msg('The campaign has as many members as it can take.'),
  campaign_day: msg(
    'This round is a day of a campaign, which makes its own tasks and offers. Go to the campaign.',
  ),
  not_a_member: msg('You are not a member of this campaign. Join it first.'),
  not_for_fixed_devices: msg('This campaign pays people for shifts, so it takes no fixed device.'),
  needs_more_than_phone: msg('This campaign needs more than a phone.'),
  out_of_reach: msg(
    'None of the places is within this reach. Make it longer, or choose other places.',
  ),
  choice_gone: msg('What you chose is no longer there. Load the page again, and choose anew.'),
  too_many_offers: msg('A round takes at most {most} offers from you. Withdraw one first.'),
  offer_withdrawn: msg('The offer is withdrawn. Make a new one.'),
  round_full: msg('This round is full. Ask the operator to open another.'),
  cannot_repeat: msg(
    'This cannot repeat from here. Only the latest round of a running schedule is copied.',
  ),
  too_many_periods: msg('This makes too many separate periods in the round. Give fewer stretches.'),
  plan_full: msg(
    'The plan cannot hold so many readings, so none of these were stored. Send fewer.',
  ),
  dispute_closed: msg(
    'The dispute is closed, and that is final. The operator can make a correction.',
  ),
  dispute_answered: msg('You have answered this dispute. Wait for the ruling.'),
  too_many_devices: msg('A worker can have at most {most} devices. Remove one first.'),
  too_many_keys: msg('An account can have at most {most} valid keys. Revoke one first.'),
  taken: msg('This belongs to another account. Sign in to that one, or use another.'),
  link_cut: msg(
    'This link is cut short, or its address gets no more mail from here. Use the link in the latest mail.',
  ),
  not_published: msg('Nothing is published at this link. It may have been taken down.'),
  token_ended: msg('An ended device needs a new token before it can push again.'),

  not_before: english('Can only move later than {earliestAt}, since workers count on the window.'),
  before_sensing: english('Must be after the start of sensing, {startsAt}.'),
  before_uploads_close: english(
    'Must not be before the close of uploads, {closesAt}. Settle later, or close uploads sooner.',
  ),
  below_shortest_plan: 'Must be at least the shortest plan, or nobody could get one.',
  open_disputes: english(
    'The round has open disputes: {count}. Resolve them, or settle now all the same.',
  ),
  erased_balance: english(
    'This worker was erased. Her balance takes only a payout that came back, which is at most {mostCents}.',
  ),
  reference_used: english(
    'Was used for {amountCents} before. Give each one a reference of its own.',
  ),
  preview_changed: english(
    'The people, amounts or accounts have changed since the preview, so no batch was made. It would now be {totalCents} in all. Check a new preview.',
  ),
  batch_downloaded: english(
    'The file was downloaded at {downloadedAt}, so the bank may have it. Mark the batch, with the payouts that failed, or confirm that the file was never sent.',
  ),
  marked_already: english(
    'This was marked at {closedAt}, and that is final. A correction can put a mistake right.',
  ),
  service_full: english('A deployment holds at most {mostCents}. Check the amount.'),
};
