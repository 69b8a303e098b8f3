import type { EventType, Schemas } from '../../client/index.js';
import { money, NONE, sentenceCase, time } from '../lib/format.js';
import { useChoice, useQuery } from '../lib/router.js';
import { api } from '../lib/session.js';
import { EVENTS } from '../lib/words.js';
import { Download, READABLE_CSV } from '../ui/download.js';
import { Filter } from '../ui/fields.js';
import { NameLink, PartyName, roleOfId } from '../ui/names.js';
import { Card, Notice, Page } from '../ui/page.js';
import { PagedTable } from '../ui/table.js';
import type { View } from '../ui/types.js';

type Event = Schemas['Event'];

const WITH_PAGES = ['round', 'task', 'offer', 'plan', 'worker', 'requester', 'dispute', 'schedule'];

const textOf = (type: string): string => EVENTS[type] ?? sentenceCase(type.replace('.', ' '));

/** A dispute or an exclusion is in the stories of both its sides. The worker's stands for the two. */
const isShownOnce = ({ type, participantId }: Event): boolean =>
  !/^(dispute\.|plan\.(excluded|restored))/.test(type) || roleOfId(participantId!) === 'worker';

function What({ type, subjectId }: Event): View {
  const [subject] = type.split('.');
  const text = textOf(type);
  if (subject === 'payout_batch') return <a href={`/payouts/batches/${subjectId}`}>{text}</a>;
  return WITH_PAGES.includes(subject) ? (
    <a href={`/${subject}s/${subjectId}`}>{text}</a>
  ) : (
    <>{text}</>
  );
}

function About({ type, subjectId, participantId, data }: Event): View {
  const taskId = type.startsWith('task.') ? subjectId : data.taskId;
  const parts = [
    type.startsWith('schedule.') && <NameLink kind="schedules" id={subjectId} />,
    typeof taskId === 'string' && <NameLink kind="tasks" id={taskId} />,
    participantId && <PartyName role={roleOfId(participantId)} id={participantId} />,
    typeof data.amountCents === 'number' && money(data.amountCents),
  ].filter(Boolean);
  return <>{parts.flatMap((part, index) => (index > 0 ? [' · ', part] : [part]))}</>;
}

export function Activity(): View {
  const typeFilter = useChoice('type', Object.keys(EVENTS));
  const [[roundId, setRound], [participantId, setPerson]] = [useQuery('round'), useQuery('person')];
  const query = { type: typeFilter[0] as EventType | undefined, roundId, participantId };
  const actions = (
    <>
      <Filter
        label="What happened"
        choices={[['', 'Anything'], ...Object.entries(EVENTS)]}
        state={typeFilter}
      />
      <Download
        file="activity.csv"
        read={() => api.download('/v1/events', { query: { ...query, ...READABLE_CSV } })}
      >
        CSV
      </Download>
    </>
  );
  const showAll = (): void => {
    setRound();
    setPerson();
  };
  return (
    <Page
      title="Activity"
      lead="Every change of state, and who caused it. A round's or a person's page leads to theirs alone."
    >
      {(roundId ?? participantId) && (
        <Notice>
          <span>
            Only what concerns {roundId && <NameLink kind="rounds" id={roundId} />}{' '}
            {participantId && <PartyName role={roleOfId(participantId)} id={participantId} />}
          </span>
          <button type="button" onClick={showAll}>
            Show all
          </button>
        </Notice>
      )}
      <Card title="Newest first" actions={actions}>
        <PagedTable
          label="Events"
          empty={query.type ? 'Nothing of this kind has happened.' : 'Nothing has happened yet.'}
          inputs={[query]}
          read={(paging) =>
            api.get('/v1/events', { query: { ...paging, ...query, order: 'desc' } })
          }
          only={participantId ? undefined : isShownOnce}
          columns={[
            ['What', (event) => <What {...event} />],
            ['About', (event) => <About {...event} />],
            [
              'By',
              ({ actor }) =>
                actor.role !== 'system' && actor.role !== 'anonymous' ? (
                  <PartyName {...actor} />
                ) : actor.role === 'system' ? (
                  'The service'
                ) : (
                  sentenceCase(actor.role)
                ),
            ],
            [
              'Round',
              (event) => (event.roundId ? <NameLink kind="rounds" id={event.roundId} /> : NONE),
            ],
            ['When', (event) => time(event.createdAt)],
          ]}
        />
      </Card>
    </Page>
  );
}
