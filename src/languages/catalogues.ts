// Reads the translations in locales/, which has one gettext file for each language.
import { readdirSync, readFileSync } from 'node:fs';
import { type GetTextTranslation, po } from 'gettext-parser';
import {
  type Catalogue,
  ENGLISH,
  keyOf,
  nearestLanguage,
  type Translator,
  translatorOf,
} from './translator.js';

export const CATALOGUE_FOLDER = new URL('../../locales/', import.meta.url);

/** Those with a catalogue. A file's name is its BCP 47 tag. */
export const TRANSLATED = readdirSync(CATALOGUE_FOLDER).flatMap(
  (name) => /^(.+)\.po$/.exec(name)?.[1] ?? [],
);

export function readEntries(language: string): GetTextTranslation[] {
  const file = po.parse(readFileSync(new URL(`${language}.po`, CATALOGUE_FOLDER)));
  return Object.values(file.translations[''] ?? {}).filter(({ msgid }) => msgid !== '');
}

/** Leaves out what is not translated, or is marked as needing work. */
export function catalogueOf(
  entries: GetTextTranslation[],
  pack = (message: string): string => message,
): Catalogue {
  const ready = entries.filter(
    ({ msgstr, comments }) => msgstr[0] && !comments?.flag?.includes('fuzzy'),
  );
  return Object.fromEntries(
    ready.map(({ msgid, msgstr }) => [keyOf(pack(msgid)), pack(msgstr[0])]),
  );
}

const catalogues = new Map<string, Catalogue>();

/** For the first of these tags that has a catalogue, or else for English. */
export function translatorFor(wanted: readonly string[]): Translator {
  const offered = [ENGLISH, ...TRANSLATED];
  const locale = wanted.find((tag) => nearestLanguage([tag], offered)) ?? ENGLISH;
  const language = nearestLanguage([locale], offered)!;
  if (TRANSLATED.includes(language) && !catalogues.has(language))
    catalogues.set(language, catalogueOf(readEntries(language)));
  return translatorOf(language, catalogues.get(language) ?? {}, locale);
}
