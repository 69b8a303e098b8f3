import { msg, t } from '../../lib/language.js';
import { ACCENT, Chart, INK } from '../../ui/chart.js';
import { Card } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { type Findings, itemsOf, periodText, profileOf } from './findings.js';

const TICK_COUNT = 3;

const LABELS: Record<string, string> = {
  hour: msg('The mean of each hour'),
  day: msg('The mean of each day'),
  week: msg('The mean of each week'),
  month: msg('The mean of each month'),
};

export interface OverTimeProps {
  findings: Findings;
  period: string;
  stations?: { name: string; items: { startsAt?: string; mean: number }[] }[];
}

/** Dots for each place, joined where there is only one, with their intervals and the stations' lines. */
export function OverTime({ findings, period, stations = [] }: OverTimeProps): View {
  const { unit, timezone } = findings;
  const points = itemsOf(findings).map((item) => ({ ...item, at: new Date(item.startsAt!) }));
  const starts = [...new Set(points.map(({ at }) => +at))].sort((a, b) => a - b);
  const isOnePlace = starts.length === points.length;
  const ticks = starts.filter((_, index) => index % Math.ceil(starts.length / TICK_COUNT) === 0);
  const tickFormat = (at: Date): string => periodText(at.toISOString(), period, timezone);
  const sure = points.filter(({ meanLow }) => meanLow != null);
  const references = stations.flatMap(({ name, items }) =>
    items.map(({ startsAt, mean }) => ({ name, mean, at: new Date(startsAt!) })),
  );
  const notes = [
    `${t(LABELS[period])}.`,
    !isOnePlace && t('Each place has a dot.'),
    sure.length > 0 && t('Upright lines are 95% intervals.'),
    references.length > 0 && `Dashed: ${stations.map(({ name }) => name).join(', ')}.`,
  ];
  return (
    <Card title={t('Over time')} note={notes.filter(Boolean).join(' ')}>
      <Chart
        label={t(LABELS[period])}
        data={[points, references]}
        options={(Plot) => ({
          x: {
            type: 'utc',
            label: null,
            inset: 16,
            ticks: ticks.map((ms) => new Date(ms)),
            tickFormat,
          },
          y: { label: unit, grid: true, nice: true, ticks: 6 },
          marks: [
            Plot.lineY(references, {
              x: 'at',
              y: 'mean',
              z: 'name',
              stroke: ACCENT,
              strokeDasharray: '5 3',
            }),
            Plot.ruleX(sure, {
              x: 'at',
              y1: 'meanLow',
              y2: 'meanHigh',
              stroke: INK,
              strokeOpacity: 0.5,
            }),
            Plot.lineY(isOnePlace ? points : [], {
              x: 'at',
              y: 'mean',
              stroke: INK,
              sort: 'at',
              strokeOpacity: 0.4,
            }),
            Plot.dot(points, { x: 'at', y: 'mean', fill: INK, r: points.length > 100 ? 1.5 : 3.5 }),
          ],
        })}
      />
    </Card>
  );
}

export function Profile({ hourly }: { hourly: Findings }): View {
  const points = profileOf(hourly);
  return (
    <Card
      title={t('By hour of the day')}
      note={t('On the clock in {zone}.', { zone: hourly.timezone })}
    >
      <Chart
        label={t('The mean at each hour of the day')}
        data={points}
        options={(Plot) => ({
          x: {
            label: null,
            domain: [0, 23],
            inset: 8,
            ticks: [0, 6, 12, 18],
            tickFormat: (hour: number) => `${hour}:00`,
          },
          y: { label: hourly.unit, grid: true, nice: true, ticks: 6 },
          marks: [
            Plot.lineY(points, { x: 'hour', y: 'mean', stroke: INK, strokeWidth: 2 }),
            Plot.dot(points, { x: 'hour', y: 'mean', fill: INK, r: 2.5 }),
          ],
        })}
      />
    </Card>
  );
}
