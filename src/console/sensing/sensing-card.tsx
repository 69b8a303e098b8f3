import { useState } from 'preact/hooks';
import type { Schemas } from '../../client/index.js';
import { serverNowMs } from '../lib/clock.js';
import { duration, money, NONE, number, time } from '../lib/format.js';
import { t } from '../lib/language.js';
import { isRemembered, staySignedIn } from '../lib/session.js';
import { useSignal } from '../lib/signal.js';
import { titleOf } from '../lib/translated.js';
import { messageOf } from '../lib/words.js';
import { CheckField } from '../ui/fields.js';
import { Card, Notice, Stat, Stats } from '../ui/page.js';
import type { View } from '../ui/types.js';
import { useDelivery } from './delivery.js';
import { progress, sensedPlan, startSensing, stopSensing } from './sensing.js';
import { openSeconds } from './tally.js';

type Plan = Schemas['Plan'];

function obstacleOf(plan: Plan): string | undefined {
  if (!isSecureContext)
    return t('A browser lends its microphone only to a page served over HTTPS. Tell the operator.');
  const [{ startsAt }] = plan.periods;
  if (serverNowMs() < Date.parse(startsAt))
    return t('You can start at {time}.', { time: time(startsAt) });
  if (openSeconds(plan, serverNowMs()) === 0) return t('The time for sensing is over.');
}

function Level(): View {
  const { decibels, readingCount, hindrance, isInside } = useSignal(progress);
  return (
    <>
      <div>
        <p class="level">
          {decibels === undefined ? NONE : number(decibels, 0)} <span class="muted">dB(A)</span>
        </p>
        <p class="muted centred">
          {t(
            '{count, plural, one {# reading} other {# readings}} taken. Keep the app open and the screen on.',
            { count: readingCount },
          )}
        </p>
      </div>
      {hindrance && <Notice tone="warn">{hindrance}</Notice>}
      {isInside === true && <Notice tone="good">{t('You are inside the area.')}</Notice>}
      {isInside === false && (
        <Notice tone="warn">
          {t('You are outside the area, and readings count only inside it.')}
        </Notice>
      )}
    </>
  );
}

function Counted({ plan, isSensing }: { plan: Plan; isSensing: boolean }): View {
  const { deliveredSeconds, waitingSeconds, leftSeconds, earnedCents } = useDelivery(plan);
  if (!isSensing && deliveredSeconds === 0) return null;
  return (
    <>
      <Stats>
        <Stat
          label={t('Time delivered')}
          value={duration(deliveredSeconds)}
          note={
            waitingSeconds > 0 &&
            t('{duration} still to be sent', { duration: duration(waitingSeconds) })
          }
        />
        <Stat label={t('Time left')} value={duration(leftSeconds)} />
        <Stat label={t('Pay so far')} value={money(earnedCents)} />
      </Stats>
      {leftSeconds === 0 && (
        <Notice tone="good">
          {t('You have delivered the whole plan. More time earns nothing.')}
        </Notice>
      )}
    </>
  );
}

export function SensingCard({ plan }: { plan: Plan }): View {
  const sensed = useSignal(sensedPlan);
  const [error, setError] = useState<unknown>(undefined);
  const isSensing = sensed?.id === plan.id;
  const obstacle = obstacleOf(plan);

  function toggle(event: SubmitEvent): void {
    event.preventDefault();
    if (isSensing) return stopSensing();
    setError(undefined);
    if (new FormData(event.target as HTMLFormElement).has('remember')) staySignedIn();
    startSensing(plan).catch(setError);
  }

  return (
    <Card
      title={t('Sense with this phone')}
      note={t(
        'Only a level and your position are sent, never sound. The level is uncalibrated, and may be several decibels off.',
      )}
    >
      {isSensing && <Level />}
      <Counted plan={plan} isSensing={isSensing} />
      {error !== undefined && <Notice tone="bad">{messageOf(error)}</Notice>}
      {obstacle ? (
        <Notice>{obstacle}</Notice>
      ) : (
        <form onSubmit={toggle}>
          {!isSensing && !isRemembered() && (
            <CheckField
              name="remember"
              label={t('Stay signed in on this device')}
              hint={t('The app then opens again with no connection.')}
              initial
            />
          )}
          {sensed && !isSensing && (
            <Notice>
              {t('This ends your sensing for {title}.', { title: titleOf(sensed.task) })}
            </Notice>
          )}
          <button class={isSensing ? undefined : 'primary'}>
            {isSensing ? t('Stop sensing') : t('Start sensing')}
          </button>
          {!isSensing && !plan.acceptedAt && (
            <p class="muted centred">{t('Starting accepts the plan.')}</p>
          )}
        </form>
      )}
    </Card>
  );
}
