// Delivered time, from the readings and the rulings on disputes alone.
import { groupBy, toJsonColumn } from '../../../core/collections.js';
import { unionOf } from '../../../core/periods.js';
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { listFullPlans } from '../../market/plans/store.js';
import type { Round } from '../../market/rounds/store.js';
import { type Dispute, listDisputes } from '../../sensing/disputes/store.js';
import { isOfWholePlan } from '../../sensing/disputes/voiding.js';
import { secondsOfSlots } from '../../sensing/readings/slots.js';
import { countReadings, coveredSlots } from '../../sensing/readings/store.js';
import { inWholeSlots } from '../../sensing/readings/voided.js';
import type { Differences } from './differences.js';
import { auditFlags } from './flags.js';
import { auditPeriods } from './periods.js';
import { auditRollups, auditSummaries } from './summaries.js';

/** Returns the upheld ones, by plan. */
async function auditDisputes(
  reader: Reader,
  round: Round,
  differences: Differences,
): Promise<Map<string, Dispute[]>> {
  const upheld: Dispute[] = [];
  for await (const disputes of pagesOf((page) =>
    listDisputes(reader, { roundId: round.id }, page),
  )) {
    upheld.push(...disputes.filter(({ status }) => status === 'upheld'));
    for (const { id, status } of disputes) {
      if (status === (round.status === 'sensing' ? 'expired' : 'open'))
        differences.add(id, `is ${status} in a round that is ${round.status}`);
    }
  }
  return groupBy(upheld, ({ planId }) => planId);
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
      const upheld = rulings.get(plan.id) ?? [];
      const stretches = upheld
        .filter((one) => !isOfWholePlan(one))
        .map((one) => inWholeSlots(plan, one));
      const voided = {
        voidedAtMs: upheld.find(isOfWholePlan)?.closedAtMs ?? null,
        voidedPeriods: toJsonColumn(stretches.length > 0 ? unionOf(stretches) : null),
      };
      const slots =
        figures.readingCount > 0 ? await coveredSlots(reader, { ...plan, ...voided }) : [];
      differences.compare(plan.id, plan, {
        ...figures,
        ...voided,
        deliveredSeconds: secondsOfSlots(plan, slots),
      });
      if (plan.status === 'lapsed' && (plan.readingCount > 0 || plan.acceptedAtMs !== null))
        differences.add(plan.id, 'lapsed, though it was accepted or has readings');
      const hasEnded = plan.status === 'declined' || plan.status === 'lapsed';
      if (plan.reofferedSeconds > 0 && !hasEnded && plan.resumedAtMs === null)
        differences.add(plan.id, `is ${plan.status}, and yet was replaced`);
      await auditPeriods(reader, plan, round, differences);
      if (plan.readingCount === 0) continue;
      await auditSummaries(reader, plan, differences);
      await auditFlags(reader, plan, differences);
    }
  }
  await auditRollups(reader, round.id, differences);
}
