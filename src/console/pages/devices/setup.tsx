// What to type into a device, by its make.
import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { msg, t } from '../../lib/language.js';
import { api } from '../../lib/session.js';
import { CopyButton } from '../../ui/copy.js';
import { ShownOnce } from '../../ui/dialog.js';
import { Filter } from '../../ui/fields.js';
import { Facts, Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';

interface Make {
  where: string;
  settings: (token: string) => Record<string, string>;
}

const PATH = '/v1/ingest';
const OTHER_MAKE = msg('Another device');
const isSecure = location.protocol === 'https:';

const MAKES: Record<string, Make> = {
  'Sensor.Community': {
    where: isSecure
      ? msg('In the sensor\'s configuration, under APIs, tick "Send data to custom API" and HTTPS.')
      : msg('In the sensor\'s configuration, under APIs, tick "Send data to custom API".'),
    settings: (token) => ({
      Server: location.hostname,
      Path: PATH,
      Port: location.port || (isSecure ? '443' : '80'),
      User: 'device',
      Password: token,
    }),
  },
  'The Things Stack': {
    where: msg(
      'Add a custom webhook for uplink messages. The device needs a payload formatter, and an application of its own, since a webhook sends for all of its devices.',
    ),
    settings: (token) => ({
      Format: 'JSON',
      'Base URL': location.origin + PATH,
      'Header name': 'Authorization',
      'Header value': `Bearer ${token}`,
    }),
  },
  PurpleAir: {
    where: msg("In the sensor's registration, add a custom data processor."),
    settings: (token) => ({ URL: `${location.origin}${PATH}/${token}` }),
  },
  [OTHER_MAKE]: {
    where: msg('Have it post JSON, with each quantity under its name.'),
    settings: (token) => ({
      Address: location.origin + PATH,
      Header: `Authorization: Bearer ${token}`,
      Body: '{"pm25": 9.7, "pm10": 18}',
    }),
  },
};

export function Setup({ token }: { token?: string }): View {
  const make = useState<string | undefined>('Sensor.Community');
  const { where, settings } = MAKES[make[0]!];
  const entries = Object.entries(settings(token ?? 'TOKEN'));
  const secret = token && entries.find(([, text]) => text.includes(token));
  return (
    <>
      <Filter
        label={t('Make')}
        choices={Object.keys(MAKES).map((name) => [name, name === OTHER_MAKE ? t(name) : name])}
        state={make}
      />
      <p>{t(where)}</p>
      {/* The names are those that the device's own settings show. */}
      <div lang="en" translate={false}>
        <Facts
          of={Object.fromEntries(
            entries.map(([name, text]) => [name, <code key={name}>{text}</code>]),
          )}
        />
      </div>
      {secret && (
        <div class="actions">
          <CopyButton label={t('Copy “{setting}”', { setting: secret[0] })} text={secret[1]} />
        </div>
      )}
      {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
        <Notice tone="warn">
          {t('This address works on this computer alone. Give the device one that it can reach.')}
        </Notice>
      )}
    </>
  );
}

/** An answer that is given again after a lost one has no token, so the device gets another. */
export async function tokenOf({ id, token }: Schemas['IssuedDevice']): Promise<string> {
  return token ?? tokenOf(await api.post('/v1/devices/{id}/token', { id }));
}

export function NewToken({ token, onClose }: { token: string; onClose: () => void }): View {
  return (
    <ShownOnce title={t('Type this into the device')} onClose={onClose}>
      <p>{t('The token is shown once. Whoever has it can send readings as this device.')}</p>
      <Setup token={token} />
    </ShownOnce>
  );
}
