// Words a message in one language. A message is its English text, in ICU's syntax. Pure, and shared
// by the pages, the mail and the published report.
import { IntlMessageFormat } from 'intl-messageformat';
import { isolated, runsFromRight } from './direction.js';
import { isPseudo, pseudoMessage } from './pseudo.js';

export const ENGLISH = 'en';

/** Translations, by `keyOf` their English text. */
export type Catalogue = Record<string, string>;

/** A number needs `{count, number}` or a plural, to be written as the language writes it. */
export type Values = Record<string, string | number>;

export interface Translator {
  /** The language of the words, which is English where there is no catalogue. */
  language: string;
  /** For numbers and dates. */
  locale: string;
  direction: 'ltr' | 'rtl';
  t: (message: string, values?: Values) => string;
  /** A value may also be any object, or a function that wraps what stands in a `<tag>`. */
  parts: <Part>(message: string, values: Record<string, unknown>) => (string | Part)[];
}

/** Marks a message for extraction, where it is kept in a table and worded later. */
export const msg = (message: string): string => message;

/** As `msg`, for one that has placeholders and is never translated, since only staff meet it. */
export const english = msg;

/** A short hash (FNV-1a), so that a phone does not load the English a second time. */
export function keyOf(message: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < message.length; at++)
    hash = Math.imul(hash ^ message.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The first wanted tag's nearest among those on offer: `de-CH` gets `de`. */
export function nearestLanguage(
  wanted: readonly string[],
  offered: readonly string[],
): string | undefined {
  const shortenings = wanted.flatMap((tag) =>
    tag.split('-').map((_, cut, subtags) => subtags.slice(0, subtags.length - cut).join('-')),
  );
  return shortenings.find((tag) => offered.includes(tag) || isPseudo(tag));
}

export function translatorOf(language: string, catalogue: Catalogue, locale: string): Translator {
  const direction = runsFromRight(language) ? 'rtl' : 'ltr';
  const formats = new Map<string, IntlMessageFormat>();

  function compile(message: string): IntlMessageFormat {
    const translation = catalogue[keyOf(message)];
    const text = isPseudo(language) ? pseudoMessage(message) : (translation ?? message);
    const plurals = translation ? language : ENGLISH;
    return new IntlMessageFormat(text, locale, undefined, {
      formatters: {
        getNumberFormat: (_, options) => new Intl.NumberFormat(locale, options as object),
        getDateTimeFormat: (_, options) => new Intl.DateTimeFormat(locale, options),
        // A message that falls back to English needs English plurals.
        getPluralRules: (_, options) => new Intl.PluralRules(plurals, options),
      },
    });
  }

  function parts<Part>(message: string, values: Record<string, unknown>): (string | Part)[] {
    if (!formats.has(message)) formats.set(message, compile(message));
    const safe = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'string' ? isolated(value, direction) : value,
    ]);
    return [formats.get(message)!.format<Part>(Object.fromEntries(safe) as never)].flat() as Part[];
  }

  return {
    language,
    locale,
    direction,
    parts,
    t: (message, values = {}) => parts<string>(message, values).join(''),
  };
}
