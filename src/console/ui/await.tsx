import { ApiError } from '../../client/index.js';
import { t } from '../lib/language.js';
import { isOffline } from '../lib/live.js';
import type { Loaded } from '../lib/load.js';
import { signedIn } from '../lib/session.js';
import { useSignal } from '../lib/signal.js';
import { messageOf } from '../lib/words.js';
import { Empty, Notice, Page } from './page.js';
import type { Content, View } from './types.js';

interface AwaitProps<Data> {
  of: Loaded<Data>;
  /** Where the answer makes the whole page: its heading until then. */
  title?: string;
  children: (data: Data) => Content;
}

function Pending({ error, retry }: Loaded<unknown>): View {
  // Only a signed-in page notices by itself that the connection is back.
  if (useSignal(isOffline) && signedIn.value)
    return <Empty>{t('This is shown once there is a connection.')}</Empty>;
  if (error === undefined)
    return (
      <p class="loading" role="status">
        {t('Loading…')}
      </p>
    );
  const isMissing = error instanceof ApiError && error.status === 404;
  return (
    <Notice tone="bad">
      <span>{messageOf(error)}</span>
      {!isMissing && (
        <button type="button" onClick={retry}>
          {t('Try again')}
        </button>
      )}
    </Notice>
  );
}

/** The states of a read. An answer stays in view when a later read of it fails. */
export function Await<Data>({ of, title, children }: AwaitProps<Data>): View {
  if (of.data !== undefined) return <>{children(of.data)}</>;
  return title ? (
    <Page title={title}>
      <Pending {...of} />
    </Page>
  ) : (
    <Pending {...of} />
  );
}
