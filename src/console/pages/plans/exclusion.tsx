import type { Schemas } from '../../../client/index.js';
import { time } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { api, is } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { LongTextField } from '../../ui/fields.js';
import { Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { type Stretch, StretchFields, stretchIn } from './stretches.js';

type Plan = Schemas['Plan'];

const PATH = '/v1/plans/{id}/exclusion';

export function Exclude({
  id,
  label = 'Leave out of the results',
  ...filled
}: Stretch & { id: string; label?: string }): View {
  return (
    <Action
      label={label}
      submit="Leave it out"
      needs="coordinator"
      onSubmit={(values, once) =>
        api.post(PATH, {
          id,
          body: { reason: values.text('reason')!, ...stretchIn(values, filled) },
          ...once,
        })
      }
    >
      <p>
        Its readings then count in no result, until you put them back. The worker's pay stays as it
        is.
      </p>
      <LongTextField name="reason" label="Why" hint="The worker sees this." required />
      <StretchFields
        {...filled}
        hint="With no times, the whole plan goes, also from the task's downloads."
      />
    </Action>
  );
}

export function ExclusionNews({ plan }: { plan: Plan }): View {
  if (!plan.excludedAt) return null;
  return (
    <Notice tone="warn">
      <span>
        {t('Left out of the results since {time}. That does not change the pay.', {
          time: time(plan.excludedAt),
        })}
        {plan.exclusionReason && <span class="prose"> “{plan.exclusionReason}”</span>}
      </span>
      {!is('worker') && (
        <Action
          label="Put it back"
          needs="coordinator"
          onSubmit={() => api.delete(PATH, { id: plan.id })}
        >
          <p>All its readings count in the results again, with any stretches that you left out.</p>
        </Action>
      )}
    </Notice>
  );
}
