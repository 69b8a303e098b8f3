import type { Schemas } from '../../../client/index.js';
import { duration, measured, money, period, rate } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api, is, may } from '../../lib/session.js';
import { weeklyText } from '../../lib/weekly.js';
import { UNSTAFFED_REASONS, wordFor } from '../../lib/words.js';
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
import { ReadingDownloads } from './downloads.js';
import { TaskResults } from './results.js';

type Task = Schemas['Task'];

const ifKnown = (cents: number | null | undefined): string | null =>
  cents == null ? null : money(cents);

function Terms({ task, round }: { task: Task; round: Schemas['Round'] }): View {
  return (
    <Card title={t('Terms')}>
      {task.description && <p class="prose">{task.description}</p>}
      <Facts
        of={{
          [t('Requester')]: is('operator') && <PartyName role="requester" id={task.requesterId!} />,
          [t('Sensor')]: task.unit
            ? t('{sensor}, in {unit}', { sensor: task.sensor, unit: task.unit })
            : task.sensor,
          [t('A reading every')]: duration(task.intervalSeconds),
          [t('Lowest valid value')]: task.minValue !== null && measured(task.minValue),
          [t('Highest valid value')]: task.maxValue !== null && measured(task.maxValue),
          [t('Area')]: areaText(task.area),
          [t('Hours')]: task.hours && weeklyText(task.hours, round.timezone),
          [t('Periods')]: task.staggered && t('Each worker has her own'),
          [t('In a browser')]: task.browserSensing && t('Allowed, uncalibrated'),
          [t('Top rate')]: task.maxRateCentsPerHour && rate(task.maxRateCentsPerHour),
          [t('Rate')]: task.rateCentsPerHour ? rate(task.rateCentsPerHour) : null,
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
              note="What is surely no measurement is left out of the results. Flags move no money."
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
    <Await of={loaded} title={t('Task')}>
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
                {task.status === 'open'
                  ? t('This task will get no team.')
                  : t('This task got no team.')}{' '}
                {wordFor(UNSTAFFED_REASONS, task.unstaffedReason)}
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
