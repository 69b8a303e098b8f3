// A storm's treasurer, who makes, downloads and closes one batch after another.
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { sumOf } from '../../src/core/collections.js';
import { payoutIdOf } from '../../src/platform/money/payouts/bank-reference.js';
import { addEarner, gift } from './payees.js';
import type { Storm } from './storm.js';

// Enough for a batch to be written from a thread.
const EARNER_COUNT = 510;
const ADDED_AT_ONCE = 30;
const BALANCE_CENTS = 250;
// The bank pays these few and refuses the rest, whose money is then there for the next batch.
const PAID_PER_BATCH = 3;
const PAUSE_MS = 300;

export class BatchLane {
  /** What the bank has paid, by the files that it was given. */
  readonly #paidIds: string[] = [];
  readonly #operator;
  isWriting = false;

  constructor(private readonly storm: Storm) {
    this.#operator = storm.servers[0].operator;
  }

  async prepare() {
    const payee = { method: 'other', name: 'Earner', account: 'One for all' };
    const add = () => addEarner(this.storm.servers[0], BALANCE_CENTS, payee);
    // All at once, they would wait for a connection until a busy machine refused some.
    for (let count = 0; count < EARNER_COUNT; count += ADDED_AT_ONCE)
      await Promise.all(Array.from({ length: ADDED_AT_ONCE }, add));
    return this;
  }

  async run() {
    for (let turn = 0; !this.storm.isEnding; turn++) await this.#payOut(turn % 3 === 2);
  }

  async expectEachPaidOnce() {
    const paid = await this.#operator.list('/transfers?kind=payout_paid');
    expect(this.#paidIds.length).toBeGreaterThan(0);
    expect(paid.map(({ from }) => from.id)).toEqual(this.#paidIds);
    const batches = await this.#operator.list('/payout-batches');
    expect(sumOf(batches, ({ paidCents }) => paidCents)).toBe(this.#paidIds.length * BALANCE_CENTS);
  }

  async #write(path: string, body: object) {
    await sleep(PAUSE_MS);
    this.storm.emit('batchStep');
    this.isWriting = true;
    const batch = await this.storm.call(this.#operator, 'post', `/payout-batches${path}`, body);
    this.isWriting = false;
    return batch;
  }

  async #payOut(isCancelled: boolean) {
    const { storm } = this;
    const { id, totalCents } = await this.#write('', { method: 'other' });
    // Had any earlier step lost or doubled a cent, some balance would be off by now.
    expect(totalCents).toBe(EARNER_COUNT * BALANCE_CENTS);
    const file = await storm.call(this.#operator, 'get', `/payout-batches/${id}/file`);
    const rows: any[] = parse(file, { columns: true, bom: true });
    expect(rows.map(({ amount }) => amount)).toEqual(Array(EARNER_COUNT).fill('2.50'));
    const payoutIds = rows.map(({ bankReference }) => payoutIdOf(bankReference));
    storm.acknowledge('/payout-batches', [id]);
    storm.acknowledge('/payouts', payoutIds);
    if (isCancelled) return this.#write(`/${id}/cancel`, { force: true });

    const failed = payoutIds.slice(PAID_PER_BATCH).map((payoutId) => ({ payoutId, reason: 'No' }));
    await this.#write(`/${id}/paid`, { reference: id, failed });
    this.#paidIds.push(...payoutIds.slice(0, PAID_PER_BATCH));
    for (const { participantId } of rows.slice(0, PAID_PER_BATCH))
      await storm.call(this.#operator, 'post', '/adjustments', gift(participantId, BALANCE_CENTS));
  }
}
