// A publication, which needs no key.
import type { Schemas } from '../../../client/index.js';
import { counted, period as span, time } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { Card, Facts, Page } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { type Findings, findingsOf } from './findings.js';
import { Report } from './report.js';

type About = Omit<Schemas['OpenResults'], 'items'>;

const REASONS: Record<string, string> = {
  published: 'First published',
  upgraded: 'Worked out again, under stricter rules of privacy',
  added: 'Readings were added',
  republished: 'Published anew by its owner',
  withdrawn: 'A device was taken off the map',
};

function Published({ findings }: { findings: Findings & About }): View {
  const { id, title, licence, credit, query, minContributors, withheldCount } = findings;
  const { period, since, until } = query;
  return (
    <Page title={title} lead={until ? span(since, until) : `Since ${time(since)}`}>
      <Report
        findings={findings}
        period={period}
        overTime={period === 'all' ? undefined : { findings, period }}
        hourly={period === 'hour' ? findings : undefined}
        downloads={['CSV', 'GeoJSON'].map((name) => (
          <a
            key={name}
            class="button"
            href={`/v1/open/${id}?format=${name.toLowerCase()}`}
            download={`${title}.${name.toLowerCase()}`}
          >
            {name}
          </a>
        ))}
      />
      <Facts
        of={{
          Licence: licence,
          Credit: credit,
          Withheld: `${counted(withheldCount, 'figure')}. A figure is shown only if at least ${minContributors} people are behind it, and none has more than half of its weight, or if it is from a fixed device whose owner has agreed.`,
        }}
      />
      <Card title="Editions" note="This page shows the newest.">
        <Table
          label="Editions"
          empty=""
          rows={findings.editions}
          columns={[
            ['Edition', ({ number }) => number],
            ['Date', ({ createdAt }) => time(createdAt)],
            ['Reason', ({ reason }) => REASONS[reason] ?? reason, 'wide'],
          ]}
        />
      </Card>
    </Page>
  );
}

export function OpenResults({ id }: { id: string }): View {
  const loaded = useLoad(
    () => findingsOf<About>(api.download('/v1/open/{id}', { id, query: { format: 'geojson' } })),
    [id],
    { live: false },
  );
  return (
    <Await of={loaded} title="Published results">
      {(findings) => <Published findings={findings} />}
    </Await>
  );
}
