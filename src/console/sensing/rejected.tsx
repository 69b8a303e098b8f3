import { time } from '../lib/format.js';
import { t } from '../lib/language.js';
import { useSignal } from '../lib/signal.js';
import { REJECTIONS, wordFor } from '../lib/words.js';
import { Action } from '../ui/dialog.js';
import { Download } from '../ui/download.js';
import { Notice } from '../ui/page.js';
import type { View } from '../ui/types.js';
import { rejections } from './outbox.js';

/** The readings of this device that arrived and did not count. They stay until she discards them. */
export function RejectedReadings({ planId }: { planId: string }): View {
  const rejected = useSignal(rejections)[planId];
  if (!rejected) return null;
  const codes = [...new Set(rejected.map(({ code }) => code))];
  return (
    <Notice tone="warn">
      <div aria-live="off">
        {codes.map((code) => {
          const same = rejected.filter((reading) => reading.code === code);
          return (
            <p key={code}>
              {t('{count, plural, one {# reading} other {# readings}} did not count.', {
                count: same.length,
              })}{' '}
              {wordFor(REJECTIONS, code)}
              <small>{t('The last was at {time}.', { time: time(same.at(-1)!.time) })}</small>
            </p>
          );
        })}
      </div>
      <div class="actions">
        <Download
          file="rejected readings.json"
          read={() => Promise.resolve(Response.json(rejected))}
        >
          {t('Save these')}
        </Download>
        <Action label={t('Discard these')} danger onSubmit={() => rejections.remove(planId)}>
          <p>{t('The rejected readings are deleted from this device.')}</p>
        </Action>
      </div>
    </Notice>
  );
}
