// What a draft task would get, asked again as it is typed.
import type { Schemas } from '../../../client/index.js';
import { counted, duration, money, rate } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import type { Values } from '../../lib/values.js';
import { UNSTAFFED_REASONS } from '../../lib/words.js';
import type { Area } from '../../map/geometry.js';
import { Await } from '../../ui/await.js';
import { Empty, Stat, Stats } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { readWeekly } from '../../ui/weekly-field.js';

export type Bid = Omit<Schemas['QuoteRequestInput'], 'area'>;

export interface DraftProps {
  roundId: string;
  area: Area | null | undefined;
}

// Quotes have a low rate limit, so one is asked for only when the typing pauses.
const PAUSE_MS = 700;

/** What a task asks of its workers, besides a sensor and a place. */
export function readNeeds(values: Values): Pick<Bid, 'hours' | 'staggered' | 'browserSensing'> {
  return {
    hours: readWeekly(values, 'hours'),
    staggered: values.checked('staggered'),
    browserSensing: values.checked('browserSensing'),
  };
}

/** Undefined until the form says enough for a quote. */
export function readBid(values: Values): Bid | undefined {
  try {
    const [sensor, budgetCents] = [values.text('sensor'), values.cents('budgetCents')];
    const [maxRateCentsPerHour, valueCents] = [
      values.cents('maxRateCentsPerHour'),
      values.cents('valueCents'),
    ];
    if (!sensor || !budgetCents || !(maxRateCentsPerHour || valueCents)) return undefined;
    const intervalSeconds = values.number('intervalSeconds') ?? undefined;
    return {
      sensor,
      budgetCents,
      maxRateCentsPerHour,
      valueCents,
      intervalSeconds,
      fixedFee: values.checked('fixedFee'),
      ...readNeeds(values),
    };
  } catch {
    return undefined;
  }
}

function hindranceOf({ unstaffedReason, detail }: Schemas['Quote']): string {
  if (unstaffedReason === 'no_time_left') return detail;
  const reason = UNSTAFFED_REASONS[unstaffedReason ?? ''];
  return reason ? `No team formed in the trial. ${reason}` : detail;
}

function lengthsText(lengths: NonNullable<Schemas['Quote']['planLengths']>): string {
  const [shortest, longest] = [lengths.shortestSeconds, lengths.longestSeconds].map(duration);
  const range = shortest === longest ? shortest : `${shortest} to ${longest}`;
  return `${counted(lengths.count, 'plan')} of ${range} each.`;
}

function Answer({
  roundId: id,
  body,
}: {
  roundId: string;
  body: Schemas['QuoteRequestInput'];
}): View {
  const asked = JSON.stringify(body);
  const loaded = useLoad(
    async (signal) => ({
      asked,
      quote: await api.post('/v1/rounds/{id}/quotes', { id, body, signal }),
    }),
    [asked],
    { live: false, keep: true, delayMs: PAUSE_MS },
  );
  return (
    <Await of={loaded}>
      {({ quote, asked: answered }) => (
        <>
          {quote.status === 'staffed' && (
            <Stats>
              <Stat label="Sensing" value={duration(quote.plannedSeconds)} />
              <Stat label="Rate" value={rate(quote.rateCentsPerHour)} />
              <Stat label="Fee" value={money(quote.plannedFeeCents)} />
            </Stats>
          )}
          {quote.planLengths && <p>{lengthsText(quote.planLengths)}</p>}
          {answered !== asked ? (
            <p class="muted">Updating…</p>
          ) : quote.status === 'staffed' ? (
            <p class="muted">{quote.detail}</p>
          ) : (
            <p class="notice warn">{hindranceOf(quote)}</p>
          )}
        </>
      )}
    </Await>
  );
}

export function Quote({ roundId, area, bid }: DraftProps & { bid: Bid | undefined }): View {
  return (
    <section class="quote" aria-label="Quote" aria-live="polite">
      <h3>Quote</h3>
      {bid && area !== undefined ? (
        <Answer roundId={roundId} body={{ ...bid, area }} />
      ) : (
        <Empty>Give a sensor, an area and a price to see what they would buy.</Empty>
      )}
    </section>
  );
}
