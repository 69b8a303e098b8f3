// Sixty fixed boxes push for a month. The figures do not depend on the hardware.
import { sumOf } from '../src/core/collections.js';
import { playBoxes } from '../test/support/boxes.js';
import { onStageAt } from './in-process.js';
import { onEachDatabase } from './service/processes.js';
import { sized } from './size.js';
import { startTable } from './solver/rows.js';

const SCRIPT = { seed: 1, boxCount: sized(60, 2), dayCount: sized(31, 2) };
const TARGET_MINUTES = 180;

export async function benchBoxes(): Promise<void> {
  const printRow = startTable(
    [
      `${SCRIPT.boxCount} boxes, ${SCRIPT.dayCount} days`,
      'paid to the cent',
      'cents paid',
      'most lost to rounding',
      'silence shown after, min',
      'false alarms',
      '      ',
    ],
    20,
  );
  await onEachDatabase((name, { databaseUrl }) =>
    onStageAt(databaseUrl, async (stage) => {
      const { pays, noticedAfterMinutes, falseAlarmCount } = await playBoxes(stage, SCRIPT);
      const exactCount = pays.filter((pay) => pay.balanceCents === pay.dueCents).length;
      const isMet = exactCount === SCRIPT.boxCount && noticedAfterMinutes <= TARGET_MINUTES;
      printRow([
        name,
        exactCount,
        sumOf(pays, (pay) => pay.balanceCents),
        Math.max(...pays.map((pay) => pay.unroundedCents - pay.balanceCents)).toFixed(1),
        noticedAfterMinutes,
        falseAlarmCount,
        isMet ? 'met' : 'MISSED',
      ]);
    }),
  );
  console.log();
}
