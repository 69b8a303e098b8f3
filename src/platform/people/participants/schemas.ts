import { z } from 'zod';
import { type Actor, hasStaffRole, ROLES, STAFF_ROLES } from '../../../core/actor.js';
import {
  emailField,
  growingEnum,
  instantAnswer,
  languageField,
  textField,
} from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import type { Row } from '../../../db/tables/index.js';
import { documented, exampleIds, exampleInstant, exampleOf } from '../../../http/documented.js';
import type { Grants } from './grant-store.js';

export const nameField = textField(200);
/** Her address cannot stand in for her name, since more of the staff see names. */
export const UNNAMED = 'Unnamed worker';
export const EXAMPLE_KEY = 'fsk_(48 characters)';

export const externalIdField = textField(320).describe(
  "The operator's own reference, such as a resident's number. Unique within a role. All staff see it.",
);

export const searchField = textField(320, 0).describe(
  'Part of a name, an external id, or an address if you may see those. Case does not matter.',
);

export const apiKeyAnswer = z
  .string()
  .nullable()
  .describe(
    'Shown this once. A repeat of the request has null here, and so has what a coordinator adds.',
  );

export const newParticipantSchema = documented(
  'NewParticipant',
  z.strictObject({
    name: nameField,
    externalId: externalIdField.nullish(),
    email: emailField.nullish(),
    language: languageField.nullish(),
  }),
  { name: 'Harbour sensor 4', externalId: 'harbour-4' },
);

export const participantChangeSchema = documented(
  'ParticipantChange',
  z
    .strictObject({
      name: nameField,
      externalId: externalIdField.nullable(),
      email: emailField.nullable(),
      language: languageField.nullable(),
      suspended: z.boolean(),
    })
    .partial(),
  { suspended: true },
);

export const participantSchema = documented(
  'Participant',
  z.object({
    id: z.string(),
    role: growingEnum(ROLES),
    name: z.string(),
    externalId: z.string().nullable(),
    suspended: z.boolean(),
    createdAt: instantAnswer,
    erasedAt: instantAnswer.nullable(),
    email: z.string().nullable().optional().describe('Absent for viewers and for finance.'),
    notices: z.boolean().describe('Whether she wants mail about her work.'),
    language: z.string().nullable().describe("Of a worker's pages and mail, as a BCP 47 tag."),
    invitedAt: instantAnswer.nullable().describe('When her present address was last invited.'),
  }),
  {
    id: exampleIds.worker,
    role: 'worker',
    name: 'Harbour sensor 4',
    externalId: 'harbour-4',
    suspended: false,
    createdAt: exampleInstant,
    erasedAt: null,
    email: 'ada@example.org',
    notices: true,
    language: null,
    invitedAt: null,
  },
);

export const participantWithKeySchema = documented(
  'ParticipantWithKey',
  participantSchema.extend({ apiKey: apiKeyAnswer }),
  { ...exampleOf(participantSchema), apiKey: EXAMPLE_KEY },
);

export const keySchema = documented(
  'Key',
  z.object({
    id: z.string(),
    participantId: z.string(),
    lastFour: z.string().describe("The key's last characters, to tell it from the others."),
    createdAt: instantAnswer,
    revokedAt: instantAnswer.nullable(),
    expiresAt: instantAnswer
      .nullable()
      .describe('Set for the key of a sign-in, and those made with it.'),
    deviceIds: z.array(z.string()).describe('The devices whose present token it made.'),
    webhookIds: z.array(z.string()).describe('The webhooks whose present address it set.'),
  }),
  {
    id: 'key_mjk3x6q29f15c8a3d07e42b6a1',
    participantId: exampleIds.worker,
    lastFour: '7c1e',
    createdAt: exampleInstant,
    revokedAt: null,
    expiresAt: null,
    deviceIds: [],
    webhookIds: [],
  },
);

export const issuedKeySchema = documented('IssuedKey', keySchema.extend({ apiKey: apiKeyAnswer }), {
  ...exampleOf(keySchema),
  apiKey: EXAMPLE_KEY,
});

export const meSchema = documented(
  'Me',
  z.object({
    id: z.string(),
    role: growingEnum(ROLES),
    name: z.string(),
    suspended: z.boolean(),
    currency: z.string(),
    balanceCents: z.int().describe('Leaves out what is held.'),
    heldCents: z.int(),
    staffRole: growingEnum(STAFF_ROLES).nullable().describe("An operator's."),
    externalId: z.string().nullable(),
    email: z.string().nullable(),
    notices: z.boolean(),
    language: z.string().nullable(),
    createdAt: instantAnswer.nullable().describe('Null for the key in the settings.'),
    invitedAt: instantAnswer.nullable(),
  }),
  {
    id: exampleIds.requester,
    role: 'requester',
    name: 'City noise office',
    suspended: false,
    currency: 'USD',
    balanceCents: 4000,
    heldCents: 6000,
    staffRole: null,
    externalId: null,
    email: 'noise@example.org',
    notices: true,
    language: null,
    createdAt: exampleInstant,
    invitedAt: null,
  },
);

export const meChangeSchema = documented(
  'MeChange',
  z
    .strictObject({
      name: nameField,
      notices: z.boolean(),
      language: languageField.nullable(),
      email: z
        .null({ error: 'can only be removed here. POST /v1/me/address-links sets a new one' })
        .describe('Null removes her address.'),
    })
    .partial(),
  { notices: false },
);

export function maySeeAddresses(viewer: Actor): boolean {
  return hasStaffRole(viewer, 'coordinator');
}

export function viewParticipant(
  row: Omit<Row<'participants'>, 'seq' | 'phoneIndex'>,
  viewer: Actor,
): z.infer<typeof participantSchema> {
  const { id, role, name, externalId } = row;
  return {
    id,
    role,
    name,
    externalId,
    suspended: row.suspended === 1,
    createdAt: toInstant(row.createdAtMs),
    erasedAt: toInstant(row.erasedAtMs),
    email: viewer.id === id || maySeeAddresses(viewer) ? row.email : undefined,
    notices: row.notices === 1,
    language: row.language,
    invitedAt: toInstant(row.invitedAtMs),
  };
}

export function viewKey(
  row: Omit<Row<'keys'>, 'seq'> & Partial<Grants>,
): z.infer<typeof keySchema> {
  const { id, participantId, lastFour, deviceIds = [], webhookIds = [] } = row;
  return {
    id,
    participantId,
    lastFour,
    createdAt: toInstant(row.createdAtMs),
    revokedAt: toInstant(row.revokedAtMs),
    expiresAt: toInstant(row.expiresAtMs),
    deviceIds,
    webhookIds,
  };
}
