import { createTransport, type SendMailOptions } from 'nodemailer';

const CONNECTIONS = 4;
const TIMEOUTS = {
  connectionTimeout: 15_000,
  greetingTimeout: 30_000,
  socketTimeout: 60_000,
  idleTimeout: 5000,
};
const SERVICE_NOT_AVAILABLE = 421;

export type Outcome =
  | { result: 'sent' }
  /** `refused` and `deferred` concern this message. `unreachable` would hit any other too. */
  | { result: 'refused' | 'deferred' | 'unreachable'; error: string };

interface SmtpError extends Error {
  code?: string;
  command?: string;
  responseCode?: number;
}

function outcomeOf({ message, code, command, responseCode = 500 }: SmtpError): Outcome {
  const error = message.replace(/\p{C}/gu, ' ').slice(0, 500);
  const isAboutMessage =
    (code === 'EENVELOPE' || code === 'EMESSAGE') &&
    command !== 'MAIL FROM' &&
    responseCode !== SERVICE_NOT_AVAILABLE;
  if (!isAboutMessage) return { result: 'unreachable', error };
  return { result: responseCode >= 500 ? 'refused' : 'deferred', error };
}

/** A message has no outcome if the server proved unreachable before its turn, or the app is stopping. */
export type Mailer = (messages: SendMailOptions[]) => Promise<(Outcome | undefined)[]>;

/** It connects when there is something to send, and keeps its connections while there is more. */
export function createMailer(smtpUrl: string, stopping: AbortSignal): Mailer {
  const transport = createTransport({
    ...TIMEOUTS,
    url: smtpUrl,
    pool: true,
    maxConnections: CONNECTIONS,
    // The queue tries again itself.
    maxRequeues: 0,
  });
  stopping.addEventListener('abort', () => transport.close());
  return async (messages) => {
    const outcomes: (Outcome | undefined)[] = messages.map(() => undefined);
    const waiting = messages.entries();
    let isUnreachable = false;
    async function sendInTurn(): Promise<void> {
      for (const [index, message] of waiting) {
        if (isUnreachable || stopping.aborted) return;
        const outcome = await transport
          .sendMail({ ...message, signal: stopping })
          .then((): Outcome => ({ result: 'sent' }), outcomeOf);
        if (outcome.result !== 'unreachable' || !stopping.aborted) outcomes[index] = outcome;
        isUnreachable ||= outcome.result === 'unreachable';
      }
    }
    await Promise.all(Array.from({ length: CONNECTIONS }, sendInTurn));
    return outcomes;
  };
}
