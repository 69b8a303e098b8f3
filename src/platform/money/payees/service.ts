import type { Actor } from '../../../core/actor.js';
import { changedFields } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import type { Reader, Scope } from '../../../db/database.js';
import { msg } from '../../../languages/translator.js';
import type { Words } from '../../../languages/words.js';
import { appendEvent } from '../../events/store.js';
import { type NewMail, queueMail } from '../../people/mail/queue.js';
import { refuseErased } from '../../people/participants/erased.js';
import { requireParticipant } from '../../people/participants/service.js';
import type { PartyRole } from '../../people/participants/store.js';
import type { NewPayee } from './schemas.js';
import { type Details, findPayee, NO_DETAILS, type Payee, savePayee } from './store.js';

export async function requirePayee(
  reader: Reader,
  actor: Actor,
  role: PartyRole,
  id: string,
): Promise<Payee> {
  await requireParticipant(reader, actor, role, id);
  const payee = await findPayee(reader, id);
  if (payee?.method) return payee;
  throw new Problem('not_found', `This ${role} has entered no payee details.`);
}

function detailsOf(given: NewPayee): Details {
  const { method } = given;
  if (method === 'paypal') return { ...NO_DETAILS, method, account: given.email };
  if (method === 'sepa')
    return { method, holder: given.name, account: given.iban, bic: given.bic ?? null };
  return { ...NO_DETAILS, method, holder: given.name, account: given.account };
}

const CHANGES = {
  entered: msg('Your payment details were entered'),
  changed: msg('Your payment details were changed'),
  removed: msg('Your payment details were removed'),
};

/** Whoever takes her key could send her pay elsewhere, so she is always told. It names no account. */
function changeMail({ t }: Words, what: keyof typeof CHANGES, isByStaff: boolean): NewMail {
  return {
    kind: 'payee_changed',
    category: 'alert',
    subject: t(CHANGES[what]),
    lines: [
      isByStaff
        ? t('This change to where you are paid was made by the staff.')
        : t('This change to where you are paid was made from your account.'),
      t('If you did not do that or ask for it, check them now, and tell the operator at once.'),
    ],
    button: { label: t('Check your details'), path: '/money' },
  };
}

/** With `given` null, removes them. The same details again are no change. */
export async function setPayee(
  scope: Scope,
  role: PartyRole,
  id: string,
  given: NewPayee | null,
): Promise<{ payee: Payee; isChanged: boolean }> {
  const { tx, actor, nowMs } = scope;
  await tx.lockRows('participants', [id]);
  const party = await requireParticipant(tx, actor, role, id);
  if (given) refuseErased(party);
  const stored = await findPayee(tx, id);
  const before = stored ?? { id, ...NO_DETAILS, enteredAtMs: nowMs, changedAtMs: null };
  const details = given ? detailsOf(given) : NO_DETAILS;
  if (changedFields(before, details).length === 0) return { payee: before, isChanged: false };

  const payee = { ...before, ...details, changedAtMs: stored ? nowMs : null };
  await savePayee(tx, payee);
  const type = given ? 'payee.changed' : 'payee.removed';
  await appendEvent(scope, { type, subjectId: id, partyId: id });
  const what = !given ? 'removed' : stored ? 'changed' : 'entered';
  await queueMail(scope, id, (words) => changeMail(words, what, actor.id !== id));
  return { payee, isChanged: true };
}
