// A task or an offer that a schedule copies from round to round.
import type { Schemas } from '../../client/index.js';
import { time } from '../lib/format.js';
import { english, msg, rich, t } from '../lib/language.js';
import { useLoad } from '../lib/load.js';
import { api } from '../lib/session.js';
import { Action } from '../ui/dialog.js';
import { CheckField } from '../ui/fields.js';
import { Notice } from '../ui/page.js';
import type { View } from '../ui/types.js';
import { type Kind, useEndings, whyEnded } from './ended-repeats.js';

/** A requester's pages are in English, so only what is said of an offer is translated. */
const WORDS = {
  offer: {
    ended: msg('This offer stopped repeating on {time}.'),
    stopped: msg('The schedule was stopped, so this offer goes into no more rounds.'),
    copied: msg(
      'This offer was copied into the next round. To stop it repeating, open it in <a>the latest round</a>.',
    ),
    repeats: msg("This offer repeats in the schedule's next round."),
    paused: msg("This offer repeats in the schedule's next round, once its pause ends."),
  },
  task: {
    ended: english('This task stopped repeating on {time}.'),
    stopped: 'The schedule was stopped, so this task goes into no more rounds.',
    copied: english(
      'This task was copied into the next round. To stop it repeating, open it in <a>the latest round</a>.',
    ),
    repeats: "This task repeats in the schedule's next round.",
    paused: "This task repeats in the schedule's next round, once its pause ends.",
  },
};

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
      {t(WORDS[kind].ended, { time: time(ending.createdAt) })} {whyEnded(ending)}
    </Notice>
  ) : null;
}

/** Copies are made from the schedule's latest round, so that is where they are stopped. */
function Repeats({ kind, of: { id }, round }: RepeatProps): View {
  const query = { scheduleId: round.scheduleId!, order: 'desc', limit: 1 } as const;
  const latest = useLoad(() => api.get('/v1/rounds', { query }), [round.id]).data?.items[0];
  const schedule = useScheduleOf(round);
  if (!latest || !schedule) return null;
  if (schedule.status === 'stopped') return <Notice>{t(WORDS[kind].stopped)}</Notice>;
  if (latest.id !== round.id)
    return (
      <Notice>
        <span>
          {rich(WORDS[kind].copied, { a: (text) => <a href={`/rounds/${latest.id}`}>{text}</a> })}
        </span>
      </Notice>
    );
  return (
    <Notice>
      <span>{t(WORDS[kind][schedule.paused ? 'paused' : 'repeats'])}</span>
      <Action
        label={t('Stop repeating')}
        onSubmit={() => api.patch(`/v1/${kind}s/{id}`, { id, body: { repeat: false } })}
      >
        <p>{t('It stays in this round, and is left out of those to come.')}</p>
      </Action>
    </Notice>
  );
}

/** `repeat` is missing from a task that is somebody else's. */
export function RepeatNews(props: RepeatProps): View {
  const isStopped = useScheduleOf(props.round)?.status === 'stopped';
  if (!props.round.scheduleId || props.of.repeat === undefined) return null;
  return props.of.repeat || isStopped ? <Repeats {...props} /> : <Ended {...props} />;
}
