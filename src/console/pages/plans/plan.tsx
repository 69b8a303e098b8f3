import type { Schemas } from '../../../client/index.js';
import { duration, HOUR_SECONDS, money, rate } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { isOffline } from '../../lib/live.js';
import { useLoad } from '../../lib/load.js';
import { api, is } from '../../lib/session.js';
import { useSignal } from '../../lib/signal.js';
import { titleOf } from '../../lib/translated.js';
import { keptPlans } from '../../sensing/kept-plans.js';
import { RejectedReadings } from '../../sensing/rejected.js';
import { SensingCard } from '../../sensing/sensing-card.js';
import { Await } from '../../ui/await.js';
import { Page, Stat, Stats } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { PlanDisputes } from '../disputes.js';
import { suitsPhone } from '../offers/equipment.js';
import { ReadingDownloads } from '../tasks/downloads.js';
import { DeviceNews, Instructions, useDeviceOf } from './instructions.js';
import { QualityCard } from './quality.js';
import { RemoveReadings } from './remove-readings.js';
import { PlanStatement } from './statement.js';
import { mayResume, PlanNews, PlanSteps } from './steps.js';
import { paidText, stateOf } from './table.js';
import { Upload } from './upload.js';

type Plan = Schemas['Plan'];

function Figures({ plan }: { plan: Plan }): View {
  const { plannedSeconds, plannedPayCents, plannedBonusCents } = plan;
  return (
    <Stats>
      <Stat
        label={t('How long')}
        value={duration(plannedSeconds)}
        note={
          plan.periods.length > 1
            ? t('within {count, plural, one {# period} other {# periods}}', {
                count: plan.periods.length,
              })
            : t('within the window')
        }
      />
      <Stat
        label={t('For')}
        value={money(plannedPayCents)}
        note={plannedSeconds > 0 && rate((plannedPayCents * HOUR_SECONDS) / plannedSeconds)}
      />
      <Stat
        label={t('Delivered')}
        value={duration(plan.deliveredSeconds)}
        note={t('{count, plural, one {# reading} other {# readings}}', {
          count: plan.readingCount,
        })}
      />
      {plan.paidCents === null ? (
        <Stat
          label={t('Bonus, at most')}
          value={money(plannedBonusCents)}
          note={t('paid at settling')}
        />
      ) : (
        <Stat
          label={t('Paid')}
          value={paidText(plan)}
          note={t('{amount} of it as a bonus', { amount: money(plan.bonusPaidCents) })}
        />
      )}
    </Stats>
  );
}

function PlanView({ plan }: { plan: Plan }): View {
  const { id } = plan;
  const device = useDeviceOf(plan);
  const mayDeliver = is('worker') && plan.status === 'active' && !plan.voidedAt;
  return (
    <Page
      title={is('worker') ? titleOf(plan.task) : `A plan for ${plan.task.title}`}
      status={stateOf(plan)}
      actions={<PlanSteps plan={plan} />}
      back={is('worker') ? ['/', t('Your work')] : [`/tasks/${plan.taskId}`, plan.task.title]}
    >
      <PlanNews plan={plan} />
      <DeviceNews plan={plan} device={device} />
      {mayDeliver && suitsPhone(plan.task) && <SensingCard plan={plan} />}
      <RejectedReadings planId={id} />
      <Figures plan={plan} />
      <PlanDisputes planId={id} />
      <div class="columns top-aligned">
        <Instructions plan={plan} device={device} />
        <div class="stack">
          {(mayDeliver || (is('worker') && mayResume(plan))) && <Upload to={plan} />}
          {(is('worker') || is('admin')) && <RemoveReadings plan={plan} />}
          {!is('worker') && <QualityCard plan={plan} />}
          {!is('requester') && <PlanStatement plan={plan} />}
          {is('requester') && plan.readingCount > 0 && (
            <div class="actions">
              <ReadingDownloads of="plans" id={id} title={plan.task.title} />
            </div>
          )}
        </div>
      </div>
    </Page>
  );
}

export function PlanPage({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/plans/{id}', { id }), [id]);
  const kept = useSignal(keptPlans)[id]?.plan;
  // The copy follows each upload, so it is the newer of the two once the connection has gone.
  const data = useSignal(isOffline) ? (kept ?? loaded.data) : (loaded.data ?? kept);
  return (
    <Await of={{ ...loaded, data }} title={t('Plan')}>
      {(plan) => <PlanView plan={plan} />}
    </Await>
  );
}
