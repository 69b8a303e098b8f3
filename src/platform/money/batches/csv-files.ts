// PayPal's Payouts file, and a plain table for any other way of paying.
import { MAX_AMOUNT_CENTS } from '../../../core/fields.js';
import { type Currency, toDecimal } from '../../../core/money.js';
import { BYTE_ORDER_MARK, toLines } from '../../../http/csv.js';
import type { FileFormat } from './file-format.js';
import { MAX_BATCH_PAYOUTS } from './schemas.js';

const PAYPAL_MAX_ROWS = 5000;
// From developer.paypal.com/docs/api/reference/currency-codes.
const PAYPAL_CURRENCIES =
  'AUD BRL CAD CHF CNY CZK DKK EUR GBP HKD HUF ILS JPY MXN MYR NOK NZD PHP PLN RUB SEK SGD THB TWD USD'.split(
    ' ',
  );
// PayPal refuses decimal places in these, although ISO 4217 gives them two.
const WHOLE_AT_PAYPAL = ['HUF', 'TWD'];

const csv = { ending: 'csv', mediaType: 'text/csv', tail: '' };

function paypalDigits({ currency, currencyDigits }: Currency): number {
  return WHOLE_AT_PAYPAL.includes(currency) ? 0 : currencyDigits;
}

function paypalStepCents(currency: Currency): number {
  return 10 ** (currency.currencyDigits - paypalDigits(currency));
}

export const paypalFile: FileFormat = {
  ...csv,
  carries: (currency) => PAYPAL_CURRENCIES.includes(currency),
  limitsFor: (currency) => ({
    maxRows: PAYPAL_MAX_ROWS,
    maxCents: MAX_AMOUNT_CENTS,
    stepCents: paypalStepCents(currency),
  }),
  head: () => '',
  rows: (rows, batch) =>
    toLines(
      rows.map(({ payee, amountCents, bankReference }) => [
        payee.account,
        toDecimal(amountCents / paypalStepCents(batch), paypalDigits(batch), batch.decimalMark),
        ...[batch.currency, bankReference, batch.note.replace(/\s+/g, ' '), 'PAYPAL'],
      ]),
    ),
};

export const otherFile: FileFormat = {
  ...csv,
  carries: () => true,
  limitsFor: () => ({ maxRows: MAX_BATCH_PAYOUTS, maxCents: MAX_AMOUNT_CENTS, stepCents: 1 }),
  head: () =>
    BYTE_ORDER_MARK +
    toLines([
      [
        'name',
        'account',
        'amount',
        'currency',
        'bankReference',
        'note',
        'participantId',
        'externalId',
      ],
    ]),
  rows: (rows, { currency, currencyDigits, decimalMark, note }) =>
    toLines(
      rows.map(({ payee, amountCents, bankReference, participantId }) => [
        ...[payee.holder, payee.account, toDecimal(amountCents, currencyDigits, decimalMark)],
        ...[currency, bankReference, note, participantId, payee.externalId],
      ]),
    ),
};
