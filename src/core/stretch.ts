// A stretch of readings, as a request names it.
import { instantField } from './fields.js';
import type { Period } from './periods.js';

export const stretchShape = {
  since: instantField.optional().describe('Takes only the readings from then on.'),
  until: instantField.optional().describe('Takes only the readings before then.'),
};

export const stretchRunsForward: [
  (stretch: { since?: string; until?: string }) => boolean,
  { path: string[]; error: string },
] = [
  ({ since, until }) => !since || !until || Date.parse(since) < Date.parse(until),
  { path: ['until'], error: 'must be after since' },
];

/** An open end becomes a time that no reading reaches, since JSON has no Infinity. */
export function periodBetween(stretch: { sinceMs: number | null; untilMs: number | null }): Period {
  return { startsAtMs: stretch.sinceMs ?? 0, endsAtMs: stretch.untilMs ?? Number.MAX_SAFE_INTEGER };
}
