import { expect } from 'vitest';
import { startRealTimeWorld } from '../support/world.js';
import { barriersOn, browserTest, expectFigure, press, sees, signedInTab } from './browser.js';

browserTest(
  'a list with foreign headings is assigned in its preview, which shows what changes',
  async () => {
    const server = await startRealTimeWorld();
    await server.operator.post('/workers', { name: 'A. P.', email: 'a@example.org' });
    const tab = await signedInTab(server, server.operator, '/workers/import');
    const buffer = Buffer.from(
      'Imię;Nazwisko;Poczta\nAda;Przykład;a@example.org\nBen;Wzór;b@example.org',
    );
    await tab.getByLabel('File').setInputFiles({ name: 'ward.csv', mimeType: 'text/csv', buffer });
    await sees(tab, 'Which column holds their e-mail addresses?');
    await press(tab, 'Poczta');
    await sees(tab, 'Which column holds their names?');
    await press(tab, 'Imię');
    await tab.getByLabel('Nazwisko is taken for').selectOption('Surname');
    await tab.getByRole('row', { name: 'Name A. P. Ada Przykład' }).waitFor();
    await expectFigure(tab, 'New').toBe('1');
    expect(await barriersOn(tab)).toEqual([]);
    await press(tab, 'Import');
    await sees(tab, /Imported: 1 new worker/);
    const names = (await server.operator.list('/workers')).map(({ name }) => name);
    expect(names).toEqual(['Ada Przykład', 'Ben Wzór']);
  },
);
