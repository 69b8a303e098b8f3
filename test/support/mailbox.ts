import type { AddressInfo } from 'node:net';
import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';
import { startWorld } from './world.js';

export const PUBLIC_URL = 'https://sense.example.org';

type Refusal = number | string;
type Received = ParsedMail & { recipients: string[] };

/** A real SMTP server on loopback, which keeps what it is sent for as long as the test lasts. */
export class Mailbox {
  readonly mails: Received[] = [];
  /** May wait, and may give an SMTP status, or a whole answer, to refuse a recipient with. */
  greet: (address: string) => Promise<Refusal | undefined> | Refusal | undefined = () => undefined;
  connectionCount = 0;
  /** One more is turned away with 421. */
  maxConnections = Infinity;
  readonly passwords: unknown[] = [];
  readonly #openIds = new Set<string>();
  /** While it is down, it turns each connection and mail away. It keeps its port, which another test might take. */
  isDown = false;
  readonly #server = new SMTPServer({
    authOptional: true,
    onAuth: ({ username, password }, _session, done) => {
      this.passwords.push(password);
      done(null, { user: username });
    },
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onConnect: ({ id }, done) => {
      this.connectionCount++;
      if (this.isDown || this.#openIds.size >= this.maxConnections) return done(refusal(421));
      this.#openIds.add(id);
      done();
    },
    onClose: ({ id }) => this.#openIds.delete(id),
    onMailFrom: (_address, _session, done) => done(this.isDown ? refusal(421) : undefined),
    onRcptTo: ({ address }, _session, done) =>
      void Promise.resolve(this.greet(address)).then((status) =>
        done(status ? refusal(status) : undefined),
      ),
    onData: (stream, { envelope }, done) =>
      void simpleParser(stream).then((mail) => {
        this.mails.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
        // A sender that is stopped may leave a mail half sent.
      }, done),
  });

  async start() {
    // A sender that is stopped resets its connections.
    this.#server.on('error', () => undefined);
    await new Promise<void>((resolve) => this.#server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => this.close());
    return this;
  }

  close() {
    return new Promise<void>((resolve) => this.#server.close(resolve));
  }

  settingsFor(publicUrl = PUBLIC_URL) {
    return {
      FAIRSENSE_SMTP_URL: `smtp://127.0.0.1:${(this.#server.server.address() as AddressInfo).port}`,
      FAIRSENSE_MAIL_FROM: 'City air <air@example.org>',
      FAIRSENSE_PUBLIC_URL: publicUrl,
    };
  }

  to(address: string) {
    return this.mails.filter(({ recipients }) => recipients.includes(address));
  }

  subjectsTo(address: string) {
    return this.to(address).map(({ subject }) => subject);
  }
}

function refusal(answer: Refusal) {
  const words = String(answer).slice(4) || 'Not now, or not her';
  return Object.assign(new Error(words), { responseCode: Number.parseInt(String(answer)) });
}

export const linkIn = (mail: ParsedMail) => /^https?:\S+/m.exec(mail.text!)![0];
export const tokenIn = (mail: ParsedMail) => linkIn(mail).split('#token=')[1];

export async function startMailWorld(settings: Record<string, string> = {}) {
  const mailbox = await new Mailbox().start();
  const world = await startWorld({ ...mailbox.settingsFor(), ...settings });
  await world.advance(0);
  return { world, mailbox };
}
