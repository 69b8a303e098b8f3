import type * as L from 'leaflet';
import { msg, t } from '../../lib/language.js';
import { useChoice } from '../../lib/router.js';
import { elementOf, MapView } from '../../map/map.js';
import { rampOver } from '../../map/ramp.js';
import { boundsOf, IDLE_COLOUR, shapeOf } from '../../map/shapes.js';
import { type Choice, Filter } from '../../ui/fields.js';
import { Card, Empty } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { type Findings, intervalText, periodText, placeText, withUnit } from './findings.js';

const CANVAS_SHAPES = 500;

export const LEVELS = [
  ['lday', msg('Day')],
  ['levening', msg('Evening')],
  ['lnight', msg('Night')],
  ['lden', msg('Lden')],
] as const;

export function partsText(parts: string[]): string {
  return LEVELS.flatMap(([name, word]) => (parts.includes(name) ? t(word) : [])).join(', ');
}

export function Places({ findings, period }: { findings: Findings; period: string }): View {
  const { features, unit, timezone, averaging, opensOn } = findings;
  const starts = [...new Set(features.flatMap((one) => one.properties.startsAt ?? []))].sort();
  const [chosenStart, chooseStart] = useChoice('at', starts);
  const start =
    chosenStart ??
    starts.find((one) => Date.parse(one) === Date.parse(opensOn?.startsAt ?? '')) ??
    starts.at(-1);
  const levels = averaging === 'energy' ? LEVELS : [];
  const [chosenLevel, chooseLevel] = useChoice('level', ['mean', ...levels.map(([name]) => name)]);
  const level = chosenLevel ?? (levels.length > 0 ? opensOn?.level : undefined) ?? 'mean';
  const shown = features.flatMap(({ geometry, properties: item }) => {
    const value = item[level];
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
          <div>{placeText(findings, item)}</div>
          <strong>{withUnit(value, unit)}</strong>
          <small dir="ltr">{intervalText(item, level)}</small>
          <small>
            {t('Hours: {hours, number}. People: {people, number}.', {
              hours: item.hourCount,
              people: item.contributorCount,
            })}
          </small>
        </>,
      ),
    );
  return (
    <Card
      title={t('On the map')}
      actions={
        <>
          {levels.length > 0 && (
            <Filter
              label={t('Level')}
              choices={[
                ['mean', t('Mean')],
                ...levels.map(([name, word]): Choice => [name, t(word)]),
              ]}
              state={[level, chooseLevel]}
            />
          )}
          {starts.length > 1 && (
            <Filter
              label={t('Shown period')}
              choices={starts.map((one) => [one, periodText(one, period, timezone)])}
              state={[start, chooseStart]}
            />
          )}
        </>
      }
    >
      {shown.length === 0 ? (
        <Empty>{t('No place has this figure.')}</Empty>
      ) : (
        <MapView
          label={t('Map of the results')}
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
