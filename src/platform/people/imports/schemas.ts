import { z } from 'zod';
import { flagField, idField, textField } from '../../../core/fields.js';
import { limits } from '../../../core/limits.js';
import { documented } from '../../../http/documented.js';
import { OWN_FIELDS } from '../participants/past.js';
import { FIELDS } from './columns.js';

export const LISTED_FIELDS = ['name', 'email', 'externalId', 'language'] as const;

const columnField = textField(220, 0)
  .optional()
  .describe('Its heading, if that is not a usual one. Empty for none.');

export const importQuerySchema = z.strictObject({
  dryRun: flagField.optional().describe('Stores nothing, and tells what would happen.'),
  invite: flagField
    .optional()
    .describe('Mails a link to everyone in the file who has not been invited yet.'),
  campaignId: idField
    .optional()
    .describe(
      'Invites everyone in the file to this campaign, whose mail takes the place of the usual one.',
    ),
  nameColumn: columnField,
  firstNameColumn: columnField,
  lastNameColumn: columnField,
  emailColumn: columnField,
  externalIdColumn: columnField,
  languageColumn: columnField,
  entry: textField(500).optional().describe('The sheet of a workbook, or the file in a zip.'),
});

export const importResultSchema = documented(
  'ImportResult',
  z.object({
    created: z.int(),
    updated: z.int(),
    unchanged: z.int(),
    invited: z.int(),
    rejected: z.int(),
    problems: z
      .array(z.object({ row: z.int(), detail: z.string() }))
      .describe(`The first ${limits.problemsListed} rejected rows, by their line in the file.`),
    kept: z
      .array(z.object({ row: z.int(), workerId: z.string(), field: z.enum(OWN_FIELDS) }))
      .describe('The first cells that were not followed, since they would undo a later change.'),
    unusedColumns: z
      .array(z.string())
      .describe('The headings of filled columns that were not read.'),
    columns: z
      .array(
        z.object({ heading: z.string(), takenFor: z.enum(FIELDS).nullable(), example: z.string() }),
      )
      .optional()
      .describe('For a dry run: every column, with what it was taken for.'),
    changes: z
      .array(
        z.object({
          row: z.int(),
          workerId: z.string(),
          field: z.enum(LISTED_FIELDS),
          from: z.string().nullable(),
          to: z.string().nullable(),
        }),
      )
      .optional()
      .describe(`For a dry run: the first ${limits.problemsListed} changes to stored workers.`),
    sample: z
      .array(
        z.object({
          row: z.int(),
          name: z.string().nullable(),
          email: z.string().nullable(),
          externalId: z.string().nullable(),
          language: z.string().nullable(),
        }),
      )
      .optional()
      .describe('For a dry run: the first rows, as they were understood.'),
  }),
  {
    created: 297,
    updated: 2,
    unchanged: 0,
    invited: 299,
    rejected: 1,
    problems: [{ row: 42, detail: 'Row 17 has the same address.' }],
    kept: [],
    unusedColumns: ['Phone'],
  },
);

export type ImportResult = z.infer<typeof importResultSchema>;
