import { t, translator } from '../lib/language.js';
import { chooseHere, LANGUAGES } from '../lib/speaking.js';
import { type Choice, Filter, SelectField } from './fields.js';
import type { View } from './types.js';

/** In that language itself, so that she finds hers whatever the page is in. */
export function languageName(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}

/** Those with a catalogue, and `chosen`, which may have none. */
export function languageChoices(chosen?: string | null): Choice[] {
  const tags = new Set([...LANGUAGES, ...(chosen ? [chosen] : [])]);
  return [...tags].map((tag) => [tag, languageName(tag)]);
}

/** For pages that need no key. The choice stays on this device. */
export function LanguageChooser(): View {
  const { language } = translator.value;
  return (
    <div class="chooser">
      <Filter
        label={t('Language')}
        choices={languageChoices(language)}
        state={[language, (tag) => chooseHere(tag!)]}
      />
    </div>
  );
}

export function LanguageField({ initial }: { initial?: string | null }): View {
  return (
    <SelectField
      name="language"
      label={t('Language')}
      hint={t('Of pages and mail. With none, pages follow the browser.')}
      required={false}
      initial={initial ?? ''}
      choices={[['', t('None')], ...languageChoices(initial)]}
    />
  );
}
