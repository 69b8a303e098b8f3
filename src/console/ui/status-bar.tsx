import { useEffect } from 'preact/hooks';
import { t } from '../lib/language.js';
import { isOffline } from '../lib/live.js';
import { announce, news } from '../lib/news.js';
import { address } from '../lib/router.js';
import { useSignal } from '../lib/signal.js';
import { messageOf } from '../lib/words.js';
import { Notice } from './page.js';
import type { Content, View } from './types.js';

/** What must stay in sight on every page. `error` is that of the last check on the service. */
export function StatusBar({ error, children }: { error: unknown; children?: Content }): View {
  const text = useSignal(news);
  const trouble = useSignal(isOffline)
    ? t('No connection.')
    : error !== undefined && messageOf(error);
  // A form leaves its page before it announces anything, so its news outlasts that step alone.
  useEffect(() => address.subscribe(() => announce('')), []);
  return (
    <aside class="status-bar" aria-label={t('Status')}>
      {trouble && (
        <Notice tone="warn">
          {trouble} {t('This may be out of date.')}
        </Notice>
      )}
      {text && (
        <Notice>
          <span>{text}</span>
          <button type="button" onClick={() => announce('')}>
            {t('Dismiss')}
          </button>
        </Notice>
      )}
      {children}
    </aside>
  );
}
