import { money, time } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api, me } from '../../lib/session.js';
import { Download, READABLE_CSV } from '../../ui/download.js';
import { PartyName } from '../../ui/names.js';
import { Card, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { useMonth } from './month.js';
import { Transfers } from './transfers.js';

function Side({ id }: { id: string }): View {
  if (id === 'world') return <>{t('Outside')}</>;
  return <PartyName role={id.startsWith('req_') ? 'requester' : 'worker'} id={id} />;
}

/** Most accounts have none, and then there is no card. */
export function Adjustments({ participantId }: { participantId?: string }): View {
  const first = useLoad(
    () => api.get('/v1/adjustments', { query: { participantId, limit: 1 } }),
    [participantId],
  );
  if (!first.data?.items.length) return null;
  return (
    <Card title={t('Corrections')}>
      <PagedTable
        label={t('Corrections')}
        empty={t('There are none.')}
        read={(paging) =>
          api.get('/v1/adjustments', { query: { ...paging, participantId, order: 'desc' } })
        }
        columns={[
          [
            t('Reason'),
            ({ id, reason, reference }) => <a href={`/transfers/${id}`}>{reason ?? reference}</a>,
          ],
          [t('Source'), ({ fromId }) => <Side id={fromId} />],
          [t('Destination'), ({ toId }) => <Side id={toId} />],
          [t('When'), (adjustment) => time(adjustment.createdAt)],
          [
            t('Amount'),
            ({ fromId, amountCents }) =>
              money(fromId === (participantId ?? me().id) ? -amountCents : amountCents),
            'number',
          ],
        ]}
      />
    </Card>
  );
}

export function Ledger(): View {
  const { span, filter } = useMonth();
  const statements = (
    <Download
      file="statements.csv"
      read={() => api.download('/v1/statements', { query: { ...span, ...READABLE_CSV } })}
    >
      Everyone's statements
    </Download>
  );
  return (
    <Page
      title="Money"
      lead={
        <>
          Deposits and corrections are recorded on a <a href="/requesters">participant's page</a>.
        </>
      }
      actions={
        <>
          {filter}
          {statements}
        </>
      }
    >
      <Transfers filter={span} />
      <Adjustments />
    </Page>
  );
}
