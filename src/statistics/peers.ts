// Offsets in decibels for instruments that move, from one model of all their hours (see turns.ts).
import { groupBy, sumOf } from '../core/collections.js';
import { Random } from '../core/random.js';
import { DRAW_COUNT, type InstrumentFit, NO_FIT } from './corrections.js';
import { DECIBELS_PER_NEPER } from './intervals.js';
import { type HourlyLevel, type Spreads, TRUSTED, Turns } from './turns.js';

// What is assumed before any data. Each counts as one observation.
const USUAL_SPREADS: Spreads = { offsets: 16, swings: 4, noise: 1 };
const LEAST_SWINGS = 0.01;
const SPREAD_UPDATES = 3;
const MOST_ROUNDS = 6;
const FAR_OFF = { leastDb: 6, deviations: 4 };
// The chance of a stray shift, for each decibel by which it might miss. A pocket or a wall only ever
// muffles, so a quiet one is the likelier.
const STRAY_DENSITY = { quiet: 0.0015, loud: 0.0001 };
const MOST_CANDIDATES = 20;
const FOLD_COUNT = 4;
// With few hours, offsets that mean nothing can seem to help by chance.
const LEAST_STANDARD_ERRORS = 2;
const NO_SHARE = 1e-9;

interface Model {
  turns: Turns;
  spreads: Spreads;
  offsets: Float64Array;
}

/** For each instrument, a number that it shares with all whom it meets, directly or through others. */
function circlesOf(levels: HourlyLevel[], instrumentCount: number): number[] {
  const parents = Array.from({ length: instrumentCount + 1 }, (_, node) => node);
  const rootOf = (instrument: number): number => {
    let node = instrument - TRUSTED;
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  };
  for (const place of groupBy(levels, (level) => level.place).values()) {
    const firsts: number[] = [];
    for (const { instrument, clockHour } of place) {
      const roots = [rootOf(instrument), rootOf((firsts[clockHour] ??= instrument))];
      parents[Math.max(...roots)] = Math.min(...roots);
    }
  }
  // The lowest node is the root, so those who meet a trusted instrument get `TRUSTED`.
  return Array.from({ length: instrumentCount }, (_, instrument) => rootOf(instrument) + TRUSTED);
}

function nextSpreads({ turns, spreads, offsets }: Model): Spreads {
  const values = turns.corrected(offsets);
  const [within, between] = [0, 1].map(() => ({ squares: 0, degrees: 0 }));
  const inCompany = new Set<number>();
  let [hourCount, inverseCounts] = [0, 0];
  for (const hours of turns.series()) {
    const means = hours.map(([start, end]) => {
      const mean = values.subarray(start, end).reduce((sum, value) => sum + value) / (end - start);
      for (let at = start; at < end && end - start > 1; at++) {
        within.squares += (values[at] - mean) ** 2;
        inCompany.add(turns.levels[at].instrument);
      }
      within.degrees += end - start - 1;
      inverseCounts += 1 / (end - start);
      return mean;
    });
    const usual = sumOf(means, (mean) => mean) / means.length;
    between.squares += sumOf(means, (mean) => (mean - usual) ** 2);
    between.degrees += means.length - 1;
    hourCount += means.length;
  }
  // How far each offset follows its own data, from 0 to 1: the degrees of freedom that it uses up.
  const shrinkage = spreads.noise / spreads.offsets;
  const freedoms = turns.shares(spreads).byInstrument.map((share) => share / (share + shrinkage));
  const allFreedom = freedoms.reduce((sum, freedom) => sum + freedom, 0);
  const withinFreedom = sumOf([...inCompany], (instrument) => freedoms[instrument] ?? 0);
  const estimate = (name: keyof Spreads, squares: number, degrees: number): number =>
    (squares + USUAL_SPREADS[name]) / (Math.max(0, degrees) + 1);

  const noise = estimate('noise', within.squares, within.degrees - withinFreedom);
  const hourly = estimate('swings', between.squares, between.degrees - allFreedom + withinFreedom);
  const squares = turns.deviationsOf(offsets).reduce((sum, deviation) => sum + deviation ** 2, 0);
  return {
    noise,
    swings: Math.max(LEAST_SWINGS, hourly - (noise * inverseCounts) / hourCount),
    offsets: estimate('offsets', squares, allFreedom - 1),
  };
}

/** One instrument's hours in one place on one day. */
interface Shift {
  levels: HourlyLevel[];
  /** By how much it misses what all the other hours predict, and that miss's standard deviation. */
  missDb: number;
  deviationDb: number;
}

function shiftsOf({ turns, spreads, offsets }: Model): Shift[] {
  const residuals = turns.residualsOf(turns.corrected(offsets), spreads);
  const { byLevel } = turns.shares(spreads);
  const { levels } = turns;
  const telling = [...levels.keys()].filter(
    (at) => levels[at].instrument !== TRUSTED && byLevel[at] > NO_SHARE,
  );
  const keyOf = (at: number): string =>
    `${levels[at].instrument} ${levels[at].place} ${levels[at].day}`;
  return [...groupBy(telling, keyOf).values()].map((shift) => {
    const share = sumOf(shift, (at) => byLevel[at]);
    return {
      levels: shift.map((at) => levels[at]),
      missDb: sumOf(shift, (at) => residuals[at]) / share,
      deviationDb: Math.sqrt(spreads.noise / share),
    };
  });
}

/**
 * Each of an instrument's shifts suggests an offset. This takes the likeliest of those, and gives
 * the shifts that are far from it. Their mean would not do: a stray shift drags it along.
 */
function straysAmong(shifts: Shift[], deviationDb: number, { offsets }: Spreads): Shift[] {
  const reachOf = (shift: Shift): number =>
    Math.max(FAR_OFF.leastDb, FAR_OFF.deviations * shift.deviationDb);
  const densityOf = (shift: Shift, trueMissDb: number): number => {
    const [apartDb, spreadDb] = [shift.missDb - trueMissDb, reachOf(shift) / FAR_OFF.deviations];
    const usual = Math.exp(-((apartDb / spreadDb) ** 2) / 2) / spreadDb / Math.sqrt(2 * Math.PI);
    return usual + (apartDb < 0 ? STRAY_DENSITY.quiet : STRAY_DENSITY.loud);
  };
  const candidates = [0, ...shifts.slice(-MOST_CANDIDATES).map(({ missDb }) => missDb)];
  const likelihoods = candidates.map(
    (missDb) =>
      sumOf(shifts, (shift) => Math.log(densityOf(shift, missDb))) -
      (deviationDb + missDb) ** 2 / offsets / 2,
  );
  const bestDb = candidates[likelihoods.indexOf(Math.max(...likelihoods))];
  return shifts.filter((shift) => Math.abs(shift.missDb - bestDb) > reachOf(shift));
}

function farOffLevelsOf(model: Model): Set<HourlyLevel> {
  const deviations = model.turns.deviationsOf(model.offsets);
  const byInstrument = groupBy(shiftsOf(model), (shift) => shift.levels[0].instrument);
  return new Set(
    [...byInstrument]
      .flatMap(([instrument, shifts]) => straysAmong(shifts, deviations[instrument], model.spreads))
      .flatMap((shift) => shift.levels),
  );
}

function fitModel(all: HourlyLevel[], instrumentCount: number): Model {
  let [levels, spreads] = [all, USUAL_SPREADS];
  for (let round = 1; ; round++) {
    const isAnchored = circlesOf(levels, instrumentCount).map((circle) => circle === TRUSTED);
    const turns = new Turns(levels, isAnchored);
    for (let update = 0; update < SPREAD_UPDATES; update++)
      spreads = nextSpreads({ turns, spreads, offsets: turns.offsets(spreads) });
    const model = { turns, spreads, offsets: turns.offsets(spreads) };
    const farOff = farOffLevelsOf(model);
    if (farOff.size === 0 || round === MOST_ROUNDS) return model;
    levels = levels.filter((level) => !farOff.has(level));
  }
}

/** Whether offsets from other days make a day's levels easier to predict. Undefined with one day. */
function helpsOnHeldOutDays({ turns, spreads, offsets }: Model): boolean | undefined {
  const own = turns.levels.filter(({ instrument }) => instrument !== TRUSTED);
  const days = [...new Set(own.map(({ day }) => day))].sort((one, other) => one - other);
  if (days.length < 2) return undefined;
  const folds = new Map(days.map((day, index) => [day, index % FOLD_COUNT]));
  const { byLevel } = turns.shares(spreads);
  const uncorrected = turns.residualsOf(turns.corrected(offsets.map(() => 0)), spreads);
  // By how much each instrument's day is predicted better.
  const gains = new Map<string, number>();
  for (const fold of new Set(folds.values())) {
    const others = turns.levels.filter(({ day }) => folds.get(day) !== fold);
    const tried = new Turns(others, turns.isAnchored).offsets(spreads);
    const residuals = turns.residualsOf(turns.corrected(tried), spreads);
    for (const [at, { instrument, day }] of turns.levels.entries()) {
      if (instrument === TRUSTED || folds.get(day) !== fold || byLevel[at] <= NO_SHARE) continue;
      const [key, gain] = [`${instrument} ${day}`, uncorrected[at] ** 2 - residuals[at] ** 2];
      gains.set(key, (gains.get(key) ?? 0) + gain / byLevel[at]);
    }
  }
  const all = [...gains.values()];
  const total = sumOf(all, (gain) => gain);
  const standardError = Math.sqrt(sumOf(all, (gain) => (gain - total / all.length) ** 2));
  return total > LEAST_STANDARD_ERRORS * standardError + NO_SHARE;
}

/** The hours of a shift err together in real streets, so they tell less than the model takes them to. */
function wideningOf(model: Model): number {
  const shifts = shiftsOf(model);
  const squares = sumOf(shifts, ({ missDb, deviationDb }) => (missDb / deviationDb) ** 2);
  return Math.sqrt(Math.max(1, squares / Math.max(1, shifts.length)));
}

/** A fit for each instrument. The model is taken or left as a whole. */
export function fitPeers(levels: HourlyLevel[], instrumentCount: number): InstrumentFit[] {
  const meetsAnyone = (circles: number[]): boolean[] => {
    const members = groupBy(circles, (circle) => circle);
    return circles.map((circle) => circle === TRUSTED || members.get(circle)!.length > 1);
  };
  const couldMeet = meetsAnyone(circlesOf(levels, instrumentCount));
  if (!couldMeet.includes(true)) return couldMeet.map(() => NO_FIT);

  const model = fitModel(levels, instrumentCount);
  const { turns, spreads, offsets } = model;
  const helps = helpsOnHeldOutDays(model);
  const draws = turns.drawErrors(spreads, DRAW_COUNT, new Random(1));
  const widening = wideningOf(model);
  const met = meetsAnyone(circlesOf(turns.levels, instrumentCount));
  // Stray shifts stay in the figures. A muffled one has next to no energy, so their share is missing.
  const ownCountOf = (some: HourlyLevel[]): number =>
    sumOf(some, ({ instrument }) => Number(instrument !== TRUSTED));
  const strayShare = 1 - ownCountOf(turns.levels) / ownCountOf(levels);
  const strayDb = -DECIBELS_PER_NEPER * strayShare;
  return met.map((hasMet, instrument) => {
    const isCorrected = hasMet && helps === true;
    const unusedDb = isCorrected ? 0 : offsets[instrument];
    const reason = helps === undefined ? 'too_few_days' : 'not_better';
    return {
      comparison: null,
      correction: isCorrected ? { gain: 1, offset: -offsets[instrument], source: 'peers' } : null,
      uncorrectedReason: isCorrected ? null : hasMet ? reason : 'nothing_to_compare',
      anchored: turns.isAnchored[instrument] && helps !== undefined,
      uncertainty: {
        offsets: draws.map((errors) => unusedDb + strayDb + widening * errors[instrument]),
        gains: [],
        hourlyError: Math.sqrt(spreads.noise),
        dailyError: DECIBELS_PER_NEPER * Math.sqrt(strayShare * (1 - strayShare)),
      },
    };
  });
}
