// Which field of a push holds a sensor's readings. Pure.
import { cachedByText } from '../../../core/text-cache.js';
import { isOtherQuantity } from '../../../formats/columns/value-column.js';
import { listed, quoted } from '../../../formats/problems.js';
import { describeField, holdsSensor } from '../../../formats/push/fields.js';
import type { Push } from '../../../formats/push/messages.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
import { mayHoldReadings, type RecentField } from './field-history.js';
import type { FieldChoice } from './schemas.js';

export const rememberedQuantityOf = cachedByText(quantityOf);

export interface Choice {
  /** The fields whose names say that they hold the sensor's readings. */
  named: string[];
  /** The one to take, where that is clear. */
  field?: string;
  /** Otherwise, what the owner is asked. */
  question?: FieldChoice & { detail: string };
}

export interface Wish {
  sensor: string;
  /** The device's `fields`. */
  chosen: Record<string, string>;
  /** Lets the plain form of an upload through, whose `value` does not say what it measures. */
  isOnlySensor: boolean;
}

function chooseAmong(
  fields: Map<string, { isNumeric: boolean }>,
  { sensor, chosen, isOnlySensor }: Wish,
): Choice {
  const names = [...fields.keys()].filter(mayHoldReadings);
  const numeric = names.filter((name) => fields.get(name)!.isNumeric);
  const mentioning = names.filter((name) => holdsSensor(name, sensor));
  // Text such as `pm25_level` is no rival to a number. Alone, it is taken and rejected with a reason.
  const withNumbers = mentioning.filter((name) => fields.get(name)!.isNumeric);
  const named = withNumbers.length > 0 ? withNumbers : mentioning;
  const ask = (candidates: string[], detail: string): Choice => ({
    named,
    question: { sensor, candidates, detail },
  });

  const quantity = rememberedQuantityOf(sensor);
  const wanted = Object.entries(chosen).findLast(([key]) => rememberedQuantityOf(key) === quantity);
  if (wanted) {
    const [, field] = wanted;
    if (fields.has(field)) return { named, field };
    return ask(
      numeric,
      `The device sends no ${quoted(field)}, which its fields name for ${quoted(sensor)}.`,
    );
  }
  if (named.length === 1) return { named, field: named[0] };
  if (named.length > 1) {
    return ask(
      named,
      `Several fields could be ${quoted(sensor)}: ${listed(named)}. Say which in the device's fields.`,
    );
  }
  if (isOnlySensor && names.length === 1 && names[0] === 'value') return { named, field: 'value' };
  const unknown = numeric.filter((name) => !isOtherQuantity(describeField(name).quantity, sensor));
  const cure =
    unknown.length > 0 ? ` If it is one of ${listed(unknown)}, say so in the device's fields.` : '';
  return ask(unknown, `The device has lately sent nothing named like ${quoted(sensor)}.${cure}`);
}

/** A push that lacks the sensor raises a question only if the recent ones, taken together, do. */
export function chooseField({ fields }: Push, recent: RecentField[], wish: Wish): Choice {
  const choice = chooseAmong(fields, wish);
  if (!choice.question || choice.named.length > 1) return choice;
  const all = new Map(recent.map(([name]) => [name, { isNumeric: true }]));
  return {
    named: choice.named,
    question: chooseAmong(all, { ...wish, isOnlySensor: false }).question,
  };
}
