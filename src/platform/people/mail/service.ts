import type { Config } from '../../../config.js';
import { notFound, Problem } from '../../../core/errors.js';
import type { Scope } from '../../../db/database.js';
import { findMails, type Mail, markMailPending } from './store.js';

export const MAIL_LIFE_DAYS = 30;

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
