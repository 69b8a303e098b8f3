// Picks the language of the pages, and loads its catalogue.
import {
  type Catalogue,
  ENGLISH,
  nearestLanguage,
  translatorOf,
} from '../../languages/translator.js';
import { BROWSER_LOCALE, locale, translator } from './language.js';
import { signedIn } from './session.js';
import { Signal } from './signal.js';
import { loadReasons } from './words.js';

/** What was picked on this device, before anybody signed in. */
const STORED_CHOICE = 'fairsense.language';
/** The latest of each part that was loaded, so that her pages open in it with no connection. */
const storedPart = (part: Part): string => `fairsense.catalogue.${part}`;

/** The build splits each catalogue, so that a first visit waits only for its own messages. */
const PARTS = {
  first: import.meta.glob<Catalogue>('../../../locales/*.po', {
    import: 'default',
    query: '?first',
  }),
  rest: import.meta.glob<Catalogue>('../../../locales/*.po', { import: 'default', query: '?rest' }),
};
type Part = keyof typeof PARTS;

const TRANSLATED = Object.keys(PARTS.first).map((path) => /([\w-]+)\.po$/.exec(path)![1]);
export const LANGUAGES = [ENGLISH, ...TRANSLATED];

export const chosenHere = new Signal(localStorage.getItem(STORED_CHOICE));

export function chooseHere(language: string): void {
  localStorage.setItem(STORED_CHOICE, language);
  chosenHere.set(language);
}

/** What has been loaded of each language. Its translator reads from this as it grows. */
const catalogues = Object.fromEntries(TRANSLATED.map((tag): [string, Catalogue] => [tag, {}]));
const fetches = new Map<string, Promise<boolean>>();

/** False if it can be neither fetched nor found on the device. */
async function fetchPart(language: string, part: Part): Promise<boolean> {
  const fresh = PARTS[part][`../../../locales/${language}.po`]().then(
    (messages) => {
      Object.assign(catalogues[language], messages);
      localStorage.setItem(storedPart(part), JSON.stringify({ [language]: messages }));
      return true;
    },
    () => false,
  );
  const stored = JSON.parse(localStorage.getItem(storedPart(part)) ?? '{}') as typeof catalogues;
  Object.assign(catalogues[language], stored[language]);
  // A weak signal may give no answer for minutes, so the kept one serves until the other is here.
  return language in stored || fresh;
}

async function loadPart(language: string, part: Part): Promise<boolean> {
  if (!TRANSLATED.includes(language)) return true;
  const name = `${language} ${part}`;
  if (!fetches.has(name)) fetches.set(name, fetchPart(language, part));
  const isLoaded = await fetches.get(name)!;
  if (!isLoaded) fetches.delete(name);
  return isLoaded;
}

const wantedParts = new Set<Part>(['first']);

/** For any page but the first. A language that she turns to afterwards comes whole. */
export async function loadAllMessages(): Promise<void> {
  wantedParts.add('rest');
  await Promise.all([followLanguage(), loadPart(translator.value.language, 'rest'), loadReasons()]);
}

let latestWish: unknown;

/** Turns the pages to the first of these tags that has a catalogue, or else to English. */
async function speak(wanted: readonly string[]): Promise<void> {
  latestWish = wanted;
  const nearest = nearestLanguage(wanted, LANGUAGES) ?? ENGLISH;
  const [isLoaded] = await Promise.all([...wantedParts].map((part) => loadPart(nearest, part)));
  if (latestWish !== wanted) return;
  const language = isLoaded ? nearest : ENGLISH;
  // A region, hers or the browser's, says how numbers and dates are written: `de-CH` has 1’000.
  const regional = [...wanted, BROWSER_LOCALE].find((tag) => tag.startsWith(`${language}-`));
  const written =
    language === ENGLISH && wanted.length === 0 ? BROWSER_LOCALE : (regional ?? language);
  if (language === translator.value.language && written === locale()) return;
  const next = translatorOf(language, catalogues[language] ?? {}, written);
  Object.assign(document.documentElement, { lang: language, dir: next.direction });
  translator.set(next);
}

/** That of whoever a mailed link is for, until she has signed in. */
let invitedIn: string | null = null;

/** Staff's pages are in English, with the browser's way of writing numbers and dates. */
export function wantedLanguages(): string[] {
  const who = signedIn.value;
  if (who && who.role !== 'worker') return [];
  return [who?.language ?? [], chosenHere.value ?? [], invitedIn ?? [], navigator.languages].flat();
}

export const followLanguage = (): Promise<void> => speak(wantedLanguages());

export function greetIn(language: string | null): Promise<void> {
  invitedIn = language;
  return followLanguage();
}

signedIn.subscribe(() => void followLanguage());
chosenHere.subscribe(() => void followLanguage());
