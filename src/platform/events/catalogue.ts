// Every type of event: a subject, and what happened to it. A test holds docs/events.md to this list.
import type { Role } from '../../core/actor.js';

export const EVENT_TYPES = [
  'round.opened',
  'round.changed',
  'round.solving',
  'round.solve_failed',
  'round.solved',
  'round.settling_delayed',
  'round.settling',
  'round.settled',
  'round.cancelled',

  'task.posted',
  'task.changed',
  'task.withdrawn',
  'task.staffed',
  'task.unstaffed',
  'task.plan_declined',
  'task.plan_lapsed',
  'task.settled',
  'task.repeat_ended',

  'offer.posted',
  'offer.changed',
  'offer.withdrawn',
  'offer.idle',
  'offer.settled',
  'offer.repeat_ended',

  'plan.created',
  'plan.accepted',
  'plan.declined',
  'plan.lapsed',
  'plan.resumed',
  'plan.readings_removed',
  'plan.readings_replaced',
  'plan.flagged',
  'plan.excluded',
  'plan.restored',
  'plan.settled',

  'dispute.opened',
  'dispute.answered',
  'dispute.upheld',
  'dispute.rejected',
  'dispute.expired',

  'publication.created',
  'publication.revised',
  'publication.outdated',
  'publication.deleted',

  'schedule.created',
  'schedule.changed',
  'schedule.rounds_missed',
  'schedule.stopped',

  'campaign.created',
  'campaign.changed',
  'campaign.started',
  'campaign.paused',
  'campaign.resumed',
  'campaign.ended',
  'campaign.day_planned',
  'campaign.day_skipped',
  'campaign.day_failed',
  'campaign.balance_low',
  'campaign.balance_short',
  'campaign.message_sent',

  'member.invited',
  'member.joined',
  'member.enrolled',
  'member.changed',
  'member.silent',
  'member.returned',
  'member.left',

  'deposit.recorded',

  'adjustment.recorded',

  'payout.requested',
  'payout.batched',
  'payout.paid',
  'payout.failed',

  'payout_batch.created',
  'payout_batch.downloaded',
  'payout_batch.paid',
  'payout_batch.cancelled',

  'payee.changed',
  'payee.removed',

  'operator.created',
  'operator.changed',
  'operator.invited',
  'operator.link_given',

  'requester.created',
  'requester.changed',
  'requester.invited',
  'requester.link_given',

  'worker.created',
  'worker.changed',
  'worker.invited',
  'worker.link_given',
  'worker.erased',
  'worker.locations_erased',
  'worker.phone_changed',

  'key.created',
  'key.revoked',

  'device.created',
  'device.changed',
  'device.token_replaced',
  'device.removed',

  'station.created',
  'station.changed',
  'station.readings_changed',
  'station.removed',

  'instrument.corrected',
  'instrument.excluded',
  'instrument.restored',

  'calibration.changed',

  'webhook.created',
  'webhook.changed',
  'webhook.disabled',
  'webhook.deleted',
] as const;

export type EventType = (typeof EVENT_TYPES)[number];

export type EventTypeOf<Subject extends string> = Extract<EventType, `${Subject}.${string}`>;

/** What can happen to anyone. The subject is her role. */
export const EVENTS_BY_ROLE = {
  operator: {
    created: 'operator.created',
    changed: 'operator.changed',
    invited: 'operator.invited',
    linkGiven: 'operator.link_given',
  },
  requester: {
    created: 'requester.created',
    changed: 'requester.changed',
    invited: 'requester.invited',
    linkGiven: 'requester.link_given',
  },
  worker: {
    created: 'worker.created',
    changed: 'worker.changed',
    invited: 'worker.invited',
    linkGiven: 'worker.link_given',
  },
} as const satisfies { [Subject in Role]: Record<string, EventTypeOf<Subject>> };
