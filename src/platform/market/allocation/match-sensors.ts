// The solver tells `pm25` from `PM2.5`, and people do not. So a round's market spells them alike.
import { remembering } from '../../../core/collections.js';
import type { Market } from '../../../game/index.js';
import { quantityOf } from '../tasks/sensor-names.js';

/**
 * Spells each sensor as the first task that asks for it does. `ownerIds` has the person behind each
 * of the market's workers. Nobody may sit on one team twice, so where stored offers of hers name
 * one quantity in two ways, the first alone keeps it.
 */
export function spellSensorsAlike(market: Market, ownerIds: readonly string[]): void {
  const spellings = new Map<string, string>();
  for (const task of market.tasks) {
    const quantity = quantityOf(task.sensor!);
    if (!spellings.has(quantity)) spellings.set(quantity, task.sensor!);
    task.sensor = spellings.get(quantity);
  }
  const spellingOf = remembering((sensor: string) => spellings.get(quantityOf(sensor)) ?? sensor);

  const earlierSensors = new Map<string, string[]>();
  market.workers.forEach((worker, index) => {
    if (!worker.sensors) return;
    const earlier = earlierSensors.get(ownerIds[index]);
    const own = worker.sensors.map(spellingOf);
    worker.sensors = earlier ? own.filter((sensor) => !earlier.includes(sensor)) : own;
    earlierSensors.set(ownerIds[index], earlier?.concat(own) ?? own);
  });
}
