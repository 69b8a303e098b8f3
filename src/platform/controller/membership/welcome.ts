// What a mailed link shows before it is spent. Mail scanners open links too, so the page to join
// signs in only at her press, and she must be able to read the campaign before that.
import { z } from 'zod';
import { growingEnum, textField } from '../../../core/fields.js';
import type { Reader } from '../../../db/database.js';
import { MEMBER_STATES } from '../../../db/tables/members.js';
import { documented, exampleOf } from '../../../http/documented.js';
import { findParticipant } from '../../people/participants/store.js';
import { requireLinkHolder } from '../../people/sign-in/following.js';
import { campaignSchema } from '../campaigns/schemas.js';
import { requireVisibleCampaign } from '../campaigns/service.js';
import { placesOf } from '../campaigns/store.js';
import { viewCampaign } from '../campaigns/view.js';
import { findNamedMember } from '../members/state-store.js';
import { campaignAt } from './rows.js';
import { viewMember } from './schemas.js';

export const welcomeRequestSchema = documented(
  'WelcomeRequest',
  z.strictObject({ token: textField(256).describe('What follows `#token=` in the link.') }),
  { token: 'fsl_(48 characters)' },
);

export const welcomeSchema = documented(
  'Welcome',
  z.object({
    campaign: campaignSchema,
    state: growingEnum(MEMBER_STATES).nullable(),
    needsConsent: z.boolean(),
    language: z.string().nullable().describe('Hers, if she has one.'),
  }),
  { campaign: exampleOf(campaignSchema), state: 'invited', needsConsent: false, language: null },
);

export async function readWelcome(
  reader: Reader,
  campaignId: string,
  token: string,
  nowMs: number,
): Promise<z.infer<typeof welcomeSchema>> {
  const actor = { id: await requireLinkHolder(reader, token, nowMs), role: 'worker' } as const;
  const campaign = await requireVisibleCampaign(reader, actor, campaignId);
  const member = await findNamedMember(reader, campaignAt(campaign, nowMs), actor.id);
  const { state = null, needsConsent = false } = member ? viewMember(member, actor) : {};
  const places = await placesOf(reader, campaignId);
  const { language } = (await findParticipant(reader, actor.id))!;
  return { campaign: viewCampaign(campaign, places, actor), state, needsConsent, language };
}
