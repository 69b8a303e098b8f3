// An organiser's list goes out of date, and is imported again all the same. So that it undoes
// nothing, we remember which fields a worker set herself, and keyed hashes of the addresses and
// external ids that she has left behind. A hash tells that a row is hers, and not what the row said.
import { createHmac } from 'node:crypto';
import { hasStaffRole } from '../../../core/actor.js';
import { fieldProblem } from '../../../core/errors.js';
import type { Reader, Scope, Transaction } from '../../../db/database.js';
import { readPseudonymSecret } from '../../../db/deployment.js';
import * as store from './past-store.js';
import type { Person } from './store.js';

type Identity = Partial<Pick<Person, 'externalId' | 'emailKey'>>;
type DigestsOf = (identity: Identity) => string[];

export const OWN_FIELDS = ['name', 'email', 'language'] as const;

export async function loadDigester(reader: Reader): Promise<DigestsOf> {
  const secret = await readPseudonymSecret(reader);
  const digestOf = (text: string): string =>
    createHmac('sha256', secret).update(`former ${text}`).digest('base64url');
  return ({ externalId, emailKey }) => [
    ...(externalId ? [digestOf(`id ${externalId}`)] : []),
    ...(emailKey ? [digestOf(`address ${emailKey}`)] : []),
  ];
}

/** For a change that was made to one person on purpose, and not by a list. */
export async function rememberChange(
  { tx, actor }: Scope,
  before: Person,
  after: Person,
): Promise<void> {
  if (after.role !== 'worker') return;
  const participantId = after.id;
  for (const field of OWN_FIELDS)
    if (before[field] !== after[field])
      await store.markOwnField(tx, { participantId, field }, actor.id === participantId);
  const digestsOf = await loadDigester(tx);
  for (const digest of digestsOf({ emailKey: before.emailKey }))
    await store.saveFormerIdentity(tx, { digest, participantId });
  await store.deleteFormerIdentities(tx, digestsOf(after));
}

export async function rememberErasure(tx: Transaction, worker: Person): Promise<void> {
  await store.detachPast(tx, worker.id);
  for (const digest of (await loadDigester(tx))(worker))
    await store.saveFormerIdentity(tx, { digest, participantId: null });
}

/** Of the staff, only an admin brings back somebody who was erased. */
export async function admitAgain({ tx, actor }: Scope, person: Person): Promise<void> {
  if (person.role !== 'worker' || (person.emailKey ?? person.externalId) === null) return;
  const digests = (await loadDigester(tx))(person);
  const formers = await store.findFormerIdentities(tx, digests);
  if (formers.some(({ participantId }) => !participantId) && !hasStaffRole(actor, 'admin')) {
    throw fieldProblem(
      'forbidden',
      person.email ? '/email' : '/externalId',
      'belonged to somebody who was erased. Only an admin can add her again.',
    );
  }
  await store.deleteFormerIdentities(tx, digests);
}
