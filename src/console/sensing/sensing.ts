// The one recording that is under way. It belongs to no page, so it goes on from one to the next.
import type { Schemas } from '../../client/index.js';
import { signedIn } from '../lib/session.js';
import { Signal } from '../lib/signal.js';
import { markSensing } from './interruption.js';
import { acceptSoon } from './outbox.js';
import { type MeterState, startRecording } from './recorder.js';
import { keepScreenOn } from './screen.js';

type Plan = Schemas['Plan'];

/** The plan that is being sensed, as it was last read. */
export const sensedPlan = new Signal<Plan | undefined>(undefined);
export const progress = new Signal<MeterState>({ readingCount: 0 });

let recording: Promise<() => void> | undefined;
/** They end what was begun beside the recording. */
let endings: (() => void)[] = [];

export function stopSensing(): void {
  for (const end of endings) end();
  endings = [];
  recording?.then(
    (stop) => stop(),
    () => undefined,
  );
  recording = undefined;
  sensedPlan.set(undefined);
}

/** Call it within the user's tap. */
export async function startSensing(plan: Plan): Promise<void> {
  stopSensing();
  progress.set({ readingCount: 0 });
  sensedPlan.set(plan);
  // Before the microphone's prompt, which outlasts the tap.
  endings = [keepScreenOn(), markSensing(plan.id)];
  const latest = (): Plan => (sensedPlan.value?.id === plan.id ? sensedPlan.value : plan);
  const started = (recording = startRecording(latest, (now) => progress.set(now)));
  try {
    await started;
    if (!plan.acceptedAt) await acceptSoon(plan.id);
  } catch (error) {
    if (recording === started) stopSensing();
    throw error;
  }
  // Or a browser that is short of space may delete the readings that wait.
  void navigator.storage.persist();
}

signedIn.subscribe(stopSensing);
