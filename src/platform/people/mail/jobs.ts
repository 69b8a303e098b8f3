// Sends the queue. Each lane has a job of its own, so a sign-in link never waits behind notices.
import { MS_PER_MINUTE } from '../../../core/time.js';
import type { Transaction } from '../../../db/database.js';
import { MAIL_LANES, type MailLane } from '../../../db/tables/people.js';
import { ensureJob } from '../../../jobs/ensure.js';
import { finishJob } from '../../../jobs/finish.js';
import type { JobHandler } from '../../../jobs/runner.js';
import type { Services } from '../../feature.js';
import { deleteLinks, issueLinks, withToken } from '../links/store.js';
import { messageOf } from './message.js';
import { type Outcome, stopsAllMail } from './outcome.js';
import type { Content } from './queue.js';
import { jobKindOf } from './service.js';
import { createMailer, type Mailer } from './smtp.js';
import {
  type Attempt,
  bringMailsForward,
  clearBlocks,
  dueMailIds,
  findMails,
  isMailDue,
  type Mail,
  markMailsDropped,
  recordAttempts,
  requeueMails,
} from './store.js';
import { unsubscribeTokenOf } from './unsubscribe.js';

// A new mail waits for the run that is under way. After a crash, that run's mails are sent twice.
const MAILS_PER_RUN = { prompt: 10, bulk: 50 };
const FIRST_DEFERRAL_MS = MS_PER_MINUTE;
const LONGEST_DEFERRAL_MS = 60 * MS_PER_MINUTE;

/** Is told of mails that were sent, refused for good, or dropped as too old. */
type OnEnded = (tx: Transaction, mails: Mail[]) => Promise<void>;

interface Outgoing {
  mail: Mail;
  content: Content;
  token?: string;
}

/** Drops those that have expired, and makes the others' sign-in tokens. */
async function prepare(
  tx: Transaction,
  ids: string[],
  nowMs: number,
  onEnded: OnEnded,
): Promise<Outgoing[]> {
  await tx.lockRows('mails', ids);
  const pending = (await findMails(tx, ids)).filter(({ status }) => status === 'pending');
  const expired = pending.filter(({ expiresAtMs }) => expiresAtMs <= nowMs);
  await markMailsDropped(
    tx,
    expired.map(({ id }) => id),
    'expired',
  );
  await onEnded(
    tx,
    expired.map((mail) => ({ ...mail, status: 'expired' })),
  );
  const outgoing: Outgoing[] = pending
    .filter((mail) => !expired.includes(mail))
    .map((mail) => ({ mail, content: JSON.parse(mail.content) as Content }));
  const linked = outgoing.filter(({ content }) => content.button?.link);
  const tokens = await issueLinks(
    tx,
    linked.map(({ mail: { participantId, address }, content }) => {
      const { purpose, lifeMs } = content.button!.link!;
      return { participantId, purpose, sentTo: address, expiresAtMs: nowMs + lifeMs };
    }),
    nowMs,
  );
  linked.forEach((one, index) => (one.token = tokens[index]));
  return outgoing;
}

/** `mail` is as it is now: one that was dropped while it was on its way stays dropped. */
function attemptAfter(mail: Mail, outcome: Outcome, nowMs: number): Attempt {
  const attempt = {
    id: mail.id,
    attemptCount: mail.attemptCount + 1,
    nextAttemptAtMs: nowMs,
    blockedAtMs: stopsAllMail(outcome) ? nowMs : null,
  };
  if (outcome.result === 'sent')
    return { ...attempt, status: 'sent', lastError: null, sentAtMs: nowMs };
  // A blocked mail steps aside too: if the fault was its own after all, the next one gets through.
  if (outcome.result === 'deferred' || outcome.result === 'blocked')
    attempt.nextAttemptAtMs += Math.min(
      LONGEST_DEFERRAL_MS,
      FIRST_DEFERRAL_MS * 2 ** mail.attemptCount,
    );
  const status = outcome.result === 'refused' && mail.status === 'pending' ? 'failed' : mail.status;
  return { ...attempt, status, lastError: outcome.error, sentAtMs: null };
}

async function record(
  tx: Transaction,
  outgoing: Outgoing[],
  outcomes: Map<string, Outcome | undefined>,
  nowMs: number,
  onEnded: OnEnded,
): Promise<void> {
  const ids = outgoing.map(({ mail }) => mail.id);
  await tx.lockRows('mails', ids);
  const tried = (await findMails(tx, ids)).filter(({ id }) => outcomes.get(id));
  const attempts = tried.map((mail) => attemptAfter(mail, outcomes.get(mail.id)!, nowMs));
  await recordAttempts(tx, attempts);
  if (attempts.some(({ status }) => status === 'sent')) await clearBlocks(tx);
  const updated = tried.map((mail, index) => ({ ...mail, ...attempts[index] }));
  await onEnded(
    tx,
    updated.filter(({ status }) => status !== 'pending'),
  );
  const unsent = outgoing.filter(({ mail }) => outcomes.get(mail.id)?.result !== 'sent');
  await deleteLinks(
    tx,
    unsent.flatMap(({ token }) => token ?? []),
  );
}

/** Somebody can pick an address that gets blocked, so that never pauses the sign-in links. */
function callsForPause(lane: MailLane, outcomes: (Outcome | undefined)[]): boolean {
  const has = (result: Outcome['result']): boolean =>
    outcomes.some((one) => one?.result === result);
  return !has('sent') && (has('unreachable') || (lane === 'bulk' && has('blocked')));
}

async function sendDue(
  services: Services,
  lane: MailLane,
  send: Mailer,
  onEnded: OnEnded,
): Promise<void> {
  const { db, clock, config, deployment } = services;
  const [{ from }, publicUrl] = [config.mail!, config.publicUrl!];
  const ids = await dueMailIds(db, lane, clock.nowMs(), MAILS_PER_RUN[lane]);
  const outgoing =
    ids.length > 0 ? await db.write((tx) => prepare(tx, ids, clock.nowMs(), onEnded)) : [];
  if (outgoing.length === 0) return;

  const messages = outgoing.map(({ mail, content, token }) => {
    const mayUnsubscribe = mail.lane === 'bulk' || mail.kind === 'invitation';
    const unsubscribeToken = unsubscribeTokenOf(deployment, mail.participantId, mail.address);
    return messageOf(mail, content, {
      from,
      publicUrl,
      buttonUrl: content.button && publicUrl + withToken(content.button.path, token),
      unsubscribeUrl: mayUnsubscribe
        ? `${publicUrl}/unsubscribe?token=${unsubscribeToken}`
        : undefined,
    });
  });
  const outcomes = await send(lane, messages);
  const byMail = new Map(outgoing.map(({ mail }, index) => [mail.id, outcomes[index]]));
  await db.write((tx) => record(tx, outgoing, byMail, clock.nowMs(), onEnded));
  // The runner then backs off for the whole lane. The server's own words may hold an address.
  if (callsForPause(lane, outcomes))
    throw new Error('The mail server takes no mail. GET /v1/mail-queue says why.');
}

export function mailJobs(services: Services, onEnded: OnEnded): JobHandler[] {
  const { db, clock, config, stopping } = services;
  if (!config.mail) return [];
  const send = createMailer(config.mail.smtpUrl, stopping);
  return MAIL_LANES.map((lane) => {
    const name = { kind: jobKindOf(lane), subjectId: 'all' };
    return {
      kind: name.kind,
      concurrency: 1,
      longestWaitMs: MS_PER_MINUTE,
      async rewind({ tx, nowMs }) {
        await bringMailsForward(tx, lane, nowMs + LONGEST_DEFERRAL_MS, nowMs);
        await requeueMails(tx, 'expired', nowMs);
      },
      async watch() {
        if (!stopping.aborted && (await isMailDue(db, lane, clock.nowMs())))
          await ensureJob(db, name, clock.nowMs());
      },
      async run(job) {
        await sendDue(services, lane, send, onEnded);
        await finishJob(db, job, clock.nowMs(), () => Promise.resolve());
      },
    };
  });
}
