// Where a party is paid.
import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { time } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api, deployment, me } from '../../lib/session.js';
import type { Values } from '../../lib/values.js';
import { wordFor } from '../../lib/words.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { SelectField, TextField } from '../../ui/fields.js';
import { Card, Empty, Facts } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { PAYEE_METHODS } from '../../wording/payouts.js';
import { findPayee, type Party } from './find-payee.js';
import { IbanFields } from './iban-field.js';

export type Method = keyof typeof PAYEE_METHODS;

export const methodName = (method: string): string => wordFor(PAYEE_METHODS, method);

/** Tells `children` which method is chosen. */
export function MethodFields({
  initial,
  children,
}: {
  initial?: string;
  children: (method: Method) => View;
}): View {
  const methods = deployment.payeeMethods as Method[];
  const [method, setMethod] = useState(methods.find((one) => one === initial) ?? methods[0]);
  return (
    <>
      <div onInput={(event) => setMethod((event.target as HTMLSelectElement).value as Method)}>
        <SelectField
          name="method"
          label={t('Way of payment')}
          initial={method}
          choices={methods.map((one) => [one, methodName(one)])}
        />
      </div>
      <fieldset key={method}>{children(method)}</fieldset>
    </>
  );
}

export function readSepaAccount(values: Values): {
  name: string;
  iban: string;
  bic: string | null;
} {
  return { name: values.text('name')!, iban: values.text('iban')!, bic: values.text('bic') };
}

function readPayee(values: Values): Schemas['NewPayeeInput'] {
  const method = values.text('method') as Method;
  if (method === 'sepa') return { method, ...readSepaAccount(values) };
  if (method === 'paypal') return { method, email: values.text('email')! };
  return { method, name: values.text('name')!, account: values.text('account')! };
}

function PayeeFields({ method, name }: { method: Method; name?: string | null }): View {
  if (method === 'paypal')
    return (
      <TextField name="email" label={t('PayPal address')} required input={{ type: 'email' }} />
    );
  return (
    <>
      <TextField
        name="name"
        label={t('Account holder')}
        hint={t('As the bank knows the name.')}
        required
        initial={name}
      />
      {method === 'sepa' ? (
        <IbanFields />
      ) : (
        <TextField
          name="account"
          label={t('Payment account')}
          hint={t(
            'Such as a sort code and an account number. The operator can say what is needed.',
          )}
          required
        />
      )}
    </>
  );
}

function PayeeActions({ group, id, payee }: Party & { payee: Schemas['Payee'] | null }): View {
  const path = `/v1/${group}/{id}/payee` as const;
  return (
    <>
      <Action
        label={payee ? t('Change details') : t('Enter details')}
        title={t('Payment details')}
        submit={t('Save')}
        primary={!payee && id === me().id}
        onSubmit={(values) => api.put(path, { id, body: readPayee(values) })}
      >
        <MethodFields initial={payee?.method}>
          {(method) => <PayeeFields method={method} name={payee?.name} />}
        </MethodFields>
        <p class="muted">
          {t(
            'Once saved, only a part of the account is shown. The balance and any pending payout go to the new account. A payout that is in a batch already goes to the earlier one.',
          )}
        </p>
      </Action>
      {payee && (
        <Action
          label={t('Remove details')}
          submit={t('Remove')}
          danger
          onSubmit={() => api.delete(path, { id })}
        >
          <p>{t('The balance stays, and no batch pays it until there are details again.')}</p>
        </Action>
      )}
    </>
  );
}

export function PayeeCard(party: Party): View {
  const loaded = useLoad(() => findPayee(party), [party.id]);
  const actions = loaded.data !== undefined && <PayeeActions {...party} payee={loaded.data} />;
  return (
    <Card title={t('Payment details')} actions={actions}>
      <Await of={loaded}>
        {(payee) =>
          payee ? (
            <Facts
              of={{
                [t('Way of payment')]: methodName(payee.method),
                [t('Account holder')]: payee.name,
                [t('The bank is sent')]: payee.nameInFile !== payee.name && payee.nameInFile,
                [t('Payment account')]: payee.iban ?? payee.email ?? payee.account,
                BIC: payee.bic,
                [t('Saved')]: time(payee.updatedAt),
              }}
            />
          ) : (
            <Empty>{t('None are entered, so there is no account to pay to.')}</Empty>
          )
        }
      </Await>
    </Card>
  );
}
