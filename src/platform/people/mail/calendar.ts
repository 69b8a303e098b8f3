import { ICalCalendar, ICalCalendarMethod } from 'ical-generator';
import type { Period } from '../../../core/periods.js';

/** What a mail offers to put into its reader's calendar: one event for each period. */
export interface Appointment {
  id: string;
  title: string;
  periods: Period[];
}

/** In UTC, which every calendar shows in its own zone. An event keeps its id, so none is added twice. */
export function calendarFileOf(
  { id, title, periods }: Appointment,
  { url, createdAtMs }: { url: string; createdAtMs: number },
): string {
  return new ICalCalendar({
    prodId: { company: 'fairsense', product: 'fairsense' },
    method: ICalCalendarMethod.PUBLISH,
    events: periods.map(({ startsAtMs, endsAtMs }, index) => ({
      id: `${id}-${index}@${new URL(url).hostname}`,
      stamp: new Date(createdAtMs),
      start: new Date(startsAtMs),
      end: new Date(endsAtMs),
      summary: title,
      url,
    })),
  }).toString();
}
