// The queue under floods, and under the limits and faults of a mail server.
import { expect, test, vi } from 'vitest';
import { securedUrlOf } from '../../src/platform/people/mail/smtp.js';
import { Mailbox, startMailWorld } from '../support/mailbox.js';
import { expectProblem } from '../support/party.js';
import { HOUR_MS, startWorld } from '../support/world.js';

const [ADA, BEN] = ['ada@example.org', 'ben@example.org'];
const QUIET = { LOG_LEVEL: 'silent' };

function inviteList(staff, count: number, prefix = 'n') {
  const rows = Array.from({ length: count }, (_, index) => `N,${prefix}${index}@example.org`);
  return staff.post('/workers/import?invite=true', ['name,email', ...rows].join('\n'));
}

const changePayee = (caller, id: string, n: number) =>
  caller.send('put', `/workers/${id}/payee`, { method: 'paypal', email: `p${n}@example.org` });

const placeOf = (mailbox: Mailbox, address: string) =>
  mailbox.mails.findIndex(({ recipients }) => recipients[0] === address);

test('a party causes 20 mails of a kind in an hour, and no change goes untold', async () => {
  const { world, mailbox } = await startMailWorld();
  const [ada, ben] = [await world.addWorker({ email: ADA }), await world.addWorker({ email: BEN })];
  for (let n = 0; n < 20; n++) await changePayee(ada, ada.id, n).expect(200);
  const refused = await changePayee(ada, ada.id, 20).expect(429);
  expect(refused.headers['retry-after']).toBe('3600');
  await changePayee(ben, ben.id, 0).expect(200);
  await world.advance(0);
  expect(mailbox.to(ADA)).toHaveLength(20);
  expect(await ada.list('/events?type=payee.changed')).toHaveLength(20);

  const askForAddress = (n) => ada.send('post', '/me/address-links', { email: `${n}@example.org` });
  for (let n = 0; n < 20; n++) expect((await askForAddress(n)).ok).toBe(true);
  await expectProblem(askForAddress(20), 429, 'rate_limited');
  await world.advance(HOUR_MS);
  await changePayee(ada, ada.id, 20).expect(200);
  await world.advance(-48 * HOUR_MS);
  await changePayee(ada, ada.id, 21).expect(200);
});

test("one caller's backlog goes after another's link, and after another's list", async () => {
  const { world, mailbox } = await startMailWorld(QUIET);
  const [ada] = [await world.addWorker({ email: ADA }), await world.addWorker({ email: BEN })];
  mailbox.isDown = true;
  for (let n = 0; n < 40; n++) await changePayee(world.operator, ada.id, n).expect(200);
  await world.visitor.post('/sign-in-links', { email: BEN });
  await inviteList(world.operator, 60);
  await inviteList(await world.addStaff('coordinator'), 1, 'late');
  await world.advance(0);
  mailbox.isDown = false;
  await world.advance(60_000);
  expect(mailbox.mails).toHaveLength(102);
  const before = (address) => mailbox.mails.slice(0, placeOf(mailbox, address));
  expect(before(BEN).filter(({ recipients }) => recipients[0] === ADA).length).toBeLessThan(10);
  expect(placeOf(mailbox, 'late0@example.org')).toBeLessThan(placeOf(mailbox, 'n55@example.org'));
});

test.each(['550 5.4.5 Daily user sending limit exceeded', '554 Relay access denied'])(
  'the answer "%s" pauses the queue, says so, and loses no mail',
  async (answer) => {
    const { world, mailbox } = await startMailWorld(QUIET);
    let askedCount = 0;
    mailbox.greet = () => (askedCount++, answer);
    await inviteList(world.operator, 30);
    await world.advance(0);
    expect(askedCount).toBeLessThanOrEqual(5);
    expect(await world.operator.get('/mail-queue')).toEqual({
      ...{ pendingCount: 30, failedCount: 0 },
      pausedBy: expect.stringContaining(answer),
    });

    mailbox.greet = () => undefined;
    expect(await world.operator.post('/mail-queue/retry')).toEqual({ retriedCount: 30 });
    await world.advance(0);
    expect(mailbox.mails).toHaveLength(30);
    expect((await world.operator.get('/mail-queue')).pausedBy).toBeNull();
  },
);

test('an address that the server will not relay to holds up nobody else', async () => {
  const { world, mailbox } = await startMailWorld(QUIET);
  const [ada] = [await world.addWorker({ email: ADA }), await world.addWorker({ email: BEN })];
  mailbox.greet = (address) => (address.startsWith('bad') ? '554 5.7.1 Relay denied' : undefined);
  for (let n = 0; n < 12; n++)
    await ada.post('/me/address-links', { email: `bad${n}@example.org` });
  await inviteList(world.operator, 2, 'bad-list');
  await world.advance(0);
  await world.visitor.post('/sign-in-links', { email: BEN });
  await world.advance(0);
  expect(mailbox.to(BEN)).toHaveLength(1);
  expect((await world.operator.get('/mail-queue')).pausedBy).toBeNull();
  await inviteList(world.operator, 3);
  await world.advance(1000);
  expect(mailbox.mails).toHaveLength(4);
});

test('whoever was not reached is not invited, and one call tries all failed mail again', async () => {
  const { world, mailbox } = await startMailWorld(QUIET);
  const invited = async () =>
    (await world.operator.list('/workers')).map(({ invitedAt }) => invitedAt !== null);
  const answers = {
    'relay0@example.org': '550 <relay0@example.org> is unknown',
    'relay1@example.org': '550 5.1.1 User unknown in relay recipient table',
  };
  mailbox.greet = (address) => answers[address];
  await inviteList(world.operator, 3, 'relay');
  await world.advance(0);
  expect(await world.operator.get('/mail-queue')).toMatchObject({ failedCount: 2, pausedBy: null });
  expect(await invited()).toEqual([false, false, true]);

  mailbox.greet = () => undefined;
  await world.operator.post('/mail-queue/retry');
  await world.advance(0);
  expect(mailbox.mails).toHaveLength(3);
  expect(await invited()).toEqual([true, true, true]);

  mailbox.isDown = true;
  await inviteList(world.operator, 1);
  await world.advance(0);
  await world.advance(7 * 24 * HOUR_MS);
  expect(await invited()).toEqual([true, true, true, false]);
});

test('a server that allows three connections gets all 200 mails, with no pause', async () => {
  const { world, mailbox } = await startMailWorld();
  mailbox.maxConnections = 3;
  await inviteList(world.operator, 200);
  await world.advance(0);
  expect(new Set(mailbox.mails.map(({ recipients }) => recipients[0])).size).toBe(200);
  expect(mailbox.mails).toHaveLength(200);
});

test('of the few connections that a server allows, a list leaves one for sign-in links', async () => {
  const { world, mailbox } = await startMailWorld();
  await world.addWorker({ email: ADA });
  mailbox.maxConnections = 3;
  let stuckCount = 0;
  mailbox.greet = (address) =>
    address === ADA || mailbox.mails.length < 10 ? undefined : new Promise(() => stuckCount++);
  await inviteList(world.operator, 30);
  await vi.waitUntil(() => stuckCount === 2, { timeout: 20_000 });
  await world.visitor.post('/sign-in-links', { email: ADA });
  await vi.waitUntil(() => mailbox.to(ADA).length === 1, { timeout: 20_000 });
  expect(stuckCount).toBe(2);
});

test.each([
  ['mail.example.org', '', []],
  ['mail.example.org', '?requireTLS=false&ignoreTLS=true', []],
  ['127.0.0.1.example.org', '', []],
  ['127.0.0.1', '', ['p/w']],
])('a server at %s%s that offers no TLS is sent the passwords %j', async (host, options, sent) => {
  const mailbox = await new Mailbox().start();
  const settings = mailbox.settingsFor();
  // The options are those for that host, and the server is the test's own.
  const url = new URL(securedUrlOf(`smtp://ada:p%2Fw@${host}:587${options}`));
  url.host = new URL(settings.FAIRSENSE_SMTP_URL).host;
  const world = await startWorld({ ...settings, ...QUIET, FAIRSENSE_SMTP_URL: url.href });
  await inviteList(world.operator, 1);
  await world.advance(0);
  expect(mailbox.passwords).toEqual(sent);
  expect(mailbox.mails).toHaveLength(sent.length);
  const { pausedBy } = await world.operator.get('/mail-queue');
  expect(pausedBy).toEqual(sent.length > 0 ? null : expect.stringContaining('STARTTLS'));
});
