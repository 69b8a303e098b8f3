// How a schedule shares its work among 300 residents. The figures do not depend on the hardware.
import { playFortnight, type Script } from '../test/support/fortnight.js';
import { onStage } from './in-process.js';
import { startTable } from './solver/rows.js';
import { sized } from './size.js';

const TOWN = { seed: 1, residentCount: sized(300, 20), dayCount: sized(14, 1), wantedHours: 24 };
const SPREAD = { ...TOWN, costs: 'spread', budgetCentsPerHour: 1500 } as const;
const TRIALS: Record<string, Script> = {
  'equal costs': { ...TOWN, costs: 'equal', budgetCentsPerHour: 1250 },
  'spread costs': SPREAD,
  'and a cap of 8 hours': { ...SPREAD, maxSecondsPerWeek: 8 * 3600 },
  'suggested prices': { ...TOWN, costs: 'spread', dayCount: sized(2, 1) },
};

export async function benchFortnight(): Promise<void> {
  const printRow = startTable([
    'trial',
    'plans',
    'replacements',
    'breaches',
    'worked',
    'Jain index',
    'planned hours',
    'most nights over mean',
    'hours covered',
  ]);
  for (const [name, script] of Object.entries(TRIALS).slice(sized(0, -2))) {
    await onStage(async (stage) => {
      const { shares, ...figures } = await playFortnight(stage, script);
      printRow([
        name,
        figures.planCount,
        figures.replacementCount,
        figures.breaches.length,
        shares.workedCount,
        shares.jainIndex.toFixed(3),
        Math.round(shares.plannedSeconds / 3600),
        figures.nightRatio.toFixed(2),
        `${(100 * figures.coverage).toFixed(1)}%`,
      ]);
      if (script.budgetCentsPerHour) return;
      figures.hoursOfTasks.forEach((hours, day) =>
        console.log(
          `  round ${day + 1}, hours in turn: ${hours.map((one) => one.toFixed(1)).join(' ')}`,
        ),
      );
    });
  }
  console.log();
}
