// Moves money into or out of one party's balance.
import { useRef, useState } from 'preact/hooks';
import { type Once, refuseRepeat } from '../../lib/attempts.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { FieldError, type Values } from '../../lib/values.js';
import { Action } from '../../ui/dialog.js';
import { MoneyField, SelectField, TextField } from '../../ui/fields.js';
import type { View } from '../../ui/types.js';

export const REFERENCE_HINT = 'It counts once and stays for good, so keep names out of it.';

const SUGGESTED_PER_ROLE = 10;
const TYPING_PAUSE_MS = 200;

/** Ids by the words that were suggested for them. The end of the id tells namesakes apart. */
async function findParties(text: string): Promise<[label: string, id: string][]> {
  const query = { q: text || undefined, limit: SUGGESTED_PER_ROLE };
  const found = await Promise.all(
    (['requester', 'worker'] as const).map(async (role) => {
      const { items } = await api.get(`/v1/${role}s`, { query });
      return items.map(({ id, name, externalId }): [string, string] => [
        `${name} (${role}, ${externalId ?? id.slice(-6)})`,
        id,
      ]);
    }),
  );
  return found.flat();
}

function OtherPartyField({
  ownId,
  idsByLabel,
}: {
  ownId: string;
  idsByLabel: Map<string, string>;
}): View {
  const [typed, setTyped] = useState('');
  const options = { live: false, keep: true, delayMs: TYPING_PAUSE_MS };
  const found = useLoad(() => findParties(typed), [typed], options).data ?? [];
  const others = found.filter(([, id]) => id !== ownId);
  for (const [label, id] of others) idsByLabel.set(label, id);
  return (
    <TextField
      name="other"
      label="The other party"
      hint="Type a name, and choose from the list. Left empty, the money enters or leaves the service."
      suggestions={others.map(([label]) => label)}
      input={{
        onInput: (event: Event) => setTyped((event.target as HTMLInputElement).value.trim()),
      }}
    />
  );
}

export function Correction({ id, isErased }: { id: string; isErased: boolean }): View {
  const idsByLabel = useRef(new Map<string, string>()).current;
  function correct(values: Values, once: Once): Promise<unknown> {
    const label = values.text('other');
    const otherId = label === null ? 'world' : idsByLabel.get(label);
    if (!otherId)
      throw new FieldError('other', 'Choose somebody from the list, or leave this empty.');
    const [fromId, toId] = values.text('direction') === 'add' ? [otherId, id] : [id, otherId];
    const body = {
      ...{ fromId, toId, amountCents: values.cents('amountCents')! },
      ...{ reason: values.text('reason')!, reference: values.text('reference')! },
    };
    return api.post('/v1/adjustments', { body, ...once, onStatus: refuseRepeat });
  }
  return (
    <Action label="Correct the balance" needs="finance" submit="Correct" onSubmit={correct}>
      {isErased && <p>This worker was erased. Add only a payout that the bank has sent back.</p>}
      <div class="row tight">
        <SelectField
          name="direction"
          label="Direction"
          choices={[
            ['add', 'Add'],
            ['take', 'Take away'],
          ]}
        />
        <MoneyField name="amountCents" label="Amount" required />
      </div>
      <OtherPartyField ownId={id} idsByLabel={idsByLabel} />
      <TextField
        name="reason"
        label="Reason"
        hint={isErased ? 'It is not kept, since it could name her.' : 'Both parties see it.'}
        required
      />
      <TextField name="reference" label="Reference" hint={REFERENCE_HINT} required />
    </Action>
  );
}
