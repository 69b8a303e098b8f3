import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { distance, duration, number } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { navigate } from '../../lib/router.js';
import { api, is, may } from '../../lib/session.js';
import type { Values } from '../../lib/values.js';
import { LocateButton, PlaceFields, typedPlace } from '../../map/place-fields.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { Download, READABLE_CSV } from '../../ui/download.js';
import { type Choice, NumberField, SelectField, TextField, TimeField } from '../../ui/fields.js';
import { Card, Facts, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { removals } from '../plans/remove-readings.js';
import { Upload } from '../plans/upload.js';

type Station = Schemas['Station'];

const SECONDS_PER_MINUTE = 60;

function readStation(
  values: Values,
  before?: Station,
): Omit<Station, 'id' | 'requesterId' | 'readingCount' | 'createdAt'> {
  return {
    name: values.text('name')!,
    sensor: values.text('sensor')!,
    unit: values.text('unit'),
    location: { lat: values.number('lat')!, lon: values.number('lon')! },
    nearMeters: values.number('nearMeters')!,
    intervalSeconds: values.scaled('intervalSeconds', SECONDS_PER_MINUTE, before?.intervalSeconds)!,
  };
}

function StationFields({ station, sensors }: { station?: Station; sensors?: string[] }): View {
  const [typed, setTyped] = useState(typedPlace(station?.location));
  return (
    <>
      <TextField name="name" label="Name" required initial={station?.name} />
      <div class="row tight">
        <TextField
          name="sensor"
          label="Sensor"
          required
          initial={station?.sensor}
          suggestions={sensors}
        />
        <TextField name="unit" label="Unit" hint="That of your tasks." initial={station?.unit} />
      </div>
      <div class="row tight">
        <PlaceFields typed={typed} onChange={setTyped} required />
      </div>
      <div class="actions">
        <LocateButton onFound={(place) => setTyped(typedPlace(place))} />
      </div>
      <div class="row tight">
        <NumberField
          name="nearMeters"
          label="Compare within"
          unit="m"
          required
          initial={station?.nearMeters ?? 50}
        />
        <NumberField
          name="intervalSeconds"
          label="A reading every"
          unit="min"
          required
          initial={(station?.intervalSeconds ?? 3600) / SECONDS_PER_MINUTE}
        />
      </div>
    </>
  );
}

function RequesterField(): View {
  return (
    <Await of={useLoad(() => api.all('/v1/requesters'), [], { live: false })}>
      {(requesters) => (
        <SelectField
          name="requesterId"
          label="Whose it is"
          choices={requesters.map(({ id, name }): Choice => [id, name])}
        />
      )}
    </Await>
  );
}

export function Stations({ sensors }: { sensors: string[] }): View {
  const add = (
    <Action
      label="Add a station"
      submit="Add"
      needs="admin"
      primary
      onSubmit={async (values, once) => {
        const body = {
          ...readStation(values),
          requesterId: values.text('requesterId') ?? undefined,
        };
        navigate(`/stations/${(await api.post('/v1/stations', { ...once, body })).id}`);
      }}
    >
      {is('operator') && <RequesterField />}
      <StationFields sensors={sensors} />
    </Action>
  );
  return (
    <Card
      title="Stations"
      note="A station is a trusted instrument at a fixed place. Others are corrected against it."
      actions={add}
    >
      <PagedTable
        label="Stations"
        empty="There is no station. Without one, places can be compared, but not held against a limit."
        read={(paging) => api.get('/v1/stations', { query: paging })}
        columns={[
          ['Station', ({ id, name }) => <a href={`/stations/${id}`}>{name}</a>],
          ['Sensor', ({ sensor, unit }) => (unit ? `${sensor}, in ${unit}` : sensor)],
          ['Readings', ({ readingCount }) => number(readingCount), 'number'],
        ]}
      />
    </Card>
  );
}

function StationActions({ station }: { station: Station }): View {
  const { id } = station;
  return (
    <>
      <Action
        label="Change"
        title="Change the station"
        submit="Save"
        needs="admin"
        editing={station}
        onSubmit={(values) =>
          api.patch('/v1/stations/{id}', { id, body: values.changes(readStation(values, station)) })
        }
      >
        <p>A change holds for its past readings too. For a station that has moved, add another.</p>
        <StationFields station={station} />
      </Action>
      <Action
        label="Remove readings"
        needs="admin"
        danger
        onSubmit={async (values) => {
          const [since, until] = ['since', 'until'].map(
            (name) => values.instant(name) ?? undefined,
          );
          await api.delete('/v1/stations/{id}/readings', { id, query: { since, until } });
          removals.set(removals.value + 1);
        }}
      >
        <p>With no times, all of them go.</p>
        <TimeField name="since" label="From" />
        <TimeField name="until" label="Until" />
      </Action>
      <Action
        label="Remove the station"
        needs="admin"
        danger
        onSubmit={() =>
          api.delete('/v1/stations/{id}', { id }).then(() => navigate('/instruments'))
        }
      >
        <p>Its readings go too, and instruments are fitted again without it.</p>
      </Action>
    </>
  );
}

export function StationPage({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/stations/{id}', { id }), [id]);
  const download = (
    <Download
      file="station readings.csv"
      read={() => api.download('/v1/stations/{id}/readings', { id, query: READABLE_CSV })}
    >
      Readings as CSV
    </Download>
  );
  return (
    <Await of={loaded} title="Station">
      {(station) => (
        <Page
          title={station.name}
          back={['/instruments', 'Instruments']}
          actions={<StationActions station={station} />}
        >
          <Card title="The station" actions={download}>
            <Facts
              of={{
                Sensor: station.sensor,
                Unit: station.unit,
                Position: `${number(station.location.lat, 5)}, ${number(station.location.lon, 5)}`,
                'Compared within': distance(station.nearMeters),
                'A reading every': duration(station.intervalSeconds),
                Readings: number(station.readingCount),
              }}
            />
          </Card>
          {may('admin') && <Upload to={station} />}
        </Page>
      )}
    </Await>
  );
}
