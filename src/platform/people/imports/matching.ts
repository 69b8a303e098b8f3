// Decides what each row means, given who is stored. A preview and a real run share it.
import type { Actor } from '../../../core/actor.js';
import { changedFields } from '../../../core/collections.js';
import { emailKeyOf } from '../../../core/fields.js';
import type { Reader } from '../../../db/database.js';
import { findFormerIdentities, findOwnFields } from '../participants/past-store.js';
import { loadDigester, type OWN_FIELDS } from '../participants/past.js';
import { forbiddenField, withChange } from '../participants/service.js';
import { findHolders, findParticipant, type Person } from '../participants/store.js';
import type { Entry, RowProblem } from './rows.js';

export interface Match {
  row: number;
  before: Person;
  after: Person;
  /** Where the row is out of date, and is not followed. */
  kept: (typeof OWN_FIELDS)[number][];
  hasOwnAddress: boolean;
}

/** What is stored about those whom some rows may mean. */
export interface Stored {
  people: Person[];
  /** By row: who used to have its address. */
  leaverIds: Map<number, string>;
  /** The rows with the address or the external id of somebody who was erased. */
  erasedRows: Set<number>;
  /** As `<id> <field>`. */
  ownFields: Set<string>;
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

export async function findNamed(reader: Reader, entries: Entry[]): Promise<Stored> {
  const externalIds = entries.flatMap(({ externalId }) => externalId ?? []);
  const emailKeys = entries.flatMap(({ email }) => (email ? emailKeyOf(email) : []));
  const people: Person[] = [
    ...(await findHolders(reader, ['worker'], 'externalId', externalIds)),
    ...(await findHolders(reader, ['worker'], 'emailKey', emailKeys)),
  ];
  const digestsOf = await loadDigester(reader);
  const rowsByDigest = new Map(
    entries.flatMap(({ row, email, externalId }) =>
      digestsOf({ externalId, emailKey: email && emailKeyOf(email) }).map((digest) => [
        digest,
        row,
      ]),
    ),
  );
  const [leaverIds, erasedRows] = [new Map<number, string>(), new Set<number>()];
  for (const { digest, participantId } of await findFormerIdentities(reader, [
    ...rowsByDigest.keys(),
  ])) {
    if (participantId) {
      leaverIds.set(rowsByDigest.get(digest)!, participantId);
      people.push((await findParticipant(reader, participantId))!);
    } else erasedRows.add(rowsByDigest.get(digest)!);
  }
  const own = await findOwnFields(
    reader,
    people.map(({ id }) => id),
  );
  const ownFields = new Set(own.map(({ participantId, field }) => `${participantId} ${field}`));
  return { people, leaverIds, erasedRows, ownFields };
}

export function decide(actor: Actor, entries: Entry[], stored: Stored, earlier: Seen): Decisions {
  const { people, leaverIds, erasedRows, ownFields } = stored;
  const byId = new Map(people.map((person) => [person.id, person]));
  const byExternalId = new Map(people.map((person) => [person.externalId, person]));
  const byAddress = new Map(people.map((person) => [person.emailKey, person]));
  const here: Seen = new Map();
  const seen = (id: string): ReturnType<Seen['get']> => here.get(id) ?? earlier.get(id);

  function match({ row, name, email, externalId, language }: Entry): Match | string | undefined {
    const holder = email ? byAddress.get(emailKeyOf(email)) : undefined;
    const addressee = holder && !seen(holder.id)?.hasLeftAddress ? holder : undefined;
    const leaver = byId.get(leaverIds.get(row) ?? '');
    // Under another external id, a former address has passed to somebody else.
    const isLeaver = !externalId || !leaver?.externalId;
    const before =
      (externalId ? byExternalId.get(externalId) : undefined) ??
      addressee ??
      (isLeaver ? leaver : undefined);
    if (!before) {
      if (erasedRows.has(row)) return 'This person was erased, and is not added again.';
      return name === null && email === null
        ? 'A new worker needs a name or an address.'
        : undefined;
    }
    const hasOwnAddress = ownFields.has(`${before.id} email`);
    const keepsAddress =
      email !== null && addressee?.id !== before.id && (hasOwnAddress || leaver?.id === before.id);
    const keepsName = name !== null && name !== before.name && ownFields.has(`${before.id} name`);
    const keepsLanguage =
      language !== null && language !== before.language && ownFields.has(`${before.id} language`);
    // Two people of one household may share an address. Neither may take over the other's account.
    if (
      (addressee && addressee.id !== before.id && !keepsAddress) ||
      (externalId && before.externalId && externalId !== before.externalId)
    )
      return `The address belongs to another worker, ${addressee!.id}.`;
    const sameRow = seen(before.id)?.row;
    if (sameRow) return `Row ${sameRow} is the same worker.`;
    // A blank cell clears nothing, and an address in another case is the same address.
    const change = {
      name: keepsName ? undefined : (name ?? undefined),
      externalId: externalId ?? undefined,
      language: keepsLanguage ? undefined : (language ?? undefined),
      email: addressee || keepsAddress ? undefined : (email ?? undefined),
    };
    const after = withChange(before, change);
    const field = forbiddenField(actor, before, after);
    if (field)
      return `Only an admin may change a worker's ${field === 'email' ? 'address' : 'external id'}.`;
    const kept = [
      ...(keepsName ? ['name' as const] : []),
      ...(keepsAddress ? ['email' as const] : []),
      ...(keepsLanguage ? ['language' as const] : []),
    ];
    return { row, before, after, kept, hasOwnAddress };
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
