// Results across rounds, as the pages hold them: GeoJSON, which has the whole list and its shapes.
import type { Schemas } from '../../../client/index.js';
import type { Area } from '../../map/geometry.js';
import { fromLeft, measured, named, number } from '../../lib/format.js';
import { locale, t } from '../../lib/language.js';

export type Item = Schemas['CampaignResult'];

export interface Findings extends Pick<
  Schemas['CampaignResults'],
  'unit' | 'timezone' | 'averaging'
> {
  anonymised?: boolean;
  /** Only a publication has these. */
  placeNames?: Record<string, string>;
  opensOn?: Schemas['OpenResults']['opensOn'];
  features: { geometry: Area | null; properties: Item }[];
}

export async function findingsOf<More = unknown>(
  answer: Promise<Response>,
): Promise<Findings & More> {
  return (await (await answer).json()) as Findings & More;
}

export const itemsOf = ({ features }: Findings): Item[] => features.map((one) => one.properties);

export const withUnit = (value: number | null | undefined, unit: string | null): string =>
  `${measured(value)} ${unit ?? ''}`.trim();

/** Empty for a figure that has no interval. */
export function intervalText(item: Item, name: string): string {
  const bounds =
    { mean: [item.meanLow, item.meanHigh], lden: [item.ldenLow, item.ldenHigh] }[name] ?? [];
  return bounds[0] == null ? '' : bounds.map(measured).join(' – ');
}

const shapesByList = new WeakMap<Findings['features'], Map<Item, Area | null>>();

function shapeOf(features: Findings['features'], item: Item): Area | null | undefined {
  if (!shapesByList.has(features))
    shapesByList.set(features, new Map(features.map((one) => [one.properties, one.geometry])));
  return shapesByList.get(features)!.get(item);
}

/** A street has several cells, so a cell's name gives its middle too. */
export function placeText({ features, placeNames }: Findings, item: Item): string {
  if (!item.cell) return named(item.title ?? '');
  const geometry = shapeOf(features, item);
  const corners = (geometry as { coordinates: number[][][] }).coordinates[0].slice(1);
  const [lon, lat] = [0, 1].map((axis) =>
    number(corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length, 3),
  );
  const place = placeNames?.[item.cell];
  return place
    ? t('Near {place}, at {lat}° {lon}°', { place, lat, lon })
    : fromLeft(`${lat}° ${lon}°`);
}

/** In the campaign's own zone, where its days begin, and not in the reader's. */
export function periodText(startsAt: string, period: string, timeZone: string): string {
  const styles: Record<string, Intl.DateTimeFormatOptions> = {
    hour: { dateStyle: 'medium', timeStyle: 'short' },
    month: { month: 'long', year: 'numeric' },
  };
  const style = styles[period] ?? { dateStyle: 'medium' };
  const text = new Date(startsAt).toLocaleString(locale(), { ...style, timeZone });
  return period === 'week' ? t('Week of {date}', { date: text }) : text;
}

/** The mean of the hourly means at each hour on the clock. */
export function profileOf(hourly: Findings): { hour: number; mean: number }[] {
  const clock = new Intl.DateTimeFormat('en', {
    hour: 'numeric',
    hourCycle: 'h23',
    timeZone: hourly.timezone,
  });
  const isEnergy = hourly.averaging === 'energy';
  const sums = Array.from({ length: 24 }, () => ({ total: 0, count: 0 }));
  for (const { startsAt, mean } of itemsOf(hourly)) {
    const sum = sums[Number(clock.format(new Date(startsAt!)))];
    sum.total += isEnergy ? 10 ** (mean / 10) : mean;
    sum.count++;
  }
  return sums.map(({ total, count }, hour) => ({
    hour,
    mean: isEnergy ? 10 * Math.log10(total / count) : total / count,
  }));
}
