import type * as L from 'leaflet';
import { counted } from '../../lib/format.js';
import { useChoice } from '../../lib/router.js';
import { elementOf, MapView } from '../../map/map.js';
import { rampOver } from '../../map/ramp.js';
import { boundsOf, IDLE_COLOUR, shapeOf } from '../../map/shapes.js';
import { type Choice, Filter } from '../../ui/fields.js';
import { Card, Empty } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { type Findings, periodText, withUnit } from './findings.js';

const CANVAS_SHAPES = 500;

export const LEVELS = [
  ['lday', 'Day'],
  ['levening', 'Evening'],
  ['lnight', 'Night'],
  ['lden', 'Lden'],
] as const;

export function partsText(parts: string[]): string {
  return LEVELS.flatMap(([name, word]) => (parts.includes(name) ? word : [])).join(', ');
}

export function Places({ findings, period }: { findings: Findings; period: string }): View {
  const { features, unit, timezone, averaging } = findings;
  const starts = [...new Set(features.flatMap((one) => one.properties.startsAt ?? []))].sort();
  const [chosenStart, chooseStart] = useChoice('at', starts);
  const start = chosenStart ?? starts.at(-1);
  const levels = averaging === 'energy' ? LEVELS : [];
  const level = useChoice(
    'level',
    levels.map(([name]) => name),
  );
  const shown = features.flatMap(({ geometry, properties: item }) => {
    const value = item[level[0] ?? 'mean'];
    return geometry && value != null && item.startsAt === start ? { geometry, item, value } : [];
  });
  const { colourOf, legend } = rampOver(
    shown.map(({ value }) => value),
    unit,
  );
  const shapeFor = ({ geometry, item, value }: (typeof shown)[number]): L.Layer =>
    shapeOf(geometry, IDLE_COLOUR, {
      weight: 0.5,
      fillColor: colourOf(value),
      fillOpacity: 0.85,
    }).bindPopup(() =>
      elementOf(
        <>
          {item.title && <div>{item.title}</div>}
          <strong>{withUnit(value, unit)}</strong>
          <small>
            {counted(item.hourCount, 'hour')} by{' '}
            {counted(item.contributorCount, 'person', 'people')}
          </small>
        </>,
      ),
    );
  return (
    <Card
      title="On the map"
      actions={
        <>
          {levels.length > 0 && (
            <Filter
              label="Level"
              choices={[['', 'Mean'], ...levels.map((one): Choice => [...one])]}
              state={level}
            />
          )}
          {starts.length > 1 && (
            <Filter
              label="Shown period"
              choices={starts.map((one) => [one, periodText(one, period, timezone)])}
              state={[start, chooseStart]}
            />
          )}
        </>
      }
    >
      {shown.length === 0 ? (
        <Empty>No place has this figure.</Empty>
      ) : (
        <MapView
          label="Map of the results"
          data={shown.map(({ item, value }) => [item.cell, item.seriesId, value])}
          canvas={shown.length > CANVAS_SHAPES}
          bounds={boundsOf(shown.map(({ geometry }) => geometry))}
          draw={() => shown.map(shapeFor)}
        >
          {legend}
        </MapView>
      )}
    </Card>
  );
}
