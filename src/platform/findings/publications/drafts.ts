// Works out a publication's next edition on a thread, as the bytes that readers will be sent.
import { Problem } from '../../../core/errors.js';
import type { Reader } from '../../../db/database.js';
import type { EditionReason } from '../../../db/tables/results.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { findConsents } from '../campaign-results/consents.js';
import { USUAL_DAY_PARTS } from '../campaign-results/day-parts.js';
import { csvOf, geoJsonOf } from '../campaign-results/files.js';
import type { Gathered } from '../campaign-results/gathering.js';
import { HourShares } from '../campaign-results/shares.js';
import { gatherShares, type Inquiry, planSurvey, type Survey } from '../campaign-results/survey.js';
import { limitItems } from './item-limit.js';
import { methodOf } from './method.js';
import { placeNamesOf } from './place-names.js';
import { aboutOf, questionOf } from './schemas.js';
import { type EditionMemory, NO_MEMORY, select, type Selection } from './selection.js';
import {
  type Edition,
  type EditionFile,
  EDITIONS_LISTED,
  editionsOf,
  findEditionFile,
  type PublicationTerms,
} from './store.js';

export interface DraftRequest {
  publication: PublicationTerms;
  /**
   * `published`, `republished` and `upgraded` start afresh. `added` takes in what may be added to
   * the latest edition, and `withdrawn` takes nothing in.
   */
  reason: EditionReason;
  nowMs: number;
}

export interface Draft extends Gathered, Pick<Selection, 'consentIds' | 'isOutOfDate'> {
  /** The edition that it follows, or 0. */
  afterNumber: number;
  /** Left out where no figure has changed. */
  next?: { edition: Edition; files: EditionFile[] };
  /** Why it takes nothing in. */
  problem?: string;
}

export function inquiryOf(publication: PublicationTerms): Inquiry {
  return { question: questionOf(publication), requesterId: publication.requesterId ?? undefined };
}

async function filesOf(
  reader: Reader,
  survey: Survey,
  { items, withholdings, memory }: Selection,
  { publication, editions }: { publication: PublicationTerms; editions: Edition[] },
): Promise<EditionFile[]> {
  const { question, unit, timezone, averaging } = survey;
  const findings = { ...survey, items, anonymised: true };
  const withheldCount = withholdings.filter(({ isWholeItem }) => isWholeItem).length;
  const about = {
    ...{ ...aboutOf(publication, editions), withheldCount, unit, timezone, averaging },
    dayParts: question.dayParts ?? USUAL_DAY_PARTS,
    method: methodOf(survey, publication.minContributors),
    placeNames: await placeNamesOf(reader, findings),
  };
  const texts: [EditionFile['name'], string][] = [
    ['json', JSON.stringify({ ...about, items, nextCursor: null })],
    ['csv', csvOf(findings, question, timezone)],
    ['geojson', await geoJsonOf(reader, findings, about)],
    ['memory', JSON.stringify(memory)],
  ];
  return texts.map(([name, text]) => ({
    publicationId: publication.id,
    editionNumber: editions[0].number,
    name,
    bytes: new TextEncoder().encode(text),
  }));
}

async function draftOf(reader: Reader, request: DraftRequest): Promise<Draft> {
  const { publication, nowMs } = request;
  const { id, minContributors } = publication;
  const isFollowing = request.reason === 'added' || request.reason === 'withdrawn';
  const stored = isFollowing ? await findEditionFile(reader, id, 'memory') : undefined;
  const memory = stored
    ? (JSON.parse(new TextDecoder().decode(stored.bytes)) as EditionMemory)
    : NO_MEMORY;
  const earlier = await editionsOf(reader, id, EDITIONS_LISTED - 1);
  const afterNumber = earlier[0]?.number ?? 0;
  const survey = await planSurvey(reader, inquiryOf(publication), { onlySettled: true });
  const terms = { minContributors, consentOf: await findConsents(reader, survey) };

  let { reason } = request;
  let gathered: Gathered = { isWhole: true, laggingRoundIds: [] };
  let selection: Selection;
  let problem: string | undefined;
  limitItems(survey, minContributors);
  try {
    gathered = await gatherShares(reader, survey, { takesExcluded: true });
    if (!gathered.isWhole) return { ...gathered, afterNumber, consentIds: [], isOutOfDate: false };
    selection = select(survey, memory, { ...terms, mayGrow: reason !== 'withdrawn' });
  } catch (error) {
    if (!stored || !(error instanceof Problem) || error.code !== 'limit_exceeded') throw error;
    // It has outgrown the limits, and keeps its figures. A withdrawn device must still go.
    [reason, problem] = ['withdrawn', error.detail];
    const shares = new HourShares(survey.shares.hourAt);
    selection = select({ ...survey, shares }, memory, { ...terms, mayGrow: false });
  }
  const { consentIds, isOutOfDate } = selection;
  const draft = { ...gathered, afterNumber, consentIds, isOutOfDate, problem };
  if (isFollowing && !selection.hasChanged) return draft;
  const edition = { publicationId: id, number: afterNumber + 1, reason, createdAtMs: nowMs };
  const editions = [edition, ...earlier];
  const files = await filesOf(reader, survey, selection, { publication, editions });
  return { ...draft, next: { edition, files } };
}

export const draftEdition = databaseTask(
  import.meta.url,
  'draftEdition',
  (db, request: DraftRequest): Promise<Draft> => db.snapshot((reader) => draftOf(reader, request)),
);
