import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { Row } from '../../../db/tables/index.js';
import { textsOf } from '../../controller/campaigns/translations.js';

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
  tasks: Map<string | null, Pick<Row<'tasks'>, 'id' | 'roundId' | 'title' | 'sensor' | 'hours'>>;
  campaigns: Map<string | null, Row<'campaigns'>>;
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
      query
        .selectFrom('tasks')
        .select(['id', 'roundId', 'title', 'sensor', 'hours'])
        .where('id', 'in', ids),
    ),
  );
  const rounds = await byId(
    [...events, ...tasks.values()].flatMap(({ roundId }) => roundId ?? []),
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
  const campaigns = await byId(
    [...rounds.values()].flatMap(({ campaignId }) => campaignId ?? []),
    (ids) => reader.all(query.selectFrom('campaigns').selectAll().where('id', 'in', ids)),
  );
  return { plans, flags, disputes, tasks, rounds, campaigns };
}

/** A campaign's task is named after its place, which may have a name in her language. */
export function taskTitleIn(wanted: readonly string[], taskId: string, subjects: Subjects): string {
  const { title, roundId } = subjects.tasks.get(taskId)!;
  const campaign = subjects.campaigns.get(subjects.rounds.get(roundId)!.campaignId);
  return campaign ? textsOf(campaign, wanted).place(title) : title;
}
