// Figures as people read them: in the currency, and in the pages' language and the browser's time zone.
import { isolated } from '../../languages/direction.js';
import { durationIn, moneyIn, quantityIn } from '../../languages/quantities.js';
import { centsText } from './amounts.js';
import { deployment } from './deployment.js';
import { locale, t, translator } from './language.js';
import { isZoneUnclear } from './zones.js';

export const NONE = '–';
export const HOUR_SECONDS = 3600;
export const LOCAL_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

type Maybe<Value> = Value | null | undefined;

/** Formats are slow to make, so each is kept until the language changes. */
function kept<Format>(make: (tag: string) => Format): () => Format {
  let latest: { tag: string; format: Format } | undefined;
  return () => {
    if (latest?.tag !== locale()) latest = { tag: locale(), format: make(locale()) };
    return latest.format;
  };
}

const moneyFormat = kept((tag) => moneyIn(tag, deployment));

/** What she types between an amount's whole and its fraction. */
export const decimalMark = kept((tag) => ((1.5).toLocaleString(tag).includes(',') ? ',' : '.'));

/** Users' text, such as a name, where it stands among other text and no message holds it. */
export const named = (text: string): string => isolated(text, translator.value.direction);

/** For figures that keep their order in any language, such as a latitude and a longitude. */
export const fromLeft = (text: string): string =>
  translator.value.direction === 'rtl' ? `\u2066${text}\u2069` : text;

export function listed(texts: string[]): string {
  return new Intl.ListFormat(locale(), { style: 'narrow' }).format(texts.map(named));
}

export const inCurrency = (cents: number): number => cents / 10 ** deployment.currencyDigits;

export function money(cents: Maybe<number>): string {
  return cents == null ? NONE : moneyFormat()(cents);
}

export const rate = (cents: Maybe<number>): string =>
  cents ? t('{amount}/h', { amount: money(cents) }) : NONE;

export function typedMoney(cents: Maybe<number>): string {
  return cents == null ? '' : centsText(cents, deployment.currencyDigits, decimalMark());
}

export function number(value: Maybe<number>, maximumFractionDigits = 2): string {
  return value == null ? NONE : value.toLocaleString(locale(), { maximumFractionDigits });
}

/** A sensor's value, which may be of any size. */
export function measured(value: Maybe<number>): string {
  if (value == null || Math.abs(value) >= 10) return number(value, 1);
  return value.toLocaleString(locale(), { maximumSignificantDigits: 3 });
}

export function percent(share: Maybe<number>, maximumFractionDigits = 0): string {
  return share == null
    ? NONE
    : share.toLocaleString(locale(), { style: 'percent', maximumFractionDigits });
}

/** For staff's pages, which are in English. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${number(count)} ${count === 1 ? one : many}`;
}

export function duration(seconds: Maybe<number>): string {
  return seconds == null ? NONE : durationIn(locale(), seconds);
}

export function distance(meters: number): string {
  return meters < 1000
    ? quantityIn(locale(), Math.round(meters), 'meter')
    : quantityIn(locale(), Math.round(meters / 100) / 10, 'kilometer');
}

const timeFormat = kept(
  (tag) => new Intl.DateTimeFormat(tag, { dateStyle: 'medium', timeStyle: 'short' }),
);

const zoneFormat = kept((tag) => new Intl.DateTimeFormat(tag, { timeZoneName: 'short' }));

function zoneAt(moment: Date): string {
  if (!isZoneUnclear(moment)) return '';
  return ` ${
    zoneFormat()
      .formatToParts(moment)
      .find(({ type }) => type === 'timeZoneName')!.value
  }`;
}

export function time(instant: Maybe<string>): string {
  if (!instant) return NONE;
  const moment = new Date(instant);
  // A narrow cell then breaks before the time, and not before its AM or PM.
  return (
    timeFormat()
      .format(moment)
      .replace(/ (?=[AP]M)/, '\u00a0') + zoneAt(moment)
  );
}

export function period(startsAt: string, endsAt: string): string {
  const end = new Date(endsAt);
  return timeFormat().formatRange(new Date(startsAt), end) + zoneAt(end);
}

const dateFormat = kept(
  (tag) => new Intl.DateTimeFormat(tag, { dateStyle: 'medium', timeZone: 'UTC' }),
);

/** A day of the calendar, such as `2030-05-21`, or the days from one to another. */
export function dates(first: string, last = first): string {
  return dateFormat().formatRange(new Date(first), new Date(last));
}

/** For a `datetime-local` input. */
export function typedTime(instant: Maybe<string | number>): string {
  if (instant == null) return '';
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** An id's end is its random part. */
export const shortId = (id: string): string => `${id.split('_')[0]}…${id.slice(-6)}`;

export function sentenceCase(code: string): string {
  return code.charAt(0).toUpperCase() + code.slice(1).replaceAll('_', ' ');
}
