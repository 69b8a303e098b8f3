import { expect, test } from 'vitest';
import { query } from '../../src/db/query.js';
import { startMailWorld } from '../support/mailbox.js';
import { draftStreet } from '../support/members.js';
import { expectProblem } from '../support/party.js';
import { startWorld } from '../support/world.js';

test('she, a coordinator or a list sets her language, and a list never undoes her choice', async () => {
  const world = await startWorld();
  const ada = await world.addWorker({ name: 'Ada', email: 'ada@example.org', language: 'pt_br' });
  expect((await ada.get('/me')).language).toBe('pt-BR');
  await expectProblem(ada.send('patch', '/me', { language: 'German' }), 400, 'invalid_request');
  const { apiKey } = await world.operator.post('/staff', { name: 'Cy', staffRole: 'coordinator' });
  expect((await world.party(apiKey).patch(`/workers/${ada.id}`, { language: 'nl' })).language).toBe(
    'nl',
  );
  await ada.patch('/me', { language: 'ar' });

  const cells = ['fr', 'Deutsch', 'Turkish', 'français', '', 'a bit of both'];
  const rows = cells.map(
    (cell, index) => `${index || 'Ada'},${index || 'ada'}@example.org,${cell}`,
  );
  const result = await world.operator.post(
    '/workers/import',
    ['name,email,Sprache', ...rows].join('\n'),
  );
  expect(result.kept).toEqual([{ row: 2, workerId: ada.id, field: 'language' }]);
  expect(result.problems).toEqual([{ row: 7, detail: expect.stringContaining('language') }]);
  const workers = await world.operator.list('/workers');
  expect(workers.map(({ language }) => language)).toEqual(['ar', 'de', 'tr', 'fr', null]);
});

test("mail is in her language, or else in the campaign's, with the manager's translations", async () => {
  const { world, mailbox } = await startMailWorld();
  const { path } = await draftStreet(world, {
    ...{ name: 'Straatlawaai', description: 'Luister mee.', language: 'nl' },
    translations: { ar: { name: 'ضوضاء <b>{الشارع}' }, tr: { description: 'Bizimle dinleyin.' } },
  });
  const workerIds: string[] = [];
  for (const language of [null, 'ar-EG', 'tr', 'de'])
    workerIds.push((await world.addWorker({ email: `${language}@example.org`, language })).id!);
  await world.operator.post(`${path}/invitations`, { workerIds });
  await world.advance(0);
  const message = { text: 'Hallo', state: 'invited', translations: { de: 'Guten Tag' } };
  await world.operator.post(`${path}/messages`, message);
  await world.advance(0);
  const to = (name: string) =>
    mailbox.mails.filter(({ recipients }) => recipients[0].startsWith(name));

  expect(to('null')[0].html).toContain('<html lang="nl">');
  expect(to('null')[1].text).toMatch(/^Hallo/);
  expect(to('de')[0].text).toMatch(/14,00\s\$[^]*Luister mee\./);
  expect(to('de')[1].text).toMatch(/^Guten Tag/);
  // Turkish has no catalogue, but the manager's own words reach her.
  expect(to('tr')[0].text).toMatch(/It pays[^]*Bizimle dinleyin\./);
  const [arabic] = to('ar');
  expect(arabic.subject).toContain('\u2068ضوضاء <b>{الشارع}\u2069');
  expect(arabic.html).toMatch(/lang="ar"><body dir="rtl"[^]*&#60;b&#62;/);
});

test('consent records the text that she saw, and nobody accepts a translation of former terms', async () => {
  const world = await startWorld();
  const translations = { de: { name: 'Lärm', terms: 'Alt' }, fr: { terms: 'Ancien' } };
  const { path, pathOf } = await draftStreet(world, { open: true, terms: 'Old', translations });
  const [ada, bo] = [await world.addWorker(), await world.addWorker()];
  const accept = (who, termsLanguage?: string) =>
    who.send('put', pathOf(who), { acceptsTerms: true, termsLanguage });
  await expectProblem(accept(ada, 'es'), 409, 'wrong_state');
  await accept(ada, 'de');
  await accept(bo);
  const consents = query.selectFrom('consents').select(['language', 'terms']).orderBy('seq');
  expect(await world.db.all(consents)).toEqual([
    { language: 'de', terms: 'Alt' },
    { language: 'en', terms: 'Old' },
  ]);

  const change = (body: object) => world.operator.patch(path, body);
  expect(
    (await change({ translations: { ...translations, es: { terms: 'Viejo' } } })).termsVersion,
  ).toBe(1);
  expect(
    (await change({ translations: { ...translations, fr: { terms: 'Vieux' } } })).termsVersion,
  ).toBe(2);
  const renewed = await change({
    terms: 'New',
    translations: { ...translations, fr: { terms: 'Neuf' } },
  });
  expect(renewed.termsVersion).toBe(3);
  expect(renewed.translations).toEqual({ de: { name: 'Lärm' }, fr: { terms: 'Neuf' } });
  await expectProblem(accept(ada, 'de'), 409, 'wrong_state');
  await expectProblem(
    world.operator.send('patch', path, { translations: { German: {} } }),
    400,
    'invalid_request',
  );
});
