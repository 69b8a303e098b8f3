import type { Schemas } from '../../../client/index.js';
import { rate } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { IDLE_REASONS, wordFor } from '../../lib/words.js';

export function whyIdle({ idleReason, bestRateCentsPerHour }: Schemas['Offer']): string {
  const reason = idleReason ? wordFor(IDLE_REASONS, idleReason) : '';
  if (!bestRateCentsPerHour) return reason;
  return `${reason} ${t('The best rate within reach was {rate}.', { rate: rate(bestRateCentsPerHour) })}`;
}
