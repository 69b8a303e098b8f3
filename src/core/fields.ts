// Schemas for the kinds of field that the API's conventions name.
import { z } from 'zod';
import { limits } from './limits.js';
import { isTimezone, respellTimezone, SECONDS_PER_DAY } from './time.js';

export const MAX_AMOUNT_CENTS = limits.marketNumber;
export const MAX_DURATION_SECONDS = 366 * SECONDS_PER_DAY;
export const ID_PATTERN = /^[\w-]{1,64}$/;

const EARLIEST_MS = Date.UTC(1970, 0, 1);
const LATEST_MS = Date.UTC(2200, 0, 1);

export const idField = z.string().regex(ID_PATTERN, 'must be an id that this service gave out');

export const centsField = z
  .int({
    error: (issue) =>
      issue.code === 'invalid_type' && typeof issue.input === 'number'
        ? "must be a whole number of the currency's smallest unit: for 12.50, send 1250"
        : undefined,
  })
  .min(1)
  .max(MAX_AMOUNT_CENTS);

export function secondsField(leastSeconds: number, mostSeconds = MAX_DURATION_SECONDS): z.ZodInt {
  return z.int().min(leastSeconds).max(mostSeconds);
}

/** Text that every database stores unchanged: no NUL, and no half of a surrogate pair. */
export function textField(maxLength: number, minLength = 1): z.ZodString {
  return z
    .string()
    .trim()
    .min(minLength)
    .max(maxLength)
    .refine((text) => !/[\0\p{Cs}]/u.test(text), 'must be valid Unicode with no NUL character');
}

// One mailbox with no name, comment or quoting. Letters beyond ASCII are allowed on both sides.
const EMAIL_PATTERN =
  /^[\p{L}\p{M}\p{N}.!#$%&'*+/=?^_`{|}~-]{1,64}@([\p{L}\p{M}\p{N}-]+\.)+[\p{L}\p{M}\p{N}-]{2,}$/u;

export const emailField = textField(254).refine(
  (text) => EMAIL_PATTERN.test(text),
  'must be one e-mail address, such as ada@example.org',
);

/** An address is the same in any case or Unicode form. */
export function emailKeyOf(email: string): string {
  return email.normalize('NFC').toLowerCase();
}

/** A BCP 47 tag in its usual spelling, or undefined for text that is none. */
export function languageTagOf(text: string): string | undefined {
  // The standard allows longer first parts, but has given out none, and `German` would pass.
  if (!/^[a-z]{2,3}(?![a-z\d])/i.test(text)) return undefined;
  try {
    return new Intl.Locale(text.replaceAll('_', '-')).baseName;
  } catch {
    return undefined;
  }
}

export const languageField = textField(35)
  .refine(languageTagOf, 'must be a language tag, such as de or pt-BR')
  .overwrite((text) => languageTagOf(text) ?? text)
  .describe('A BCP 47 tag, such as `de` or `pt-BR`.');

export const sensorField = textField(limits.sensorLength);

/** A sensor's name is the same in any case or Unicode form, and with spaces around it. */
export function sensorKeyOf(sensor: string): string {
  return sensor.normalize('NFKC').trim().toLowerCase();
}

/** A list whose excess is cut before its items are checked, so that a huge one is refused at once. */
export function listField<Item extends z.ZodType>(
  item: Item,
  maxItems: number,
): z.ZodType<z.output<Item>[], z.input<Item>[]> {
  return z.preprocess(
    (input: z.input<Item>[]) => (Array.isArray(input) ? input.slice(0, maxItems + 1) : input),
    z.array(item).min(1).max(maxItems),
  );
}

// RFC 3339 allows lower case and a space for the T, and a query string turns "+" into a space.
function toStrictInstant(input: string): string {
  if (typeof input !== 'string' || input.length > 64) return input;
  return input
    .toUpperCase()
    .replace(/^(\d{4}-\d\d-\d\d) /, '$1T')
    .replace(/ (\d\d:\d\d)$/, '+$1');
}

export const instantField = z.preprocess(
  toStrictInstant,
  z.iso
    .datetime({
      offset: true,
      abort: true,
      error: 'must be a date and time with an offset, such as 2030-05-21T09:00:00Z',
    })
    .max(64)
    .refine(
      (instant) => Date.parse(instant) >= EARLIEST_MS && Date.parse(instant) < LATEST_MS,
      'must be in the years 1970 to 2199',
    ),
);

export const timezoneField = z
  .string()
  .max(64)
  .refine(isTimezone, 'must be the IANA name of a time zone, such as Europe/London or UTC')
  .overwrite(respellTimezone);

/** A number in a query string. `z.coerce` would take an empty one for 0. */
export function queryNumber(schema: z.ZodNumber): z.ZodType<number, number> {
  const decimal = /^[-+ ]?\d{1,20}(\.\d{1,20})?(e-?\d{1,3})?$/i;
  return z.preprocess(
    (input: number | string) =>
      typeof input === 'string' && decimal.test(input) ? Number(input) : input,
    schema,
  ) as z.ZodType<number, number>;
}

/** `true` or `false` in a query string. */
export const flagField = z.preprocess(
  (input: boolean | string) => input === 'true' || (input === 'false' ? false : input),
  z.boolean(),
);

/** An instant in an answer. */
export const instantAnswer = z.string().meta({ format: 'date-time' });

/** A status, reason or kind in an answer. Not an enum, which a generated client would enforce. */
export function growingEnum<const Value extends string>(
  values: readonly Value[],
): z.ZodType<Value> {
  return z.string().meta({
    description: `One of ${values.map((value) => `\`${value}\``).join(', ')}. May gain values.`,
    'x-extensible-enum': values,
  }) as z.ZodType as z.ZodType<Value>;
}

type ChangeShape<Shape extends Record<string, z.ZodType>> = {
  [Name in keyof Shape]: z.ZodOptional<z.ZodType<z.output<Shape[Name]>, z.input<Shape[Name]>>>;
};

/** The fields of a PATCH: each optional, and none with a default that would reset it. */
export function toChangeShape<Shape extends Record<string, z.ZodType>>(
  shape: Shape,
): ChangeShape<Shape> {
  const entries = Object.entries(shape).map(([name, field]) => {
    const optional = z.optional(field instanceof z.ZodDefault ? field.unwrap() : field);
    return [name, field.description ? optional.describe(field.description) : optional];
  });
  return Object.fromEntries(entries) as ChangeShape<Shape>;
}
