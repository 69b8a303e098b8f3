// Answers a question across rounds, as a list of items.
import { groupBy } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import { toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { type Averaging, averagingFor } from '../../sensing/readings/means.js';
import { toH3Index } from '../summaries/cells.js';
import { calendarOf } from './calendar.js';
import { figuresOf } from './figures.js';
import { gather, type Gathered } from './gathering.js';
import { HourlyMeans } from './hours.js';
import { addRollups } from './rollups.js';
import type { Item, Question } from './schemas.js';
import { scopeOf, seriesIdOf } from './scope.js';
import type { CountedTask } from './store.js';

const MAX_ITEMS = 100_000;

export interface Inquiry {
  question: Question;
  /** Undefined takes everyone's tasks. */
  requesterId: string | undefined;
  /** Set for a publication, which also takes only settled rounds. */
  minContributors?: number;
}

export interface Findings extends Gathered {
  items: Item[];
  withheldCount: number;
  unit: string | null;
  timezone: string;
  averaging: Averaging;
  /** By series. */
  latestTasks: Map<string, CountedTask>;
}

export async function findItems(reader: Reader, inquiry: Inquiry): Promise<Findings> {
  const { question, requesterId, minContributors = 0 } = inquiry;
  const { by, period, resolution, threshold, bbox } = question;
  const scope = await scopeOf(reader, question, requesterId);
  const { unit, timezone } = scope;
  const averaging = averagingFor(unit, question.sensor);
  const tasks = scope.tasks.filter((task) =>
    minContributors > 0 ? task.roundStatus === 'settled' : task.status !== 'open',
  );
  const latestTasks = new Map(tasks.map((task) => [seriesIdOf(task), task]));
  const series = [...latestTasks].map(([seriesId, { title }]) => ({ seriesId, title }));
  const numbers = new Map(series.map(({ seriesId }, number) => [seriesId, number]));
  const sources = tasks.map((task) => ({
    taskId: task.id,
    roundId: task.roundId,
    seriesNumber: numbers.get(seriesIdOf(task))!,
    awaitsRollup: task.roundStatus === 'settled',
  }));

  const means = new HourlyMeans(question, averaging, calendarOf({ ...scope, period }));
  const left = await addRollups(reader, sources, question, means);
  const gathered = await gather(reader, left, by === 'cell' || bbox !== undefined, means);

  const items: Item[] = [];
  let withheldCount = 0;
  for (const [key, group] of gathered.isWhole ? [...means.groups].sort(([a], [b]) => a - b) : []) {
    const name =
      by === 'cell' ? { cell: toH3Index(key, resolution) } : by === 'series' && series[key];
    const hours = [...group].sort(([a], [b]) => a.startsAtMs - b.startsAtMs);
    for (const [startsAtMs, own] of groupBy(hours, ([hour]) => hour.periodStartsAtMs)) {
      const figures = figuresOf(own, { averaging, threshold, minContributors });
      if (figures.contributorCount < minContributors) withheldCount++;
      else
        items.push({
          ...name,
          ...(startsAtMs !== null && { startsAt: toInstant(startsAtMs) }),
          ...figures,
        });
    }
    if (items.length > MAX_ITEMS) {
      throw new Problem(
        'limit_exceeded',
        `This gives more than ${MAX_ITEMS} items. Ask for longer periods, larger cells or a shorter time.`,
      );
    }
  }
  return { ...gathered, items, withheldCount, unit, timezone, averaging, latestTasks };
}
