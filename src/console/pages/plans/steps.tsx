// What can be done about a plan, and what has happened to it.
import type { Schemas } from '../../../client/index.js';
import { serverNowMs } from '../../lib/clock.js';
import { duration, time } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { api, is } from '../../lib/session.js';
import { useDelivery } from '../../sensing/delivery.js';
import { flushReadings } from '../../sensing/outbox.js';
import { sensedPlan, stopSensing } from '../../sensing/sensing.js';
import { mayLapse, openSeconds } from '../../sensing/tally.js';
import { Action } from '../../ui/dialog.js';
import { Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { OpenDispute } from '../disputes.js';
import { Exclude, ExclusionNews } from './exclusion.js';
import { OwnFlags } from './own-flags.js';
import { ExcludedStretches } from './stretches.js';

type Plan = Schemas['Plan'];

/** A declined plan takes no more readings, so those on this device go first. */
async function decline(id: string, once: { idempotencyKey: string }): Promise<void> {
  if (sensedPlan.value?.id === id) stopSensing();
  const unsentCount = await flushReadings(id);
  if (unsentCount > 0)
    throw new Error(
      t(
        '{count, plural, one {# reading} other {# readings}} on this device could not be sent, and would earn nothing. The plan is not declined. Try again with a connection.',
        { count: unsentCount },
      ),
    );
  await api.post('/v1/plans/{id}/decline', { id, ...once });
}

export const mayResume = (plan: Plan): boolean =>
  plan.status === 'lapsed' && plan.paidCents === null;

export function PlanSteps({ plan }: { plan: Plan }): View {
  const { id } = plan;
  if (plan.voidedAt) return null;
  if (!is('worker'))
    return plan.readingCount === 0 ? null : (
      <>
        {plan.paidCents === null && <OpenDispute planId={id} />}
        {!plan.excludedAt && <Exclude id={id} />}
      </>
    );
  if (plan.status !== 'active') return null;
  return (
    <>
      {mayLapse(plan) && (
        <Action
          label={t('Accept')}
          title={t('Accept the plan')}
          primary
          onSubmit={(_, once) => api.post('/v1/plans/{id}/accept', { id, ...once })}
        >
          <p>{t('The plan then stays yours, even if you start late or upload later.')}</p>
        </Action>
      )}
      {plan.deliveredSeconds < plan.plannedSeconds && (
        <Action
          label={t('Decline')}
          title={t('Decline the plan')}
          danger
          onSubmit={(_, once) => decline(id, once)}
        >
          <p>
            {t(
              'You are paid for what you have uploaded so far. The rest goes to others, and the plan takes no more readings.',
            )}
          </p>
        </Action>
      )}
    </>
  );
}

function Shortfall({ plan }: { plan: Plan }): View {
  const [{ leftSeconds }, nowMs] = [useDelivery(plan), serverNowMs()];
  const possibleSeconds = openSeconds(plan, nowMs);
  // The slot that is under way counts in full, whenever its reading comes.
  if (
    leftSeconds === 0 ||
    (possibleSeconds > 0 && leftSeconds <= possibleSeconds + plan.task.intervalSeconds)
  )
    return null;
  return (
    <Notice tone="warn">
      {possibleSeconds > 0
        ? t('The plan has {duration} to go, but only {possible} of its window is left.', {
            duration: duration(leftSeconds),
            possible: duration(possibleSeconds),
          })
        : t('The window has closed, with {duration} of the plan to go.', {
            duration: duration(leftSeconds),
          })}{' '}
      {t(
        'You are paid for the part that you deliver. Readings that you took earlier can be uploaded until {time}.',
        { time: time(plan.uploadBy) },
      )}
    </Notice>
  );
}

export function PlanNews({ plan }: { plan: Plan }): View {
  return (
    <>
      {mayLapse(plan) && (
        <Notice tone="warn">
          {t('This plan lapses at {time}, unless it is accepted or has a reading by then.', {
            time: time(plan.startBy),
          })}
        </Notice>
      )}
      {is('worker') && plan.status === 'active' && !plan.voidedAt && <Shortfall plan={plan} />}
      {plan.status === 'lapsed' && (
        <Notice tone="warn">
          {t('This plan was neither started nor accepted in time.')}
          {mayResume(plan) &&
            ` ${t('Readings from before {time} bring it back, with the time that has not gone to others.', { time: time(plan.startBy) })}`}
        </Notice>
      )}
      {plan.reofferedSeconds > 0 && (
        <Notice>
          {t('{duration} of this plan went to other workers.', {
            duration: duration(plan.reofferedSeconds),
          })}
        </Notice>
      )}
      <ExclusionNews plan={plan} />
      {plan.readingCount > 0 && <ExcludedStretches planId={plan.id} />}
      {plan.readingCount > 0 && is('worker') && <OwnFlags planId={plan.id} />}
      {plan.voidedAt && (
        <Notice tone="bad">
          {t("A dispute was upheld, so this plan's readings count for nothing.")}
        </Notice>
      )}
    </>
  );
}
