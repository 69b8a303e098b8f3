import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, vi } from 'vitest';
import { linkIn, Mailbox, PUBLIC_URL } from '../support/mailbox.js';
import { openRound, solve } from '../support/rounds.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
  chooseMeter,
  expectFigure,
  fill,
  follow,
  openTab,
  PATIENCE,
  PHONE,
  press,
  sees,
  signedInTab,
  windowAroundNow,
} from './browser.js';

browserTest(
  '300 residents are imported, and one goes from her invitation to a plan and back in',
  async () => {
    const mailbox = await new Mailbox().start();
    mailbox.greet = (address) => (address === 'r7@example.org' ? 550 : undefined);
    const server = await startRealTimeWorld(mailbox.settingsFor());
    const address = 'r42@example.org';
    async function mailNumber(count: number) {
      const mail = await vi.waitUntil(() => mailbox.to(address)[count - 1], PATIENCE);
      return { ...mail, path: linkIn(mail).replace(PUBLIC_URL, '') };
    }

    const coordinator = await signedInTab(server, await server.addStaff('coordinator'), '/workers');
    await follow(coordinator, 'Import a list');
    const rows = Array.from(
      { length: 300 },
      (_, index) => `Résident ${index};r${index}@example.org`,
    );
    const buffer = Buffer.from(
      ['Name;E-mail', ...rows, 'Typo;r300.example.org'].join('\r\n'),
      'latin1',
    );
    await coordinator
      .getByLabel('File')
      .setInputFiles({ name: 'ward.csv', mimeType: 'text/csv', buffer });
    await expectFigure(coordinator, 'New').toBe('300');
    await sees(coordinator, 'The address must be one e-mail address');
    expect(await server.operator.list('/workers')).toEqual([]);
    expect(await barriersOn(coordinator)).toEqual([]);
    await press(coordinator, 'Import');
    await follow(coordinator, 'Follow the invitations');
    await vi.waitUntil(() => mailbox.mails.length === 299, PATIENCE);
    await coordinator.getByLabel('State').selectOption('failed');
    await sees(coordinator, /550 Not now/);
    await follow(coordinator, 'Résident 7');
    await sees(coordinator, 'What she was sent');

    // A mail scanner opens the invitation before she does.
    const invitation = await mailNumber(1);
    const scanner = await openTab(server);
    await scanner.goto(invitation.path);
    await sees(scanner, 'This link signs you in');
    const { round } = await openRound(server, { round: windowAroundNow(), offers: [500] });
    const resident = await openTab(server, PHONE);
    await resident.goto(invitation.path);
    await sees(resident, 'This link signs you in');
    await press(resident, 'Sign in');
    await follow(resident, 'Make an offer');
    expect(resident.url()).not.toContain('token');
    await chooseMeter(resident);
    await fill(resident, { 'What an hour costs you': '5' });
    await press(resident, 'Send the offer');
    await sees(resident, '$5.00/h');

    await solve(server, round.id);
    const notice = await mailNumber(2);
    expect(notice.subject).toBe('You have a plan: “Harbour noise”');
    await resident.goto(notice.path);
    await resident.getByRole('heading', { name: 'Harbour noise' }).waitFor();

    await resident.goto('/account');
    const [file] = await Promise.all([
      resident.waitForEvent('download'),
      press(resident, 'Download my data'),
    ]);
    expect(strFromU8(unzipSync(readFileSync(await file.path()))['profile.csv'])).toContain(
      'Résident 42',
    );
    await press(resident, 'Sign out');
    await sees(resident, 'Your e-mail address');
    await resident.goto(invitation.path);
    await press(resident, 'Sign in');
    await sees(resident, 'This link no longer works');
    await fill(resident, { 'Your e-mail address': address.toUpperCase() });
    await press(resident, 'Mail me a link');
    await resident.goto((await mailNumber(3)).path);
    await press(resident, 'Sign in');
    await sees(resident, 'Résident 42');

    await scanner.goto(/\/unsubscribe\S+/.exec(notice.text!)![0]);
    await press(scanner, 'Stop notices');
    await sees(scanner, 'They are stopped');
    await resident.goto('/account');
    await sees(resident, /^Off$/);
    await act(
      resident,
      'Change the address',
      { 'E-mail address': 'moved@example.org' },
      'Mail me a link',
    );
    const confirmation = await vi.waitUntil(() => mailbox.to('moved@example.org')[0], PATIENCE);
    await resident.goto(linkIn(confirmation).replace(PUBLIC_URL, ''));
    await press(resident, 'Confirm');
    await sees(resident, /^moved@example.org$/);
  },
);

browserTest(
  'with no mail, an admin hands over a link, and each role sees only what it may do',
  async () => {
    const server = await startRealTimeWorld();
    const { round, requester, task, workers, offers } = await openRound(server, {
      round: windowAroundNow(),
    });
    const admin = await signedInTab(server, server.operator, '/staff');
    await act(admin, 'Add staff', { Name: 'Town clerk' }, 'Add');
    await press(admin, 'Done');
    await follow(admin, 'Town clerk');
    await act(admin, 'Hand over a link', {}, 'Make the link');
    await admin.getByRole('img', { name: 'The link as a QR code' }).waitFor();
    const clerk = await openTab(server);
    await clerk.goto(await admin.locator('.secret').innerText());
    await press(clerk, 'Sign in');
    await sees(clerk, 'Town clerk');

    const guarded = [
      'New campaign',
      'New round',
      'Solve',
      'Change',
      'Withdraw',
      'Record a deposit',
      'Correct the balance',
      'Hand over a link',
      'Add a key',
      'Erase',
      'Her data',
      'Import a list',
      'Staff',
      'Mail',
    ];
    const pages = [
      '/',
      '/rounds',
      `/rounds/${round.id}`,
      `/tasks/${task.id}`,
      `/offers/${offers[0].id}`,
      `/requesters/${requester.id}`,
      `/workers/${workers[0].id}`,
      '/workers',
      '/money',
      '/payouts',
      '/activity',
    ];
    const shown = {
      viewer: [],
      coordinator: ['New round', 'Solve', 'Change', 'Import a list', 'Mail'],
      finance: ['Record a deposit', 'Correct the balance'],
      admin: guarded,
    };
    const [{ id }] = await server.operator.list('/staff');
    const refused: string[] = [];
    clerk.on('response', (answer) => answer.status() === 403 && refused.push(answer.url()));
    for (const [staffRole, expected] of Object.entries(shown)) {
      await server.operator.patch(`/staff/${id}`, { staffRole });
      await clerk.goto('/account');
      await sees(clerk, new RegExp(`^${staffRole}$`, 'i'));
      const texts: string[] = [];
      for (const path of pages) {
        // As a link within the console does, which is much quicker than loading it anew.
        const last = await clerk.locator('main h1').elementHandle();
        await clerk.evaluate(
          `history.pushState(null, '', '${path}'); dispatchEvent(new Event('popstate'))`,
        );
        await last!.waitForElementState('hidden');
        await clerk.locator('main h1').waitFor();
        await expect.poll(() => clerk.locator('.loading').count(), PATIENCE).toBe(0);
        texts.push(...(await clerk.locator('main button, main a').allInnerTexts()));
      }
      expect(
        guarded.filter((text) => texts.includes(text)),
        staffRole,
      ).toEqual(expected);
    }
    expect(refused).toEqual([]);
  },
);
