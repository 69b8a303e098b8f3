// How evenly the work fell, beside the hours that it bought, week by week.
import type { Schemas } from '../../../client/index.js';
import { duration, number, percent } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { Card } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { CAP_TRADE } from '../rounds/rules.js';

const WEEK_MS = 7 * 86_400_000;
const WEEK_COUNT = 4;
// Keeps a round that a change of the clocks has moved by an hour in its own week.
const LEEWAY_MS = 2 * 3_600_000;

const dayFormat = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric' });

type Row = Schemas['WorkShares'] & { label: string };

/** Counted back from the latest solved round, so that a schedule of the past shows too. */
async function readWeeks(scheduleId: string | undefined, latestStart: string): Promise<Row[]> {
  const endMs = Date.parse(latestStart) + LEEWAY_MS;
  async function read(weeksAgo: number, weekCount: number): Promise<Row> {
    const until = new Date(endMs - weeksAgo * WEEK_MS);
    const since = new Date(+until - weekCount * WEEK_MS);
    const query = { scheduleId, since: since.toISOString(), until: until.toISOString() };
    const label = `${weekCount === 1 ? 'The week' : `${weekCount} weeks`} to ${dayFormat.format(+until - LEEWAY_MS)}`;
    return { ...(await api.get('/v1/work-shares', { query })), label };
  }
  const weeks: Row[] = [];
  for (let weeksAgo = 0; weeksAgo < WEEK_COUNT; weeksAgo++) weeks.push(await read(weeksAgo, 1));
  const held = weeks.filter((week) => week.offeredCount > 0);
  return held.length > 1 ? [...held, await read(0, WEEK_COUNT)] : held;
}

/** Of one schedule, or of all rounds. */
export function WorkShares({ scheduleId }: { scheduleId?: string }): View {
  const rounds = useLoad(
    () => api.get('/v1/rounds', { query: { scheduleId, order: 'desc', limit: 25 } }),
    [scheduleId],
  );
  const starts = rounds.data?.items.flatMap((round) =>
    round.solvedAt ? round.sensingStartsAt : [],
  );
  const latestStart = starts?.sort().at(-1);
  const weeks = useLoad(
    async () => (latestStart ? readWeeks(scheduleId, latestStart) : []),
    [scheduleId, latestStart],
    { live: false },
  );
  return (
    <Card
      title={scheduleId ? 'How the work is shared' : 'How the work of all rounds is shared'}
      note={CAP_TRADE}
    >
      <Await of={starts ? weeks : { ...rounds, data: undefined }}>
        {(rows: Row[]) => (
          <Table
            label="Shares of the work"
            empty="No round with offers has been solved yet."
            rows={rows}
            columns={[
              ['Rounds of', (row) => row.label],
              [
                'Worked',
                (row) => `${number(row.workedCount)} of ${number(row.offeredCount)}`,
                'number',
              ],
              ['Planned', (row) => duration(row.plannedSeconds), 'number'],
              ['Evenness, 0 to 1', (row) => number(row.jainIndex), 'number'],
              ['Busiest tenth had', (row) => percent(row.topTenthShare), 'number'],
              ['Stopped by a cap', (row) => number(row.cappedCount), 'number'],
            ]}
          />
        )}
      </Await>
    </Card>
  );
}
