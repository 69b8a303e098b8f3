import { MS_PER_HOUR, MS_PER_MINUTE } from '../../core/time.js';
import { type Day, readDay } from './dates.js';
import { tidy } from './tidy.js';
import { readZoneName, type ZoneName } from './zone-names.js';

/** A date, a time of day or both, as written. */
export interface Stamp {
  day?: Day;
  clockMs?: number;
  hasSeconds?: boolean;
  zone?: ZoneName;
}

const CLOCK =
  /(?<![\d+])(\d\d?)(?:[:h](\d\d?)(?::(\d\d?)(?:[.,](\d+)|:(\d{3}))?)?(?!\d)|(?= ?[ap]\.? ?m\b))(?: ?([ap])\.? ?m\b\.?)?/i;
const ZONE =
  /^ ?((?:UTC|GMT)? ?[+-]\d[\d:]*|[a-z][\w/+-]*)(?: [a-z]{3,5}\b)?(?: ?\([^)]*\)|\[[^\]]*\])?/i;

/** Spellings that are rewritten into ones with a colon in the clock and none in the date. */
const RESPELLINGS: [RegExp, string][] = [
  // An ISO 8601 interval, of which the start is the time.
  [/^(\d{4}-\d\d-\d\d[T ][\d:.,+Z-]+)\/[\dP].*$/, '$1'],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)[T _-]?(\d\d)(\d\d)(\d\d)(?!\d)/, '$1-$2-$3 $4:$5:$6'],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)[T _-]?(\d\d)(\d\d)(?![\d.,])/, '$1-$2-$3 $4:$5'],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)(?=$|[T ])/, '$1-$2-$3'],
  [/^(\d{4}):(\d\d):(\d\d) /, '$1-$2-$3 '],
  [/^(\d+[-/.]\d+[-/.]\d+)[T _](\d\d?)([.-])(\d\d)\3(\d\d)/, '$1 $2:$4:$5'],
  [/^(\d+[-/.]\d+[-/.]\d+) (\d\d?)\.(\d\d)$/, '$1 $2:$3'],
  [/(\/\d{4}):/, '$1 '],
  [/ ?\(([\w/+:-]+)\)$/, ' $1'],
  [/\s{2,}/g, ' '],
];

function clockMsOf(clock: RegExpExecArray): number {
  const [, hours, minutes = '0', seconds = '0', fraction, thousandths, half] = clock;
  let hour = Number(hours);
  if (half) {
    const isAfternoon = half.toLowerCase() === 'p';
    if (hour > 12 && !isAfternoon) return NaN;
    if (hour <= 12) hour = (hour % 12) + (isAfternoon ? 12 : 0);
  }
  const ms = Number((fraction ?? thousandths ?? '').slice(0, 3).padEnd(3, '0'));
  const clockMs =
    hour * MS_PER_HOUR + Number(minutes) * MS_PER_MINUTE + Number(seconds) * 1000 + ms;
  return Number(minutes) < 60 && Number(seconds) <= 60 && clockMs <= 24 * MS_PER_HOUR
    ? clockMs
    : NaN;
}

/** Takes out the clock, then the zone behind it. All that is left must be a date. */
export function readStamp(cell: string): Stamp | null {
  let text = tidy(cell);
  if (text.length < 4 || !/\d/.test(text)) return null;
  for (const [spelling, usual] of RESPELLINGS) text = text.replace(spelling, usual);
  const clock = CLOCK.exec(text);
  if (!clock) {
    const day = readDay(text);
    return day && { day };
  }
  const clockMs = clockMsOf(clock);
  if (Number.isNaN(clockMs)) return null;
  const after = text.slice(clock.index + clock[0].length);
  const named = ZONE.exec(after);
  const zone = named ? readZoneName(named[1].trim()) : undefined;
  const rest = `${text.slice(0, clock.index)} ${zone ? after.slice(named?.[0].length) : after}`;
  const date = rest.replace(/^[ ,]+|(?:(?<=\d)T)?[ ,_-]*$/gi, '');
  const day = date === '' ? undefined : readDay(date);
  return day === null ? null : { day, clockMs, hasSeconds: clock[3] !== undefined, zone };
}
