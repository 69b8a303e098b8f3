// The language of the pages, and `t`, which words a message in it.
import { createElement, Fragment } from 'preact';
import {
  type Catalogue,
  ENGLISH,
  nearestLanguage,
  translatorOf,
  type Values,
} from '../../languages/translator.js';
import type { Content, View } from '../ui/types.js';
import { Signal } from './signal.js';

export { msg } from '../../languages/translator.js';

/** What was picked on this device, before anybody signed in. */
const STORED_CHOICE = 'fairsense.language';
/** The latest catalogue that was loaded, so that her pages open in it with no connection. */
const STORED_CATALOGUE = 'fairsense.catalogue';

const FILES = import.meta.glob<Catalogue>('../../../locales/*.po', { import: 'default' });
const loaders = new Map(
  Object.entries(FILES).map(([path, load]) => [/([\w-]+)\.po$/.exec(path)![1], load]),
);

export const LANGUAGES = [ENGLISH, ...loaders.keys()];

const BROWSER_LOCALE = new Intl.NumberFormat().resolvedOptions().locale;

/** The pages are drawn anew when this changes. */
export const translator = new Signal(translatorOf(ENGLISH, {}, BROWSER_LOCALE));

/** For `Intl`. */
export const locale = (): string => translator.value.locale;

/** `message` is the English text, in ICU's syntax: `t('Hello {name}', { name })`. */
export function t(message: string, values?: Values): string {
  return translator.value.t(message, values);
}

/** As `t`, with elements: `rich('See <a>it</a>', { a: (text) => <a href="/">{text}</a> })`. */
export function rich(
  message: string,
  values: Record<string, Content | ((text: Content) => View)>,
): View {
  return createElement(Fragment, null, ...translator.value.parts<Content>(message, values));
}

export const chosenHere = new Signal(localStorage.getItem(STORED_CHOICE));

export function chooseHere(language: string): void {
  localStorage.setItem(STORED_CHOICE, language);
  chosenHere.set(language);
}

async function catalogueFor(language: string): Promise<Catalogue | undefined> {
  const load = loaders.get(language);
  if (!load) return {};
  const fresh = load().then(
    (catalogue) => {
      localStorage.setItem(STORED_CATALOGUE, JSON.stringify({ [language]: catalogue }));
      return catalogue;
    },
    () => undefined,
  );
  const stored = JSON.parse(localStorage.getItem(STORED_CATALOGUE) ?? '{}') as Record<
    string,
    Catalogue
  >;
  const kept = stored[language] as Catalogue | undefined;
  if (!kept) return fresh;
  // A weak signal may give no answer for minutes, so the kept one serves until the other is here.
  void fresh.then((catalogue) => Object.assign(kept, catalogue));
  return kept;
}

let latestWish: unknown;

/** Turns the pages to the first of these tags that has a catalogue, or else to English. */
export async function speak(wanted: readonly string[]): Promise<void> {
  latestWish = wanted;
  const nearest = nearestLanguage(wanted, LANGUAGES) ?? ENGLISH;
  const catalogue = await catalogueFor(nearest);
  if (latestWish !== wanted) return;
  const language = catalogue ? nearest : ENGLISH;
  // A region, hers or the browser's, says how numbers and dates are written: `de-CH` has 1’000.
  const regional = [...wanted, BROWSER_LOCALE].find((tag) => tag.startsWith(`${language}-`));
  const written =
    language === ENGLISH && wanted.length === 0 ? BROWSER_LOCALE : (regional ?? language);
  if (language === translator.value.language && written === locale()) return;
  const next = translatorOf(language, catalogue ?? {}, written);
  Object.assign(document.documentElement, { lang: language, dir: next.direction });
  translator.set(next);
}
