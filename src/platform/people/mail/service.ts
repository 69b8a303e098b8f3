import type { Config } from '../../../config.js';
import { notFound, Problem } from '../../../core/errors.js';
import type { Reader, Scope } from '../../../db/database.js';
import { MAIL_LANES, type MailLane } from '../../../db/tables/people.js';
import { bringJobsForward } from '../../../jobs/store.js';
import {
  bringMailsForward,
  countMails,
  findBlockedMail,
  findMails,
  type Mail,
  markMailPending,
  requeueMails,
} from './store.js';

export const MAIL_LIFE_DAYS = 30;

export const jobKindOf = (lane: MailLane): string => `mail.${lane}`;

export interface QueueState {
  pendingCount: number;
  failedCount: number;
  pausedBy: string | null;
}

export function requireMail({ mail }: Config): void {
  if (mail) return;
  throw new Problem(
    'mail_off',
    'This deployment sends no mail. An admin can hand over a sign-in link, or set FAIRSENSE_SMTP_URL.',
  );
}

/** Brings a pending mail's next attempt forward, or gives a failed one another. */
export async function retryMail({ tx, nowMs }: Scope, id: string): Promise<Mail> {
  await tx.lockRows('mails', [id]);
  const [mail] = await findMails(tx, [id]);
  if (!mail) throw notFound('mail');
  if (mail.status === 'sent') throw new Problem('wrong_state', 'This mail was sent already.');
  if (mail.status === 'dropped' || mail.expiresAtMs <= nowMs)
    throw new Problem('wrong_state', 'This mail is out of date, and is no longer sent.');
  await markMailPending(tx, id, nowMs);
  return { ...mail, status: 'pending', nextAttemptAtMs: nowMs };
}

export async function readQueueState(reader: Reader, nowMs: number): Promise<QueueState> {
  return {
    pendingCount: await countMails(reader, 'pending', nowMs),
    failedCount: await countMails(reader, 'failed', nowMs),
    pausedBy: (await findBlockedMail(reader))?.lastError ?? null,
  };
}

/** Has every failed or waiting mail tried now. Returns how many that is. */
export async function retryAllMails({ tx, nowMs }: Scope): Promise<number> {
  for (const lane of MAIL_LANES) await bringJobsForward(tx, jobKindOf(lane), nowMs, nowMs);
  for (const lane of MAIL_LANES) await bringMailsForward(tx, lane, nowMs, nowMs);
  await requeueMails(tx, 'failed', nowMs);
  return countMails(tx, 'pending', nowMs);
}
