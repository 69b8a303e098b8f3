// The key of a sign-in that was ended here waits on the device until the service has revoked it.
import { clientFor } from './connection.js';
import { isUnauthorized } from './failures.js';
import { Signal } from './signal.js';

// One item for each key, so that two tabs never overwrite each other's.
const STORED_PREFIX = 'fairsense.signOut ';
const RETRY_MS = 15_000;

/** Whether a sign-out could not be told to the service yet. */
export const isSignOutWaiting = new Signal(false);

const waitingItems = (): string[] =>
  Object.keys(localStorage).filter((item) => item.startsWith(STORED_PREFIX));

async function sendSignOuts(): Promise<void> {
  for (const item of waitingItems()) {
    const isOver = await clientFor(item.slice(STORED_PREFIX.length))
      .delete('/v1/me/sign-in', { signal: AbortSignal.timeout(RETRY_MS) })
      .then(() => true, isUnauthorized);
    if (isOver) localStorage.removeItem(item);
  }
  isSignOutWaiting.set(waitingItems().length > 0);
}

export function revokeSoon(apiKey: string): void {
  localStorage.setItem(STORED_PREFIX + apiKey, '');
  void sendSignOuts();
}

addEventListener('online', () => void sendSignOuts());
setInterval(() => void sendSignOuts(), RETRY_MS);
void sendSignOuts();
