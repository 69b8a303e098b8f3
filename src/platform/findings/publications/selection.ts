// What an edition shows of all its items, and what it must remember for the next.
import { sumOf } from '../../../core/collections.js';
import type { ConsentFinder } from '../campaign-results/consents.js';
import type { Item } from '../campaign-results/schemas.js';
import { type ItemShares, type Rows, SHARE } from '../campaign-results/shares.js';
import type { ItemName, Survey } from '../campaign-results/survey.js';
import { MAX_PUBLISHED_ITEMS, tooManyItems } from './item-limit.js';
import { type ItemMemory, reviseItem } from './revision.js';

interface RememberedItem extends ItemMemory {
  /** A cell, or else a series' id, since a series' number differs from one survey to the next. */
  place: number | string;
  startsAtMs: number | null;
}

/** It names no person, and a plan's place only while a consent covers it. */
export interface EditionMemory {
  roundIds: string[];
  devicePlanSeqs: number[];
  items: RememberedItem[];
}

export const NO_MEMORY: EditionMemory = { roundIds: [], devicePlanSeqs: [], items: [] };

export interface Withholding {
  name: ItemName;
  isWholeItem: boolean;
  /** For each part of the day. */
  readingCounts: number[];
}

export interface Selection {
  items: Item[];
  /** Leaves out readings whose positions have expired, since even a count can tell where one was. */
  withholdings: Withholding[];
  memory: EditionMemory;
  consentIds: string[];
  hasChanged: boolean;
  isOutOfDate: boolean;
}

export interface SelectionTerms {
  minContributors: number;
  mayGrow: boolean;
  consentOf: ConsentFinder;
}

type Candidate = ItemShares & { before?: ItemMemory };

/** The items with shares, and those that were shown and have none left, as after an erasure. */
function candidatesOf({ shares }: Survey, seriesIds: string[], memory: EditionMemory): Candidate[] {
  const keyOf = ({ place, startsAtMs }: ItemShares): string => `${place} ${startsAtMs}`;
  const seriesNumbers = new Map(seriesIds.map((id, number) => [id, number]));
  const candidates = new Map<string, Candidate>();
  for (const item of shares.items()) candidates.set(keyOf(item), item);
  for (const before of memory.items) {
    const place = typeof before.place === 'string' ? seriesNumbers.get(before.place) : before.place;
    if (place === undefined) continue;
    const empty = { place, startsAtMs: before.startsAtMs, rows: [] };
    candidates.set(keyOf(empty), { ...empty, ...candidates.get(keyOf(empty)), before });
  }
  return [...candidates.values()].sort(
    (a, b) => a.place - b.place || a.startsAtMs! - b.startsAtMs!,
  );
}

export function select(survey: Survey, earlier: EditionMemory, given: SelectionTerms): Selection {
  const { shares, expiredTaskIds, question } = survey;
  const seriesIds = [...survey.latestTasks.keys()];
  const roundIds = [...new Set([...earlier.roundIds, ...survey.sources.map((one) => one.roundId)])];
  const roundNumbers = new Map(roundIds.map((id, number) => [id, number]));
  const terms = {
    ...survey,
    ...given,
    roundCount: roundIds.length,
    earlierRoundCount: earlier.roundIds.length,
    roundNumberOf: (id: string): number => roundNumbers.get(id)!,
    earlierDevicePlanSeqs: new Set(earlier.devicePlanSeqs),
  };
  const unexpiredCountOf = (rows: Rows): number =>
    sumOf(rows, (row) =>
      expiredTaskIds.has(shares.planOf(row).source.id) ? 0 : shares.get(row, SHARE.count),
    );

  const items: Item[] = [];
  const withholdings: Withholding[] = [];
  const remembered: RememberedItem[] = [];
  const [devicePlanSeqs, consentIds] = [new Set(earlier.devicePlanSeqs), new Set<string>()];
  let [hasChanged, isOutOfDate] = [false, false];
  for (const candidate of candidatesOf(survey, seriesIds, earlier)) {
    const { place, startsAtMs } = candidate;
    const { parts, figures, withheld, ...news } = reviseItem(candidate.before, candidate, terms);
    hasChanged ||= news.hasChanged;
    isOutOfDate ||= news.isOutOfDate;
    const name = survey.nameOf(candidate);
    if (figures && items.push({ ...name, ...figures }) > MAX_PUBLISHED_ITEMS) throw tooManyItems();
    const readingCounts = withheld.map(unexpiredCountOf);
    if (readingCounts.some(Boolean))
      withholdings.push({ name, isWholeItem: !figures, readingCounts });
    if (!parts.some(Boolean)) continue;
    remembered.push({
      place: question.by === 'series' ? seriesIds[place] : place,
      startsAtMs,
      parts,
      figures,
    });
    for (const seq of parts.flatMap((part) => part?.devicePlanSeqs ?? [])) {
      devicePlanSeqs.add(seq);
      consentIds.add(given.consentOf(seq, place)!);
    }
  }
  const memory = { roundIds, devicePlanSeqs: [...devicePlanSeqs], items: remembered };
  return { items, withholdings, memory, consentIds: [...consentIds], hasChanged, isOutOfDate };
}
