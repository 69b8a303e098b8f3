import type { Schemas } from '../../../client/index.js';
import { duration, time } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api, is } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { Badge, Card, Facts, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { RoundTable } from '../rounds/list.js';
import { ruleFacts } from '../rounds/terms.js';
import { cronText } from './cron.js';
import { WorkShares } from './work-shares.js';

type Schedule = Schemas['Schedule'];

const stateOf = ({ status, paused }: Schedule): string =>
  paused && status === 'active' ? 'paused' : status;

function Pause({ schedule: { id, paused } }: { schedule: Schedule }): View {
  const label = paused ? 'Resume' : 'Pause';
  return (
    // The key closes an open dialog if somebody else has done this meanwhile.
    <Action
      key={label}
      label={label}
      title={`${label} the schedule`}
      primary={paused}
      onSubmit={() => api.patch('/v1/schedules/{id}', { id, body: { paused: !paused } })}
    >
      <p>
        {paused
          ? 'It opens its next round at the usual time, with the tasks and offers that repeat.'
          : 'It opens no round until it is resumed. Its open rounds go on, and repeating tasks and offers are kept.'}
      </p>
    </Action>
  );
}

export function Schedules(): View {
  return (
    <Page
      title="Schedules"
      lead="A schedule opens round after round. Each solves and settles by itself."
      actions={
        is('coordinator') && (
          <a class="button primary" href="/schedules/new">
            New schedule
          </a>
        )
      }
    >
      <Card title="Newest first">
        <PagedTable
          label="Schedules"
          empty="There are no schedules yet."
          read={(paging) => api.get('/v1/schedules', { query: { ...paging, order: 'desc' } })}
          columns={[
            ['Schedule', ({ id, name }) => <a href={`/schedules/${id}`}>{name}</a>],
            ['State', (schedule) => <Badge status={stateOf(schedule)} />],
            ['Opens', ({ cron, timezone }) => `${cronText(cron)}, ${timezone}`],
            ['Next round', ({ nextOpensAt }) => time(nextOpensAt)],
          ]}
        />
      </Card>
      <WorkShares />
    </Page>
  );
}

export function SchedulePage({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/schedules/{id}', { id }), [id]);
  const actions = is('coordinator') && (
    <>
      <a class="button" href={`/schedules/${id}/edit`}>
        Change
      </a>
      {loaded.data && <Pause schedule={loaded.data} />}
      <Action
        label="Stop"
        title="Stop the schedule"
        danger
        onSubmit={() => api.delete('/v1/schedules/{id}', { id })}
      >
        <p>It opens no more rounds, for good. Those that it has opened go on to their end.</p>
      </Action>
    </>
  );
  return (
    <Await of={loaded} title="Schedule">
      {(schedule) => (
        <Page
          title={schedule.name}
          status={stateOf(schedule)}
          back={['/schedules', 'Schedules']}
          actions={schedule.status === 'active' && actions}
        >
          <Card title="Timetable">
            <Facts
              of={{
                Opens: `${cronText(schedule.cron)}, ${schedule.timezone}`,
                'Next round': schedule.nextOpensAt && time(schedule.nextOpensAt),
                'Takes tasks and offers for': duration(schedule.openSeconds),
                Notice: duration(schedule.noticeSeconds),
                Sensing: duration(schedule.sensingSeconds),
                ...ruleFacts(schedule),
                Mechanism: schedule.settings.mechanism,
              }}
            />
          </Card>
          <WorkShares scheduleId={id} />
          <Card title="Its rounds">
            <RoundTable scheduleId={id} />
          </Card>
        </Page>
      )}
    </Await>
  );
}
