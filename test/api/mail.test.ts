import supertest from 'supertest';
import { expect, test, vi } from 'vitest';
import { confirmClock } from '../support/clock.js';
import { linkIn, PUBLIC_URL, startMailWorld } from '../support/mailbox.js';
import { expectProblem } from '../support/party.js';
import { openRound, PAST_WINDOW, readingsFor, settle, solve, TASK } from '../support/rounds.js';
import { HOUR_MS } from '../support/world.js';

const MINUTE_MS = 60_000;
const [ADA, BEN, OFFICE] = ['ada', 'ben', 'office'].map((name) => `${name}@example.org`);
const QUIET = { LOG_LEVEL: 'silent' };
const TOMORROW = {
  sensingStartsAt: '2030-05-22T04:00:00Z',
  sensingEndsAt: '2030-05-22T12:00:00Z',
  timezone: 'Europe/Berlin',
};

/** A round whose two workers and whose requester have addresses. It is not solved yet. */
async function setUp(world, setup?: object) {
  const opened = await openRound(world, setup);
  await world.operator.patch(`/workers/${opened.workers[0].id}`, { email: ADA });
  await world.operator.patch(`/workers/${opened.workers[1].id}`, { email: BEN });
  await world.operator.patch(`/requesters/${opened.requester.id}`, { email: OFFICE });
  return opened;
}

async function disputeAndSettle(world, { round, requester, workers: [ada] }) {
  const [plan] = await ada.list('/plans');
  await ada.post(`/plans/${plan.id}/readings`, readingsFor(plan));
  const dispute = await requester.post(`/plans/${plan.id}/disputes`, { reason: 'Too quiet' });
  await world.advance(0);
  await world.operator.post(`/disputes/${dispute.id}/resolve`, { upheld: false });
  await world.advance(0);
  expect((await settle(world, round.id)).status).toBe('settled');
  const payout = await ada.post('/payouts', { amountCents: 1250 });
  await world.operator.post(`/payouts/${payout.id}/paid`);
  await world.advance(0);
}

test("a plan's mail is in the round's time, and users' text stays text", async () => {
  const { world, mailbox } = await startMailWorld();
  const title = '<b>Ü</b> =?utf-8?Q?x?=\r\nBcc: eve@example.org';
  const { round, workers } = await setUp(world, {
    round: TOMORROW,
    task: { title, sensor: '<i>noise' },
  });
  await solve(world, round.id);
  await world.advance(0);
  expect(mailbox.mails.flatMap(({ recipients }) => recipients).sort()).toEqual([ADA, BEN]);
  const [mail] = mailbox.to(ADA);
  expect(mail.subject).toBe('You have a plan: “<b>Ü</b> =?utf-8?Q?x?= Bcc: eve@example.org”');
  expect(mail.text).toContain('Measure <i>noise for 3 h. Done in full, it pays $30.00.');
  expect(mail.text).toContain('Wed 22 May, 06:00–14:00 (Europe/Berlin time)');
  expect(linkIn(mail)).toBe(`${PUBLIC_URL}/plans/${(await workers[0].list('/plans'))[0].id}`);
  expect(mail.html).toContain('Measure &#60;i&#62;noise');
  expect(mail.html).toContain(`href="${linkIn(mail)}"`);
});

test('each party hears of her own part in a round', async () => {
  const { world, mailbox } = await startMailWorld();
  const opened = await setUp(world);
  for (const title of ['Cheap', 'Cheaper'])
    await opened.requester.post(`/rounds/${opened.round.id}/tasks`, {
      ...TASK,
      title,
      maxRateCentsPerHour: 100,
    });
  await solve(world, opened.round.id);
  await world.advance(0);
  await disputeAndSettle(world, opened as any);
  expect(mailbox.subjectsTo(ADA)).toEqual([
    'You have a plan: “Harbour noise”',
    'Your readings for “Harbour noise” are disputed',
    'The dispute about “Harbour noise” is over',
    'Your payout of $12.50 was sent',
  ]);
  expect(mailbox.subjectsTo(BEN)).toEqual(['You have a plan: “Harbour noise”']);
  expect(mailbox.subjectsTo(OFFICE)).toEqual(['No team in “Morning”', '“Morning” is settled']);
  expect(mailbox.to(OFFICE)[0].text).toMatch(
    /“Cheap” got no team.*\$60.00[^]*“Cheaper” got no team/,
  );
});

test('a worker is told once how to mend her sensor, unless the readings are old', async () => {
  const { world, mailbox } = await startMailWorld();
  async function stick({ round, workers: [worker] }) {
    await solve(world, round.id);
    const [plan] = await worker.list('/plans');
    const readings = readingsFor(plan, 7200, (slot) => ({ value: slot === 100 ? 140 : 85 }));
    await worker.post(`/plans/${plan.id}/readings`, readings);
    return plan;
  }
  const opened = await setUp(world);
  const plan = await stick(opened as any);
  await world.advance(MINUTE_MS);
  await settle(world, opened.round.id);
  const old = await openRound(world, { round: PAST_WINDOW });
  await world.operator.patch(`/workers/${old.workers[0].id}`, { email: 'cy@example.org' });
  await stick(old as any);
  await world.advance(MINUTE_MS);

  expect(await old.requester.list('/flags')).toHaveLength(2);
  const told = mailbox.mails.filter(({ subject }) => subject!.startsWith('Please check'));
  expect(told.map(({ recipients }) => recipients)).toEqual([[ADA]]);
  expect(told[0].text).toMatch(/Switch it off and on[^]*left out[^]*loose cable[^]*still count/);
  expect(linkIn(told[0])).toBe(`${PUBLIC_URL}/plans/${plan.id}`);
});

test('a requester hears of a repeat that ended', async () => {
  const { world, mailbox } = await startMailWorld();
  const requester = await world.addRequester(TASK.budgetCents, { email: OFFICE });
  await world.operator.post('/schedules', {
    name: 'Hourly',
    cron: '0 * * * *',
    timezone: 'UTC',
    openSeconds: 7200,
    sensingSeconds: 3600,
  });
  await world.advance(HOUR_MS);
  const round = (await requester.list('/rounds')).at(-1);
  await requester.post(`/rounds/${round.id}/tasks`, { ...TASK, repeat: true });
  await world.advance(HOUR_MS);
  expect(mailbox.subjectsTo(OFFICE)).toEqual([`No repeat after “${round.name}”`]);
});

test('with the server down, a round settles, and what still matters arrives after a restart', async () => {
  const { world, mailbox } = await startMailWorld(QUIET);
  mailbox.isDown = true;
  const opened = await setUp(world);
  await solve(world, opened.round.id);
  await world.visitor.post('/sign-in-links', { email: ADA });
  await world.advance(0);
  await disputeAndSettle(world, opened as any);

  for (let second = 0; second < 8; second++) await world.advance(1000);
  const countBefore = mailbox.connectionCount;
  for (let second = 0; second < 6; second++) await world.advance(1000);
  expect(mailbox.connectionCount, 'it backs off').toBe(countBefore);
  const pending = await world.operator.list('/mails?status=pending');
  expect(pending.map(({ lastError }) => lastError)).toContainEqual(expect.stringContaining('421'));

  mailbox.isDown = false;
  await world.restart(HOUR_MS);
  expect(
    mailbox.mails.map(({ recipients, subject }) => `${recipients[0]} ${subject}`).sort(),
  ).toEqual([
    `${ADA} The dispute about “Harbour noise” is over`,
    `${ADA} Your payout of $12.50 was sent`,
    `${OFFICE} “Morning” is settled`,
  ]);
  const dropped = await world.operator.list('/mails?status=dropped');
  expect(dropped.map(({ kind }) => kind).sort()).toEqual(['dispute', 'plan', 'plan', 'sign_in']);
});

test('with nothing at its port, the mail of a plan waits, until its window is over', async () => {
  const { world, mailbox } = await startMailWorld(QUIET);
  await mailbox.close();
  await solve(world, (await setUp(world, { round: TOMORROW })).round.id);
  await world.advance(23 * HOUR_MS);
  const pending = await world.operator.list('/mails?status=pending');
  expect(pending.map(({ lastError }) => lastError)).toEqual(
    Array(2).fill(expect.stringContaining('ECONNREFUSED')),
  );
  await world.advance(HOUR_MS);
  expect(await world.operator.list('/mails?status=dropped')).toHaveLength(2);
  await world.advance(30 * 24 * HOUR_MS);
  await confirmClock(world);
  expect(await world.operator.list('/mails')).toEqual([]);
});

test('a refused mail fails alone and can be tried again, and a deferred one waits its turn', async () => {
  const { world, mailbox } = await startMailWorld();
  mailbox.greet = (address) => ({ [ADA]: 550, [BEN]: 451 })[address];
  await world.operator.post(
    '/workers/import?invite=true',
    `name,email\nA,${ADA}\nB,${BEN}\nC,${OFFICE}`,
  );
  await world.advance(0);
  const [refused, deferred, sent] = await world.operator.list('/mails');
  expect(refused).toMatchObject({
    address: ADA,
    status: 'failed',
    lastError: expect.stringContaining('550'),
  });
  expect([deferred.status, sent.status]).toEqual(['pending', 'sent']);

  mailbox.greet = () => undefined;
  await world.advance(MINUTE_MS - 1);
  expect(mailbox.mails).toHaveLength(1);
  await world.advance(1);
  expect(mailbox.mails).toHaveLength(2);
  await world.operator.post(`/mails/${refused.id}/retry`);
  await world.advance(0);
  expect(mailbox.to(ADA)).toHaveLength(1);
  await expectProblem(
    world.operator.send('post', `/mails/${refused.id}/retry`),
    409,
    'wrong_state',
  );
});

test('bulk mail that is stuck holds up no sign-in link, and no shutdown', async () => {
  const { world, mailbox } = await startMailWorld();
  await world.addWorker({ email: ADA });
  let stuckCount = 0;
  mailbox.greet = (address) => (address === ADA ? undefined : new Promise(() => stuckCount++));
  const rows = Array.from({ length: 60 }, (_, index) => `N,n${index}@example.org`);
  await world.operator.post('/workers/import?invite=true', ['name,email', ...rows].join('\n'));
  await vi.waitUntil(() => stuckCount > 0, { timeout: 20_000 });
  await world.visitor.post('/sign-in-links', { email: ADA });
  await vi.waitUntil(() => mailbox.mails.length === 1, { timeout: 20_000 });

  mailbox.greet = () => undefined;
  await world.restart();
  expect(new Set(mailbox.mails.map(({ recipients }) => recipients[0])).size).toBe(61);
  expect(mailbox.mails).toHaveLength(61);
});

test.each([2, 400])(
  'mail that waited while the clock ran %i days ahead goes once it is put right',
  async (days) => {
    const { world, mailbox } = await startMailWorld(QUIET);
    const { id } = await world.addWorker({ email: ADA });
    mailbox.isDown = true;
    await world.operator.post(`/workers/${id}/invitations`);
    await world.advance(days * 24 * HOUR_MS);
    mailbox.isDown = false;
    await world.advance(-days * 24 * HOUR_MS);
    expect(mailbox.to(ADA)).toHaveLength(1);
    expect((await world.operator.get(`/workers/${id}`)).invitedAt).not.toBeNull();
  },
);

test('one click stops notices, but not sign-in links or word of a changed payee', async () => {
  const { world, mailbox } = await startMailWorld();
  const opened = await setUp(world);
  await solve(world, opened.round.id);
  await world.advance(0);
  const headers = mailbox.to(ADA)[0].headerLines.map(({ line }) => line);
  expect(headers).toContain('List-Unsubscribe-Post: List-Unsubscribe=One-Click');
  const path = headers
    .join('\n')
    .match(/^List-Unsubscribe: <https:..sense.example.org(\S+)>$/m)![1];
  const click = (at) => supertest(world.url).post(at);
  const [ada, ben] = opened.workers;
  await expectProblem(click(path.replace(ada.id, ben.id)), 404, 'not_found');
  await supertest(world.url).get(path);
  expect((await ada.get('/me')).notices).toBe(true);
  await click(path).type('form').send('List-Unsubscribe=One-Click').expect(200);
  await click(path).field('List-Unsubscribe', 'One-Click').expect(200);

  await disputeAndSettle(world, opened as any);
  await world.visitor.post('/sign-in-links', { email: ADA });
  await world.advance(0);
  await ada.send('put', `/workers/${ada.id}/payee`, { method: 'paypal', email: ADA }).expect(200);
  await world.advance(0);
  expect(mailbox.subjectsTo(ADA).slice(1)).toEqual([
    'Sign in to fairsense as a worker',
    'Your payment details were entered',
  ]);
});
