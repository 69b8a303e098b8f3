// What a publication would withhold, and which coarser question would withhold nearly nothing.
import { sumOf } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { findConsents } from '../campaign-results/consents.js';
import type { Gathered } from '../campaign-results/gathering.js';
import { DAY_PART_NAMES } from '../campaign-results/day-parts.js';
import { COARSEST_RESOLUTION, PERIODS, type Question } from '../campaign-results/schemas.js';
import { gatherShares, type Inquiry, planSurvey } from '../campaign-results/survey.js';
import { limitItems } from './item-limit.js';
import type { Preview } from './schemas.js';
import { NO_MEMORY, select, type Withholding } from './selection.js';

const PASSING_SHARE = 0.95;
const WITHHELD_LISTED = 100;

type Trial = Preview['alternatives'][number];
type PreviewRequest = Inquiry & { minContributors: number };

async function tryOut(
  reader: Reader,
  request: PreviewRequest,
): Promise<{ trial: Trial; withholdings: Withholding[]; timezone: string; gathered: Gathered }> {
  const survey = await planSurvey(reader, request, { onlySettled: true });
  limitItems(survey, request.minContributors);
  const gathered = await gatherShares(reader, survey, { takesExcluded: false });
  const { items, withholdings } = select(survey, NO_MEMORY, {
    minContributors: request.minContributors,
    mayGrow: true,
    consentOf: await findConsents(reader, survey),
  });
  const withheldCount = withholdings.filter(({ isWholeItem }) => isWholeItem).length;
  const shownReadings = sumOf(items, (item) => item.count);
  const withheldReadings = sumOf(withholdings, (one) => sumOf(one.readingCounts, Number));
  const shownShare = shownReadings / Math.max(1, shownReadings + withheldReadings);
  const trial = {
    period: request.question.period,
    resolution: request.question.resolution,
    itemCount: items.length,
    withheldCount,
    partlyWithheldCount: withholdings.length - withheldCount,
    shownShare,
    passes: shownShare >= PASSING_SHARE,
  };
  return { trial, withholdings, timezone: survey.timezone, gathered };
}

/** Two lists, each from the nearest to the coarsest: longer periods, and larger cells. */
function coarserQuestions(question: Question): Question[][] {
  const { by, period, resolution } = question;
  const largerCount = by === 'cell' ? resolution - COARSEST_RESOLUTION : 0;
  return [
    PERIODS.slice(PERIODS.indexOf(period) + 1).map((longer) => ({ ...question, period: longer })),
    Array.from({ length: largerCount }, (_, step) => ({
      ...question,
      resolution: resolution - 1 - step,
    })),
  ];
}

export const previewPublication = databaseTask(
  import.meta.url,
  'previewPublication',
  (db, request: PreviewRequest): Promise<Gathered & { preview: Preview }> =>
    db.snapshot(async (reader) => {
      const { trial, withholdings, timezone, gathered } = await tryOut(reader, request);
      const needsOthers = gathered.isWhole && !trial.passes && withholdings.length > 0;
      const alternatives: Trial[] = [];
      for (const questions of needsOthers ? coarserQuestions(request.question) : []) {
        for (const question of questions) {
          const other = (await tryOut(reader, { ...request, question })).trial;
          if (!other.passes) continue;
          alternatives.push(other);
          break;
        }
      }
      const withheld = withholdings
        .slice(0, WITHHELD_LISTED)
        .map(({ name, isWholeItem, readingCounts }) => ({
          ...name,
          // Beside a device, people can be withheld from a figure that has no parts.
          parts: isWholeItem
            ? null
            : DAY_PART_NAMES.filter(
                (_, part) => readingCounts.length > 1 && readingCounts[part] > 0,
              ),
        }));
      return { ...gathered, preview: { ...trial, timezone, withheld, alternatives } };
    }),
);
