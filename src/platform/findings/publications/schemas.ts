import { z } from 'zod';
import { growingEnum, instantAnswer, instantField, textField } from '../../../core/fields.js';
import { toInstant } from '../../../core/time.js';
import { documented, exampleIds, exampleOf } from '../../../http/documented.js';
import { FEWEST_CONTRIBUTORS } from '../campaign-results/anonymity.js';
import { DAY_PART_NAMES } from '../campaign-results/day-parts.js';
import {
  basisShape,
  formatField,
  itemSchema,
  type PublishableQuestion,
  questionSchema,
} from '../campaign-results/schemas.js';
import { methodSchema } from './method.js';
import type { Edition, Publication, PublicationTerms } from './store.js';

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
const EXAMPLE_TIME = '2030-05-22T09:00:00.000Z';
const EXAMPLE_ABOUT = {
  ...EXAMPLE,
  id: EXAMPLE_ID,
  description: null,
  opensOn: null,
  createdAt: EXAMPLE_TIME,
  editions: [{ number: 1, reason: 'published' as const, createdAt: EXAMPLE_TIME }],
};
const EXAMPLE_ITEM = { ...exampleOf(itemSchema), min: null, max: null, missingParts: [] };

const termsShape = {
  query: questionSchema.describe('The parameters of `GET /v1/results`.'),
  minContributors: z
    .int()
    .min(FEWEST_CONTRIBUTORS)
    .max(10_000)
    .default(FEWEST_CONTRIBUTORS)
    .describe(
      'A figure is withheld if fewer people are behind it, or one has more than half of its weight.',
    ),
};

const levelField = z.enum(['mean', 'lday', 'levening', 'lnight', 'lden']);

export const newPublicationSchema = documented(
  'NewPublication',
  z.strictObject({
    title: textField(200),
    licence: textField(200),
    credit: textField(1000).nullish(),
    description: textField(4000).nullish().describe('Your own text, at the top of the page.'),
    opensOn: z
      .strictObject({ level: levelField.optional(), startsAt: instantField.optional() })
      .nullish()
      .describe('The figure and the period that the map shows first.'),
    ...termsShape,
  }),
  EXAMPLE,
);

export const previewRequestSchema = documented(
  'PublicationPreviewRequest',
  // A publication's own body can be sent as it is.
  newPublicationSchema.partial({ title: true, licence: true }),
  { query: EXAMPLE.query, minContributors: FEWEST_CONTRIBUTORS },
);

const trialShape = {
  period: z.string(),
  resolution: z.int(),
  itemCount: z.int().describe('Items that would be shown.'),
  withheldCount: z.int().describe('Items that would be withheld altogether.'),
  partlyWithheldCount: z.int().describe('Shown items from which some readings would be withheld.'),
  shownShare: z.number().describe('The share of the readings that would be behind a figure.'),
  passes: z.boolean().describe('Whether `shownShare` is at least 0.95.'),
};

export const previewSchema = documented(
  'PublicationPreview',
  z.object({
    ...trialShape,
    timezone: z.string(),
    withheld: z
      .array(
        itemSchema.pick({ seriesId: true, title: true, cell: true, startsAt: true }).extend({
          parts: z
            .array(z.enum(DAY_PART_NAMES))
            .nullable()
            .describe('The parts of the day that would be withheld, or null for the whole item.'),
        }),
      )
      .describe('The first 100 items of which something would be withheld.'),
    alternatives: z
      .array(z.object(trialShape))
      .describe(
        'Unless it passes: the shortest longer period and the smallest larger cell that do.',
      ),
  }),
  {
    period: 'day',
    resolution: 9,
    itemCount: 12,
    withheldCount: 1,
    partlyWithheldCount: 0,
    shownShare: 0.9,
    passes: false,
    timezone: 'Europe/London',
    withheld: [{ cell: '8919761c2d3ffff', startsAt: EXAMPLE_TIME, parts: null }],
    alternatives: [
      {
        period: 'week',
        resolution: 9,
        itemCount: 2,
        withheldCount: 0,
        partlyWithheldCount: 0,
        shownShare: 1,
        passes: true,
      },
    ],
  },
);

const editionSchema = z.object({
  number: z.int(),
  reason: growingEnum(['published', 'upgraded', 'added', 'republished', 'withdrawn']),
  createdAt: instantAnswer,
});

const aboutShape = {
  id: z.string(),
  title: z.string(),
  licence: z.string(),
  credit: z.string().nullable(),
  description: z.string().nullable(),
  opensOn: z
    .object({ level: levelField.optional(), startsAt: instantAnswer.optional() })
    .nullable(),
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
    campaignId: z.string().optional(),
    bbox: z.string().optional(),
    threshold: z.number().optional(),
    values: z.string().optional(),
    dayParts: z.string().optional(),
  }),
  minContributors: z.int(),
  createdAt: instantAnswer,
  editions: z
    .array(editionSchema)
    .describe('The last 100, newest first. Only the newest is served.'),
};

export const publicationSchema = documented(
  'Publication',
  z.object({
    ...aboutShape,
    ownerId: z.string(),
    outOfDate: z
      .boolean()
      .describe('A plan was excluded or put back, and the figures do not show that yet.'),
    problem: z
      .string()
      .nullable()
      .describe('Why it gets no new edition, if it has grown too large.'),
    url: z.string().describe('Its page. Only a path, unless `FAIRSENSE_PUBLIC_URL` is set.'),
  }),
  {
    ...EXAMPLE_ABOUT,
    ownerId: exampleIds.requester,
    outOfDate: false,
    problem: null,
    url: `https://sense.example.org/open/${EXAMPLE_ID}`,
  },
);

export const previewQuerySchema = z.strictObject({
  format: z
    .enum(['json', 'geojson'])
    .default('json')
    .describe('`geojson` gives instead the very file that readers would get.'),
});

export const openQuerySchema = z.strictObject({ format: formatField });

export const openResultsSchema = documented(
  'OpenResults',
  z.object({
    ...aboutShape,
    ...basisShape,
    dayParts: z.string().describe('The hours at which its day, evening and night begin.'),
    withheldCount: z.int().describe('Items left out for too few contributors.'),
    method: methodSchema.nullable().describe('How it came about. Null with too few people.'),
    placeNames: z.record(z.string(), z.string()).describe('For each cell, the nearest task.'),
    items: z.array(itemSchema),
    nextCursor: z.null(),
  }),
  {
    ...EXAMPLE_ABOUT,
    unit: 'dB(A)',
    timezone: 'Europe/London',
    averaging: 'energy',
    dayParts: '6,18,22',
    withheldCount: 4,
    method: null,
    placeNames: {},
    items: [EXAMPLE_ITEM],
    nextCursor: null,
  },
);

export type NewPublication = z.output<typeof newPublicationSchema>;
export type Preview = z.output<typeof previewSchema>;
export type PublicationView = z.output<typeof publicationSchema>;
export type About = z.output<z.ZodObject<typeof aboutShape>> & { query: PublishableQuestion };

export const questionOf = ({ query }: Pick<Publication, 'query'>): PublishableQuestion =>
  ({ values: 'corrected', ...(JSON.parse(query) as object) }) as PublishableQuestion;

/** What anyone may know of a publication. */
export function aboutOf(publication: PublicationTerms, editions: Edition[]): About {
  const { id, title, licence, credit, description, opensOn, minContributors } = publication;
  return {
    id,
    title,
    licence,
    credit,
    description,
    opensOn: JSON.parse(opensOn ?? 'null') as About['opensOn'],
    query: questionOf(publication),
    minContributors,
    createdAt: toInstant(publication.createdAtMs),
    editions: editions.map(({ number, reason, createdAtMs }) => ({
      number,
      reason,
      createdAt: toInstant(createdAtMs),
    })),
  };
}

export function viewPublication(
  publication: Publication & { editions: Edition[] },
  publicUrl = '',
): PublicationView {
  const { id, ownerId, isOutOfDate, problem, editions } = publication;
  return {
    ...aboutOf(publication, editions),
    ownerId,
    outOfDate: isOutOfDate === 1,
    problem,
    url: `${publicUrl}/open/${id}`,
  };
}
