// Delivered time, from the readings and the rulings on disputes alone.
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { listFullPlans } from '../../market/plans/store.js';
import type { Round } from '../../market/rounds/store.js';
import { listDisputes } from '../../sensing/disputes/store.js';
import { secondsOfSlots } from '../../sensing/readings/slots.js';
import { countReadings, coveredSlots } from '../../sensing/readings/store.js';
import type { Differences } from './differences.js';
import { auditPeriods } from './periods.js';
import { auditRollups, auditSummaries } from './summaries.js';

/** Returns when each plan was voided. */
async function auditDisputes(
  reader: Reader,
  round: Round,
  differences: Differences,
): Promise<Map<string, number | null>> {
  const voidedAtMs = new Map<string, number | null>();
  for await (const disputes of pagesOf((page) =>
    listDisputes(reader, { roundId: round.id }, page),
  )) {
    for (const { id, planId, status, closedAtMs } of disputes) {
      if (status === 'upheld') voidedAtMs.set(planId, closedAtMs);
      if (status === (round.status === 'sensing' ? 'expired' : 'open'))
        differences.add(id, `is ${status} in a round that is ${round.status}`);
    }
  }
  return voidedAtMs;
}

export async function auditDelivery(
  reader: Reader,
  round: Round,
  differences: Differences,
): Promise<void> {
  const rulings = await auditDisputes(reader, round, differences);
  for await (const plans of pagesOf((page) => listFullPlans(reader, { roundId: round.id }, page))) {
    for (const plan of plans) {
      const figures = await countReadings(reader, plan.seq);
      const voidedAtMs = rulings.get(plan.id) ?? null;
      const slots =
        figures.readingCount > 0 ? await coveredSlots(reader, { ...plan, voidedAtMs }) : [];
      differences.compare(plan.id, plan, {
        ...figures,
        voidedAtMs,
        deliveredSeconds: secondsOfSlots(plan, slots),
      });
      if (plan.status === 'lapsed' && (plan.readingCount > 0 || plan.acceptedAtMs !== null))
        differences.add(plan.id, 'lapsed, though it was accepted or has readings');
      const hasEnded = plan.status === 'declined' || plan.status === 'lapsed';
      if (plan.reofferedSeconds > 0 && !hasEnded && plan.resumedAtMs === null)
        differences.add(plan.id, `is ${plan.status}, and yet was replaced`);
      await auditPeriods(reader, plan, round, differences);
      if (plan.readingCount > 0) await auditSummaries(reader, plan, differences);
    }
  }
  await auditRollups(reader, round.id, differences);
}
