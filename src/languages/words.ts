// All that the service needs to write to somebody in her language: for mail, and for a report.
import { LRUCache } from 'lru-cache';
import type { Currency } from '../core/money.js';
import { translatorFor } from './catalogues.js';
import { durationIn, moneyIn } from './quantities.js';
import { ENGLISH, type Translator } from './translator.js';

export interface Words extends Translator {
  /** The languages that were asked for. A campaign's own texts may come in one with no catalogue. */
  wanted: string[];
  money: (cents: number, currency: Currency) => string;
  duration: (seconds: number) => string;
  /** Such as `Tue 21 May, 09:00`. With no zone, it is in UTC. */
  moment: (timeMs: number, timezone: string | null) => string;
  period: (period: { startsAtMs: number; endsAtMs: number }, timezone: string | null) => string;
  /** From one date to another, each given as `2030-05-21`. */
  dates: (first: string, last: string) => string;
  /** Such as `Europe/Brussels time`. */
  zone: (timezone: string | null) => string;
}

function wordsOf(wanted: string[]): Words {
  const translator = translatorFor(wanted);
  const { locale, t } = translator;
  const clocks = new LRUCache<string, Intl.DateTimeFormat>({
    max: 50,
    memoMethod: (timeZone) =>
      // Plain `en` would be American, with the month first and a clock of twelve hours.
      new Intl.DateTimeFormat(locale === ENGLISH ? 'en-GB' : locale, {
        ...{ weekday: 'short', day: 'numeric', month: 'short' },
        ...{ hour: '2-digit', minute: '2-digit', timeZone },
      }),
  });
  const calendar = new Intl.DateTimeFormat(locale === ENGLISH ? 'en-GB' : locale, {
    dateStyle: 'long',
    timeZone: 'UTC',
  });
  return {
    ...translator,
    wanted,
    dates: (first, last) => calendar.formatRange(Date.parse(first), Date.parse(last)),
    money: (cents, currency) => moneyIn(locale, currency)(cents),
    duration: (seconds) => durationIn(locale, seconds),
    moment: (timeMs, timezone) => clocks.memo(timezone ?? 'UTC').format(timeMs),
    period: ({ startsAtMs, endsAtMs }, timezone) =>
      clocks.memo(timezone ?? 'UTC').formatRange(startsAtMs, endsAtMs),
    zone: (timezone) =>
      timezone ? t('{zone} time', { zone: timezone.replaceAll('_', ' ') }) : 'UTC',
  };
}

const recent = new LRUCache<string, Words>({
  max: 100,
  memoMethod: (tags) => wordsOf(tags.split(' ').filter(Boolean)),
});

/** In the first of these languages that has a catalogue, or else in English. */
export function wordsIn(...languages: (string | null | undefined)[]): Words {
  return recent.memo(`${languages.filter(Boolean).join(' ')} `);
}
