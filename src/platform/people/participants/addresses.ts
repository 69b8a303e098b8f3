import { emailKeyOf } from '../../../core/fields.js';
import type { Scope } from '../../../db/database.js';
import { deleteMailedLinksOf } from '../links/store.js';
import { queueLetters } from '../mail/queue.js';
import { dropLinkMailsOf, redirectNotices } from '../mail/store.js';
import type { Person } from './store.js';

export function addressFields(email: string | null): Pick<Person, 'email' | 'emailKey'> {
  return { email, emailKey: email && emailKeyOf(email) };
}

/** Ends the links that were mailed to these people, and tells each former address. */
export async function leaveAddresses(
  scope: Scope,
  moves: { before: Person; after: Person }[],
): Promise<void> {
  if (moves.length === 0) return;
  const ids = moves.map(({ after }) => after.id);
  await dropLinkMailsOf(scope.tx, ids);
  await deleteMailedLinksOf(scope.tx, ids);
  await redirectNotices(
    scope.tx,
    moves.map(({ after }) => after),
  );
  const keepers = new Set(moves.flatMap(({ after }) => (after.email ? after.id : [])));
  await queueLetters(
    scope,
    moves.map(({ before }) => before),
    ({ t }, { id }) => ({
      kind: 'address_changed',
      category: 'alert',
      isBulk: moves.length > 1,
      subject: t('Your e-mail address was changed'),
      lines: [
        keepers.has(id)
          ? t('Your fairsense account now has another address, and this one can no longer sign in.')
          : t('This address was removed from your fairsense account, and can no longer sign in.'),
        t('If you did not ask for that, tell the people who run the campaign at once.'),
      ],
    }),
  );
}
