// An import is many short writes. Cut off at any point, it is finished by sending the file again.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Actor } from '../../../core/actor.js';
import { Problem } from '../../../core/errors.js';
import { limits } from '../../../core/limits.js';
import type { Scope } from '../../../db/database.js';
import type { Services } from '../../feature.js';
import { lockAllIdentities } from '../participants/identities.js';
import { UNNAMED } from '../participants/schemas.js';
import { enrol, newPerson, saveChanges } from '../participants/service.js';
import type { Person } from '../participants/store.js';
import { invite } from '../sign-in/asking.js';
import {
  decide,
  type Decisions,
  findNamed,
  isChange,
  type Match,
  type Seen,
  seenIn,
} from './matching.js';
import type { Entry, List, RowProblem } from './rows.js';
import { type ImportResult, LISTED_FIELDS } from './schemas.js';

const SAMPLE_ROWS = 5;

interface Wishes {
  dryRun: boolean;
  invite: boolean;
}

/** Nobody is invited twice at one address, so a second run mails nothing. */
function awaitsInvitation({ email, invitedAtMs, suspended }: Person): boolean {
  return email !== null && invitedAtMs === null && !suspended;
}

/** Whoever set her own address is signed in already. */
function toInvite(matches: Match[]): Person[] {
  return matches.flatMap(({ after, hasOwnAddress }) =>
    awaitsInvitation(after) && !hasOwnAddress ? [after] : [],
  );
}

async function storeBatch(
  scope: Scope,
  entries: Entry[],
  seen: Seen,
  wishes: Wishes,
): Promise<Decisions> {
  const { tx, actor, nowMs } = scope;
  await lockAllIdentities(tx, 'worker');
  let stored = await findNamed(tx, entries);
  if (stored.people.length > 0) {
    await tx.lockRows('participants', [...new Set(stored.people.map(({ id }) => id))]);
    stored = await findNamed(tx, entries);
  }
  const decisions = decide(actor, entries, stored, seen);
  // Changes first: a new worker may have the address that another row gave up.
  await saveChanges(scope, decisions.matches.filter(isChange));
  const added = decisions.fresh.map((entry) =>
    newPerson('worker', { ...entry, name: entry.name ?? UNNAMED }, nowMs),
  );
  await enrol(scope, added);
  const invited = [...toInvite(decisions.matches), ...added.filter(awaitsInvitation)];
  if (wishes.invite) await invite(scope, invited, true);
  return decisions;
}

function list<Item>(listed: Item[], more: Item[]): void {
  listed.push(...more.slice(0, limits.problemsListed - listed.length));
}

function count(
  result: ImportResult,
  { fresh, matches, problems }: Decisions,
  wishes: Wishes,
): void {
  const updated = matches.filter(isChange).length;
  result.created += fresh.length;
  result.updated += updated;
  result.unchanged += matches.length - updated;
  result.rejected += problems.length;
  list(result.problems, problems);
  for (const { row, before, after, kept } of matches) {
    const workerId = before.id;
    list(
      result.kept,
      kept.map((field) => ({ row, workerId, field })),
    );
    // Only a preview quotes people's details, since a receipt keeps the answer of a real run.
    const fields = wishes.dryRun
      ? LISTED_FIELDS.filter((field) => before[field] !== after[field])
      : [];
    list(
      result.changes ?? [],
      fields.map((field) => ({ row, workerId, field, from: before[field], to: after[field] })),
    );
  }
  if (wishes.invite)
    result.invited += fresh.filter(({ email }) => email).length + toInvite(matches).length;
}

/** The writes before the one that failed are on disk, whatever the fault says of its own. */
function cutOff(error: unknown, { created, updated }: ImportResult): unknown {
  if (!(error instanceof Problem) || created + updated === 0) return error;
  const [cause] = error.detail.split(/(?<=\.) /);
  const stored = `Before that, ${created} workers were added and ${updated} changed.`;
  return new Problem(
    error.code,
    `${cause} ${stored} Send the file again to finish it.`,
    error.extras,
  );
}

export async function importWorkers(
  { db, clock, stopping }: Services,
  actor: Actor,
  { batches, columns, unusedColumns }: List,
  wishes: Wishes,
): Promise<ImportResult> {
  const result: ImportResult = {
    ...{ created: 0, updated: 0, unchanged: 0, invited: 0, rejected: 0 },
    ...{ problems: [], kept: [], unusedColumns },
    ...(wishes.dryRun && { columns, changes: [], sample: [] }),
  };
  const seen: Seen = new Map();
  async function take(entries: Entry[]): Promise<Decisions> {
    if (stopping.aborted)
      throw new Problem('unavailable', 'The service is stopping. Send the file again.');
    return wishes.dryRun
      ? decide(actor, entries, await findNamed(db, entries), seen)
      : db.write((tx) => storeBatch({ tx, actor, nowMs: clock.nowMs() }, entries, seen, wishes));
  }
  for (const batch of batches) {
    const rows = JSON.parse(batch) as (Entry | RowProblem)[];
    const entries = rows.filter((row) => 'name' in row);
    const { fresh, matches, problems } = await take(entries).catch((error: unknown) => {
      throw wishes.dryRun ? error : cutOff(error, result);
    });
    for (const match of matches) seen.set(match.before.id, seenIn(match));
    const inOrder = [...rows.filter((row) => 'detail' in row), ...problems].sort(
      (a, b) => a.row - b.row,
    );
    count(result, { fresh, matches, problems: inOrder }, wishes);
    result.sample?.push(...entries.slice(0, SAMPLE_ROWS - result.sample.length));
    await nextTurn();
  }
  return result;
}
