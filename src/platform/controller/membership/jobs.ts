import { SYSTEM } from '../../../core/actor.js';
import type { Scope } from '../../../db/database.js';
import { ensureJob } from '../../../jobs/ensure.js';
import { finishJob } from '../../../jobs/finish.js';
import { type JobHandler, resumeAtMs } from '../../../jobs/runner.js';
import { scheduleJob } from '../../../jobs/store.js';
import { findCursor } from '../../events/cursor-store.js';
import { followerJob } from '../../events/follower.js';
import type { Services } from '../../feature.js';
import { findPushingMembers } from '../members/store.js';
import { askToAccept, handOutMessage, MESSAGE_JOB, NEW_TERMS_JOB } from './messages.js';
import { followEvents } from './records.js';
import { RECORD_JOB } from './rows.js';
import { bringBack } from './service.js';

const RETURNS_PER_WRITE = 500;
const PUSH_LOOK_MS = 5000;

/** Each step is committed with the job's lease, so none happens twice. It tells if more may come. */
function stepwiseJob(
  services: Services,
  kind: string,
  step: (scope: Scope, subjectId: string) => Promise<boolean>,
): JobHandler {
  return {
    kind,
    concurrency: 1,
    run: (job) =>
      finishJob(services.db, job, services.clock.nowMs(), async (scope) => {
        // Not as whoever set it off, whose own allowance of mail is far smaller than a campaign.
        const mayHaveMore = await step({ ...scope, actor: SYSTEM }, job.subjectId);
        if (mayHaveMore) await scheduleJob(scope, job, resumeAtMs(services));
      }),
  };
}

/** A push knows nothing of campaigns, and should not pay for them. So this looks for its traces. */
function pushingJob(services: Services): JobHandler {
  const { db, clock } = services;
  const name = { kind: 'member.pushing', subjectId: 'all' };
  let lookedAtMs = 0;
  return {
    ...stepwiseJob(services, name.kind, async (scope) => {
      const { tx } = scope;
      const ids = (await findPushingMembers(tx, RETURNS_PER_WRITE)).map((one) => one.workerId);
      await tx.lockRows('participants', ids);
      const members = await findPushingMembers(tx, RETURNS_PER_WRITE);
      await bringBack(
        scope,
        members.filter(({ workerId }) => ids.includes(workerId)),
      );
      return members.length === RETURNS_PER_WRITE;
    }),
    async watch() {
      if (Math.abs(clock.nowMs() - lookedAtMs) < PUSH_LOOK_MS) return;
      lookedAtMs = clock.nowMs();
      if ((await findPushingMembers(db, 1)).length > 0) await ensureJob(db, name, lookedAtMs);
    },
  };
}

export function membershipJobs(services: Services): JobHandler[] {
  const { config } = services;
  return [
    followerJob(services, {
      kind: RECORD_JOB,
      eventsPerStep: 500,
      // Its cursor is started with the first member.
      wantedAfterSeq: async (reader) => ((await findCursor(reader, RECORD_JOB)) ? 0 : null),
      handle: (scope, events) => followEvents(scope, config, events),
    }),
    stepwiseJob(services, MESSAGE_JOB, (scope, id) => handOutMessage(scope, config, id)),
    stepwiseJob(services, NEW_TERMS_JOB, (scope, id) => askToAccept(scope, config, id)),
    pushingJob(services),
  ];
}
