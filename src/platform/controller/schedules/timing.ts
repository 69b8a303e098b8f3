// When a schedule opens its rounds, and the times of each. Pure.
import { Cron } from 'croner';
import { DateTime } from 'luxon';
import { MS_PER_SECOND, toInstant } from '../../../core/time.js';
import type { Row } from '../../../db/tables/index.js';
import { viewRules } from '../../market/rounds/rules.js';
import type { NewRound } from '../../market/rounds/schemas.js';

export type ScheduleTerms = Omit<
  Row<'schedules'>,
  'seq' | 'id' | 'status' | 'paused' | 'nextOpensAtMs' | 'createdAtMs'
>;
type Timing = Pick<ScheduleTerms, 'cron' | 'timezone'>;

const CRON_OPTIONS = { mode: '5-part' } as const;

/** What is wrong with a pattern, if anything. */
export function cronFault(cron: string): string | undefined {
  // The library would take a colon for the sign of a single date.
  if (cron.includes(':')) return 'it has a colon';
  const result = Cron.validate(cron, CRON_OPTIONS);
  return result.valid ? undefined : result.message.replace(/^CronPattern: |\.$/g, '');
}

/** Null if the pattern never matches again. */
export function nextOpeningMs({ cron, timezone }: Timing, afterMs: number): number | null {
  return (
    new Cron(cron, { ...CRON_OPTIONS, timezone }).nextRun(new Date(afterMs))?.getTime() ?? null
  );
}

/**
 * The next opening of a pattern that may have changed since the latest round opened. That round
 * stands for one opening of the new pattern, which is then passed over: the nearest one of its own
 * day, or the nearest of all if their windows would overlap.
 */
export function nextFreeOpeningMs(
  terms: ScheduleTerms,
  latest: Pick<Row<'rounds'>, 'status' | 'createdAtMs' | 'sensingEndsAtMs'> | undefined,
  afterMs: number,
): number | null {
  const opensAtMs = nextOpeningMs(terms, afterMs);
  if (opensAtMs === null || !latest || latest.status === 'cancelled') return opensAtMs;
  const gapMs = opensAtMs - latest.createdAtMs;
  const day = DateTime.fromMillis(latest.createdAtMs, { zone: terms.timezone });
  const isSameDay = opensAtMs <= day.endOf('day').toMillis();
  const overlaps = windowStartMs(terms, opensAtMs) < latest.sensingEndsAtMs;
  if (gapMs <= 0 || !(isSameDay || overlaps)) return opensAtMs;
  const dayStartMs = isSameDay ? day.startOf('day').toMillis() : -Infinity;
  const nearerAfterMs = Math.max(latest.createdAtMs - gapMs, dayStartMs - 1);
  const isNearest = nextOpeningMs(terms, nearerAfterMs) === opensAtMs;
  return isNearest ? nextOpeningMs(terms, opensAtMs) : opensAtMs;
}

/** The last opening from `dueMs` through `nowMs`. By halving, since an outage may span thousands. */
export function latestOpeningMs(timing: Timing, dueMs: number, nowMs: number): number {
  let [latestMs, noneAfterMs] = [dueMs, nowMs];
  for (
    let probeMs = dueMs;
    latestMs < noneAfterMs;
    probeMs = Math.floor((latestMs + noneAfterMs) / 2)
  ) {
    const nextMs = nextOpeningMs(timing, probeMs);
    if (nextMs !== null && nextMs <= nowMs) latestMs = nextMs;
    else noneAfterMs = probeMs;
  }
  return latestMs;
}

export function closesAtMs(terms: ScheduleTerms, opensAtMs: number): number {
  return opensAtMs + terms.openSeconds * MS_PER_SECOND;
}

function windowStartMs(terms: ScheduleTerms, opensAtMs: number): number {
  return closesAtMs(terms, opensAtMs) + terms.noticeSeconds * MS_PER_SECOND;
}

/** Named by the local start of its window. */
export function roundOpeningAt(terms: ScheduleTerms, opensAtMs: number): NewRound {
  const solveAtMs = closesAtMs(terms, opensAtMs);
  const startsAtMs = windowStartMs(terms, opensAtMs);
  const endsAtMs = startsAtMs + terms.sensingSeconds * MS_PER_SECOND;
  const localStart = DateTime.fromMillis(startsAtMs, { zone: terms.timezone, locale: 'en' });
  return {
    ...viewRules(terms),
    timezone: terms.timezone,
    name: `${terms.name} ${localStart.toFormat('yyyy-MM-dd HH:mm')}`,
    solveAt: toInstant(solveAtMs),
    sensingStartsAt: toInstant(startsAtMs),
    sensingEndsAt: toInstant(endsAtMs),
    settleAt: toInstant(endsAtMs + terms.graceSeconds * MS_PER_SECOND),
  };
}
