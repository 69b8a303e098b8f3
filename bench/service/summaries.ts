import { setTimeout as sleep } from 'node:timers/promises';
import { withDatabase } from '../../src/db/open.js';
import { query } from '../../src/db/query.js';
import { FIT_JOB } from '../../src/platform/findings/calibration/jobs.js';
import { SUMMARY_JOB } from '../../src/platform/findings/quality/checking.js';
import type { Place } from './processes.js';

const pending = query
  .selectFrom('jobs')
  .select('kind')
  .where('kind', 'in', [SUMMARY_JOB, FIT_JOB])
  .where('finishedAtMs', 'is', null);

/** Waits for the jobs that follow settlements, and gives the seconds that it waited. */
export async function awaitSummaries({ databaseUrl }: Place): Promise<number> {
  const startMs = performance.now();
  while (await withDatabase(databaseUrl, (db) => db.get(pending))) await sleep(100);
  return (performance.now() - startMs) / 1000;
}
