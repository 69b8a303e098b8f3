// What has moved through a party's accounts since they were opened. Her latest running total has
// most of it, so only the transfers after that are read, however long her history is.
import { groupBy } from '../../../core/collections.js';
import type { Reader } from '../../../db/database.js';
import { allBeforeThroughSeq, lastTransferSeq, noneBeforeAfterSeq } from '../ledger/block-store.js';
import { latestTotals, type LedgerRun, type RunningTotal, SIDES, sumTransfers } from './store.js';

/**
 * Cents by the type of account and the kind of transfer; negative for out of the account. Money
 * that goes to and fro adds up without limit, so these sums may pass 2⁵³.
 */
export type Flows = Record<string, Record<string, bigint>>;

/** By party. */
export type PartyFlows = Map<string, Flows>;

export function toFlowsColumn(flows: Flows): string {
  return JSON.stringify(flows, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part));
}

export function flowsOf({ flows }: RunningTotal): Flows {
  const revive = (_: string, part: unknown): unknown =>
    typeof part === 'string' ? BigInt(part) : part;
  return JSON.parse(flows, revive) as Flows;
}

/** Up to the run's end. It starts from totals that go no further than `run.afterSeq`. */
export async function flowsThrough(
  reader: Reader,
  partyIds: string[],
  run: LedgerRun,
): Promise<PartyFlows> {
  const totals = await latestTotals(reader, partyIds, run.afterSeq);
  const totalledSeqs = new Map(totals.map(({ partyId, throughSeq }) => [partyId, throughSeq]));
  const flows: PartyFlows = new Map(partyIds.map((id) => [id, {}]));
  for (const total of totals) flows.set(total.partyId, flowsOf(total));
  for (const [afterSeq, ids] of groupBy(partyIds, (id) => totalledSeqs.get(id) ?? 0)) {
    for (const side of SIDES) {
      for (const sum of await sumTransfers(reader, side, ids, { ...run, afterSeq })) {
        const byKind = (flows.get(sum.partyId)![sum.accountType] ??= {});
        byKind[sum.kind] = (byKind[sum.kind] ?? 0n) + sum.cents;
      }
    }
  }
  return flows;
}

/** Null takes all time. */
export async function flowsBefore(
  reader: Reader,
  partyIds: string[],
  beforeMs: number | null,
): Promise<PartyFlows> {
  if (beforeMs === null) {
    const lastSeq = await lastTransferSeq(reader);
    return flowsThrough(reader, partyIds, { afterSeq: lastSeq, throughSeq: lastSeq });
  }
  const afterSeq = await allBeforeThroughSeq(reader, beforeMs);
  const throughSeq = await noneBeforeAfterSeq(reader, beforeMs);
  return flowsThrough(reader, partyIds, { afterSeq, throughSeq, beforeMs });
}
