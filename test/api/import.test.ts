import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { storedDatabaseUrl } from '../stored/open.js';
import { startMailWorld, tokenIn } from '../support/mailbox.js';
import { expectProblem } from '../support/party.js';
import { rowCounts } from '../support/tables.js';
import { startWorld, World } from '../support/world.js';

const PEOPLE = [
  { name: 'Müller, Zoë', email: 'zoe@example.org', externalId: '007' },
  { name: "Seán O'Neill", email: 'Sean@example.org', externalId: null },
];
const CLEAN = `name,email,externalId\n"Müller, Zoë",zoe@example.org,007\nSeán O'Neill,Sean@example.org,\n`;
const SEMICOLONS = `Name;E-Mail;Ref\r\nMüller, Zoë;zoe@example.org;007\r\nSeán O'Neill;Sean@example.org;\r\n;;\r\n`;

const send = (party, body, query = '') =>
  party.send('post', `/workers/import?${query}`).type('text/csv').send(body);
const run = async (party, body, query?: string) =>
  (await send(party, body, query).expect(200)).body;
const listOf = (...rows: string[]) => ['name,email,externalId', ...rows].join('\n');
const stored = async (world) =>
  (await world.operator.list('/workers')).map(({ name, email, externalId }) => ({
    name,
    email,
    externalId,
  }));

test('a list gives the same people however it was saved', async () => {
  const world = await startWorld();
  expect(await run(world.operator, CLEAN)).toMatchObject({ created: 2, problems: [] });
  expect(await stored(world)).toEqual(PEOPLE);
  const cells = [['Name', 'Email address', 'External ID'], ...PEOPLE.map(Object.values)];
  const saved = {
    'Windows-1252': iconv.encode(SEMICOLONS, 'win1252'),
    'UTF-16 with tabs': iconv.encode(SEMICOLONS.replaceAll(';', '\t'), 'utf16'),
    'a byte order mark and a title': `\uFEFFResidents of ward 7\n\n${CLEAN}`,
    gzip: gzipSync(CLEAN),
    workbook: await writeXlsx(cells).toBuffer(),
    'names in two columns': `Surname,First name,Phone,Mail,Ref\nZoë,"Müller,",1,zoe@example.org,"=""007"""\nO'Neill,Seán,2,Sean@example.org,n/a`,
    'pasted addresses': listOf(
      '"Müller, Zoë",Zoë <zoe@example.org>,\'007',
      "Seán\u00a0 O'Neill ,mailto:sean@EXAMPLE.org\u200b,",
    ),
    'padded with NUL, and a number with a point': listOf(
      '"Müller, Zoë\0",,007.0',
      "Seán O'Neill\0,Sean@example.org\0,",
    ),
    'its own export': (await world.operator.send('get', '/workers?format=csv')).text,
  };
  for (const [how, body] of Object.entries(saved))
    expect(await run(world.operator, body), how).toMatchObject({ unchanged: 2, rejected: 0 });

  const foreign = 'Kim,Posta\nAda,ada@example.org';
  await expectProblem(send(world.operator, foreign), 422, 'unreadable_file');
  await expectProblem(send(world.operator, 'name\nAda'), 422, 'unreadable_file');
  expect((await run(world.operator, foreign, 'nameColumn=Kim&emailColumn=Posta')).created).toBe(1);
});

test('a preview tells what a run does, a bad row blocks no other, and a second run changes nothing', async () => {
  const { world, mailbox } = await startMailWorld();
  const before = [
    'Moves,old@example.org,1',
    'Same,same@example.org,2',
    'Gains,gains@example.org,',
    'Spouse,home@example.org,4',
  ];
  await run(world.operator, listOf(...before));
  const file = listOf(
    'Moves,new@example.org,1',
    'Same,,2',
    'Gains,gains@example.org,3',
    'Other spouse,home@example.org,5',
    ',,nameless',
    'Nothing,,',
    'Two,"a@example.org, b@example.org",',
    'Rounded,,1.23457E+11',
    'Lee, Kim,lee@example.org,6',
    // So many that the next rows are in another write.
    ...Array.from({ length: 200 }, (_, index) => `Filler,,f${index}`),
    'Heir,old@example.org,',
    'Again,NEW@example.org,',
    'Same again,same@example.org,',
  );
  await world.advance(0);
  const countsBefore = await rowCounts(world.databaseUrl);
  const { sample, columns, changes, ...preview } = await run(
    world.operator,
    file,
    'dryRun=true&invite=true',
  );
  expect(await rowCounts(world.databaseUrl)).toEqual(countsBefore);
  expect(sample[0]).toEqual({
    row: 2,
    name: 'Moves',
    email: 'new@example.org',
    externalId: '1',
    language: null,
  });
  expect(columns.map(({ takenFor }) => takenFor)).toEqual(['name', 'email', 'externalId']);
  expect(changes).toMatchObject([
    { row: 2, field: 'email', from: 'old@example.org', to: 'new@example.org' },
    { row: 4, field: 'externalId', from: null, to: '3' },
  ]);
  expect(preview).toMatchObject({
    created: 201,
    updated: 2,
    unchanged: 1,
    invited: 4,
    rejected: 8,
  });
  expect(preview.problems.map(({ row }) => row)).toEqual([5, 6, 7, 8, 9, 10, 212, 213]);

  expect(await run(world.operator, file, 'invite=true')).toEqual(preview);
  await world.advance(0);
  const invited = mailbox.mails.filter(({ subject }) => /invitation/.test(subject!));
  expect(invited.map(({ recipients }) => recipients[0].split('@')[0]).sort()).toEqual([
    'gains',
    'new',
    'old',
    'same',
  ]);
  const countsAfter = await rowCounts(world.databaseUrl);
  expect(await run(world.operator, file, 'invite=true')).toEqual({
    ...preview,
    created: 0,
    updated: 0,
    unchanged: 204,
    invited: 0,
  });
  expect(await rowCounts(world.databaseUrl)).toEqual(countsAfter);
  await world.expectCleanAudit();
});

test('a list that is sent twice at once, or again after a lost answer, adds each person once', async () => {
  const world = await startWorld();
  const file = listOf(...Array.from({ length: 500 }, (_, index) => `N,n${index}@example.org,`));
  const other = await world.addStaff('coordinator');
  const withKey = async (body) => send(world.operator, body).set('idempotency-key', 'a');
  const [{ body: first }, second] = await Promise.all([withKey(file), run(other, file)]);
  expect(first.created + second.created).toBe(500);
  expect((await withKey(file)).body).toEqual(first);
  await expectProblem(withKey(CLEAN), 422, 'idempotency_key_reused');
  expect(await stored(world)).toHaveLength(500);
});

test("a coordinator's list renames people, but gives nobody another address or external id", async () => {
  const world = await startWorld();
  await run(world.operator, CLEAN);
  const coordinator = await world.addStaff('coordinator');
  const { problems } = await run(
    coordinator,
    listOf('Zoë,mine@example.org,007', 'Seán,sean@example.org,8'),
  );
  expect(problems.map(({ detail }) => detail)).toEqual(
    Array(2).fill(expect.stringContaining('Only an admin')),
  );
  expect(await stored(world)).toEqual(PEOPLE);
  expect((await run(coordinator, listOf('Zoë,ZOE@example.org,007'))).updated).toBe(1);
});

test.each([
  ['Name,Surname,Email\nAda,Example,a@example.org', 'Ada Example'],
  ['Name,Surname,Email\nAda Example,Example,a@example.org', 'Ada Example'],
  ['Vorname;Name;E-Mail\nJan;Jansen;a@example.org', 'Jan Jansen'],
  ['Vorname;Name;E-Mail\nThomas;Thomas;a@example.org', 'Thomas Thomas'],
  ['First name,Name,Email\nJan,"Jansen, Jan",a@example.org', 'Jansen, Jan'],
  ['ID,Email,Name,Full name,Email address\n1,anonymous,,Ada Example,a@example.org', 'Ada Example'],
  ['Email,Name,Email,Name\nanonymous,,a@example.org,Ada Example', 'Ada Example'],
  [
    'Name,Given Name,Family Name,E-mail 1 - Type,E-mail 1 - Value\nAda Example,Ada,Example,*,a@example.org',
    'Ada Example',
  ],
  ['Email Address,First Name,Last Name,MEMBER_RATING\na@example.org,,,2', null],
  ['email\na@example.org', null],
])('the list %j names %s', async (file, name) => {
  const world = await startWorld();
  const { sample } = await run(world.operator, file, 'dryRun=true');
  expect(sample).toEqual([
    { row: 2, name, email: 'a@example.org', externalId: null, language: null },
  ]);
});

test("a spreadsheet's row of totals is not a person", async () => {
  const result = await run((await startWorld()).operator, listOf('Ada,,1', 'Ben,,2', 'Total,,3'));
  expect(result).toMatchObject({ created: 2, problems: [{ row: 4 }] });
});

test('a list with other headings, or none, is asked about, and any column can be assigned', async () => {
  const { world, mailbox } = await startMailWorld();
  const asked = async (file, query?: string) => {
    const problem = await expectProblem(send(world.operator, file, query), 422, 'unreadable_file');
    return [problem.parameter, ...problem.candidates];
  };
  const file = 'Lista\nImię;Nazwisko;Poczta;Telefon\nAda;Przykład;a@example.org;1';
  expect(await asked(file)).toEqual(['emailColumn', 'Imię', 'Nazwisko', 'Poczta', 'Telefon']);
  expect(await asked(file, 'emailColumn=Poczta')).toEqual([
    'nameColumn',
    'Imię',
    'Nazwisko',
    'Telefon',
  ]);
  expect(await asked('name,ref,Poczta\nAda,1,a@example.org')).toEqual(['emailColumn', 'Poczta']);
  expect(await asked('Ben,b@example.org\nCy,c@example.org')).toEqual([
    'emailColumn',
    'Column 1',
    'Column 2',
  ]);
  const query = 'emailColumn=Poczta&firstNameColumn=Imi%C4%99&lastNameColumn=Nazwisko';
  expect(await run(world.operator, file, query)).toMatchObject({
    created: 1,
    unusedColumns: ['Telefon'],
  });

  const addresses = 'a@example.org\nb@example.org';
  expect(await run(world.operator, addresses, 'emailColumn=Column+1&invite=true')).toMatchObject({
    created: 1,
    unchanged: 1,
  });
  // Viewers see names, so an address must not become one.
  expect((await stored(world)).map(({ name }) => name)).toEqual(['Ada Przykład', 'Unnamed worker']);
  await world.advance(0);
  expect(mailbox.to('b@example.org')[0].text).toContain('Hello,');
});

async function importedResident(reference: string) {
  const { world, mailbox } = await startMailWorld();
  const file = listOf(`Ada,old@example.org,${reference}`);
  await run(world.operator, file, 'invite=true');
  async function follow(address: string) {
    await world.advance(0);
    const token = tokenIn(mailbox.to(address).at(-1)!);
    return world.party((await world.visitor.post('/sign-ins', { token })).apiKey);
  }
  const ada = await follow('old@example.org');
  const { id } = await ada.get('/me');
  async function moveTo(email: string) {
    await ada.send('post', '/me/address-links', { email }).expect(202);
    await follow(email);
  }
  return { world, mailbox, file, ada, id, moveTo };
}

test.each([
  ['changes', '7'],
  ['changes', ''],
  ['removes', '7'],
  ['removes', ''],
])(
  'a resident %s her address, and the old list with the reference %j undoes nothing',
  async (how, reference) => {
    const { world, mailbox, file, ada, id, moveTo } = await importedResident(reference);
    await (how === 'changes' ? moveTo('new@example.org') : ada.patch('/me', { email: null }));
    await ada.patch('/me', { name: 'Ada E.' });
    await world.advance(0);
    const [before, mailCount] = [await stored(world), mailbox.mails.length];
    expect(await run(world.operator, file, 'invite=true')).toMatchObject({
      ...{ created: 0, updated: 0, unchanged: 1, invited: 0, rejected: 0 },
      kept: ['name', 'email'].map((field) => ({ row: 2, workerId: id, field })),
    });
    await world.advance(0);
    expect([await stored(world), mailbox.mails.length]).toEqual([before, mailCount]);
  },
);

test('an address that an admin replaced does not come back, and a later list may give a new one', async () => {
  const { world, file, id } = await importedResident('7');
  await world.operator.patch(`/workers/${id}`, { email: 'new@example.org' });
  expect(await run(world.operator, file)).toMatchObject({ updated: 0, kept: [{ field: 'email' }] });
  const later = listOf('Ada,newer@example.org,7', 'Heir,old@example.org,8');
  expect(await run(world.operator, later)).toMatchObject({ updated: 1, created: 1, kept: [] });
});

test.each([
  ['she', `UPDATE events SET "actorId" = "subjectId" WHERE type = 'worker.changed'`, 0],
  ['an admin', '', 1],
])('a name that %s set before the upgrade is told from the log', async (_, changes, updated) => {
  const world = await new World(await storedDatabaseUrl('0016', changes)).start();
  const { email } = (await stored(world)).find((worker) => worker.email);
  expect(await run(world.operator, listOf(`Listed,${email},`))).toMatchObject({
    updated,
    created: 0,
  });
});

test('no list brings back somebody who was erased, under any address that she had', async () => {
  const { world, file, ada, id, moveTo } = await importedResident('7');
  await moveTo('new@example.org');
  await ada.send('delete', `/workers/${id}`).expect(200);
  for (const again of [
    file,
    ...['Ada,OLD@example.org,', 'Ada,new@example.org,', 'Ada,,7'].map((row) => listOf(row)),
  ]) {
    expect(await run(world.operator, again, 'invite=true')).toMatchObject({
      ...{ created: 0, invited: 0 },
      problems: [{ row: 2, detail: expect.stringContaining('erased') }],
    });
  }
  const draft = { name: 'Ada', email: 'old@example.org', externalId: '7' };
  await expectProblem(
    (await world.addStaff('coordinator')).send('post', '/workers', draft),
    403,
    'forbidden',
  );
  await world.operator.post('/workers', draft);
  expect(await run(world.operator, file)).toMatchObject({ unchanged: 1, rejected: 0 });
});

test('a list of more than 100,000 rows is refused whole', async () => {
  const world = await startWorld();
  const file = `name,externalId\n${Array.from({ length: 100_001 }, (_, index) => `N,${index}`).join('\n')}`;
  await expectProblem(send(world.operator, file), 413, 'too_large');
  expect(await stored(world)).toEqual([]);
});
