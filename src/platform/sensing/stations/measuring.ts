import { quantityOf } from '../../market/tasks/sensor-names.js';
import { unitKeyOf } from '../readings/unit-key.js';
import type { Station } from './store.js';

/** However either spells it. A sensor or a unit that is not named is taken to be the other's. */
export function measures(
  station: Station,
  { sensor, unit }: { sensor?: string; unit?: string | null },
): boolean {
  return (
    (sensor === undefined || quantityOf(station.sensor) === quantityOf(sensor)) &&
    (!unit || station.unit === null || unitKeyOf(station.unit) === unitKeyOf(unit))
  );
}
