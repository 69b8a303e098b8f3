// Keeps the page in view up to date.
import type { Schemas } from '../../client/index.js';
import { isUnreachable } from './failures.js';
import { refresh } from './load.js';
import { api, keepIdentity, signedIn } from './session.js';
import { Signal } from './signal.js';

const POLL_MS = 5000;
const ANSWER_MS = 15_000;

/** True with no network, and with one that does not reach the service. */
export const isOffline = new Signal(!navigator.onLine);

/** Every page reads this, so it also tells whether the service can be reached. */
export async function readMe(): Promise<Schemas['Me']> {
  try {
    const who = await api.get('/v1/me', { signal: AbortSignal.timeout(ANSWER_MS) });
    isOffline.set(false);
    keepIdentity(who);
    const known = signedIn.value;
    const hasChanged = known?.staffRole !== who.staffRole || known.language !== who.language;
    if (known?.id === who.id && hasChanged) signedIn.set(who);
    return who;
  } catch (error) {
    isOffline.set(isUnreachable(error));
    throw error;
  }
}

addEventListener('offline', () => isOffline.set(true));
addEventListener('online', refresh);

/** Returns the function that ends it. */
export function stayLive(): () => void {
  const poll = (): void => {
    if (!document.hidden) refresh();
  };
  const timer = setInterval(poll, POLL_MS);
  document.addEventListener('visibilitychange', poll);
  return () => {
    clearInterval(timer);
    document.removeEventListener('visibilitychange', poll);
  };
}
