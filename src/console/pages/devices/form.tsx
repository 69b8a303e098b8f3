import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api, is } from '../../lib/session.js';
import type { Values } from '../../lib/values.js';
import { LocateButton, PlaceFields, typedPlace } from '../../map/place-fields.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { CheckField, type Choice, SelectField, TextField } from '../../ui/fields.js';
import type { View } from '../../ui/types.js';

export type Device = Schemas['Device'];

export function readDevice(
  values: Values,
): Pick<Device, 'name' | 'model' | 'location' | 'showOnMaps'> {
  const [lat, lon] = [values.number('lat'), values.number('lon')];
  return {
    name: values.text('name')!,
    model: values.text('model'),
    location: lat === null || lon === null ? null : { lat, lon },
    showOnMaps: values.checked('showOnMaps'),
  };
}

export function DeviceFields({ device }: { device?: Device }): View {
  const [typed, setTyped] = useState(typedPlace(device?.location));
  return (
    <>
      <TextField name="name" label={t('Name')} required initial={device?.name} />
      <TextField
        name="model"
        label={t('Model')}
        hint={t('Such as SDS011. Devices of one model can share a correction.')}
        initial={device?.model}
      />
      <p class="muted">
        {t(
          'Where it stands. All its readings get this position, and their requesters see it. Leave it empty for a device that moves and has GPS.',
        )}
      </p>
      <div class="row tight">
        <PlaceFields typed={typed} onChange={setTyped} />
      </div>
      <div class="actions">
        <LocateButton onFound={(place) => setTyped(typedPlace(place))} />
      </div>
      <CheckField
        name="showOnMaps"
        label={t('Show it on published maps')}
        hint={t(
          'Anyone can then see its figures, in a cell about 350 m wide, with no name. Untick this, and they go at once.',
        )}
        initial={device?.showOnMaps}
      />
    </>
  );
}

/** The choice of an offer's device. Somebody with no device is shown none. */
function DeviceChoice({ offer }: { offer: Schemas['Offer'] }): View {
  const { workerId } = offer;
  const loaded = useLoad(() => api.all('/v1/devices', { query: { workerId } }), [workerId], {
    live: false,
  });
  const deviceId = offer.deviceId ?? '';
  return (
    <>
      <Await of={loaded}>
        {(devices) =>
          devices.length > 0 && (
            <SelectField
              name="deviceId"
              label={t('Who sends the readings')}
              initial={deviceId}
              choices={[
                ['', is('worker') ? t('I do') : 'The worker'],
                ...devices.map(({ id, name }): Choice => [id, name]),
              ]}
              hint={t("The device's pushes go to this offer's plan, and to its repeats.")}
              required={false}
            />
          )
        }
      </Await>
      {!loaded.data && <input type="hidden" name="deviceId" value={deviceId} />}
    </>
  );
}

/** An offer's device, which can be changed for as long as its plan takes readings. */
export function OfferDevice({
  offer,
  round,
}: {
  offer: Schemas['Offer'];
  round: Schemas['Round'];
}): View {
  const { id, deviceId, workerId } = offer;
  const devices = useLoad(() => api.all('/v1/devices', { query: { workerId } }), [workerId]).data;
  if (!devices?.length) return <>{devices && t('None')}</>;
  const device = devices.find((one) => one.id === deviceId);
  return (
    <div class="actions">
      {device ? <a href={`/devices/${device.id}`}>{device.name}</a> : t('None')}
      {round.status !== 'open' && (round.status === 'sensing' || offer.repeat) && (
        <Action
          label={t('Choose a device')}
          submit={t('Save')}
          needs="admin"
          onSubmit={(values) =>
            api.patch('/v1/offers/{id}', { id, body: { deviceId: values.text('deviceId') } })
          }
        >
          <DeviceChoice offer={offer} />
        </Action>
      )}
    </div>
  );
}
