// Sends the queue. Each lane has a job of its own, so a sign-in link never waits behind notices.
import { MS_PER_MINUTE } from '../../../core/time.js';
import type { Transaction } from '../../../db/database.js';
import { ensureJob } from '../../../jobs/ensure.js';
import { finishJob } from '../../../jobs/finish.js';
import type { JobHandler } from '../../../jobs/runner.js';
import type { Services } from '../../feature.js';
import { deleteLinks, issueLinks, withToken } from '../links/store.js';
import { messageOf } from './message.js';
import type { Content } from './queue.js';
import { createMailer, type Mailer, type Outcome } from './smtp.js';
import {
  type Attempt,
  bringMailsForward,
  dueMailIds,
  findMails,
  type Mail,
  markMailsDropped,
  recordAttempts,
} from './store.js';
import { unsubscribeTokenOf } from './unsubscribe.js';

// After a crash, at most this many are sent twice.
const MAILS_PER_RUN = 50;
const FIRST_DEFERRAL_MS = MS_PER_MINUTE;
const LONGEST_DEFERRAL_MS = 60 * MS_PER_MINUTE;

interface Outgoing {
  mail: Mail;
  content: Content;
  token?: string;
}

/** Drops those that have expired, and makes the others' sign-in tokens. */
async function prepare(tx: Transaction, ids: string[], nowMs: number): Promise<Outgoing[]> {
  await tx.lockRows('mails', ids);
  const pending = (await findMails(tx, ids)).filter(({ status }) => status === 'pending');
  const expired = pending.filter(({ expiresAtMs }) => expiresAtMs <= nowMs);
  await markMailsDropped(
    tx,
    expired.map(({ id }) => id),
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
  );
  linked.forEach((one, index) => (one.token = tokens[index]));
  return outgoing;
}

/** `mail` is as it is now: one that was dropped while it was on its way stays dropped. */
function attemptAfter(mail: Mail, outcome: Outcome, nowMs: number): Attempt {
  const attempt = { id: mail.id, attemptCount: mail.attemptCount + 1, nextAttemptAtMs: nowMs };
  if (outcome.result === 'sent')
    return { ...attempt, status: 'sent', lastError: null, sentAtMs: nowMs };
  if (outcome.result === 'deferred')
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
): Promise<void> {
  const ids = outgoing.map(({ mail }) => mail.id);
  await tx.lockRows('mails', ids);
  const tried = (await findMails(tx, ids)).filter(({ id }) => outcomes.get(id));
  await recordAttempts(
    tx,
    tried.map((mail) => attemptAfter(mail, outcomes.get(mail.id)!, nowMs)),
  );
  const unsent = outgoing.filter(({ mail }) => outcomes.get(mail.id)?.result !== 'sent');
  await deleteLinks(
    tx,
    unsent.flatMap(({ token }) => token ?? []),
  );
}

async function sendDue(services: Services, lane: Mail['lane'], send: Mailer): Promise<void> {
  const { db, clock, config, deployment } = services;
  const [{ from }, publicUrl] = [config.mail!, config.publicUrl!];
  const ids = await dueMailIds(db, lane, clock.nowMs(), MAILS_PER_RUN);
  const outgoing = ids.length > 0 ? await db.write((tx) => prepare(tx, ids, clock.nowMs())) : [];
  if (outgoing.length === 0) return;

  const messages = outgoing.map(({ mail, content, token }) => {
    const mayUnsubscribe = mail.category === 'notice' || mail.kind === 'invitation';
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
  const outcomes = await send(messages);
  const byMail = new Map(outgoing.map(({ mail }, index) => [mail.id, outcomes[index]]));
  await db.write((tx) => record(tx, outgoing, byMail, clock.nowMs()));
  // The runner then backs off for the whole lane. The server's own words may hold an address.
  if (outcomes.some((outcome) => outcome?.result === 'unreachable'))
    throw new Error('The mail server takes no mail. GET /v1/mails?status=pending says why.');
}

export function mailJobs(services: Services): JobHandler[] {
  const { db, clock, config, stopping } = services;
  if (!config.mail) return [];
  return (['prompt', 'bulk'] as const).map((lane) => {
    const name = { kind: `mail.${lane}`, subjectId: 'all' };
    const send = createMailer(config.mail!.smtpUrl, stopping);
    return {
      kind: name.kind,
      concurrency: 1,
      longestWaitMs: MS_PER_MINUTE,
      rewind: ({ tx, nowMs }) => bringMailsForward(tx, lane, nowMs + LONGEST_DEFERRAL_MS, nowMs),
      async watch() {
        if (!stopping.aborted && (await dueMailIds(db, lane, clock.nowMs(), 1)).length > 0)
          await ensureJob(db, name, clock.nowMs());
      },
      async run(job) {
        await sendDue(services, lane, send);
        await finishJob(db, job, clock.nowMs(), () => Promise.resolve());
      },
    };
  });
}
