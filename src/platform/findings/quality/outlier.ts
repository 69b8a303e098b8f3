// Holds a plan against its nearest team-mates, period by period.
import { groupBy } from '../../../core/collections.js';
import { distanceMeters, type Position } from '../../../core/geo.js';
import { MS_PER_SECOND, toInstant } from '../../../core/time.js';
import { spreadOf } from '../../../statistics/trends.js';
import { medianOf } from '../../../statistics/quantiles.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
import { isDust } from './constant.js';
import type { Finding } from './schemas.js';
import { extentOf, isPlaced, rounded, type Series } from './series.js';

const MIN_PERIOD_SECONDS = 300;
// Of two sensors that disagree, nobody can say which is wrong.
const MIN_NEIGHBOURS = 2;
const MAX_NEIGHBOURS = 5;
const MIN_FAR_PERIODS = 3;
const FAR_IN_SPREADS = 5;
// Team-mates who agree exactly must not make every small difference a far one.
const MIN_FAR_SHARE = 0.02;
// In µg/m³. In clean air most dust sensors rest near 0, and a sound one can be this far above them.
const MIN_FAR_DUST = 5;

interface PeriodReadings {
  readings: Series;
  value: number;
  position: Position | undefined;
}

interface Neighbour {
  value: number;
  meters: number;
}

function toPeriodReadings(readings: Series): PeriodReadings {
  const placed = readings.filter(isPlaced);
  const value = medianOf(readings.map((reading) => reading.value));
  return { readings, value, position: placed.at(placed.length >> 1) };
}

// A list of flags holds each series against all its team-mates, mostly in the same periods.
const lastCuts = new WeakMap<Series, { grid: string; periods: Map<number, PeriodReadings> }>();

export class TeamComparison {
  readonly #periodMs: number;
  readonly #periods = new Map<number, PeriodReadings & { neighbours: Neighbour[] }>();

  constructor(
    own: Series,
    private readonly terms: { sensingStartsAtMs: number; intervalSeconds: number; sensor: string },
    private readonly nearMeters: number,
  ) {
    this.#periodMs = Math.max(terms.intervalSeconds, MIN_PERIOD_SECONDS) * MS_PER_SECOND;
    for (const [key, period] of this.#byPeriod(own))
      this.#periods.set(key, { ...period, neighbours: [] });
  }

  addTeamMate(series: Series): void {
    for (const [key, { value, position }] of this.#byPeriod(series)) {
      const own = this.#periods.get(key);
      if (!own) continue;
      // Only a task with no area takes readings with no position. They rank last among the near.
      const meters =
        own.position && position ? distanceMeters(own.position, position) : this.nearMeters;
      const farthestMeters = own.neighbours.at(MAX_NEIGHBOURS - 1)?.meters ?? Infinity;
      if (meters > this.nearMeters || meters >= farthestMeters) continue;
      own.neighbours.push({ value, meters });
      own.neighbours.sort((one, other) => one.meters - other.meters).splice(MAX_NEIGHBOURS);
    }
  }

  flag(): Finding | undefined {
    const compared = [...this.#periods.values()]
      .filter(({ neighbours }) => neighbours.length >= MIN_NEIGHBOURS)
      .map(({ readings, value, neighbours }) => {
        const team = neighbours.map((neighbour) => neighbour.value);
        const teamValue = medianOf(team);
        return { readings, value, team, teamValue, gap: Math.abs(value - teamValue) };
      });
    const usualSpread = spreadOf(compared.flatMap(({ team }) => team));
    const leastGap = isDust(quantityOf(this.terms.sensor)) ? MIN_FAR_DUST : 0;
    const far = compared.filter(
      ({ gap, team, teamValue }) =>
        gap > FAR_IN_SPREADS * Math.max(usualSpread, spreadOf(team)) &&
        gap > Math.max(leastGap, MIN_FAR_SHARE * Math.abs(teamValue)),
    );
    // A bonfire next door is a true reading. A faulty sensor is off most of the time.
    if (far.length < MIN_FAR_PERIODS || 2 * far.length <= compared.length) return undefined;

    const worst = far.reduce((most, period) => (period.gap > most.gap ? period : most));
    const [value, teamValue] = [rounded(worst.value), rounded(worst.teamValue)];
    const time = toInstant(worst.readings[0].timeMs);
    return {
      kind: 'outlier',
      detail:
        `It was far from its nearest team-mates in ${far.length} of ${compared.length} periods. ` +
        `At ${time} it read ${value}, and they read ${teamValue}.`,
      evidence: {
        ...extentOf(far.flatMap(({ readings }) => readings)),
        time,
        value,
        teamValue,
        farPeriods: far.length,
        comparedPeriods: compared.length,
      },
    };
  }

  #byPeriod(series: Series): Map<number, PeriodReadings> {
    const { sensingStartsAtMs } = this.terms;
    const grid = `${sensingStartsAtMs} ${this.#periodMs}`;
    const last = lastCuts.get(series);
    if (last?.grid === grid) return last.periods;
    const groups = groupBy(series, ({ timeMs }) =>
      Math.floor((timeMs - sensingStartsAtMs) / this.#periodMs),
    );
    const periods = new Map(
      [...groups].map(([key, readings]) => [key, toPeriodReadings(readings)]),
    );
    lastCuts.set(series, { grid, periods });
    return periods;
  }
}
