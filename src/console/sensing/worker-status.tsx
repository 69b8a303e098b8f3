// What runs on every page of a worker's.
import { useEffect } from 'preact/hooks';
import type { Schemas } from '../../client/index.js';
import { serverNowMs } from '../lib/clock.js';
import { duration, money, time } from '../lib/format.js';
import { locale, t } from '../lib/language.js';
import { isOffline } from '../lib/live.js';
import { useLoad } from '../lib/load.js';
import { announce } from '../lib/news.js';
import { address } from '../lib/router.js';
import { api } from '../lib/session.js';
import { useSignal } from '../lib/signal.js';
import { loadAllMessages } from '../lib/speaking.js';
import { readCampaigns, titleOf } from '../lib/translated.js';
import { codeName } from '../lib/words.js';
import { Notice } from '../ui/page.js';
import type { View } from '../ui/types.js';
import { useDelivery } from './delivery.js';
import { copyPlans, keptPlans } from './kept-plans.js';
import { acceptances, rejections, waiting } from './outbox.js';
import { progress, sensedPlan, stopSensing } from './sensing.js';
import { mayLapse, openSeconds } from './tally.js';

type Plan = Schemas['Plan'];

/** Why sensing for it is of no more use. */
function endOf(plan: Plan, isRefused: boolean): string | undefined {
  if (plan.voidedAt) return t('Sensing has stopped, since a dispute of the plan was upheld.');
  // Readings that wait here from before a lapse bring the plan back, so their answer decides.
  if (plan.status === 'lapsed' ? isRefused : plan.status !== 'active')
    return t('Sensing has stopped, since the plan is {state}.', {
      state: codeName(plan.status).toLocaleLowerCase(locale()),
    });
  if (openSeconds(plan, serverNowMs()) === 0)
    return t("Sensing has stopped, since the plan's time is over.");
}

function Sensing({ plan }: { plan: Plan }): View {
  const { id } = plan;
  const latest = useLoad(() => api.get('/v1/plans/{id}', { id }), [id]).data;
  const { hindrance, isInside } = useSignal(progress);
  const delivery = useDelivery(useSignal(keptPlans)[id]?.plan ?? plan);
  const rejectedCount = useSignal(rejections)[id]?.length ?? 0;
  const isOnItsPage = useSignal(address) === `/plans/${id}`;
  const isRefused = useSignal(waiting).some(({ planId, refusal }) => planId === id && refusal);
  const end = endOf(plan, isRefused);
  useEffect(() => {
    if (latest && sensedPlan.value?.id === id) sensedPlan.set(latest);
  }, [latest]);
  useEffect(() => {
    if (!end) return;
    stopSensing();
    announce(end);
  }, [end]);

  const trouble = hindrance
    ? t('No readings are taken.')
    : isInside === false && t('Outside the area.');
  return (
    <Notice tone={trouble ? 'warn' : 'good'}>
      {/* A screen reader would read out each new second. */}
      <span class="grow" aria-live="off">
        <a class="clipped" href={`/plans/${id}`}>
          {t('Sensing: {title}', { title: titleOf(plan.task) })}
        </a>
        {trouble ||
          t('{duration} left, {amount} so far.', {
            duration: duration(delivery.leftSeconds),
            amount: money(delivery.earnedCents),
          })}
        {rejectedCount > 0 &&
          ` ${t('{count, plural, one {# reading} other {# readings}} rejected.', { count: rejectedCount })}`}
      </span>
      {!isOnItsPage && (
        <button type="button" onClick={stopSensing}>
          {t('Stop')}
        </button>
      )}
    </Notice>
  );
}

/** For each plan that she has started, while the service cannot be told. */
function LapseWarnings(): View {
  const [unsent, kept] = [useSignal(acceptances), useSignal(keptPlans)];
  const plans = useSignal(isOffline)
    ? Object.keys(unsent).flatMap((id) => kept[id]?.plan ?? [])
    : [];
  return (
    <>
      {plans.filter(mayLapse).map(({ id, startBy }) => (
        <Notice key={id} tone="bad">
          {t(
            'The plan is not accepted yet. Its time may go to someone else at {time}, unless you have a connection before then.',
            { time: time(startBy) },
          )}
        </Notice>
      ))}
    </>
  );
}

const DRAWN_CHECK_MS = 500;

/** Fetches all her pages and messages, but not while that would slow the page that she waits for. */
function keepPagesOnceDrawn(): () => void {
  const timer = setInterval(() => {
    if (document.querySelector('.loading')) return;
    clearInterval(timer);
    // Missing over plain HTTP, and refused in some private windows. The pages then need a connection.
    if (import.meta.env.PROD)
      navigator.serviceWorker?.register('/service-worker.js').catch(() => undefined);
    void loadAllMessages();
  }, DRAWN_CHECK_MS);
  return () => clearInterval(timer);
}

/** Keeps her pages and plans on the device, and shows the sensing that is under way. */
export function WorkerStatus(): View {
  useLoad(copyPlans, []);
  useLoad(readCampaigns, [], { live: false });
  useEffect(keepPagesOnceDrawn, []);
  const plan = useSignal(sensedPlan);
  return (
    <>
      <LapseWarnings />
      {plan && <Sensing key={plan.id} plan={plan} />}
    </>
  );
}
