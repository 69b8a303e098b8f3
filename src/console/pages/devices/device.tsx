import { useState } from 'preact/hooks';
import { time } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { pushProblemText } from '../../lib/rejections.js';
import { navigate } from '../../lib/router.js';
import { api, is, seesPositions } from '../../lib/session.js';
import { titleOf } from '../../lib/translated.js';
import { placeText } from '../../map/geometry.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { type Choice, SelectField } from '../../ui/fields.js';
import { PartyName } from '../../ui/names.js';
import { Card, Facts, Notice, Page } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { type Device, DeviceFields, readDevice } from './form.js';
import { LatestPush } from './latest-push.js';
import { stateOf } from './list.js';
import { NewToken, Setup, tokenOf } from './setup.js';

const homeOf = ({ workerId }: Device): string =>
  is('worker') ? '/devices' : `/workers/${workerId}`;

/** With no field, the sensor's choice is forgotten. */
function saveField({ id, fields }: Device, sensor: string, field: string | null): Promise<unknown> {
  const others = Object.entries(fields).filter(([name]) => name !== sensor);
  const body = { fields: Object.fromEntries(field ? [...others, [sensor, field]] : others) };
  return api.patch('/v1/devices/{id}', { id, body });
}

function Question({
  device,
  sensor,
  candidates,
}: Device['fieldChoices'][number] & { device: Device }): View {
  if (candidates.includes(device.fields[sensor]))
    return (
      <Notice tone="good">
        {t('From its next push, {field} counts as {sensor}.', {
          field: device.fields[sensor],
          sensor,
        })}
      </Notice>
    );
  return (
    <Notice tone="warn">
      <span>
        {t('It is not clear which of its values is {sensor}, so none is kept.', { sensor })}
      </span>
      <Action
        label={t('Choose {sensor}', { sensor })}
        submit={t('Save')}
        needs="admin"
        onSubmit={(values) => saveField(device, sensor, values.text('field'))}
      >
        <SelectField
          name="field"
          label={t('The value that is {sensor}', { sensor })}
          choices={candidates.map((name): Choice => [name, name])}
        />
      </Action>
    </Notice>
  );
}

function Health({ device }: { device: Device }): View {
  const { lastSeenAt, lastProblem, planIds, location } = device;
  const questions = device.fieldChoices.filter(({ candidates }) => candidates.length > 0);
  return (
    <Card title={t('How it is doing')}>
      {questions.map((choice) => (
        <Question key={choice.sensor} device={device} {...choice} />
      ))}
      {lastProblem && questions.length === 0 && (
        <Notice tone="warn">{pushProblemText(device)}</Notice>
      )}
      <Facts
        of={{
          [t('Worker')]: is('operator') && <PartyName role="worker" id={device.workerId} />,
          [t('Last push')]: lastSeenAt ? time(lastSeenAt) : t('None has arrived yet.'),
          [t('Place')]:
            seesPositions() && (location ? placeText(location) : t('Only as its pushes say')),
          [t('Published maps')]: device.showOnMaps
            ? t('May show it by itself')
            : t('Show it only among other people'),
          [t('Serves')]:
            planIds.length === 0
              ? t(
                  'No plan right now, so its readings are not kept. It serves the offers that it is chosen in.',
                )
              : planIds.map((planId) => <PlanLink key={planId} id={planId} />),
        }}
      />
    </Card>
  );
}

function PlanLink({ id }: { id: string }): View {
  const plan = useLoad(() => api.get('/v1/plans/{id}', { id }), [id], { live: false }).data;
  return (
    <div>
      <a href={`/plans/${id}`}>
        {plan
          ? t('{title}, from {time}', {
              title: titleOf(plan.task),
              time: time(plan.sensingStartsAt),
            })
          : t('A plan')}
      </a>
    </div>
  );
}

function ChosenFields({ device }: { device: Device }): View {
  const rows = Object.entries(device.fields).map(([sensor, field]) => ({ id: sensor, field }));
  if (rows.length === 0) return null;
  const forget = ({ id }: { id: string }): View => (
    <Action label={t('Forget')} needs="admin" onSubmit={() => saveField(device, id, null)}>
      <p>{t('If its next push has several values for {id}, you are asked again.', { id })}</p>
    </Action>
  );
  return (
    <Card title={t('Chosen values')}>
      <Table
        label={t('Chosen values')}
        empty=""
        rows={rows}
        columns={[
          [t('Sensor'), ({ id }) => id],
          [t('Taken from'), ({ field }) => <code>{field}</code>],
          [t('Choice'), forget],
        ]}
      />
    </Card>
  );
}

function Steps({ device }: { device: Device }): View {
  const { id } = device;
  return (
    <>
      <Action
        label={t('Change')}
        title={t('Change the device')}
        submit={t('Save')}
        needs="admin"
        editing={device}
        onSubmit={(values) =>
          api.patch('/v1/devices/{id}', { id, body: values.changes(readDevice(values)) })
        }
      >
        <DeviceFields device={device} />
      </Action>
      <Action
        label={t('Remove')}
        title={t('Remove the device')}
        danger
        needs="admin"
        onSubmit={() => api.delete('/v1/devices/{id}', { id }).then(() => navigate(homeOf(device)))}
      >
        <p>
          {t(
            'Its token stops working. The readings that it sent stay, and so do its offers and plans.',
          )}
        </p>
      </Action>
    </>
  );
}

function SetupCard({ id }: { id: string }): View {
  const [token, setToken] = useState<string | undefined>(undefined);
  const replace = (
    <Action
      label={t('Replace the token')}
      needs="admin"
      onSubmit={async (_, once) =>
        setToken(await tokenOf(await api.post('/v1/devices/{id}/token', { id, ...once })))
      }
    >
      <p>
        {t('The old token stops working at once, so the new one must be typed into the device.')}
      </p>
    </Action>
  );
  return (
    <Card
      title={t('Setting it up')}
      note={t('TOKEN stands for its token, which was shown once.')}
      actions={replace}
    >
      <Setup />
      {token && <NewToken token={token} onClose={() => setToken(undefined)} />}
    </Card>
  );
}

export function DevicePage({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/devices/{id}', { id }), [id]);
  return (
    <Await of={loaded} title={t('Device')}>
      {(device) => (
        <Page
          title={device.name}
          status={stateOf(device)}
          back={[homeOf(device), is('worker') ? t('Devices') : 'The worker']}
          actions={<Steps device={device} />}
        >
          <div class="columns top-aligned">
            <div class="stack">
              <Health device={device} />
              <ChosenFields device={device} />
              <LatestPush device={device} />
            </div>
            <SetupCard id={id} />
          </div>
        </Page>
      )}
    </Await>
  );
}
