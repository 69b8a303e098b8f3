import { Problem } from '../../../core/errors.js';
import type { Rows } from '../campaign-results/shares.js';
import type { Survey } from '../campaign-results/survey.js';

export const MAX_PUBLISHED_ITEMS = 25_000;

export function tooManyItems(): Problem {
  return new Problem(
    'limit_exceeded',
    `A publication shows at most ${MAX_PUBLISHED_ITEMS} items. Choose longer periods, larger cells or a shorter time.`,
  );
}

/**
 * Ends the survey's gathering as soon as too many items have enough people in a part of their day.
 * Whether one of those people weighs too much is only known at the end, so it is not asked.
 */
export function limitItems(
  { shares, averaging, dayParts }: Pick<Survey, 'shares' | 'averaging' | 'dayParts'>,
  minContributors: number,
): void {
  // For each part of the day, the workers so far. Null once the item has been counted.
  const workersByItem = new Map<Rows, string[][] | null>();
  let itemCount = 0;
  shares.onAdded = (row, item) => {
    let parts = workersByItem.get(item);
    const { workerId, isExcluded } = shares.planOf(row);
    if (parts === null || isExcluded) return;
    if (!parts) workersByItem.set(item, (parts = []));
    const part = averaging === 'energy' ? dayParts.partAt[shares.hourOf(row).clockHour] : 0;
    const workerIds = (parts[part] ??= []);
    if (workerIds.includes(workerId) || workerIds.push(workerId) < minContributors) return;
    workersByItem.set(item, null);
    if (++itemCount > MAX_PUBLISHED_ITEMS) throw tooManyItems();
  };
}
