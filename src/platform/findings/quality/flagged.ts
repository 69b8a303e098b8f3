// A round's flagged plans. Nothing is stored: each plan is checked when the list is read.
import { type Page, type PageReader, pagesOf } from '../../../db/paging.js';
import { databaseTask } from '../../../jobs/database-task.js';
import {
  findFullPlan,
  type FullPlan,
  listPlans,
  type PlanFilter,
} from '../../market/plans/store.js';
import { type CheckOptions, PlanChecker } from './check.js';
import type { Quality } from './schemas.js';

// Then the thread goes to whoever is waiting. A shorter turn would mostly read the same peers again.
const TURN_MS = 5000;
const KEPT_READINGS = 1_000_000;

export type FlaggedPlan = Quality &
  Pick<FullPlan, 'seq' | 'taskId' | 'roundId' | 'workerId' | 'voidedAtMs' | 'excludedAtMs'>;

interface Turn {
  found: FlaggedPlan[];
  /** Set where the time ran out before the page was full. */
  goOnAfterSeq?: number;
}

export const findFlagged = databaseTask(
  import.meta.url,
  'findFlagged',
  async (
    db,
    {
      filter,
      page,
      turnMs = TURN_MS,
      ...options
    }: CheckOptions & { filter: PlanFilter; page: Page; turnMs?: number },
  ): Promise<Turn> => {
    const endMs = performance.now() + turnMs;
    const checker = new PlanChecker(db, options, KEPT_READINGS);
    const found: FlaggedPlan[] = [];
    const read = (next: Page): ReturnType<typeof listPlans> => listPlans(db, filter, next);
    for await (const plans of pagesOf(read, { ...page, limit: 1000 })) {
      for (const { id, readingCount } of plans) {
        if (readingCount === 0) continue;
        const plan = (await findFullPlan(db, id))!;
        const { seq, taskId, roundId, workerId, voidedAtMs, excludedAtMs } = plan;
        const quality = await checker.check(plan);
        if (quality.flags.length > 0)
          found.push({ ...quality, seq, taskId, roundId, workerId, voidedAtMs, excludedAtMs });
        if (found.length === page.limit) return { found };
        if (performance.now() >= endMs) return { found, goOnAfterSeq: seq };
      }
    }
    return { found };
  },
);

/** Fills each page with as many turns as it takes. */
export function inTurns(takeTurn: (page: Page) => Promise<Turn>): PageReader<FlaggedPlan> {
  return async (page) => {
    const flagged: FlaggedPlan[] = [];
    for (let { afterSeq } = page; ;) {
      const turn = await takeTurn({ ...page, afterSeq, limit: page.limit - flagged.length });
      flagged.push(...turn.found);
      afterSeq = turn.goOnAfterSeq;
      if (afterSeq === undefined) return flagged;
    }
  };
}
