import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { Problem } from '../../src/core/errors.js';
import { damagedFile } from './damaged.js';
import { parse } from './read.js';

const seed = Number(process.env.FUZZ_SEED ?? 1);
const scale = Number(process.env.FUZZ_SCALE ?? 1);

describe('damaged files', () => {
  const options = fc.record(
    {
      timezone: fc.constantFrom('UTC', 'Europe/London'),
      dateOrder: fc.constantFrom('dmy' as const, 'mdy' as const, 'ymd' as const),
      startsAtMs: fc.constant(1716301805000),
      defaultTimezone: fc.constant('America/New_York'),
      stamps: fc.constant('end' as const),
      intervalSeconds: fc.constantFrom(60, 86_400),
      unit: fc.constantFrom('dB(A)', '°C', 'ppb'),
      convertUnits: fc.constant(true),
    },
    { requiredKeys: [] },
  );
  const columns = fc.constantFrom(
    {},
    {},
    {},
    { valueColumn: '2' },
    { where: ['2:noise'] },
    { timeColumn: 'time' },
    { timeColumn: '1', valueColumn: 'value' },
  );

  it('give only sound rows and Problems', async () => {
    const outcomes = new Set<string>();
    const property = fc.asyncProperty(damagedFile, options, columns, async (body, some, others) => {
      const upload = await parse(body, { ...some, ...others }).catch((error: unknown) => {
        if (!(error instanceof Problem)) throw error;
        expect(error.detail.length).toBeLessThan(1000);
        outcomes.add(error.code);
      });
      if (!upload) return;
      outcomes.add('rows');
      upload.timesMs.forEach((timeMs, index) => {
        expect(new Date(timeMs).getTime()).toBe(timeMs + 0);
        expect(Number.isFinite(upload.values[index])).toBe(true);
        expect(Number.isNaN(upload.lats[index])).toBe(Number.isNaN(upload.lons[index]));
        expect(Math.abs(upload.lats[index]) > 90 || Math.abs(upload.lons[index]) > 180).toBe(false);
      });
    });
    await fc.assert(property, { seed, numRuns: 4000 * scale });
    expect([...outcomes]).toEqual(
      expect.arrayContaining(['rows', 'parameter_needed', 'unreadable_file']),
    );
  });
});

describe('tables saved with many habits at once', () => {
  const zone = 'America/New_York';
  const saving = fc.record({
    separator: fc.constantFrom(',', ';', '\t'),
    mark: fc.constantFrom('.', ','),
    ending: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
    encoding: fc.constantFrom<BufferEncoding>('utf8', 'utf16le', 'latin1'),
    title: fc.constantFrom(
      [],
      ['Messung Straße 5, Mai; 2024'],
      ['# logger v1.2', 'Exported 2024-06-01 10:00', ''],
    ),
    valueName: fc.constantFrom('value', 'NOISE', ' Noise (dB) '),
    // A bar splits the time into two columns.
    timeFormat: fc.constantFrom(
      "yyyy-MM-dd'T'HH:mm:ssZZ",
      'yyyy-MM-dd HH:mm:ss',
      'dd.MM.yyyy|HH:mm:ss',
      'M/d/yyyy h:mm:ss a',
      'MMMM d, yyyy|h:mm:ss a',
      'X',
      'x',
    ),
    quotesAll: fc.boolean(),
    trails: fc.boolean(),
    usesExponent: fc.boolean(),
    isReversed: fc.boolean(),
  });
  const reading = fc.record({
    // From the 13th on, so that the dates show their order.
    timeMs: fc
      .integer({ min: 0, max: 15 * 86_400 })
      .map((seconds) => Date.UTC(2024, 4, 14) + seconds * 1000),
    value: fc.integer({ min: -99_999, max: 999_999 }).map((hundredths) => hundredths / 100),
    note: fc.constantFrom('', 'café', 'a, b; c', '12" pipe', 'two\nlines'),
  });

  it('give exactly what was written', async () => {
    const property = fc.asyncProperty(
      saving,
      fc.array(reading, { minLength: 1 }),
      async (how, readings) => {
        const number = (value: number) =>
          (how.usesExponent ? value.toExponential().toUpperCase() : String(value)).replace(
            '.',
            how.mark,
          );
        const quote = (cell: string) =>
          how.quotesAll || cell.includes(how.separator) || /["\n]/.test(cell)
            ? `"${cell.replaceAll('"', '""')}"`
            : cell;
        const line = (cells: string[]) =>
          (how.isReversed ? cells.toReversed() : cells).map(quote).join(how.separator) +
          (how.trails ? how.separator : '');
        const header = [
          ...(how.timeFormat.includes('|') ? ['Date'] : []),
          'Time',
          how.valueName,
          'Lat',
          'Lon',
          'Note',
        ];
        const rows = readings.map(({ timeMs, value, note }) => {
          const time = DateTime.fromMillis(timeMs, { zone, locale: 'en-US' }).toFormat(
            how.timeFormat,
          );
          return [...time.split('|'), number(value), number(40.712), number(-74.006), note];
        });
        const text = [...how.title, line(header), ...rows.map(line)].join(how.ending);
        const upload = await parse(Buffer.from(text, how.encoding), { timezone: zone });
        const found = Array.from(upload.timesMs, (timeMs, row) => [
          timeMs,
          upload.values[row],
          upload.lats[row],
          upload.lons[row],
        ]);
        expect(found).toEqual(
          readings.map(({ timeMs, value }) => [timeMs, value, 40.712, -74.006]),
        );
        expect(upload.unreadable).toEqual([]);
      },
    );
    await fc.assert(property, { seed, numRuns: 600 * scale });
  });
});
