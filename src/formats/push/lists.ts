// Some senders put their readings in a list, with an entry for each quantity or each sensor.
import { fileLimits } from '../problems.js';
import { type Fields, isFields } from '../tables/records.js';

/** Other lists, such as one of gateways or of forecasts, hold no readings of the device. */
const LIST_NAMES = ['payload', 'messages', 'readings', 'measurements'];

/** SenseCAP's decoders name a quantity by number, and do not always add its name. */
const SENSECAP_NAMES = new Map([
  ['4097', 'temperature_degC'],
  ['4098', 'humidity'],
  ['4099', 'light'],
  ['4100', 'co2'],
  ['4101', 'pressure_Pa'],
  ['4197', 'longitude'],
  ['4198', 'latitude'],
]);

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number'
    ? String(value).slice(0, fileLimits.cellLength)
    : undefined;

/** The fields that one entry adds to its message, under its own name where it has one. */
function namedFields({ name, type, measurementId, measurementValue, ...rest }: Fields): Fields {
  const id = textOf(measurementId);
  const label = textOf(name) ?? textOf(type === 'report_telemetry' ? id : type) ?? id;
  if (label === undefined) return rest;
  if (measurementValue !== undefined)
    return { [SENSECAP_NAMES.get(id ?? '') ?? label]: measurementValue };
  if ('value' in rest) return { [label]: rest.value, [`${label}_unit`]: rest.unit };
  return { [label]: isFields(rest.values) ? rest.values : rest };
}

/** The message with its entries that have no time, and then one for each time that entries have. */
export function withListsOpened(message: Fields): Fields[] {
  const lists = LIST_NAMES.map((name) => message[name]).filter(Array.isArray);
  if (lists.length === 0) return [message];
  // With no prototype, any name is an ordinary key.
  const copyOf = (fields: Fields): Fields => Object.assign(Object.create(null) as Fields, fields);
  const byTime = new Map([['', copyOf(message)]]);
  for (const [index, entry] of lists.flat(2).filter(isFields).entries()) {
    const { time, timestamp, ...rest } = entry;
    const key = textOf(time ?? timestamp) ?? '';
    const fields = byTime.get(key) ?? copyOf({ time: time ?? timestamp });
    byTime.set(key, fields);
    // Two probes of one kind stay apart, so that the owner is asked which is meant.
    for (const [name, value] of Object.entries(namedFields(rest))) {
      fields[name in fields ? `${index + 1}.${name}` : name] = value;
    }
  }
  return [...byTime.values()];
}
