// Views of a whole round, small enough for a page however large the round is.
import type { Actor } from '../../../core/actor.js';
import { type Area, enclosingCircle } from '../../../core/area.js';
import { groupBy, sumOf } from '../../../core/collections.js';
import { maySeePositions } from '../../../core/positions.js';
import type { Reader } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { readDocument } from '../../market/rounds/documents.js';
import { requireRound } from '../../market/rounds/service.js';
import { areaOf, shownAreaOf } from '../../market/tasks/area.js';
import { groupNearby, meanOf } from './merge.js';
import {
  type Box,
  DELIVERY_FIGURES,
  type Gains,
  type RoundProgress,
  type RoundMap,
} from './schemas.js';
import * as store from './store.js';

// What a round's polygons may take as JSON; past it, each gets an even share.
const AREA_CHARACTERS = 1_000_000;
const SAME_GAIN_CENTS = 0.5;

/** Refuses a round that does not exist. */
async function isSmallRound({ roundId }: { roundId: string }, reader: Reader): Promise<boolean> {
  const { offerCount, taskCount } = await requireRound(reader, roundId);
  return offerCount + taskCount <= 500;
}

export const readProgress = databaseTask(
  import.meta.url,
  'readProgress',
  async (db, { roundId, requesterId }: { roundId: string; requesterId?: string }) => {
    const tasks = await store.sumPlansByTask(db, roundId, requesterId);
    const totals = DELIVERY_FIGURES.map((name) => [name, sumOf(tasks, (task) => task[name])]);
    return { roundId, ...Object.fromEntries(totals), tasks } as RoundProgress;
  },
  { isSmall: isSmallRound },
);

function markOf(offers: store.PlacedOffer[]): RoundMap['offers'][number] {
  const planned = offers.filter((offer) => offer.taskId !== null);
  const teams = [...groupBy(planned, (offer) => offer.taskId).values()];
  const [largestTeam] = teams.sort((a, b) => b.length - a.length);
  return {
    lat: meanOf(offers, (offer) => offer.lat),
    lon: meanOf(offers, (offer) => offer.lon),
    count: offers.length,
    plannedCount: planned.length,
    taskId: largestTeam?.[0].taskId ?? null,
    workerId: offers.length === 1 ? offers[0].workerId : null,
  };
}

export const readMap = databaseTask(
  import.meta.url,
  'readMap',
  (db, { roundId, box, viewer }: { roundId: string; box: Box; viewer: Actor }): Promise<RoundMap> =>
    db.snapshot(async (reader) => {
      const tasks = await store.placedTasks(reader, roundId);
      const allFit = sumOf(tasks, (task) => task.area!.length) <= AREA_CHARACTERS;
      const drawn = (task: (typeof tasks)[number]): Area =>
        allFit || task.area!.length <= AREA_CHARACTERS / tasks.length
          ? shownAreaOf(task)!
          : enclosingCircle(areaOf(task)!);
      const { groups, merged } = groupNearby(
        maySeePositions(viewer) ? await store.placedOffers(reader, roundId, box) : [],
        (offer) => offer.lon,
        (offer) => offer.lat,
      );
      return {
        roundId,
        tasks: tasks.map((task) => ({ ...task, area: drawn(task) })),
        offers: groups.map(markOf),
        merged,
        unplacedOfferCount: await store.countUnplacedOffers(reader, roundId),
      };
    }),
);

interface Party {
  id: string;
  utility: number;
  referenceUtility: number;
}

function sideOf(parties: Party[]): Gains['offers'] {
  const gainOf = (party: Party): number => party.utility;
  const referenceOf = (party: Party): number => party.referenceUtility;
  const changes = parties.map((party) => gainOf(party) - referenceOf(party));
  const betterOffCount = changes.filter((change) => change > SAME_GAIN_CENTS).length;
  const worseOffCount = changes.filter((change) => change < -SAME_GAIN_CENTS).length;
  const involved = parties.filter((party) => gainOf(party) !== 0 || referenceOf(party) !== 0);
  const { groups, merged } = groupNearby(involved, referenceOf, gainOf);
  return {
    gainCents: sumOf(parties, gainOf),
    referenceGainCents: sumOf(parties, referenceOf),
    betterOffCount,
    worseOffCount,
    unchangedCount: parties.length - betterOffCount - worseOffCount,
    parties: groups.map((group) => ({
      id: group.length === 1 ? group[0].id : null,
      count: group.length,
      gainCents: meanOf(group, gainOf),
      referenceGainCents: meanOf(group, referenceOf),
    })),
    merged,
  };
}

export const readGains = databaseTask(
  import.meta.url,
  'readGains',
  async (db, { roundId }: { roundId: string }): Promise<Gains> => {
    const { workers, tasks } = await readDocument(db, roundId, 'outcome');
    return { roundId, offers: sideOf(workers), tasks: sideOf(tasks) };
  },
  { isSmall: isSmallRound },
);
