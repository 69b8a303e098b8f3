// Reads from the API, and reads again when something may have changed.
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { isUnauthorized, isUnreachable } from './failures.js';
import { t } from './language.js';
import { endRefusedSession, signedIn } from './session.js';
import { Signal } from './signal.js';
import { noteZones } from './zones.js';

const changes = new Signal(0);

/** Tells every live read that it may be stale. */
export function refresh(): void {
  changes.set(changes.value + 1);
}

export interface Loaded<Data> {
  data?: Data;
  error?: unknown;
  retry: () => void;
}

export interface LoadOptions {
  /** False for a costly read whose answer follows from its inputs. */
  live?: boolean;
  /** Keeps the last answer in view while the one for new inputs is on its way. */
  keep?: boolean;
  /** A change reads again, once any read under way has ended, with the last answer in view. */
  version?: unknown;
  delayMs?: number;
}

export function useLoad<Data>(
  read: (unwanted: AbortSignal) => Promise<Data>,
  inputs: unknown[],
  { live = true, keep = false, version, delayMs = 0 }: LoadOptions = {},
): Loaded<Data> {
  const [attempt, setAttempt] = useState(0);
  const owner = useMemo(() => ({}), [...inputs, attempt]);
  const [state, setState] = useState<{ owner?: object; data?: Data; error?: unknown }>({});
  const readAgain = useRef<() => void>(undefined);

  useEffect(() => readAgain.current?.(), [version]);
  useEffect(() => {
    const wanted = new AbortController();
    const { signal } = wanted;
    let [isReading, isStale, wasCutOff] = [false, false, false];
    // One read at a time, so that a slow one is neither overtaken nor piled upon.
    async function run(): Promise<void> {
      isStale = true;
      if (isReading) return;
      for (isReading = true; isStale && !signal.aborted;) {
        [isStale, wasCutOff] = [false, false];
        try {
          const data = await read(signal);
          noteZones(data);
          if (!signal.aborted) setState({ owner, data });
        } catch (error) {
          if (signal.aborted) return;
          wasCutOff = isUnreachable(error);
          if (isUnauthorized(error) && signedIn.value)
            endRefusedSession(t('Your key is no longer valid.'));
          setState((last) => ({
            owner,
            error,
            data: last.owner === owner ? last.data : undefined,
          }));
        }
      }
      isReading = false;
    }
    const timer = setTimeout(() => void run(), delayMs);
    readAgain.current = () => void run();
    const unsubscribe = changes.subscribe(() => (live || wasCutOff) && void run());
    return () => {
      wanted.abort();
      clearTimeout(timer);
      unsubscribe();
    };
  }, [owner, live]);

  const retry = (): void => setAttempt(attempt + 1);
  return state.owner === owner || keep ? { ...state, retry } : { retry };
}
