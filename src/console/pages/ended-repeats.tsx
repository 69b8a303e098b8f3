// News of the tasks and offers that a schedule has stopped copying.
import type { Schemas } from '../../client/index.js';
import { serverNowMs } from '../lib/clock.js';
import { time } from '../lib/format.js';
import { rich } from '../lib/language.js';
import { useLoad } from '../lib/load.js';
import { api } from '../lib/session.js';
import { REPEAT_ENDINGS, wordFor } from '../lib/words.js';
import { NameLink } from '../ui/names.js';
import { Notice } from '../ui/page.js';
import type { View } from '../ui/types.js';

export type Kind = 'task' | 'offer';

const READ_ENDINGS = 100;
const NAMED_IN_A_NOTICE = 10;
const NEWS_MS = 7 * 86_400_000;

export function useEndings(
  kind: Kind,
  about?: { subjectId: string; roundId: string },
): Schemas['Event'][] {
  const type = kind === 'task' ? 'task.repeat_ended' : 'offer.repeat_ended';
  const query = { ...about, type, limit: READ_ENDINGS } as const;
  const read = (): Promise<{ items: Schemas['Event'][] }> =>
    api.get('/v1/events', { query: { ...query, order: 'desc' } });
  return useLoad(read, [kind, about?.subjectId]).data?.items ?? [];
}

export const whyEnded = ({ data }: Schemas['Event']): string =>
  wordFor(REPEAT_ENDINGS, data.reason as string);

/** An offer has no name, so its round's is given. */
function EndedOffer({ event }: { event: Schemas['Event'] }): View {
  return (
    <Notice tone="warn">
      <span>
        {rich('<a>Your offer</a> in {round} stopped repeating on {time}.', {
          a: (text) => <a href={`/offers/${event.subjectId}`}>{text}</a>,
          round: <NameLink kind="rounds" id={event.roundId!} />,
          time: time(event.createdAt),
        })}{' '}
        {whyEnded(event)}
      </span>
    </Notice>
  );
}

/** Those that ended together and for one reason share a notice. */
function EndedTasks({ events }: { events: Schemas['Event'][] }): View {
  const named = events.slice(0, NAMED_IN_A_NOTICE);
  return (
    <Notice tone="warn">
      <span>
        {events.length > 1 ? 'Your tasks ' : 'Your task '}
        {named.map((event, index) => (
          <span key={event.id}>
            {index > 0 && ', '}
            <NameLink kind="tasks" id={event.subjectId} />
          </span>
        ))}
        {events.length > named.length && ' and others'} stopped repeating on{' '}
        {time(events[0].createdAt)}. {whyEnded(events[0])}
      </span>
    </Notice>
  );
}

/** On the page where she starts, since nothing in the next round would tell her. */
export function EndedRepeats({ kind }: { kind: Kind }): View {
  const groups = new Map<string, Schemas['Event'][]>();
  for (const event of useEndings(kind)) {
    if (serverNowMs() - Date.parse(event.createdAt) >= NEWS_MS) continue;
    const key = `${event.roundId} ${event.data.reason as string}`;
    groups.set(key, [event, ...(groups.get(key) ?? [])]);
  }
  return (
    <>
      {[...groups].map(([key, events]) =>
        kind === 'task' ? (
          <EndedTasks key={key} events={events} />
        ) : (
          events.map((event) => <EndedOffer key={event.id} event={event} />)
        ),
      )}
    </>
  );
}
