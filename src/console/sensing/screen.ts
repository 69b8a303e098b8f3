// A dark screen halts the page, and so the sensing.
import { Signal } from '../lib/signal.js';

/** True while sensing goes on and the browser has refused to keep the screen on. */
export const screenMayDim = new Signal(false);

/**
 * Call it within the user's tap, before any wait: Safari grants the lock only then. The browser
 * drops it whenever the tab is hidden, so it is asked for again on return, and at each tap.
 * Returns the function that ends it.
 */
export function keepScreenOn(): () => void {
  const ended = new AbortController();
  let lock: WakeLockSentinel | undefined;
  const isHeld = (): boolean => lock?.released === false;

  async function request(): Promise<void> {
    if (document.hidden || isHeld()) return;
    try {
      const granted = await navigator.wakeLock.request();
      if (ended.signal.aborted || isHeld()) return await granted.release();
      lock = granted;
      granted.onrelease = () => screenMayDim.set(!ended.signal.aborted);
      screenMayDim.set(false);
    } catch {
      screenMayDim.set(!ended.signal.aborted && !isHeld());
    }
  }

  void request();
  for (const event of ['visibilitychange', 'click'])
    document.addEventListener(event, () => void request(), { signal: ended.signal });
  return () => {
    ended.abort();
    screenMayDim.set(false);
    if (!lock) return;
    lock.onrelease = null;
    void lock.release();
  };
}
