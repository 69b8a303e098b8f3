import { adviceFor, effectOf } from '../../../languages/flag-advice.js';
import { period } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';

export function OwnFlags({ planId }: { planId: string }): View {
  const flags = useLoad(() => api.all('/v1/flags', { query: { planId } }), [planId]).data ?? [];
  return (
    <>
      {flags.map(({ id, kind, leftOut, evidence }) => (
        <Notice key={id} tone="warn">
          <span>
            {t(adviceFor(kind))} {t(effectOf(leftOut))}
            <small>{period(evidence.from, evidence.to)}</small>
          </span>
        </Notice>
      ))}
    </>
  );
}
