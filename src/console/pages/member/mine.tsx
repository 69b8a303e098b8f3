// A resident's campaigns: on her home page, and each on a page of its own.
import { typedTime } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { textsOf } from '../../lib/translated.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { TextField } from '../../ui/fields.js';
import { Card, Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { About, Terms } from './about.js';
import { Messages } from './card.js';
import { changeAnswers, hasJoined, myPath, readMember } from './membership.js';
import { Standing, type StandingProps } from './standing.js';

const MESSAGES_SHOWN = 20;

function Steps({ campaign: { id }, member }: StandingProps): View {
  return (
    <div class="actions">
      <a class="button" href={`/campaigns/${id}/join`}>
        {t('Change your answers')}
      </a>
      {!member?.needsConsent && (
        <Action
          label={t('I will be away')}
          submit={t('Save')}
          onSubmit={(values) => changeAnswers(id, { awayUntil: values.text('awayUntil') })}
        >
          <TextField
            name="awayUntil"
            label={t('Your last day away')}
            hint={t(
              'You get no plans from now until then. Those that have not begun go to others.',
            )}
            required
            initial={member?.awayUntil}
            input={{ type: 'date', min: typedTime(Date.now()).slice(0, 10) }}
          />
        </Action>
      )}
      <Action
        label={t('Leave the campaign')}
        danger
        onSubmit={() => api.delete('/v1/campaigns/{id}/members/{workerId}', myPath(id))}
      >
        <p>{t('You keep what you have earned. Plans that have not begun go to others.')}</p>
      </Action>
    </div>
  );
}

export function MyCampaign({ id }: { id: string }): View {
  const loaded = useLoad(
    () => Promise.all([api.get('/v1/campaigns/{id}', { id }), readMember(id)]),
    [id],
  );
  return (
    <Await of={loaded} title={t('Campaign')}>
      {([campaign, member]) => (
        <div class="single stack">
          <Page title={textsOf(campaign).name} back={['/', t('Your work')]}>
            <Card title={t('Your part')}>
              <Standing campaign={campaign} member={member} />
              {hasJoined(member) && campaign.status !== 'ended' && (
                <Steps campaign={campaign} member={member} />
              )}
              {member && <Messages campaign={campaign} limit={MESSAGES_SHOWN} />}
            </Card>
            <Card title={t('About the campaign')}>
              <About campaign={campaign} />
              {campaign.terms && <Terms campaign={campaign} />}
            </Card>
          </Page>
        </div>
      )}
    </Await>
  );
}
