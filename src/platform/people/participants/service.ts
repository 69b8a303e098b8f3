import {
  type Actor,
  hasStaffRole,
  isOwnerOrOperator,
  type Role,
  type StaffRole,
} from '../../../core/actor.js';
import { changedFields, patched } from '../../../core/collections.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Reader, Scope } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { EVENTS_BY_ROLE } from '../../events/catalogue.js';
import { appendEvents } from '../../events/store.js';
import { balanceOf } from '../../money/ledger/accounts.js';
import { openAccounts } from '../../money/ledger/service.js';
import { dropNoticesOf } from '../mail/store.js';
import { addressFields, leaveAddresses } from './addresses.js';
import { refuseErased } from './erased.js';
import { GROUPS } from './groups.js';
import { claimIdentity } from './identities.js';
import { admitAgain, rememberChange } from './past.js';
import { issueKey } from './keys.js';
import {
  findParticipant,
  insertParticipants,
  type Participant,
  type Person,
  releaseAddresses,
  saveParticipants,
} from './store.js';

const ID_PREFIXES = { operator: 'opr', requester: 'req', worker: 'wrk' };
const CHANGEABLE = ['name', 'externalId', 'email', 'staffRole', 'suspended', 'notices', 'language'];
/** Whoever sets these can sign in as her, or have her money sent elsewhere. */
const IDENTIFYING = ['externalId', 'email'] as const;

export interface Draft {
  name: string;
  externalId?: string | null;
  email?: string | null;
  language?: string | null;
  staffRole?: StaffRole;
}

export type Change = Partial<Draft & { suspended: boolean; notices: boolean }>;

export async function requireParticipant(
  reader: Reader,
  actor: Actor,
  role: Role,
  id: string,
): Promise<Participant> {
  const participant = isOwnerOrOperator(actor, id) ? await findParticipant(reader, id) : undefined;
  if (participant?.role !== role) throw notFound(GROUPS[role].one);
  return participant;
}

export function newPerson(role: Role, draft: Draft, nowMs: number): Person {
  return {
    id: newId(ID_PREFIXES[role]),
    role,
    staffRole: draft.staffRole ?? null,
    name: draft.name,
    externalId: draft.externalId ?? null,
    ...addressFields(draft.email ?? null),
    suspended: toFlag(false),
    notices: toFlag(true),
    language: draft.language ?? null,
    createdAtMs: nowMs,
    invitedAtMs: null,
    erasedAtMs: null,
  };
}

/** Stores new people, whose identities the caller has claimed. They have no keys. */
export async function enrol(scope: Scope, people: Person[]): Promise<void> {
  await insertParticipants(scope.tx, people);
  const accounts = people.flatMap(({ id, role }) =>
    role === 'operator' ? [] : balanceOf(role, id),
  );
  await openAccounts(scope.tx, accounts);
  await appendEvents(
    scope,
    people.map(({ id, role }) => ({
      type: EVENTS_BY_ROLE[role].created,
      subjectId: id,
      partyId: id,
    })),
  );
}

/** A coordinator gets no key, since she may never act as somebody else. */
export async function addParticipant(
  scope: Scope,
  role: Role,
  draft: Draft,
): Promise<{ participant: Person; apiKey: string | null }> {
  const { actor, nowMs } = scope;
  const identifying = IDENTIFYING.find((field) => draft[field] != null);
  if (identifying && actor.role !== 'operator')
    throw fieldProblem('forbidden', `/${identifying}`, 'is set by an operator. Leave it out.');
  const participant = newPerson(role, draft, nowMs);
  await claimIdentity(scope, participant);
  await admitAgain(scope, participant);
  await enrol(scope, [participant]);
  const getsKey = actor.role !== 'operator' || hasStaffRole(actor, 'admin');
  return { participant, apiKey: getsKey ? (await issueKey(scope, participant.id)).apiKey : null };
}

export function withChange(before: Person, change: Change): Person {
  const after = patched(before, {
    ...change,
    ...(change.email !== undefined && addressFields(change.email)),
    suspended: toFlag(change.suspended ?? before.suspended === 1),
    notices: toFlag(change.notices ?? before.notices === 1),
  });
  return after.emailKey === before.emailKey ? after : { ...after, invitedAtMs: null };
}

/** The first field of this change that only an admin may change for somebody else. */
export function forbiddenField(actor: Actor, before: Person, after: Person): string | undefined {
  if (actor.id === before.id || hasStaffRole(actor, 'admin')) return undefined;
  return IDENTIFYING.find((field) => after[field] !== before[field]);
}

/** Stores changes, with all that follows from them. The caller holds these people's locks. */
export async function saveChanges(
  scope: Scope,
  changes: { before: Person; after: Person }[],
): Promise<void> {
  const moves = changes.filter(({ before, after }) => before.emailKey !== after.emailKey);
  await releaseAddresses(
    scope.tx,
    moves.map(({ before }) => before.id),
  );
  await saveParticipants(
    scope.tx,
    changes.map(({ after }) => after),
  );
  await leaveAddresses(scope, moves);
  for (const { before, after } of changes)
    if (before.notices && !after.notices) await dropNoticesOf(scope.tx, after.id);
  await appendEvents(
    scope,
    changes.map(({ before, after }) => ({
      type: EVENTS_BY_ROLE[after.role].changed,
      subjectId: after.id,
      partyId: after.id,
      data: {
        fields: changedFields(before, after).filter((field) => CHANGEABLE.includes(field)),
        suspended: after.suspended === 1,
        staffRole: after.staffRole ?? undefined,
      },
    })),
  );
}

export async function changeParticipant(
  scope: Scope,
  role: Role,
  id: string,
  change: Change,
): Promise<Person> {
  const { tx, actor } = scope;
  const { externalId = null, email = null } = change;
  await requireParticipant(tx, actor, role, id);
  await claimIdentity(scope, { id, role, externalId, ...addressFields(email) });
  await tx.lockRows('participants', [id]);
  const before = await requireParticipant(tx, actor, role, id);
  refuseErased(before);
  const after = withChange(before, change);
  const field = forbiddenField(actor, before, after);
  if (field) throw fieldProblem('forbidden', `/${field}`, 'can be changed only by an admin.');
  if (changedFields<Person>(before, after).length === 0) return after;
  await saveChanges(scope, [{ before, after }]);
  await rememberChange(scope, before, after);
  return after;
}

export async function requireSelf({ tx, actor }: Scope): Promise<Participant> {
  const self = await findParticipant(tx, actor.id);
  if (self) return self;
  throw new Problem(
    'wrong_state',
    'The key in FAIRSENSE_OPERATOR_KEY belongs to no person. Add yourself to the staff, and use that key.',
  );
}
