// What goes to many members. Jobs hand it out a page at a time, so no request waits for that.
import type { Config } from '../../../config.js';
import { Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import { MS_PER_DAY, MS_PER_SECOND } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { scheduleJob } from '../../../jobs/store.js';
import { recordCampaign, requireOwnCampaign } from '../campaigns/service.js';
import { type Campaign, findCampaign } from '../campaigns/store.js';
import {
  addRecipients,
  findMessage,
  insertMessage,
  listMessages,
  type Message,
} from '../members/message-store.js';
import {
  countMembers,
  listMembers,
  type MemberFilter,
  type NamedMember,
} from '../members/state-store.js';
import { saveMembers } from '../members/store.js';
import { messageLetter, newTermsLetter } from './letters.js';
import { mailMembers } from './mailing.js';
import { campaignAt } from './rows.js';
import type { NewMessage } from './schemas.js';

export const MESSAGES_PER_DAY = 5;
export const MESSAGE_JOB = 'member.message';
export const NEW_TERMS_JOB = 'member.new_terms';

const MEMBERS_PER_WRITE = 500;

async function checkRate({ tx, nowMs }: Scope, campaignId: string): Promise<void> {
  await tx.lock(`messages ${campaignId}`, 'exclusive');
  const page = { afterSeq: undefined, limit: MESSAGES_PER_DAY, descending: true };
  const latest = await listMessages(tx, { campaignId }, page);
  const waitMs = (latest[MESSAGES_PER_DAY - 1]?.createdAtMs ?? 0) + MS_PER_DAY - nowMs;
  // A far longer wait comes from a clock that has since been put back.
  if (waitMs <= 0 || waitMs > 2 * MS_PER_DAY) return;
  throw new Problem(
    'rate_limited',
    `A campaign sends at most ${MESSAGES_PER_DAY} messages in 24 hours. Try again later.`,
    { retryAfterSeconds: Math.ceil(waitMs / MS_PER_SECOND) },
  );
}

export async function writeMessage(
  scope: Scope,
  campaignId: string,
  { text, state, translations }: NewMessage,
): Promise<Message> {
  const { tx, actor, nowMs } = scope;
  const campaign = await requireOwnCampaign(tx, actor, campaignId);
  await checkRate(scope, campaignId);
  const recipientCount = (await countMembers(tx, campaignAt(campaign, nowMs)))[state];
  const id = newId('msg');
  const message = {
    id,
    campaignId,
    state,
    text,
    translations: JSON.stringify(translations),
    recipientCount,
    throughMemberSeq: 0,
    createdAtMs: nowMs,
  };
  await insertMessage(tx, message);
  await scheduleJob(scope, { kind: MESSAGE_JOB, subjectId: id });
  await recordCampaign(scope, campaign, 'campaign.message_sent', { messageId: id, recipientCount });
  return message;
}

/** The next page of members, with their locks. Whoever was erased meanwhile is left out. */
async function lockPage(
  { tx, nowMs }: Scope,
  campaign: Campaign,
  filter: MemberFilter,
  afterSeq?: number,
): Promise<NamedMember[]> {
  const page = { afterSeq, limit: MEMBERS_PER_WRITE, descending: false };
  const read = (): Promise<NamedMember[]> =>
    listMembers(tx, campaignAt(campaign, nowMs), filter, page);
  const workerIds = (await read()).map(({ workerId }) => workerId);
  await tx.lockRows('participants', workerIds);
  return read();
}

/** Tells whether there may be more to do. */
export async function handOutMessage(scope: Scope, config: Config, id: string): Promise<boolean> {
  const message = (await findMessage(scope.tx, id))!;
  const { campaignId, state, throughMemberSeq } = message;
  const campaign = (await findCampaign(scope.tx, campaignId))!;
  const members = await lockPage(scope, campaign, { state }, throughMemberSeq);
  if (members.length === 0) return false;
  await addRecipients(scope.tx, id, members);
  await mailMembers(scope, config, campaignId, members, (words) =>
    messageLetter(words, campaign, message),
  );
  return true;
}

/** Each is asked once, however often the terms change before she answers. */
export async function askToAccept(
  scope: Scope,
  config: Config,
  campaignId: string,
): Promise<boolean> {
  const campaign = (await findCampaign(scope.tx, campaignId))!;
  const members = await lockPage(scope, campaign, { needsConsent: true, isUnasked: true });
  if (members.length === 0) return false;
  await saveMembers(
    scope.tx,
    members.map(({ id }) => ({ id, isAskedToAccept: toFlag(true) })),
  );
  await mailMembers(scope, config, campaignId, members, (words) => newTermsLetter(words, campaign));
  return true;
}
