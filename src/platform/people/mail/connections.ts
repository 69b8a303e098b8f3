import { MS_PER_MINUTE } from '../../../core/time.js';
import type { MailLane } from '../../../db/tables/people.js';

export const MAX_CONNECTIONS = 5;
const LOWERED_FOR_MS = MS_PER_MINUTE;

/**
 * Divides the connections to the mail server between the lanes. A server does not say how many it
 * allows, so that is learnt from its refusals. Bulk mail leaves one free for sign-in links.
 */
export class Connections {
  readonly #busy = { prompt: 0, bulk: 0 };
  readonly #waiting: Record<MailLane, (() => void)[]> = { prompt: [], bulk: [] };
  #lowered = { limit: MAX_CONNECTIONS, untilMs: 0 };

  get busyCount(): number {
    return this.#busy.prompt + this.#busy.bulk;
  }

  take(lane: MailLane): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting[lane].push(resolve);
      this.#handOut();
    });
  }

  /** With `wasOneTooMany`, no more are used for a while than are still busy. */
  giveBack(lane: MailLane, wasOneTooMany: boolean): void {
    this.#busy[lane]--;
    if (wasOneTooMany)
      this.#lowered = { limit: this.busyCount, untilMs: performance.now() + LOWERED_FOR_MS };
    this.#handOut();
  }

  #handOut(): void {
    const isLowered = performance.now() < this.#lowered.untilMs;
    const limit = isLowered ? this.#lowered.limit : MAX_CONNECTIONS;
    const limits = { prompt: limit, bulk: Math.max(1, limit - 1) };
    for (const lane of ['prompt', 'bulk'] as const) {
      const waiting = this.#waiting[lane];
      while (waiting.length > 0 && this.busyCount < limit && this.#busy[lane] < limits[lane]) {
        this.#busy[lane]++;
        waiting.shift()!();
      }
    }
  }
}
