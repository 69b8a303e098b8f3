import { useRef, useState } from 'preact/hooks';
import { useLoad } from '../../lib/load.js';
import { address } from '../../lib/router.js';
import { api } from '../../lib/session.js';
import { useSignal } from '../../lib/signal.js';
import { Await } from '../../ui/await.js';
import { Download } from '../../ui/download.js';
import { Card, Empty, Notice, Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import type { OverTimeProps } from './charts.js';
import { type Findings, findingsOf, itemsOf } from './findings.js';
import { type Publication, Publications } from './publications.js';
import { Publish, PublishedNotice } from './publish.js';
import {
  type Question,
  QuestionForm,
  questionInAddress,
  readStart,
  type Start,
} from './question.js';
import { Report, type ReportProps } from './report.js';

function read(question: Question, signal: AbortSignal): Promise<Findings> {
  return findingsOf(
    api.download('/v1/results', { query: { ...question, format: 'geojson' }, signal }),
  );
}

// More lines than this cannot be told apart.
const STATIONS_DRAWN = 3;

async function readStations(
  { sensor, since, until, period }: Question,
  { timezone, unit }: Findings,
  signal: AbortSignal,
): Promise<OverTimeProps['stations']> {
  const stations = await api.all('/v1/stations', {
    query: { sensor, unit: unit ?? undefined },
    signal,
  });
  const query = { since, until, period, timezone };
  return Promise.all(
    stations.slice(0, STATIONS_DRAWN).map(async ({ id, name }) => ({
      name,
      ...(await api.get('/v1/stations/{id}/results', { id, query, signal })),
    })),
  );
}

/** How far the figures can be trusted, with the way to what lies behind them. */
function Trust({
  findings,
  question: { sensor, since, until, values },
}: {
  findings: Findings;
  question: Question;
}): View {
  const items = itemsOf(findings);
  const isAnchored = items.every(({ anchored }) => anchored);
  return (
    <Notice tone={isAnchored ? 'good' : 'info'}>
      <span>
        {values === 'raw'
          ? 'These figures are as the instruments gave them, with faulty readings in them.'
          : isAnchored
            ? 'A station or a manual correction sets the level of these figures. Under a figure stands its 95% interval.'
            : 'No station sets the level of all these figures, so places can be compared, but not held against a limit.'}{' '}
        See <a href={`/instruments?${new URLSearchParams({ sensor })}`}>the corrections</a> and{' '}
        <a href={`/flags?${new URLSearchParams({ sensor, since, until })}`}>the flags</a>.
      </span>
    </Notice>
  );
}

async function readReport(
  question: Question,
  signal: AbortSignal,
): Promise<Omit<ReportProps, 'downloads'>> {
  const { period = 'all' } = question;
  const step = period === 'all' ? 'day' : period;
  const [findings, overTime, hourly] = await Promise.all([
    read(question, signal),
    read({ ...question, by: 'all', period: step }, signal),
    read({ ...question, by: 'all', period: 'hour' }, signal),
  ]);
  const stations = await readStations({ ...question, period: step }, overTime, signal);
  return { findings, period, overTime: { findings: overTime, period: step, stations }, hourly };
}

function Answer({ tasks, usual }: Required<Start>): View {
  useSignal(address);
  const questionNow = (): Question => ({ ...usual, ...questionInAddress() });
  const question = questionNow();
  const asked = JSON.stringify(question);
  const loaded = useLoad((signal) => readReport(question, signal), [asked], { live: false });
  // Fields keep what they began with, so the form starts again when something else asks.
  const form = useRef({ asked, key: 0 });
  if (form.current.asked !== asked) form.current = { asked, key: form.current.key + 1 };
  const [editedKey, setEditedKey] = useState<number | undefined>(undefined);
  const isEdited = editedKey === form.current.key;
  const [published, setPublished] = useState<Publication | undefined>(undefined);
  const download = (format: 'csv' | 'geojson', name: string, localTimes: string): View => (
    <Download
      file={`${question.sensor} results.${format}`}
      read={() => api.download('/v1/results', { query: { ...question, format, localTimes } })}
    >
      {name}
    </Download>
  );
  return (
    <Page
      title="Results"
      lead={`${question.campaignId ? 'Of one campaign' : 'Across rounds'}, in local time.`}
      actions={
        <>
          <a class="button" href="/instruments">
            Instruments
          </a>
          {loaded.data && !isEdited && question.by !== 'instrument' && (
            <Publish
              key={asked}
              question={{ ...question, by: question.by }}
              onPublished={setPublished}
            />
          )}
        </>
      }
    >
      {published && <PublishedNotice publication={published} />}
      <Card title="Question">
        <QuestionForm
          key={form.current.key}
          question={question}
          tasks={tasks}
          onEdited={() => setEditedKey(form.current.key)}
          onAsked={() => {
            form.current.asked = JSON.stringify(questionNow());
            setEditedKey(undefined);
          }}
        />
      </Card>
      {isEdited ? (
        <Notice>
          You changed the question. Press Show to see its results, or to publish them.
        </Notice>
      ) : (
        <Await of={loaded}>
          {(report) => (
            <>
              {report.findings.anonymised && (
                <Notice>
                  Some of these positions have expired, or are not for your role. Their readings
                  count only where at least three people are behind a figure, as in a publication.
                </Notice>
              )}
              {report.findings.features.length > 0 && (
                <Trust findings={report.findings} question={question} />
              )}
              <Report
                {...report}
                downloads={[
                  download('csv', 'CSV', report.findings.timezone),
                  download('geojson', 'GeoJSON', report.findings.timezone),
                ]}
              />
            </>
          )}
        </Await>
      )}
      <Publications onTakenDown={() => setPublished(undefined)} />
    </Page>
  );
}

export function CampaignResults(): View {
  return (
    <Await of={useLoad(readStart, [], { live: false })} title="Results">
      {({ tasks, usual }) =>
        usual ? (
          <Answer tasks={tasks} usual={usual} />
        ) : (
          <Page title="Results">
            <Empty>There are no tasks yet.</Empty>
          </Page>
        )
      }
    </Await>
  );
}
