import { z } from 'zod';
import { instantAnswer, textField } from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import { documented, exampleIds, exampleOf } from '../../../http/documented.js';
import {
  basisShape,
  formatField,
  itemSchema,
  type Question,
  questionSchema,
} from '../campaign-results/schemas.js';
import type { Publication } from './store.js';

const FEWEST_CONTRIBUTORS = 3;

const EXAMPLE = {
  title: 'Noise in the harbour',
  licence: 'CC BY 4.0',
  credit: 'City noise office',
  minContributors: FEWEST_CONTRIBUTORS,
  query: {
    sensor: 'noise',
    since: '2030-05-01T00:00:00Z',
    by: 'cell',
    period: 'all',
    resolution: 9,
  },
} as const;
const EXAMPLE_ID = 'pub_mjk3xq2c7e1b40d95a3f68c2b7';
const EXAMPLE_ABOUT = { ...EXAMPLE, id: EXAMPLE_ID, createdAt: '2030-05-22T09:00:00.000Z' };

export const newPublicationSchema = documented(
  'NewPublication',
  z.strictObject({
    title: textField(200),
    licence: textField(200),
    credit: textField(1000).nullish(),
    query: questionSchema.describe('The parameters of `GET /v1/results`.'),
    minContributors: z
      .int()
      .min(FEWEST_CONTRIBUTORS)
      .max(10_000)
      .default(FEWEST_CONTRIBUTORS)
      .describe('A figure that fewer workers contributed to is withheld.'),
  }),
  EXAMPLE,
);

const aboutShape = {
  id: z.string(),
  title: z.string(),
  licence: z.string(),
  credit: z.string().nullable(),
  query: z.object({
    sensor: z.string(),
    since: instantAnswer,
    until: instantAnswer.optional(),
    unit: z.string().optional(),
    by: z.string(),
    period: z.string(),
    timezone: z.string().optional(),
    resolution: z.int(),
    seriesId: z.string().optional(),
    scheduleId: z.string().optional(),
    bbox: z.string().optional(),
    threshold: z.number().optional(),
  }),
  minContributors: z.int(),
  createdAt: instantAnswer,
};

export const publicationSchema = documented(
  'Publication',
  z.object({
    ...aboutShape,
    ownerId: z.string(),
    url: z.string().describe('Its page. Only a path, unless `FAIRSENSE_PUBLIC_URL` is set.'),
  }),
  {
    ...EXAMPLE_ABOUT,
    ownerId: exampleIds.requester,
    url: `https://sense.example.org/open/${EXAMPLE_ID}`,
  },
);

export const openQuerySchema = z.strictObject({ format: formatField });

export const openResultsSchema = documented(
  'OpenResults',
  z.object({
    ...aboutShape,
    ...basisShape,
    withheldCount: z.int().describe('Items left out for too few contributors.'),
    items: z.array(itemSchema),
    nextCursor: z.null(),
  }),
  {
    ...EXAMPLE_ABOUT,
    unit: 'dB(A)',
    timezone: 'Europe/London',
    averaging: 'energy',
    withheldCount: 4,
    items: [exampleOf(itemSchema)],
    nextCursor: null,
  },
);

export type NewPublication = z.output<typeof newPublicationSchema>;
export type About = z.output<z.ZodObject<typeof aboutShape>> & { query: Question };

/** What anyone may know of a publication. */
export function aboutOf(publication: Publication): About {
  const { id, title, licence, credit, minContributors } = publication;
  const query = JSON.parse(publication.query) as Question;
  return {
    id,
    title,
    licence,
    credit,
    query,
    minContributors,
    createdAt: toInstant(publication.createdAtMs),
  };
}

export function viewPublication(
  publication: Publication,
  publicUrl = '',
): z.output<typeof publicationSchema> {
  const { id, ownerId } = publication;
  return { ...aboutOf(publication), ownerId, url: `${publicUrl}/open/${id}` };
}
