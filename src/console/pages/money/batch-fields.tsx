// The form of a new batch.
import type { Schemas } from '../../../client/index.js';
import { decimalMark, typedTime } from '../../lib/format.js';
import { FieldError, type Values } from '../../lib/values.js';
import { CheckField, MoneyField, NumberField, SelectField, TextField } from '../../ui/fields.js';
import type { View } from '../../ui/types.js';
import { IbanFields } from './iban-field.js';
import { type Method, MethodFields, readSepaAccount } from './payee.js';

export type Draft = Schemas['NewPayoutBatchInput'];
type Address = NonNullable<NonNullable<Draft['debtor']>['address']>;

const ADDRESS_LABELS = {
  street: 'Street',
  buildingNumber: 'House number',
  postCode: 'Postcode',
  town: 'Town',
  country: 'Country code',
};
const ADDRESS_PARTS = Object.keys(ADDRESS_LABELS) as (keyof Address)[];

function readAddress(values: Values): Address | undefined {
  const given = ADDRESS_PARTS.filter((part) => values.text(part) !== null);
  if (given.length === 0) return undefined;
  const missing = (['street', 'town', 'country'] as const).find((part) => !given.includes(part));
  if (missing) throw new FieldError(missing, 'An address needs this.');
  return Object.fromEntries(given.map((part) => [part, values.text(part)])) as Address;
}

function AddressFields({ initial }: { initial?: Address | null }): View {
  return (
    <details>
      <summary>Paying account's postal address</summary>
      <div class="stack">
        <p class="muted">
          Banks need it to pay from or to a country outside the EEA, such as Switzerland or the UK.
        </p>
        {ADDRESS_PARTS.map((part) => (
          <TextField
            key={part}
            name={part}
            label={ADDRESS_LABELS[part]}
            hint={part === 'country' && 'Two letters, such as DE.'}
            initial={initial?.[part]}
          />
        ))}
      </div>
    </details>
  );
}

/** With `payoutIds`, the form has no fields that choose whom to pay. */
export function readDraft(values: Values, payoutIds?: string[]): Draft {
  const method = values.text('method') as Method;
  return {
    method,
    ...(payoutIds
      ? { payoutIds }
      : {
          minCents: values.cents('minCents') || undefined,
          includePending: values.checked('includePending'),
          maxPayouts: values.number('maxPayouts') ?? undefined,
        }),
    note: values.text('note') ?? undefined,
    ...(method === 'sepa'
      ? {
          debtor: { ...readSepaAccount(values), address: readAddress(values) },
          executionDate: values.text('executionDate')!,
        }
      : { decimalMark: values.text('decimalMark') as Draft['decimalMark'] }),
  };
}

function FileFields({ method, last }: { method: Method; last?: Schemas['PayoutBatch'] }): View {
  const today = typedTime(Date.now()).slice(0, 10);
  if (method === 'sepa') {
    return (
      <>
        <TextField
          name="name"
          label="Paying account's holder"
          required
          initial={last?.debtor?.name}
        />
        <IbanFields initial={last?.debtor} />
        <AddressFields initial={last?.debtor?.address} />
        <TextField
          name="executionDate"
          label="Day of payment"
          required
          initial={today}
          input={{ type: 'date', min: today }}
        />
      </>
    );
  }
  return (
    <SelectField
      name="decimalMark"
      label="Amounts in the file"
      hint={
        method === 'paypal' && "PayPal wants them as they are written in your account's country."
      }
      initial={last?.decimalMark ?? decimalMark()}
      choices={[
        ['.', 'With a decimal point: 12.50'],
        [',', 'With a decimal comma: 12,50'],
      ]}
    />
  );
}

function WhomFields(): View {
  return (
    <>
      <div class="row">
        <MoneyField name="minCents" label="Lowest amount" hint="A smaller balance waits." />
        <NumberField
          name="maxPayouts"
          label="Most payouts"
          hint="If your bank has a limit."
          min={1}
        />
      </div>
      <CheckField
        name="includePending"
        label="Also pay the pending payouts"
        hint="Those that people asked for. Tick it only if you have sent none of them yourself."
      />
    </>
  );
}

export function DraftFields({
  recent,
  method,
  isOfChosen,
}: {
  recent: Schemas['PayoutBatch'][];
  method?: string;
  isOfChosen: boolean;
}): View {
  return (
    <>
      <MethodFields initial={method ?? recent[0]?.method}>
        {(chosen) => (
          <FileFields method={chosen} last={recent.find((one) => one.method === chosen)} />
        )}
      </MethodFields>
      <TextField
        name="note"
        label="Note"
        hint="People see it beside the money."
        initial={recent[0]?.note}
      />
      {!isOfChosen && <WhomFields />}
    </>
  );
}
