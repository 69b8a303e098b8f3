import type { Schemas } from '../../../client/index.js';
import { counted, duration, money, NONE, number, percent, rate, time } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { MECHANISMS } from '../../lib/words.js';
import { Swatch } from '../../map/map.js';
import { Badge, Card, Facts, Meter, Stat, Stats } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { WelfareChart } from './charts.js';
import { type Round, RoundFrame } from './frame.js';
import { coloursOf, TeamMap, useRoundMap } from './team-map.js';
import { ruleFacts } from './terms.js';
import { AuctionVerdict, type RoundSummary, Verdicts } from './verdicts.js';

const isAuction = ({ settings }: Round): boolean => settings.mechanism === 'auction';

function Figures({
  round,
  summary,
  progress,
}: {
  round: Round;
  summary: RoundSummary;
  progress?: Schemas['Progress'];
}): View {
  return (
    <Stats>
      <Stat
        label="Tasks staffed"
        value={`${number(summary.staffedTaskCount)} of ${number(round.taskCount)}`}
        note={`${counted(summary.planCount, 'plan')} from ${counted(round.offerCount, 'offer')}`}
      />
      <Stat
        label="Delivered"
        value={duration(progress?.countedSeconds)}
        note={`of ${duration(summary.plannedSeconds)} planned`}
      />
      <Stat
        label="Planned fees"
        value={money(summary.plannedFeeCents)}
        note={
          isAuction(round)
            ? 'all of it hourly pay'
            : `${money(summary.plannedBonusCents)} of it for bonuses`
        }
      />
      <Stat
        label="Welfare"
        value={money(summary.welfare)}
        note={`${money(summary.referenceWelfare)} in the plain game`}
      />
      {!isAuction(round) && (
        <Stat
          label="Delta"
          value={number(summary.delta)}
          note={`${percent(summary.delta)} of a fee is hourly pay`}
        />
      )}
    </Stats>
  );
}

function Terms({ round }: { round: Round }): View {
  const { mechanism, solver, xi } = round.settings;
  return (
    <Facts
      of={{
        Mechanism: (
          <>
            {mechanism}
            <small class="muted">{MECHANISMS[mechanism]}</small>
          </>
        ),
        Solver: !isAuction(round) && solver,
        'Fairness threshold': !isAuction(round) && number(xi),
        Solves: round.solveAt ? time(round.solveAt) : 'When you say',
        'Uploads close': time(round.uploadBy),
        Settles: round.settleAt ? time(round.settleAt) : 'When you say',
        ...ruleFacts(round),
        'Time zone': round.timezone,
      }}
    />
  );
}

function Overview({ round }: { round: Round }): View {
  const { id, status, summary } = round;
  const map = useRoundMap(round);
  const progress = useLoad(() => api.get('/v1/rounds/{id}/progress', { id }), [id, status], {
    live: status === 'sensing',
    keep: true,
  }).data;
  const deliveries = new Map(progress?.tasks.map((task) => [task.taskId, task]));
  const colours = coloursOf(map.data);
  const isSolved = Boolean(summary);
  return (
    <>
      {summary ? (
        <Figures {...{ round, summary, progress }} />
      ) : (
        <Stats>
          <Stat label="Tasks" value={number(round.taskCount)} />
          <Stat label="Offers" value={number(round.offerCount)} />
        </Stats>
      )}
      <div class="columns wide-first">
        <Card title={summary ? 'Teams' : 'Tasks and workers'}>
          <TeamMap loaded={map} />
        </Card>
        {summary && isAuction(round) ? (
          <Card title="The auction">
            <p>
              The hourly price fell step by step, and each worker won hours as her rivals left. So
              members of a team may earn different rates, and no worker could have gained by
              declaring a false cost. There are no bonuses.
            </p>
            <AuctionVerdict summary={summary} />
          </Card>
        ) : summary ? (
          <Card title="Welfare against delta">
            <WelfareChart summary={summary} />
            <Verdicts summary={summary} xi={round.settings.xi} />
          </Card>
        ) : (
          <Card title="Terms">
            <Terms round={round} />
          </Card>
        )}
      </div>
      <Card title="Tasks">
        <PagedTable
          label="Tasks"
          empty="No task has been posted."
          read={(query) => api.get('/v1/rounds/{id}/tasks', { id, query })}
          columns={[
            [
              'Task',
              (task) => (
                <>
                  {colours.has(task.id) && <Swatch colour={colours.get(task.id)!} />}
                  <a href={`/tasks/${task.id}`}>{task.title}</a>
                </>
              ),
            ],
            ['State', (task) => <Badge status={task.status} />],
            ['Sensor', (task) => task.sensor],
            ['Budget', (task) => money(task.budgetCents), 'number'],
            !isSolved && ['Top rate', (task) => rate(task.maxRateCentsPerHour), 'number'],
            isSolved && ['Team', (task) => number(deliveries.get(task.id)?.planCount), 'number'],
            isSolved && [
              isAuction(round) ? 'Mean rate' : 'Rate',
              (task) => rate(task.rateCentsPerHour),
              'number',
            ],
            isSolved && ['Fee', (task) => money(task.plannedFeeCents), 'number'],
            isSolved && ['Planned', (task) => duration(task.plannedSeconds), 'number'],
            isSolved && [
              'Delivered',
              ({ id: taskId, plannedSeconds }) => {
                const delivery = deliveries.get(taskId);
                return delivery ? (
                  <Meter part={delivery.countedSeconds} whole={plannedSeconds ?? 0} />
                ) : (
                  NONE
                );
              },
              'number',
            ],
          ]}
        />
      </Card>
      {summary && (
        <details class="card">
          <summary>The round's terms</summary>
          <Terms round={round} />
        </details>
      )}
    </>
  );
}

export function RoundOverview({ id }: { id: string }): View {
  return (
    <RoundFrame id={id} tab="">
      {(round) => <Overview round={round} />}
    </RoundFrame>
  );
}
