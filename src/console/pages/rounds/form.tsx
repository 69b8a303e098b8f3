import type { Schemas } from '../../../client/index.js';
import { serverNowMs } from '../../lib/clock.js';
import { LOCAL_ZONE, time } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { navigate } from '../../lib/router.js';
import { api } from '../../lib/session.js';
import type { Values } from '../../lib/values.js';
import { Await } from '../../ui/await.js';
import { TextField, TimeField, ZoneField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { forgetName } from '../../ui/names.js';
import { Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { readTerms, TermFields } from './terms.js';

type Round = Schemas['Round'];

const HOUR_MS = 3_600_000;
const TIMES_NOTE = `Times are in your zone, ${LOCAL_ZONE}.`;

function readEnd(
  values: Values,
  round?: Round,
): { sensingEndsAt: string; settleAt: string | null } {
  return {
    sensingEndsAt: values.instant('sensingEndsAt', round?.sensingEndsAt)!,
    settleAt: values.instant('settleAt', round?.settleAt),
  };
}

function readRound(values: Values, round?: Round): Schemas['NewRoundInput'] {
  const draft = {
    name: values.text('name')!,
    sensingStartsAt: values.instant('sensingStartsAt', round?.sensingStartsAt)!,
    solveAt: values.instant('solveAt', round?.solveAt),
    timezone: values.text('timezone'),
    ...readEnd(values, round),
    ...readTerms(values),
  };
  if (draft.solveAt !== round?.solveAt || draft.sensingEndsAt !== round.sensingEndsAt)
    values.confirm(doubtAbout(draft));
  return draft;
}

/** The API takes both, since past sensing may be replayed from its files. */
function doubtAbout({ solveAt, sensingEndsAt }: Schemas['NewRoundInput']): string | undefined {
  if (!solveAt) return undefined;
  if (Date.parse(sensingEndsAt) <= serverNowMs())
    return `Sensing ended ${time(sensingEndsAt)}, so the round solves by itself as a replay: only readings that were taken by then can count.`;
  if (Date.parse(solveAt) <= serverNowMs())
    return `${time(solveAt)} has passed, so the round is solved at once, and takes no more tasks or offers.`;
  if (Date.parse(solveAt) >= Date.parse(sensingEndsAt))
    return `At ${time(solveAt)} sensing is over, so workers get their plans too late to carry them out.`;
}

function RoundFields({ round }: { round?: Round }): View {
  const tomorrowMs = (Math.ceil(Date.now() / HOUR_MS) + 24) * HOUR_MS;
  const end = (
    <TimeField
      name="sensingEndsAt"
      label="Sensing ends"
      required
      instant={round?.sensingEndsAt ?? tomorrowMs + 8 * HOUR_MS}
    />
  );
  const settle = (
    <TimeField
      name="settleAt"
      label="Settle by itself at"
      hint="Not before uploads close."
      instant={round?.settleAt}
    />
  );
  if (round && round.status !== 'open')
    return (
      <div class="row">
        {end}
        {settle}
      </div>
    );
  return (
    <>
      <TextField name="name" label="Name" required initial={round?.name} />
      <div class="row">
        <TimeField
          name="sensingStartsAt"
          label="Sensing starts"
          required
          instant={round?.sensingStartsAt ?? tomorrowMs}
        />
        {end}
      </div>
      <div class="row">
        <TimeField
          name="solveAt"
          label="Solve by itself at"
          hint="Tasks and offers close then."
          instant={round?.solveAt}
        />
        {settle}
      </div>
      <ZoneField
        name="timezone"
        label="Time zone"
        hint="Of workers' free times, tasks' hours, and files whose times name no zone."
        initial={round ? round.timezone : LOCAL_ZONE}
      />
      <TermFields terms={round} />
    </>
  );
}

export function NewRound(): View {
  return (
    <Page title="New round" back={['/rounds', 'Rounds']} lead={TIMES_NOTE}>
      <div class="card narrow">
        <Form
          submit="Open the round"
          onSubmit={async (values, once) => {
            const { id } = await api.post('/v1/rounds', { body: readRound(values), ...once });
            navigate(`/rounds/${id}`);
          }}
        >
          <RoundFields />
        </Form>
      </div>
    </Page>
  );
}

export function EditRound({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/rounds/{id}', { id }), [id], { live: false });
  async function save(values: Values, round: Round): Promise<void> {
    const body = values.changes((round.status === 'open' ? readRound : readEnd)(values, round));
    await api.patch('/v1/rounds/{id}', { id, body });
    forgetName(id);
    navigate(`/rounds/${id}`);
  }
  return (
    <Page
      title="Change the round"
      back={[`/rounds/${id}`, loaded.data?.name ?? 'Round']}
      lead={TIMES_NOTE}
    >
      <Await of={loaded}>
        {(round) => (
          <div class="card narrow">
            {round.status !== 'open' && (
              <p>The plans are promises now, so sensing can only be made longer.</p>
            )}
            <Form submit="Save" editing={round} onSubmit={(values) => save(values, round)}>
              <RoundFields round={round} />
            </Form>
          </div>
        )}
      </Await>
    </Page>
  );
}
