import { useState } from 'preact/hooks';
import { isInDoubt } from '../lib/failures.js';
import { t } from '../lib/language.js';
import { api, deployment, farewell, keepKey, signIn, signOutReason } from '../lib/session.js';
import { isSignOutWaiting } from '../lib/sign-outs.js';
import { useSignal } from '../lib/signal.js';
import { chosenHere } from '../lib/speaking.js';
import { CheckField, SelectField, TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { Card, Notice, Page } from '../ui/page.js';
import type { View } from '../ui/types.js';
import { KeyText } from './people/key-text.js';
import { AskForLink, isInstalledApp, signInByLink } from './people/link-pages.js';

function Remember({ initial }: { initial: boolean }): View {
  return (
    <CheckField
      name="remember"
      label={t('Stay signed in on this device')}
      hint={t('Not on a shared computer.')}
      initial={initial}
    />
  );
}

/** Takes a key, or a link with a token or a key in it, however a mail program has wrapped that. */
function signInWith(pasted: string, remember: boolean): Promise<void> {
  const [token] = /fsl_[0-9a-f]{48}/.exec(pasted) ?? [];
  if (token) return signInByLink(token, remember);
  const [, linkedKey] = /^https?:\S*#key=(\S+)$/.exec(pasted) ?? [];
  return signIn(linkedKey ?? pasted, remember, { isPasted: true });
}

/** With no key, nothing proves whose a sign-up was, so one whose answer is lost cannot be found. */
function explainLoss(error: unknown): never {
  if (!isInDoubt(error)) throw error;
  throw new Error(
    t('No answer came, so you have no account yet. Check your connection, and sign up again.'),
  );
}

function SignUp(): View {
  const [apiKey, setKey] = useState<string | null>(null);
  // The key stays in view until it has signed her in.
  if (apiKey)
    return (
      <Card title={t('Your new key')}>
        <Form
          key="done"
          submit={t('Done')}
          onSubmit={(values) => signIn(apiKey, values.checked('remember'), { isPasted: true })}
        >
          <KeyText apiKey={apiKey} />
          <Remember initial />
        </Form>
      </Card>
    );
  return (
    <Card title={t('New here?')}>
      <Form
        submit={t('Sign up')}
        onSubmit={async (values) => {
          const path = values.text('role') === 'worker' ? '/v1/workers' : '/v1/requesters';
          const body = { name: values.text('name')!, language: chosenHere.value };
          const made = await api.post(path, { body }).catch(explainLoss);
          keepKey(made.apiKey!, false, true);
          setKey(made.apiKey);
        }}
      >
        <TextField name="name" label={t('Name')} required />
        <SelectField
          name="role"
          label={t('I want to')}
          choices={[
            ['worker', t('Sense, and be paid')],
            ['requester', t('Post tasks')],
          ]}
        />
      </Form>
    </Card>
  );
}

export function SignIn(): View {
  const [reason, confirmation] = [useSignal(signOutReason), useSignal(farewell)];
  const isWaiting = useSignal(isSignOutWaiting);
  return (
    <Page title={t('Sign in')} lead={t('Measure a city together, and share the gains fairly.')}>
      {reason && <Notice tone="bad">{reason}</Notice>}
      {confirmation && <Notice tone="good">{confirmation}</Notice>}
      {isWaiting && (
        <Notice tone="warn">
          {t(
            'You are signed out here, but the service could not be told yet. It is told as soon as this page is open with a connection.',
          )}
        </Notice>
      )}
      {deployment.mailOn && <AskForLink />}
      <div class="card">
        <Form
          submit={t('Sign in')}
          onSubmit={(values) => signInWith(values.text('key') ?? '', values.checked('remember'))}
        >
          <TextField
            name="key"
            label={t('Your key')}
            hint={
              deployment.mailOn
                ? t('Or paste a sign-in link here.')
                : t('The operator gives you one. A sign-in link can be pasted here too.')
            }
            required
            input={{ type: 'password', autocomplete: 'current-password' }}
          />
          <Remember initial={isInstalledApp()} />
        </Form>
      </div>
      {deployment.signupOpen && <SignUp />}
    </Page>
  );
}
