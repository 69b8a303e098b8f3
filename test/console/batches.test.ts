import { expect } from 'vitest';
import { addEarner, DEBTOR, ibanOf, IN_EUROS, SEPA_BATCH, sepaPayee } from '../support/payees.js';
import { startRealTimeWorld } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
  download,
  expectFigure,
  fill,
  follow,
  PHONE,
  press,
  sees,
  signedInTab,
} from './browser.js';

browserTest('a worker is asked for her account, which is checked as she types it', async () => {
  const server = await startRealTimeWorld(IN_EUROS);
  const worker = await addEarner(server, 1250, null);
  const page = await signedInTab(server, worker, '/', PHONE);
  await follow(page, 'Say where to pay it');
  await press(page, 'Enter details');
  const dialog = page.getByRole('dialog');
  await fill(dialog, { 'Account holder': 'Zoë <b>Müller', IBAN: 'de89 3704 0044 0532 01' });
  await sees(dialog, '4 characters to go.');
  await fill(dialog, { IBAN: 'de89 3704 0044 0532 0103 00' });
  await sees(dialog, 'This is not a valid IBAN.');
  expect(await barriersOn(page)).toEqual([]);
  await fill(dialog, { IBAN: 'de89 3704 0044 0532 0130 00' });
  await sees(dialog, 'This is a valid IBAN.');
  await press(dialog, 'Save');
  await sees(page, 'DE••••3000');
  await sees(page, 'Zoe b Muller');

  await press(page, 'Change details');
  await sees(dialog, 'any pending payout go to the new account');
  await dialog.getByLabel('Way of payment').selectOption('PayPal');
  await fill(dialog, { 'PayPal address': 'zoe@example.org' });
  await press(dialog, 'Save');
  await sees(page, 'z••••@example.org');
  await act(page, 'Remove details', {}, 'Remove');
  await sees(page, 'None are entered');
});

browserTest('finance previews a batch, makes it once, downloads it and marks it', async () => {
  const server = await startRealTimeWorld(IN_EUROS);
  await addEarner(server, 1000, sepaPayee({ iban: ibanOf(1) }), { name: 'Ada' });
  await addEarner(server, 2000, sepaPayee({ iban: ibanOf(1) }), { name: 'Twin' });
  const refused = await addEarner(server, 400, sepaPayee({ name: 'Grace' }));
  const late = await addEarner(server, 500, null, { name: 'Late' });
  const page = await signedInTab(server, await server.addStaff('finance'), '/payouts');
  await follow(page, 'Pay people');
  await fill(page, { "Paying account's holder": DEBTOR.name, IBAN: DEBTOR.iban });
  await press(page, 'Preview');
  await expectFigure(page, 'Total').toBe('€34.00');
  await sees(page, 'Account shared with another person: 2.');
  await sees(page, 'No payment details');
  expect(await barriersOn(page)).toEqual([]);
  await press(page.getByRole('row', { name: 'Twin' }), 'Leave out');
  await expectFigure(page, 'Total').toBe('€14.00');
  const leftOut = page.getByRole('table', { name: 'Who is left out' });
  await sees(leftOut.getByRole('row', { name: 'Late' }), 'No payment details');
  await press(leftOut.getByRole('row', { name: 'Twin' }), 'Put back');
  await expectFigure(page, 'Total').toBe('€34.00');
  await press(page.getByRole('row', { name: 'Twin' }), 'Leave out');
  await expectFigure(page, 'Total').toBe('€14.00');

  const dialog = page.getByRole('dialog');
  await late.put(`/workers/${late.id}/payee`, sepaPayee());
  await act(page, 'Make the batch');
  await sees(page, 'No batch was made');
  await expectFigure(page, 'Total').toBe('€19.00');
  await press(page.getByRole('row', { name: 'Late' }), 'Leave out');
  await expectFigure(page, 'Total').toBe('€14.00');

  await page.route('**/v1/payout-batches', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await press(page, 'Make the batch');
  await press(dialog, 'Make the batch');
  await sees(dialog, 'The service cannot be reached');
  await page.unrouteAll({ behavior: 'wait' });
  await press(dialog, 'Make the batch');
  expect(await download(page, 'File for the bank')).toContain('<CtrlSum>14.00</CtrlSum>');
  await sees(page, 'Give the file to the bank once.');
  expect(await barriersOn(page)).toEqual([]);

  await press(page, 'Mark paid');
  await press(dialog, 'Add a payout that was refused');
  await fill(dialog, { Reference: 'May', 'Refused payout 1': 'Grace', 'Reason 1': 'Closed' });
  await press(dialog, 'Mark paid');
  await sees(dialog, 'Choose one from the list');
  const choice = await dialog.locator('option[value^="Grace"]').getAttribute('value');
  await fill(dialog, { 'Refused payout 1': choice! });
  await press(dialog, 'Mark paid');
  await expectFigure(page, 'Paid').toBe('€10.00');
  expect(await refused.balanceCents()).toBe(400);
  expect(await server.operator.list('/payout-batches')).toMatchObject([{ reference: 'May' }]);
});

browserTest(
  'a downloaded batch is cancelled only on her word, and a viewer only reads',
  async () => {
    const server = await startRealTimeWorld(IN_EUROS);
    const worker = await addEarner(server, 1000);
    const { id } = await server.operator.post('/payout-batches', SEPA_BATCH);
    const path = `/payouts/batches/${id}`;
    const viewer = await signedInTab(server, await server.addStaff('viewer'), path);
    await sees(viewer.getByRole('table', { name: 'Payouts' }), '€10.00');
    expect(await viewer.getByRole('main').innerText()).not.toMatch(
      /••••|File for|Mark paid|Cancel/,
    );

    const page = await signedInTab(server, server.operator, path, PHONE);
    await download(page, 'File for the bank');
    await sees(page, 'First downloaded');
    await act(page, 'Cancel the batch', { 'The bank will not pay this file': true });
    await expectFigure(page, 'Back in the balances').toBe('€10.00');
    expect(await worker.balanceCents()).toBe(1000);
    await follow(page, 'Payouts');
    await follow(page, 'Pay people');
    expect(await page.getByLabel('IBAN', { exact: true }).inputValue()).toBe('BE68539007547034');
  },
);

browserTest('finance pays one chosen payout, to a country outside the EEA', async () => {
  const server = await startRealTimeWorld(IN_EUROS);
  const iban = 'RS35260005601001611379';
  const worker = await addEarner(server, 1000, sepaPayee({ iban }), { name: 'Ada' });
  await addEarner(server, 2000);
  await worker.post('/payouts', { amountCents: 300 });
  const page = await signedInTab(server, await server.addStaff('finance'), '/payouts');
  await page.getByLabel('Choose the payout to Ada').check();
  await follow(page, 'Pay 1 chosen payout');
  await fill(page, { "Paying account's holder": DEBTOR.name, IBAN: DEBTOR.iban });
  await press(page, 'Preview');
  await sees(page.getByRole('row', { name: 'Ada' }), 'Outside the EEA');
  await page.getByText("Paying account's postal address").click();
  await fill(page, { Street: 'Rue Haute', Town: 'Liège', 'Country code': 'BE' });
  await press(page, 'Preview');
  await expectFigure(page, 'Total').toBe('€3.00');
  await act(page, 'Make the batch');
  expect(await download(page, 'File for the bank')).toMatch(new RegExp(`<TwnNm>Liege<[^]*${iban}`));
  expect(await worker.balanceCents()).toBe(700);
});

browserTest(
  "a correction finds the other party by name, and books an erased worker's bounce",
  async () => {
    const server = await startRealTimeWorld(IN_EUROS);
    const worker = await addEarner(server, 1000);
    const office = await server.addRequester(0, { name: 'Noise office' });
    const { id } = await server.operator.post('/payout-batches', SEPA_BATCH);
    await server.operator.post(`/payout-batches/${id}/paid`, { reference: 'May' });
    await worker.delete(`/workers/${worker.id}`);
    const page = await signedInTab(
      server,
      await server.addStaff('finance'),
      `/workers/${worker.id}`,
    );
    await act(
      page,
      'Correct the balance',
      { Amount: '10', Reason: 'Bounced', Reference: 'b' },
      'Correct',
    );
    await expectFigure(page, 'Balance').toBe('€10.00');

    await press(page, 'Correct the balance');
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Direction').selectOption('Take away');
    await fill(dialog, {
      Amount: '10',
      Reason: 'Unclaimed',
      Reference: 'c',
      'The other party': 'noise',
    });
    await press(dialog, 'Correct');
    await sees(dialog, 'Choose somebody from the list');
    const choice = await dialog.locator('option[value^="Noise office"]').getAttribute('value');
    await fill(dialog, { 'The other party': choice! });
    await press(dialog, 'Correct');
    await expectFigure(page, 'Balance').toBe('€0.00');
    expect(await office.balanceCents()).toBe(1000);
    await page.goto('/money');
    expect(await download(page, "Everyone's statements")).toMatch(/,hold,[^]*Noise office.*,10,/);
  },
);
