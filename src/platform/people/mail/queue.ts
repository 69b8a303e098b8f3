// How a feature tells somebody by mail: it writes a row in its own transaction, and a job sends it.
import { newId } from '../../../core/ids.js';
import { MS_PER_DAY } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { type Words, wordsIn } from '../../../languages/words.js';
import type { Link } from '../links/store.js';
import type { Appointment } from './calendar.js';
import {
  findRecipients,
  insertMails,
  type Mail,
  mailLanguagesOf,
  type Recipient,
} from './store.js';
import { withTurns } from './turns.js';

/** How long a mail waits for the server, at most. */
export const MAIL_WAIT_MS = 7 * MS_PER_DAY;

/** All of it is plain text, and may hold users' words. */
export interface Content {
  /** The recipient's, which the queue fills in. */
  language?: string;
  subject: string;
  /** Each is a paragraph. */
  lines: string[];
  /** A page of the console, such as `/money`. */
  button?: {
    label: string;
    path: string;
    /** Adds a sign-in token. It is made as the mail is sent, so the queue never holds one. */
    link?: { purpose: Link['purpose']; lifeMs: number };
  };
  /** Goes along as an iCalendar file. */
  appointment?: Appointment;
}

export interface NewMail extends Content {
  /** What it tells of, such as `payee_changed`. Operators see this, and not the text. */
  kind: string;
  /** A `notice` stops when she turns notices off. An `alert` and a sign-in `link` always go. */
  category: Mail['category'];
  /** One of many, which sign-in links must not wait behind. Every notice is. */
  isBulk?: boolean;
  /** Whose line it waits in, where that is not the caller's or its recipient's. */
  senderId?: string;
  /** What it is about, so that `dropMailsAbout` can withdraw it. */
  subjectId?: string;
  /** It is dropped if it is still unsent then. */
  expiresAtMs?: number;
}

/**
 * Leaves out whoever has no address, or does not want that mail. It throws `rate_limited` where the
 * actor has had her share, so what must be told does not happen untold.
 */
export async function queueMails(
  scope: Scope,
  mails: (NewMail & { to: Recipient })[],
): Promise<void> {
  const { tx, nowMs } = scope;
  const wanted = mails.filter(
    ({ to, category }) => to.email && (to.notices || category !== 'notice'),
  );
  const rows = wanted.map(({ to, kind, category, subject, lines, button, ...mail }) => ({
    id: newId('eml'),
    participantId: to.id,
    address: to.email!,
    kind,
    category,
    lane: mail.isBulk || category === 'notice' ? ('bulk' as const) : ('prompt' as const),
    subjectId: mail.subjectId ?? null,
    content: JSON.stringify({
      language: to.language ?? undefined,
      subject,
      lines,
      button,
      appointment: mail.appointment,
    } satisfies Content),
    status: 'pending' as const,
    nextAttemptAtMs: nowMs,
    expiresAtMs: mail.expiresAtMs ?? nowMs + MAIL_WAIT_MS,
    createdAtMs: nowMs,
    callerId: mail.senderId,
  }));
  await insertMails(tx, await withTurns(scope, rows));
}

/** Each of these people's mail, in her language. Her address is taken as given, and not as stored. */
export async function queueLetters<Reader extends Recipient>(
  scope: Scope,
  people: Reader[],
  write: (words: Words, to: Reader) => NewMail,
): Promise<void> {
  const reached = people.filter(({ email }) => email);
  const languages = await mailLanguagesOf(
    scope.tx,
    reached.map(({ id }) => id),
  );
  await queueMails(
    scope,
    reached.map((to) => {
      const language = languages.get(to.id) ?? null;
      return { ...write(wordsIn(language), to), to: { ...to, language } };
    }),
  );
}

/** Mails one person, once the transaction is committed. With no address, nothing is queued. */
export async function queueMail(
  scope: Scope,
  participantId: string,
  mail: NewMail | ((words: Words) => NewMail),
): Promise<void> {
  const recipients = await findRecipients(scope.tx, [participantId]);
  await queueMails(
    scope,
    recipients.map((to) => ({
      ...(typeof mail === 'function' ? mail(wordsIn(to.language)) : mail),
      to,
    })),
  );
}
