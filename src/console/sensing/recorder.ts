// Turns the microphone and the position into a plan's readings.
import type { Schemas } from '../../client/index.js';
import { serverNowMs } from '../lib/clock.js';
import { time } from '../lib/format.js';
import { msg, t } from '../lib/language.js';
import { areaHolds } from '../map/geometry.js';
import { levelOf } from './level.js';
import { openMicrophone } from './microphone.js';
import { keepReading } from './outbox.js';
import { watchPosition } from './position.js';
import { periodAt, periodsOf } from './tally.js';

const SAMPLE_MS = 125;
const LONGEST_READING_MS = 10_000;
const SHOWN_SAMPLES = 8;

export interface MeterState {
  /** Over the last second. */
  decibels?: number;
  readingCount: number;
  /** Why no readings are being taken. */
  hindrance?: string;
  /** Undefined if the task has no area, or the position is not known. */
  isInside?: boolean;
}

const POSITION_LACKS = {
  none: msg('Waiting for your position. Allow it for this site: readings need it.'),
  old: msg('Your position is out of date. Readings go on once the phone finds it again.'),
  vague: msg('Your position is too vague. Allow the precise one for this site, or go outdoors.'),
};

function pauseOf(plan: Schemas['Plan'], nowMs: number): string | undefined {
  if (periodAt(plan, nowMs)) return undefined;
  const next = periodsOf(plan).find(({ startsAtMs }) => startsAtMs > nowMs);
  return next
    ? t('Readings count again from {time}.', {
        time: time(new Date(next.startsAtMs).toISOString()),
      })
    : t('The time for sensing is over.');
}

/** Returns the function that ends it. `latestPlan` is asked each time, since a window may grow. */
export async function startRecording(
  latestPlan: () => Schemas['Plan'],
  onState: (state: MeterState) => void,
): Promise<() => void> {
  const { id, workerId, task } = latestPlan();
  const microphone = await openMicrophone();
  const position = watchPosition();
  // Two readings a slot at the least, so that a late timer leaves none empty.
  const readingMs = Math.min(LONGEST_READING_MS, task.intervalSeconds * 500);
  let [powers, recent]: number[][] = [[], []];
  let [readingCount, beganAtMs, isStorageBroken] = [0, performance.now(), false];

  function obstacleNow(): string | undefined {
    const { lack } = position.now();
    return (
      pauseOf(latestPlan(), serverNowMs()) ??
      (task.area && lack ? t(POSITION_LACKS[lack]) : undefined)
    );
  }

  function hindranceOf(decibels: number | undefined): string | undefined {
    if (isStorageBroken)
      return t('This browser cannot store readings. Free some space, or leave private mode.');
    return (
      obstacleNow() ??
      (decibels === undefined ? t('The microphone is silent. Is it muted, or in use?') : undefined)
    );
  }

  function takeReading(): void {
    const value = levelOf(powers);
    [powers, beganAtMs] = [[], performance.now()];
    if (value === undefined || obstacleNow()) return;
    const reading = { time: new Date(serverNowMs()).toISOString(), value, ...position.now().place };
    keepReading(workerId, id, reading).then(
      () => ([readingCount, isStorageBroken] = [readingCount + 1, false]),
      () => (isStorageBroken = true),
    );
  }

  const timer = setInterval(() => {
    const power = microphone.power();
    if (power !== undefined) powers.push(power);
    recent = power === undefined ? [] : [...recent, power].slice(-SHOWN_SAMPLES);
    if (performance.now() - beganAtMs >= readingMs) takeReading();
    const [decibels, { place }] = [levelOf(recent), position.now()];
    const isInside = task.area && place ? areaHolds(task.area, place) : undefined;
    onState({ decibels, readingCount, hindrance: hindranceOf(decibels), isInside });
  }, SAMPLE_MS);

  return () => {
    clearInterval(timer);
    microphone.close();
    position.stop();
  };
}
