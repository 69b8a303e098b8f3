import { useState } from 'preact/hooks';
import { time } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { announce } from '../../lib/news.js';
import { navigate } from '../../lib/router.js';
import { api, me } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { Badge, Card, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { type Device, DeviceFields, readDevice } from './form.js';
import { NewToken, tokenOf } from './setup.js';

export function stateOf({ lastSeenAt, lastProblem }: Device): string {
  if (!lastSeenAt) return 'not_heard_from';
  return lastProblem ? 'needs_attention' : 'no_problem';
}

export function DevicesCard({
  workerId,
  title = t('Devices'),
  staysHere,
}: {
  workerId: string;
  title?: string;
  /** In place of opening the page of a device that was added. */
  staysHere?: boolean;
}): View {
  const [added, setAdded] = useState<{ id: string; token: string } | undefined>(undefined);
  const add = (
    <Action
      label={t('Add a device')}
      needs="admin"
      onSubmit={async (values, once) => {
        const body = { ...readDevice(values), workerId };
        const device = await api.post('/v1/devices', { body, ...once });
        setAdded({ id: device.id, token: await tokenOf(device) });
      }}
    >
      <DeviceFields />
    </Action>
  );
  return (
    <Card title={title} actions={add}>
      <PagedTable
        label={t('Devices')}
        empty={t('There are no devices.')}
        read={(paging) => api.get('/v1/devices', { query: { ...paging, workerId } })}
        columns={[
          [t('Device'), ({ id, name }) => <a href={`/devices/${id}`}>{name}</a>],
          [t('State'), (device) => <Badge status={stateOf(device)} />],
          [t('Last push'), (device) => time(device.lastSeenAt)],
          [
            t('Serves'),
            ({ planIds }) =>
              planIds.length
                ? t('{count, plural, one {# plan} other {# plans}}', { count: planIds.length })
                : t('No plan'),
          ],
        ]}
      />
      {added && (
        <NewToken
          token={added.token}
          onClose={() => (staysHere ? setAdded(undefined) : navigate(`/devices/${added.id}`))}
        />
      )}
    </Card>
  );
}

export function Devices(): View {
  return (
    <Page
      title={t('Devices')}
      lead={t(
        'A sensor box can send its readings by itself. Set it up once, and choose it in an offer.',
      )}
    >
      <DevicesCard workerId={me().id} title={t('Your devices')} />
      <Card
        title={t('Your phone')}
        note={t('Each phone hears a little differently, and results allow for that.')}
      >
        <div class="actions">
          <Action
            label={t('I have a new phone')}
            submit={t('Save')}
            onSubmit={async (_, once) => {
              await api.post('/v1/workers/{id}/new-phone', { id: me().id, ...once });
              announce(t('From now on, your readings count as those of a new phone.'));
            }}
          >
            <p>{t('Say so before you sense with it. Your pay stays the same.')}</p>
          </Action>
        </div>
      </Card>
    </Page>
  );
}
