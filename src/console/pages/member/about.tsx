// What a campaign asks of a resident, and what it pays her.
import type { Schemas } from '../../../client/index.js';
import { dates, money } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { textsOf } from '../../lib/translated.js';
import { weeklyText } from '../../lib/weekly.js';
import { isNoise } from '../../sensing/level.js';
import { Facts } from '../../ui/page.js';
import type { View } from '../../ui/types.js';

type Campaign = Schemas['ListedCampaign'];

function payText({ pay }: Campaign): string {
  return pay.wageCentsPerHour
    ? t('{amount} for each hour that is measured', { amount: money(pay.wageCentsPerHour) })
    : t('You name your price, up to {amount} an hour', { amount: money(pay.maxRateCentsPerHour) });
}

function workText(campaign: Campaign): string {
  const { sensedBy, sensor, browserSensing } = campaign;
  if (sensedBy === 'devices') return t('A device of yours measures {sensor}, all day.', { sensor });
  return browserSensing && isNoise(campaign)
    ? t('You measure noise with your phone. No sound is recorded.')
    : t('You measure {sensor} with a meter, and send its readings.', { sensor });
}

export function About({ campaign }: { campaign: Campaign }): View {
  const { description } = textsOf(campaign);
  const { startsOn, endsOn, hours, timezone } = campaign;
  return (
    <>
      {description && (
        <p class="prose" dir="auto">
          {description}
        </p>
      )}
      <Facts
        of={{
          [t('What')]: workText(campaign),
          [t('Pay')]: payText(campaign),
          [t('Days')]: dates(startsOn, endsOn),
          [t('Hours')]: hours ? weeklyText(hours, timezone) : t('Day and night'),
        }}
      />
    </>
  );
}

export function Terms({ campaign }: { campaign: Campaign }): View {
  const { terms } = textsOf(campaign);
  return (
    <div class="terms prose" dir="auto" tabIndex={0} role="group" aria-label={t('The terms')}>
      <span lang={terms?.language}>{terms?.text}</span>
    </div>
  );
}
