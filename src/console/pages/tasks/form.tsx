import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { money } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { navigate, useQuery } from '../../lib/router.js';
import { api, is } from '../../lib/session.js';
import { FieldError, type Values } from '../../lib/values.js';
import { AreaEditor } from '../../map/area-editor.js';
import { checkOutline } from '../../map/outline-check.js';
import type { Area } from '../../map/geometry.js';
import { isNoise } from '../../sensing/level.js';
import { Await } from '../../ui/await.js';
import { CheckField, MoneyField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { forgetName } from '../../ui/names.js';
import { Card, Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { readWeekly } from '../../ui/weekly-field.js';
import { RepeatField } from '../repeating.js';
import { useOpenTasks } from './list.js';
import { type Bid, Quote, readBid } from './quote.js';
import { Subject } from './subject.js';
import { PriceSuggestion } from './suggestion.js';
import { proposedTopRate, readProposal, TopRateProposal } from './top-rate.js';

type Task = Schemas['Task'];

function readDraft(values: Values, task?: Task): Schemas['NewTaskInput'] {
  return {
    title: values.text('title')!,
    description: values.text('description'),
    sensor: values.text('sensor')!,
    unit: values.text('unit'),
    intervalSeconds: values.number('intervalSeconds')!,
    minValue: values.number('minValue'),
    maxValue: values.number('maxValue'),
    hours: readWeekly(values, 'hours'),
    budgetCents: values.cents('budgetCents')!,
    maxRateCentsPerHour: values.cents('maxRateCentsPerHour'),
    valueCents: values.cents('valueCents'),
    // It has no effect without a worth, so the form does not show it then.
    fixedFee: values.text('valueCents') ? values.checked('fixedFee') : (task?.fixedFee ?? false),
    staggered: values.checked('staggered'),
    repeat: values.checked('repeat'),
    browserSensing: values.checked('browserSensing'),
  };
}

interface TaskFormProps {
  round: Schemas['Round'];
  /** The task to change. */
  edited?: Task;
  /** The task to post again. */
  earlier?: Task;
}

function TaskForm({ round, edited, earlier }: TaskFormProps): View {
  const task = edited ?? earlier;
  const [area, setArea] = useState<Area | null | undefined>(task?.area);
  const [bid, setBid] = useState<Bid | undefined>(undefined);
  const [hasWorth, setHasWorth] = useState(Boolean(task?.valueCents));
  const [proposal, setProposal] = useState(
    proposedTopRate(task?.valueCents, Boolean(task?.maxRateCentsPerHour)),
  );
  const others = useOpenTasks(round.id).filter((other) => other.id !== edited?.id);
  const balanceCents = useLoad(() => api.get('/v1/me'), []).data?.balanceCents;
  const isAuction = round.settings.mechanism === 'auction';
  const funds =
    is('requester') && balanceCents !== undefined ? ` You have ${money(balanceCents)}.` : '';

  async function save(values: Values, once: { idempotencyKey: string }): Promise<void> {
    if (area === undefined)
      throw new FieldError(
        'area',
        'The area is not finished. Mark three corners of an outline or two points of a street, or choose a place from the file.',
      );
    const body = { ...readDraft(values, edited), area };
    if (body.maxRateCentsPerHour === null && body.valueCents === null)
      throw new FieldError(
        'maxRateCentsPerHour',
        'Give a top rate, the worth of the first hour, or both.',
      );
    if (body.browserSensing && !isNoise(body))
      throw new FieldError('browserSensing', 'A browser can sense only noise, in decibels.');
    if (JSON.stringify(area) !== JSON.stringify(task?.area)) checkOutline(area, values);
    const seriesId = values.checked('seriesId') ? earlier?.id : undefined;
    const { id } = await (edited
      ? api.patch('/v1/tasks/{id}', { id: edited.id, body: values.changes(body) })
      : api.post('/v1/rounds/{id}/tasks', { id: round.id, body: { ...body, seriesId }, ...once }));
    forgetName(id);
    navigate(`/tasks/${id}`);
  }

  return (
    <Page
      title={edited ? 'Change the task' : 'Post a task'}
      back={edited ? [`/tasks/${edited.id}`, edited.title] : [`/rounds/${round.id}`, round.name]}
    >
      <Form
        submit={edited ? 'Save' : 'Post the task'}
        editing={edited}
        onSubmit={save}
        onInput={(values) => {
          setBid(readBid(values));
          setProposal(readProposal(values));
          setHasWorth(values.text('valueCents') !== null);
        }}
      >
        {earlier && (
          <CheckField
            name="seriesId"
            label={`Continue the series of “${earlier.title}”`}
            hint="Results across rounds then show them as one place."
            initial
          />
        )}
        <Subject round={round} task={task} />
        <div class="columns wide-first">
          <Card title="Where">
            <AreaEditor
              initial={task?.area}
              context={others.flatMap((other) => other.area ?? [])}
              onChange={setArea}
            />
          </Card>
          <Card title="Price">
            <MoneyField
              name="budgetCents"
              label="Budget"
              hint={`Held now, and the most it can cost.${funds}`}
              required
              cents={task?.budgetCents}
            />
            <div class="row">
              <MoneyField
                name="maxRateCentsPerHour"
                label="Top rate"
                hint="The most you pay for an hour."
                hourly
                cents={task?.maxRateCentsPerHour}
              />
              <MoneyField
                name="valueCents"
                label="First hour's worth"
                hint="The solver then picks the fee."
                cents={task?.valueCents}
              />
            </div>
            {proposal && round.settings.solver !== 'paper' && (
              <TopRateProposal cents={proposal} isAuction={isAuction} />
            )}
            {hasWorth ? (
              <CheckField
                name="fixedFee"
                label="Spend the whole budget"
                hint={
                  isAuction
                    ? 'An auction still buys only the hours that are worth their price.'
                    : 'Even where the hours are worth less.'
                }
                initial={task?.fixedFee}
              />
            ) : (
              <p class="muted">
                With a top rate alone, the whole budget is spent, as long as there are workers to
                take it.
              </p>
            )}
            <RepeatField
              round={round}
              label="Post it again in each of the schedule's rounds"
              hint="For as long as your balance covers it."
              initial={task?.repeat}
            />
            {/* A posted task would be quoted against itself. */}
            {!edited && (
              <>
                <PriceSuggestion roundId={round.id} area={area} />
                <Quote roundId={round.id} area={area} bid={bid} />
              </>
            )}
          </Card>
        </div>
      </Form>
    </Page>
  );
}

export function NewTask({ id }: { id: string }): View {
  const [earlierId] = useQuery('again');
  const loaded = useLoad(
    async () => ({
      round: await api.get('/v1/rounds/{id}', { id }),
      earlier: earlierId ? await api.get('/v1/tasks/{id}', { id: earlierId }) : undefined,
    }),
    [id, earlierId],
    { live: false },
  );
  return (
    <Await of={loaded} title="Post a task">
      {(found) => <TaskForm {...found} />}
    </Await>
  );
}

export async function readTask(id: string): Promise<{ task: Task; round: Schemas['Round'] }> {
  const task = await api.get('/v1/tasks/{id}', { id });
  return { task, round: await api.get('/v1/rounds/{id}', { id: task.roundId }) };
}

export function EditTask({ id }: { id: string }): View {
  const loaded = useLoad(() => readTask(id), [id], { live: false });
  return (
    <Await of={loaded} title="Change the task">
      {({ round, task }) => <TaskForm round={round} edited={task} />}
    </Await>
  );
}
