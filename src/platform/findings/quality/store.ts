import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import { type Plan, plansWithTerms } from '../../market/plans/store.js';

// One for each offer that she may make in a round.
const MAX_OWN_PLANS = 32;

/** Her other plans that may have readings in that time. Where a device serves either, it is not she. */
export function listOwnPlansBeside(
  reader: Reader,
  plan: Pick<Plan, 'seq' | 'workerId' | 'offerId'>,
  { fromMs, throughMs }: { fromMs: number; throughMs: number },
): Promise<Pick<Plan, 'seq' | 'id' | 'roundId' | 'requesterId'>[]> {
  const inPerson = query.selectFrom('offers').select('offers.id').where('deviceId', 'is', null);
  return reader.all(
    plansWithTerms
      .innerJoin('offers', 'offers.id', 'plans.offerId')
      .select(['plans.seq', 'plans.id', 'plans.roundId', 'plans.requesterId'])
      .where('plans.workerId', '=', plan.workerId)
      .where('plans.seq', '<>', plan.seq)
      .where('voidedAtMs', 'is', null)
      .where('lastReadingAtMs', '>=', fromMs)
      .where((eb) => eb(eb.fn.coalesce('startsAtMs', 'sensingStartsAtMs'), '<=', throughMs))
      .where('offers.deviceId', 'is', null)
      .where((eb) => eb.exists(inPerson.where('offers.id', '=', plan.offerId)))
      .orderBy('plans.seq')
      .limit(MAX_OWN_PLANS),
  );
}
