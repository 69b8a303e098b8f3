// Times of the week, such as an offer's availability, and the periods that they make in a round.
import { IANAZone } from 'luxon';
import { z } from 'zod';
import { fieldProblem } from '../../../core/errors.js';
import { listField } from '../../../core/fields.js';
import { type Period, unionOf } from '../../../core/periods.js';
import { MS_PER_DAY, MS_PER_MINUTE } from '../../../core/time.js';
import type { SensingWindow } from './record.js';

const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
const MAX_STRETCHES = 28;
// Room for one a day in the longest round.
const MAX_PERIODS = 400;
const CACHED_WINDOWS = 1000;

const timeOfDay = (pattern: RegExp): z.ZodString =>
  z.string().regex(pattern, 'must be a time of day with two digits each, such as 07:30');

export const clockTimeField = timeOfDay(/^([01]\d|2[0-3]):[0-5]\d$/);

const stretchSchema = z
  .strictObject({
    days: listField(z.enum(DAYS), DAYS.length)
      .optional()
      .describe('The days on which it starts. Left out, every day.'),
    from: clockTimeField,
    to: timeOfDay(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/).describe(
      'On the next day, unless it is later than `from`.',
    ),
  })
  .describe("By the clocks of the round's `timezone`.");

export type Stretch = z.output<typeof stretchSchema>;

export const weeklyField = listField(stretchSchema, MAX_STRETCHES);

export const weeklyAnswer = z.array(
  z
    .object({ days: z.array(z.enum(DAYS)).optional(), from: z.string(), to: z.string() })
    .meta({ id: 'Stretch' }),
);

export type LocalWindow = SensingWindow & { timezone: string | null };

/** A part of a window in which the clocks are not changed. */
type SteadyPart = Period & { offsetMs: number };

// Asking Intl for an offset takes longer than a whole small upload.
const steadyParts = new Map<string, SteadyPart[]>();

function findSteadyParts(window: LocalWindow): SteadyPart[] {
  const zone = IANAZone.create(window.timezone ?? 'UTC');
  const parts: SteadyPart[] = [];
  for (let startsAtMs = window.sensingStartsAtMs; startsAtMs < window.sensingEndsAtMs;) {
    const offsetMinutes = zone.offset(startsAtMs);
    const holdsAt = (timeMs: number): boolean =>
      timeMs < window.sensingEndsAtMs && zone.offset(timeMs) === offsetMinutes;
    let lastMs = startsAtMs;
    // By days as far as the offset holds, then by ever smaller steps up to its last millisecond.
    for (let stepMs = 2 ** 26; stepMs >= 1; stepMs /= 2)
      while (holdsAt(lastMs + stepMs)) lastMs += stepMs;
    parts.push({
      startsAtMs,
      endsAtMs: lastMs + 1,
      offsetMs: Math.round(offsetMinutes * MS_PER_MINUTE),
    });
    startsAtMs = lastMs + 1;
  }
  return parts;
}

function steadyPartsOf(window: LocalWindow): SteadyPart[] {
  const key = `${window.timezone} ${window.sensingStartsAtMs} ${window.sensingEndsAtMs}`;
  if (!steadyParts.has(key)) {
    if (steadyParts.size >= CACHED_WINDOWS) steadyParts.clear();
    steadyParts.set(key, findSteadyParts(window));
  }
  return steadyParts.get(key)!;
}

/** The moments within a window at which its clocks are changed. */
export function clockChangesMsIn(window: LocalWindow): number[] {
  return steadyPartsOf(window)
    .slice(1)
    .map(({ startsAtMs }) => startsAtMs);
}

const msOfDay = (time: string): number =>
  (Number(time.slice(0, 2)) * 60 + Number(time.slice(3))) * MS_PER_MINUTE;

/** A moment counts if the clocks then show a time in a stretch, so a repeated hour counts twice. */
function expand(window: LocalWindow, stretches: readonly Stretch[]): Period[] {
  const periods: Period[] = [];
  for (const { startsAtMs, endsAtMs, offsetMs } of steadyPartsOf(window)) {
    const dayBefore = Math.floor((startsAtMs + offsetMs) / MS_PER_DAY) - 1;
    for (let day = dayBefore; day * MS_PER_DAY - offsetMs < endsAtMs; day++) {
      // Day 0, 1 January 1970, was a Thursday.
      const weekday = DAYS[(day + 3) % DAYS.length];
      const midnightMs = day * MS_PER_DAY - offsetMs;
      for (const { days, from, to } of stretches) {
        if (days && !days.includes(weekday)) continue;
        periods.push({
          startsAtMs: Math.max(startsAtMs, midnightMs + msOfDay(from)),
          endsAtMs: Math.min(endsAtMs, midnightMs + msOfDay(to) + (to > from ? 0 : MS_PER_DAY)),
        });
      }
    }
  }
  return unionOf(periods);
}

/** Takes the stretches as they are stored. With none, it gives the whole window. */
export function periodsIn(window: LocalWindow, stored: string | null): Period[] {
  if (stored === null)
    return [{ startsAtMs: window.sensingStartsAtMs, endsAtMs: window.sensingEndsAtMs }];
  // `checkWeekly` refuses more, but a window can be made longer afterwards.
  return expand(window, JSON.parse(stored) as Stretch[]).slice(0, MAX_PERIODS);
}

export function nightsIn(window: LocalWindow): Period[] {
  return expand(window, [{ from: '22:00', to: '06:00' }]);
}

export function checkWeekly(window: LocalWindow, stored: string | null, pointer: string): void {
  if (stored === null) return;
  if (window.timezone === null) {
    throw fieldProblem(
      'unusable_request',
      pointer,
      'needs a round with a timezone, and this one has none. Leave it out, or ask the operator to set one.',
    );
  }
  const count = expand(window, JSON.parse(stored) as Stretch[]).length;
  if (count <= MAX_PERIODS) return;
  throw fieldProblem(
    'limit_exceeded',
    pointer,
    `makes ${count} separate periods in this round, and at most ${MAX_PERIODS} are taken. Give fewer stretches.`,
  ).because('too_many_periods');
}
