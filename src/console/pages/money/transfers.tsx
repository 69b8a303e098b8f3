import type { Schemas } from '../../../client/index.js';
import { money, NONE, time } from '../../lib/format.js';
import { msg, rich, t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { useChoice } from '../../lib/router.js';
import { api, is } from '../../lib/session.js';
import { codeName, TRANSFER_KINDS, wordFor } from '../../lib/words.js';
import { Await } from '../../ui/await.js';
import { Download, READABLE_CSV } from '../../ui/download.js';
import { choicesOf, Filter } from '../../ui/fields.js';
import { NameLink, PartyName } from '../../ui/names.js';
import { Card, Facts, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';

type Kind = keyof typeof TRANSFER_KINDS;
const KINDS = Object.keys(TRANSFER_KINDS) as Kind[];
const PLACES: Record<string, string> = {
  world: msg('Outside'),
  pool: msg("The round's bonus pool"),
  payout: msg('Pending payout'),
};

function Account({ type, id }: Schemas['Transfer']['from']): View {
  if (type === 'worker' || type === 'requester') return <PartyName role={type} id={id} />;
  if (type === 'hold')
    return <>{rich('Held for {task}', { task: <NameLink kind="tasks" id={id} /> })}</>;
  return <>{wordFor(PLACES, type)}</>;
}

export function Transfers({
  filter,
  note,
}: {
  filter?: {
    roundId?: string;
    taskId?: string;
    participantId?: string;
    since?: string;
    until?: string;
  };
  note?: string;
}): View {
  const kindFilter = useChoice('kind', KINDS);
  const query = { ...filter, kind: kindFilter[0] };
  const actions = (
    <>
      <Filter label={t('Kind')} choices={choicesOf(t('Any kind'), KINDS)} state={kindFilter} />
      <Download
        file="transfers.csv"
        read={() => api.download('/v1/transfers', { query: { ...query, ...READABLE_CSV } })}
      >
        CSV
      </Download>
    </>
  );
  return (
    <Card title={t('Transfers')} note={note} actions={actions}>
      <PagedTable
        label={t('Transfers')}
        empty={query.kind ? t('There are none of this kind.') : t('No money has moved.')}
        inputs={[query]}
        pageRows={is('worker') ? 10 : undefined}
        read={(paging) =>
          api.get('/v1/transfers', { query: { ...paging, ...query, order: 'desc' } })
        }
        columns={[
          [
            t('Kind'),
            (transfer) => <a href={`/transfers/${transfer.id}`}>{codeName(transfer.kind)}</a>,
          ],
          [t('Source'), (transfer) => <Account {...transfer.from} />],
          [t('Destination'), (transfer) => <Account {...transfer.to} />],
          is('operator') && [t('By'), ({ actor }) => (actor ? <PartyName {...actor} /> : NONE)],
          [t('When'), (transfer) => time(transfer.createdAt)],
          [t('Amount'), (transfer) => money(transfer.amountCents), 'number'],
        ]}
      />
    </Card>
  );
}

export function TransferPage({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/transfers/{id}', { id }), [id], { live: false });
  return (
    <Await of={loaded} title={t('Transfer')}>
      {({
        kind,
        amountCents,
        from,
        to,
        createdAt,
        roundId,
        taskId,
        planId,
        batchId,
        reference,
        actor,
      }) => (
        <Page
          title={`${codeName(kind)}: ${money(amountCents)}`}
          lead={wordFor(TRANSFER_KINDS, kind)}
          back={
            is('operator') && roundId
              ? [`/rounds/${roundId}/settlement`, 'Settlement']
              : ['/money', t('Money')]
          }
        >
          <div class="card narrow">
            <Facts
              of={{
                [t('Source')]: <Account {...from} />,
                [t('Destination')]: <Account {...to} />,
                [t('When')]: time(createdAt),
                [t('By')]: actor && <PartyName {...actor} />,
                [t('Round')]: roundId && <NameLink kind="rounds" id={roundId} />,
                [t('Task')]: taskId && <NameLink kind="tasks" id={taskId} />,
                [t('Plan')]: planId && (
                  <a href={`/plans/${planId}`}>{t('See how it was worked out')}</a>
                ),
                Batch: is('operator') && batchId && (
                  <a href={`/payouts/batches/${batchId}`}>See the batch</a>
                ),
                [t('Reference')]: reference,
                [t('Id')]: <code>{id}</code>,
              }}
            />
          </div>
        </Page>
      )}
    </Await>
  );
}
