// Instruments as the API shows them. Finding them reads all of a requester's plans, on a thread.
import type { Actor } from '../../../core/actor.js';
import { sumOf } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import type { Page } from '../../../db/paging.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
import {
  byPlanSeq,
  type Instrument,
  instrumentsOf,
  requireInstrument,
} from '../../sensing/instruments/identity.js';
import { fitOf, requestersWithPlans, storedInstruments } from '../../sensing/instruments/store.js';
import type { Hour } from '../campaign-results/calendar.js';
import type { Gathered } from '../campaign-results/gathering.js';
import { fleetsOf, joinGathered, surveyFleet } from './hours.js';
import type { InstrumentView } from './schemas.js';

/** `seq` is that of an instrument's first plan. */
export type ListedInstrument = InstrumentView & { seq: number };

export interface Listing extends Gathered {
  items: ListedInstrument[];
}

async function listingOf(reader: Reader, instruments: Instrument[]): Promise<Listing> {
  const hours = new Map(instruments.map((one) => [one, new Set<Hour>()]));
  const gathered: Gathered[] = [];
  for (const fleet of fleetsOf(instruments)) {
    const { shares, isWhole, laggingRoundIds } = await surveyFleet(reader, fleet[0], 'series');
    const byPlan = byPlanSeq(fleet);
    for (let row = 0; row < shares.count; row++) {
      const instrument = byPlan.get(shares.planOf(row).seq);
      if (instrument) hours.get(instrument)!.add(shares.hourOf(row));
    }
    gathered.push({ isWhole, laggingRoundIds });
  }
  const stored = await storedInstruments(
    reader,
    instruments.map(({ id }) => id),
  );
  const items = instruments.map((instrument) => {
    const { id, requesterId, sensor, unit, deviceId, model, plans } = instrument;
    const { comparison, correction, uncorrectedReason, anchored } = fitOf(stored.get(id));
    const plannedSeconds = sumOf(plans, (plan) => plan.plannedSeconds);
    const seconds = sumOf(plans, (plan) => Math.min(plan.plannedSeconds, plan.deliveredSeconds));
    return {
      ...{ seq: plans[0].seq, id, requesterId, sensor, unit, deviceId, model },
      hourCount: hours.get(instrument)!.size,
      deliveredShare: plannedSeconds > 0 ? seconds / plannedSeconds : 0,
      ...{ comparison, correction, uncorrectedReason, anchored },
    };
  });
  return { ...joinGathered(gathered), items };
}

interface ListRequest {
  /** Undefined takes everyone's. */
  requesterId: string | undefined;
  sensor: string | undefined;
  page: Page;
}

export const listInstruments = databaseTask(
  import.meta.url,
  'listInstruments',
  (db, { requesterId, sensor, page }: ListRequest): Promise<Listing> =>
    db.snapshot(async (reader) => {
      const found: Instrument[][] = [];
      for (const ownerId of requesterId ? [requesterId] : await requestersWithPlans(reader))
        found.push(await instrumentsOf(reader, { requesterId: ownerId }));
      const quantity = sensor && quantityOf(sensor);
      const direction = page.descending ? -1 : 1;
      const rankOf = (one: Instrument): number => direction * one.plans[0].seq;
      const afterRank = page.afterSeq === undefined ? -Infinity : direction * page.afterSeq;
      const wanted = found
        .flat()
        .filter(
          (one) => (sensor === undefined || one.quantity === quantity) && rankOf(one) > afterRank,
        )
        .sort((one, other) => rankOf(one) - rankOf(other));
      return listingOf(reader, wanted.slice(0, page.limit));
    }),
);

export const describeInstrument = databaseTask(
  import.meta.url,
  'describeInstrument',
  (db, { actor, id }: { actor: Actor; id: string }): Promise<Listing> =>
    db.snapshot(async (reader) => listingOf(reader, [await requireInstrument(reader, actor, id)])),
);
