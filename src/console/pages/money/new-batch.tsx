// Previews a batch, and makes it.
import { useRef, useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import type { Once } from '../../lib/attempts.js';
import { hasCode } from '../../lib/failures.js';
import { counted } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { announce } from '../../lib/news.js';
import { navigate, useQuery } from '../../lib/router.js';
import { api } from '../../lib/session.js';
import { messageOf } from '../../lib/words.js';
import { Await } from '../../ui/await.js';
import { Form } from '../../ui/form.js';
import { Card, Empty, Page } from '../../ui/page.js';
import { Search } from '../../ui/search.js';
import type { View } from '../../ui/types.js';
import { type Draft, DraftFields, readDraft } from './batch-fields.js';
import { PreviewFigures, PreviewPeople } from './batch-preview.js';
import { findPayee } from './find-payee.js';

interface Shown {
  draft: Draft;
  batch: Schemas['MadePayoutBatch'];
  searchText?: string;
  /** It replaces a preview that was confirmed, and no longer held. */
  isOutdated?: boolean;
}

// Enough to find the last batch of each method, whose terms the form starts from.
const RECENT_BATCHES = 20;

async function methodOfPayout(id: string): Promise<string | undefined> {
  const { role, participantId } = await api.get('/v1/payouts/{id}', { id });
  const group = role === 'worker' ? 'workers' : 'requesters';
  return (await findPayee({ group, id: participantId }))?.method;
}

export function NewBatch(): View {
  const payoutIds = useQuery('payouts')[0]?.split(',');
  const query = { order: 'desc', limit: RECENT_BATCHES } as const;
  const start = useLoad(
    () =>
      Promise.all([
        api.get('/v1/payout-batches', { query }),
        payoutIds && methodOfPayout(payoutIds[0]),
      ]),
    [],
    { live: false },
  );
  const [shown, setShown] = useState<Shown>();
  // They outlast a change of the form, so that nobody in doubt slips back in unseen.
  const leftOutIds = useRef(new Set<string>()).current;
  // An answer that a later request or more typing has overtaken is not shown.
  const requestCount = useRef(0);

  async function show({ draft: terms, ...rest }: Omit<Shown, 'batch'>): Promise<void> {
    const number = ++requestCount.current;
    const draft = { ...terms, excludeIds: leftOutIds.size > 0 ? [...leftOutIds] : undefined };
    const batch = await api.post('/v1/payout-batches', {
      body: draft,
      query: { dryRun: 'true', q: rest.searchText || undefined },
    });
    if (number === requestCount.current) setShown({ ...rest, draft, batch });
  }

  function showAgain(searchText: string | undefined): void {
    show({ draft: shown!.draft, searchText }).catch((error: unknown) => {
      setShown(undefined);
      announce(messageOf(error));
    });
  }

  async function make({ draft, batch }: Shown, once: Once): Promise<void> {
    const body = { ...draft, previewDigest: batch.preview!.digest };
    try {
      const { id } = await api.post('/v1/payout-batches', { body, ...once });
      navigate(`/payouts/batches/${id}`);
    } catch (error) {
      if (!hasCode(error, 'wrong_state')) throw error;
      await show({ draft, isOutdated: true });
    }
  }

  return (
    <Page
      title="Pay people"
      back={['/payouts', 'Payouts']}
      lead={
        payoutIds
          ? `This batch takes the ${counted(payoutIds.length, 'payout')} that you chose, and no balance.`
          : 'A batch pays out the balance of each worker who is paid in one way.'
      }
    >
      <div class="columns top-aligned">
        <div class="card">
          <Await of={start}>
            {([{ items }, method]) => (
              <Form
                submit="Preview"
                onSubmit={(values) => show({ draft: readDraft(values, payoutIds) })}
                onInput={() => {
                  requestCount.current++;
                  setShown(undefined);
                }}
              >
                <DraftFields recent={items} method={method} isOfChosen={Boolean(payoutIds)} />
              </Form>
            )}
          </Await>
        </div>
        {shown ? (
          <PreviewFigures
            batch={shown.batch}
            isOutdated={Boolean(shown.isOutdated)}
            make={(once) => make(shown, once)}
          />
        ) : (
          <Card title="Preview">
            <Empty>Preview the batch to see who is paid, and who is left out.</Empty>
          </Card>
        )}
      </div>
      {shown && (
        <PreviewPeople
          batch={shown.batch}
          search={<Search label="Name" state={[shown.searchText, showAgain]} />}
          setLeftOut={(id, isLeftOut) => {
            if (isLeftOut) leftOutIds.add(id);
            else leftOutIds.delete(id);
            showAgain(shown.searchText);
          }}
        />
      )}
    </Page>
  );
}
