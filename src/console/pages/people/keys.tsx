import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { time } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { api, me } from '../../lib/session.js';
import { Action, ShownOnce } from '../../ui/dialog.js';
import { Card } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { KeyText, type ShownKey } from './key-text.js';
import { endOf, isInUse, Revoke } from './revoke.js';

export type { ShownKey };
export type PartyGroup = 'workers' | 'requesters';
export type Group = PartyGroup | 'staff';

/**
 * The service keeps no key, so an answer that is given again after a lost one has none. That key is
 * revoked, and another made. Sent again, each step finds its own earlier result.
 */
async function shownKey(
  group: Group,
  issued: Pick<Schemas['IssuedKey'], 'id' | 'participantId' | 'apiKey'>,
): Promise<ShownKey> {
  if (issued.apiKey) return { apiKey: issued.apiKey };
  await api.delete('/v1/keys/{id}', { id: issued.id });
  const replacement = await api.post(`/v1/${group}/{id}/keys`, {
    id: issued.participantId,
    idempotencyKey: `in place of ${issued.id}`,
  });
  return { ...(await shownKey(group, replacement)), isReplacement: true };
}

/** The key of somebody who was just added, or its replacement. Undefined if she was given none. */
export async function firstKeyOf(
  group: Group,
  { id, apiKey }: { id: string; apiKey: string | null },
): Promise<ShownKey | undefined> {
  if (apiKey) return { apiKey };
  const [first] = (await api.get(`/v1/${group}/{id}/keys`, { id, query: { limit: 1 } })).items;
  return first && shownKey(group, { ...first, apiKey: null });
}

export function NewKey({ onClose, ...key }: ShownKey & { onClose: () => void }): View {
  return (
    <ShownOnce title={t('The new key')} onClose={onClose}>
      <KeyText {...key} />
    </ShownOnce>
  );
}

export function Keys({ group, id }: { group: Group; id: string }): View {
  const [shown, setShown] = useState<ShownKey | undefined>(undefined);
  const path = `/v1/${group}/{id}/keys` as const;
  const add = (
    <Action
      label={t('Add a key')}
      needs="admin"
      onSubmit={async (_, once) =>
        setShown(await shownKey(group, await api.post(path, { id, ...once })))
      }
    >
      <p>
        {t('The other keys stay valid.')}{' '}
        {id === me().id &&
          t(
            'If you signed in by a link, the new key ends with that sign-in, also when you sign out.',
          )}
      </p>
    </Action>
  );
  return (
    <Card title={t('Keys')} actions={add}>
      <PagedTable
        label={t('Keys')}
        empty={t('There are no keys.')}
        read={(query) => api.get(path, { id, query })}
        columns={[
          [
            t('Key'),
            (key) => (
              <>
                <code>…{key.lastFour}</code> {isInUse(key) && <small>{t('In use here')}</small>}
              </>
            ),
          ],
          [t('Made'), (key) => time(key.createdAt)],
          [t('Lasts until'), (key) => time(key.expiresAt)],
          [
            t('Ended'),
            (key) => (
              <>
                {endOf(key) && time(endOf(key))} <Revoke path={path} of={key} />
              </>
            ),
          ],
        ]}
      />
      {shown && <NewKey {...shown} onClose={() => setShown(undefined)} />}
    </Card>
  );
}
