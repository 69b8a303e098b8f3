// What tasks and offers share about `repeat`.
import { z } from 'zod';
import { fieldProblem } from '../../../core/errors.js';
import type { Reader } from '../../../db/database.js';
import { isScheduleStopped, latestRoundOf, type Round } from './store.js';

export const seriesAnswer = z
  .string()
  .nullable()
  .describe("In a schedule's round: the id of the first of its copies.");

/** Such a change is taken after the round has closed, since it concerns the next one. */
export function changesOnlyRepeat(change: object): boolean {
  return Object.keys(change).join() === 'repeat';
}

/** Copies are made from a schedule's latest round alone. Hold that round's lock. */
export async function requireRepeatable(reader: Reader, round: Round): Promise<void> {
  if (round.scheduleId === null) {
    throw fieldProblem(
      'unusable_request',
      '/repeat',
      'needs a round that a schedule opened, and this one stands alone. Leave it out.',
    );
  }
  if (await isScheduleStopped(reader, round.scheduleId))
    throw fieldProblem(
      'wrong_state',
      '/repeat',
      'has no effect, since the schedule is stopped.',
    ).because('cannot_repeat');
  const latest = (await latestRoundOf(reader, round.scheduleId))!;
  if (latest.id === round.id) return;
  throw fieldProblem(
    'wrong_state',
    '/repeat',
    `counts only in the schedule's latest round, which is now ${latest.id}. Set it there.`,
  ).because('cannot_repeat');
}
