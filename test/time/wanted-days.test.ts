import { expect, test } from 'vitest';
import { secondsOf } from '../../src/core/periods.js';
import {
  datesFrom,
  wantedPeriodsOf,
  wantedSecondsFrom,
} from '../../src/platform/controller/campaigns/calendar.js';

const NIGHTS = JSON.stringify([
  { from: '23:00', to: '04:00' },
  { days: ['sun'], from: '12:00', to: '13:30' },
]);

// Santiago changes its clocks at midnight, and Lord Howe by half an hour.
test.each(['Europe/Brussels', 'America/Santiago', 'Australia/Lord_Howe', 'Pacific/Auckland'])(
  "a year's wanted time in %s is that of each of its days",
  (timezone) => {
    for (const hours of [null, NIGHTS]) {
      for (const [startsOn, endsOn] of [
        ['2031-01-01', '2031-12-31'],
        ['2031-03-30', '2031-10-26'],
      ]) {
        const calendar = { startsOn, endsOn, timezone, hours, planAt: '17:00' };
        const seconds = wantedSecondsFrom(calendar, startsOn);
        expect(seconds).toEqual(
          datesFrom(startsOn, endsOn).map((date) => secondsOf(wantedPeriodsOf(calendar, date))),
        );
        expect(new Set(seconds).size).toBeGreaterThan(1);
        expect(wantedSecondsFrom(calendar, '2032-01-01')).toEqual([]);
      }
    }
  },
);
