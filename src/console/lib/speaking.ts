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

/** What was picked on this device, before anybody signed in. */
const STORED_CHOICE = 'fairsense.language';
/** The latest catalogue that was loaded, so that her pages open in it with no connection. */
const STORED_CATALOGUE = 'fairsense.catalogue';

const FILES = import.meta.glob<Catalogue>('../../../locales/*.po', { import: 'default' });
const loaders = new Map(
  Object.entries(FILES).map(([path, load]) => [/([\w-]+)\.po$/.exec(path)![1], load]),
);

export const LANGUAGES = [ENGLISH, ...loaders.keys()];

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
async function speak(wanted: readonly string[]): Promise<void> {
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
