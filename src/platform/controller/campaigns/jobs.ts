import { Problem } from '../../../core/errors.js';
import type { Scope } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { readOnThread, runLongWrite } from '../../../jobs/database-task.js';
import { finishJob } from '../../../jobs/finish.js';
import { CLOCK_TOLERANCE_MS, type JobHandler } from '../../../jobs/runner.js';
import { JOB } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import { ROUND_JOBS } from '../../market/rounds/timers.js';
import { setOpeningTimer, takeOpener } from '../lifecycle/openers.js';
import { firstFreeDate } from './drafting.js';
import { designNextDay, type Intent, plainIntentOf, writeStep } from './planning.js';
import { CAMPAIGNS } from './service.js';
import { findCampaign, listCampaigns, saveCampaign } from './store.js';
import { readTally, storeTally } from './tally.js';

async function intentOf(services: Services, id: string, nowMs: number): Promise<Intent> {
  const { db, log } = services;
  const campaign = (await findCampaign(db, id))!;
  const plain = await plainIntentOf(db, campaign, nowMs);
  try {
    return (
      plain ?? (await readOnThread(services, 'solving', designNextDay, { campaign, nowMs }, JOB))
    );
  } catch (error) {
    // Trouble with the database passes, and the job is then run again.
    if (error instanceof Problem && error.code === 'unavailable') throw error;
    log.error({ err: error, campaignId: id }, "a campaign's day failed to plan");
    const problem =
      error instanceof Problem
        ? error.detail
        : 'Planning stopped unexpectedly. The log has the cause.';
    return { act: 'fail', problem };
  }
}

/** A clock that ran ahead has passed over days that are still to come. */
async function rewindCampaigns(scope: Scope): Promise<void> {
  const { tx, nowMs } = scope;
  for await (const campaigns of pagesOf((page) => listCampaigns(tx, { status: 'running' }, page))) {
    for (const campaign of campaigns) {
      const nextDate = await firstFreeDate(tx, campaign, nowMs + CLOCK_TOLERANCE_MS);
      if (campaign.nextDate! <= nextDate) continue;
      await takeOpener(tx, CAMPAIGNS, campaign.id);
      // It may have been paused or ended before the lock.
      const { id, status } = (await findCampaign(tx, campaign.id))!;
      if (status === 'running') await saveCampaign(tx, { id, nextDate });
      if (status !== 'ended') await setOpeningTimer(scope, CAMPAIGNS, id, nowMs);
    }
  }
}

export function campaignJobs(services: Services): JobHandler[] {
  const { db, clock } = services;
  return [
    {
      kind: CAMPAIGNS.jobKind,
      concurrency: 1,
      rewind: rewindCampaigns,
      async run(job) {
        const intent = await intentOf(services, job.subjectId, clock.nowMs());
        const rowCount = intent.act === 'plan' ? intent.rowCount : 0;
        await runLongWrite(services, writeStep, { job, nowMs: clock.nowMs(), intent }, rowCount);
      },
    },
    {
      kind: ROUND_JOBS.tally,
      concurrency: 1,
      async run(job) {
        const tally = await readOnThread(services, 'summarising', readTally, job.subjectId, JOB);
        await finishJob(db, job, clock.nowMs(), (scope) => storeTally(scope, tally));
      },
    },
  ];
}
