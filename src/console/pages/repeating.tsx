// A task or an offer that a schedule copies from round to round.
import type { Schemas } from '../../client/index.js';
import { serverNowMs } from '../lib/clock.js';
import { time } from '../lib/format.js';
import { useLoad } from '../lib/load.js';
import { api } from '../lib/session.js';
import { REPEAT_ENDINGS } from '../lib/words.js';
import { Action } from '../ui/dialog.js';
import { CheckField } from '../ui/fields.js';
import { NameLink } from '../ui/names.js';
import { Notice } from '../ui/page.js';
import type { View } from '../ui/types.js';

type Kind = 'task' | 'offer';

const READ_ENDINGS = 100;
const NAMED_IN_A_NOTICE = 10;
const NEWS_MS = 7 * 86_400_000;

function useEndings(
  kind: Kind,
  about?: { subjectId: string; roundId: string },
): Schemas['Event'][] {
  const type = kind === 'task' ? 'task.repeat_ended' : 'offer.repeat_ended';
  const query = { ...about, type, limit: READ_ENDINGS } as const;
  const read = (): Promise<{ items: Schemas['Event'][] }> =>
    api.get('/v1/events', { query: { ...query, order: 'desc' } });
  return useLoad(read, [kind, about?.subjectId]).data?.items ?? [];
}

const endingOf = ({ createdAt, data }: Schemas['Event']): string =>
  `stopped repeating on ${time(createdAt)}. ${REPEAT_ENDINGS[data.reason as string] ?? ''}`;

/** An offer has no name, so its round's is given. */
function EndedName({ kind, event }: { kind: Kind; event: Schemas['Event'] }): View {
  if (kind === 'task') return <NameLink kind="tasks" id={event.subjectId} />;
  return (
    <>
      <a href={`/offers/${event.subjectId}`}>Your offer</a> in{' '}
      <NameLink kind="rounds" id={event.roundId!} />
    </>
  );
}

/** Those that ended together and for one reason share a notice. */
function EndedTogether({ kind, events }: { kind: Kind; events: Schemas['Event'][] }): View {
  const named = events.slice(0, NAMED_IN_A_NOTICE);
  return (
    <Notice tone="warn">
      <span>
        {kind === 'task' && (events.length > 1 ? 'Your tasks ' : 'Your task ')}
        {named.map((event, index) => (
          <span key={event.id}>
            {index > 0 && ', '}
            <EndedName kind={kind} event={event} />
          </span>
        ))}
        {events.length > named.length && ' and others'} {endingOf(events[0])}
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
      {[...groups].map(([key, events]) => (
        <EndedTogether key={key} kind={kind} events={events} />
      ))}
    </>
  );
}

function useScheduleOf({ scheduleId: id }: Schemas['Round']): Schemas['Schedule'] | undefined {
  return useLoad(async () => (id ? api.get('/v1/schedules/{id}', { id }) : undefined), [id]).data;
}

/** For a form, where another round is still to come. */
export function RepeatField({
  round,
  ...field
}: {
  round: Schemas['Round'];
  label: string;
  hint: string;
  initial?: boolean;
}): View {
  const isStopped = useScheduleOf(round)?.status === 'stopped';
  return round.scheduleId && !isStopped ? <CheckField name="repeat" {...field} /> : null;
}

interface RepeatProps {
  kind: Kind;
  of: { id: string; repeat?: boolean };
  round: Schemas['Round'];
}

function Ended({ kind, of, round }: RepeatProps): View {
  const [ending] = useEndings(kind, { subjectId: of.id, roundId: round.id });
  return ending ? (
    <Notice tone="warn">
      This {kind} {endingOf(ending)}
    </Notice>
  ) : null;
}

/** Copies are made from the schedule's latest round, so that is where they are stopped. */
function Repeats({ kind, of: { id }, round }: RepeatProps): View {
  const query = { scheduleId: round.scheduleId!, order: 'desc', limit: 1 } as const;
  const latest = useLoad(() => api.get('/v1/rounds', { query }), [round.id]).data?.items[0];
  const schedule = useScheduleOf(round);
  if (!latest || !schedule) return null;
  if (schedule.status === 'stopped')
    return <Notice>The schedule was stopped, so this {kind} goes into no more rounds.</Notice>;
  if (latest.id !== round.id)
    return (
      <Notice>
        <span>
          This {kind} was copied into the next round. To stop it repeating, open it in{' '}
          <a href={`/rounds/${latest.id}`}>the latest round</a>.
        </span>
      </Notice>
    );
  return (
    <Notice>
      <span>
        This {kind} repeats in the schedule's next round{schedule.paused && ', once its pause ends'}
        .
      </span>
      <Action
        label="Stop repeating"
        onSubmit={() => api.patch(`/v1/${kind}s/{id}`, { id, body: { repeat: false } })}
      >
        <p>It stays in this round, and is left out of those to come.</p>
      </Action>
    </Notice>
  );
}

/** `repeat` is missing from a task that is somebody else's. */
export function RepeatNews(props: RepeatProps): View {
  if (!props.round.scheduleId || props.of.repeat === undefined) return null;
  return props.of.repeat ? <Repeats {...props} /> : <Ended {...props} />;
}
