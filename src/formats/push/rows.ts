// One field of a push, in the form that an upload is parsed into.
import { limits } from '../../core/limits.js';
import { provenMark, readNumeral, readsBothWays } from '../cells/numbers.js';
import { areOfOneQuantity, isKnownUnit } from '../cells/units.js';
import { knownQuantity } from '../columns/value-column.js';
import { toTaskUnit } from '../columns/values.js';
import { Flaw } from '../flaw.js';
import { fileLimits, quoted } from '../problems.js';
import { emptyUpload, setPosition } from '../result.js';
import type { ParsedUpload, UploadOptions } from '../types.js';
import { describeField } from './fields.js';
import type { Message } from './messages.js';

export interface PlacedMessage {
  message: Message;
  /** Or why it has none. */
  timeMs: number | Flaw;
}

/** The unit that a message states for a field: in its name, in another field, or by its make. */
function statedUnit({ cells, habits }: Message, name: string, wanted: string): string | undefined {
  const { quantity, units } = describeField(name);
  const stem = name.replace(/[._]value$/, '');
  const beside = cells.get(`${stem}_unit`) ?? cells.get(`${stem}.unit`);
  const own = units.find((unit) => areOfOneQuantity(unit, wanted)) ?? beside;
  if (own !== undefined) return String(own);
  const unitBySubject = new Map<string, string>();
  for (const [other, cell] of cells) {
    const field = describeField(other);
    if (field.role === 'unit') unitBySubject.set(field.quantity, String(cell));
  }
  // Tasmota's TempUnit is also that of its dew point.
  const ofHeat = unitBySubject.get('temperature');
  // A bare unit of another quantity belongs to another field, if this one's name is clear.
  const bare = unitBySubject.get('');
  return (
    unitBySubject.get(quantity) ??
    (ofHeat && areOfOneQuantity(ofHeat, wanted) ? ofHeat : undefined) ??
    (bare && (areOfOneQuantity(bare, wanted) || !knownQuantity(quantity)) ? bare : undefined) ??
    habits?.units.get(quantity)
  );
}

/** The value in the task's unit, or why it cannot be taken. */
function readValue(message: Message, name: string, options: UploadOptions): number | Flaw {
  const cell = message.cells.get(name)!;
  const numeral = String(cell).length > fileLimits.cellLength ? null : readNumeral(cell);
  // JSON's decimal mark is the point, but 1,234 may be a fraction or a thousand.
  const isDoubtful = numeral && readsBothWays(numeral) && String(cell).includes(',');
  if (!numeral || isDoubtful || (numeral.suffix && !isKnownUnit(numeral.suffix)))
    return new Flaw(
      'push_value',
      `The value ${quoted(cell)} of ${quoted(name)} is not a plain number. Write it like 12.5.`,
    );
  const value = numeral[provenMark(numeral) ?? 'point'];
  if (message.habits?.isFailedRead?.(describeField(name).quantity, value))
    return new Flaw(
      'push_failed_read',
      `The device sends ${value} for ${quoted(name)} when it cannot read that sensor. Check its wiring.`,
    );
  const stated = numeral.suffix || (options.unit && statedUnit(message, name, options.unit));
  if (!stated) return value;
  // A box cannot be told to send another unit, so it is converted unasked.
  const convert = toTaskUnit(stated, { ...options, convertUnits: true });
  return typeof convert === 'string'
    ? new Flaw('push_unit', `The field ${quoted(name)} ${convert}`)
    : convert(value);
}

/** Each of the messages has the field. `options` has the task's unit and the device's place. */
export function rowsOfField(
  messages: PlacedMessage[],
  name: string,
  options: UploadOptions,
): ParsedUpload {
  const readable: { message: Message; timeMs: number; value: number }[] = [];
  const unreadable: ParsedUpload['unreadable'] = [];
  for (const { message, timeMs } of messages) {
    const [value, { row }] = [readValue(message, name, options), message];
    if (timeMs instanceof Flaw) unreadable.push({ row, ...timeMs.told() });
    else if (value instanceof Flaw) unreadable.push({ row, ...value.told() });
    else readable.push({ message, timeMs, value });
  }
  const upload = emptyUpload(readable.length);
  readable.forEach(({ message, timeMs, value }, index) => {
    upload.rowNumbers[index] = message.row;
    upload.timesMs[index] = timeMs;
    upload.values[index] = value;
    // A fixed device is where its owner said. A position of its own may be a rough one.
    setPosition(upload, index, options.lat ?? message.lat, options.lon ?? message.lon, options);
  });
  upload.unreadableCount = unreadable.length;
  upload.unreadable = unreadable.slice(0, limits.problemsListed);
  return upload;
}
