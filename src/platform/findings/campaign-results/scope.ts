// Which tasks a question is about, and the unit and zone that they share.
import { Problem } from '../../../core/errors.js';
import { MS_PER_HOUR, toMs } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
import { unitKeyOf } from '../../sensing/readings/unit-key.js';
import { NO_UNIT, type Question } from './schemas.js';
import { type CountedTask, tasksIn } from './store.js';

const CANDIDATES_LISTED = 20;
const NEVER_MS = Date.UTC(2200, 0, 1);

export interface QuestionScope {
  tasks: CountedTask[];
  unit: string | null;
  timezone: string;
  sinceMs: number;
  untilMs: number;
}

export const seriesIdOf = (task: CountedTask): string => task.seriesId ?? task.id;

const unitOf = (task: CountedTask): string => task.unit ?? NO_UNIT;
const isOneUnit = (one: string, other: string): boolean =>
  one === other || unitKeyOf(one) === unitKeyOf(other);

/** The value that all share, if there are any. Otherwise the caller must choose. */
function sharedValue(
  parameter: 'unit' | 'timezone',
  values: string[],
  areSame: (one: string, other: string) => boolean,
): string | undefined {
  const distinct: string[] = [];
  for (const value of new Set(values)) {
    if (distinct.length === CANDIDATES_LISTED) break;
    if (!distinct.some((other) => areSame(value, other))) distinct.push(value);
  }
  if (distinct.length <= 1) return distinct[0];
  throw new Problem(
    'parameter_needed',
    `These tasks have several values of ${parameter}: ${distinct.join(', ')}. Name one in ${parameter}.`,
    { parameter, candidates: distinct },
  );
}

function timesOf({ since, until }: Question): Pick<QuestionScope, 'sinceMs' | 'untilMs'> {
  return { sinceMs: Date.parse(since), untilMs: toMs(until) ?? NEVER_MS };
}

/** Oldest first. */
export async function tasksAbout(
  reader: Reader,
  question: Question,
  requesterId: string | undefined,
): Promise<CountedTask[]> {
  const { seriesId, scheduleId, campaignId } = question;
  const { sinceMs, untilMs } = timesOf(question);
  const quantity = quantityOf(question.sensor);
  // An hour that starts just before `until` ends after it.
  const times = { fromMs: sinceMs, untilMs: untilMs + MS_PER_HOUR };
  const found = await tasksIn(reader, { requesterId, scheduleId, campaignId, ...times });
  const names = [...new Set(found.map((task) => task.sensor))];
  const sensors = new Set(names.filter((name) => quantityOf(name) === quantity));
  return found.filter(
    (task) =>
      sensors.has(task.sensor) &&
      (seriesId === undefined || seriesIdOf(task) === seriesId) &&
      (question.unit === undefined || isOneUnit(unitOf(task), question.unit)),
  );
}

export async function scopeOf(
  reader: Reader,
  question: Question,
  requesterId: string | undefined,
): Promise<QuestionScope> {
  const tasks = await tasksAbout(reader, question, requesterId);
  const unit = question.unit ?? sharedValue('unit', tasks.map(unitOf), isOneUnit) ?? NO_UNIT;
  const zones = tasks.map((task) => task.timezone ?? 'UTC');
  const isOneZone = (one: string, other: string): boolean =>
    one.toLowerCase() === other.toLowerCase();
  const timezone = question.timezone ?? sharedValue('timezone', zones, isOneZone) ?? 'UTC';
  return { tasks, unit: unit === NO_UNIT ? null : unit, timezone, ...timesOf(question) };
}
