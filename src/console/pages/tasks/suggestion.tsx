// A price for the hours that a requester wants.
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { duration, HOUR_SECONDS, money, rate, typedMoney } from '../../lib/format.js';
import { api } from '../../lib/session.js';
import { Values } from '../../lib/values.js';
import { messageOf, UNSTAFFED_REASONS } from '../../lib/words.js';
import { NumberField } from '../../ui/fields.js';
import { Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { type DraftProps, readNeeds } from './quote.js';

type Wish = Schemas['QuoteRequestInput'] & { wantedSeconds: number };
type Suggestion = Schemas['Quote'] & { wantedSeconds: number };

const PRICE_FIELDS = ['budgetCents', 'maxRateCentsPerHour', 'valueCents'] as const;
// Each plan is rounded to a second, so a team may fall short by a few.
const ROUNDING_SECONDS = 30;

const isShort = ({ plannedSeconds, wantedSeconds }: Suggestion): boolean =>
  (plannedSeconds ?? 0) + ROUNDING_SECONDS < wantedSeconds;

function fillIn(form: HTMLFormElement, { budgetCents, maxRateCentsPerHour }: Suggestion): void {
  const price = { budgetCents, maxRateCentsPerHour, valueCents: null };
  for (const name of PRICE_FIELDS)
    (form.elements.namedItem(name) as HTMLInputElement).value = typedMoney(price[name]);
  form.dispatchEvent(new Event('input'));
}

/** All that a suggestion depends on. Throws if the form does not say enough. */
function readWish(values: Values, area: DraftProps['area']): Wish {
  const sensor = values.text('sensor');
  const wantedSeconds = values.scaled('wantedSeconds', HOUR_SECONDS);
  if (!sensor || !wantedSeconds || area === undefined)
    throw new Error('Give a sensor, an area and the hours first.');
  return { sensor, area, wantedSeconds, ...readNeeds(values) };
}

function wishTextOf(form: HTMLFormElement, area: DraftProps['area']): string {
  try {
    return JSON.stringify(readWish(new Values(form), area));
  } catch {
    return '';
  }
}

async function readSuggestion(id: string, body: Wish): Promise<Suggestion> {
  const quote = await api.post('/v1/rounds/{id}/quotes', { id, body });
  if (quote.budgetCents === null)
    throw new Error(UNSTAFFED_REASONS[quote.unstaffedReason ?? ''] ?? quote.detail);
  return { ...quote, wantedSeconds: body.wantedSeconds };
}

/** Fills in the price fields of its form. It asks first if they hold a price, or if it falls short. */
export function PriceSuggestion({ roundId, area }: DraftProps): View {
  const [state, setState] = useState<{ offered?: Suggestion; problem?: string }>({});
  const { offered, problem } = state;
  const box = useRef<HTMLDetailsElement>(null);
  /** What the last answer, or the one on its way, was asked for. */
  const asked = useRef<string>(undefined);

  useEffect(() => {
    const form = box.current!.closest('form')!;
    function dropIfStale(): void {
      if (asked.current === undefined || asked.current === wishTextOf(form, area)) return;
      asked.current = undefined;
      setState({});
    }
    dropIfStale();
    form.addEventListener('input', dropIfStale);
    return () => form.removeEventListener('input', dropIfStale);
  }, [area]);

  async function suggest(form: HTMLFormElement): Promise<void> {
    setState({});
    const wishText = (asked.current = wishTextOf(form, area));
    try {
      const suggestion = await readSuggestion(roundId, readWish(new Values(form), area));
      if (asked.current !== wishText) return;
      const typed = new Values(form);
      if (isShort(suggestion) || PRICE_FIELDS.some((name) => typed.text(name)))
        setState({ offered: suggestion });
      else fillIn(form, suggestion);
    } catch (error) {
      if (asked.current === wishText) setState({ problem: messageOf(error) });
    }
  }

  // In any other field, Enter posts the task.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    void suggest((event.target as HTMLInputElement).form!);
  }

  return (
    <details ref={box}>
      <summary>Not sure what to pay?</summary>
      <div class="stack">
        <NumberField
          name="wantedSeconds"
          label="Sensing that you want, in all"
          unit="hours"
          min={0}
          input={{ onKeyDown }}
        />
        <button type="button" onClick={(event) => void suggest(event.currentTarget.form!)}>
          Suggest a price
        </button>
        {offered && (
          <Notice tone={isShort(offered) ? 'warn' : 'info'}>
            <span>
              {isShort(offered) &&
                `The offers so far fall short of the ${duration(offered.wantedSeconds)} that you want. `}
              A budget of {money(offered.budgetCents)}, with a top rate of{' '}
              {rate(offered.maxRateCentsPerHour)}, buys {duration(offered.plannedSeconds)}.
            </span>
            <button
              type="button"
              onClick={(event) => {
                fillIn(event.currentTarget.form!, offered);
                setState({});
              }}
            >
              Use this price
            </button>
          </Notice>
        )}
        {problem && <Notice tone="bad">{problem}</Notice>}
      </div>
    </details>
  );
}
