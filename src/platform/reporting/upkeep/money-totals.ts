// The ledger's sums by kind. They come from the database, since threads and replicas write it too.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Reader } from '../../../db/database.js';
import { lastTransferSeq } from '../../money/ledger/block-store.js';
import { sumTransfers } from './store.js';

const TRANSFERS_PER_STEP = 10_000;
// No transaction lasts this long, so nothing can still appear among transfers older than it.
const SETTLED_AFTER_MS = 600_000;

export class MoneyTotals {
  #known = { throughSeq: 0, centsByKind: new Map<string, number>() };

  /** Sums only what is recent, once the first call has gone through the rest. */
  async centsByKind(reader: Reader, nowMs: number): Promise<Map<string, number>> {
    const lastSeq = await lastTransferSeq(reader);
    let { throughSeq: afterSeq } = this.#known;
    const centsByKind = new Map(this.#known.centsByKind);
    for (let isOld = true; afterSeq < lastSeq; await nextTurn()) {
      const throughSeq = Math.min(lastSeq, afterSeq + TRANSFERS_PER_STEP);
      for (const { kind, cents, lastAtMs } of await sumTransfers(reader, afterSeq, throughSeq)) {
        centsByKind.set(kind, (centsByKind.get(kind) ?? 0) + cents);
        isOld &&= lastAtMs < nowMs - SETTLED_AFTER_MS;
      }
      if (isOld) this.#known = { throughSeq, centsByKind: new Map(centsByKind) };
      afterSeq = throughSeq;
    }
    return centsByKind;
  }
}
