// What somebody may change about herself.
import type { Schemas } from '../../../client/index.js';
import { t } from '../../lib/language.js';
import { announce } from '../../lib/news.js';
import { api, deployment, is } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { CheckField, TextField } from '../../ui/fields.js';
import { LanguageField } from '../../ui/language.js';
import { Card, Facts } from '../../ui/page.js';
import type { View } from '../../ui/types.js';

type Me = Schemas['Me'];

const getsNotices = (): boolean => deployment.mailOn && !is('operator');

export function ChangeMe({ who }: { who: Me }): View {
  return (
    <Action
      label={t('Change')}
      title={t('Change your account')}
      submit={t('Save')}
      editing={who}
      onSubmit={(values) => {
        const notices = getsNotices() ? values.checked('notices') : who.notices;
        const language = is('worker') ? values.text('language') : who.language;
        return api.patch('/v1/me', {
          body: values.changes({ name: values.text('name')!, notices, language }),
        });
      }}
    >
      <TextField name="name" label={t('Name')} required initial={who.name} />
      {is('worker') && <LanguageField initial={who.language} />}
      {getsNotices() && (
        <CheckField
          name="notices"
          label={t('Notices by mail')}
          hint={
            is('worker') ? t('About plans, disputes and payouts.') : 'About your tasks and payouts.'
          }
          initial={who.notices}
        />
      )}
    </Action>
  );
}

export function OwnMail({ who: { email, notices } }: { who: Me }): View {
  if (!deployment.mailOn && !email) return null;
  const actions = (
    <>
      {deployment.mailOn && (
        <Action
          label={email ? t('Change the address') : t('Add an address')}
          submit={t('Mail me a link')}
          onSubmit={async (values, once) => {
            const body = { email: values.text('email')! };
            await api.post('/v1/me/address-links', { body, ...once });
            announce(
              t('Follow the link that is on its way to {email}, within 15 minutes.', {
                email: body.email,
              }),
            );
          }}
        >
          <TextField
            name="email"
            label={t('E-mail address')}
            hint={t('It is yours once you follow the link that is mailed to it.')}
            required
          />
        </Action>
      )}
      {email && (
        <Action
          label={t('Remove')}
          title={t('Remove your address')}
          danger
          onSubmit={() => api.patch('/v1/me', { body: { email: null } })}
        >
          <p>
            {t(
              'You get no more mail, and cannot sign in by a mailed link. Without a key of your own, you will need the operator to let you in.',
            )}
          </p>
        </Action>
      )}
    </>
  );
  return (
    <Card title={t('Mail')} actions={actions}>
      <Facts
        of={{
          [t('Address')]: email ?? t('None. With one, you can always sign in by a link.'),
          [t('Notices')]: email && getsNotices() && (notices ? t('On') : t('Off')),
        }}
      />
    </Card>
  );
}
