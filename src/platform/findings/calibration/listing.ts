// Instruments as the API shows them. Finding them reads a requester's recent plans, on a thread.
import type { Actor } from '../../../core/actor.js';
import type { Reader } from '../../../db/database.js';
import type { Page } from '../../../db/paging.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
import { recentInstrumentsOf, requireHolder } from '../../sensing/instruments/identity.js';
import {
  devicesAmong,
  fitOf,
  requestersWithPlans,
  storedInstruments,
} from '../../sensing/instruments/store.js';
import { listTotals, totalsAmong } from '../../sensing/instruments/totals-store.js';
import type { Gathered } from '../campaign-results/gathering.js';
import type { InstrumentView } from './schemas.js';
import { presentSumsOf, type Standing } from './totals.js';

/** `seq` is that of an instrument's first plan. */
export type ListedInstrument = InstrumentView & { seq: number };

export interface Listing extends Gathered {
  items: ListedInstrument[];
}

async function listingOf(reader: Reader, standings: Standing[]): Promise<Listing> {
  const { sums, ...gathered } = await presentSumsOf(reader, standings);
  const stored = await storedInstruments(
    reader,
    sums.map(({ id }) => id),
  );
  const devices = await devicesAmong(
    reader,
    sums.flatMap(({ deviceId }) => deviceId ?? []),
  );
  const models = new Map<string | null, string | null>(devices.map(({ id, model }) => [id, model]));
  const items = sums.map((one) => {
    const { id, requesterId, sensor, unit, deviceId, hourCount, plannedSeconds } = one;
    const { comparison, correction, uncorrectedReason, anchored } = fitOf(stored.get(id));
    return {
      ...{ seq: one.firstPlanSeq, id, requesterId, sensor, unit, deviceId, hourCount },
      model: models.get(deviceId) ?? null,
      deliveredShare: plannedSeconds > 0 ? one.deliveredSeconds / plannedSeconds : 0,
      ...{ comparison, correction, uncorrectedReason, anchored },
    };
  });
  return { ...gathered, items };
}

/** One page of those with stored totals, and all that have none yet. */
async function candidatesOf(
  reader: Reader,
  filter: { requesterId: string; quantity: string | undefined },
  page: Page,
): Promise<Standing[]> {
  const all = await recentInstrumentsOf(reader, filter.requesterId);
  const recent = all.filter(({ quantity }) => quantity === (filter.quantity ?? quantity));
  const byId = new Map(recent.map((one) => [one.id, one]));
  const known = await totalsAmong(reader, [...byId.keys()]);
  return [
    ...(await listTotals(reader, filter, page)).map((past) => ({
      past,
      recent: byId.get(past.id),
    })),
    ...recent.filter(({ id }) => !known.has(id)).map((one) => ({ past: undefined, recent: one })),
  ];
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
      const quantity = sensor && quantityOf(sensor);
      const found: Standing[][] = [];
      for (const ownerId of requesterId ? [requesterId] : await requestersWithPlans(reader))
        found.push(await candidatesOf(reader, { requesterId: ownerId, quantity }, page));
      const direction = page.descending ? -1 : 1;
      const rankOf = ({ past, recent }: Standing): number =>
        direction * (past?.firstPlanSeq ?? recent!.plans[0].seq);
      const afterRank = page.afterSeq === undefined ? -Infinity : direction * page.afterSeq;
      const wanted = found
        .flat()
        .filter((one) => rankOf(one) > afterRank)
        .sort((one, other) => rankOf(one) - rankOf(other));
      return listingOf(reader, wanted.slice(0, page.limit));
    }),
);

export const describeInstrument = databaseTask(
  import.meta.url,
  'describeInstrument',
  (db, { actor, id }: { actor: Actor; id: string }): Promise<Listing> =>
    db.snapshot(async (reader) => {
      const { requesterId, workerId } = await requireHolder(reader, actor, id);
      const past = (await totalsAmong(reader, [id])).get(id);
      const hers = await recentInstrumentsOf(reader, requesterId, workerId);
      return listingOf(reader, [{ past, recent: hers.find((one) => one.id === id) }]);
    }),
);
