import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { period } from '../../lib/format.js';
import { api } from '../../lib/session.js';
import { Dialog } from '../../ui/dialog.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';

/** Leads to an open round's form, filled in from the task. */
export function PostAgain({ task }: { task: Schemas['Task'] }): View {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        Post again
      </button>
      {isOpen && (
        <Dialog title="Post it again in which round?" onClose={() => setOpen(false)}>
          {(close) => (
            <div class="stack">
              <PagedTable
                label="Open rounds"
                empty="No round is open now."
                read={(paging) => api.get('/v1/rounds', { query: { ...paging, status: 'open' } })}
                columns={[
                  [
                    'Round',
                    ({ id, name }) => (
                      <>
                        <a href={`/rounds/${id}/post?again=${task.id}`}>{name}</a>
                        {id === task.roundId && <small>The task is in this one.</small>}
                      </>
                    ),
                  ],
                  ['Sensing', (round) => period(round.sensingStartsAt, round.sensingEndsAt)],
                ]}
              />
              <div class="actions">
                <button type="button" onClick={close}>
                  Go back
                </button>
              </div>
            </div>
          )}
        </Dialog>
      )}
    </>
  );
}
