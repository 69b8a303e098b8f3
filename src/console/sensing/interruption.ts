// Finds out that sensing ended without anybody stopping it: by a reload, or as the app was closed.
//
// A tab that senses leaves a mark on the device, and holds a lock. The browser frees the lock when
// the tab goes, so a mark with no lock was left by a tab that is gone.
import { Signal } from '../lib/signal.js';

const MARK = 'fairsense.sensing';

/** The plan whose sensing was cut off. */
export const interruptedPlanId = new Signal<string | null>(null);

export function forgetInterruption(): void {
  localStorage.removeItem(MARK);
  interruptedPlanId.set(null);
}

/** Returns the function to call when she stops. */
export function markSensing(planId: string): () => void {
  interruptedPlanId.set(null);
  let stop!: () => void;
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  void navigator.locks.request(MARK, { mode: 'shared' }, async () => {
    localStorage.setItem(MARK, planId);
    await stopped;
    localStorage.removeItem(MARK);
  });
  return stop;
}

if (localStorage.getItem(MARK))
  void navigator.locks.request(MARK, () => interruptedPlanId.set(localStorage.getItem(MARK)));
