import { t } from '../../lib/language.js';
import { navigate } from '../../lib/router.js';
import { signOut } from '../../lib/session.js';
import { useSignal } from '../../lib/signal.js';
import { titleOf } from '../../lib/translated.js';
import { waiting } from '../../sensing/outbox.js';
import { sensedPlan } from '../../sensing/sensing.js';
import { Action } from '../../ui/dialog.js';
import type { View } from '../../ui/types.js';

/** `farewell` is shown on the sign-in page. */
export function leave(farewell?: string): void {
  signOut(farewell);
  navigate('/');
}

/** It asks first where signing out could cost her pay. */
export function SignOut(): View {
  const unsentCount = useSignal(waiting).reduce(
    (sum, plan) => sum + (plan.refusal ? 0 : plan.count),
    0,
  );
  const sensed = useSignal(sensedPlan);
  if (unsentCount === 0 && !sensed)
    return (
      <button type="button" onClick={() => leave()}>
        {t('Sign out')}
      </button>
    );
  return (
    <Action
      label={t('Sign out')}
      submit={t('Sign out all the same')}
      danger
      onSubmit={() => Promise.resolve(leave())}
    >
      {sensed && <p>{t('This ends your sensing for {title}.', { title: titleOf(sensed.task) })}</p>}
      {unsentCount > 0 && (
        <p>
          {t(
            'This device has {count, plural, one {# reading} other {# readings}} still to send. Nothing is sent while you are signed out, and a reading earns nothing once its round is settled. To send what waits, sign in on this device again.',
            { count: unsentCount },
          )}
        </p>
      )}
    </Action>
  );
}
