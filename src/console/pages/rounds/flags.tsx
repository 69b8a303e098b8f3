import { NONE, sentenceCase } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api, is } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { NameLink, PartyName } from '../../ui/names.js';
import { Badge, Card, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { standingOf } from '../plans/quality.js';
import { RoundFrame } from './frame.js';

function FlagsCard({ id }: { id: string }): View {
  const query = { roundId: id, status: 'open' } as const;
  const disputes = useLoad(() => api.all('/v1/disputes', { query }), [id]).data ?? [];
  const disputedIds = new Set(disputes.map(({ planId }) => planId));
  return (
    <Card
      title="Flagged plans"
      note="As they stood when this page was opened. Open a plan to put its readings back, or to leave more out. Flags move no money."
    >
      <PagedTable
        label="Flagged plans"
        empty="Nothing stands out in any plan."
        live={false}
        read={(paging, signal) => api.get('/v1/rounds/{id}/flags', { id, query: paging, signal })}
        columns={[
          ['Plan', ({ planId }) => <a href={`/plans/${planId}`}>Open the plan</a>],
          ['Task', ({ taskId }) => <NameLink kind="tasks" id={taskId} />],
          ['Worker', ({ workerId }) => <PartyName role="worker" id={workerId} />],
          [
            'Flags',
            ({ flags }) =>
              flags.map(({ kind, detail, ...flag }) => (
                <p key={kind}>
                  <strong>{sentenceCase(kind)}.</strong> {detail} {standingOf(flag)}
                </p>
              )),
            'wide',
          ],
          [
            'Dealt with',
            ({ planId, voidedAt, excludedAt }) => {
              const isOut = Boolean(voidedAt ?? excludedAt);
              if (!isOut && !disputedIds.has(planId)) return NONE;
              return (
                <>
                  {isOut && <Badge status={voidedAt ? 'voided' : 'excluded'} />}{' '}
                  {disputedIds.has(planId) && <a href={`/plans/${planId}`}>Dispute open</a>}
                </>
              );
            },
          ],
        ]}
      />
    </Card>
  );
}

function OwnFlags({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/rounds/{id}', { id }), [id], { live: false });
  return (
    <Await of={loaded} title="Flags">
      {({ name }) => (
        <Page title="Flags" lead="On all your tasks in this round." back={[`/rounds/${id}`, name]}>
          <FlagsCard id={id} />
        </Page>
      )}
    </Await>
  );
}

export function RoundFlags({ id }: { id: string }): View {
  if (!is('operator')) return <OwnFlags id={id} />;
  return (
    <RoundFrame id={id} tab="/flags">
      {() => <FlagsCard id={id} />}
    </RoundFrame>
  );
}
