// Figures as people read them: in the currency, and in the browser's language and time zone.
import { centsText } from './amounts.js';
import { deployment } from './deployment.js';
import { isZoneUnclear } from './zones.js';

export const NONE = '–';
export const HOUR_SECONDS = 3600;
export const DECIMAL_MARK = (1.5).toLocaleString().includes(',') ? ',' : '.';
export const LOCAL_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

type Maybe<Value> = Value | null | undefined;

let moneyFormat: Intl.NumberFormat | undefined;

function currencyFormat(): Intl.NumberFormat {
  const { currency, currencyDigits } = deployment;
  return (moneyFormat ??= new Intl.NumberFormat(undefined, {
    style: 'currency',
    currency,
    minimumFractionDigits: currencyDigits,
    maximumFractionDigits: currencyDigits,
  }));
}

export const inCurrency = (cents: number): number => cents / 10 ** deployment.currencyDigits;

export function money(cents: Maybe<number>): string {
  // `|| 0` keeps a rounded-away loss from showing as minus nothing.
  return cents == null ? NONE : currencyFormat().format(inCurrency(Math.round(cents) || 0));
}

export const rate = (cents: Maybe<number>): string => (cents ? `${money(cents)}/h` : NONE);

export function typedMoney(cents: Maybe<number>): string {
  return cents == null ? '' : centsText(cents, deployment.currencyDigits, DECIMAL_MARK);
}

export function number(value: Maybe<number>, maximumFractionDigits = 2): string {
  return value == null ? NONE : value.toLocaleString(undefined, { maximumFractionDigits });
}

/** A sensor's value, which may be of any size. */
export function measured(value: Maybe<number>): string {
  if (value == null || Math.abs(value) >= 10) return number(value, 1);
  return value.toLocaleString(undefined, { maximumSignificantDigits: 3 });
}

export function percent(share: Maybe<number>): string {
  return share == null ? NONE : share.toLocaleString(undefined, { style: 'percent' });
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${number(count)} ${count === 1 ? one : many}`;
}

export function duration(exactSeconds: Maybe<number>): string {
  if (exactSeconds == null) return NONE;
  const seconds = Math.round(exactSeconds);
  const pair = (large: number, unit: string, small: number, smallUnit: string): string =>
    [large && `${number(large)} ${unit}`, small && `${small} ${smallUnit}`]
      .filter(Boolean)
      .join(' ');
  if (seconds < 600) return pair(Math.floor(seconds / 60), 'min', seconds % 60, 's') || '0 min';
  const minutes = Math.round(seconds / 60);
  return pair(Math.floor(minutes / 60), 'h', minutes >= 6000 ? 0 : minutes % 60, 'min');
}

export function distance(meters: number): string {
  return meters < 1000 ? `${number(meters, 0)} m` : `${number(meters / 1000, 1)} km`;
}

const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

const zoneFormat = new Intl.DateTimeFormat(undefined, { timeZoneName: 'short' });

function zoneAt(moment: Date): string {
  if (!isZoneUnclear(moment)) return '';
  return ` ${zoneFormat.formatToParts(moment).find(({ type }) => type === 'timeZoneName')!.value}`;
}

export function time(instant: Maybe<string>): string {
  if (!instant) return NONE;
  const moment = new Date(instant);
  // A narrow cell then breaks before the time, and not before its AM or PM.
  return timeFormat.format(moment).replace(/ (?=[AP]M)/, '\u00a0') + zoneAt(moment);
}

export function period(startsAt: string, endsAt: string): string {
  const end = new Date(endsAt);
  return timeFormat.formatRange(new Date(startsAt), end) + zoneAt(end);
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
