// Clears locations in short writes. Cut off at any point, it can be run again.
import { SYSTEM } from '../../../core/actor.js';
import { groupBy } from '../../../core/collections.js';
import { JOB } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import { redactMarket } from '../../market/allocation/redaction.js';
import { clearOfferLocations } from '../../market/offers/store.js';
import { findDocument, swapMarket } from '../../market/rounds/store.js';
import { clearPositions, endOfLocatedStretch } from '../../sensing/readings/position-store.js';
import { forgetSummaries, scheduleSummaries } from '../../findings/summaries/service.js';
import { offersOf, sensedPlansOf } from './store.js';

/** Takes these offers' locations out of the round's stored market, or else those of all. */
export async function clearMarket(
  { db, threads }: Services,
  roundId: string,
  offerIds?: string[],
): Promise<void> {
  for (let isDone = false; !isDone;) {
    const packed = await findDocument(db, roundId, 'market');
    if (!packed) return;
    const redacted = await threads.run('reporting', redactMarket, { packed, offerIds }, JOB);
    isDone = !redacted || (await db.write((tx) => swapMarket(tx, roundId, packed, redacted)));
  }
}

export async function clearReadings({ db }: Services, planSeq: number): Promise<void> {
  for (let afterMs = -1; ;) {
    const throughMs = await endOfLocatedStretch(db, planSeq, afterMs);
    if (throughMs === null) return;
    await db.write((tx) => clearPositions(tx, planSeq, afterMs, throughMs));
    afterMs = throughMs;
  }
}

/** Tells whether it came to the end. It stops early when the process is shutting down. */
export async function clearLocations(services: Services, workerId: string): Promise<boolean> {
  const { db, stopping } = services;
  const offersByRound = groupBy(await offersOf(db, workerId), (offer) => offer.roundId);
  for (const [roundId, offers] of offersByRound) {
    if (stopping.aborted) return false;
    const offerIds = offers.map((offer) => offer.id);
    await clearMarket(services, roundId, offerIds);
    await db.write((tx) => clearOfferLocations(tx, offerIds));
  }
  for (const { seq, roundId } of await sensedPlansOf(db, workerId)) {
    if (stopping.aborted) return false;
    // Before, so that no summary contradicts the readings, and after, for one made meanwhile.
    await db.write((tx) => forgetSummaries(tx, seq));
    await clearReadings(services, seq);
    await db.write(async (tx) => {
      await scheduleSummaries({ tx, actor: SYSTEM, nowMs: services.clock.nowMs() }, roundId);
      await forgetSummaries(tx, seq);
    });
  }
  return true;
}
