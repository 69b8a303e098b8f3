// A list of 100,000 people, and the mail of a solve that gives as many plans.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { SMTPServer } from 'smtp-server';
import { freePort } from '../test/support/cluster.js';
import { openRound, signUpCity, timeStep } from './service/city.js';
import type { Request } from './service/connection.js';
import { measureStep, sendOne, type Step } from './service/load.js';
import { inScratch, OPERATOR_KEY, type Running, withService } from './service/processes.js';
import { sized } from './size.js';

const PEOPLE = sized(100_000, 200);
const SENDING_MS = sized(2000, 100);
const SIGN_IN_ADDRESS = 'late@example.org';

const addressOf = (index: number): string => `resident${index}@example.org`;

function asOperator(method: Request['method'], path: string, body?: string): Request {
  return { method, path: `/v1${path}`, apiKey: OPERATOR_KEY, body };
}

/** Another caller's short write. */
const PROBE = asOperator('POST', '/requesters', '{"name": "Probe"}');

function print(what: string, { seconds, slowestReadMs }: Step): void {
  console.log(
    `${what}: ${seconds.toFixed(1)} s, slowest other call ${Math.round(slowestReadMs)} ms`,
  );
}

/** Runs the service on SQLite, with a mail server that takes everything. */
async function withMail(
  work: (running: Running, recipients: string[]) => Promise<void>,
): Promise<void> {
  const recipients: string[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onData: (stream, { envelope }, done) =>
      void stream.resume().on('end', () => {
        recipients.push(envelope.rcptTo[0].address);
        done();
      }),
  }).on('error', () => undefined);
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const settings = {
    FAIRSENSE_SMTP_URL: `smtp://127.0.0.1:${port}`,
    FAIRSENSE_MAIL_FROM: 'air@example.org',
    FAIRSENSE_PUBLIC_URL: 'https://sense.example.org',
  };
  Object.assign(process.env, settings);
  try {
    await inScratch((placeOf) =>
      withService(placeOf('people'), async (running) => {
        await work(running, recipients);
        console.log(`Peak memory: ${Math.round(running.peakMegabytes())} MB\n`);
      }),
    );
  } finally {
    for (const name of Object.keys(settings)) delete process.env[name];
    server.close();
  }
}

export function benchImport(): Promise<void> {
  const rows = Array.from(
    { length: PEOPLE },
    (_, index) => `Resident ${index},${addressOf(index)},r-${index}`,
  );
  const file = ['name,email,externalId', ...rows].join('\n');
  const runs = [
    ['Preview', 'dryRun=true', 'created'],
    ['Import, with invitations', 'invite=true', 'invited'],
    ['The same again', 'invite=true', 'unchanged'],
  ];
  return withMail(async ({ port }) => {
    for (const [what, query, counted] of runs) {
      const step = await measureStep(port, PROBE, async () => {
        const request = asOperator('POST', `/workers/import?${query}`, file);
        const result = await sendOne<Record<string, number>>(port, request);
        if (result[counted] !== PEOPLE) throw new Error(JSON.stringify(result));
      });
      print(what, step);
    }
  });
}

export function benchMail(): Promise<void> {
  return withMail(async ({ port }, recipients) => {
    const city = await signUpCity(port, PEOPLE / 100, PEOPLE, (index) => ({
      email: addressOf(index),
    }));
    const round = await openRound(port, city, 'generous');
    await sendOne(
      port,
      asOperator('POST', '/workers', JSON.stringify({ name: 'Late', email: SIGN_IN_ADDRESS })),
    );
    print('Solve', await timeStep(port, city, round, 'solve'));

    type Newest = { items: { workerId: string }[] };
    const newest = (path: string): Promise<Newest> =>
      sendOne(port, asOperator('GET', `${path}&order=desc&limit=1`));
    const [{ workerId }] = (await newest(`/plans?roundId=${round.id}`)).items;
    const queueing = await measureStep(port, PROBE, async () => {
      while ((await newest(`/mails?participantId=${workerId}`)).items.length === 0)
        await sleep(100);
    });
    print("Until the last plan's notice is queued", queueing);

    const link = await measureStep(port, PROBE, async () => {
      await sendOne(
        port,
        asOperator('POST', '/sign-in-links', JSON.stringify({ email: SIGN_IN_ADDRESS })),
      );
      while (!recipients.includes(SIGN_IN_ADDRESS)) await sleep(10);
    });
    const sentCount = recipients.length;
    print(`A sign-in link, with ${sentCount} notices sent`, link);
    await sleep(SENDING_MS);
    console.log(
      `Notices sent a second: ${Math.round((1000 * (recipients.length - sentCount)) / SENDING_MS)}`,
    );
  });
}
