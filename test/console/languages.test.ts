// A resident goes from her invitation to a payout in her own language, on a small phone.
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { query } from '../../src/db/query.js';
import { wordsIn } from '../../src/languages/words.js';
import { startMailWorld, linkIn, PUBLIC_URL } from '../support/mailbox.js';
import { draftStreet } from '../support/members.js';
import { ibanOf, IN_EUROS } from '../support/payees.js';
import { openRound, settle, solve, WINDOW } from '../support/rounds.js';
import { startWorld } from '../support/world.js';
import {
  act,
  barriersOn,
  browserTest,
  fill,
  follow,
  openTab,
  PATIENCE,
  press,
  sees,
  signedInTab,
} from './browser.js';
import { inspect, latinIn, PSEUDO, SMALL_PHONE } from './inspect.js';

const NAME = 'ليلى <b>{0}';

browserTest.for([
  ['de', 'ltr', '5,00'],
  ['ar', 'rtl', '٥٫٠٠'],
  [PSEUDO, 'ltr', '5,00'],
])('from an invitation to a payout in %s', async ([language, direction, fiveEuros]) => {
  const { t } = wordsIn(language);
  const { world, mailbox } = await startMailWorld(IN_EUROS);
  const { invited } = await draftStreet(world, {
    ...{ name: 'Шум', sensor: 'шум', terms: 'Условия', language: 'bg' },
    places: [{ name: 'Мост' }, { name: 'Порт' }],
    translations: {
      de: { name: 'Straßenlärm', terms: 'Sie machen freiwillig mit.', places: { Мост: 'Brücke' } },
    },
  });
  const worker = await invited('laila', { name: NAME, language });
  await world.advance(0);
  const page = await openTab(world, SMALL_PHONE);
  const catalogues = new Set<string>();
  page.on('request', (request) =>
    /catalogue-(\w+)-/
      .exec(request.url())
      ?.slice(1)
      .forEach((tag) => catalogues.add(tag)),
  );
  const check = (name: string) => inspect(page, language, name);
  const tap = (text: string, within: Page | Locator = page) => press(within, t(text));

  // Her browser is American, so the link must bring her language.
  await page.goto(linkIn(mailbox.mails[0]).replace(PUBLIC_URL, ''));
  await fill(page, { [t('At any time of day or night')]: true, [t('I accept these terms')]: true });
  expect(await page.locator('html').getAttribute('dir')).toBe(direction);
  if (language === 'de') await sees(page, 'Brücke');
  await check('join');
  await tap('Join');
  await sees(page, t('You are a member. Thank you!'));
  await check('home');
  const [consent] = await world.db.all(query.selectFrom('consents').selectAll());
  expect(consent.terms).toBe(language === 'de' ? 'Sie machen freiwillig mit.' : 'Условия');

  const { round } = await openRound(world, {
    round: { name: 'Утро' },
    task: { title: 'Гавань', sensor: 'шум' },
    offers: [500],
  });
  await page.goto(`/rounds/${round.id}/offer`);
  await page.getByLabel(t('What you sense with')).selectOption('meter');
  await fill(page, { [t('What it measures')]: 'шум', [t('What an hour costs you')]: '0' });
  await tap('Send the offer');
  await page.locator('[name=costCentsPerHour][aria-invalid=true]').waitFor();
  await check('offer');
  await fill(page, { [t('What an hour costs you')]: fiveEuros });
  await tap('Send the offer');
  await sees(page, t('Plans are made when the round is solved.'));
  await check('round');
  await solve(world, round.id);
  await world.advance(0);

  const [plan] = await worker.list('/plans');
  await page.goto(`/plans/${plan.id}`);
  const rows = Array.from(
    { length: 180 },
    (_, minute) =>
      `${new Date(Date.parse(WINDOW.sensingStartsAt) + minute * 60_000).toJSON()},${50 + (minute % 7)}`,
  );
  const buffer = Buffer.from(['время,шум', ...rows, '2020-01-01T00:00:00Z,50'].join('\n'));
  await page
    .getByLabel(t('File'), { exact: true })
    .setInputFiles({ name: 'шум.csv', mimeType: 'text/csv', buffer });
  await page.getByText(t('Why rows would be rejected')).click();
  await check('plan');
  await tap('Upload');
  await sees(page, t('Why rows were rejected'));
  await settle(world, round.id);

  await follow(page, t('Earnings'));
  await act(
    page,
    t('Enter details'),
    { [t('Account holder')]: 'Лейла', IBAN: ibanOf(1) },
    t('Save'),
  );
  await tap('Ask for a payout');
  const dialog = page.getByRole('dialog');
  await fill(dialog, { [t('Amount')]: '999' });
  await tap('Ask for a payout', dialog);
  await dialog.getByRole('alert').waitFor();
  await check('payout');
  await fill(dialog, { [t('Amount')]: fiveEuros });
  await tap('Ask for a payout', dialog);
  await dialog.waitFor({ state: 'detached' });
  const [payout] = await worker.list('/payouts');
  expect(payout.amountCents).toBe(500);
  await world.operator.post(`/payouts/${payout.id}/paid`, {});
  await world.advance(0);
  await check('money');
  for (const name of ['devices', 'account']) {
    await page.goto(`/${name}`);
    await page.locator('.card').first().waitFor();
    await check(name);
  }

  expect(await page.locator('.who bdi').innerText()).toBe(NAME);
  expect([...catalogues]).toEqual(language === PSEUDO ? [] : [language]);
  expect(mailbox.mails.length).toBeGreaterThanOrEqual(3);
  for (const mail of mailbox.mails)
    expect(mail.html).toContain(`lang="${language}"><body dir="${direction}"`);
  if (language === PSEUDO)
    expect(mailbox.mails.flatMap(({ subject, text }) => latinIn(`${subject}\n${text}`))).toEqual(
      [],
    );
});

browserTest(
  'pages follow the browser, then the chooser, then her account, also offline',
  async () => {
    const world = await startWorld();
    const worker = await world.addWorker();
    const page = await openTab(world, { locale: 'fr-BE' });
    await page.goto('/');
    await page.getByLabel('Langue').selectOption('nl');
    await fill(page, { 'Uw sleutel': worker.apiKey! });
    await press(page, 'Aanmelden');
    await page.locator('.who').click();
    await press(page, 'Wijzigen');
    await page.getByLabel('Taal').selectOption('es');
    await press(page, 'Opslaan');
    await sees(page, 'Sus datos');
    await expect
      .poll(() => page.evaluate('!!navigator.serviceWorker.controller'), PATIENCE)
      .toBe(true);
    await page.context().setOffline(true);
    await page.reload();
    await sees(page, 'Sin conexión.');
    await sees(page, 'Sus datos');
  },
);

browserTest('a refusal on a first page is worded from its reason', async () => {
  const page = await openTab(await startWorld(), { locale: 'de' });
  await page.goto('/unsubscribe?token=cut');
  await press(page, wordsIn('de').t('Stop notices'));
  await sees(page, 'Dieser Link ist unvollständig');
});

browserTest("a manager's pages stay English, and she translates her campaign there", async () => {
  const world = await startWorld();
  const { requester, path } = await draftStreet(world, { terms: 'Be kind.' });
  const page = await signedInTab(world, requester, `${path}/languages`, { locale: 'de-DE' });
  await act(page, 'Add a language', { Language: 'PT-br', Name: 'Ruído' }, 'Save');
  await sees(page, 'Brazilian Portuguese');
  await act(page, 'Edit', { Terms: 'Seja gentil.' }, 'Save');
  expect((await requester.get(path)).translations).toEqual({
    'pt-BR': { name: 'Ruído', terms: 'Seja gentil.', places: {} },
  });
  expect(await barriersOn(page)).toEqual([]);
});
