// From a question to the shares that answer it.
import { chunksOf } from '../../../core/collections.js';
import { Problem } from '../../../core/errors.js';
import { MS_PER_HOUR, toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import type { Services } from '../../feature.js';
import { fittedInstrumentsOf } from '../../sensing/instruments/fitted.js';
import { type Averaging, averagingFor } from '../../sensing/readings/means.js';
import { leftOutPeriodsOf } from '../quality/left-out.js';
import { toH3Index } from '../summaries/cells.js';
import { catchUpSummaries } from '../summaries/service.js';
import { calendarOf } from './calendar.js';
import { type CertaintyTerms, countPossibleHours } from './certainty.js';
import { correctShares } from './correcting.js';
import { dayPartsOf } from './day-parts.js';
import { gather, type Gathered } from './gathering.js';
import { placeFinderFor, usesPositions } from './places.js';
import { addRollups } from './rollups.js';
import type { Item, Question } from './schemas.js';
import { scopeOf, seriesIdOf } from './scope.js';
import { HourShares, type ItemShares, type Source } from './shares.js';
import { type CountedTask, expiredAmong, TASKS_PER_QUERY } from './store.js';

const RETRY_SECONDS = 10;

export interface Inquiry<Asked = Question> {
  question: Asked;
  /** Undefined takes everyone's tasks. */
  requesterId: string | undefined;
  /** Leaves out the other tasks that the question is about. */
  taskId?: string;
}

export interface Basis {
  unit: string | null;
  timezone: string;
  averaging: Averaging;
  /** By series, in the order of the answer. */
  latestTasks: Map<string, CountedTask>;
}

export type ItemName = Pick<Item, 'seriesId' | 'title' | 'cell' | 'startsAt'>;

/** The tasks that a question is about, with room for their shares. */
export interface Survey extends Basis, CertaintyTerms {
  question: Question;
  sources: Source[];
  /** The tasks whose positions have expired, where the answer depends on positions. */
  expiredTaskIds: Set<string>;
  /** Of the readings that corrected figures leave out. Only their counts are used. */
  leftOut: HourShares;
  nameOf(item: ItemShares): ItemName;
}

export async function planSurvey(
  reader: Reader,
  { question, requesterId, taskId }: Inquiry,
  { onlySettled }: { onlySettled: boolean },
): Promise<Survey> {
  const { by, period, resolution, sensor } = question;
  const scope = await scopeOf(reader, question, requesterId);
  const { unit, timezone } = scope;
  const tasks = scope.tasks
    .filter(({ id }) => taskId === undefined || id === taskId)
    .filter((task) => (onlySettled ? task.roundStatus === 'settled' : task.status !== 'open'));
  const latestTasks = new Map(tasks.map((task) => [seriesIdOf(task), task]));
  const series = [...latestTasks].map(([seriesId, { title }]) => ({ seriesId, title }));
  const numbers = new Map(series.map(({ seriesId }, number) => [seriesId, number]));
  const expiredTaskIds = new Set<string>();
  for (const some of usesPositions(question) ? chunksOf(tasks, TASKS_PER_QUERY) : []) {
    const taskIds = some.map(({ id }) => id);
    for (const id of await expiredAmong(reader, taskIds)) expiredTaskIds.add(id);
  }
  const hourAt = calendarOf({ ...scope, period });
  const [shares, dayParts] = [new HourShares(hourAt), dayPartsOf(question)];
  const windows = tasks.map((task) => ({
    startsAtMs: Math.max(task.sensingStartsAtMs, scope.sinceMs),
    endsAtMs: Math.min(task.sensingEndsAtMs, scope.untilMs + MS_PER_HOUR),
  }));
  let possibleHours: Map<number | null, number[]> | undefined;
  return {
    ...{ shares, dayParts, leftOut: new HourShares(hourAt), instruments: new Map() },
    possibleHoursIn: (startsAtMs) =>
      (possibleHours ??= countPossibleHours(windows, shares, dayParts)).get(startsAtMs) ?? [
        0, 0, 0,
      ],
    ...{ question, unit, timezone, latestTasks, expiredTaskIds },
    averaging: averagingFor(unit, sensor),
    sources: tasks.map((task) => ({
      id: task.id,
      roundId: task.roundId,
      seriesNumber: numbers.get(seriesIdOf(task))!,
    })),
    nameOf: ({ place, startsAtMs }) => ({
      ...(by === 'cell' && { cell: toH3Index(place, resolution) }),
      ...(by === 'series' && series[place]),
      ...(startsAtMs !== null && { startsAt: toInstant(startsAtMs) }),
    }),
  };
}

/** Fills the survey's `shares` and `instruments`. `reader` must see the moment at which the survey was planned. */
export async function gatherShares(
  reader: Reader,
  { question, sources, shares, leftOut, averaging, instruments }: Survey,
  {
    takesExcluded,
    corrects = question.values === 'corrected',
  }: { takesExcluded: boolean; corrects?: boolean },
): Promise<Gathered> {
  const [byCell, placeOf] = [usesPositions(question), placeFinderFor(question)];
  const taskIds = sources.map(({ id }) => id);
  const keepsFlagged = question.values === 'raw';
  const leftOutPeriods = await leftOutPeriodsOf(reader, { taskIds }, { keepsFlagged });
  const terms = { shares, leftOut, leftOutPeriods, averaging, byCell, placeOf, takesExcluded };
  const gathered = await gather(reader, await addRollups(reader, sources, question, terms), terms);
  if (corrects || question.by === 'instrument') {
    for (const [seq, one] of await fittedInstrumentsOf(reader, taskIds)) instruments.set(seq, one);
  }
  if (corrects) correctShares(shares, instruments);
  return gathered;
}

/** Starts the jobs that a gathering missed, and refuses if it had to give up for want of them. */
export async function requireWhole(services: Services, gathered: Gathered): Promise<void> {
  await catchUpSummaries(services, gathered.laggingRoundIds);
  if (gathered.isWhole) return;
  throw new Problem(
    'unavailable',
    'Millions of these readings are still being summarised. Try again shortly, or ask for a shorter time.',
    { retryAfterSeconds: RETRY_SECONDS },
  );
}
