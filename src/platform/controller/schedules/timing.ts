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

/** Named by the local start of its window. */
export function roundOpeningAt(terms: ScheduleTerms, opensAtMs: number): NewRound {
  const solveAtMs = closesAtMs(terms, opensAtMs);
  const startsAtMs = solveAtMs + terms.noticeSeconds * MS_PER_SECOND;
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
