// The flags behind an instrument's figures, or behind a question's.
import type { paths } from '../../../client/index.js';
import { NONE, period, sentenceCase } from '../../lib/format.js';
import { useQuery } from '../../lib/router.js';
import { api } from '../../lib/session.js';
import { NameLink } from '../../ui/names.js';
import { Card, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';

type Filters = NonNullable<paths['/v1/flags']['get']['parameters']['query']>;

export function FlagsCard({ filters }: { filters: Filters }): View {
  return (
    <Card title="Flags" note="Open a flag's plan to put its readings back, or to exclude them.">
      <PagedTable
        label="Flags"
        empty="Nothing stands out."
        inputs={[filters]}
        read={(paging) => api.get('/v1/flags', { query: { ...filters, ...paging, order: 'desc' } })}
        columns={[
          [
            'Flag',
            ({ planId, kind }) =>
              planId ? <a href={`/plans/${planId}`}>{sentenceCase(kind)}</a> : sentenceCase(kind),
          ],
          ['Task', ({ taskId }) => (taskId ? <NameLink kind="tasks" id={taskId} /> : NONE)],
          ['When', ({ evidence }) => period(evidence.from, evidence.to)],
          ['Why', ({ detail }) => detail, 'wide'],
          ['In the figures', ({ leftOut }) => (leftOut ? 'Left out' : 'Kept')],
        ]}
      />
    </Card>
  );
}

export function Flags(): View {
  const [[sensor], [since], [until]] = ['sensor', 'since', 'until'].map(useQuery);
  return (
    <Page title="Flags" lead={sensor && `On readings of ${sensor}.`} back={['/results', 'Results']}>
      <FlagsCard filters={{ sensor, since, until }} />
    </Page>
  );
}
