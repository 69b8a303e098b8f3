// Copies the repeating tasks and offers of a schedule's last round into its new one.
import { fromJsonColumn, toJsonColumn } from '../../../core/collections.js';
import { newId } from '../../../core/ids.js';
import type { Scope } from '../../../db/database.js';
import { PAPER_MAX_PAIRS } from '../../../game/index.js';
import { appendEvents } from '../../events/store.js';
import { readBalanceCents } from '../../money/ledger/store.js';
import { keepSuspendedIds } from '../../people/participants/store.js';
import { offerEvent } from '../../market/offers/service.js';
import { endOfferRepeats, type Offer } from '../../market/offers/store.js';
import * as offerTerms from '../../market/offers/terms.js';
import { settingsOf } from '../../market/rounds/record.js';
import type { Round } from '../../market/rounds/store.js';
import { taskEvent } from '../../market/tasks/service.js';
import { endTaskRepeats, type Task } from '../../market/tasks/store.js';
import * as taskTerms from '../../market/tasks/terms.js';
import { fillRound } from '../lifecycle/openers.js';
import {
  openingOfSettledMs,
  repeatingOffersOf,
  repeatingTasksOf,
  twiceAbsentOfferIds,
} from './store.js';

// Bounds the look at an offer's past, which for one that is always idle would grow without end.
const SETTLED_ROUNDS_RECALLED = 30;

type EndReason =
  | 'suspended'
  | 'insufficient_funds'
  | 'too_many_tasks'
  | 'unsupported_by_solver'
  | 'cost_below_minimum'
  | 'no_shows'
  | 'tasks_ended';

interface KeptAndEnded<Item> {
  kept: Item[];
  ended: { item: Item; reason: EndReason }[];
}

/** `reasonToEnd` sees the items in order, and how many were kept before each. */
function splitByEnding<Item>(
  items: Item[],
  reasonToEnd: (item: Item, keptCount: number) => EndReason | undefined,
): KeptAndEnded<Item> {
  const split: KeptAndEnded<Item> = { kept: [], ended: [] };
  for (const item of items) {
    const reason = reasonToEnd(item, split.kept.length);
    if (reason) split.ended.push({ item, reason });
    else split.kept.push(item);
  }
  return split;
}

async function splitTasksByEnding(
  { tx }: Scope,
  round: Round,
  tasks: Task[],
  suspendedIds: Set<string>,
): Promise<KeptAndEnded<Task>> {
  const requesterIds = [...new Set(tasks.map((task) => task.requesterId))];
  await tx.lockRows('accounts', requesterIds);
  const balancesCents = new Map<string, number>();
  for (const id of requesterIds) balancesCents.set(id, await readBalanceCents(tx, id));
  const keptCounts = new Map<string, number>();
  const isPaper = settingsOf(round).solver === 'paper';
  return splitByEnding(tasks, ({ requesterId, budgetCents, maxRateCentsPerHour }) => {
    if (suspendedIds.has(requesterId)) return 'suspended';
    if (isPaper && maxRateCentsPerHour !== null) return 'unsupported_by_solver';
    const keptCount = keptCounts.get(requesterId) ?? 0;
    if (keptCount === round.maxTasksPerRequester) return 'too_many_tasks';
    const leftCents = balancesCents.get(requesterId)! - budgetCents;
    if (leftCents < 0) return 'insufficient_funds';
    balancesCents.set(requesterId, leftCents);
    keptCounts.set(requesterId, keptCount + 1);
    return undefined;
  });
}

/** An offer for certain tasks follows them to their copies. */
function taskIdsAfter(offer: Offer, copyIds: Map<string, string>): string[] | undefined {
  return fromJsonColumn<string[]>(offer.taskIds)?.flatMap((id) => copyIds.get(id) ?? []);
}

async function endRepeats(
  scope: Scope,
  tasks: KeptAndEnded<Task>['ended'],
  offers: KeptAndEnded<Offer>['ended'],
): Promise<void> {
  await endTaskRepeats(
    scope.tx,
    tasks.map(({ item }) => item.id),
  );
  await endOfferRepeats(
    scope.tx,
    offers.map(({ item }) => item.id),
  );
  await appendEvents(scope, [
    ...tasks.map(({ item, reason }) => taskEvent(item, 'task.repeat_ended', { reason })),
    ...offers.map(({ item, reason }) => offerEvent(item, 'offer.repeat_ended', { reason })),
  ]);
}

/** What is not copied stops repeating, and its owner is told why. Hold the last round's lock. */
export async function carryOver(scope: Scope, lastRoundId: string, round: Round): Promise<void> {
  const { tx } = scope;
  const tasks = await repeatingTasksOf(tx, lastRoundId);
  const offers = await repeatingOffersOf(tx, lastRoundId);
  const partyIds = [
    ...tasks.map((task) => task.requesterId),
    ...offers.map((offer) => offer.workerId),
  ];
  // An erasure takes this lock too, so no location is copied while its worker is being erased.
  await tx.lockRows('participants', partyIds);
  const suspendedIds = await keepSuspendedIds(tx, partyIds);
  const taskSplit = await splitTasksByEnding(scope, round, tasks, suspendedIds);
  const copyIds = new Map(taskSplit.kept.map((task) => [task.id, newId('tsk')]));

  const sinceMs = await openingOfSettledMs(tx, round.scheduleId!, SETTLED_ROUNDS_RECALLED);
  const absentIds = await twiceAbsentOfferIds(tx, lastRoundId, sinceMs);
  const maxPairs = settingsOf(round).solver === 'paper' ? PAPER_MAX_PAIRS : Infinity;
  const offerSplit = splitByEnding(offers, (offer, keptCount) => {
    if (suspendedIds.has(offer.workerId)) return 'suspended';
    if (absentIds.has(offer.id)) return 'no_shows';
    if (offer.costCentsPerHour < round.minCostCentsPerHour) return 'cost_below_minimum';
    if (taskIdsAfter(offer, copyIds)?.length === 0) return 'tasks_ended';
    return (keptCount + 1) * copyIds.size > maxPairs ? 'unsupported_by_solver' : undefined;
  });
  await endRepeats(scope, taskSplit.ended, offerSplit.ended);
  await fillRound(scope, round.id, {
    tasks: taskSplit.kept.map((task) => ({
      id: copyIds.get(task.id)!,
      requesterId: task.requesterId,
      ...taskTerms.toTerms(taskTerms.fromTerms(task)),
      seriesId: task.seriesId,
    })),
    offers: offerSplit.kept.map((offer) => ({
      id: newId('ofr'),
      workerId: offer.workerId,
      ...offerTerms.toTerms(offerTerms.fromTerms(offer)),
      taskIds: toJsonColumn(taskIdsAfter(offer, copyIds)),
      seriesId: offer.seriesId,
    })),
  });
}
