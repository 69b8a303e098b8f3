import { useMemo } from 'preact/hooks';
import type { Schemas } from '../../client/index.js';
import { useLoad } from '../lib/load.js';
import { useSignal } from '../lib/signal.js';
import { areaHolds } from '../map/geometry.js';
import { keptPlans } from './kept-plans.js';
import { type Reading, readingsOf, waiting } from './outbox.js';
import { addedSeconds, earnedCents } from './tally.js';

type Plan = Schemas['Plan'];

export interface Delivery {
  deliveredSeconds: number;
  /** The part of it that is still on this device. */
  waitingSeconds: number;
  leftSeconds: number;
  earnedCents: number;
}

function isInArea({ task: { area } }: Plan, { lat, lon }: Reading): boolean {
  return !area || (lat != null && lon != null && areaHolds(area, { lat, lon }));
}

/** What the service has counted, and what the readings that wait will add. */
export function useDelivery(plan: Plan): Delivery {
  const { id } = plan;
  const unsent = useSignal(waiting).find(({ planId, refusal }) => planId === id && !refusal);
  const sentUntil = useSignal(keptPlans)[id]?.sentUntil;
  const readings = useLoad(() => readingsOf(id), [id], { live: false, version: unsent }).data;
  const waitingSeconds = useMemo(() => {
    const counting = (unsent && readings?.filter((reading) => isInArea(plan, reading))) ?? [];
    const times = counting.map(({ time }) => time).filter((time) => time > (sentUntil ?? ''));
    return addedSeconds(plan, times, sentUntil);
  }, [readings, unsent, sentUntil]);
  const deliveredSeconds = plan.deliveredSeconds + waitingSeconds;
  return {
    deliveredSeconds,
    waitingSeconds,
    leftSeconds: Math.max(0, plan.plannedSeconds - deliveredSeconds),
    earnedCents: earnedCents(plan, deliveredSeconds),
  };
}
