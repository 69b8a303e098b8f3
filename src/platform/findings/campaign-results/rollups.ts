// Adds a settled task's summaries up once, in the round's own hours and at the usual size of cell.
// A question that these do not fit, or a task that has none, is answered from the summaries.
import { chunksOf, sumOf } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import type { Reader } from '../../../db/database.js';
import { databaseTask, readOnThread } from '../../../jobs/database-task.js';
import { JOB } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import { averagingFor } from '../../sensing/readings/means.js';
import { calendarOf } from './calendar.js';
import { gather, type Source } from './gathering.js';
import { HourlyMeans, type Rollup } from './hours.js';
import {
  type Grain,
  type RollupSubject,
  rollupTextsOf,
  settledTasks,
  type StoredRollups,
  storedRollupsOf,
  storeRollups,
} from './rollup-store.js';
import { type Question, USUAL_RESOLUTION } from './schemas.js';

export const TASKS_PER_STEP = 50;
const MAX_ROLLUP_CHARACTERS = 500_000;
const ALL_TIME = { period: 'all', sinceMs: -Infinity, untilMs: Infinity } as const;

/** Undefined while too many of the task's readings have no summary. */
export async function rollupTextOf(
  reader: Reader,
  task: RollupSubject,
  grain: Grain,
): Promise<string | undefined> {
  const byCell = grain === 'byCell';
  const means = new HourlyMeans(
    { by: byCell ? 'cell' : 'all', resolution: USUAL_RESOLUTION },
    averagingFor(task.unit, task.sensor),
    calendarOf({ ...ALL_TIME, timezone: task.timezone ?? 'UTC' }),
  );
  try {
    const source = { taskId: task.id, roundId: task.roundId, seriesNumber: 0, awaitsRollup: false };
    if (!(await gather(reader, [source], byCell, means)).isWhole) return undefined;
  } catch (error) {
    if (error instanceof Problem && error.code === 'limit_exceeded') return 'null';
    throw error;
  }
  const text = JSON.stringify(means.toRollup());
  return text.length > MAX_ROLLUP_CHARACTERS ? 'null' : text;
}

export const rollUpTasks = databaseTask(
  import.meta.url,
  'rollUpTasks',
  (db, tasks: RollupSubject[]): Promise<StoredRollups[]> =>
    db.snapshot(async (reader) => {
      const made: StoredRollups[] = [];
      for (const task of tasks) {
        const revision = (await storedRollupsOf(reader, task.id))?.revision ?? 0;
        const byTime = await rollupTextOf(reader, task, 'byTime');
        const byCell = await rollupTextOf(reader, task, 'byCell');
        if (byTime && byCell) made.push({ taskId: task.id, revision, byTime, byCell });
      }
      return made;
    }),
  { isSmall: (tasks) => sumOf(tasks, (task) => task.readingCount) <= 2000 },
);

/** Does nothing for a round that is not settled. False if a shutdown stopped it early. */
export async function rollUpRound(services: Services, roundId: string): Promise<boolean> {
  const { db, stopping } = services;
  for (let afterSeq = 0; !stopping.aborted;) {
    const page = await settledTasks(db, { roundId, isRolledUp: false }, afterSeq, TASKS_PER_STEP);
    if (page.length === 0) return true;
    afterSeq = page[page.length - 1].seq;
    const tasks = page.filter(({ readingCount }) => readingCount > 0);
    if (tasks.length === 0) continue;
    const made = await readOnThread(services, 'summarising', rollUpTasks, tasks, JOB);
    await db.write(async (tx) => {
      for (const rollups of made) await storeRollups(tx, rollups);
    });
  }
  return false;
}

/** Adds the rollups that fit the question, and gives back the sources that are left to gather. */
export async function addRollups(
  reader: Reader,
  sources: Source[],
  { by, resolution, bbox }: Question,
  means: HourlyMeans,
): Promise<Source[]> {
  if (bbox !== undefined || (by === 'cell' && resolution !== USUAL_RESOLUTION))
    return sources.map((source) => ({ ...source, awaitsRollup: false }));
  const left: Source[] = [];
  for (const some of chunksOf(sources, TASKS_PER_STEP)) {
    const taskIds = some.map(({ taskId }) => taskId);
    const texts = await rollupTextsOf(reader, by === 'cell' ? 'byCell' : 'byTime', taskIds);
    for (const source of some) {
      const text = texts.get(source.taskId);
      const rollup = JSON.parse(text ?? 'null') as Rollup | null;
      if (!rollup || !means.addRollup(rollup, source.seriesNumber))
        left.push({ ...source, awaitsRollup: source.awaitsRollup && !text });
    }
  }
  return left;
}
