// Tells a worker, on every page, that her sensing has stopped or is about to.
import { rich, t } from '../lib/language.js';
import { announce } from '../lib/news.js';
import { useSignal } from '../lib/signal.js';
import { titleOf } from '../lib/translated.js';
import { messageOf } from '../lib/words.js';
import { Notice } from '../ui/page.js';
import type { View } from '../ui/types.js';
import { forgetInterruption, interruptedPlanId } from './interruption.js';
import { keptPlans } from './kept-plans.js';
import { screenMayDim } from './screen.js';
import { startSensing } from './sensing.js';

function Interruption(): View {
  const [planId, kept] = [useSignal(interruptedPlanId), useSignal(keptPlans)];
  const plan = kept[planId ?? '']?.plan;
  if (!plan) return null;
  const goOn = (): void =>
    void startSensing(plan).catch((error: unknown) => announce(messageOf(error)));
  return (
    <Notice tone="bad">
      <span>
        {rich('Sensing for <a>{title}</a> stopped when this page was closed or loaded again.', {
          a: (text) => <a href={`/plans/${plan.id}`}>{text}</a>,
          title: titleOf(plan.task),
        })}
      </span>
      <div class="actions">
        <button type="button" onClick={goOn}>
          {t('Go on sensing')}
        </button>
        <button type="button" onClick={forgetInterruption}>
          {t('Leave it')}
        </button>
      </div>
    </Notice>
  );
}

export function Stoppages(): View {
  return (
    <>
      <Interruption />
      {useSignal(screenMayDim) && (
        <Notice tone="warn">
          {t(
            "The screen may go dark, and that stops the sensing. Tap anywhere to keep it on. If this stays, leave low power mode, or turn off the automatic lock in the phone's settings.",
          )}
        </Notice>
      )}
    </>
  );
}
