// A dry run of an upload: the answer that it would get, and how its file was understood.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { refuseSuspended } from '../../../http/auth.js';
import { requirePlan } from '../../market/plans/service.js';
import { Intake } from './intake.js';
import { requireRemovable } from './removal.js';
import type { Understood, UploadResult } from './schemas.js';
import type { ScreenedUpload } from './screen.js';
import { type CheckedUpload, requireTakesReadings, ROWS_PER_CHUNK } from './service.js';

const SAMPLE_LENGTH = 5;
const MOST_PARTS = 100;

export function understand({ rows, passed }: ScreenedUpload): Understood {
  const { timesMs, values, lats, lons } = rows;
  // Where no row passes, the rejected ones show what went wrong.
  const indexes =
    passed.length > 0
      ? passed
      : Uint32Array.from(timesMs.keys()).sort((one, other) => timesMs[one] - timesMs[other]);
  const extremesOf = (some: Uint32Array): number[] => [
    some.reduce((lowest, index) => (values[index] < values[lowest] ? index : lowest)),
    some.reduce((highest, index) => (values[index] > values[highest] ? index : highest)),
  ];
  const pointAt = (index: number): { time: string; value: number } => ({
    time: toInstant(timesMs[index]),
    value: values[index],
  });
  const outline: number[] = [];
  const step = Math.ceil(indexes.length / MOST_PARTS);
  for (let start = 0; start < indexes.length; start += step) {
    const extremes = new Set(extremesOf(indexes.subarray(start, start + step)));
    outline.push(...[...extremes].sort((one, other) => timesMs[one] - timesMs[other]));
  }
  const isEmpty = indexes.length === 0;
  const [min, max] = isEmpty ? [null, null] : extremesOf(indexes).map((index) => values[index]);
  return {
    ...rows.choices,
    firstTime: isEmpty ? null : toInstant(timesMs[indexes[0]]),
    lastTime: isEmpty ? null : toInstant(timesMs[indexes[indexes.length - 1]]),
    min,
    max,
    sample: Array.from(indexes.subarray(0, SAMPLE_LENGTH), (index) => ({
      ...pointAt(index),
      lat: Number.isNaN(lats[index]) ? null : lats[index],
      lon: Number.isNaN(lons[index]) ? null : lons[index],
    })),
    outline: outline.map(pointAt),
  };
}

/** It takes no lock, so it holds up nobody. */
export async function previewUpload(
  reader: Reader,
  sent: CheckedUpload,
  replaces: boolean,
): Promise<UploadResult> {
  const { planId, worker, upload } = sent;
  refuseSuspended(worker, 'POST');
  const plan = await requirePlan(reader, worker, planId);
  requireTakesReadings(plan, sent);
  if (replaces) await requireRemovable(reader, planId, plan);
  const empties = replaces && upload.passed.length > 0;
  const removed = empties ? plan.readingCount : 0;
  if (empties) Object.assign(plan, { deliveredSeconds: 0, readingCount: 0, lastReadingAtMs: null });
  const intake = new Intake(plan, upload);
  for (let start = 0; start < upload.passed.length; start += ROWS_PER_CHUNK) {
    await intake.take(reader, upload.passed.subarray(start, start + ROWS_PER_CHUNK));
    await nextTurn();
  }
  return { ...intake.result(), ...(replaces && { removed }), understood: understand(upload) };
}
