import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { counted, listed, money, NONE, time } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useChoice, useQuery } from '../../lib/router.js';
import { api, is } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { Download, READABLE_CSV } from '../../ui/download.js';
import { choicesOf, Filter, MoneyField, TextField } from '../../ui/fields.js';
import { Badge, Card, Page } from '../../ui/page.js';
import { Search } from '../../ui/search.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { Warnings } from './batch-review.js';
import { Batches } from './batches.js';

const STATUSES = ['pending', 'batched', 'paid', 'failed'] as const;

export function AskForPayout({
  balanceCents,
  participantId,
}: {
  balanceCents: number;
  participantId?: string;
}): View {
  return (
    <Action
      label={t('Ask for a payout')}
      needs="finance"
      primary={!participantId}
      onSubmit={(values, once) =>
        api.post('/v1/payouts', {
          body: { amountCents: values.cents('amountCents')!, participantId },
          ...once,
        })
      }
    >
      <MoneyField
        name="amountCents"
        label={t('Amount')}
        hint={t('Up to {amount}. It leaves the balance now, and comes back if the payout fails.', {
          amount: money(balanceCents),
        })}
        required
        cents={balanceCents}
      />
    </Action>
  );
}

function Marks({ payout: { id, name, amountCents } }: { payout: Schemas['Payout'] }): View {
  return (
    <div class="actions">
      <Action
        label="Mark paid"
        onSubmit={(values, once) =>
          api.post('/v1/payouts/{id}/paid', {
            id,
            body: { reference: values.text('reference') ?? undefined },
            ...once,
          })
        }
      >
        <p>
          You have sent {money(amountCents)} to {name}.
        </p>
        <TextField
          name="reference"
          label="Reference"
          hint="Such as the bank's. It stays for good, so keep names out of it."
        />
      </Action>
      <Action
        label="Mark failed"
        danger
        onSubmit={(values, once) =>
          api.post('/v1/payouts/{id}/failed', {
            id,
            body: { reason: values.text('reason') ?? undefined },
            ...once,
          })
        }
      >
        <p>
          {money(amountCents)} goes back to the balance of {name}.
        </p>
        <TextField name="reason" label="Reason" hint="She sees it." />
      </Action>
    </div>
  );
}

/** Who was paid: the payout's own copy where it has one, since the party may have changed since. */
function Recipient({ payout }: { payout: Schemas['Payout'] }): View {
  const { role, participantId, suspended, payee, warnings } = payout;
  const { name, externalId } = payee ?? payout;
  return (
    <>
      <a href={`/${role}s/${participantId}`}>{name}</a> {suspended && <Badge status="suspended" />}
      <small class="muted">{externalId}</small>
      {name !== payout.name && <small class="muted">Now {payout.name}</small>}
      <Warnings of={warnings} />
    </>
  );
}

function Account({ payout: { payee, bankReference } }: { payout: Schemas['Payout'] }): View {
  const parts = [payee?.accountHolder, payee?.iban ?? payee?.email ?? payee?.account];
  return (
    <>
      {listed(parts.filter((part) => typeof part === 'string'))}
      <small class="muted">{bankReference}</small>
    </>
  );
}

function Outcome({ payout }: { payout: Schemas['Payout'] }): View {
  const { status, batchId, reason, reference } = payout;
  if (is('finance') && status === 'pending') return <Marks payout={payout} />;
  const text = reason ?? reference ?? (batchId ? t('On its way') : NONE);
  return is('operator') && batchId ? (
    <a href={`/payouts/batches/${batchId}`}>{text}</a>
  ) : (
    <>{text}</>
  );
}

export function PayoutTable({
  label = t('Payouts'),
  filter = {},
  choice,
}: {
  label?: string;
  /** Gives each pending payout a box to tick. */
  choice?: { ids: string[]; set: (ids: string[]) => void };
  filter?: {
    status?: (typeof STATUSES)[number];
    reference?: string;
    batchId?: string;
    warned?: 'true';
  };
}): View {
  const isNarrowed = Object.values(filter).some(Boolean);
  const isInBatch = filter.batchId !== undefined;
  return (
    <PagedTable
      label={label}
      empty={isNarrowed ? 'No payout fits.' : t('No payout has been asked for.')}
      inputs={[filter]}
      read={(paging) =>
        api.get('/v1/payouts', {
          query: { ...paging, ...filter, order: isInBatch ? 'asc' : 'desc' },
        })
      }
      columns={[
        choice !== undefined && [
          'Pay',
          ({ id, name, status }) =>
            status === 'pending' ? (
              <input
                type="checkbox"
                aria-label={`Choose the payout to ${name}`}
                checked={choice.ids.includes(id)}
                onChange={({ currentTarget: { checked } }) =>
                  choice.set(
                    checked ? [...choice.ids, id] : choice.ids.filter((other) => other !== id),
                  )
                }
              />
            ) : (
              NONE
            ),
        ],
        is('operator') && ['To', (payout) => <Recipient payout={payout} />],
        [t('Payment account'), (payout) => <Account payout={payout} />, 'wide'],
        !isInBatch && [t('Made'), (payout) => time(payout.createdAt)],
        [t('Amount'), (payout) => money(payout.amountCents), 'number'],
        [t('State'), (payout) => <Badge status={payout.status} />],
        [
          t('Outcome'),
          (payout) => (isInBatch ? (payout.reason ?? NONE) : <Outcome payout={payout} />),
        ],
      ]}
    />
  );
}

export function Payouts(): View {
  const [status, reference] = [useChoice('status', STATUSES), useQuery('reference')];
  const [chosenIds, setChosenIds] = useState<string[]>([]);
  const filters = (
    <>
      {chosenIds.length > 0 && (
        <a class="button primary" href={`/payouts/batches/new?payouts=${chosenIds.join()}`}>
          Pay {counted(chosenIds.length, 'chosen payout')}
        </a>
      )}
      <Search label="Reference" state={reference} />
      <Filter label="State" choices={choicesOf('Any state', STATUSES)} state={status} />
      <Download
        file="pending-payouts.csv"
        read={() => api.download('/v1/payouts', { query: { status: 'pending', ...READABLE_CSV } })}
      >
        Pending, as CSV
      </Download>
    </>
  );
  return (
    <Page
      title="Payouts"
      lead="Pay every balance with one file, or tick pending payouts to get a file for those alone."
      actions={
        is('finance') && (
          <a class="button primary" href="/payouts/batches/new">
            Pay people
          </a>
        )
      }
    >
      <Batches />
      <Card title="Newest first" actions={filters}>
        <PayoutTable
          filter={{ status: status[0], reference: reference[0] }}
          choice={is('finance') ? { ids: chosenIds, set: setChosenIds } : undefined}
        />
      </Card>
    </Page>
  );
}
