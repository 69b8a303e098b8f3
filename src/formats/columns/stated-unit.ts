// Finds the unit that a file states for its values.
import { UNIT_KEYS, wordsOf } from '../cells/names.js';
import { areOfOneQuantity, isKnownUnit, splitUnits, unitsClash } from '../cells/units.js';
import { fileLimits } from '../problems.js';
import type { Table, UploadOptions } from '../types.js';
import type { Column } from './column.js';
import { holdsQuantity, mentionsSensor, namesSensor } from './value-column.js';

const UNIT_LENGTH = 30;

/** What a name such as `temp_unit` gives the unit of: no words for a bare `unit`. */
export function subjectOfUnit(words: string[]): string[] | undefined {
  const start = words.findIndex((_, index) => UNIT_KEYS.has(words.slice(index).join('')));
  return start < 0 ? undefined : words.slice(0, start).filter((word) => word !== 'attributes');
}

/** The known unit in a cell that may hold more, as the status `V ugm-3` does. */
export function unitInCell(text: string): string | undefined {
  return isKnownUnit(text) ? text : splitUnits(text.slice(0, UNIT_LENGTH)).units.at(-1);
}

/** The column that gives each row's unit. */
export function findUnitColumn(
  columns: Column[],
  value: Column,
  sensor: string,
): Column | undefined {
  const isOfValue = ({ words }: Column): boolean => {
    const subject = subjectOfUnit(words) ?? [];
    if (subject.length === 0) return false;
    return (
      subject.every((word) => value.words.includes(word)) || namesSensor(subject.join(' '), sensor)
    );
  };
  const isBare = ({ words }: Column): boolean => subjectOfUnit(words)?.length === 0;
  // A letter alone is a status, such as V for verified.
  const holdsUnits = ({ key, sample }: Column): boolean =>
    /^(?:status|flags?|column\d+)$/.test(key) &&
    sample.some((cell) => (unitInCell(String(cell)) ?? '').length > 1);
  // Each quantity may be followed by a status and a unit of its own.
  const after = columns.filter(({ index }) => index > value.index);
  const next = after.findIndex(holdsQuantity);
  const own = next < 0 ? after : after.slice(0, next);
  return (
    columns.find(isOfValue) ?? own.find(isBare) ?? own.find(holdsUnits) ?? columns.find(isBare)
  );
}

/** The lines above the table that speak of units, or of the sensor. */
function relevantLines({ preamble = '' }: Table, sensor: string): string[] {
  return preamble
    .split(/[\r\n]+/, fileLimits.headLines)
    .map((line) => line.slice(0, fileLimits.nameLength))
    .filter((line) => {
      const words = wordsOf(line);
      return words.some((word) => UNIT_KEYS.has(word)) || mentionsSensor(words, sensor);
    });
}

/** The unit in the column's heading, in another header row or above the table. */
export function statedUnit(
  { name, remark, notes }: Column,
  table: Table,
  { sensor, unit }: UploadOptions,
): string | undefined {
  const unitsIn = (text: string): string[] => splitUnits(text).units;
  // A text that is nothing but a unit is sure to be one.
  const sure = [remark, ...notes].filter((text) => isKnownUnit(text));
  const all = [...sure, ...[remark, name, ...notes].flatMap(unitsIn)];
  // A weighting says more than the bare dB beside it.
  const inHeader = [...all.filter((one) => /^dB ?\(?[ACZ]/i.test(one)), ...all];
  const above = relevantLines(table, sensor).flatMap(unitsIn);
  const isComparable = (one: string): boolean => areOfOneQuantity(one, unit);
  // A letter alone may be something else, such as the F of a sound meter's fast mode.
  const ofOtherQuantity = [...sure, name].find(
    (text) => isKnownUnit(text) && !/^[^\w°]*[a-z]\W*$/i.test(text),
  );
  const stated =
    inHeader.find(isComparable) ??
    above.find((one) => isComparable(one) && !unitsClash(one, unit)) ??
    above.find(isComparable) ??
    ofOtherQuantity;
  if (stated !== undefined) return stated;
  // A unit that we do not know is passed on, for the preview to show.
  const unknown = remark || /(?<= )\S+\/\S+$/.exec(name)?.[0];
  const mayBeUnit =
    unknown &&
    unknown.length <= UNIT_LENGTH &&
    !/^column \d/.test(unknown) &&
    !isKnownUnit(unknown);
  return (isKnownUnit(unit) ? undefined : inHeader[0]) ?? (mayBeUnit ? unknown : undefined);
}
