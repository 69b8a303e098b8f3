import { useEffect } from 'preact/hooks';
import { rich, t } from '../lib/language.js';
import { useSignal } from '../lib/signal.js';
import { Action } from '../ui/dialog.js';
import { Download } from '../ui/download.js';
import { Notice } from '../ui/page.js';
import type { View } from '../ui/types.js';
import {
  acceptances,
  discardReadings,
  readingsOf,
  sendWaiting,
  waiting,
  type Waiting,
} from './outbox.js';

const RETRY_MS = 5000;

function Refused({ planId, count, refusal }: Waiting): View {
  return (
    <Notice tone="bad">
      <span>
        {rich(
          '{count, plural, one {# reading} other {# readings}} for <a>a plan</a> could not be sent. {refusal}',
          { count, a: (text) => <a href={`/plans/${planId}`}>{text}</a>, refusal },
        )}
      </span>
      <div class="actions">
        <Download
          file="unsent readings.json"
          read={async () => Response.json(await readingsOf(planId))}
        >
          {t('Save them')}
        </Download>
        <Action label={t('Discard them')} danger onSubmit={() => discardReadings(planId)}>
          <p>{t('They are deleted from this device.')}</p>
        </Action>
      </div>
    </Notice>
  );
}

/** On every page of a worker's: sends what waits, and says what is left. */
export function OutboxNotice(): View {
  const plans = useSignal(waiting);
  useEffect(() => {
    // A browser that allows no storage has nothing waiting; sensing reports that fault itself.
    const send = (): void => void sendWaiting().catch(() => undefined);
    const timer = setInterval(send, RETRY_MS);
    addEventListener('online', send);
    // An acceptance goes at once, since the plan may be about to lapse.
    const unsubscribe = acceptances.subscribe(send);
    send();
    return () => {
      clearInterval(timer);
      unsubscribe();
      removeEventListener('online', send);
      waiting.set([]);
    };
  }, []);
  const count = plans.reduce((sum, plan) => sum + (plan.refusal ? 0 : plan.count), 0);
  return (
    <>
      {count > 0 && (
        <Notice tone="warn">
          {t(
            'Kept on this device: {count, plural, one {# reading} other {# readings}}, to be sent when the service can be reached.',
            { count },
          )}
        </Notice>
      )}
      {plans.map((plan) => plan.refusal && <Refused key={plan.planId} {...plan} />)}
    </>
  );
}
