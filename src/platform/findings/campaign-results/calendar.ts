// Places quarters of an hour in the local hours, days and periods of one zone.
import { DateTime, IANAZone } from 'luxon';
import { remembering } from '../../../core/collections.js';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from '../../../core/time.js';
import { QUARTER_MS } from '../summaries/summariser.js';
import type { CalendarPeriod } from './schemas.js';

export interface Hour {
  startsAtMs: number;
  /** The local date, as days since 1970, and the hour on the clock. */
  day: number;
  clockHour: number;
  /** Null where the period is `all`. */
  periodStartsAtMs: number | null;
}

interface CalendarTerms {
  timezone: string;
  period: CalendarPeriod;
  sinceMs: number;
  untilMs: number;
}

export const ALL_HOURS = { period: 'all', sinceMs: -Infinity, untilMs: Infinity } as const;

export const firstQuarterOf = (hour: Hour): number => hour.startsAtMs / QUARTER_MS;

export function quartersFrom(quarter: number): number[] {
  return [0, 1, 2, 3].map((step) => quarter + step);
}

/** Gives each quarter its hour, always as the same object, or null outside `since` and `until`. */
export function calendarOf(terms: CalendarTerms): (quarter: number) => Hour | null {
  const { period, sinceMs, untilMs } = terms;
  const zone = IANAZone.create(terms.timezone);
  const offsetAtMidnight = remembering((utcDay: number) => zone.offset(utcDay * MS_PER_DAY));

  /** Asking the zone is slow, so only a day on which the clocks change is asked about in detail. */
  function offsetMsAt(timeMs: number): number {
    const utcDay = Math.floor(timeMs / MS_PER_DAY);
    const isSteady = offsetAtMidnight(utcDay) === offsetAtMidnight(utcDay + 1);
    return (isSteady ? offsetAtMidnight(utcDay) : zone.offset(timeMs)) * MS_PER_MINUTE;
  }

  const periodOfDay = remembering((day: number) => {
    const midnight = DateTime.fromMillis(day * MS_PER_DAY, { zone: 'utc' }).startOf(
      period === 'all' ? 'day' : period,
    );
    const firstDay = midnight.toMillis() / MS_PER_DAY;
    const [before, at, after] = [firstDay - 1, firstDay, firstDay + 1].map(offsetAtMidnight);
    return before === at && at === after
      ? midnight.toMillis() - at * MS_PER_MINUTE
      : midnight.setZone(zone, { keepLocalTime: true }).toMillis();
  });
  const hours = new Map<number, Hour>();

  return remembering((quarter: number) => {
    const localMs = quarter * QUARTER_MS + offsetMsAt(quarter * QUARTER_MS);
    const localHour = Math.floor(localMs / MS_PER_HOUR);
    const startsAtMs = quarter * QUARTER_MS - (localMs - localHour * MS_PER_HOUR);
    if (startsAtMs < sinceMs || startsAtMs >= untilMs) return null;
    if (!hours.has(startsAtMs)) {
      const day = Math.floor(localHour / 24);
      const periodStartsAtMs =
        period === 'all' ? null : period === 'hour' ? startsAtMs : periodOfDay(day);
      hours.set(startsAtMs, { startsAtMs, day, clockHour: localHour - day * 24, periodStartsAtMs });
    }
    return hours.get(startsAtMs)!;
  });
}
