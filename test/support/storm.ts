// Clients that run whole rounds, and retry every call until it is answered, while servers are killed.
import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import type { Party } from './party.js';
import type { ServerProcess } from './process.js';
import { PAST_WINDOW, readingsFor, TASK } from './rounds.js';

const RETRY_PAUSE_MS = 25;

export class Storm extends EventEmitter<{ step: [roundId: string]; batchStep: [] }> {
  /** The ids of all that was acknowledged, by the list that must hold it. */
  readonly #acknowledged = new Map<string, string[]>();
  readonly #readingCounts = new Map<string, number>();
  #turn = 0;
  isEnding = false;
  retryCount = 0;

  constructor(readonly servers: ServerProcess[]) {
    super();
  }

  get writeCount() {
    return [...this.#acknowledged.values()].flat().length + this.#readingCounts.size;
  }

  /** Runs one round after another with a team of its own, until `end`. */
  async prepareLane(workerCount: number) {
    const [server] = this.servers;
    const requester = await server.addRequester(0);
    const workers = await Promise.all(
      Array.from({ length: workerCount }, () => server.addWorker()),
    );
    return async () => {
      while (!this.isEnding) await this.#playRound(requester, workers);
    };
  }

  end() {
    this.isEnding = true;
  }

  /** Every call was sent until it was answered, so what is stored must be just what was acknowledged. */
  async expectAllStoredOnce() {
    const { operator } = this.servers[0];
    for (const [list, ids] of this.#acknowledged) {
      expect((await operator.list(list)).map(({ id }) => id).sort(), list).toEqual(ids.toSorted());
    }
    for (const [planId, count] of this.#readingCounts) {
      expect(await operator.list(`/plans/${planId}/readings`)).toHaveLength(count);
    }
    expect((await operator.list('/rounds')).filter(({ status }) => status !== 'settled')).toEqual(
      [],
    );
    expect(await this.servers[0].command('audit')).toMatchObject({ exitCode: 0 });
  }

  async call(party: Party, method: 'get' | 'post', path: string, body?: object) {
    const idempotencyKey = randomUUID();
    for (; ; this.retryCount++, await sleep(RETRY_PAUSE_MS)) {
      const running = this.servers.filter((server) => server.isListening);
      if (running.length === 0) continue;
      const answer = await running[this.#turn++ % running.length]
        .party(party.apiKey)
        .send(method, path, body)
        .set('Idempotency-Key', idempotencyKey)
        .buffer()
        .catch(() => undefined);
      if (!answer || answer.status === 503) continue;
      expect(answer.status, `${method} ${path}: ${answer.text}`).toBeLessThan(300);
      return answer.type === 'text/csv' ? answer.text : answer.body;
    }
  }

  async create(party: Party, path: string, body: object, list = path) {
    const created = await this.call(party, 'post', path, body);
    this.acknowledge(list, [created.id]);
    return created;
  }

  acknowledge(list: string, ids: string[]) {
    if (!this.#acknowledged.has(list)) this.#acknowledged.set(list, []);
    this.#acknowledged.get(list)!.push(...ids);
  }

  async upload(worker: Party, planId: string, readings: object[]) {
    for (let start = 0; start < readings.length; start += 20) {
      const rows = readings.slice(start, start + 20);
      const answer = await this.call(worker, 'post', `/plans/${planId}/readings`, rows);
      // A retry gets the first answer, so no row of it is ever a duplicate.
      expect(answer).toMatchObject({ accepted: rows.length, duplicates: 0 });
    }
    this.#readingCounts.set(planId, readings.length);
  }

  async #step(roundId: string, step: string, status: string, body?: object) {
    const { operator } = this.servers[0];
    this.emit('step', roundId);
    let round = await this.call(operator, 'post', `/rounds/${roundId}/${step}`, body);
    // From here on nobody asks again: the round must finish by itself.
    while (round.status !== status) {
      expect(round.lastError).toBeNull();
      await sleep(100);
      round = await this.call(operator, 'get', `/rounds/${roundId}`);
    }
  }

  async #playRound(requester: Party, workers: Party[]) {
    const { operator } = this.servers[0];
    const { id } = await this.create(operator, '/rounds', {
      name: 'Storm',
      ...PAST_WINDOW,
      settings: { mechanism: 'faim-plus' },
    });
    const budgetCents = 3000 * workers.length;
    const deposit = { requesterId: requester.id, amountCents: budgetCents, reference: id };
    await this.create(operator, '/deposits', deposit, '/transfers?kind=deposit');
    await this.create(requester, `/rounds/${id}/tasks`, { ...TASK, budgetCents });
    await Promise.all(
      workers.map((worker) =>
        this.create(worker, `/rounds/${id}/offers`, { costCentsPerHour: 500 }),
      ),
    );
    await this.#step(id, 'solve', 'sensing');

    const active = workers.slice(0, 8);
    await Promise.all(active.map((worker) => this.#deliver(worker, id)));
    await this.#step(id, 'settle', 'settled', { force: true });
    await Promise.all(active.map((worker) => this.#askForPay(worker)));
  }

  /** The payout is then closed, since a worker may have only a few pending. */
  async #askForPay(worker: Party) {
    const { id } = await this.create(worker, '/payouts', { amountCents: 100 });
    await this.call(this.servers[0].operator, 'post', `/payouts/${id}/failed`, { reason: 'No' });
  }

  async #deliver(worker: Party, roundId: string) {
    const [plan] = (await this.call(worker, 'get', `/plans?roundId=${roundId}`)).items;
    await this.upload(worker, plan.id, readingsFor(plan, 3600));
  }
}
