import type { Schemas } from '../../../client/index.js';
import { duration } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { announce } from '../../lib/news.js';
import { api } from '../../lib/session.js';
import { Signal } from '../../lib/signal.js';
import { FieldError } from '../../lib/values.js';
import { Action } from '../../ui/dialog.js';
import { TimeField } from '../../ui/fields.js';
import type { View } from '../../ui/types.js';

/** Counts the removals made here, each of which outdates what an upload's card says. */
export const removals = new Signal(0);

export function RemoveReadings({ plan }: { plan: Schemas['Plan'] }): View {
  const { id, status, voidedAt, readingCount } = plan;
  if (status !== 'active' || voidedAt || readingCount === 0) return <></>;
  return (
    <div class="actions">
      <Action
        label={t('Remove readings')}
        danger
        onSubmit={async (values, once) => {
          const [since, until] = [values.instant('since'), values.instant('until')];
          if (since && until && until <= since)
            throw new FieldError('until', t('This must be after “From”.'));
          const query = { since: since ?? undefined, until: until ?? undefined };
          const result = await api.delete('/v1/plans/{id}/readings', { id, query, ...once });
          removals.set(removals.value + 1);
          announce(
            t(
              '{count, plural, one {# reading} other {# readings}} removed. Delivered: {duration}.',
              { count: result.removed, duration: duration(result.deliveredSeconds) },
            ),
          );
        }}
      >
        <p>
          {t(
            'Removed readings earn no pay, and come back only if they are uploaded again. Leave both times empty to remove all {count, plural, one {# reading} other {# readings}}.',
            { count: readingCount },
          )}
        </p>
        <div class="row">
          <TimeField name="since" label={t('From')} />
          <TimeField name="until" label={t('Up to')} />
        </div>
      </Action>
    </div>
  );
}
