// What a campaign's mailed links open. Mail scanners open links too, so a link is used up only by her press.
import { useRef } from 'preact/hooks';
import { clientFor } from '../../lib/connection.js';
import { isUnauthorized } from '../../lib/failures.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { announce } from '../../lib/news.js';
import { navigate } from '../../lib/router.js';
import { is } from '../../lib/session.js';
import { greetIn } from '../../lib/speaking.js';
import { textsOf } from '../../lib/translated.js';
import type { Values } from '../../lib/values.js';
import { Await } from '../../ui/await.js';
import { CheckField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { DeadLink, signInByLink } from '../people/link-pages.js';
import { About } from './about.js';
import { JoinForm } from './join.js';
import { comeBack, hasJoined } from './membership.js';

export function CampaignLink({ id, token }: { id: string; token: string }): View {
  const hasEntered = useRef(false);
  async function enter(values: Values): Promise<void> {
    if (!hasEntered.current) await signInByLink(token, values.checked('remember'));
    hasEntered.current = true;
  }

  const loaded = useLoad(
    async () => {
      try {
        const welcome = await clientFor().post('/v1/campaigns/{id}/welcome', {
          id,
          body: { token },
        });
        await greetIn(welcome.language);
        return welcome;
      } catch (error) {
        if (!isUnauthorized(error)) throw error;
        // She has followed this link before, and is still signed in.
        if (is('worker')) navigate(`/campaigns/${id}`, { replace: true });
        return null;
      }
    },
    [id, token],
    { live: false },
  );

  const remember = (
    <CheckField
      name="remember"
      label={t('Stay signed in on this device')}
      hint={t('Not on a shared computer.')}
      initial
    />
  );
  return (
    <Await of={loaded} title={t('Campaign')}>
      {(welcome) => {
        if (!welcome) return <DeadLink />;
        const { campaign, state, needsConsent } = welcome;
        const isMember = hasJoined(welcome);
        // A device is added by its owner, who must be signed in for that.
        if (isMember ? needsConsent : campaign.sensedBy === 'people')
          return <JoinForm {...{ campaign, isMember, needsConsent, enter }}>{remember}</JoinForm>;
        const isSilent = state === 'silent';
        async function goOn(values: Values): Promise<void> {
          await enter(values);
          if (isSilent) await comeBack(id);
          // Only the fragment goes, which the router would not notice.
          if (!isMember) return location.replace(`/campaigns/${id}/join`);
          navigate('/', { replace: true });
          if (isSilent) announce(t('Welcome back.'));
        }
        return (
          <Page
            title={textsOf(campaign).name}
            lead={isSilent && t('You get no new plans until you say that you are still in.')}
          >
            <div class="card">
              {!isMember && <About campaign={campaign} />}
              <Form submit={isSilent ? t('I am still in') : t('Go on')} onSubmit={goOn}>
                {remember}
              </Form>
            </div>
          </Page>
        );
      }}
    </Await>
  );
}
