// A publication, which needs no key.
import { period as span, time } from '../../lib/format.js';
import { msg, t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import '../../styles/report.css';
import { Await } from '../../ui/await.js';
import { Card, Facts, Page } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { findingsOf } from './findings.js';
import { type Edition, MethodCard } from './method.js';
import { Report } from './report.js';

const REASONS: Record<string, string> = {
  published: msg('First published'),
  upgraded: msg('Worked out again, under stricter rules of privacy'),
  added: msg('Readings were added'),
  republished: msg('Published anew by its owner'),
  withdrawn: msg('A device was taken off the map'),
};

/** A proof is the page before it is published, so it has no link yet. */
export function Published({ edition, isProof }: { edition: Edition; isProof?: boolean }): View {
  const { id, title, description, licence, credit, query, editions } = edition;
  const { period, since, until } = query;
  const downloads = (isProof ? [] : ['CSV', 'GeoJSON']).map((name) => (
    <a
      key={name}
      class="button"
      translate={false}
      href={`/v1/open/${id}?format=${name.toLowerCase()}`}
      download={`${title}.${name.toLowerCase()}`}
    >
      {name}
    </a>
  ));
  return (
    <article class="report">
      <Page
        title={title}
        lead={until ? span(since, until) : t('Since {time}', { time: time(since) })}
        actions={
          !isProof && (
            <button type="button" onClick={() => print()}>
              {t('Print')}
            </button>
          )
        }
      >
        {description && (
          <p class="prose" dir="auto">
            {description}
          </p>
        )}
        <Report
          findings={edition}
          period={period}
          overTime={period === 'all' ? undefined : { findings: edition, period }}
          hourly={period === 'hour' ? edition : undefined}
          downloads={downloads}
        >
          <MethodCard edition={edition} />
        </Report>
        <Card
          title={t('Editions')}
          note={t('This page shows the newest. Name it when you cite these figures.')}
        >
          <Facts
            of={{
              [t('Licence')]: <bdi>{licence}</bdi>,
              [t('Credit')]: credit && <bdi>{credit}</bdi>,
              [t('Link')]: !isProof && <code>{`${location.origin}/open/${id}`}</code>,
            }}
          />
          <Table
            label={t('Editions')}
            empty=""
            rows={editions}
            columns={[
              [t('Edition'), ({ number }) => number],
              [t('Date'), ({ createdAt }) => time(createdAt)],
              [
                t('Reason'),
                ({ reason }) => (REASONS[reason] ? t(REASONS[reason]) : reason),
                'wide',
              ],
            ]}
          />
        </Card>
      </Page>
    </article>
  );
}

export function OpenResults({ id }: { id: string }): View {
  const loaded = useLoad(
    () => findingsOf<Edition>(api.download('/v1/open/{id}', { id, query: { format: 'geojson' } })),
    [id],
    { live: false },
  );
  return (
    <Await of={loaded} title={t('Published results')}>
      {(edition) => <Published edition={edition} />}
    </Await>
  );
}
