// Reads and writes the signed-in resident's place in a campaign.
import type { Schemas } from '../../../client/index.js';
import { hasCode } from '../../lib/failures.js';
import { api, me } from '../../lib/session.js';

export type Member = Schemas['Member'];
export type Answers = Schemas['MemberTermsInput'];

/** A member counts as invited again while she has new terms to accept. */
export function hasJoined(standing?: { state: string | null; needsConsent: boolean }): boolean {
  return Boolean(
    standing?.needsConsent || ['active', 'away', 'silent'].includes(standing?.state ?? ''),
  );
}

/** As after a campaign has gone from a wage to a market. */
export const lacksPrice = ({ pay }: Schemas['ListedCampaign'], member?: Member): boolean =>
  !pay.wageCentsPerHour && member?.costCentsPerHour === null;

export const myPath = (id: string): { id: string; workerId: string } => ({ id, workerId: me().id });

/** Without what the campaign has ceased to take: a price under a wage, and places that are gone. */
export function answersOf(member: Member, { pay, places }: Schemas['Campaign']): Answers {
  const { availability, maxSeconds, location, rangeMeters, deviceId, awayUntil } = member;
  const placeIds = member.placeIds?.filter((id) => places.some((place) => place.id === id));
  return {
    ...{ availability, maxSeconds, location, rangeMeters, deviceId, awayUntil },
    browserOnly: member.browserOnly,
    placeIds,
    costCentsPerHour: pay.wageCentsPerHour ? null : member.costCentsPerHour,
  };
}

/** Undefined where the campaign is open, and she has had nothing to do with it. */
export function readMember(id: string): Promise<Member | undefined> {
  return api.get('/v1/campaigns/{id}/members/{workerId}', myPath(id)).catch((error: unknown) => {
    if (!hasCode(error, 'not_found')) throw error;
    return undefined;
  });
}

export function saveAnswers(id: string, body: Answers): Promise<Member> {
  return api.put('/v1/campaigns/{id}/members/{workerId}', { ...myPath(id), body });
}

/** The API replaces all her answers, so the others are read first and sent back. */
export async function changeAnswers(id: string, change: Answers): Promise<Member> {
  const [member, campaign] = await Promise.all([
    api.get('/v1/campaigns/{id}/members/{workerId}', myPath(id)),
    api.get('/v1/campaigns/{id}', { id }),
  ]);
  return saveAnswers(id, { ...answersOf(member, campaign), ...change });
}

export const comeBack = (id: string): Promise<unknown> =>
  api.post('/v1/campaigns/{id}/members/{workerId}/return', myPath(id));
