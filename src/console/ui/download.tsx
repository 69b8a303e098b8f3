import { useState } from 'preact/hooks';
import { LOCAL_ZONE } from '../lib/format.js';
import { messageOf } from '../lib/words.js';
import type { Content, View } from './types.js';

// Long enough for the browser to have begun saving.
const KEEP_MS = 60_000;

/** The query for a list that a person will read: with names beside ids, her own time, and no cents. */
export const READABLE_CSV = {
  format: 'csv',
  names: 'true',
  localTimes: LOCAL_ZONE,
  money: 'units',
} as const;

/** A plain link cannot carry the key, so the file is fetched and then handed to the browser. */
export function Download({
  file,
  read,
  children,
}: {
  file: string;
  read: () => Promise<Response>;
  children: Content;
}): View {
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<unknown>(undefined);

  async function save(): Promise<void> {
    setBusy(true);
    setError(undefined);
    try {
      const href = URL.createObjectURL(await (await read()).blob());
      Object.assign(document.createElement('a'), { href, download: file }).click();
      setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
    } catch (failure) {
      setError(failure);
    }
    setBusy(false);
  }

  return (
    <>
      <button
        type="button"
        class="download"
        aria-disabled={isBusy}
        onClick={() => isBusy || void save()}
      >
        {children}
      </button>
      {error !== undefined && (
        <span class="error" role="alert">
          {messageOf(error)}
        </span>
      )}
    </>
  );
}
