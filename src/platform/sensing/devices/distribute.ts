// Shares out a push among the plans that its device serves. Pure.
import { fromJsonColumn, groupBy } from '../../../core/collections.js';
import type { ParsedUpload } from '../../../formats/index.js';
import { describeField } from '../../../formats/push/fields.js';
import type { Push } from '../../../formats/push/messages.js';
import { type PlacedMessage, rowsOfField } from '../../../formats/push/rows.js';
import { timePlacer } from '../../../formats/push/times.js';
import { type Choice, chooseField, rememberedQuantityOf } from './choose-fields.js';
import { mayHoldReadings, type RecentField } from './field-history.js';
import type { PushingDevice, PushTarget } from './store.js';

export interface Share {
  plan: PushTarget;
  field: string;
  rows: ParsedUpload;
}

export interface Distribution {
  shares: Share[];
  unused: string[];
  questions: NonNullable<Choice['question']>[];
}

interface Wants {
  plans: PushTarget[];
  /** The sensors of offers that have no plan yet. A question about them need not wait for one. */
  offeredSensors: string[];
  recent: RecentField[];
}

function msOutside(plan: PushTarget, timeMs: number): number {
  return Math.max(0, plan.sensingStartsAtMs - timeMs, timeMs + 1 - plan.sensingEndsAtMs);
}

/**
 * Yesterday's plan stays active beside today's until its round settles. So a reading goes to the
 * plans whose window holds it. With none, the nearest plan gets it, and rejects it with a reason.
 */
function messagesByPlan(
  { messages }: Push,
  field: string,
  plans: PushTarget[],
  nowMs: number,
): PlacedMessage[][] {
  const place = timePlacer(nowMs);
  const byPlan = plans.map((): PlacedMessage[] => []);
  messages.forEach((message) => {
    if (!message.cells.has(field)) return;
    const times = plans.map((plan) => place(message.time, plan.timezone));
    const gapsMs = times.map((time, at) =>
      msOutside(plans[at], typeof time === 'number' ? time : nowMs),
    );
    const nearest = gapsMs.indexOf(Math.min(...gapsMs));
    gapsMs.forEach((gapMs, at) => {
      if (gapMs === 0 || at === nearest) byPlan[at].push({ message, timeMs: times[at] });
    });
  });
  return byPlan;
}

export function distribute(
  push: Push,
  device: PushingDevice,
  { plans, offeredSensors, recent }: Wants,
  nowMs: number,
): Distribution {
  const result: Distribution = { shares: [], unused: [], questions: [] };
  if (![...push.fields.keys()].some(mayHoldReadings)) return result;
  const chosen = fromJsonColumn<Record<string, string>>(device.fields) ?? {};
  const place = { lat: device.lat ?? undefined, lon: device.lon ?? undefined };
  const plansByQuantity = groupBy(plans, (plan) => rememberedQuantityOf(plan.sensor));
  const wanted = new Set<string | undefined>();

  for (const rivals of plansByQuantity.values()) {
    const wish = { sensor: rivals[0].sensor, chosen, isOnlySensor: plansByQuantity.size === 1 };
    const { named, field, question } = chooseField(push, recent, wish);
    for (const name of [...named, field]) wanted.add(name);
    if (question) result.questions.push(question);
    if (field === undefined) continue;
    messagesByPlan(push, field, rivals, nowMs).forEach((messages, at) => {
      if (messages.length === 0) return;
      const plan = rivals[at];
      const options = { sensor: plan.sensor, unit: plan.unit ?? undefined, ...place };
      result.shares.push({ plan, field, rows: rowsOfField(messages, field, options) });
    });
  }

  const offered = groupBy(offeredSensors, rememberedQuantityOf);
  for (const [sensor] of offered.values()) {
    const { question } = chooseField(push, recent, {
      sensor,
      chosen,
      isOnlySensor: offered.size === 1,
    });
    if (question) result.questions.push(question);
  }

  const unused = new Set<string>();
  for (const [name, { isNumeric }] of push.fields)
    if (isNumeric && mayHoldReadings(name) && !wanted.has(name))
      unused.add(describeField(name).quantity);
  result.unused = [...unused].filter((quantity) => !plansByQuantity.has(quantity));
  return result;
}
