// Tells from a mail server's answer whose fault a refusal is. Pure.

export type Outcome =
  | { result: 'sent' }
  | {
      /**
       * `refused` (for good) and `deferred` concern this message. `blocked` is a refusal of this
       * message that blames the sender, and `unreachable` came before the message was named.
       */
      result: 'refused' | 'deferred' | 'blocked' | 'unreachable';
      error: string;
    };

export interface SmtpError extends Error {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

const SERVICE_NOT_AVAILABLE = 421;
// Status codes of RFC 3463: no such mailbox or domain, a disabled or full one, too long a message.
const RECIPIENT_STATUS = /\b[45]\.(1\.([1-6]|10)|2\.[1-3])\b/;
// A bad sender's address, congestion (which Gmail gives for its daily limit), and any policy.
const SENDER_STATUS = /\b5\.(1\.[78]|4\.5|7\.\d+)\b/;
// Many servers give no such code.
const SENDER_WORDS =
  /relay|sender|authenticat|not verified|too many (messages|e?-?mails)|(daily|hourly|rate|sending|submission).{0,20}(limit|quota)/i;

function blamesSender(response: string): boolean {
  // Anyone can put these words into her address, which the answer repeats.
  const words = response.replace(/\S+@\S+/g, '');
  return !RECIPIENT_STATUS.test(words) && (SENDER_STATUS.test(words) || SENDER_WORDS.test(words));
}

export function outcomeOf(failure: SmtpError): Outcome {
  const { message, code, command, response = '', responseCode = 500 } = failure;
  const isAboutMessage =
    (code === 'EENVELOPE' || code === 'EMESSAGE') &&
    command !== 'MAIL FROM' &&
    responseCode !== SERVICE_NOT_AVAILABLE;
  // nodemailer's own preface to the server's answer blames the recipient, whatever the cause.
  const error = ((isAboutMessage && response) || message).replace(/\p{C}/gu, ' ').slice(0, 500);
  if (!isAboutMessage) return { result: 'unreachable', error };
  if (blamesSender(response)) return { result: 'blocked', error };
  return { result: responseCode >= 500 ? 'refused' : 'deferred', error };
}

/** Whether other messages would probably fare the same. */
export function stopsAllMail(outcome: Outcome | undefined): boolean {
  return outcome?.result === 'unreachable' || outcome?.result === 'blocked';
}
