// Fields keep their own text, so that a live update of the page never overwrites typing.
import { useContext, useId, useState } from 'preact/hooks';
import { typedMoney, typedTime } from '../lib/format.js';
import { t } from '../lib/language.js';
import { deployment } from '../lib/session.js';
import { codeName } from '../lib/words.js';
import { FieldErrors } from './form.js';
import type { Content, View } from './types.js';

interface Common {
  name: string;
  label: string;
  hint?: Content;
  required?: boolean;
}

type Control = Pick<Common, 'name' | 'required'> & { id: string };

function Labelled({
  name,
  label,
  hint,
  required,
  unit,
  children,
}: Common & { unit?: string; children: (control: Control) => Content }): View {
  const id = useId();
  const error = useContext(FieldErrors)[name];
  const aria = { 'aria-invalid': Boolean(error), 'aria-describedby': `${id}-unit ${id}-note` };
  return (
    <div class="field">
      <div>
        <label for={id}>{label}</label> {!required && <span class="muted">{t('optional')}</span>}
      </div>
      <div class="control">
        {children({ id, name, required, ...aria })}
        <span class="unit" id={`${id}-unit`}>
          {unit}
        </span>
      </div>
      <p id={`${id}-note`} class={error ? 'error' : 'muted'}>
        {error ?? hint}
      </p>
    </div>
  );
}

interface TextProps extends Common {
  initial?: string | number | null;
  unit?: string;
  suggestions?: readonly string[];
  /** More attributes for the input. */
  input?: Record<string, unknown>;
}

export function TextField({ initial, suggestions, input, ...field }: TextProps): View {
  const [text] = useState(String(initial ?? ''));
  const listId = useId();
  return (
    <Labelled {...field}>
      {(control) => (
        <>
          <input
            {...control}
            dir="auto"
            defaultValue={text}
            autocomplete="off"
            list={suggestions && listId}
            {...input}
          />
          {suggestions && (
            <datalist id={listId}>
              {suggestions.map((value) => (
                <option key={value} value={value} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Labelled>
  );
}

export function NumberField({
  min,
  max,
  ...field
}: TextProps & { min?: number; max?: number }): View {
  return <TextField {...field} input={{ type: 'number', step: 'any', min, max, ...field.input }} />;
}

export function MoneyField({
  cents,
  hourly,
  ...field
}: Common & { cents?: number | null; hourly?: boolean }): View {
  const unit = hourly ? t('{amount}/h', { amount: deployment.currency }) : deployment.currency;
  return (
    <TextField
      {...field}
      initial={typedMoney(cents)}
      unit={unit}
      input={{ inputMode: 'decimal' }}
    />
  );
}

export function TimeField({
  instant,
  ...field
}: Common & { instant?: string | number | null }): View {
  return <TextField {...field} initial={typedTime(instant)} input={{ type: 'datetime-local' }} />;
}

export function ZoneField(field: TextProps): View {
  return <TextField suggestions={Intl.supportedValuesOf('timeZone')} {...field} />;
}

export function LongTextField({ initial, ...field }: Common & { initial?: string | null }): View {
  const [text] = useState(initial ?? '');
  return (
    <Labelled {...field}>
      {(control) => <textarea {...control} dir="auto" rows={3} defaultValue={text} />}
    </Labelled>
  );
}

export type Choice = [value: string, text: string];

export function SelectField({
  choices,
  initial,
  ...field
}: Common & { choices: Choice[]; initial?: string }): View {
  const [chosen, choose] = useState(initial ?? choices[0]?.[0]);
  return (
    <Labelled required {...field}>
      {(control) => (
        <select {...control} value={chosen} onInput={(event) => choose(event.currentTarget.value)}>
          {choices.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Labelled>
  );
}

export function CheckField({
  name,
  label,
  hint,
  required,
  initial,
}: Common & { initial?: boolean }): View {
  const [isChecked] = useState(initial);
  const error = useContext(FieldErrors)[name];
  return (
    <label class="check">
      <input
        type="checkbox"
        name={name}
        required={required}
        defaultChecked={isChecked}
        aria-invalid={Boolean(error)}
      />
      <span>
        {label}
        {(error ?? hint) && <small class={error ? 'error' : 'muted'}>{error ?? hint}</small>}
      </span>
    </label>
  );
}

/** A choice outside any form. The empty value stands for none. */
export function Filter({
  label,
  choices,
  state: [value, set],
}: {
  label: string;
  choices: Choice[];
  state: [string | undefined, (value?: string) => void];
}): View {
  return (
    <select
      aria-label={label}
      value={value ?? ''}
      onChange={(event) => set(event.currentTarget.value || undefined)}
    >
      {choices.map(([choice, text]) => (
        <option key={choice} value={choice}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** For a filter whose choices are the API's codes. */
export function choicesOf(all: string, codes: readonly string[]): Choice[] {
  return [['', all], ...codes.map((code): Choice => [code, codeName(code)])];
}
