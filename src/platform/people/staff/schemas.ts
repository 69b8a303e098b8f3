import { z } from 'zod';
import { STAFF_ROLES } from '../../../core/actor.js';
import { emailField, growingEnum, instantAnswer } from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import { documented, exampleInstant, exampleOf } from '../../../http/documented.js';
import { apiKeyAnswer, EXAMPLE_KEY, nameField } from '../participants/schemas.js';
import type { Person } from '../participants/store.js';

const shape = { name: nameField, email: emailField.nullish(), staffRole: z.enum(STAFF_ROLES) };

export const newStaffSchema = documented('NewStaff', z.strictObject(shape), {
  name: 'Treasury desk',
  staffRole: 'finance',
});

export const staffChangeSchema = documented(
  'StaffChange',
  z
    .strictObject({
      ...shape,
      suspended: z.boolean().describe('Takes her off the staff: her keys and links end for good.'),
    })
    .partial(),
  { staffRole: 'viewer' },
);

export const staffSchema = documented(
  'Staff',
  z.object({
    id: z.string(),
    role: growingEnum(['operator']),
    staffRole: growingEnum(STAFF_ROLES),
    name: z.string(),
    email: z.string().nullable(),
    suspended: z.boolean(),
    createdAt: instantAnswer,
    invitedAt: instantAnswer.nullable(),
  }),
  {
    id: 'opr_mjk3x2h5c70a91e4d6b38f2a15',
    role: 'operator',
    staffRole: 'finance',
    name: 'Treasury desk',
    email: 'treasury@example.org',
    suspended: false,
    createdAt: exampleInstant,
    invitedAt: null,
  },
);

export const staffWithKeySchema = documented(
  'StaffWithKey',
  staffSchema.extend({ apiKey: apiKeyAnswer }),
  { ...exampleOf(staffSchema), apiKey: EXAMPLE_KEY },
);

export function viewStaff(person: Person): z.infer<typeof staffSchema> {
  const { id, name, email } = person;
  return {
    id,
    role: 'operator',
    staffRole: person.staffRole!,
    name,
    email,
    suspended: person.suspended === 1,
    createdAt: toInstant(person.createdAtMs),
    invitedAt: toInstant(person.invitedAtMs),
  };
}
