// A list names a language as people do: `de`, `German` or `Deutsch`.
import { languageTagOf } from '../../../core/fields.js';
import { TRANSLATED } from '../../../languages/catalogues.js';
import { ENGLISH } from '../../../languages/translator.js';

let tagsByName: Map<string, string> | undefined;

/** Every language with a code of two letters, under its own name and in each of ours. */
function nameLanguages(): Map<string, string> {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const tags = letters.flatMap((first) => letters.map((second) => first + second));
  const namesIn = (locale: string, named: string[]): [string, string][] => {
    const names = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });
    return named.map((tag) => [names.of(tag)?.toLowerCase() ?? '', languageTagOf(tag)!]);
  };
  return new Map([
    ...Intl.DisplayNames.supportedLocalesOf(tags).flatMap((tag) => namesIn(tag, [tag])),
    ...[...TRANSLATED, ENGLISH].flatMap((locale) => namesIn(locale, tags)),
  ]);
}

/** Undefined for text that names no language. */
export function languageNamed(text: string): string | undefined {
  tagsByName ??= nameLanguages();
  return tagsByName.get(text.normalize('NFC').toLowerCase()) ?? languageTagOf(text);
}
