// The one rule that keeps any caller's mail from holding up the others'. Each caller has a line for
// each kind of mail, and the queue sends the first of every line before the second of any. A
// requester or worker also has a limit, since the mail server's daily allowance is everyone's.
import { Problem } from '../../../core/errors.js';
import { MS_PER_HOUR, MS_PER_SECOND } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { latestMailsIn, type MailLine } from './store.js';

const MAILS_PER_HOUR = 20;

type Unplaced = Omit<MailLine, 'callerId'> & { participantId: string; callerId?: string };

async function nextTurnIn({ tx, actor, nowMs }: Scope, line: MailLine): Promise<number> {
  const isLimited = actor.role === 'requester' || actor.role === 'worker';
  const latest = await latestMailsIn(tx, line, isLimited ? MAILS_PER_HOUR : 1);
  const waitMs = (latest[MAILS_PER_HOUR - 1]?.createdAtMs ?? 0) + MS_PER_HOUR - nowMs;
  // A far longer wait comes from a clock that has since been put back.
  if (waitMs > 0 && waitMs < 2 * MS_PER_HOUR) {
    throw new Problem(
      'rate_limited',
      `This sends a mail, and you have caused ${MAILS_PER_HOUR} of its kind within an hour. Try again later.`,
      { retryAfterSeconds: Math.ceil(waitMs / MS_PER_SECOND) },
    );
  }
  return latest[0]?.status === 'pending' ? latest[0].turn + 1 : 0;
}

/** Puts each mail at the end of its line, or refuses the request that makes them. */
export async function withTurns<Mail extends Unplaced>(
  scope: Scope,
  mails: Mail[],
): Promise<(Mail & { callerId: string; turn: number })[]> {
  const { actor } = scope;
  // Visitors and timers act for everyone, so what they cause counts as its recipient's.
  const isPerson = actor.role !== 'anonymous' && actor.role !== 'system';
  const nextTurns = new Map<string, number>();
  const placed = [];
  for (const mail of mails) {
    const { kind, lane, participantId } = mail;
    const callerId = mail.callerId ?? (isPerson ? actor.id : participantId);
    const key = `${callerId} ${kind} ${lane}`;
    const turn = nextTurns.get(key) ?? (await nextTurnIn(scope, { callerId, kind, lane }));
    nextTurns.set(key, turn + 1);
    placed.push({ ...mail, callerId, turn });
  }
  return placed;
}
