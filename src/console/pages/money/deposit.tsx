import { refuseRepeat } from '../../lib/attempts.js';
import { api } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { MoneyField, TextField } from '../../ui/fields.js';
import type { View } from '../../ui/types.js';
import { REFERENCE_HINT } from './correction.js';

/** `cents` is what the form begins with. */
export function Deposit({ id, cents }: { id: string; cents?: number | null }): View {
  return (
    <Action
      label="Record a deposit"
      needs="finance"
      submit="Record"
      primary
      onSubmit={(values, once) =>
        api.post('/v1/deposits', {
          body: {
            requesterId: id,
            amountCents: values.cents('amountCents')!,
            reference: values.text('reference')!,
          },
          ...once,
          onStatus: refuseRepeat,
        })
      }
    >
      <MoneyField name="amountCents" label="Amount" required cents={cents} />
      <TextField
        name="reference"
        label="Reference"
        hint={`Such as the bank's. ${REFERENCE_HINT}`}
        required
      />
    </Action>
  );
}
