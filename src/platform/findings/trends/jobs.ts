import { SYSTEM } from '../../../core/actor.js';
import { Problem } from '../../../core/errors.js';
import { MS_PER_HOUR } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { readOnThread } from '../../../jobs/database-task.js';
import { resumableJob } from '../../../jobs/resumable.js';
import type { JobHandler } from '../../../jobs/runner.js';
import { JOB } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import { requireWhole } from '../campaign-results/survey.js';
import { plansToCheck } from '../quality/check-store.js';
import { TRENDS_JOB } from '../quality/checking.js';
import { type Raised, saveFlags } from '../quality/service.js';
import { listFlags } from '../quality/store.js';
import { findFleets, surveyTrends, type Trend } from './survey.js';

const LATEST = { afterSeq: undefined, limit: 1, descending: true };

/** A fault that goes on keeps its flag, also when more days show it to be of another kind. */
async function raise(scope: Scope, requesterId: string, trends: Trend[]): Promise<void> {
  const { tx } = scope;
  await tx.lock(`trends ${requesterId}`, 'exclusive');
  const raised: Raised[] = [];
  for (const { instrumentId, planSeq, finding } of trends) {
    const [latest] = await listFlags(tx, { requesterId, instrumentId }, LATEST);
    const [plan] = await plansToCheck(tx, [planSeq]);
    const goesOn =
      latest !== undefined &&
      (latest.planSeq === planSeq || latest.endsAtMs > Date.parse(finding.evidence.from));
    const subject = { ...plan, planSeq, planId: plan.id, instrumentId };
    raised.push({ subject, finding, earlier: goesOn ? latest : undefined });
  }
  await saveFlags(scope, raised, []);
}

async function flagTrends(services: Services, requesterId: string): Promise<boolean> {
  const { db, clock, log, stopping } = services;
  const request = { requesterId, nowMs: clock.nowMs() };
  for (const fleet of await readOnThread(services, 'summarising', findFleets, request, JOB)) {
    if (stopping.aborted) return false;
    try {
      const surveyed = await readOnThread(services, 'summarising', surveyTrends, fleet, JOB);
      await requireWhole(services, surveyed);
      await db.write((tx) =>
        raise({ tx, actor: SYSTEM, nowMs: clock.nowMs() }, requesterId, surveyed.trends),
      );
    } catch (error) {
      if (!(error instanceof Problem) || error.code !== 'limit_exceeded') throw error;
      log.warn({ requesterId, sensor: fleet.sensor }, 'too many hours to look for trends');
    }
  }
  return true;
}

export function trendJobs(services: Services): JobHandler[] {
  const work = (requesterId: string): Promise<boolean> => flagTrends(services, requesterId);
  const job = resumableJob(services, { kind: TRENDS_JOB, concurrency: 1, work });
  return [{ ...job, longestWaitMs: MS_PER_HOUR }];
}
