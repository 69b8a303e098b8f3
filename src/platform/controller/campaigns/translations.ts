// A campaign's texts in other languages, which its manager writes. Pure.
import { z } from 'zod';
import { languageTagOf, textField } from '../../../core/fields.js';
import type { Row } from '../../../db/tables/index.js';
import { campaignTexts, type Translation } from '../../../languages/texts.js';

const MAX_LANGUAGES = 20;
const MAX_PLACE_NAMES = 500;

type Stored = Pick<
  Row<'campaigns'>,
  'language' | 'translations' | 'name' | 'description' | 'terms'
>;

/** A tag must be in its usual spelling, or two keys could mean one language. */
export function byLanguage<Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> {
  return z
    .record(z.string().max(35), value)
    .refine((all) => Object.keys(all).length <= MAX_LANGUAGES, {
      error: `must have at most ${MAX_LANGUAGES} languages`,
      abort: true,
    })
    .refine(
      (all) => Object.keys(all).every((tag) => languageTagOf(tag) === tag),
      'must have language tags as its keys, such as de or pt-BR',
    );
}

export const translationsField = byLanguage(
  z
    .strictObject({
      name: textField(180),
      description: textField(4000),
      terms: textField(20_000),
      places: z
        .record(textField(200), textField(200))
        .refine((names) => Object.keys(names).length <= MAX_PLACE_NAMES, 'has too many places')
        .describe("By each place's own name."),
    })
    .partial(),
);

export const translationsAnswer = z.record(
  z.string(),
  z
    .object({
      name: z.string(),
      description: z.string(),
      terms: z.string(),
      places: z.record(z.string(), z.string()),
    })
    .partial(),
);

export function translationsOf({
  translations,
}: Pick<Stored, 'translations'>): Record<string, Translation> {
  return JSON.parse(translations) as Record<string, Translation>;
}

export function textsOf(
  campaign: Stored,
  wanted: readonly string[],
): ReturnType<typeof campaignTexts> {
  return campaignTexts(wanted, { ...campaign, translations: translationsOf(campaign) });
}

/**
 * Nobody may agree to a translation of terms that no longer hold, so new terms drop each one that
 * was not rewritten with them. Rewriting a translation is a change of terms, and adding one is not.
 */
export function reviseTerms(
  before: Stored,
  after: Stored,
): { translations: string; hasNewTerms: boolean } {
  const [was, is] = [translationsOf(before), translationsOf(after)];
  let hasNewTerms = after.terms !== before.terms;
  for (const [tag, { terms }] of Object.entries(was)) {
    if (terms === undefined || is[tag]?.terms === undefined) continue;
    if (is[tag].terms !== terms) hasNewTerms = true;
    else if (after.terms !== before.terms) delete is[tag].terms;
  }
  return { translations: JSON.stringify(is), hasNewTerms: hasNewTerms && after.terms !== null };
}
