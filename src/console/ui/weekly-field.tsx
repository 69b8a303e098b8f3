// Times of the week, such as when a worker is free: a row of days and two times for each stretch.
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import type { Schemas } from '../../client/index.js';
import { LOCAL_ZONE } from '../lib/format.js';
import { t } from '../lib/language.js';
import { FieldError, type Values } from '../lib/values.js';
import { dayName, DAYS, type Stretch } from '../lib/weekly.js';
import { FieldErrors } from './form.js';
import type { View } from './types.js';

const MAX_STRETCHES = 28;
const ALWAYS: Stretch = { from: '00:00', to: '24:00' };

/** Null with no stretch. A row whose times are not yet typed is left out. */
export function readWeekly(values: Values, name: string): Stretch[] | null {
  if (values.checked(`${name}-always`)) return [ALWAYS];
  const stretches = Array.from({ length: MAX_STRETCHES }, (_, row) => {
    const [from, to] = [values.text(`${name}-${row}-from`), values.text(`${name}-${row}-to`)];
    if (!from || !to) return [];
    const days = DAYS.filter((day) => values.checked(`${name}-${row}-${day}`));
    if (days.length === 0) throw new FieldError(name, t('Tick at least one day for each stretch.'));
    return { ...(days.length < DAYS.length && { days }), from, to: to === '00:00' ? '24:00' : to };
  }).flat();
  return stretches.length > 0 ? stretches : null;
}

type Row = Partial<Stretch> & { key: number };

function StretchRow(props: {
  prefix: string;
  number: number;
  row: Row;
  remove?: () => void;
}): View {
  const { prefix, number, row, remove } = props;
  const timeInput = (end: 'from' | 'to'): View => (
    <label>
      {end === 'from' ? t('From') : t('To')}
      <input
        type="time"
        name={`${prefix}-${end}`}
        required
        defaultValue={row[end]?.replace(/^24/, '00')}
      />
    </label>
  );
  return (
    <div class="stretch" role="group" aria-label={t('Stretch {number, number}', { number })}>
      <div class="days">
        {DAYS.map((day) => (
          <label key={day}>
            <input
              type="checkbox"
              name={`${prefix}-${day}`}
              defaultChecked={row.days?.includes(day) ?? true}
            />
            {dayName(day)}
          </label>
        ))}
      </div>
      <div class="times">
        {timeInput('from')}
        {timeInput('to')}
        {remove && (
          <button type="button" onClick={remove}>
            {t('Remove')}
          </button>
        )}
      </div>
    </div>
  );
}

interface WeeklyProps {
  name: string;
  label: string;
  hint: string;
  round: Pick<Schemas['Round'], 'timezone'>;
  initial: Stretch[] | null | undefined;
  /** It then needs an answer, and this is the label of the answer "always". */
  alwaysLabel?: string;
}

export function WeeklyField({ name, label, hint, round, initial, alwaysLabel }: WeeklyProps): View {
  const wasAlways = Boolean(alwaysLabel) && JSON.stringify(initial) === JSON.stringify([ALWAYS]);
  const [isAlwaysTicked, setAlways] = useState(wasAlways);
  const isAlways = isAlwaysTicked && Boolean(alwaysLabel);
  const [rows, setRows] = useState<Row[]>(() =>
    ((!wasAlways && initial) || (alwaysLabel ? [{}] : [])).map((stretch, key) => ({
      ...stretch,
      key,
    })),
  );
  const box = useRef<HTMLFieldSetElement>(null);
  const error = useContext(FieldErrors)[name];
  // Removing a row is no input to the browser, but the form's quote must follow it.
  useEffect(() => void box.current?.form?.dispatchEvent(new Event('input')), [rows.length]);
  // It may begin or cease to need an answer. Typed rows stay, and only an empty one comes or goes.
  useEffect(() => {
    const inputs = [...(box.current?.querySelectorAll<HTMLInputElement>('[type=time]') ?? [])];
    const isEmpty = inputs.every((input) => input.value === '');
    if (alwaysLabel && rows.length === 0) setRows([{ key: 0 }]);
    else if (!alwaysLabel && isEmpty) setRows([]);
  }, [alwaysLabel]);
  if (!round.timezone) return null;

  const zoneNote =
    round.timezone === LOCAL_ZONE
      ? ''
      : ` ${t('The times are those of {timezone}.', { timezone: round.timezone })}`;
  const mayRemove = !alwaysLabel || rows.length > 1;
  return (
    <fieldset
      ref={box}
      name={name}
      class="weekly field"
      tabIndex={-1}
      aria-invalid={Boolean(error)}
    >
      <legend>
        {label} {!alwaysLabel && <span class="muted">{t('optional')}</span>}
      </legend>
      <p class={error ? 'error' : 'muted'}>
        {error ?? `${hint} ${t('A stretch may run past midnight.')}${zoneNote}`}
      </p>
      {alwaysLabel && (
        <label class="check">
          <input
            type="checkbox"
            name={`${name}-always`}
            checked={isAlways}
            onInput={(event) => setAlways(event.currentTarget.checked)}
          />
          {alwaysLabel}
        </label>
      )}
      {!isAlways &&
        rows.map((row, index) => (
          <StretchRow
            key={row.key}
            prefix={`${name}-${index}`}
            number={index + 1}
            row={row}
            remove={mayRemove ? () => setRows(rows.filter((other) => other !== row)) : undefined}
          />
        ))}
      {!isAlways && rows.length < MAX_STRETCHES && (
        <button
          type="button"
          onClick={() => setRows([...rows, { key: (rows.at(-1)?.key ?? 0) + 1 }])}
        >
          {t('Add a stretch')}
        </button>
      )}
    </fieldset>
  );
}
