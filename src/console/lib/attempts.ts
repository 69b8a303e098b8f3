// Makes a form's write once, however many of its answers are lost.
//
// A form keeps one idempotency key until it knows what became of it. If an attempt is in doubt, the
// next goes under the same key, even with other content. The service then does it, since the first
// never arrived, or says that the key is taken. In that case the attempts in doubt are sent again:
// the one that had arrived gets its stored answer, and the page goes on from there.
import { hasCode, isInDoubt } from './failures.js';
import { t } from './language.js';
import { announce } from './news.js';
import { signedIn } from './session.js';
import { FieldError } from './values.js';

export interface Once {
  idempotencyKey: string;
}

type Attempt = (once: Once) => Promise<unknown>;

const isTaken = (error: unknown): boolean => hasCode(error, 'idempotency_key_reused');

class KnownReference extends FieldError {}

/** As `onStatus`, for a route that answers 200, and not 201, to a reference that it has already. */
export function refuseRepeat(status: number): void {
  if (status === 200)
    throw new KnownReference(
      'reference',
      'This amount was recorded under this reference before, so no money moved now. A new one needs its own reference.',
    );
}

export class Attempts {
  #inDoubt: Attempt[] = [];

  /** The key is stored under `formName`, so that it outlasts a reload or a closed dialog. */
  async send(formName: string, attempt: Attempt): Promise<void> {
    const storedAs = `fairsense.attempt ${signedIn.value?.id} ${formName}`;
    const earlierKey = sessionStorage.getItem(storedAs);
    const idempotencyKey = earlierKey ?? crypto.getRandomValues(new Uint32Array(4)).join('-');
    // The service keeps no receipts for a visitor.
    if (signedIn.value) sessionStorage.setItem(storedAs, idempotencyKey);
    const once = { idempotencyKey };
    let isOpen = false;
    try {
      await attempt(once);
      if (earlierKey && this.#inDoubt.length === 0)
        announce(t('An earlier try here got no answer. If it was the same, it counts once.'));
    } catch (error) {
      if (isInDoubt(error)) this.#inDoubt.push(attempt);
      // A refusal of this attempt says nothing about an earlier one, unless it came after a success.
      isOpen =
        isInDoubt(error) ||
        (earlierKey !== null && !isTaken(error) && !(error instanceof KnownReference));
      if (!isTaken(error)) throw error;
      await this.#findArrived(once, error).catch((failure: unknown) => {
        isOpen = isInDoubt(failure);
        throw failure;
      });
    } finally {
      if (!isOpen) {
        sessionStorage.removeItem(storedAs);
        this.#inDoubt = [];
      }
    }
  }

  /** Throws `refusal` if it is none of them, as after a reload. */
  async #findArrived(once: Once, refusal: unknown): Promise<void> {
    for (const attempt of this.#inDoubt) {
      try {
        await attempt(once);
        return announce(
          t(
            'Your earlier try had arrived, though its answer was lost. It stands as you sent it then, without your later changes.',
          ),
        );
      } catch (error) {
        if (!isTaken(error)) throw error;
      }
    }
    throw refusal;
  }
}
