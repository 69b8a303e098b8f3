import { z } from 'zod';
import { flagField, textField } from '../../../core/fields.js';
import { limits } from '../../../core/limits.js';
import { documented } from '../../../http/documented.js';

const columnField = textField(200).optional().describe('Its heading, if that is not a usual one.');

export const importQuerySchema = z.strictObject({
  dryRun: flagField.optional().describe('Stores nothing, and tells what would happen.'),
  invite: flagField
    .optional()
    .describe('Mails a link to everyone in the file who has not been invited yet.'),
  nameColumn: columnField,
  emailColumn: columnField,
  externalIdColumn: columnField,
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
    sample: z
      .array(
        z.object({
          row: z.int(),
          name: z.string(),
          email: z.string().nullable(),
          externalId: z.string().nullable(),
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
  },
);

export type ImportResult = z.infer<typeof importResultSchema>;
