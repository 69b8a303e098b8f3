import { createTransport, type SendMailOptions } from 'nodemailer';
import type { MailLane } from '../../../db/tables/people.js';
import { Connections, MAX_CONNECTIONS } from './connections.js';
import { type Outcome, outcomeOf, type SmtpError, stopsAllMail } from './outcome.js';

const TIMEOUTS = {
  connectionTimeout: 15_000,
  greetingTimeout: 30_000,
  socketTimeout: 60_000,
  idleTimeout: 5000,
};
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/i;
// How servers turn away one connection too many. The second is Microsoft's.
const BUSY_CODES: unknown[] = [421, 432];

/** A password leaves this machine only inside TLS, whatever the URL's own options say. */
export function securedUrlOf(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  if ((url.username || url.password) && !LOOPBACK.test(url.hostname))
    url.searchParams.set('requireTLS', 'true');
  return url.href;
}

/** A message has no outcome if the server stopped taking mail before its turn, or the app is stopping. */
export type Mailer = (
  lane: MailLane,
  messages: SendMailOptions[],
) => Promise<(Outcome | undefined)[]>;

/** It connects when there is something to send, and keeps its connections while there is more. */
export function createMailer(smtpUrl: string, stopping: AbortSignal): Mailer {
  const connections = new Connections();
  const transport = createTransport({
    ...TIMEOUTS,
    url: securedUrlOf(smtpUrl),
    pool: true,
    maxConnections: MAX_CONNECTIONS,
    // The queue tries again itself.
    maxRequeues: 0,
  });
  stopping.addEventListener('abort', () => transport.close());

  async function send(lane: MailLane, message: SendMailOptions): Promise<Outcome> {
    await connections.take(lane);
    const failure = await transport.sendMail({ ...message, signal: stopping }).then(
      () => undefined,
      (error: SmtpError) => error,
    );
    const wasOneTooMany = BUSY_CODES.includes(failure?.responseCode) && connections.busyCount > 1;
    connections.giveBack(lane, wasOneTooMany);
    if (wasOneTooMany) return send(lane, message);
    return failure ? outcomeOf(failure) : { result: 'sent' };
  }

  return async (lane, messages) => {
    const outcomes: (Outcome | undefined)[] = messages.map(() => undefined);
    const waiting = messages.entries();
    async function sendInTurn(): Promise<void> {
      for (const [index, message] of waiting) {
        if (stopping.aborted) return;
        const outcome = await send(lane, message);
        if (outcome.result !== 'unreachable' || !stopping.aborted) outcomes[index] = outcome;
        if (stopsAllMail(outcome)) return;
      }
    }
    await Promise.all(Array.from({ length: MAX_CONNECTIONS }, sendInTurn));
    return outcomes;
  };
}
