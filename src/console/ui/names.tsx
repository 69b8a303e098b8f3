// Links that show a name where the API gave an id.
import { shortId } from '../lib/format.js';
import { t } from '../lib/language.js';
import { useLoad } from '../lib/load.js';
import { api, is, me, signedIn } from '../lib/session.js';
import { codeName } from '../lib/words.js';
import type { View } from './types.js';

type Kind = 'workers' | 'requesters' | 'staff' | 'rounds' | 'tasks' | 'schedules';

const KEEP_MS = 60_000;
const names = new Map<string, Promise<string>>();
signedIn.subscribe(() => names.clear());

function nameOf(kind: Kind, id: string): Promise<string> {
  if (!names.has(id)) {
    const found = api.get(`/v1/${kind}/{id}`, { id });
    names.set(
      id,
      found.then((thing) => ('title' in thing ? thing.title : thing.name)),
    );
    found.catch(() => names.delete(id));
    setTimeout(() => names.delete(id), KEEP_MS);
  }
  return names.get(id)!;
}

export const forgetName = (id: string): boolean => names.delete(id);

export function NameLink({ kind, id }: { kind: Kind; id: string }): View {
  const name = useLoad(() => nameOf(kind, id), [id]);
  return (
    <a href={`/${kind}/${id}`}>
      <bdi>{name.data ?? shortId(id)}</bdi>
    </a>
  );
}

/** For a list that has an offer's id, and not its worker's. */
export function OfferLink({ id }: { id: string }): View {
  const name = useLoad(
    async () => nameOf('workers', (await api.get('/v1/offers/{id}', { id })).workerId),
    [id],
    { live: false },
  );
  return <a href={`/offers/${id}`}>{name.data ?? shortId(id)}</a>;
}

export function roleOfId(id: string): string {
  return { wrk: 'worker', req: 'requester' }[id.slice(0, 3)] ?? 'operator';
}

/** Operators who are no stored person. */
const UNSTORED: Record<string, string> = {
  opr_configured: 'The key in the settings',
  opr_command_line: 'The command line',
};

/** Only an operator may look a party up. Others get the end of the id, or of a worker's pseudonym. */
export function PartyName({ role, id }: { role: string; id: string }): View {
  if (id === me().id) return <>{t('You')}</>;
  if (role === 'operator')
    return is('admin') && !UNSTORED[id] ? (
      <NameLink kind="staff" id={id} />
    ) : (
      <>{(is('operator') && UNSTORED[id]) || t('Staff {id}', { id: id.slice(-6) })}</>
    );
  if (!is('operator')) return <>{`${codeName(role)} ${id.slice(-6)}`}</>;
  return <NameLink kind={role === 'worker' ? 'workers' : 'requesters'} id={id} />;
}
