// Reads the form of a campaign as the API wants it.
import type { Schemas } from '../../../client/index.js';
import { HOUR_SECONDS } from '../../lib/format.js';
import type { Values } from '../../lib/values.js';
import { readWeekly } from '../../ui/weekly-field.js';
import type { Campaign } from './campaign.js';

export type Settings = Omit<Schemas['NewCampaignInput'], 'places' | 'requesterId'>;

/** By sensor. */
export const MEASURES: Record<string, [label: string, unit: string]> = {
  noise: ['Noise', 'dB(A)'],
  pm25: ['Fine dust (PM2.5)', 'µg/m³'],
  pm10: ['Coarse dust (PM10)', 'µg/m³'],
  no2: ['Nitrogen dioxide', 'µg/m³'],
  temperature: ['Temperature', '°C'],
};
export const OTHER_MEASURE = 'other';

export function measureOf(campaign?: Campaign): string {
  if (!campaign) return 'noise';
  return MEASURES[campaign.sensor]?.[1] === campaign.unit ? campaign.sensor : OTHER_MEASURE;
}

/** `wage`, or a market's mechanism. */
export const wayToPayOf = (campaign?: Campaign): string => campaign?.pay.mechanism ?? 'wage';

function readPay(values: Values): Settings['pay'] {
  const way = values.text('wayToPay');
  if (way === 'wage') return { wageCentsPerHour: values.cents('wageCentsPerHour') ?? undefined };
  return {
    mechanism: way as Settings['pay']['mechanism'],
    maxRateCentsPerHour: values.cents('maxRateCentsPerHour') ?? undefined,
    minCostCentsPerHour: values.cents('minCostCentsPerHour') ?? undefined,
  };
}

export function readSettings(values: Values, before?: Campaign): Settings {
  const measure = values.text('measure')!;
  const isListed = measure !== OTHER_MEASURE;
  const sensedBy = values.text('sensedBy') as Settings['sensedBy'];
  return {
    name: values.text('name')!,
    description: values.text('description'),
    terms: values.text('terms'),
    open: values.checked('open'),
    sensedBy,
    sensor: isListed ? measure : values.text('sensor')!,
    unit: isListed ? MEASURES[measure][1] : values.text('unit'),
    browserSensing: values.checked('browserSensing'),
    intervalSeconds: values.number('intervalSeconds') ?? undefined,
    startsOn: values.text('startsOn')!,
    endsOn: values.text('endsOn')!,
    timezone: values.text('timezone')!,
    hours: readWeekly(values, 'hours'),
    planAt: values.text('planAt')!,
    budgetCents: values.cents('budgetCents')!,
    pay: readPay(values),
    ...(sensedBy === 'people' && {
      minPlanSeconds: values.scaled('minPlanSeconds', 60, before?.minPlanSeconds) ?? undefined,
      maxSecondsPerWeek: values.scaled(
        'maxSecondsPerWeek',
        HOUR_SECONDS,
        before?.maxSecondsPerWeek,
      ),
    }),
  };
}
