import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';

async function byId<Found extends { id: string }>(
  ids: string[],
  read: (ids: string[]) => Promise<Found[]>,
): Promise<Map<string | null, Found>> {
  const rows = ids.length > 0 ? await read([...new Set(ids)]) : [];
  return new Map(rows.map((row) => [row.id, row]));
}

/** What the notices of some events speak of, by id. */
export interface Subjects {
  plans: Map<string | null, Row<'plans'>>;
  flags: Map<string | null, Row<'flags'>>;
  disputes: Map<string | null, Row<'disputes'>>;
  tasks: Map<string | null, Pick<Row<'tasks'>, 'id' | 'title' | 'sensor' | 'hours'>>;
  /** `sensedBy` is that of the round's campaign. */
  rounds: Map<string | null, Row<'rounds'> & { sensedBy: Row<'campaigns'>['sensedBy'] | null }>;
}

export async function readSubjects(
  reader: Reader,
  events: Pick<Row<'events'>, 'type' | 'subjectId' | 'roundId'>[],
): Promise<Subjects> {
  const idsOf = (kind: string): string[] =>
    events
      .filter(({ type }) => `${type}.`.startsWith(`${kind}.`))
      .map(({ subjectId }) => subjectId);
  const plans = await byId(idsOf('plan'), (ids) =>
    reader.all(query.selectFrom('plans').selectAll().where('id', 'in', ids)),
  );
  const disputes = await byId(idsOf('dispute'), (ids) =>
    reader.all(query.selectFrom('disputes').selectAll().where('id', 'in', ids)),
  );
  const flags = await byId(idsOf('plan.flagged'), async (ids) => {
    const seqs = ids.map((id) => plans.get(id)!.seq);
    return reader.all(query.selectFrom('flags').selectAll().where('planSeq', 'in', seqs));
  });
  const taskIds = [...plans.values(), ...disputes.values()].map(({ taskId }) => taskId);
  const tasks = await byId([...idsOf('task'), ...taskIds], (ids) =>
    reader.all(
      query.selectFrom('tasks').select(['id', 'title', 'sensor', 'hours']).where('id', 'in', ids),
    ),
  );
  const rounds = await byId(
    [...events, ...plans.values()].flatMap(({ roundId }) => roundId ?? []),
    (ids) =>
      reader.all(
        query
          .selectFrom('rounds')
          .leftJoin('campaigns', 'campaigns.id', 'rounds.campaignId')
          .selectAll('rounds')
          .select('sensedBy')
          .where('rounds.id', 'in', ids),
      ),
  );
  return { plans, flags, disputes, tasks, rounds };
}
