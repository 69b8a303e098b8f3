import { expect } from 'vitest';
import { Mailbox } from '../support/mailbox.js';
import { startRealTimeWorld } from '../support/world.js';
import { act, barriersOn, browserTest, follow, sees, signedInTab } from './browser.js';

browserTest(
  'a paused queue says so, at the person too, and one action tries all again',
  async () => {
    const mailbox = await new Mailbox().start();
    mailbox.greet = () => '550 5.4.5 Daily sending limit exceeded';
    const server = await startRealTimeWorld({ ...mailbox.settingsFor(), LOG_LEVEL: 'silent' });
    const list = 'name,email\nAda,ada@example.org\nBen,ben@example.org';
    await server.operator.post('/workers/import?invite=true', list);
    await expect.poll(async () => (await server.operator.get('/mail-queue')).pausedBy).toBeTruthy();
    const [ada] = await server.operator.list('/workers');
    const page = await signedInTab(server, server.operator, `/workers/${ada.id}`);
    await sees(page, 'Her invitation is waiting');
    await follow(page, 'What she was sent');
    await sees(page, 'Mail is paused, with 2 mails waiting.');
    expect(await barriersOn(page)).toEqual([]);

    mailbox.greet = () => undefined;
    await act(page, 'Try all again');
    await page.getByText('Mail is paused').waitFor({ state: 'detached' });
    expect(mailbox.mails).toHaveLength(2);
  },
);
