import type { Schemas } from '../../../client/index.js';
import { period, time } from '../../lib/format.js';
import { t } from '../../lib/language.js';

export function timetableOf(round: Schemas['Round']): string {
  const next = {
    open: round.solveAt && t('Tasks and offers close {time}', { time: time(round.solveAt) }),
    sensing: t('Uploads until {time}', { time: time(round.uploadBy) }),
    settled: t('Settled {time}', { time: time(round.settledAt) }),
  }[round.status];
  return [
    t('Sensing {period}', { period: period(round.sensingStartsAt, round.sensingEndsAt) }),
    next,
  ]
    .filter(Boolean)
    .join(' · ');
}
