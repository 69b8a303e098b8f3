// The items of `GET /results`. A fine cell and a short period give a person's track, so readings
// whose positions the caller may not see count only as they would in a publication.
import { groupBy, sumOf } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { anonymousFiguresOf, FEWEST_CONTRIBUTORS, restsOnEnough } from './anonymity.js';
import { certaintyOf } from './certainty.js';
import { type ConsentFinder, findConsents } from './consents.js';
import { exactFiguresOf, type Figures, levelOf, partsOfDay } from './figures.js';
import type { Findings } from './files.js';
import type { Gathered } from './gathering.js';
import { usesPositions } from './places.js';
import type { Item } from './schemas.js';
import {
  type HourShares,
  type ItemShares,
  MAX_ITEMS,
  type Rows,
  SHARE,
  type Source,
  tooMany,
} from './shares.js';
import { gatherShares, type Inquiry, planSurvey, type Survey } from './survey.js';

export interface CallersInquiry extends Inquiry {
  seesPositions: boolean;
}

type AskedItem = ItemShares & { instrumentId?: string };

const keyOf = (item: AskedItem): string => `${item.place} ${item.startsAtMs} ${item.instrumentId}`;

/** By place or instrument, and then by time. */
function itemsOf(shares: HourShares, { question, instruments }: Survey): AskedItem[] {
  if (question.by !== 'instrument') return [...shares.items()];
  const items: Required<AskedItem>[] = [];
  for (const item of shares.items()) {
    const byInstrument = groupBy(item.rows, (row) => instruments.get(shares.planOf(row).seq)!.id);
    for (const [instrumentId, rows] of byInstrument)
      if (items.push({ ...item, instrumentId, rows }) > MAX_ITEMS)
        throw tooMany(`${MAX_ITEMS} items`);
  }
  return items.sort((one, other) => one.instrumentId.localeCompare(other.instrumentId));
}

function openFiguresOf(rows: Rows, survey: Survey): Figures {
  const figures = exactFiguresOf(rows, survey);
  return Object.assign(figures, certaintyOf(rows, figures, survey));
}

/** Undefined where nothing of the item may be shown. */
function guardedFiguresOf(
  { place, rows }: ItemShares,
  survey: Survey,
  isHidden: (source: Source) => boolean,
  consentOf: ConsentFinder,
): Figures | undefined {
  const { shares } = survey;
  const terms = { ...survey, minContributors: FEWEST_CONTRIBUTORS };
  const isSeen = (row: number): boolean => !isHidden(shares.planOf(row).source);
  const isOpen = (row: number): boolean =>
    isSeen(row) || consentOf(shares.planOf(row).seq, place) !== undefined;
  const parts = partsOfDay(rows, terms).map((part) => {
    const [open, guarded] = [part.filter(isOpen), part.filter((row) => !isOpen(row))];
    return { open, guarded: restsOnEnough(guarded, terms, open) ? guarded : [] };
  });
  const open = parts.flatMap((part) => part.open);
  const guarded = parts.flatMap((part) => part.guarded);
  if (guarded.length === 0 && open.every(isSeen))
    return open.length > 0 ? openFiguresOf(open, survey) : undefined;
  const levels = parts.map((part) => levelOf(part.open.concat(part.guarded), terms));
  return anonymousFiguresOf(levels, { open, guarded }, terms);
}

export async function findItems(
  reader: Reader,
  inquiry: CallersInquiry,
): Promise<Findings & Gathered> {
  const hidesAll = usesPositions(inquiry.question) && !inquiry.seesPositions;
  // While a round is under way, two answers would differ by one person's upload.
  const survey = await planSurvey(reader, inquiry, { onlySettled: hidesAll });
  const gathered = await gatherShares(reader, survey, { takesExcluded: false });
  const anonymised = hidesAll || survey.expiredTaskIds.size > 0;
  const isHidden = ({ id }: Source): boolean => hidesAll || survey.expiredTaskIds.has(id);
  const consentOf = anonymised && (await findConsents(reader, survey));

  const { shares, leftOut, question } = survey;
  const leftOutRows = new Map(itemsOf(leftOut, survey).map((item) => [keyOf(item), item.rows]));
  const leftOutCountOf = (item: AskedItem): number =>
    sumOf(leftOutRows.get(keyOf(item)) ?? [], (row) =>
      isHidden(leftOut.planOf(row).source) ? 0 : leftOut.get(row, SHARE.count),
    );

  const items: Item[] = [];
  for (const item of gathered.isWhole ? itemsOf(shares, survey) : []) {
    const figures = consentOf
      ? guardedFiguresOf(item, survey, isHidden, consentOf)
      : openFiguresOf(item.rows, survey);
    if (!figures) continue;
    const isAnonymous = figures.min === null;
    if (question.values === 'corrected' && !isAnonymous)
      figures.leftOutCount = leftOutCountOf(item);
    const { instrumentId } = item;
    items.push({ ...(instrumentId && { instrumentId }), ...survey.nameOf(item), ...figures });
  }
  return { ...survey, ...gathered, items, anonymised };
}
