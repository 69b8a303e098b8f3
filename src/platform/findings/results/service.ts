// A task's results, worked out on a thread.
import { fieldProblem, type Problem } from '../../../core/errors.js';
import { includesMoment } from '../../../core/periods.js';
import type { Reader } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { databaseTask } from '../../../jobs/database-task.js';
import { applyLine } from '../../../statistics/corrections.js';
import { windowSeconds } from '../../market/rounds/record.js';
import { areaOf } from '../../market/tasks/area.js';
import type { Task } from '../../market/tasks/store.js';
import { fittedInstrumentsOf } from '../../sensing/instruments/fitted.js';
import { averagingFor } from '../../sensing/readings/means.js';
import { listSources, scanSamples } from '../../sensing/readings/sample-store.js';
import type { SlotGrid } from '../../sensing/readings/slots.js';
import { leftOutPeriodsOf } from '../quality/left-out.js';
import { defaultCellMeters } from './grid.js';
import { MAX_GROUPS } from './groups.js';
import type { Results, ResultsQuery } from './schemas.js';
import { Tally } from './tally.js';

const BUCKET_STEPS_SECONDS = [1, 5, 15, 60, 300, 900, 3600, 3 * 3600, 6 * 3600, 86_400];
const BUCKETS_PER_WINDOW = 200;
const COARSENING = 10;

interface TaskQuestion {
  task: Task;
  slots: SlotGrid;
  query: ResultsQuery;
}

function defaultBucketSeconds(slots: SlotGrid): number {
  const leastSeconds = Math.max(slots.intervalSeconds, windowSeconds(slots) / BUCKETS_PER_WINDOW);
  return (
    BUCKET_STEPS_SECONDS.find((seconds) => seconds >= leastSeconds) ??
    Math.max(slots.intervalSeconds, BUCKET_STEPS_SECONDS.at(-1)!)
  );
}

function tooFine(pointer: string, groups: string): Problem {
  const detail = `gives more than ${MAX_GROUPS} ${groups} with readings. Raise it, or leave it out.`;
  return fieldProblem('limit_exceeded', pointer, detail);
}

/** Stops as soon as there are too many buckets or cells. */
async function fill(
  tally: Tally,
  reader: Reader,
  { task: { id: taskId }, query }: TaskQuestion,
): Promise<void> {
  const instruments =
    query.values === 'raw' ? undefined : await fittedInstrumentsOf(reader, [taskId]);
  const keepsFlagged = query.values === 'raw';
  const leftOut = await leftOutPeriodsOf(reader, { taskIds: [taskId] }, { keepsFlagged });
  for await (const plans of pagesOf((page) => listSources(reader, taskId, page))) {
    for (const { seq } of plans) {
      const correction = instruments?.get(seq)?.correction;
      const periods = leftOut.get(seq);
      for await (const all of scanSamples(reader, seq)) {
        const samples = periods
          ? all.filter(({ timeMs }) => !includesMoment(periods, timeMs))
          : all;
        if (samples.length === 0) continue;
        if (correction)
          for (const sample of samples) sample.value = applyLine(correction, sample.value);
        tally.add(seq, samples);
        if (tally.buckets.isOverfull || tally.cells.isOverfull) return;
      }
    }
  }
}

export const workOutResults = databaseTask(
  import.meta.url,
  'workOutResults',
  async (db, { task, slots, query }: TaskQuestion): Promise<Results> => {
    const area = areaOf(task);
    const terms = {
      ...slots,
      area,
      averaging: averagingFor(task.unit, task.sensor),
      bucketSeconds: query.bucketSeconds ?? defaultBucketSeconds(slots),
    };
    // With no area, only the readings can tell how far they spread.
    for (let cellMeters = query.cellMeters ?? defaultCellMeters(area); ; cellMeters *= COARSENING) {
      const tally = new Tally({ ...terms, cellMeters });
      await fill(tally, db, { task, slots, query });
      if (tally.buckets.isOverfull) throw tooFine('/bucketSeconds', 'buckets');
      if (!tally.cells.isOverfull) return { taskId: task.id, unit: task.unit, ...tally.finish() };
      if (query.cellMeters !== undefined) throw tooFine('/cellMeters', 'cells');
    }
  },
);
