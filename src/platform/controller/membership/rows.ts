// What the changes of a member share.
import { Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Scope } from '../../../db/database.js';
import type { NewRow } from '../../../db/tables/index.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { cursorAfter, startCursor } from '../../events/cursor-store.js';
import { highestEventSeq } from '../../events/read-store.js';
import type { NewEvent } from '../../events/store.js';
import { dateAt } from '../campaigns/calendar.js';
import type { Campaign } from '../campaigns/store.js';
import type { CampaignToday } from '../members/state-store.js';
import { countRowsOf, insertMembers, type Member } from '../members/store.js';

export const MAX_MEMBERS = 200_000;
export const RECORD_JOB = 'member.record';

export function campaignAt(campaign: Campaign, nowMs: number): Campaign & CampaignToday {
  return { ...campaign, today: dateAt(campaign, nowMs) };
}

export function requireNotEnded({ status }: Campaign): void {
  if (status === 'ended')
    throw new Problem('wrong_state', 'The campaign has ended.').because('campaign_ended');
}

/** She reads it, and her campaign's requester does not. */
export function memberEvent(
  { campaignId, workerId }: Pick<Member, 'campaignId' | 'workerId'>,
  type: EventTypeOf<'member'>,
  data?: object,
): NewEvent {
  return { type, subjectId: workerId, partyId: workerId, data: { campaignId, ...data } };
}

/** Hold the lock on each one's row of `participants`. */
export async function addMembers(
  { tx, nowMs }: Scope,
  campaignId: string,
  members: Omit<NewRow<'members'>, 'id' | 'campaignId' | 'createdAtMs'>[],
): Promise<void> {
  if (members.length === 0) return;
  await tx.lock(`members ${campaignId}`, 'exclusive');
  if ((await countRowsOf(tx, campaignId)) + members.length > MAX_MEMBERS) {
    throw new Problem(
      'limit_exceeded',
      `A campaign has at most ${MAX_MEMBERS} members, with those who are invited or have left.`,
    ).because('campaign_full');
  }
  await insertMembers(
    tx,
    members.map((member) => ({ ...member, id: newId('mbr'), campaignId, createdAtMs: nowMs })),
  );
  // No event before a deployment's first member can concern one.
  await startCursor(tx, RECORD_JOB, cursorAfter(await highestEventSeq(tx)));
}
