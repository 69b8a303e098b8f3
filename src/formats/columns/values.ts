import { remembering } from '../../core/collections.js';
import {
  fractionMark,
  type Numeral,
  provenMark,
  readNumeral,
  readsBothWays,
} from '../cells/numbers.js';
import {
  areOfOneQuantity,
  converter,
  isKnownUnit,
  isSameUnit,
  unitsClash,
} from '../cells/units.js';
import { Flaw } from '../flaw.js';
import { fileLimits, parameterNeeded, quoted, unreadableFile } from '../problems.js';
import type { Cell, DecimalMark, Table, UploadOptions } from '../types.js';
import type { Column } from './column.js';
import { statedUnit, unitInCell } from './stated-unit.js';
import { namesSensor } from './value-column.js';

interface ValueSource {
  value: Column;
  cells: Cell[];
  /** From a column that gives each row's unit. */
  unitCells?: Cell[];
  columns: Column[];
}

function marksProvenBy(numerals: (Numeral | null)[]): DecimalMark[] {
  const marks = new Set(numerals.map((numeral) => (numeral ? provenMark(numeral) : undefined)));
  return [...marks].filter((mark) => mark !== undefined);
}

/** What settles 1,234 or 1.234: the rest of its column, then the other columns, then the format. */
function evidentMark(
  doubtful: Numeral,
  numerals: (Numeral | null)[],
  { columns }: ValueSource,
  { usualMark }: Table,
): DecimalMark | undefined {
  const own = marksProvenBy(numerals);
  if (own.length > 0) return own.length === 1 ? own[0] : undefined;
  const asFraction = fractionMark(doubtful);
  if (numerals.some((one) => one && readsBothWays(one) && fractionMark(one) !== asFraction)) {
    return undefined;
  }
  const numeric = columns.filter((column) => column.kind === 'number');
  const nearby = marksProvenBy(numeric.flatMap((column) => column.sample.map(readNumeral)));
  if (nearby.length === 1)
    return [asFraction, usualMark].includes(nearby[0]) ? nearby[0] : undefined;
  if (asFraction === 'point' && usualMark === 'point') return 'point';
  // 987 next to 1.012 looks like grouped thousands; three decimals in every row do not.
  const hasWholeNumbers = numerals.some((one) => one && !readsBothWays(one) && one.point !== 0);
  if (hasWholeNumbers) return undefined;
  return asFraction === 'point' || usualMark === 'comma' ? asFraction : undefined;
}

function markFor(numerals: (Numeral | null)[], source: ValueSource, table: Table): DecimalMark {
  const row = numerals.findIndex((numeral) => numeral && readsBothWays(numeral));
  const doubtful = numerals[row];
  if (!doubtful) return 'point';
  const mark = evidentMark(doubtful, numerals, source, table);
  if (mark) return mark;
  throw parameterNeeded(
    'decimalMark',
    new Flaw(
      'unclear_mark',
      `The value ${quoted(source.cells[row])} in row ${table.rowNumbers[row]} is ${doubtful.point} if the decimal mark is a point, and ${doubtful.comma} if it is a comma.`,
      { text: String(source.cells[row]), row: table.rowNumbers[row] },
    ),
    ['point', 'comma'],
    'Set decimalMark to point or comma.',
  );
}

function isUnitFor(suffix: string, unit = ''): boolean {
  if (isSameUnit(suffix, unit) || areOfOneQuantity(suffix, unit)) return true;
  // 1.2k and 3M are more likely multiples than kelvins and metres.
  return !isKnownUnit(unit) && isKnownUnit(suffix) && !/^[kKM]$/.test(suffix);
}

/** Gives the values of a stated unit in the task's, or says why they cannot be taken. */
export function toTaskUnit(
  stated: string,
  { unit = '', convertUnits }: UploadOptions,
): ((value: number) => number) | string {
  if (!unitsClash(stated, unit)) return (value) => value;
  const convert = converter(stated, unit);
  if (convert && convertUnits) return convert;
  const cure = convert ? ', or send convertUnits=true' : '';
  return `is in ${quoted(stated)}, but the task asks for ${quoted(unit)}. Convert the values${cure}.`;
}

function checkUnit(stated: string, { name }: Column, options: UploadOptions): void {
  const fault = toTaskUnit(stated, options);
  if (typeof fault !== 'string') return;
  const detail = `The column ${quoted(name)} ${fault}`;
  const wanted = options.unit ?? '';
  if (!converter(stated, wanted)) throw unreadableFile('other_unit', detail, { stated, wanted });
  throw parameterNeeded(
    'convertUnits',
    new Flaw('other_unit', detail, { stated, wanted }),
    ['true'],
    '',
  );
}

function notANumber(cell: Cell): Flaw {
  if (cell === '') return new Flaw('no_value', 'It has no value.');
  const detail = `The value ${quoted(cell)} is not a finite number. Write it like 12.5.`;
  return new Flaw('not_a_number', detail, { text: String(cell) });
}

/** Each row's value, and the unit that the file states. Rows that have none are added to the table's faults. */
export function readValues(
  source: ValueSource,
  table: Table,
  options: UploadOptions,
): { values: number[]; unit?: string; isConverted: boolean } {
  const columnUnit = statedUnit(source.value, table, options) ?? '';
  checkUnit(columnUnit, source.value, options);
  // Beside a column named for the sensor, a unit of another quantity belongs to another column.
  const isNamed = source.unitCells && namesSensor(source.value.name, options.sensor);
  const unitOfCell = remembering((cell: Cell) => {
    const unit = unitInCell(String(cell)) ?? String(cell).slice(0, fileLimits.cellLength);
    return isNamed && unitsClash(unit, options.unit) && !areOfOneQuantity(unit, options.unit)
      ? ''
      : unit;
  });
  const converterOf = remembering((unit: string) => toTaskUnit(unit, options));
  const isKnown = remembering(isKnownUnit);
  const units: string[] = [];
  const numerals = source.cells.map((cell, row) => {
    if (table.faults.has(row)) return null;
    const numeral = readNumeral(cell);
    if (numeral && (!numeral.suffix || isUnitFor(numeral.suffix, options.unit))) {
      const own = numeral.suffix || unitOfCell(source.unitCells?.[row] ?? '');
      units[row] = own && (columnUnit === '' || isKnown(own)) ? own : columnUnit;
      return numeral;
    }
    table.faults.set(row, notANumber(cell));
    return null;
  });
  const mark = options.decimalMark ?? markFor(numerals, source, table);
  const [taken, refused] = [new Set<string>(), new Set<string>()];
  const values = numerals.map((numeral, row) => {
    if (!numeral) return NaN;
    const convert = converterOf(units[row]);
    (typeof convert === 'string' ? refused : taken).add(units[row]);
    if (typeof convert !== 'string') return convert(numeral[provenMark(numeral) ?? mark]);
    const [stated, wanted] = [units[row], options.unit ?? ''];
    table.faults.set(row, new Flaw('other_unit', `The value ${convert}`, { stated, wanted }));
    return NaN;
  });
  if (taken.size === 0) for (const unit of refused) checkUnit(unit, source.value, options);
  const converted = [...taken].find((unit) => unitsClash(unit, options.unit));
  return {
    values,
    unit: converted ?? [...taken].find(Boolean),
    isConverted: converted !== undefined,
  };
}
