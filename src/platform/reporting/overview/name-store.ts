import type { Reader } from '../../../db/database.js';
import { query } from '../../../db/query.js';
import type { FindNames } from '../../../http/readable-csv.js';

/** The names of rounds, schedules, campaigns, places and tasks are public. A person's name is for herself and for operators. */
export function nameFinder(reader: Reader): FindNames {
  return async (viewer, ids) => {
    const withPrefix = (prefix: string): string[] => ids.filter((id) => id.startsWith(prefix));
    const people = ['wrk_', 'req_', 'opr_']
      .flatMap(withPrefix)
      .filter((id) => viewer.role === 'operator' || id === viewer.id);
    const sources = [
      [query.selectFrom('participants').select(['id', 'name']), people],
      [query.selectFrom('rounds').select(['id', 'name']), withPrefix('rnd_')],
      [query.selectFrom('schedules').select(['id', 'name']), withPrefix('sch_')],
      [query.selectFrom('campaigns').select(['id', 'name']), withPrefix('cmp_')],
      [query.selectFrom('places').select(['id', 'name']), withPrefix('plc_')],
      [query.selectFrom('tasks').select(['id', 'title as name']), withPrefix('tsk_')],
    ] as const;
    const names = new Map<string, string>();
    for (const [select, wanted] of sources) {
      if (wanted.length === 0) continue;
      const rows = await reader.all((select as (typeof sources)[0][0]).where('id', 'in', wanted));
      for (const { id, name } of rows) names.set(id, name);
    }
    return names;
  };
}
