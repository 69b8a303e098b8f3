import * as L from 'leaflet';
import type { Schemas } from '../../../client/index.js';
import { counted, distance, duration, measured, number, percent, time } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { useChoice } from '../../lib/router.js';
import { api, POSITIONS_WITHHELD, seesPositions } from '../../lib/session.js';
import { elementOf, MapView } from '../../map/map.js';
import { rampOver } from '../../map/ramp.js';
import { boundsOf, IDLE_COLOUR, shapeOf } from '../../map/shapes.js';
import { Await } from '../../ui/await.js';
import { Chart, INK } from '../../ui/chart.js';
import { type Choice, Filter } from '../../ui/fields.js';
import { Card, Empty, Stat, Stats } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { withUnit } from '../results/findings.js';

type Results = Schemas['Results'];
type Cell = Results['cells']['features'][number];

const BUCKET_SECONDS = ['60', '300', '900', '3600', '86400'];
const CELL_METERS = ['25', '50', '100', '250', '1000'];
const CANVAS_CELLS = 500;
const DOTTED_BUCKETS = 100;

/** In the reader's language, where the library's own would be American. */
function tickText(at: Date): string {
  const isMidnight = at.getHours() + at.getMinutes() === 0;
  return at.toLocaleString(
    undefined,
    isMidnight ? { month: 'short', day: 'numeric' } : { timeStyle: 'short' },
  );
}

function Series({
  results: { series, bucketSeconds, unit, min, max },
}: {
  results: Results;
}): View {
  const points = series.flatMap((bucket, index) => {
    const at = new Date(bucket.startsAt);
    const isAfterGap =
      index > 0 && +at - Date.parse(series[index - 1].startsAt) > bucketSeconds * 1000;
    // A line across a gap would show readings that nobody took.
    return [...(isAfterGap ? [{ at, mean: NaN, min: NaN, max: NaN }] : []), { ...bucket, at }];
  });
  return (
    <>
      <Chart
        label={`The mean over time. Readings lie between ${measured(min)} and ${withUnit(max, unit)}.`}
        data={series}
        height={380}
        options={(Plot) => ({
          x: { type: 'time', label: null, tickSpacing: 100, inset: 6, tickFormat: tickText },
          y: { label: unit, grid: true, nice: true, ticks: 6 },
          marks: [
            Plot.areaY(points, { x: 'at', y1: 'min', y2: 'max', fill: INK, fillOpacity: 0.13 }),
            Plot.lineY(points, { x: 'at', y: 'mean', stroke: INK, strokeWidth: 2 }),
            Plot.dot(points, {
              x: 'at',
              y: 'mean',
              fill: INK,
              r: series.length <= DOTTED_BUCKETS ? 2.5 : 1,
            }),
          ],
        })}
      />
      <details>
        <summary>As a table</summary>
        <Table
          label="Time series"
          empty=""
          rows={series}
          columns={[
            ['From', (bucket) => time(bucket.startsAt)],
            ['Mean', (bucket) => measured(bucket.mean), 'number'],
            ['Readings', (bucket) => number(bucket.count), 'number'],
            ['Workers', (bucket) => number(bucket.planCount), 'number'],
          ]}
        />
      </details>
    </>
  );
}

function Grid({
  results: { cells, unit },
  area,
}: {
  results: Results;
  area: Schemas['Task']['area'];
}): View {
  if (cells.features.length === 0)
    return (
      <Empty>
        {seesPositions()
          ? 'No reading has a position.'
          : `${POSITIONS_WITHHELD} You see the cells in which enough people sensed, once the round is settled.`}
      </Empty>
    );
  const means = cells.features.map((cell) => cell.properties.mean);
  const { colourOf, legend } = rampOver(means, unit);
  const cellShape = ({ geometry, properties: { mean, count, planCount } }: Cell): L.Layer =>
    shapeOf(geometry, '#fff', {
      weight: 0.5,
      fillColor: colourOf(mean),
      fillOpacity: 0.85,
    }).bindPopup(() =>
      elementOf(
        <>
          <strong>{withUnit(mean, unit)}</strong>
          <small>
            {counted(count, 'reading')} by {counted(planCount, 'worker')}
          </small>
        </>,
      ),
    );
  return (
    <MapView
      label="Map of the mean in each cell"
      data={cells}
      canvas={cells.features.length > CANVAS_CELLS}
      bounds={boundsOf(area ? [area] : cells.features.map((cell) => cell.geometry))}
      draw={() => [
        ...(area
          ? [shapeOf(area, IDLE_COLOUR, { fill: false, interactive: false, dashArray: '5 5' })]
          : []),
        ...cells.features.map(cellShape),
      ]}
    >
      {legend}
    </MapView>
  );
}

/** Results are costly, so they are read again only when `version` has moved. */
export function TaskResults({
  task: { id, area },
  version,
}: {
  task: Schemas['Task'];
  version: string;
}): View {
  const [bucket, cell] = [useChoice('bucket', BUCKET_SECONDS), useChoice('cell', CELL_METERS)];
  const shownValues = useChoice('values', ['raw']);
  const query = {
    values: shownValues[0],
    bucketSeconds: bucket[0] ? +bucket[0] : undefined,
    cellMeters: cell[0] ? +cell[0] : undefined,
  };
  const loaded = useLoad(
    () => api.get('/v1/tasks/{id}/results', { id, query }),
    [id, bucket[0], cell[0], shownValues[0]],
    { live: false, version },
  );
  const choices = (values: string[], text: (value: number) => string): Choice[] => [
    ['', 'Automatic'],
    ...values.map((value): Choice => [value, text(+value)]),
  ];
  const results = loaded.data;
  if (results?.count === 0)
    return (
      <Card title="Results">
        <Empty>None of the readings counts.</Empty>
      </Card>
    );
  return (
    <>
      {results && (
        <Stats>
          <Stat
            label={results.averaging === 'energy' ? 'Energy mean' : 'Mean'}
            value={withUnit(results.mean, results.unit)}
            note={`${measured(results.timeWeightedMean)} weighted by time`}
          />
          <Stat
            label="Median"
            value={withUnit(results.median, results.unit)}
            note={`95% are at most ${measured(results.p95)}`}
          />
          <Stat
            label="Readings"
            value={number(results.count)}
            note={`from ${measured(results.min)} to ${measured(results.max)}`}
          />
          <Stat
            label="Time covered"
            value={percent(results.coverage.time)}
            note={
              results.coverage.area !== null && `and ${percent(results.coverage.area)} of the area`
            }
          />
        </Stats>
      )}
      <div class="columns">
        <Card
          title="Over time"
          note={results && `The mean and range of each ${duration(results.bucketSeconds)}.`}
          actions={
            <>
              <Filter
                label="Values"
                choices={[
                  ['', 'Corrected'],
                  ['raw', 'As they were read'],
                ]}
                state={shownValues}
              />
              <Filter
                label="Time step"
                choices={choices(BUCKET_SECONDS, duration)}
                state={bucket}
              />
            </>
          }
        >
          <Await of={loaded}>{(found) => <Series results={found} />}</Await>
        </Card>
        <Card
          title="On the map"
          note={results && `The mean in cells of ${distance(results.cellMeters)}.`}
          actions={
            <Filter label="Cell size" choices={choices(CELL_METERS, distance)} state={cell} />
          }
        >
          <Await of={loaded}>{(found) => <Grid results={found} area={area} />}</Await>
        </Card>
      </div>
    </>
  );
}
