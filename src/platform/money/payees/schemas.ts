import { isValidBIC, isValidIBAN } from 'ibantools';
import { z } from 'zod';
import { growingEnum, instantAnswer, textField } from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import { PAYEE_METHODS } from '../../../db/tables/payouts.js';
import { documented, exampleInstant } from '../../../http/documented.js';
import { isInSepa } from './sepa-countries.js';
import { SEPA_NAME_LENGTH, toSepaText } from './sepa-text.js';
import type { Details, Payee } from './store.js';

const MASK = '••••';

/** People copy these in groups, with the spaces and invisible marks that a bank's page has. */
const codeField = z
  .string()
  .max(100)
  .overwrite((typed) => typed.replace(/[\s\p{Cf}\p{Pd}.]/gu, '').toUpperCase());

export const sepaAccountShape = {
  name: textField(200)
    .refine(
      (name) => /[a-z0-9]/i.test(toSepaText(name, SEPA_NAME_LENGTH)),
      'must have letters: write it as the bank knows it',
    )
    .describe('Of the account holder, in any script.'),
  iban: codeField
    .overwrite((code) => code.replace(/^IBAN:?/, ''))
    .refine((iban) => isValidIBAN(iban), {
      error: 'is not a valid IBAN: check it for a wrong, missing or swapped character',
      abort: true,
    })
    .refine(isInSepa, 'is of a country outside SEPA'),
  bic: codeField
    .refine(isValidBIC, 'must be a BIC of 8 or 11 characters, or be left out')
    .nullish(),
};

export const newPayeeSchema = documented(
  'NewPayee',
  z.discriminatedUnion(
    'method',
    [
      z.strictObject({ method: z.literal('sepa'), ...sepaAccountShape }),
      z.strictObject({
        method: z.literal('paypal'),
        email: textField(254)
          .toLowerCase()
          // A sign at its start would be a formula to a spreadsheet, and PayPal's file cannot escape it.
          .refine(
            (email) => z.regexes.email.test(email) && /^\w/.test(email),
            'must be the e-mail address of a PayPal account',
          ),
      }),
      z.strictObject({
        method: z.literal('other'),
        name: textField(200),
        account: textField(200)
          .refine((account) => !account.includes(MASK), 'is masked: enter it in full')
          .describe('Whatever the payer needs, such as a sort code and an account number.'),
      }),
    ],
    {
      error: (issue) =>
        issue.code === 'invalid_union' ? `must be one of: ${PAYEE_METHODS.join(', ')}` : undefined,
    },
  ),
  { method: 'sepa', name: 'Zoë Müller', iban: 'DE89 3704 0044 0532 0130 00' },
);

export type NewPayee = z.infer<typeof newPayeeSchema>;

export const maskedAccountShape = {
  iban: z.string().nullable().describe('Masked.'),
  bic: z.string().nullable(),
  email: z.string().nullable().describe('Masked.'),
  account: z.string().nullable().describe('Masked.'),
};

export const payeeSchema = documented(
  'Payee',
  z.object({
    method: growingEnum(PAYEE_METHODS),
    name: z.string().nullable(),
    nameInFile: z.string().nullable().describe("The name in SEPA's characters."),
    ...maskedAccountShape,
    updatedAt: instantAnswer,
  }),
  {
    ...{ method: 'sepa', name: 'Zoë Müller', nameInFile: 'Zoe Muller' },
    ...{ iban: 'DE••••3000', bic: null, email: null, account: null },
    updatedAt: exampleInstant,
  },
);

export const payeeRemovalSchema = documented(
  'PayeeRemoval',
  z.object({ removed: z.boolean().describe('False if there was none.') }),
  { removed: true },
);

/** Enough for its owner to know it by, and never more than a third of a short one. */
function lastOf(account: string): string {
  const characters = [...account];
  const shownCount = Math.min(4, Math.floor(characters.length / 3));
  return characters.slice(characters.length - shownCount).join('');
}

export function maskAccount({
  method,
  account,
  bic,
}: Details): z.infer<z.ZodObject<typeof maskedAccountShape>> {
  return {
    iban: method === 'sepa' ? account!.slice(0, 2) + MASK + lastOf(account!) : null,
    bic,
    email: method === 'paypal' ? account![0] + MASK + account!.slice(account!.indexOf('@')) : null,
    account: method === 'other' ? MASK + lastOf(account!) : null,
  };
}

export function viewPayee(payee: Payee): z.infer<typeof payeeSchema> {
  const { method, holder, changedAtMs, enteredAtMs } = payee;
  return {
    method: method!,
    name: holder,
    nameInFile: method === 'sepa' ? toSepaText(holder!, SEPA_NAME_LENGTH) : null,
    ...maskAccount(payee),
    updatedAt: toInstant(changedAtMs ?? enteredAtMs),
  };
}
