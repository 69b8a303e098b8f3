// A round as a requester or a worker sees it.
import { distance, duration, rate } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api, is } from '../../lib/session.js';
import { weeklyText } from '../../lib/weekly.js';
import { MapView } from '../../map/map.js';
import { boundsOf } from '../../map/shapes.js';
import { taskShapes } from '../../map/task-shapes.js';
import { Await } from '../../ui/await.js';
import { Badge, Card, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { MyOffers } from '../offers/mine.js';
import { MyTaskTable } from '../tasks/list.js';
import type { Round } from './frame.js';
import { RoundLead } from './lead.js';

const MAPPED_TASKS = 200;

function TaskMap({ round: { id, status, taskCount } }: { round: Round }): View {
  const loaded = useLoad(
    () => api.get('/v1/rounds/{id}/tasks', { id, query: { limit: MAPPED_TASKS } }),
    [id, status, taskCount],
    { live: false, keep: true },
  );
  const tasks = loaded.data?.items.filter((task) => task.area && task.status !== 'withdrawn') ?? [];
  if (tasks.length === 0) return null;
  return (
    <MapView
      label={t('Map of the tasks')}
      data={loaded.data}
      bounds={boundsOf(tasks.map((task) => task.area))}
      draw={() => taskShapes(tasks)}
    >
      {taskCount > MAPPED_TASKS &&
        t('The map shows the first {count, number} tasks.', { count: MAPPED_TASKS })}
    </MapView>
  );
}

export function PublicRound({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/rounds/{id}', { id }), [id]);
  const [path, text] = is('worker') ? ['offer', t('Make an offer')] : ['post', 'Post a task'];
  return (
    <Await of={loaded} title={t('Round')}>
      {(round) => (
        <Page
          title={round.name}
          status={round.status}
          back={['/rounds', t('Rounds')]}
          lead={<RoundLead round={round} />}
          actions={
            round.status === 'open' && (
              <a class="button primary" href={`/rounds/${id}/${path}`}>
                {text}
              </a>
            )
          }
        >
          {is('worker') ? (
            <MyOffers round={round} />
          ) : (
            <Card title="Your tasks">
              <MyTaskTable roundId={id} />
            </Card>
          )}
          <Card title={t('Tasks in this round')}>
            <TaskMap round={round} />
            <PagedTable
              label={t('Tasks in this round')}
              empty={t('No task has been posted.')}
              read={(query) => api.get('/v1/rounds/{id}/tasks', { id, query })}
              columns={[
                [t('Task'), (task) => <a href={`/tasks/${task.id}`}>{task.title}</a>],
                [t('State'), (task) => <Badge status={task.status} />],
                [
                  t('Sensor'),
                  (task) => (
                    <>
                      {task.sensor}
                      {task.browserSensing && <small class="muted">{t('A phone will do')}</small>}
                    </>
                  ),
                ],
                [
                  t('Area'),
                  ({ area }) =>
                    !area
                      ? t('Anywhere')
                      : 'radiusMeters' in area
                        ? t('{distance} across', { distance: distance(2 * area.radiusMeters) })
                        : t('An outline'),
                ],
                [t('Hours'), ({ hours }) => (hours ? weeklyText(hours, round.timezone) : t('Any'))],
                [t('A reading every'), (task) => duration(task.intervalSeconds), 'number'],
                round.solvedAt
                  ? [t('Rate'), (task) => rate(task.rateCentsPerHour), 'number']
                  : [t('Top rate'), (task) => rate(task.maxRateCentsPerHour), 'number'],
              ]}
            />
          </Card>
        </Page>
      )}
    </Await>
  );
}
