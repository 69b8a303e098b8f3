// An import is many short writes. Cut off at any point, it is finished by sending the file again.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Actor } from '../../../core/actor.js';
import { Problem } from '../../../core/errors.js';
import { limits } from '../../../core/limits.js';
import type { Reader, Scope } from '../../../db/database.js';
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

/** Invitations to one campaign, which is built on people and so is passed in. */
interface CampaignInvitations {
  keepUninvited(reader: Reader, people: Person[]): Promise<Person[]>;
  invite(scope: Scope, people: Person[]): Promise<unknown>;
}

/** It refuses a campaign that takes no members. */
export type CampaignInviter = (campaignId: string) => Promise<CampaignInvitations>;

interface Wishes {
  dryRun: boolean;
  invite: boolean;
  campaign?: CampaignInvitations;
}

type Outcome = Decisions & { invitedCount: number };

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

/** Of the stored workers whom a batch names, those who are to be invited. */
async function inviteesAmong(reader: Reader, matches: Match[], wishes: Wishes): Promise<Person[]> {
  if (!wishes.campaign) return wishes.invite ? toInvite(matches) : [];
  return wishes.campaign.keepUninvited(
    reader,
    matches.map(({ after }) => after),
  );
}

/** With no address, she still finds a campaign in her app. */
function isInvited({ email }: { email?: string | null }, wishes: Wishes): boolean {
  return wishes.campaign !== undefined || (wishes.invite && Boolean(email));
}

async function previewBatch(
  reader: Reader,
  actor: Actor,
  { entries, seen }: { entries: Entry[]; seen: Seen },
  wishes: Wishes,
): Promise<Outcome> {
  const decisions = decide(actor, entries, await findNamed(reader, entries), seen);
  const invited = [
    ...(await inviteesAmong(reader, decisions.matches, wishes)),
    ...decisions.fresh.filter((entry) => isInvited(entry, wishes)),
  ];
  return { ...decisions, invitedCount: invited.length };
}

async function storeBatch(
  scope: Scope,
  entries: Entry[],
  seen: Seen,
  wishes: Wishes,
): Promise<Outcome> {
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
  const invited = [
    ...(await inviteesAmong(tx, decisions.matches, wishes)),
    ...added.filter((person) => isInvited(person, wishes)),
  ];
  if (wishes.campaign) await wishes.campaign.invite(scope, invited);
  else if (wishes.invite) await invite(scope, invited, true);
  return { ...decisions, invitedCount: invited.length };
}

function list<Item>(listed: Item[], more: Item[]): void {
  listed.push(...more.slice(0, limits.problemsListed - listed.length));
}

function count(
  result: ImportResult,
  { fresh, matches, problems, invitedCount }: Outcome,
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
  result.invited += invitedCount;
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
  async function take(entries: Entry[]): Promise<Outcome> {
    if (stopping.aborted)
      throw new Problem('unavailable', 'The service is stopping. Send the file again.');
    return wishes.dryRun
      ? previewBatch(db, actor, { entries, seen }, wishes)
      : db.write((tx) => storeBatch({ tx, actor, nowMs: clock.nowMs() }, entries, seen, wishes));
  }
  for (const batch of batches) {
    const rows = JSON.parse(batch) as (Entry | RowProblem)[];
    const entries = rows.filter((row) => 'name' in row);
    const { matches, problems, ...outcome } = await take(entries).catch((error: unknown) => {
      throw wishes.dryRun ? error : cutOff(error, result);
    });
    for (const match of matches) seen.set(match.before.id, seenIn(match));
    const inOrder = [...rows.filter((row) => 'detail' in row), ...problems].sort(
      (a, b) => a.row - b.row,
    );
    count(result, { ...outcome, matches, problems: inOrder }, wishes);
    result.sample?.push(...entries.slice(0, SAMPLE_ROWS - result.sample.length));
    await nextTurn();
  }
  return result;
}
