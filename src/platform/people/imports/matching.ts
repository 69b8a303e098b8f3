// Decides what each row means, given who is stored. A preview and a real run share it.
import type { Actor } from '../../../core/actor.js';
import { changedFields } from '../../../core/collections.js';
import { emailKeyOf } from '../../../core/fields.js';
import type { Reader } from '../../../db/database.js';
import { forbiddenField, withChange } from '../participants/service.js';
import { findHolders, type Person } from '../participants/store.js';
import type { Entry, RowProblem } from './rows.js';

export interface Match {
  row: number;
  before: Person;
  after: Person;
}

export interface Decisions {
  fresh: Entry[];
  /** Rows of people who are stored, whether or not they change anything. */
  matches: Match[];
  problems: RowProblem[];
}

/** What the rows so far did, by person. A preview has stored none of it. */
export type Seen = Map<string, { row: number; hasLeftAddress: boolean }>;

export const isChange = ({ before, after }: Match): boolean =>
  changedFields(before, after).length > 0;

export function seenIn({ row, before, after }: Match): NonNullable<ReturnType<Seen['get']>> {
  return { row, hasLeftAddress: before.emailKey !== after.emailKey };
}

export async function findNamed(reader: Reader, entries: Entry[]): Promise<Person[]> {
  const externalIds = entries.flatMap(({ externalId }) => externalId ?? []);
  const emailKeys = entries.flatMap(({ email }) => (email ? emailKeyOf(email) : []));
  return [
    ...(await findHolders(reader, ['worker'], 'externalId', externalIds)),
    ...(await findHolders(reader, ['worker'], 'emailKey', emailKeys)),
  ];
}

export function decide(actor: Actor, entries: Entry[], stored: Person[], earlier: Seen): Decisions {
  const byExternalId = new Map(stored.map((person) => [person.externalId, person]));
  const byAddress = new Map(stored.map((person) => [person.emailKey, person]));
  const here: Seen = new Map();
  const seen = (id: string): ReturnType<Seen['get']> => here.get(id) ?? earlier.get(id);

  function match({ row, name, email, externalId }: Entry): Match | string | undefined {
    const holder = email ? byAddress.get(emailKeyOf(email)) : undefined;
    const addressee = holder && !seen(holder.id)?.hasLeftAddress ? holder : undefined;
    const before = (externalId ? byExternalId.get(externalId) : undefined) ?? addressee;
    if (!before) return undefined;
    // Two people of one household may share an address. Neither may take over the other's account.
    if (
      (addressee && addressee.id !== before.id) ||
      (externalId && before.externalId && externalId !== before.externalId)
    )
      return `The address belongs to another worker, ${addressee!.id}.`;
    const sameRow = seen(before.id)?.row;
    if (sameRow) return `Row ${sameRow} is the same worker.`;
    // A blank cell clears nothing, and an address in another case is the same address.
    const change = {
      name,
      externalId: externalId ?? undefined,
      email: addressee ? undefined : (email ?? undefined),
    };
    const after = withChange(before, change);
    const field = forbiddenField(actor, before, after);
    if (field)
      return `Only an admin may change a worker's ${field === 'email' ? 'address' : 'external id'}.`;
    return { row, before, after };
  }

  const decisions: Decisions = { fresh: [], matches: [], problems: [] };
  for (const entry of entries) {
    const found = match(entry);
    if (found === undefined) decisions.fresh.push(entry);
    else if (typeof found === 'string') decisions.problems.push({ row: entry.row, detail: found });
    else {
      decisions.matches.push(found);
      here.set(found.before.id, seenIn(found));
    }
  }
  return decisions;
}
