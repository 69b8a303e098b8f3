// Every balance, from the transfers alone.
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { WORLD } from '../../money/ledger/accounts.js';
import { listTransfers } from '../../money/ledger/store.js';
import type { Differences } from './differences.js';
import { AwaitedTransfers } from './payouts.js';
import { allAccounts } from './store.js';

/** Returns how many transfers there are. */
export async function auditLedger(reader: Reader, differences: Differences): Promise<number> {
  const balancesCents = new Map<string, number>();
  const awaited = new AwaitedTransfers(differences);
  await awaited.load(reader);
  let transferCount = 0;
  for await (const transfers of pagesOf((page) => listTransfers(reader, {}, page))) {
    for (const transfer of transfers) {
      const { fromId, toId, amountCents } = transfer;
      balancesCents.set(fromId, (balancesCents.get(fromId) ?? 0) - amountCents);
      balancesCents.set(toId, (balancesCents.get(toId) ?? 0) + amountCents);
      // A round's transfers are checked in that round's audit.
      if (transfer.roundId === null) awaited.tickOff(transfer);
    }
    transferCount += transfers.length;
  }
  awaited.reportMissing();

  let totalCents = 0;
  for (const account of await allAccounts(reader)) {
    const balanceCents = balancesCents.get(account.id) ?? 0;
    balancesCents.delete(account.id);
    totalCents += account.balanceCents;
    differences.compare(account.id, account, { balanceCents });
    if (balanceCents < 0 && account.id !== WORLD.id)
      differences.add(account.id, `is overdrawn by ${-balanceCents} cents`);
  }
  for (const id of balancesCents.keys()) differences.add(id, 'has transfers but no account');
  differences.compare('the ledger', { totalCents }, { totalCents: 0 });
  return transferCount;
}
