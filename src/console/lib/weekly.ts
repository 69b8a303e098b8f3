// Times of the week, and a plan's periods, in words.
import type { Schemas } from '../../client/index.js';
import { listed, LOCAL_ZONE, named, period } from './format.js';
import { locale, t } from './language.js';

export type Stretch = Schemas['Stretch'];

export const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;

export function dayName(day: (typeof DAYS)[number]): string {
  // 2024 began on a Monday.
  return new Date(2024, 0, 1 + DAYS.indexOf(day)).toLocaleDateString(locale(), {
    weekday: 'short',
  });
}

function daysText(days: Stretch['days'] = [...DAYS]): string {
  const chosen = DAYS.filter((day) => days.includes(day));
  if (chosen.length === DAYS.length) return t('Every day');
  return chosen.join() === 'mon,tue,wed,thu,fri' ? t('Weekdays') : listed(chosen.map(dayName));
}

export function weeklyText(stretches: Stretch[], timezone: string | null): string {
  const text = stretches
    .map(({ days, from, to }) => `${daysText(days)} ${named(`${from}–${to}`)}`)
    .join('; ');
  return timezone === LOCAL_ZONE ? text : `${text} (${timezone})`;
}

/** The first period, and how many follow. */
export function periodsText({ periods: [first, ...rest] }: Schemas['Plan']): string {
  const text = period(first.startsAt, first.endsAt);
  return rest.length > 0
    ? t('{first}, and {count, plural, one {# more period} other {# more periods}}', {
        first: text,
        count: rest.length,
      })
    : text;
}
