// The habits of monitoring networks, loggers and sound meters.
import { describe, expect, it } from 'vitest';
import { converter } from '../../src/formats/cells/units.js';
import { type Options, parse, read, refusal, T1, T2 } from './read.js';

const UTC = { timezone: 'UTC' };
const NEW_YORK = { defaultTimezone: 'America/New_York' };
const firstTime = async (body: string, options?: Options) => (await read(body, options))[0][0];
const table = (head: string, ...clocks: string[]) =>
  `${head},value\n${clocks.map((clock) => `2024-06-20 ${clock}:00,1`).join('\n')}`;

describe('times that end their intervals', () => {
  it.each<[string, string[], Options, string]>([
    ['All data hour ending\ntime', ['10:00'], {}, '09:00'],
    ['All data hour ending\ntime', ['10:00', '13:00'], {}, '09:00'],
    ['All data hour ending\ntime', ['10:00', '10:15'], {}, '09:45'],
    ['All data hour ending\ntime', ['10:00'], { stamps: 'start' }, '10:00'],
    ['# Times mark the end of the interval\ntime', ['10:00', '10:10'], {}, '09:50'],
    ['End time', ['10:00', '10:30'], {}, '09:30'],
    ['time', ['15:00', '12:00', '11:00', '10:00'], { stamps: 'end' }, '14:00'],
    ['time', ['10:00'], { stamps: 'end', intervalSeconds: 300 }, '09:55'],
    ['End time: 2024-06-20\nPeriod ending 30 June\ntime', ['10:00', '11:00'], {}, '10:00'],
  ])('reads %j at %j with %j', async (head, clocks, options, start) => {
    expect(await firstTime(table(head, ...clocks), { ...UTC, ...options })).toBe(
      `2024-06-20T${start}:00Z`,
    );
  });

  it('leaves a daily mean on its day', async () => {
    const body = 'All data GMT hour ending\nDate,value\n2024-06-20,1\n2024-06-21,2';
    expect(await firstTime(body, { intervalSeconds: 86_400 })).toBe('2024-06-20T00:00:00Z');
  });
});

describe('a zone above the table, and standard time', () => {
  it.each<[string, Options, string]>([
    ['All Data GMT\ntime', {}, '10:00'],
    ['(UTC−05:00) Eastern Time\ntime', {}, '15:00'],
    ['All Data GMT\ntime', { timezone: 'Europe/Paris' }, '08:00'],
    ['Exported at 17:30 UTC\ntime', {}, '14:00'],
    ['Local time (GMT or BST)\ntime', { defaultTimezone: 'Europe/London' }, '09:00'],
    ['Time (LST)', {}, '15:00'],
    ['All times are local standard time\ntime', { timezone: 'Australia/Sydney' }, '00:00'],
  ])('reads %j with %j', async (head, options, clock) => {
    expect(await firstTime(table(head, '10:00'), { ...NEW_YORK, ...options })).toBe(
      `2024-06-20T${clock}:00Z`,
    );
  });

  it('asks where two are mentioned', async () => {
    const body = table('Logger set to UTC+1\nServer in UTC\ntime', '10:00');
    expect((await refusal(body, NEW_YORK)).parameter).toBe('timezone');
  });

  it('joins a date with the time of its own zone', async () => {
    const body =
      'Date (UTC),Time (UTC),Date (LST),Time (LST),value\n6/21/2024,2:00,6/20/2024,21:00,1';
    for (const timeColumn of ['Date (LST)', 'Time (UTC)'])
      expect(await firstTime(body, { ...NEW_YORK, timeColumn })).toBe('2024-06-21T02:00:00Z');
  });
});

describe('morning and afternoon', () => {
  it.each([
    'Date,Time,Half,value\n6/20/2024,6:00,AM,1\n6/20/2024,6:00,PM,2',
    'Time,Half,value\n20-Jun-2024 6:00,am,1\n20-Jun-2024 6:00,pm,2',
  ])('may have a column of their own: %j', async (body) => {
    expect((await read(body, UTC)).map(([time]) => time)).toEqual([
      '2024-06-20T06:00:00Z',
      '2024-06-20T18:00:00Z',
    ]);
  });

  it.each([
    'Date,Time,value\n2024/6/20,上午 6:00,1\n2024/6/20,下午 6:00,2',
    'Date,Time,AM/PM,value\n2024/6/20,6:00,vorm.,1\n2024/6/20,6:00,nachm.,2',
    'Moment,value\n2024/6/20 6:00 vorm.,1\n2024/6/20 6:00 nachm.,2',
  ])('are named as the fault of %j', async (body) => {
    expect((await refusal(body, UTC)).detail).toContain('only by AM and PM');
  });
});

describe('columns', () => {
  it('offers every column of numbers, T too', async () => {
    const body = `time,id,T,P1\n${T1},1,20,5\n${T2},2,21,6`;
    expect((await refusal(body, { sensor: 'temperature' })).candidates).toEqual(['T', 'P1', 'id']);
  });

  it("takes T neither for the time nor for granted, beside a spreadsheet's serial dates", async () => {
    const body = 'Sample time,P1,T\n45448.25,5,20\n45448.28125,6,21';
    expect((await refusal(body, { ...UTC, sensor: 'temperature' })).candidates).toContain('T');
    expect((await refusal(body, { ...UTC, valueColumn: 'P1' })).candidates).toEqual([
      'Sample time',
      'T',
    ]);
    expect((await read(body, { ...UTC, valueColumn: 'T' }))[0]).toEqual([
      '2024-06-05T06:00:00Z',
      20,
    ]);
  });

  it('names those of which nothing is kept', async () => {
    const body = `time,lat,lon,pollutant,value,unit,flag,note,\n${T1},1,2,no2,3,ppb,0,,\n${T1},1,2,o3,3,ppb,0,,`;
    expect((await parse(body, { sensor: 'no2' })).unusedColumns).toEqual(['flag', 'note']);
  });

  it('gives each quantity the unit that follows it', async () => {
    const body = `time,CO,status,unit,NO2,status,unit\n${T1},0.2,R,mgm-3,30,R,ugm-3`;
    expect(await read(body, { sensor: 'no2', unit: 'µg/m³' })).toEqual([[T1, 30]]);
    expect(await read(body, { sensor: 'co', unit: 'µg/m³', convertUnits: true })).toEqual([
      [T1, 200],
    ]);
  });
});

describe('units', () => {
  it.each([
    [68, '°F', '°C', 20],
    [293.15, 'K', '°F', 68],
    [100_940, 'Pa', 'hPa', 1009.4],
    [760, 'mmHg', 'kPa', 101.325014435],
    [36, 'km/h', 'm/s', 10],
    [148, 'Bq/m3', 'pCi/L', 4],
    [0.04, 'ppm', 'ppb', 40],
  ])('converts %d %s to %s', (value, from, to, converted) => {
    expect(converter(from, to)!(value)).toBe(converted);
    expect(converter(to, from)!(converted)).toBeCloseTo(value, 8);
  });

  it.each([
    ['NO2 (ppb)', 'µg/m³'],
    ['LZeq', 'dB(A)'],
    ['LCpeak [dB]', 'dB(A)'],
    ['LAFmax', 'dB(C)'],
    ['Dose (cpm)', 'µSv/h'],
  ])('never converts %s to %s', async (valueColumn, unit) => {
    const options = { unit, valueColumn, convertUnits: true };
    expect((await refusal(`time,${valueColumn}\n${T1},1`, options)).code).toBe('unreadable_file');
  });

  it('converts row by row, and only when asked', async () => {
    const body = `time,value\n${T1},68 °F\n${T2},21 °C`;
    expect(await read(body, { unit: '°C' })).toEqual([
      [T2, 21],
      expect.stringContaining('convertUnits=true'),
    ]);
    expect(await read(body, { unit: '°C', convertUnits: true })).toEqual([
      [T1, 20],
      [T2, 21],
    ]);
  });

  it.each([
    ['Dose (µR/h)', 'µR/h'],
    ['Dose µR/h', 'µR/h'],
    ['Dose', null],
  ])('passes on what %s states, known or not', async (heading, unit) => {
    expect((await parse(`time,${heading}\n${T1},1`, { unit: 'µSv/h' })).choices.unit).toBe(unit);
  });
});
