// Words for payees and batches of payouts.
import { msg } from '../lib/language.js';

export const PAYEE_METHODS = {
  sepa: msg('Bank transfer (SEPA)'),
  paypal: 'PayPal',
  other: msg('Another way'),
};

export const SKIP_REASONS: Record<string, string> = {
  suspended: 'Suspended',
  excluded: 'Left out by you',
  no_payee: 'No payment details',
  other_method: 'Paid another way',
  already_pending: 'Payouts that were pending already',
  below_minimum: 'Below the lowest amount',
  no_debtor_address: "Outside the EEA: give the paying account's address",
  file_full: 'The file is full',
  unfit_amount: 'An amount that this file cannot hold',
};

export const PAYEE_WARNINGS: Record<string, string> = {
  payee_changed: 'Account changed',
  payee_failed: 'A payout to these details failed',
  payee_shared: 'Account shared with another person',
};
