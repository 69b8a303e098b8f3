// An import is many short writes. Cut off at any point, it is finished by sending the file again.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Actor } from '../../../core/actor.js';
import { Problem } from '../../../core/errors.js';
import { limits } from '../../../core/limits.js';
import type { Scope } from '../../../db/database.js';
import type { Services } from '../../feature.js';
import { lockAllIdentities } from '../participants/identities.js';
import { enrol, newPerson, saveChanges } from '../participants/service.js';
import type { Person } from '../participants/store.js';
import { invite } from '../sign-in/asking.js';
import { decide, type Decisions, findNamed, isChange, type Seen, seenIn } from './matching.js';
import type { Entry, RowProblem } from './rows.js';
import type { ImportResult } from './schemas.js';

const SAMPLE_ROWS = 5;

interface Wishes {
  dryRun: boolean;
  invite: boolean;
}

/** Nobody is invited twice at one address, so a second run mails nothing. */
function awaitsInvitation({ email, invitedAtMs, suspended }: Person): boolean {
  return email !== null && invitedAtMs === null && !suspended;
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
  if (stored.length > 0) {
    await tx.lockRows('participants', [...new Set(stored.map(({ id }) => id))]);
    stored = await findNamed(tx, entries);
  }
  const decisions = decide(actor, entries, stored, seen);
  // Changes first: a new worker may have the address that another row gave up.
  await saveChanges(scope, decisions.matches.filter(isChange));
  const added = decisions.fresh.map((entry) => newPerson('worker', entry, nowMs));
  await enrol(scope, added);
  const everyone = [...decisions.matches.map(({ after }) => after), ...added];
  if (wishes.invite) await invite(scope, everyone.filter(awaitsInvitation), true);
  return decisions;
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
  result.problems.push(...problems.slice(0, limits.problemsListed - result.problems.length));
  if (!wishes.invite) return;
  result.invited += fresh.filter(({ email }) => email).length;
  result.invited += matches.filter(({ after }) => awaitsInvitation(after)).length;
}

/** `batches` are those of `readList`. */
export async function importWorkers(
  { db, clock, stopping }: Services,
  actor: Actor,
  batches: string[],
  wishes: Wishes,
): Promise<ImportResult> {
  const result: ImportResult = {
    created: 0,
    updated: 0,
    unchanged: 0,
    invited: 0,
    rejected: 0,
    problems: [],
  };
  const seen: Seen = new Map();
  for (const batch of batches) {
    if (stopping.aborted)
      throw new Problem(
        'unavailable',
        'The service is stopping. Send the file again to finish it.',
      );
    const rows = JSON.parse(batch) as (Entry | RowProblem)[];
    const entries = rows.filter((row) => 'name' in row);
    const { fresh, matches, problems } = wishes.dryRun
      ? decide(actor, entries, await findNamed(db, entries), seen)
      : await db.write((tx) =>
          storeBatch({ tx, actor, nowMs: clock.nowMs() }, entries, seen, wishes),
        );
    for (const match of matches) seen.set(match.before.id, seenIn(match));
    const inOrder = [...rows.filter((row) => 'detail' in row), ...problems].sort(
      (a, b) => a.row - b.row,
    );
    count(result, { fresh, matches, problems: inOrder }, wishes);
    if (wishes.dryRun) result.sample = [...(result.sample ?? []), ...entries].slice(0, SAMPLE_ROWS);
    await nextTurn();
  }
  return result;
}
