// A campaign's dates, and the moments that they stand for in its zone. Pure.
import { DateTime } from 'luxon';
import { type Period, secondsOf } from '../../../core/periods.js';
import { MS_PER_DAY, MS_PER_MINUTE } from '../../../core/time.js';
import type { Row } from '../../../db/tables/index.js';
import { clockChangesMsIn, type LocalWindow, periodsIn } from '../../market/rounds/weekly.js';

export type Calendar = Pick<
  Row<'campaigns'>,
  'startsOn' | 'endsOn' | 'timezone' | 'hours' | 'planAt'
>;

export function addDays(date: string, count: number): string {
  return new Date(Date.parse(date) + count * MS_PER_DAY).toISOString().slice(0, 10);
}

/** Both ends count. */
export function countDays(first: string, last: string): number {
  return Math.max(0, (Date.parse(last) - Date.parse(first)) / MS_PER_DAY + 1);
}

export function datesFrom(first: string, last: string): string[] {
  return Array.from({ length: countDays(first, last) }, (_, index) => addDays(first, index));
}

export function dateAt({ timezone }: Pick<Calendar, 'timezone'>, timeMs: number): string {
  return DateTime.fromMillis(timeMs, { zone: timezone }).toISODate()!;
}

/** What the clocks show at a moment, as if they were in UTC. */
export function clockMsAt({ timezone }: Pick<Calendar, 'timezone'>, timeMs: number): number {
  return timeMs + DateTime.fromMillis(timeMs, { zone: timezone }).offset * MS_PER_MINUTE;
}

function localMs({ timezone }: Calendar, date: string, time: string): number {
  return DateTime.fromISO(`${date}T${time}`, { zone: timezone }).toMillis();
}

/** From midnight to midnight, which is 23 or 25 hours when the clocks change. */
export function windowOf(calendar: Calendar, date: string): LocalWindow {
  return {
    timezone: calendar.timezone,
    sensingStartsAtMs: localMs(calendar, date, '00:00'),
    sensingEndsAtMs: localMs(calendar, addDays(date, 1), '00:00'),
  };
}

export function planningMs(calendar: Calendar, date: string): number {
  return localMs(calendar, addDays(date, -1), calendar.planAt);
}

export function wantedPeriodsOf(calendar: Calendar, date: string): Period[] {
  return periodsIn(windowOf(calendar, date), calendar.hours);
}

/** For one person at one place, on each day from this one to the last. */
export function wantedSecondsFrom(calendar: Calendar, date: string): number[] {
  const { sensingEndsAtMs } = windowOf(calendar, addDays(calendar.endsOn, 1));
  const changesMs = clockChangesMsIn({ ...windowOf(calendar, addDays(date, -1)), sensingEndsAtMs });
  // Finding a day's midnights is slow. Away from a change of the clocks, a day is like the one a week before.
  const byWeekday: number[] = [];
  return datesFrom(date, calendar.endsOn).map((day, index) => {
    const wanted = (): number => secondsOf(wantedPeriodsOf(calendar, day));
    const isNearChange = changesMs.some(
      (changeMs) => Math.abs(changeMs - Date.parse(day)) < 2 * MS_PER_DAY,
    );
    return isNearChange ? wanted() : (byWeekday[index % 7] ??= wanted());
  });
}

/** The first of its days that has not begun. It is past `endsOn` if none is left. */
export function comingDate(calendar: Calendar, nowMs: number): string {
  const tomorrow = addDays(dateAt(calendar, nowMs), 1);
  return tomorrow > calendar.startsOn ? tomorrow : calendar.startsOn;
}
