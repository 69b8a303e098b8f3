// From a tally to the figures that the API gives.
import { MS_PER_SECOND, toInstant } from '../../../core/time.js';
import { quantileOf } from '../../../statistics/quantiles.js';
import { coveredShare, type Grid } from '../summaries/grid.js';
import type { GroupFigures } from '../summaries/groups.js';
import type { Tally } from '../summaries/tally.js';
import type { Cell, Results } from './schemas.js';

const roundDegrees = (degrees: number): number => Math.round(degrees * 1e7) / 1e7;

function toCell(grid: Grid, key: number, properties: GroupFigures): Cell {
  const bounds = grid.boundsOf(key);
  const [south, north] = [bounds.south, bounds.north].map(roundDegrees);
  const [west, east] = [bounds.west, bounds.east].map(roundDegrees);
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return { type: 'Feature', geometry: { type: 'Polygon', coordinates: [ring] }, properties };
}

export function figuresOf(tally: Tally): Omit<Results, 'taskId' | 'unit'> {
  const { grid, terms } = tally;
  const { area, averaging, bucketSeconds, cellMeters, sensingStartsAtMs } = terms;
  const { count, planCount, mean, min, max } = tally.all.figures();
  const known = (figure: number): number | null => (count > 0 ? figure : null);
  const sorted = tally.values.sorted();
  const cells = tally.cells.figures();
  const keys = cells.map(([key]) => key);
  return {
    averaging,
    count,
    planCount,
    mean: known(mean),
    timeWeightedMean: known(tally.slots.finishMean()),
    median: known(quantileOf(sorted, 0.5)),
    p95: known(quantileOf(sorted, 0.95)),
    min: known(min),
    max: known(max),
    coverage: {
      time: tally.slots.coveredShare,
      area: area && (keys.length > 0 ? coveredShare(grid!, area, keys) : 0),
    },
    bucketSeconds,
    series: tally.buckets.figures().map(([bucket, figures]) => ({
      startsAt: toInstant(sensingStartsAtMs + bucket * bucketSeconds * MS_PER_SECOND),
      ...figures,
    })),
    cellMeters,
    cells: {
      type: 'FeatureCollection',
      features: cells.map(([key, figures]) => toCell(grid!, key, figures)),
    },
  };
}
