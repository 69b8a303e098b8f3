import { useState } from 'preact/hooks';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { TextField } from '../../ui/fields.js';
import type { View } from '../../ui/types.js';

type IbanTools = Pick<typeof import('ibantools'), 'getCountrySpecifications' | 'isValidIBAN'>;

/** What can be said of an IBAN so far. The service checks it again, and its country. */
function verdictOn(typed: string, tools: IbanTools): [text: string, isWrong?: boolean] {
  const iban = typed
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '')
    .replace(/^IBAN/, '');
  if (iban.length < 2) return [''];
  const country = tools.getCountrySpecifications()[iban.slice(0, 2)];
  if (!country?.chars) return [t("An IBAN starts with its country's two letters."), true];
  if (iban.length < country.chars)
    return [
      t('{count, plural, one {# character} other {# characters}} to go.', {
        count: country.chars - iban.length,
      }),
    ];
  if (tools.isValidIBAN(iban)) return [t('This is a valid IBAN.')];
  return [t('This is not a valid IBAN. Look for a wrong, extra or swapped character.'), true];
}

/** An IBAN, checked as it is typed, and its optional BIC. */
export function IbanFields({
  initial,
}: {
  initial?: { iban: string; bic: string | null } | null;
}): View {
  const [typed, setTyped] = useState(initial?.iban ?? '');
  const tools = useLoad(() => import('ibantools'), [], { live: false }).data;
  const [verdict, isWrong] = tools ? verdictOn(typed, tools) : [''];
  const code = { autocapitalize: 'characters', spellcheck: false };
  return (
    <>
      <TextField
        name="iban"
        label="IBAN"
        required
        initial={initial?.iban}
        hint={
          <span class={isWrong ? 'error' : undefined} aria-live="polite">
            {verdict}
          </span>
        }
        input={{
          ...code,
          onInput: (event: Event) => setTyped((event.target as HTMLInputElement).value),
        }}
      />
      <TextField name="bic" label="BIC" initial={initial?.bic} input={code} />
    </>
  );
}
