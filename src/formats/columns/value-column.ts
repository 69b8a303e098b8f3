import { isTimeKind, looksLikeEpoch } from '../cells/kinds.js';
import { namesTime, splitName, VALUE_KEYS, wordsOf } from '../cells/names.js';
import { isSameUnit, type Range, rangeOfUnit, splitUnits } from '../cells/units.js';
import { Flaw } from '../flaw.js';
import { fileLimits, listed, parameterNeeded, quoted, unreadableFile } from '../problems.js';
import type { UploadOptions } from '../types.js';
import { type Column, namedColumn, namesOf } from './column.js';

/** The quantities that we know: their names, the usual one first, and the unit that goes lowest. */
const QUANTITIES: [names: string, lowestUnit?: string][] = [
  ['temperature temp temperatur temperatura atemp airtemperature', '°F'],
  ['humidity hum rh rhum relativehumidity', '%'],
  ['elevation ele altitude alt'],
  ['noise sound soundlevel noiselevel db dba leq laeq spl'],
  ['heartrate hr'],
  ['light lux illuminance', 'lux'],
  ['pressure airpressure'],
  ['radiation cpm', 'cpm'],
  ['radon', 'Bq/m³'],
  ['o3 ozone', 'ppb'],
  ['no2 nitrogendioxide', 'ppb'],
  ['so2 sulfurdioxide sulphurdioxide', 'ppb'],
  ['co carbonmonoxide', 'ppb'],
  ['co2 carbondioxide', 'ppb'],
  ['pm1', 'µg/m³'],
  ['pm25', 'µg/m³'],
  ['pm10', 'µg/m³'],
  ['speed'],
];
const SYNONYMS = QUANTITIES.map(([names]) => names.split(' '));

/** Numbers that describe a row or a satellite fix, and are never what was sensed. */
const BOOKKEEPING =
  /^(?:id|index|idx|row|no|nr|seq|record|unnamed0|accuracy|[hvp]dop|sat|satellites|geoidheight|year|month|day|hour|minute|second|timezone|tz|utcoffset)$/;
/**
 * With one of these words, as in `pm25_flag`, a column describes the readings and does not hold
 * them.
 */
const ABOUT =
  /^(?:id|flag|quality|status|err|error|sd|std|stdev|min|max|peak|aqi|count|index|limit|threshold|offset|cpu|battery|internal)$/;

/** The names that a sensor goes by. */
export function sensorKeys(sensor: string): string[] {
  const key = wordsOf(sensor).join('');
  return SYNONYMS.find((names) => names.includes(key)) ?? [key];
}

/** The usual name of a quantity that we know, by any of its keys. */
export function knownQuantity(key: string): string | undefined {
  return SYNONYMS.find((names) => names.includes(key))?.[0];
}

/** The values that can have been measured: by the unit. With none, the quantity gives a floor. */
export function possibleRange(sensor: string, unit: string | null): Range | undefined {
  if (unit !== null) return rangeOfUnit(unit);
  const range = rangeOfUnit(QUANTITIES[SYNONYMS.indexOf(sensorKeys(sensor))]?.[1] ?? '');
  return range && [range[0], Infinity];
}

/** The name without its brackets and its unit: `Temp, °C (probe 2)` gives `temp`. */
function quantityKey(name: string): string {
  const { words } = splitName(name);
  const bare = splitName(splitUnits(name.slice(0, fileLimits.nameLength)).rest).words;
  return (bare.length > 0 ? bare : words).join('');
}

export function namesSensor(name: string, sensor: string): boolean {
  const keys = sensorKeys(sensor);
  return keys.includes(wordsOf(name).join('')) || keys.includes(quantityKey(name));
}

/** Whether both are quantities that we know, and different ones. */
export function isOtherQuantity(name: string, sensor: string): boolean {
  const [named, wanted] = [quantityKey(name), wordsOf(sensor).join('')].map((key) =>
    SYNONYMS.find((names) => names.includes(key)),
  );
  return named !== undefined && wanted !== undefined && named !== wanted;
}

export function holdsQuantity({ kind, key, words, sample }: Column): boolean {
  if (kind !== 'number' || namesTime(words) || BOOKKEEPING.test(key)) return false;
  return words.at(-1) !== 'id' && !sample.every(looksLikeEpoch);
}

export function mentionsSensor(words: string[], sensor: string): boolean {
  const key = wordsOf(sensor).join('');
  if (words.some((word) => ABOUT.test(word))) return false;
  return words.some((word, index) => word === key || word + words[index + 1] === key);
}

/** `others` are the columns that hold no position. */
export function findValueColumn(all: Column[], others: Column[], options: UploadOptions): Column {
  const { sensor } = options;
  const timeKey = wordsOf(options.timeColumn ?? '').join('');
  const holdsTimes = ({ kind, sample }: Column): boolean =>
    isTimeKind(kind) || (kind === 'number' && sample.every(looksLikeEpoch));
  const numeric = others.filter(
    (column) => column.kind === 'number' && column.key !== timeKey && !holdsTimes(column),
  );
  const hasTimes = others.some(holdsTimes);
  // Beside another column of times, `T` is more likely a temperature.
  const takesT = hasTimes || others.some(({ key, words }) => key !== 't' && namesTime(words));
  const candidates = numeric.filter((one) => holdsQuantity(one) || (takesT && one.key === 't'));
  const offered = (likeliest: Column[]): string[] =>
    namesOf([...new Set([...likeliest, ...candidates, ...numeric])]);
  const ask = (flaw: Flaw, likeliest: Column[]): Error =>
    parameterNeeded('valueColumn', flaw, offered(likeliest));
  if (options.valueColumn !== undefined) {
    return namedColumn(all, 'valueColumn', options.valueColumn, offered([]));
  }
  const [sensorKey, synonyms] = [wordsOf(sensor).join(''), sensorKeys(sensor)];
  // A sound meter has LAeq for the level since its start, and LAeq_dt for each second's.
  const startsWithSynonym = ({ words }: Column): boolean =>
    words[0]?.length > 2 && synonyms.includes(words[0]) && mentionsSensor(words, words[0]);
  const byPreference = [
    others.filter(({ key }) => key === 'value'),
    others.filter(({ key, kind }) => key === sensorKey && key === synonyms[0] && kind !== 'text'),
    candidates.filter(({ key }) => VALUE_KEYS.has(key)),
    candidates.filter(
      (one) =>
        synonyms.includes(one.key) || mentionsSensor(one.words, sensor) || startsWithSynonym(one),
    ),
    candidates.filter(({ name }) => namesSensor(name, sensor)),
    others.filter(({ key }) => key === sensorKey),
    candidates,
  ];
  const best = byPreference.find((columns) => columns.length > 0);
  if (!best && hasTimes && numeric.length > 0)
    throw ask(new Flaw('no_value_name', 'No column is named like a value.'), []);
  if (!best) {
    throw unreadableFile(
      'no_value_column',
      `No column holds numbers to take as values. The columns are ${listed(namesOf(all)) || 'none'}. Add one named "value".`,
    );
  }
  if (best.length === 1) {
    if (!isOtherQuantity(best[0].name, sensor)) return best[0];
    throw ask(
      new Flaw(
        'other_quantity',
        `The values are of ${quoted(best[0].name)}, but the task asks for ${quoted(sensor)}.`,
        { text: best[0].name, sensor },
      ),
      best,
    );
  }
  const inUnit = best.filter(({ name, remark }) =>
    [remark, ...splitUnits(name).units].some((unit) => isSameUnit(unit, options.unit)),
  );
  const differOnlyInUnit = best.every(
    ({ name, remark }) =>
      quantityKey(name) === quantityKey(best[0].name) &&
      (remark !== '' || splitUnits(name).units.length > 0),
  );
  if (differOnlyInUnit && inUnit.length === 1) return inUnit[0];
  throw ask(new Flaw('several_fit', 'Several columns could hold the value.'), best);
}
