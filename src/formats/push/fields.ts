// What the names of a push's fields say.
import { cachedByText } from '../../core/text-cache.js';
import {
  LATITUDE_KEYS,
  LONGITUDE_KEYS,
  namesTime,
  USUAL_TIME_KEYS,
  wordsOf,
} from '../cells/names.js';
import { splitUnits } from '../cells/units.js';
import { subjectOfUnit } from '../columns/stated-unit.js';
import { knownQuantity, mentionsSensor, sensorKeys } from '../columns/value-column.js';

export interface Field {
  /** `other_time` is for a name such as `sample_time`, which may also be that of a duration. */
  role: 'time' | 'other_time' | 'zone' | 'lat' | 'lon' | 'unit' | 'value';
  saysUtc: boolean;
  /**
   * The usual name of what it measures, such as `pm10`, or else its own name. For a unit, that of
   * what it is the unit of, or nothing if it is that of the whole message.
   */
  quantity: string;
  /** The units in its name. */
  units: string[];
}

// Sensor.Community has its own numbers for the sizes of dust. HPM is left to the device's `fields`,
// since the firmware labels those two the other way round.
const DUST_FIELD = /^(?:SDS|PMS|SPS30|NPM|IPS|SEN5X)_(P[0124])$/;
const DUST_SIZES: Record<string, string> = { P0: 'pm1', P1: 'pm10', P2: 'pm25', P4: 'pm4' };

const AIR_GRADIENT_FIELDS = new Map(
  Object.entries({ pm01: 'pm1', pm02: 'pm25', rco2: 'co2', atmp: 'temperature' }),
);

function roleOf(name: string): Field['role'] {
  const words = wordsOf(name.slice(name.lastIndexOf('.') + 1));
  const key = words.filter((word) => word !== 'gps' && word !== 'utc').join('') || words.join('');
  if (LATITUDE_KEYS.has(key)) return 'lat';
  if (LONGITUDE_KEYS.has(key)) return 'lon';
  if (key === 'timezone' || key === 'tz') return 'zone';
  if (subjectOfUnit(words)) return 'unit';
  // On a sensor box, `t` is the temperature.
  if (key === 't') return 'value';
  if (USUAL_TIME_KEYS.has(key)) return 'time';
  return namesTime(words) ? 'other_time' : 'value';
}

function quantityIn(name: string): string | undefined {
  const dust = DUST_FIELD.exec(name);
  if (dust) return DUST_SIZES[dust[1]];
  if (AIR_GRADIENT_FIELDS.has(name)) return AIR_GRADIENT_FIELDS.get(name);
  const words = subjectOfUnit(wordsOf(name)) ?? wordsOf(name);
  // A short synonym, such as the `db` of `snr_db`, says too little as a part of a name.
  const telling = words.find(
    (word) => knownQuantity(word) && (word.length > 2 || knownQuantity(word) === word),
  );
  const mentioned = telling && mentionsSensor(words, telling) ? telling : '';
  return knownQuantity(words.join('')) ?? knownQuantity(mentioned);
}

/** A device sends the same names in every push, and reading them costs more than the rest of it. */
export const describeField = cachedByText((name): Field => ({
  role: roleOf(name),
  saysUtc: /utc|gmt/i.test(name),
  quantity: quantityIn(name) ?? subjectOfUnit(wordsOf(name))?.join('') ?? name,
  units: splitUnits(name).units,
}));

const holds = cachedByText((pair) => {
  const [sensor, name] = [pair.slice(0, pair.indexOf('\0')), pair.slice(pair.indexOf('\0') + 1)];
  const [key, words] = [sensorKeys(sensor)[0], wordsOf(name)];
  if (key === '') return name === sensor;
  return (
    describeField(name).quantity === key || words.join('') === key || mentionsSensor(words, sensor)
  );
});

/** Whether a field's name says that it holds this sensor's readings. */
export function holdsSensor(name: string, sensor: string): boolean {
  return holds(`${sensor}\0${name}`);
}
