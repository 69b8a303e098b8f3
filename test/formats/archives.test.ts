import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Problem } from '../../src/core/errors.js';
import { limits } from '../../src/core/limits.js';
import { readHeadedTable } from '../../src/formats/index.js';
import { damagedFile, damagedText } from './damaged.js';
import { geigerLine, sentence, SHEET_PART, withPart, workbook, zip } from './packed.js';
import { CLEAN, CSV, formWith, parse, PLAIN, read, refusal, T1, T2, T3 } from './read.js';

const UTC = { timezone: 'UTC' };
const ROWS = [
  ['time', 'value'],
  [new Date(T1), 60.3],
  [new Date(T2), -7],
];

describe('zip archives', () => {
  const recording = zip({
    'README.txt': 'Recorded on foot, in May.\nSee the manual, page 2.\n',
    'meta/device.csv': 'property,value\nmodel,Pixel\nversion,14\n',
    'photo.png': '\x89PNG\r\n\x1a\n\0\0\0\x01\x02\x03\x04\x05\x06',
    '__MACOSX/walk/._levels.csv': CSV,
    'walk/levels.csv': CSV,
  });

  it('give the one file that holds data, however they are sent', async () => {
    for (const body of [recording, formWith(recording), gzipSync(recording)]) {
      expect(await read(body)).toEqual(CLEAN);
    }
    expect((await parse(recording)).choices.entry).toBe('walk/levels.csv');
  });

  it('ask which of several is meant', async () => {
    const body = zip({ 'a/one.csv': `time,value\n${T3},1`, 'a/two.json': JSON.stringify(PLAIN) });
    for (const entry of [undefined, 'three.csv']) {
      expect(await refusal(body, { entry })).toMatchObject({
        parameter: 'entry',
        candidates: ['a/one.csv', 'a/two.json'],
      });
    }
    expect(await read(body, { entry: 'a/two.json' })).toEqual(CLEAN);
    expect(await read(body, { entry: 'TWO.json' })).toEqual(CLEAN);
  });

  it.each<[string, () => Buffer, string]>([
    ['a cut-off archive', () => recording.subarray(0, -30), 'cut short'],
    [
      'a changed digit',
      () => Buffer.from(zip({ a: CSV }, 0).toString('latin1').replace('60.3', '61.3'), 'latin1'),
      'damaged',
    ],
    ['no data', () => zip({ 'a.txt': 'Hello', 'b.txt': 'there' }), 'holds a table'],
    ['an archive in an archive', () => zip({ 'a.zip': recording }), 'unzip it'],
    ['an OpenDocument sheet', () => zip({ mimetype: 'a', 'content.xml': '<a/>' }), 'CSV or xlsx'],
  ])('name the cause for %s', async (_, body, cause) => {
    expect((await refusal(body())).detail).toContain(cause);
  });

  it('are refused past the limits on size and entries', async () => {
    const half = Buffer.alloc(limits.uploadBytes / 2 + 1);
    const many = Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [index, '']));
    expect((await refusal(zip({ a: half, b: half }))).code).toBe('too_large');
    expect((await refusal(zip(many))).code).toBe('too_large');
  });

  it('are refused if a file is larger than it says', async () => {
    const bomb = zip({ a: Buffer.alloc(limits.uploadBytes + 1) });
    bomb.writeUInt32LE(100, bomb.lastIndexOf('PK\x01\x02') + 24);
    expect((await refusal(bomb)).detail).toContain('damaged');
  });
});

describe('workbooks', () => {
  it('read like the same table in CSV, and ask for the zone', async () => {
    const body = await workbook({
      Notes: [['Walk 2'], ['Rain', 'later']],
      Data: [['May'], [], ...ROWS],
    });
    expect((await refusal(body)).parameter).toBe('timezone');
    expect(await read(body, UTC)).toEqual(CLEAN);
    expect((await parse(body, UTC)).choices).toMatchObject({ format: 'xlsx', entry: 'Data' });
  });

  it('give every second of a day exactly', async () => {
    const timesMs = Array.from({ length: 2000 }, (_, step) => Date.parse(T1) + step * 43_000);
    const body = await workbook({ Data: [ROWS[0], ...timesMs.map((ms) => [new Date(ms), 1])] });
    expect([...(await parse(body, UTC)).timesMs]).toEqual(timesMs);
  });

  it('join a date and a time of day, and never take 1.234 for 1234', async () => {
    const day = new Date('2024-05-21');
    const Data = [
      ['Date', 'Time', 'value'],
      [day, new Date('1899-12-30T14:30:05Z'), 1.234],
      [day, new Date('1899-12-30T14:31:10Z'), '2,5'],
    ];
    expect(await read(await workbook({ Data }), UTC)).toEqual([
      [T1, 1.234],
      [T2, 2.5],
    ]);
  });

  it("report a fault by the sheet's row", async () => {
    const Data = [['A title\nin two lines'], [], ...ROWS, [new Date(T3), 'off']];
    expect(await read(await workbook({ Data }), UTC)).toEqual([
      ...CLEAN,
      expect.stringMatching(/^6: /),
    ]);
  });

  it('ask which sheet is meant', async () => {
    const body = await workbook({ Monday: ROWS, Tuesday: ROWS.slice(0, 2) });
    expect((await refusal(body, UTC)).candidates).toEqual(['Monday', 'Tuesday']);
    expect(await read(body, { ...UTC, entry: 'tuesday' })).toEqual([CLEAN[0]]);
  });

  it.each([
    ['<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>', 'too_large'],
    ['<row r="1e9"/>', 'unreadable_file'],
    ['</sheetData><sheetData><row r="1000000"/>'.repeat(9), 'too_large'],
  ])('are refused if a far cell would fill the memory: %#', async (row, code) => {
    const edit = (xml: string) => xml.replace('</sheetData>', `${row}</sheetData>`);
    const body = withPart(await workbook({ Data: ROWS }), SHEET_PART, edit);
    expect((await refusal(body, UTC)).code).toBe(code);
  });
});

describe('bGeigie logs', () => {
  const log = [
    '# NEW LOG\r\n',
    geigerLine(T1, 30),
    sentence(`BNXSTS,7,${T1},22,49`),
    geigerLine(T2, 34, { fix: 'V' }),
    geigerLine(T3, 2, { count: 'V' }),
    geigerLine(T3, 35).replace(',35,', ',85,'),
  ].join('');

  it.each([{ sensor: 'radiation' }, { valueColumn: '4' }, { valueColumn: 'column 4' }])(
    'give counts a minute and positions with %j',
    async (options) => {
      expect(await read(log, options)).toEqual([
        [T1, 30, -33.5, -70.25],
        [T2, 34],
        expect.stringMatching(/^5: .*void/),
        expect.stringMatching(/^6: .*checksum/),
      ]);
    },
  );

  it('are not taken for a dose rate', async () => {
    expect((await refusal(log, { sensor: 'radiation', unit: 'µSv/h' })).detail).toContain(
      'Convert',
    );
  });
});

describe('a table of anything else', () => {
  const headings = ['name', 'email', 'e-mail address'];
  const people = [
    { name: 'Sum, Zoë', email: '' },
    { name: '#1 Bob', email: 'bob@example.org' },
  ];

  it.each<[string, () => Buffer | Promise<Buffer>]>([
    ['CSV', () => Buffer.from('Residents\nName,Email\n"Sum, Zoë",\n#1 Bob,bob@example.org')],
    [
      'semicolons in Windows-1252',
      () => Buffer.from('\nE-mail address;NAME\n;Sum, Zoë\nbob@example.org;#1 Bob', 'latin1'),
    ],
    [
      'a workbook',
      () =>
        workbook({
          Notes: [['Hello']],
          List: [[], ['name', 'email'], ['Sum, Zoë'], ['#1 Bob', 'bob@example.org']],
        }),
    ],
  ])('is read by its headings from %s', async (_, body) => {
    const table = await readHeadedTable(await body(), headings);
    const [name, email] = [/name/i, /mail/i].map((word) =>
      table.headings.findIndex((one) => word.test(one)),
    );
    expect(
      table.rows.map(({ row, cells }) => ({ row, name: cells[name], email: cells[email] ?? '' })),
    ).toEqual(people.map((cells, index) => ({ row: index + 3, ...cells })));
  });

  it('marks a row with a field too many', async () => {
    const { rows } = await readHeadedTable(
      Buffer.from('name,email\nSum, Zoë,z@example.org'),
      headings,
    );
    expect(rows[0].fault).toContain('3 fields');
  });
});

describe('damaged archives, workbooks and logs', () => {
  const seed = Number(process.env.FUZZ_SEED ?? 1);
  const numRuns = 400 * Number(process.env.FUZZ_SCALE ?? 1);

  async function expectNoCrash(bodies: fc.Arbitrary<Buffer>) {
    const outcomes = new Set<string>();
    const property = fc.asyncProperty(bodies, async (body) => {
      const upload = await parse(body, { ...UTC, sensor: 'radiation' }).catch((error: unknown) => {
        if (!(error instanceof Problem)) throw error;
        outcomes.add(error.code);
      });
      if (!upload) return;
      outcomes.add('rows');
      expect([...upload.timesMs, ...upload.values].every(Number.isFinite)).toBe(true);
    });
    await fc.assert(property, { seed, numRuns });
    expect([...outcomes]).toEqual(expect.arrayContaining(['rows', 'unreadable_file']));
  }

  it('give only sound rows and Problems: archives', async () => {
    const archives = fc.tuple(
      fc.array(damagedFile, { maxLength: 2 }),
      fc.noBias(fc.nat(1500)),
      fc.nat(255),
    );
    await expectNoCrash(
      archives.map(([files, at, byte]) => {
        const archive = zip(Object.fromEntries(files.entries()));
        archive[at] = byte;
        return archive;
      }),
    );
  });

  it('give only sound rows and Problems: workbooks', async () => {
    const book = await workbook({ Data: ROWS });
    const edited = Object.entries(unzipSync(book))
      .filter(([path]) => path.startsWith('xl/'))
      .map(([path, xml]) =>
        damagedText([Buffer.from(xml).toString()]).map((text) => withPart(book, path, () => text)),
      );
    await expectNoCrash(fc.oneof(...edited));
  });

  it('give only sound rows and Problems: logs', async () => {
    const log = geigerLine(T1, 30) + geigerLine(T2, 34);
    await expectNoCrash(damagedText([log]).map((text) => Buffer.from(text)));
  });
});
