import { describe, expect, it } from 'vitest';
import { type Options, read, refusal, T1 } from './read.js';

const UTC = { timezone: 'UTC' };
const table = (...times: string[]) => `time;value\n${times.map((time) => `${time};1`).join('\n')}`;
const timesOf = async (body: string, options?: Options) =>
  (await read(body, options)).map((row) => (typeof row === 'string' ? row : row[0]));

describe('instants', () => {
  it.each([
    '2024-05-21 14:30:05Z',
    '2024-05-21t14:30:05z',
    '2024-05-21T16:30:05+02:00',
    '2024-05-21 09:00:05 -0530',
    '2024-05-21 15:30:05+01',
    '2024-05-21 14:30:05 UTC',
    '2024-05-21 14:30:05 +0000 UTC',
    '2024-05-21 16:30:05 CEST',
    '2024-05-21T16:30:05+02:00[Europe/Paris]',
    '20240521T143005Z',
    'Tue, 21 May 2024 14:30:05 GMT',
    'Tue May 21 2024 16:30:05 GMT+0200 (Central European Summer Time)',
    '1716301805',
    '1716301805000',
    '1716301805000000',
    '1716301805000000000',
    '1,716301805E9',
  ])("reads %s, whatever the round's zone", async (time) => {
    expect(await timesOf(table(time))).toEqual([T1]);
    expect(await timesOf(table(time), { timezone: 'Asia/Tokyo' })).toEqual([T1]);
  });

  it.each([
    '2024-05-21T14:30:05.1239Z',
    '2024-05-21 14:30:05,123 UTC',
    '1716301805.123',
    '1716301805123999',
    '1716301805123999999',
  ])('cuts %s to the same millisecond', async (time) => {
    expect(await timesOf(table(time))).toEqual(['2024-05-21T14:30:05.123Z']);
  });

  it.each(['2024-02-30T10:00:00Z', '2024-05-21T25:00:00Z', '2024-05-21T10:00:00+30:00', 'noon'])(
    'reports %s',
    async (time) => {
      expect(await timesOf(table(T1, time), UTC)).toEqual([
        T1,
        expect.stringContaining('not understood'),
      ]);
    },
  );

  it('refuses epochs that a spreadsheet has rounded', async () => {
    expect((await refusal(table('1.7163E+12', '1.7163E+12'))).detail).toContain('rounded');
  });
});

describe('local times', () => {
  it.each([
    '2024-05-21T16:30:05',
    '2024/05/21 16:30:05',
    '21/05/2024 16:30:05',
    '05/21/24 16:30:05',
    '5/21/2024 4:30:05 PM',
    '5/21/2024, 4:30:05\u202fp.m.',
    'May 21, 2024 4:30:05 pm',
    '21-May-24 16:30:05',
    '21. Mai 2024, 16:30:05',
    '21 de mayo de 2024 16:30:05',
    '45433.68755787',
  ])('asks for the zone of %s, and then reads it', async (time) => {
    expect(await refusal(table(time))).toMatchObject({
      code: 'parameter_needed',
      parameter: 'timezone',
    });
    expect(await timesOf(table(time), { timezone: 'Europe/Paris' })).toEqual([T1]);
  });

  it('knows 12 AM from 12 PM', async () => {
    const body = table('5/21/2024 12:05 AM', '5/21/2024 12:05 PM');
    expect(await timesOf(body, UTC)).toEqual(['2024-05-21T00:05:00Z', '2024-05-21T12:05:00Z']);
  });

  it.each([
    'Date;Time;value\n21/05/2024;14:30:05;1',
    'Time;value;Date\n2:30:05 PM;1;2024-05-21',
    'Date;Time;value\n45433;0,604224537;1',
    'year;month;day;hour;minute;second;value\n2024;5;21;14;30;5;1',
  ])('joins the columns of %j', async (body) => {
    expect(await timesOf(body, UTC)).toEqual([T1]);
  });

  it.each([
    'time_utc;value\n2024-05-21 14:30:05;1',
    'Time (GMT+02:00);value\n2024-05-21 16:30:05;1',
    'time;timezone;value\n2024-05-21 16:30:05;Europe/Paris;1',
    '# Time zone: Europe/Paris\ntime;value\n2024-05-21 16:30:05;1',
  ])('takes the zone that %j states', async (body) => {
    expect(await timesOf(body, { timezone: 'Asia/Tokyo' })).toEqual([T1]);
  });

  it('asks about an abbreviation that several zones share', async () => {
    const body = table('2024-05-21 22:30:05 CST');
    expect((await refusal(body)).parameter).toBe('timezone');
    expect(await timesOf(body, { timezone: 'Asia/Shanghai' })).toEqual([T1]);
  });

  it('says so if a spreadsheet dropped the seconds', async () => {
    const [, second] = await timesOf(table(...Array(4).fill('21/05/2024 14:30')), UTC);
    expect(second).toContain('no seconds');
  });

  it('refuses dates with no time of day', async () => {
    expect((await refusal(table('2024-05-21', '2024-05-22'), UTC)).detail).toContain('only a date');
  });
});

describe('the order of day and month', () => {
  const doubtful = '05/06/2024 10:00';

  it('is asked for', async () => {
    expect(await refusal(table(doubtful), UTC)).toMatchObject({
      parameter: 'dateOrder',
      candidates: ['dmy', 'mdy'],
    });
    expect(await timesOf(table(doubtful), { ...UTC, dateOrder: 'dmy' })).toEqual([
      '2024-06-05T10:00:00Z',
    ]);
    expect(await timesOf(table(doubtful), { ...UTC, dateOrder: 'mdy' })).toEqual([
      '2024-05-06T10:00:00Z',
    ]);
  });

  it.each(['21.05.24', '21/05/24', '21-05-24'])(
    'is asked for where %s may start with its year',
    async (date) => {
      const body = table(`${date} 14:30:05`);
      expect((await refusal(body, UTC)).parameter).toBe('dateOrder');
      expect(await timesOf(body, { ...UTC, dateOrder: 'dmy' })).toEqual([T1]);
    },
  );

  it('is settled by one date anywhere in the file', async () => {
    const [first] = await timesOf(
      table(...Array(600).fill(`${doubtful}:00`), '05/13/2024 10:00:00'),
      UTC,
    );
    expect(first).toBe('2024-05-06T10:00:00Z');
  });

  it('is asked for again if the file contradicts it', async () => {
    const { candidates } = await refusal(table(doubtful, '13/06/2024 10:00'), {
      ...UTC,
      dateOrder: 'mdy',
    });
    expect(candidates).toEqual(['dmy']);
  });
});

describe('when the clocks change', () => {
  const LONDON = { timezone: 'Europe/London' };
  const autumn = (...clocks: string[]) => table(...clocks.map((clock) => `2024-10-27 ${clock}:00`));
  const inUtc = (...clocks: string[]) => clocks.map((clock) => `2024-10-27T${clock}:00Z`);

  it("places the repeated hour by the rows' order, oldest or newest first", async () => {
    const clocks = ['01:10', '01:50', '01:10', '01:50', '02:10'];
    const expected = inUtc('00:10', '00:50', '01:10', '01:50', '02:10');
    expect(await timesOf(autumn(...clocks), LONDON)).toEqual(expected);
    expect(await timesOf(autumn(...clocks.toReversed()), LONDON)).toEqual(expected.toReversed());
  });

  it('places a recording that starts inside it', async () => {
    expect(await timesOf(autumn('01:50', '02:00'), LONDON)).toEqual(inUtc('01:50', '02:00'));
  });

  it('does not guess where the order says nothing', async () => {
    expect((await refusal(autumn('01:10', '01:20'), LONDON)).detail).toContain('occurred twice');
  });

  it('reports a time in the skipped hour', async () => {
    const times = await timesOf(table('2024-03-31 01:30:00', '2024-03-31 02:30:00'), LONDON);
    expect(times).toEqual(['2024-03-31T01:30:00Z', expect.stringContaining('never occurred')]);
  });
});

describe('times counted from a start', () => {
  it.each([
    'Time (s);value\n0;1\n1,5E0;1',
    'time (ms);value\n0;1\n1500;1',
    'elapsed;value\n00:00:00;1\n00:00:01.5;1',
  ])('asks for startsAt, and then reads %j', async (body) => {
    expect((await refusal(body, UTC)).parameter).toBe('startsAt');
    expect(await timesOf(body, { startsAtMs: Date.parse(T1) })).toEqual([
      T1,
      '2024-05-21T14:30:06.500Z',
    ]);
  });
});
