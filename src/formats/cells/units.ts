export type Range = [min: number, max: number];

/** How a unit turns into the first of its family: (value - zero) * size. */
type Scale = [family: string, size: number, zero?: number];

const PASCALS_PER_MMHG = 133.322387415;
const PASCALS_PER_PSI = (0.45359237 * 9.80665) / 0.0254 ** 2;
const NOT_NEGATIVE: Range = [0, Infinity];
const LEVELS: Range = [-190, 500];

/**
 * The known units, by quantity. Each has its spellings, as `spelling` writes them. Units of one
 * family convert exactly, and no others do: ppb to µg/m³ depends on the gas and the weather.
 *
 * No real reading leaves a unit's range, but codes for a missing value, such as -99 and -200, do.
 * An analyser near zero does report slightly negative concentrations.
 */
const QUANTITIES: [spellings: string, scale?: Scale, range?: Range][][] = [
  [
    ['c degc celsius centigrade degreec degreesc degreescelsius', ['heat', 1], [-95, 5000]],
    ['f degf fahrenheit degreef degreesf degreesfahrenheit', ['heat', 5 / 9, 32], [-95, 9000]],
    ['k kelvin degk', ['heat', 1, 273.15], [0, 5300]],
  ],
  [
    [
      'ugm3 mcgm3 microgramsm3 microgramspercubicmeter microgramspercubicmetre',
      ['mass', 1],
      [-90, 1e9],
    ],
    ['mgm3 milligramspercubicmeter milligramspercubicmetre', ['mass', 1e3], [-5, 1e7]],
    ['ngm3', ['mass', 1e-3], [-900, 1e12]],
    ['ppm ppmv partspermillion', ['share', 1], [-5, 1e6]],
    ['ppb ppbv partsperbillion', ['share', 1e-3], [-90, 1e9]],
  ],
  [
    ['pa', ['pressure', 1]],
    ['hpa mbar mb millibar', ['pressure', 100], [-90, 1e9]],
    ['kpa', ['pressure', 1e3]],
    ['bar', ['pressure', 1e5]],
    ['inhg', ['pressure', 25.4 * PASCALS_PER_MMHG]],
    ['mmhg', ['pressure', PASCALS_PER_MMHG]],
    ['psi', ['pressure', PASCALS_PER_PSI]],
  ],
  [
    ['mps', ['speed', 3.6], [-90, 900]],
    ['kmh kph kmph', ['speed', 1]],
    ['mph', ['speed', 1.609344]],
    ['kn kt knots', ['speed', 1.852]],
  ],
  [
    ['m meters metres', ['length', 1]],
    ['ft feet', ['length', 0.3048]],
    ['km', ['length', 1e3]],
    ['cm', ['length', 0.01]],
    ['mm', ['length', 1e-3]],
    ['inches', ['length', 0.0254]],
  ],
  [
    ['usvh', ['dose', 1], NOT_NEGATIVE],
    ['nsvh', ['dose', 1e-3], NOT_NEGATIVE],
    ['msvh', ['dose', 1e3], NOT_NEGATIVE],
    ['cpm', ['counts', 1], NOT_NEGATIVE],
    ['cps', ['counts', 60], NOT_NEGATIVE],
  ],
  [
    ['bqm3', ['radon', 1], [-90, 1e7]],
    ['pcil', ['radon', 37], [-5, 1e6]],
  ],
  // A bare dB goes with any weighting of sound, but one weighting does not go with another.
  [
    ['dba db dbspl decibel decibels', undefined, LEVELS],
    ['dbc db dbspl decibel decibels', undefined, LEVELS],
    ['dbz db dbspl decibel decibels', undefined, LEVELS],
    ['dbfs', undefined, LEVELS],
  ],
  [['dbm', undefined, LEVELS]],
  [['% %rh rh% percent', undefined, [-90, 500]]],
  [['lx lux', undefined, [-90, 1e9]]],
  [
    ['v', ['voltage', 1]],
    ['mv', ['voltage', 1e-3]],
  ],
];

interface Unit {
  quantity: number;
  spellings: string[];
  scale?: Scale;
  range?: Range;
}

const UNITS = new Map<string, Unit[]>();
QUANTITIES.forEach((units, quantity) => {
  for (const [written, scale, range] of units) {
    const unit = { quantity, spellings: written.split(' '), scale, range };
    for (const one of unit.spellings) UNITS.set(one, [...(UNITS.get(one) ?? []), unit]);
  }
});

/** The name of a sound level states its weighting: LAeq, LZeq, LCpeak, LAFmax, LA90. */
const LEVEL_NAME =
  /(?<![A-Za-z])[Ll]_?([ACZacz])_?(?:[FSIfsi]?(?:[Ee]q|EQ|max|min)|[Pp]eak|[FS]|\d\d)(?![A-Za-z])/;
/** A word of a heading. `tempF` and `tempf` are two. */
const WORD = /[tT]emp(?=[cf]\b)|\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\d]+|%/gu;
const MOST_WORDS_IN_A_UNIT = 4;

/** Â is what a wrong encoding leaves before ° and µ. */
function normalized(text: string): string {
  return text.replace(/[º˚]/g, '°').replaceAll('Â', '').normalize('NFKC');
}

/** Only letters and digits, so that µg/m³, ug_m3 and μg m-3 are alike. m/s stays apart from ms. */
function spelling(text: string): string {
  const plain = normalized(text.slice(0, 40)).toLowerCase().replaceAll('μ', 'u');
  return plain.replace(/\bm ?[/_] ?s\b|\bm.?s\^?[-−]1/, 'mps').replace(/[^\p{L}\p{N}%]/gu, '');
}

function unitsSpelled(text = ''): Unit[] {
  return UNITS.get(spelling(text)) ?? [];
}

export function isKnownUnit(text?: string): boolean {
  return unitsSpelled(text).length > 0;
}

export function isSameUnit(one: string, other = ''): boolean {
  const [first, second] = [spelling(one), spelling(other)];
  if (first === '') return one !== '' && one === other;
  return first === second || !!UNITS.get(first)?.some((unit) => unit.spellings.includes(second));
}

/** One text for all the spellings that `isSameUnit` takes as one. */
export function usualSpellingOf(unit: string): string {
  return unitsSpelled(unit)[0]?.spellings[0] ?? (spelling(unit) || unit);
}

/** True for known units of one quantity, such as °F and °C. */
export function areOfOneQuantity(one: string, other?: string): boolean {
  const [[first], [second]] = [unitsSpelled(one), unitsSpelled(other)];
  return first !== undefined && first.quantity === second?.quantity;
}

/** True for two known units that differ. */
export function unitsClash(one: string, other?: string): boolean {
  return isKnownUnit(one) && isKnownUnit(other) && !isSameUnit(one, other);
}

/** Turns values in one unit into the other, where that is exact. */
export function converter(from: string, to?: string): ((value: number) => number) | undefined {
  const [source, target] = [from, to].map((unit) => unitsSpelled(unit)[0]?.scale);
  if (!source || source[0] !== target?.[0]) return undefined;
  const [[, size, zero = 0], [, targetSize, targetZero = 0]] = [source, target];
  return (value) => {
    const converted = (value - zero) * (size / targetSize) + targetZero;
    // Twelve digits are more than any instrument has, and hide the error of floating point.
    return Number(Math.max(-1e308, Math.min(1e308, converted)).toPrecision(12));
  };
}

/** The values that a known unit can have. */
export function rangeOfUnit(unit: string): Range | undefined {
  return unitsSpelled(unit)[0]?.range;
}

/** The known units in a heading or a line, as written, and the text that is left without them. */
export function splitUnits(written: string): { units: string[]; rest: string } {
  const text = normalized(written);
  const words = [...text.matchAll(WORD)];
  const weighting = LEVEL_NAME.exec(text)?.[1];
  const units = weighting ? [`dB(${weighting.toUpperCase()})`] : [];
  let [rest, copied] = ['', 0];
  words.forEach(({ index }, first) => {
    if (index < copied) return;
    const start = text[index - 1] === '°' ? index - 1 : index;
    const phrases = words
      .slice(first, first + MOST_WORDS_IN_A_UNIT)
      .map((last) => text.slice(start, last.index + last[0].length));
    const unit = phrases.findLast((phrase) => isKnownUnit(phrase));
    // A lone letter is a unit only at the end: temp_f has one, and k_type has none.
    const isLast = first > 0 && first === words.length - 1;
    if (!unit || (/^[a-z]$/i.test(unit) && !isLast)) return;
    rest += `${text.slice(copied, start)} `;
    copied = start + unit.length;
    units.push(unit.includes('(') ? `${unit})` : unit);
  });
  return { units, rest: rest + text.slice(copied) };
}
