// Stretches of readings: naming one in a form, and those that are excluded.
import type { Schemas } from '../../../client/index.js';
import { period, time } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api, is } from '../../lib/session.js';
import type { Values } from '../../lib/values.js';
import { Action } from '../../ui/dialog.js';
import { LongTextField, TimeField } from '../../ui/fields.js';
import { Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';

export interface Stretch {
  since?: string | null;
  until?: string | null;
}

export function StretchFields({ since, until, hint }: Stretch & { hint: string }): View {
  return (
    <>
      <p class="muted">{hint}</p>
      <div class="row">
        <TimeField name="since" label="From" instant={since} />
        <TimeField name="until" label="Up to" instant={until} />
      </div>
    </>
  );
}

/** A time that was filled in and left alone keeps its seconds, which the field does not show. */
export function stretchIn(
  values: Values,
  filled: Stretch = {},
): { since?: string; until?: string } {
  return {
    since: values.instant('since', filled.since) ?? undefined,
    until: values.instant('until', filled.until) ?? undefined,
  };
}

export function stretchText({ since, until }: Stretch): string {
  if (since && until) return period(since, until);
  if (since) return t('From {time} on', { time: time(since) });
  return until ? t('Up to {time}', { time: time(until) }) : t('All readings');
}

function ExcludedStretch({ id, reason, ...stretch }: Schemas['ExcludedStretch']): View {
  return (
    <Notice tone="warn">
      <span>
        {t('These readings are left out of the results. That does not change the pay.')}
        {reason && <span class="prose"> “{reason}”</span>}
        <small>{stretchText(stretch)}</small>
      </span>
      {!is('worker') && (
        <Action
          label="Put the stretch back"
          needs="coordinator"
          onSubmit={() => api.delete('/v1/exclusions/{id}', { id })}
        >
          <p>Its readings count in the results again.</p>
        </Action>
      )}
    </Notice>
  );
}

export function ExcludedStretches(query: { planId?: string; instrumentId?: string }): View {
  const loaded = useLoad(
    () => api.all('/v1/exclusions', { query }),
    [query.planId, query.instrumentId],
  );
  return (
    <>
      {loaded.data?.map((one) => (
        <ExcludedStretch key={one.id} {...one} />
      ))}
    </>
  );
}

export function InstrumentExclusions({ id }: { id: string }): View {
  return <ExcludedStretches instrumentId={id} />;
}

export function ExcludeInstrument({ id, ...filled }: Stretch & { id: string }): View {
  return (
    <Action
      label="Leave the instrument out"
      submit="Leave it out"
      needs="coordinator"
      onSubmit={(values, once) =>
        api.post('/v1/instruments/{id}/exclusion', {
          id,
          body: { reason: values.text('reason')!, ...stretchIn(values, filled) },
          ...once,
        })
      }
    >
      <p>Its readings then count in no result, until you put them back. Pay stays as it is.</p>
      <LongTextField name="reason" label="Why" hint="The worker can read this." required />
      <StretchFields {...filled} hint="With no end, its later readings are left out too." />
    </Action>
  );
}
