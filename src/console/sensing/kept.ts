// What a worker's pages remember on the device, so that they work with no connection.
import { createStore, del, delMany, get, keys, update } from 'idb-keyval';
import { signedIn } from '../lib/session.js';
import { Signal } from '../lib/signal.js';

const store = createStore('fairsense-kept', 'kept');

/** Deletes a worker's entries from a store whose keys begin with her id. */
export async function forgetWorker(workerId: string, from = store): Promise<void> {
  const hers = (await keys<string[]>(from)).filter(([owner]) => owner === workerId);
  await delMany(hers, from);
}

/** A value for each worker, by plan. Workers who share a device never see each other's. */
export class Kept<Entry> extends Signal<Record<string, Entry>> {
  #workerId: string | undefined;

  /** What `isCopy` marks can be read again from the service, and is deleted when she signs out. */
  constructor(
    private readonly name: string,
    { isCopy = false } = {},
  ) {
    super({});
    signedIn.subscribe(() => {
      const workerId = signedIn.value?.role === 'worker' ? signedIn.value.id : undefined;
      if (workerId === this.#workerId) return;
      // A browser that allows no storage has nothing kept. Sensing reports that fault itself.
      if (isCopy && this.#workerId) del([this.#workerId, name], store).catch(() => undefined);
      this.#workerId = workerId;
      this.set({});
      this.#load().catch(() => undefined);
    });
  }

  async #load(): Promise<void> {
    const workerId = this.#workerId;
    const stored = workerId && (await get<Record<string, Entry>>([workerId, this.name], store));
    if (workerId === this.#workerId) this.set(stored || {});
  }

  /** In one transaction, since another tab may change it too. */
  async change(next: (before: Record<string, Entry>) => Record<string, Entry>): Promise<void> {
    if (!this.#workerId) return;
    const key = [this.#workerId, this.name];
    await update<Record<string, Entry>>(key, (before = {}) => next(before), store);
    await this.#load();
  }

  remove(planId: string): Promise<void> {
    return this.change(({ [planId]: _removed, ...rest }) => rest);
  }
}
