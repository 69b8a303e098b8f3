// What a worker sets on an offer, as it is stored.
import { fromJsonColumn, toJsonColumn } from '../../../core/collections.js';
import type { Position } from '../../../core/geo.js';
import type { Row } from '../../../db/tables/index.js';
import { toFlag } from '../../../db/tables/ledger.js';
import type { Stretch } from '../rounds/weekly.js';

export type OfferTerms = Pick<
  Row<'offers'>,
  | 'costCentsPerHour'
  | 'maxSeconds'
  | 'sensors'
  | 'browserOnly'
  | 'lat'
  | 'lon'
  | 'rangeMeters'
  | 'taskIds'
  | 'availability'
  | 'repeat'
> &
  // A market is built without it.
  Partial<Pick<Row<'offers'>, 'deviceId'>>;

export interface OfferDraft {
  costCentsPerHour: number;
  maxSeconds?: number | null;
  sensors?: string[] | null;
  browserOnly?: boolean;
  location?: Position | null;
  rangeMeters?: number | null;
  taskIds?: string[] | null;
  availability?: Stretch[] | null;
  repeat?: boolean;
  deviceId?: string | null;
}

export function toTerms(draft: OfferDraft): OfferTerms {
  return {
    costCentsPerHour: draft.costCentsPerHour,
    maxSeconds: draft.maxSeconds ?? null,
    sensors: toJsonColumn(draft.sensors),
    browserOnly: toFlag(draft.browserOnly ?? false),
    lat: draft.location?.lat ?? null,
    lon: draft.location?.lon ?? null,
    rangeMeters: draft.rangeMeters ?? null,
    taskIds: toJsonColumn(draft.taskIds),
    availability: toJsonColumn(draft.availability),
    deviceId: draft.deviceId ?? null,
    repeat: toFlag(draft.repeat ?? false),
  };
}

export function fromTerms(terms: OfferTerms): Required<OfferDraft> {
  const { lat, lon } = terms;
  return {
    costCentsPerHour: terms.costCentsPerHour,
    maxSeconds: terms.maxSeconds,
    sensors: fromJsonColumn<string[]>(terms.sensors),
    browserOnly: terms.browserOnly === 1,
    location: lat === null || lon === null ? null : { lat, lon },
    rangeMeters: terms.rangeMeters,
    taskIds: fromJsonColumn<string[]>(terms.taskIds),
    availability: fromJsonColumn<Stretch[]>(terms.availability),
    deviceId: terms.deviceId ?? null,
    repeat: terms.repeat === 1,
  };
}
