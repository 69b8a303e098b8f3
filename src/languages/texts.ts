// Picks among the translations that a campaign's manager has written. Pure.
import { nearestLanguage } from './translator.js';

export interface Translation {
  name?: string;
  description?: string;
  terms?: string;
  /** By each place's own name. */
  places?: Record<string, string>;
}

export interface Text {
  text: string;
  language: string;
}

/** In the first wanted language that has it, or else as it was written. */
export function textIn(
  wanted: readonly string[],
  original: Text,
  translations: Record<string, string | undefined>,
): Text {
  const offered = Object.keys(translations).filter((tag) => translations[tag]);
  const language = nearestLanguage(wanted, [original.language, ...offered]) ?? '';
  const text = language !== original.language && translations[language];
  return text ? { text, language } : original;
}

/** A campaign's texts for one reader. Each falls back by itself. */
export function campaignTexts(
  wanted: readonly string[],
  campaign: {
    language: string;
    translations: Record<string, Translation>;
    name: string;
    description: string | null;
    terms: string | null;
  },
): {
  name: string;
  description: string | null;
  terms: Text | null;
  place: (name: string) => string;
} {
  const { language, translations, name, description, terms } = campaign;
  const pick = (text: string, read: (one: Translation) => string | undefined): Text =>
    textIn(
      wanted,
      { text, language },
      Object.fromEntries(Object.entries(translations).map(([tag, one]) => [tag, read(one)])),
    );
  return {
    name: pick(name, (one) => one.name).text,
    description: description && pick(description, (one) => one.description).text,
    terms: terms === null ? null : pick(terms, (one) => one.terms),
    place: (own) =>
      pick(own, ({ places = {} }) => (Object.hasOwn(places, own) ? places[own] : undefined)).text,
  };
}
