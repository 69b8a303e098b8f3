// Joining, changing one's answer, leaving and coming back.
import { type Actor, isOwnerOrOperator } from '../../../core/actor.js';
import { changedFields, toJsonColumn } from '../../../core/collections.js';
import { fieldProblem, notFound, Problem } from '../../../core/errors.js';
import type { Reader, Scope } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { appendEvent, appendEvents } from '../../events/store.js';
import { changeOffer } from '../../market/offers/service.js';
import { declinePlan } from '../../market/reoffering/service.js';
import { refuseErased } from '../../people/participants/erased.js';
import { requireParticipant } from '../../people/participants/service.js';
import { requireVisibleCampaign } from '../campaigns/service.js';
import type { Campaign } from '../campaigns/store.js';
import { translationsOf } from '../campaigns/translations.js';
import { findNamedMember, type NamedMember } from '../members/state-store.js';
import { findMember, insertConsent, type Member, saveMembers } from '../members/store.js';
import { checkMemberTerms } from './checks.js';
import { addMembers, campaignAt, memberEvent, requireNotEnded } from './rows.js';
import type { MemberTerms } from './schemas.js';
import { recentPlansOf } from './store.js';

export type MemberKey = Pick<Member, 'campaignId' | 'workerId'>;
type Consent = Pick<Member, 'termsVersion' | 'consentedAtMs' | 'enrolledById'>;
type Answer = Pick<
  Member,
  | ('availability' | 'maxSeconds' | 'lat' | 'lon' | 'rangeMeters')
  | ('deviceId' | 'browserOnly' | 'placeIds' | 'awayUntil' | 'costCentsPerHour')
>;

function toAnswer(terms: Partial<MemberTerms>): Answer {
  return {
    availability: toJsonColumn(terms.availability),
    maxSeconds: terms.maxSeconds ?? null,
    lat: terms.location?.lat ?? null,
    lon: terms.location?.lon ?? null,
    rangeMeters: terms.rangeMeters ?? null,
    deviceId: terms.deviceId ?? null,
    browserOnly: toFlag(terms.browserOnly ?? false),
    placeIds: toJsonColumn(terms.placeIds),
    awayUntil: terms.awayUntil ?? null,
    costCentsPerHour: terms.costCentsPerHour ?? null,
  };
}

export async function requireMember(
  reader: Reader,
  { actor, nowMs }: { actor: Actor; nowMs: number },
  { campaignId, workerId }: MemberKey,
): Promise<NamedMember> {
  const campaign = campaignAt(await requireVisibleCampaign(reader, actor, campaignId), nowMs);
  const member = await findNamedMember(reader, campaign, workerId);
  if (!member || !isOwnerOrOperator(actor, workerId)) throw notFound('member');
  return member;
}

async function requireCampaignOf({ tx, actor }: Scope, key: MemberKey): Promise<Campaign> {
  const campaign = await requireVisibleCampaign(tx, actor, key.campaignId);
  await requireParticipant(tx, actor, 'worker', key.workerId);
  return campaign;
}

/** An erasure takes the same lock, so nothing is written about her after it. */
async function lockMember({ tx, actor }: Scope, key: MemberKey): Promise<Member | undefined> {
  await tx.lockRows('participants', [key.workerId]);
  refuseErased(await requireParticipant(tx, actor, 'worker', key.workerId));
  return findMember(tx, key.campaignId, key.workerId);
}

/** Her plans that have not begun go to others. It takes rounds' locks, so it comes before hers. */
async function declineComing(scope: Scope, key: MemberKey, lastDate: string): Promise<void> {
  for (const plan of await recentPlansOf(scope.tx, key)) {
    const isComing = plan.status === 'active' && plan.startsAtMs > scope.nowMs;
    if (isComing && plan.roundStatus === 'sensing' && plan.date <= lastDate)
      await declinePlan(scope, plan.id);
  }
}

/** A box that takes the place of a broken one serves the plans that she has already, too. */
async function moveToDevice(scope: Scope, key: MemberKey, deviceId: string): Promise<void> {
  for (const { offerId, roundStatus } of await recentPlansOf(scope.tx, key))
    if (roundStatus === 'sensing') await changeOffer(scope, offerId, { deviceId });
}

function enrolmentBy(
  actor: Actor,
  campaign: Campaign,
  before: Member | undefined,
  { acceptsTerms }: MemberTerms,
): Consent {
  if (campaign.wageCentsPerHour === null)
    throw new Problem('forbidden', 'Only she can say what her hour costs. Invite her instead.');
  if (acceptsTerms)
    throw fieldProblem('unusable_request', '/acceptsTerms', 'is hers alone to give. Leave it out.');
  if (before?.state === 'left' && !before.wasRemoved)
    throw new Problem('wrong_state', 'She left this campaign, so only she can join it again.');
  const hasJoinedHerself = before?.joinedAtMs != null && before.enrolledById === null;
  if (hasJoinedHerself)
    return {
      termsVersion: before.termsVersion,
      consentedAtMs: before.consentedAtMs,
      enrolledById: null,
    };
  const termsVersion = campaign.terms === null ? null : campaign.termsVersion;
  return { termsVersion, consentedAtMs: null, enrolledById: actor.id };
}

async function ownConsent(
  { tx, actor, nowMs }: Scope,
  campaign: Campaign,
  before: Member | undefined,
  answer: MemberTerms,
): Promise<Consent> {
  if (before?.wasRemoved)
    throw new Problem(
      'wrong_state',
      'You were taken out of this campaign. Ask for an invitation.',
    ).because('taken_out');
  const { id: campaignId, terms, termsVersion } = campaign;
  const { consentedAtMs = null, termsVersion: heldVersion = null } = before ?? {};
  const hasAccepted = consentedAtMs !== null && heldVersion === termsVersion;
  if (terms === null || (hasAccepted && before!.state !== 'left'))
    return { termsVersion: heldVersion, consentedAtMs, enrolledById: null };
  if (!answer.acceptsTerms)
    throw fieldProblem(
      'unusable_request',
      '/acceptsTerms',
      'must be true: there are terms.',
    ).because('terms_changed');
  const language = answer.termsLanguage ?? campaign.language;
  const seen = language === campaign.language ? terms : translationsOf(campaign)[language]?.terms;
  if (!seen || (answer.termsVersion ?? termsVersion) !== termsVersion)
    throw new Problem(
      'wrong_state',
      'The terms have changed since you read them. Read them again.',
    ).because('terms_changed');
  const consent = { termsVersion, consentedAtMs: nowMs };
  await insertConsent(tx, { campaignId, workerId: actor.id, terms: seen, language, ...consent });
  return { ...consent, enrolledById: null };
}

/** Her whole answer is replaced. It also brings a silent member back. */
export async function putMember(scope: Scope, key: MemberKey, terms: MemberTerms): Promise<void> {
  const { tx, actor, nowMs } = scope;
  const campaign = await requireCampaignOf(scope, key);
  requireNotEnded(campaign);
  if (terms.awayUntil) await declineComing(scope, key, terms.awayUntil);
  const isEnrolment = actor.role === 'operator';
  if (terms.deviceId && !isEnrolment) await moveToDevice(scope, key, terms.deviceId);
  const before = await lockMember(scope, key);
  const consent = isEnrolment
    ? enrolmentBy(actor, campaign, before, terms)
    : await ownConsent(scope, campaign, before, terms);
  await checkMemberTerms(tx, campaign, key.workerId, terms);

  const after = { ...toAnswer(terms), ...consent, state: 'active' as const };
  if (before && changedFields<Partial<Member>>(before, after).length === 0) return;
  const isJoining = !before || before.state === 'invited' || before.state === 'left';
  const columns = {
    ...after,
    joinedAtMs: isJoining ? nowMs : before.joinedAtMs,
    answeredAtMs: nowMs,
    silentAtMs: null,
    isAskedToAccept: toFlag(false),
    wasRemoved: toFlag(false),
  };
  if (before) await saveMembers(tx, [{ id: before.id, ...columns }]);
  else await addMembers(scope, campaign.id, [{ workerId: key.workerId, ...columns }]);
  const joining = isEnrolment ? 'member.enrolled' : 'member.joined';
  const { termsVersion } = consent;
  await appendEvent(
    scope,
    memberEvent(key, isJoining ? joining : 'member.changed', { termsVersion }),
  );
}

/** Her answer is forgotten. Her hours, pay and consents stay. A repeat changes nothing. */
export async function removeMember(scope: Scope, key: MemberKey): Promise<void> {
  const campaign = await requireCampaignOf(scope, key);
  await declineComing(scope, key, campaign.endsOn);
  const member = await lockMember(scope, key);
  if (!member) throw notFound('member');
  if (member.state === 'left') return;
  const wasRemoved = toFlag(scope.actor.role === 'operator');
  await saveMembers(scope.tx, [{ id: member.id, ...toAnswer({}), state: 'left', wasRemoved }]);
  await appendEvent(scope, memberEvent(key, 'member.left'));
}

/** Plans that began before now no longer count as no-shows in a row. Hold their locks. */
export async function bringBack(scope: Scope, members: Member[]): Promise<void> {
  const back = { state: 'active', answeredAtMs: scope.nowMs, silentAtMs: null } as const;
  await saveMembers(
    scope.tx,
    members.map(({ id }) => ({ id, ...back })),
  );
  await appendEvents(
    scope,
    members.map((member) => memberEvent(member, 'member.returned')),
  );
}

/** A repeat changes nothing. */
export async function returnMember(scope: Scope, key: MemberKey): Promise<void> {
  requireNotEnded(await requireCampaignOf(scope, key));
  const member = await lockMember(scope, key);
  if (member?.state === 'silent') return bringBack(scope, [member]);
  if (member?.state !== 'active')
    throw new Problem(
      'wrong_state',
      'You are not a member of this campaign. Join it first.',
    ).because('not_a_member');
}
