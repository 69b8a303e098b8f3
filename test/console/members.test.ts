import { expect } from 'vitest';
import { linkIn, type Mailbox, PUBLIC_URL, startMailWorld } from '../support/mailbox.js';
import { draftStreet, MILL_LANE } from '../support/members.js';
import { HOUR_MS } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
  fill,
  follow,
  loseAnswers,
  openTab,
  PHONE,
  press,
  sees,
  signedInTab,
} from './browser.js';

function latestLink(mailbox: Mailbox, page: 'join' | 'return') {
  const mails = mailbox.to('ada@example.org').filter(({ text }) => text!.includes(`/${page}#`));
  return linkIn(mails.at(-1)!).replace(PUBLIC_URL, '');
}

browserTest('a silent member shows on the first page, and comes back with one tap', async () => {
  const { world, mailbox } = await startMailWorld();
  const { pathOf, joined, start } = await draftStreet(world, { graceSeconds: 0 });
  const ada = await joined('ada');
  await start();
  for (let step = 0; step < 12; step++) await world.advance(6 * HOUR_MS);

  const admin = await signedInTab(world, world.operator);
  await sees(admin, '1 member missed two plans in a row');
  expect(await admin.locator('.coverage td[data-shade="0"]').allInnerTexts()).toEqual(['0', '0']);
  expect(await barriersOn(admin)).toEqual([]);
  await act(admin, 'Write to members', { Message: 'Are you well?' }, 'Send');
  await sees(admin, 'Sent to 1 person.');
  await follow(admin, '22');
  await follow(admin.locator('.page-head p'), 'Street noise');
  await sees(admin, 'How it is going');

  const phone = await openTab(world, PHONE);
  await phone.goto(latestLink(mailbox, 'return'));
  await press(phone, 'I am still in');
  await sees(phone, 'Are you well?');
  expect((await world.operator.get(pathOf(ada))).state).toBe('active');
});

browserTest('joining a market outlasts a refusal and a lost answer, on one link', async () => {
  const { world, mailbox } = await startMailWorld();
  const { pathOf, invited } = await draftStreet(world, { pay: { maxRateCentsPerHour: 2000 } });
  const ada = await invited('ada');
  await world.advance(0);
  const link = latestLink(mailbox, 'join');
  const phone = await openTab(world, PHONE);
  await phone.goto(link);
  await fill(phone, { From: '18:00', To: '20:00', 'What you ask for an hour': '25' });
  await press(phone, 'Join');
  await sees(phone, 'Must be at most $20.00.');
  await fill(phone, { 'What you ask for an hour': '15' });
  await press(phone, 'Join');
  await sees(phone, 'share at least 1 h with the hours of the campaign');
  await fill(phone, { From: '08:00' });
  const mend = await loseAnswers(phone, '**/members/*');
  await press(phone, 'Join');
  await sees(phone, 'It is safe to try again.');
  await mend();
  await press(phone, 'Join');
  await sees(phone, 'You are a member.');
  expect(await ada.get(pathOf(ada))).toMatchObject({ state: 'active', costCentsPerHour: 1500 });

  await phone.goto(link);
  await sees(phone, 'Change your answers');
  const stranger = await openTab(world, PHONE);
  await stranger.goto(link);
  await sees(stranger, 'This link no longer works');
});

browserTest('the owner of a box adds it as she joins', async () => {
  const { world, mailbox } = await startMailWorld();
  const { pathOf, invited } = await draftStreet(world, { sensedBy: 'devices', sensor: 'pm25' });
  const ada = await invited('ada');
  await world.advance(0);
  const phone = await openTab(world, PHONE);
  await phone.goto(latestLink(mailbox, 'join'));
  await press(phone, 'Go on');
  const at = { Latitude: String(MILL_LANE.lat), Longitude: String(MILL_LANE.lon) };
  await act(phone, 'Add a device', { Name: 'Balcony', ...at });
  await press(phone, 'Done');
  await phone.getByRole('option', { name: 'Balcony' }).waitFor({ state: 'attached' });
  expect(await barriersOn(phone)).toEqual([]);
  await press(phone, 'Join');
  await sees(phone, 'You are a member.');
  const [box] = await ada.list('/devices');
  expect(await ada.get(pathOf(ada))).toMatchObject({ state: 'active', deviceId: box.id });
});
