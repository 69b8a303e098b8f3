// One screen from an invitation to being a member. It also changes her answers, and takes new terms.
import type { Schemas } from '../../../client/index.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { announce } from '../../lib/news.js';
import { navigate } from '../../lib/router.js';
import { api, me } from '../../lib/session.js';
import { textsOf } from '../../lib/translated.js';
import type { Values } from '../../lib/values.js';
import { Await } from '../../ui/await.js';
import { CheckField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Notice, Page } from '../../ui/page.js';
import type { Content, View } from '../../ui/types.js';
import { DevicesCard } from '../devices/list.js';
import { About, Terms } from './about.js';
import { AnswerFields, devicesOf, readAnswers } from './answers.js';
import {
  changeAnswers,
  hasJoined,
  lacksPrice,
  type Member,
  readMember,
  saveAnswers,
} from './membership.js';

export interface JoinProps {
  campaign: Schemas['Campaign'];
  isMember: boolean;
  needsConsent: boolean;
  member?: Member;
  devices?: Schemas['Device'][];
  /** Where she came by a link: signs her in, as part of her one press. */
  enter?: (values: Values) => Promise<void>;
  /** Above the button. */
  children?: Content;
}

export function JoinForm(props: JoinProps): View {
  const { campaign, isMember, needsConsent, member, devices = [], enter, children } = props;
  const { id, terms, termsVersion } = campaign;
  const asksConsent = Boolean(terms) && (needsConsent || !isMember || member?.consentedAt === null);
  const asksAnswers = !needsConsent || lacksPrice(campaign, member);

  async function save(values: Values): Promise<void> {
    const answers = asksAnswers && readAnswers(values, campaign, member);
    // With the version, she cannot accept a text that changed while she was reading.
    const consent = asksConsent
      ? { acceptsTerms: true, termsVersion, termsLanguage: textsOf(campaign).terms!.language }
      : {};
    await enter?.(values);
    await (answers ? saveAnswers(id, { ...answers, ...consent }) : changeAnswers(id, consent));
    navigate('/', { replace: true });
    announce(isMember ? t('That is saved.') : t('You are a member. Thank you!'));
  }

  if (campaign.status === 'ended')
    return (
      <Page title={textsOf(campaign).name}>
        <Notice>{t('This campaign has ended.')}</Notice>
      </Page>
    );
  const [lead, submit] = !isMember
    ? [t('You are invited to take part. You can leave at any time.'), t('Join')]
    : asksAnswers
      ? [t('Changes count from the next day that is planned.'), t('Save')]
      : [t('You get new plans once you accept these terms.'), t('Go on as a member')];
  return (
    <div class="single stack">
      <Page title={textsOf(campaign).name} lead={lead}>
        {!isMember && (
          <div class="card">
            <About campaign={campaign} />
          </div>
        )}
        {asksAnswers && campaign.sensedBy === 'devices' && (
          <DevicesCard workerId={me().id} title={t('Your devices')} staysHere />
        )}
        <div class="card">
          <Form submit={submit} onSubmit={save}>
            {asksAnswers && <AnswerFields campaign={campaign} member={member} devices={devices} />}
            {asksConsent && (
              <>
                <Terms campaign={campaign} />
                <CheckField
                  key={termsVersion}
                  name="acceptsTerms"
                  label={t('I accept these terms')}
                  required
                />
              </>
            )}
            {children}
          </Form>
        </div>
      </Page>
    </div>
  );
}

export function JoinCampaign({ id }: { id: string }): View {
  const loaded = useLoad(async () => {
    const [campaign, member] = await Promise.all([
      api.get('/v1/campaigns/{id}', { id }),
      readMember(id),
    ]);
    return { campaign, member, devices: await devicesOf(campaign, me().id) };
  }, [id]);
  return (
    <Await of={loaded} title={t('Campaign')}>
      {(found) => (
        <JoinForm
          {...found}
          isMember={hasJoined(found.member)}
          needsConsent={found.member?.needsConsent ?? false}
        />
      )}
    </Await>
  );
}
