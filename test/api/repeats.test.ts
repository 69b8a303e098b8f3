// Every POST of the OpenAPI document, sent again with the same Idempotency-Key. Routes that take no
// API key are left out: a receipt belongs to its caller, so they keep none.
import { expect, test } from 'vitest';
import { furnish, FURNISHED_SETTINGS } from '../support/furnish.js';
import { startFurnished } from '../support/furnished.js';
import { Mailbox } from '../support/mailbox.js';
import { operations } from '../support/openapi.js';
import { startSink } from '../support/sink.js';
import { rowCounts } from '../support/tables.js';
import { startWorld } from '../support/world.js';

const SHOWN_ONCE = ['apiKey', 'secret', 'token'];
const NEEDS_MAIL = /\/(address-links|invitations|mail-queue\/retry|mails\/\{id\}\/retry)$/;
const withoutSecrets = (body: object) =>
  Object.fromEntries(
    Object.entries(body).filter(
      // The address of a sign-in link holds its token.
      ([field]) => !SHOWN_ONCE.includes(field) && !(field === 'url' && 'token' in body),
    ),
  );

/** Mail is on, everyone has an address, and one mail was refused. */
async function startWithMail() {
  const mailbox = await new Mailbox().start();
  const world = await startWorld({ ...FURNISHED_SETTINGS, ...mailbox.settingsFor() });
  const furniture = await furnish(world, await startSink());
  const { ids } = furniture;
  for (const group of ['staff', 'requesters'])
    await world.operator.patch(`/${group}/${ids[group]}`, { email: `${group}@example.org` });
  mailbox.greet = (address) => (address === 'refused@example.org' ? 550 : undefined);
  await world.operator.post('/workers/import?invite=true', 'name,email\nA,refused@example.org');
  await world.advance(0);
  ids.mails = (await world.operator.list('/mails')).find(({ status }) => status === 'failed').id;
  return { ...furniture, world };
}

/** Sends the request `count` times together, and with `isRepeated` once more. Gives what it added. */
async function effectOf(operation: any, count: number, isRepeated: boolean) {
  const start = NEEDS_MAIL.test(operation.path) ? startWithMail : startFurnished;
  const { world, requestFor, ownerFor } = await start();
  const { path, body } = requestFor(operation);
  const send = () => ownerFor(operation).send('post', path, body).set('Idempotency-Key', 'again');
  const answers = await Promise.all(Array.from({ length: count }, send));
  if (isRepeated) answers.push(await send());
  await world.advance(0);
  await world.expectCleanAudit();
  // These fill up in the background. A link that was mailed twice still shows, in `links`.
  const counts = { ...(await rowCounts(world.databaseUrl)), jobs: 0, deliveries: 0, mails: 0 };
  return { answers, counts };
}

test.each(operations.filter(({ method, roles }) => method === 'post' && roles.length > 0))(
  '$path, sent three times at once and then again, has the effect of once',
  async (operation) => {
    const [once, often] = [await effectOf(operation, 1, false), await effectOf(operation, 3, true)];
    expect(once.answers[0].status, once.answers[0].text).toBeLessThan(300);
    expect(often.counts).toEqual(once.counts);
    for (const { status, body } of often.answers) {
      expect(status).toBe(once.answers[0].status);
      expect(withoutSecrets(body)).toEqual(withoutSecrets(often.answers[0].body));
    }
    const shown = often.answers.filter(({ body }) => SHOWN_ONCE.some((field) => body[field]));
    expect(shown.length).toBeLessThan(2);
  },
);
