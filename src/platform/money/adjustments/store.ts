import type { Reader, Transaction } from '../../../db/database.js';
import { onPage, type Page } from '../../../db/paging.js';
import { query } from '../../../db/query.js';
import type { NewRow } from '../../../db/tables/index.js';
import type { PartyFilter } from '../ledger/party-filter.js';
import type { TransferRow } from '../ledger/store.js';

export type Adjustment = TransferRow & { reason: string | null };

const adjustments = query
  .selectFrom('adjustments')
  .innerJoin('transfers', 'transfers.seq', 'adjustments.transferSeq')
  .selectAll('transfers')
  .select('reason');

export function findAdjustment(reader: Reader, onceKey: string): Promise<Adjustment | undefined> {
  return reader.get(adjustments.where('onceKey', '=', onceKey));
}

export function listAdjustments(
  reader: Reader,
  { participantId, sinceMs, untilMs }: PartyFilter,
  page: Page,
): Promise<Adjustment[]> {
  const wanted = adjustments
    .$if(participantId !== undefined, (select) =>
      select.where((eb) =>
        eb('adjustments.fromId', '=', participantId!).or('adjustments.toId', '=', participantId!),
      ),
    )
    .$if(sinceMs !== undefined, (select) => select.where('createdAtMs', '>=', sinceMs!))
    .$if(untilMs !== undefined, (select) => select.where('createdAtMs', '<', untilMs!));
  return reader.all(onPage(wanted, page, 'transferSeq'));
}

export function insertAdjustment(
  tx: Transaction,
  adjustment: NewRow<'adjustments'>,
): Promise<void> {
  return tx.insert('adjustments', [adjustment]);
}

export async function blankAdjustmentReasons(tx: Transaction, partyId: string): Promise<void> {
  for (const side of ['fromId', 'toId'] as const)
    await tx.run(query.updateTable('adjustments').set({ reason: null }).where(side, '=', partyId));
}
