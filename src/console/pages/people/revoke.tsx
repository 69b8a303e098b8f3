import type { Schemas } from '../../../client/index.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api, deployment, keyInUse, me } from '../../lib/session.js';
import { Action } from '../../ui/dialog.js';
import { CheckField } from '../../ui/fields.js';
import { Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';

type Key = Schemas['Key'];
type KeysPath = `/v1/${'workers' | 'requesters' | 'staff'}/{id}/keys`;

const NAMED_DEVICES = 10;

/** When it stopped working, if it has. */
export function endOf({ revokedAt, expiresAt }: Key): string | null {
  return revokedAt ?? (expiresAt && Date.parse(expiresAt) <= Date.now() ? expiresAt : null);
}

export const isInUse = ({ participantId, lastFour }: Key): boolean =>
  participantId === me().id && keyInUse()!.endsWith(lastFour);

function LockOutWarning({ path, of }: { path: KeysPath; of: Key }): View {
  const id = of.participantId;
  const keys = useLoad(() => api.all(path, { id }), [id]).data;
  const isLast = keys?.every((key) => key.id === of.id || endOf(key));
  const hasLinks = id === me().id && deployment.mailOn && me().email;
  if (isLast && !hasLinks)
    return (
      <Notice tone="warn">
        {id === me().id
          ? t(
              'This is your last key. Without it you are locked out of your account and its money, until the operator lets you in again. Add another first.',
            )
          : 'This is her last key. Without it she is locked out, until she is given another.'}
      </Notice>
    );
  return isInUse(of) ? <Notice tone="warn">{t('You are signed in with this key.')}</Notice> : null;
}

function Grants({ of: { id: keyId, deviceIds, webhookIds } }: { of: Key }): View {
  const named = deviceIds.slice(0, NAMED_DEVICES);
  const lines = useLoad(
    () =>
      Promise.all([
        ...named.map(async (id) =>
          t('The device “{name}”', { name: (await api.get('/v1/devices/{id}', { id })).name }),
        ),
        ...webhookIds.map(async (id) =>
          t('A webhook to {url}', { url: (await api.get('/v1/webhooks/{id}', { id })).url }),
        ),
      ]),
    [keyId],
    { live: false },
  ).data;
  return (
    <>
      <p>{t('These were set up with it, and work without it:')}</p>
      <ul>
        {lines?.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
        {deviceIds.length > named.length && (
          <li>{t('{count, number} more', { count: deviceIds.length - named.length })}</li>
        )}
      </ul>
    </>
  );
}

/** A key that has ended is still offered while what it set up goes on. */
export function Revoke({ path, of: key }: { path: KeysPath; of: Key }): View {
  const hasGrants = key.deviceIds.length + key.webhookIds.length > 0;
  const hasEnded = endOf(key) !== null;
  if (hasEnded && !hasGrants) return null;
  return (
    <Action
      label={hasEnded ? t('End what it set up') : t('Revoke')}
      needs="admin"
      danger
      onSubmit={(values) => {
        // What the key has set up since this was shown ends too.
        const keeps = hasGrants && !hasEnded && !values.checked('grants');
        return api.delete('/v1/keys/{id}', {
          id: key.id,
          query: { grants: keeps ? 'keep' : 'end' },
        });
      }}
    >
      {!hasEnded && (
        <p>
          {t('The key that ends in {lastFour} stops working at once.', { lastFour: key.lastFour })}
        </p>
      )}
      {hasGrants && <Grants of={key} />}
      {hasGrants && !hasEnded && (
        <CheckField
          name="grants"
          label={t('End these too')}
          hint={t('Leave this ticked if a stranger had the key.')}
          initial
        />
      )}
      {hasGrants && <p>{t('An ended device needs a new token before it can push again.')}</p>}
      {!hasEnded && <LockOutWarning path={path} of={key} />}
    </Action>
  );
}
