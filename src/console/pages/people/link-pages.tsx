// The pages that a mailed link opens. Each waits for a press, since mail scanners open links too.
import { useState } from 'preact/hooks';
import { clientFor, RateLimited } from '../../lib/connection.js';
import { isUnauthorized } from '../../lib/failures.js';
import { rich, t } from '../../lib/language.js';
import { announce } from '../../lib/news.js';
import { navigate } from '../../lib/router.js';
import { api, deployment, is, me, signIn } from '../../lib/session.js';
import { chosenHere } from '../../lib/speaking.js';
import { CopyButton } from '../../ui/copy.js';
import { CheckField, TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Card, Notice, Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';

export const tokenInAddress = (): string | null =>
  new URLSearchParams(location.hash.slice(1)).get('token');

const STORED_ATTEMPT = 'fairsense.signInAttempt';

/** A token works once. Under one idempotency key, a second try gets the key that the first one made. */
export async function signInByLink(token: string, remember: boolean): Promise<void> {
  const idempotencyKey =
    sessionStorage.getItem(STORED_ATTEMPT) ?? crypto.getRandomValues(new Uint32Array(4)).join('-');
  sessionStorage.setItem(STORED_ATTEMPT, idempotencyKey);
  const { apiKey } = await clientFor().post('/v1/sign-ins', { body: { token }, idempotencyKey });
  await signIn(apiKey, remember, { isPasted: false });
  sessionStorage.removeItem(STORED_ATTEMPT);
  // What she picked on the way in holds for her mail too. If this fails, the device still has it.
  if (is('worker') && !me().language && chosenHere.value)
    await api.patch('/v1/me', { body: { language: chosenHere.value } }).catch(() => undefined);
}

/** On an iPhone, an installed app shares no storage with the browser that a mail's link opens. */
export const isInstalledApp = (): boolean => matchMedia('(display-mode: standalone)').matches;

function suggestLatestLink(error: unknown): never {
  if (!(error instanceof RateLimited)) throw error;
  throw new Error(
    `${error.message} ${t('If a link has come already, use that. Look among the spam too.')}`,
  );
}

export function AskForLink(): View {
  const [sentTo, setSentTo] = useState('');
  return (
    <div class="card">
      <Form
        submit={t('Mail me a link')}
        onSubmit={async (values) => {
          const email = values.text('email')!;
          setSentTo('');
          await api.post('/v1/sign-in-links', { body: { email } }).catch(suggestLatestLink);
          setSentTo(email);
        }}
      >
        <TextField
          name="email"
          label={t('Your e-mail address')}
          required
          input={{ inputMode: 'email', autocomplete: 'email', autocapitalize: 'none' }}
        />
        {sentTo && (
          <Notice tone="good">
            {t('If {sentTo} has an account, a link is on its way. It works for 15 minutes.', {
              sentTo,
            })}
            {isInstalledApp() &&
              ` ${t('Copy it from the mail, and paste it here: opened, it may sign in the browser and not this app.')}`}
          </Notice>
        )}
      </Form>
    </div>
  );
}

export function DeadLink({ isForAddress = false }: { isForAddress?: boolean }): View {
  const mayAsk = deployment.mailOn && !isForAddress;
  return (
    <Page title={t('This link no longer works')}>
      <Notice tone="warn">
        <span>
          {t('It has been used, or has expired.')}{' '}
          {mayAsk ? t('Have a new one mailed to you.') : t('Ask for a new one.')}{' '}
          <a href="/">{t('Go to the start')}</a>
        </span>
      </Notice>
      {mayAsk && <AskForLink />}
    </Page>
  );
}

function FollowLink({ token, isForAddress }: { token: string; isForAddress: boolean }): View {
  const [isDead, setDead] = useState(false);
  async function follow(remember: boolean): Promise<void> {
    try {
      await signInByLink(token, remember);
    } catch (error) {
      if (!isUnauthorized(error)) throw error;
      return setDead(true);
    }
    navigate(isForAddress ? '/account' : '/', { replace: true });
    if (isForAddress) announce(t('Your address is confirmed.'));
  }
  if (isDead) return <DeadLink isForAddress={isForAddress} />;
  return (
    <Page
      title={isForAddress ? t('Confirm your address') : t('Welcome')}
      lead={
        isForAddress
          ? t('Go on only if you asked for this yourself.')
          : t('This link signs you in. It works once.')
      }
    >
      <div class="card">
        <Form
          submit={isForAddress ? t('Confirm') : t('Sign in')}
          onSubmit={(values) => follow(values.checked('remember'))}
        >
          <CheckField
            name="remember"
            label={t('Stay signed in on this device')}
            hint={t('Not on a shared computer.')}
            initial
          />
        </Form>
      </div>
      {!isForAddress && !isInstalledApp() && (
        <Card
          title={t('Have you installed the app?')}
          note={t('To sign in there and not here, copy this link and paste it into the app.')}
        >
          <div class="actions">
            <CopyButton label={t('Copy the link')} text={location.href} />
          </div>
        </Card>
      )}
    </Page>
  );
}

function Unsubscribe({ token }: { token: string }): View {
  const [isDone, setDone] = useState(false);
  return (
    <Page title={t('Notices by mail')}>
      <Card title={isDone ? t('They are stopped') : t('Stop them?')}>
        <p>
          {rich(
            'You get no more mail about plans, tasks, disputes and payouts. Sign-in links, and word of a changed address or payment details, still come. Your <a>account</a> turns notices on again.',
            { a: (text) => <a href="/account">{text}</a> },
          )}
        </p>
        {!isDone && (
          <Form
            submit={t('Stop notices')}
            onSubmit={() =>
              api.post('/unsubscribe', { query: { token }, body: {} }).then(() => setDone(true))
            }
          />
        )}
      </Card>
    </Page>
  );
}

/** Shown in place of the console, whether or not somebody is signed in. */
export function linkedPage(): View {
  const { pathname, search } = location;
  if (pathname === '/unsubscribe')
    return <Unsubscribe token={new URLSearchParams(search).get('token') ?? ''} />;
  const token = tokenInAddress();
  return token ? <FollowLink token={token} isForAddress={pathname === '/confirm-address'} /> : null;
}
