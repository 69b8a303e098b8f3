// Decides what an edition shows of one item. Pure.
//
// Anyone can keep two editions and subtract them, so it is not enough that each figure rests on
// several people: what changed must rest on several too. Each part of an item's day therefore
// remembers its level, and how many rounds were in it. It keeps that level until the rounds that
// have settled since then pass the rule by themselves. Only then is it worked out again, and
// exclusions, corrections and erasures take effect with that, hidden among what was added.
//
// A device that may be shown alone is enough by itself. People beside it are added only when they
// pass the rule without it, since its readings may be public elsewhere.
import { sumOf } from '../../../core/collections.js';
import {
  anonymousFiguresOf,
  type AnonymityTerms,
  restsOnEnough,
  roundedFor,
  type ShownShares,
} from '../campaign-results/anonymity.js';
import type { ConsentFinder } from '../campaign-results/consents.js';
import { type Figures, type Level, levelOf, partsOfDay } from '../campaign-results/figures.js';
import { type ItemShares, type Rows, SHARE } from '../campaign-results/shares.js';

// Small enough that a stamp does not name a plan, and large enough that two seldom agree by chance.
const STAMP_MODULUS = 251;

/** Rounds are numbered in the order in which the publication met them. */
export interface PartMemory {
  level: Level | null;
  /** The rounds that there were when the level was worked out. */
  roundCount: number;
  /** Of those, the rounds from which it has people's shares. */
  peopleRoundCount: number;
  /** The plans that it shows under a device's consent. */
  devicePlanSeqs: number[];
  /** Changes when readings of its rounds are left out or put back. */
  exclusionStamp: number;
}

export interface ItemMemory {
  /** Null for a part that was never shown. */
  parts: (PartMemory | null)[];
  figures: Figures | null;
}

export interface RevisionTerms extends AnonymityTerms {
  /** False to change nothing but what a withdrawn consent must take away. */
  mayGrow: boolean;
  roundCount: number;
  /** The rounds that there were at the edition before. */
  earlierRoundCount: number;
  roundNumberOf(roundId: string): number;
  consentOf: ConsentFinder;
  /** Plans that were ever shown under a consent. They never count as people, whom they would give away. */
  earlierDevicePlanSeqs: Set<number>;
}

interface PartRevision extends ShownShares {
  memory: PartMemory | null;
  isOutOfDate: boolean;
  withheld: Rows;
}

export interface ItemRevision extends ItemMemory {
  hasChanged: boolean;
  isOutOfDate: boolean;
  /** For each part of the day, the shares that are in no figure. */
  withheld: Rows[];
}

/** Whether the very readings behind a level now give one that would be shown otherwise. */
function isRecorrected(shown: Level | null, rows: Rows, terms: RevisionTerms): boolean {
  const now = levelOf(rows, terms);
  if (!shown || now?.count !== shown.count) return false;
  return roundedFor(terms, now.mean) !== roundedFor(terms, shown.mean);
}

function revisePart(
  before: PartMemory | null,
  rows: Rows,
  cell: number,
  terms: RevisionTerms,
): PartRevision {
  const { shares, mayGrow, roundCount } = terms;
  const seqOf = (row: number): number => shares.planOf(row).seq;
  const isAmongFirst = (count: number) => (row: number) =>
    terms.roundNumberOf(shares.planOf(row).source.roundId) < count;
  const stampOf = (count: number): number =>
    sumOf(
      rows.filter((row) => shares.planOf(row).isExcluded).filter(isAmongFirst(count)),
      (row) => 1 + ((seqOf(row) + shares.get(row, SHARE.count)) % (STAMP_MODULUS - 1)),
    ) % STAMP_MODULUS;
  const isCovered = (seq: number): boolean => terms.consentOf(seq, cell) !== undefined;

  const shownSeqs = new Set(before?.devicePlanSeqs);
  const isOld = isAmongFirst(before?.peopleRoundCount ?? 0);
  const [devices, people]: Rows[] = [[], []];
  for (const row of rows) {
    const seq = seqOf(row);
    if (shares.planOf(row).isExcluded) continue;
    // What was shown among other people stays there: taking it out would give them away.
    if (isCovered(seq) && (shownSeqs.has(seq) || !isOld(row))) devices.push(row);
    else if (isCovered(seq) || !terms.earlierDevicePlanSeqs.has(seq)) people.push(row);
  }
  const [oldPeople, newPeople] = [people.filter(isOld), people.filter((row) => !isOld(row))];
  const open = mayGrow ? devices : devices.filter((row) => shownSeqs.has(seqOf(row)));
  const addsPeople =
    mayGrow &&
    restsOnEnough(newPeople, terms, oldPeople.concat(open)) &&
    restsOnEnough(people, terms, open);
  const addsDevices = open.some((row) => !shownSeqs.has(seqOf(row)));

  if (!addsPeople && !addsDevices && [...shownSeqs].every(isCovered)) {
    const isOutOfDate = before
      ? before.exclusionStamp !== stampOf(before.roundCount) ||
        isRecorrected(before.level, open.concat(oldPeople), terms)
      : restsOnEnough(people.filter(isAmongFirst(terms.earlierRoundCount)), terms);
    return { memory: before, open, guarded: oldPeople, withheld: newPeople, isOutOfDate };
  }
  const guarded = addsPeople ? people : restsOnEnough(oldPeople, terms, open) ? oldPeople : [];
  const memory = {
    level: levelOf(open.concat(guarded), terms),
    roundCount,
    peopleRoundCount: addsPeople ? roundCount : (before?.peopleRoundCount ?? 0),
    devicePlanSeqs: [...new Set(open.map(seqOf))],
    exclusionStamp: stampOf(roundCount),
  };
  const withheld = addsPeople ? [] : guarded.length > 0 ? newPeople : people;
  return { memory, open, guarded, withheld, isOutOfDate: false };
}

export function reviseItem(
  before: ItemMemory | undefined,
  { place, rows }: Pick<ItemShares, 'place' | 'rows'>,
  terms: RevisionTerms,
): ItemRevision {
  const earlierParts = (index: number): PartMemory | null => before?.parts[index] ?? null;
  const revised = partsOfDay(rows, terms).map((part, index) =>
    revisePart(earlierParts(index), part, place, terms),
  );
  const parts = revised.map(({ memory }) => memory);
  const hasChanged = parts.some((part, index) => part !== earlierParts(index));
  const outcome = {
    parts,
    hasChanged,
    isOutOfDate: revised.some((part) => part.isOutOfDate),
    withheld: revised.map((part) => part.withheld),
  };
  if (!hasChanged) return { ...outcome, figures: before?.figures ?? null };

  const levels = parts.map((part) => part?.level ?? null);
  const shown = revised.filter((_, index) => levels[index]);
  if (shown.length === 0) return { ...outcome, figures: null };
  const behind = {
    open: shown.flatMap((part) => part.open),
    guarded: shown.flatMap((part) => part.guarded),
  };
  return { ...outcome, figures: anonymousFiguresOf(levels, behind, terms) };
}
