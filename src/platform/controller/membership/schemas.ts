import { z } from 'zod';
import type { Actor } from '../../../core/actor.js';
import { fromJsonColumn } from '../../../core/collections.js';
import {
  centsField,
  growingEnum,
  idField,
  instantAnswer,
  languageField,
  listField,
  secondsField,
  textField,
} from '../../../core/fields.js';
import { metersSchema, positionSchema } from '../../../core/geo.js';
import { maySeePositions } from '../../../core/positions.js';
import { SECONDS_PER_DAY, toInstant } from '../../../core/time.js';
import { MEMBER_STATES } from '../../../db/tables/members.js';
import { documented, exampleIds, exampleInstant } from '../../../http/documented.js';
import { type Stretch, weeklyAnswer, weeklyField } from '../../market/rounds/weekly.js';
import { dateField } from '../campaigns/schemas.js';
import { byLanguage } from '../campaigns/translations.js';
import type { Message } from '../members/message-store.js';
import type { NamedMember } from '../members/state-store.js';

const MAX_PLACE_IDS = 500;
const MAX_INVITED_AT_ONCE = 1000;
const EXAMPLE_CAMPAIGN_ID = 'cmp_mjk3x1c5d82a60f4b97e13a8d4';
const EXAMPLE_AVAILABILITY = [{ from: '17:00', to: '21:00' }];

export const memberTermsSchema = documented(
  'MemberTerms',
  z.strictObject({
    availability: weeklyField.nullish().describe('When she is free. Left out, always.'),
    maxSeconds: secondsField(1, SECONDS_PER_DAY)
      .nullish()
      .describe('The most in a day. Left out, four hours for a person, and all day for a device.'),
    location: positionSchema.nullish(),
    rangeMeters: metersSchema
      .nullish()
      .describe('How far she goes from `location`. Left out, anywhere.'),
    deviceId: idField
      .nullish()
      .describe(
        'Her device whose pushes go to her plans. A campaign of devices needs a fixed one.',
      ),
    browserOnly: z.boolean().default(false).describe('She has only a phone.'),
    placeIds: listField(idField, MAX_PLACE_IDS).nullish().describe('The only places for her.'),
    awayUntil: dateField.nullish().describe('She gets no plan up to and on this date.'),
    costCentsPerHour: centsField.nullish().describe('A market needs it, and a wage takes none.'),
    acceptsTerms: z
      .boolean()
      .default(false)
      .describe('Needed where there are terms that she has not accepted. Only she can give it.'),
    termsVersion: z
      .int()
      .min(0)
      .optional()
      .describe('The version that she read. Her consent is refused if there is a newer one.'),
    termsLanguage: languageField
      .optional()
      .describe("The language that she read them in. Left out, the campaign's own."),
  }),
  { availability: EXAMPLE_AVAILABILITY, maxSeconds: 7200, acceptsTerms: true },
);

export const memberSchema = documented(
  'Member',
  z.object({
    campaignId: z.string(),
    workerId: z.string(),
    name: z.string(),
    state: growingEnum(MEMBER_STATES),
    needsConsent: z
      .boolean()
      .describe('The terms have changed. She is `invited` again until she accepts them.'),
    termsVersion: z.int().nullable().describe('That which she accepted, or was enrolled under.'),
    consentedAt: instantAnswer.nullable().describe('When she last accepted the terms herself.'),
    enrolledById: z.string().nullable().describe('Who enrolled her, until she answers herself.'),
    availability: weeklyAnswer.nullable(),
    maxSeconds: z.int().nullable(),
    location: positionSchema.nullable().describe('Null to viewers and finance.'),
    rangeMeters: z.number().nullable(),
    deviceId: z.string().nullable(),
    browserOnly: z.boolean(),
    placeIds: z.array(z.string()).nullable(),
    awayUntil: z.string().nullable(),
    costCentsPerHour: z.int().nullable(),
    plannedSeconds: z.int().describe('This and the next three count the days that are settled.'),
    deliveredSeconds: z.int(),
    paidCents: z.int().describe('With bonuses.'),
    noShowCount: z.int(),
    invitedAt: instantAnswer.nullable(),
    joinedAt: instantAnswer.nullable(),
  }),
  {
    campaignId: EXAMPLE_CAMPAIGN_ID,
    workerId: exampleIds.worker,
    name: 'Ada',
    state: 'active',
    ...{ needsConsent: false, termsVersion: 1, consentedAt: exampleInstant, enrolledById: null },
    ...{ availability: EXAMPLE_AVAILABILITY, maxSeconds: 7200, location: null, rangeMeters: null },
    ...{ deviceId: null, browserOnly: false, placeIds: null, awayUntil: null },
    costCentsPerHour: null,
    ...{ plannedSeconds: 14_400, deliveredSeconds: 14_400, paidCents: 5600, noShowCount: 0 },
    invitedAt: exampleInstant,
    joinedAt: exampleInstant,
  },
);

export const newInvitationsSchema = documented(
  'NewInvitations',
  z.strictObject({ workerIds: listField(idField, MAX_INVITED_AT_ONCE) }),
  { workerIds: [exampleIds.worker] },
);

export const invitationsSchema = documented(
  'Invitations',
  z.object({
    invited: z.int(),
    mailed: z.int().describe('Those of the invited who have an address, and take mail.'),
    unchanged: z.int().describe('Invited before, members already, or suspended.'),
  }),
  { invited: 298, mailed: 290, unchanged: 2 },
);

const exampleMessage = { text: 'Mill Lane is closed on Friday.', state: 'active' as const };

export const newMessageSchema = documented(
  'NewMessage',
  z.strictObject({
    text: textField(4000),
    translations: byLanguage(textField(4000)).default({}).describe('The text, by language tag.'),
    state: z
      .enum(MEMBER_STATES)
      .default('active')
      .describe('It goes to the members in this state.'),
  }),
  exampleMessage,
);

export const messageSchema = documented(
  'Message',
  z.object({
    id: z.string(),
    text: z.string(),
    translations: z.record(z.string(), z.string()),
    state: growingEnum(MEMBER_STATES),
    recipientCount: z.int().describe('How many were in that state when it was written.'),
    createdAt: instantAnswer,
  }),
  {
    id: 'msg_mjk3z5t2a91c46e0b7d83f5a20',
    ...exampleMessage,
    translations: {},
    recipientCount: 250,
    createdAt: exampleInstant,
  },
);

export const campaignPublicationSchema = documented(
  'CampaignPublication',
  z.object({ id: z.string(), title: z.string(), url: z.string() }),
  {
    id: 'pub_mjk3z7w4c05e82b1f6a94d3e71',
    title: 'Street noise in May',
    url: 'https://sense.example.org/open/pub_mjk3z7w4c05e82b1f6a94d3e71',
  },
);

export type MemberTerms = z.output<typeof memberTermsSchema>;
export type MemberView = z.infer<typeof memberSchema>;
export type Invitations = z.infer<typeof invitationsSchema>;
export type NewMessage = z.output<typeof newMessageSchema>;

export function viewMember(member: NamedMember, viewer: Actor): MemberView {
  const { workerId, lat, lon } = member;
  const isLocated = lat !== null && lon !== null && maySeePositions(viewer, workerId);
  return {
    campaignId: member.campaignId,
    workerId,
    name: member.name,
    state: member.shownState,
    needsConsent: member.shownState === 'invited' && member.state !== 'invited',
    termsVersion: member.termsVersion,
    consentedAt: toInstant(member.consentedAtMs),
    enrolledById: member.enrolledById,
    availability: fromJsonColumn<Stretch[]>(member.availability),
    maxSeconds: member.maxSeconds,
    location: isLocated ? { lat, lon } : null,
    rangeMeters: member.rangeMeters,
    deviceId: member.deviceId,
    browserOnly: member.browserOnly === 1,
    placeIds: fromJsonColumn<string[]>(member.placeIds),
    awayUntil: member.awayUntil,
    costCentsPerHour: member.costCentsPerHour,
    plannedSeconds: member.plannedSeconds,
    deliveredSeconds: member.deliveredSeconds,
    paidCents: member.paidCents,
    noShowCount: member.noShowCount,
    invitedAt: toInstant(member.invitedAtMs),
    joinedAt: toInstant(member.joinedAtMs),
  };
}

export function viewMessage(message: Message): z.infer<typeof messageSchema> {
  const { id, text, state, recipientCount, createdAtMs } = message;
  const translations = JSON.parse(message.translations) as Record<string, string>;
  return { id, text, translations, state, recipientCount, createdAt: toInstant(createdAtMs) };
}
