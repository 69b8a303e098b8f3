// What a requester sets on a task, as it is stored, and the rules between those fields.
import { positionCountOf } from '../../../core/area.js';
import { fromJsonColumn, toJsonColumn } from '../../../core/collections.js';
import { fieldProblem, Problem } from '../../../core/errors.js';
import { sensorKeyOf } from '../../../core/fields.js';
import { type Period, type Periods, secondsOf } from '../../../core/periods.js';
import type { Row } from '../../../db/tables/index.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { settingsOf } from '../rounds/record.js';
import type { Round } from '../rounds/store.js';
import {
  isTooLate,
  missesWindow,
  shortestPlanSeconds,
  timeLeftOf,
  timeLeftText,
} from '../rounds/time-left.js';
import { checkWeekly, type Stretch } from '../rounds/weekly.js';
import { areaOf } from './area.js';
import type { TaskFields } from './schemas.js';

export type TaskTerms = Pick<Row<'tasks'>, keyof TaskFields | 'sensorKey' | 'positionCount'>;

export function toTerms(task: TaskFields): TaskTerms {
  return {
    title: task.title,
    description: task.description ?? null,
    sensor: task.sensor,
    sensorKey: sensorKeyOf(task.sensor),
    unit: task.unit ?? null,
    intervalSeconds: task.intervalSeconds,
    minValue: task.minValue ?? null,
    maxValue: task.maxValue ?? null,
    area: toJsonColumn(task.area),
    positionCount: positionCountOf(task.area),
    hours: toJsonColumn(task.hours),
    budgetCents: task.budgetCents,
    maxRateCentsPerHour: task.maxRateCentsPerHour ?? null,
    valueCents: task.valueCents ?? null,
    fixedFee: toFlag(task.fixedFee),
    browserSensing: toFlag(task.browserSensing),
    staggered: toFlag(task.staggered),
    repeat: toFlag(task.repeat),
  };
}

export function fromTerms(terms: TaskTerms): TaskFields {
  return {
    ...terms,
    area: areaOf(terms),
    hours: fromJsonColumn<Stretch[]>(terms.hours),
    fixedFee: terms.fixedFee === 1,
    browserSensing: terms.browserSensing === 1,
    staggered: terms.staggered === 1,
    repeat: terms.repeat === 1,
  };
}

export function checkValueRange({
  minValue,
  maxValue,
}: Pick<TaskTerms, 'minValue' | 'maxValue'>): void {
  if (minValue === null || maxValue === null || minValue <= maxValue) return;
  throw fieldProblem(
    'unusable_request',
    '/maxValue',
    'must be at least minValue, or no reading could count.',
  );
}

export function checkTerms(terms: TaskTerms, round: Round): void {
  checkWeekly(round, terms.hours, '/hours');
  if (terms.maxRateCentsPerHour === null && terms.valueCents === null) {
    const errors = [
      {
        pointer: '/maxRateCentsPerHour',
        detail: 'give the most that you pay for an hour, or valueCents',
      },
      {
        pointer: '/valueCents',
        detail: 'give what the first hour is worth, or maxRateCentsPerHour',
      },
    ];
    throw new Problem(
      'unusable_request',
      'A budget alone does not say what hours are worth. Add maxRateCentsPerHour, valueCents or both.',
      { errors },
    );
  }
  checkValueRange(terms);
  if (terms.maxRateCentsPerHour !== null && settingsOf(round).solver === 'paper') {
    throw fieldProblem(
      'unsupported_by_solver',
      '/maxRateCentsPerHour',
      'this round uses the paper solver, which has no top rate. Leave it out, and give valueCents.',
    );
  }
}

/**
 * Refuses a task whose hours leave no room for a plan. One that repeats may be meant for other
 * days, so it is taken, and says why it will get no team here.
 */
export function unstaffedReasonAtOnce(
  terms: TaskTerms,
  round: Round,
  nowMs: number,
): 'hours_miss_window' | null {
  const timeLeft = timeLeftOf(round, nowMs);
  if (!missesWindow(round, timeLeft, terms.hours)) return null;
  if (terms.repeat) return 'hours_miss_window';
  throw fieldProblem(
    'unusable_request',
    '/hours',
    `leave no time for a plan in this round, which runs ${timeLeftText(round, timeLeft)}. ` +
      `Give hours that cover at least ${Math.ceil(shortestPlanSeconds(round) / 60)} min of that.`,
  );
}

/** Why no plan fits in what is left of a task's hours, whoever offers. */
export function lackOfTime(
  round: Round,
  timeLeft: Period,
  hoursLeft: Periods,
): 'no_time_left' | 'hours_miss_window' | undefined {
  if (isTooLate(round, timeLeft, hoursLeft)) return 'no_time_left';
  const shortestSeconds = shortestPlanSeconds(round);
  const hasRoom = secondsOf([timeLeft]) >= shortestSeconds;
  return hasRoom && secondsOf(hoursLeft) < shortestSeconds ? 'hours_miss_window' : undefined;
}
