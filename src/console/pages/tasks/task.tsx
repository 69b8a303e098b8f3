import type { Schemas } from '../../../client/index.js';
import { duration, measured, money, period, rate, sentenceCase } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api, is, may } from '../../lib/session.js';
import { weeklyText } from '../../lib/weekly.js';
import { UNSTAFFED_REASONS } from '../../lib/words.js';
import { AreaMap } from '../../map/area-map.js';
import { areaText } from '../../map/shapes.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { PartyName } from '../../ui/names.js';
import { Card, Empty, Facts, Notice, Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { PlanTable } from '../plans/table.js';
import { RepeatNews } from '../repeating.js';
import { readTask } from './form.js';
import { PostAgain } from './post-again.js';
import { ReadingDownloads, TaskResults } from './results.js';

type Task = Schemas['Task'];

const ifKnown = (cents: number | null | undefined): string | null =>
  cents == null ? null : money(cents);

function Terms({ task, round }: { task: Task; round: Schemas['Round'] }): View {
  return (
    <Card title="Terms">
      {task.description && <p class="prose">{task.description}</p>}
      <Facts
        of={{
          Requester: is('operator') && <PartyName role="requester" id={task.requesterId!} />,
          Sensor: task.unit ? `${task.sensor}, in ${task.unit}` : task.sensor,
          'A reading every': duration(task.intervalSeconds),
          'Lowest valid value': task.minValue !== null && measured(task.minValue),
          'Highest valid value': task.maxValue !== null && measured(task.maxValue),
          Area: areaText(task.area),
          Hours: task.hours && weeklyText(task.hours, round.timezone),
          Periods: task.staggered && 'Each worker has her own',
          'In a browser': task.browserSensing && 'Allowed, uncalibrated',
          'Top rate': task.maxRateCentsPerHour && rate(task.maxRateCentsPerHour),
          Rate: task.rateCentsPerHour ? rate(task.rateCentsPerHour) : null,
        }}
      />
    </Card>
  );
}

function Costs({ task }: { task: Task }): View {
  const { budgetCents, chargedCents, bonusPaidCents } = task;
  const isSettled = chargedCents != null;
  return (
    <Card
      title="Costs"
      note={!isSettled && 'Only delivered time is charged. The rest of the budget comes back.'}
    >
      <Facts
        of={{
          Budget: money(budgetCents),
          "First hour's worth": ifKnown(task.valueCents),
          'Planned fee': task.plannedSeconds
            ? `${money(task.plannedFeeCents)} for ${duration(task.plannedSeconds)}`
            : null,
          'Own bonus, at most':
            !isSettled && task.plannedBonusCents ? money(task.plannedBonusCents) : null,
          Charged: ifKnown(chargedCents),
          'Budget returned': isSettled && money(budgetCents! - chargedCents),
          'Own bonus': isSettled && money(bonusPaidCents),
          'Cost in the end': isSettled && (
            <strong>{money(chargedCents - (bonusPaidCents ?? 0))}</strong>
          ),
        }}
      />
    </Card>
  );
}

function DeliveredTime({ task }: { task: Task }): View {
  const { id, roundId, status } = task;
  const loaded = useLoad(() => api.get('/v1/rounds/{id}/progress', { id: roundId }), [roundId], {
    live: status !== 'settled',
    version: status,
  });
  // A ruling takes readings out of the results, and leaves their count as it was.
  const lastEvent = useLoad(
    () => api.get('/v1/events', { query: { roundId, order: 'desc', limit: 1 } }),
    [roundId],
  ).data?.items[0];
  return (
    <Await of={loaded}>
      {({ tasks }) => {
        const delivery = tasks.find(({ taskId }) => taskId === id);
        const readingCount = delivery?.readingCount ?? 0;
        return (
          <>
            {readingCount > 0 ? (
              <TaskResults task={task} version={JSON.stringify([delivery, lastEvent?.id])} />
            ) : (
              <Card title="Results">
                <Empty>No readings have arrived.</Empty>
              </Card>
            )}
            <Card
              title="The team"
              note="Quality flags are hints for a closer look. They move no money."
              actions={
                readingCount > 0 && (
                  <>
                    <a class="button" href={`/rounds/${roundId}/flags`}>
                      The round's flags
                    </a>
                    <ReadingDownloads of="tasks" id={id} title={task.title} />
                  </>
                )
              }
            >
              <PlanTable filter={{ taskId: id }} empty="Nobody got a plan." />
            </Card>
          </>
        );
      }}
    </Await>
  );
}

export function TaskPage({ id }: { id: string }): View {
  const loaded = useLoad(() => readTask(id), [id]);
  return (
    <Await of={loaded} title="Task">
      {({ task, round }) => {
        const mayManage = task.budgetCents !== undefined;
        const hasTeam = mayManage && Boolean(task.plannedSeconds);
        const actions = mayManage &&
          may('admin') &&
          task.status === 'open' &&
          round.status === 'open' && (
            <>
              <a class="button" href={`/tasks/${id}/edit`}>
                Change
              </a>
              <Action label="Withdraw" danger onSubmit={() => api.delete('/v1/tasks/{id}', { id })}>
                <p>
                  The task leaves the round, and its budget of {money(task.budgetCents)} is freed.
                </p>
              </Action>
            </>
          );
        return (
          <Page
            title={task.title}
            status={task.status}
            back={[`/rounds/${round.id}`, round.name]}
            lead={period(round.sensingStartsAt, round.sensingEndsAt)}
            actions={
              <>
                {actions}
                {mayManage && is('requester') && <PostAgain task={task} />}
              </>
            }
          >
            {task.unstaffedReason && (
              <Notice tone="warn">
                This task {task.status === 'open' ? 'will get' : 'got'} no team.{' '}
                {UNSTAFFED_REASONS[task.unstaffedReason] ?? sentenceCase(task.unstaffedReason)}
              </Notice>
            )}
            <RepeatNews kind="task" of={task} round={round} />
            {hasTeam && <DeliveredTime task={task} />}
            <div class="columns">
              <Terms task={task} round={round} />
              {mayManage && <Costs task={task} />}
              {!hasTeam && task.area && (
                <div class={mayManage ? 'card whole' : 'card'}>
                  <AreaMap area={task.area} />
                </div>
              )}
            </div>
          </Page>
        );
      }}
    </Await>
  );
}
