// Which field of a push holds a sensor's readings. Pure.
import { cachedByText } from '../../../core/text-cache.js';
import { listed, quoted } from '../../../formats/problems.js';
import { holdsSensor } from '../../../formats/push/fields.js';
import type { Push } from '../../../formats/push/messages.js';
import { quantityOf } from '../../market/tasks/sensor-names.js';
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

/**
 * `chosen` is the device's `fields`. `isOnlySensor` lets the plain form of an upload through, whose
 * `value` does not say what it measures.
 */
export function chooseField(
  { fields }: Push,
  sensor: string,
  chosen: Record<string, string>,
  isOnlySensor: boolean,
): Choice {
  const names = [...fields.keys()];
  const numeric = names.filter((name) => fields.get(name)!.isNumeric);
  const mentioning = names.filter((name) => holdsSensor(name, sensor));
  // Text such as `pm25_unit` is no rival to a number. Alone, it is taken and rejected with a reason.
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
      `The push has no ${quoted(field)}, which the device's fields name for ${quoted(sensor)}.`,
    );
  }
  if (named.length === 1) return { named, field: named[0] };
  if (named.length > 1) {
    return ask(
      named,
      `Several fields could be ${quoted(sensor)}: ${listed(named)}. Say which in the device's fields.`,
    );
  }
  if (isOnlySensor && fields.has('value') && names.every((name) => /^(value|unit)$/.test(name)))
    return { named, field: 'value' };
  return ask(
    numeric,
    `The push has nothing named like ${quoted(sensor)}. If it is one of ${listed(names)}, say so in the device's fields.`,
  );
}
