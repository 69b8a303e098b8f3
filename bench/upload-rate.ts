// The rate of uploads beside that of another build, whose cli.js FAIRSENSE_OTHER_CLI names.
import { Random } from '../src/core/random.js';
import { medianOf } from '../src/statistics/quantiles.js';
import { clientAt } from './results/campaign.js';
import { measureLoad } from './service/load.js';
import { inScratch, OPERATOR_KEY, withService } from './service/processes.js';
import { sized } from './size.js';
import { startTable } from './solver/rows.js';

interface Trial {
  runCount: number;
  measuredMs: number;
  rowCounts: number[];
}

const WORKER_COUNT = sized(200, 4);
const FIRST_MS = Date.parse('2020-03-01T00:00:00Z');
const LEAST_RATIO = 0.9;

/** Rows a second, for each size of upload. */
async function ratesAt(port: number, { rowCounts, measuredMs }: Trial): Promise<number[]> {
  const operator = clientAt(port, OPERATOR_KEY);
  const requester = await operator.post('/v1/requesters', { body: { name: 'Noise office' } });
  await operator.post('/v1/deposits', {
    body: { requesterId: requester.id, amountCents: 1e6, reference: 'first' },
  });
  const window = { sensingStartsAt: '2020-03-01T00:00:00Z', sensingEndsAt: '2020-03-08T00:00:00Z' };
  const { id } = await operator.post('/v1/rounds', { body: { name: 'Week', ...window } });
  await clientAt(port, requester.apiKey!).post('/v1/rounds/{id}/tasks', {
    id,
    body: { title: 'Noise', sensor: 'noise', budgetCents: 1e6, maxRateCentsPerHour: 1200 },
  });
  const keys = new Map<string, string>();
  while (keys.size < WORKER_COUNT) {
    const worker = await operator.post('/v1/workers', { body: { name: 'Resident' } });
    keys.set(worker.id, worker.apiKey!);
    const body = { costCentsPerHour: 500 };
    await clientAt(port, worker.apiKey!).post('/v1/rounds/{id}/offers', { id, body });
  }
  while ((await operator.post('/v1/rounds/{id}/solve', { id })).status === 'solving');
  const plans = await operator.all('/v1/plans', { query: { roundId: id } });

  const random = new Random(1);
  let [sentCount, timeMs] = [0, FIRST_MS];
  const rates: number[] = [];
  for (const rowCount of rowCounts) {
    const nextRequest = () => {
      const plan = plans[sentCount++ % plans.length];
      const rows = Array.from({ length: rowCount }, () => ({
        time: new Date((timeMs += 10)).toISOString(),
        value: Math.round(random.normal(600, 80)) / 10,
      }));
      const [path, apiKey] = [`/v1/plans/${plan.id}/readings`, keys.get(plan.workerId)];
      return { method: 'POST', path, apiKey, body: JSON.stringify(rows) } as const;
    };
    const speed = await measureLoad(port, nextRequest, `"accepted":${rowCount},`, measuredMs);
    rates.push(rowCount * speed.perSecond);
  }
  return rates;
}

async function compareRates(trial: Trial): Promise<void> {
  const otherCli = process.env.FAIRSENSE_OTHER_CLI;
  if (!otherCli) console.log('To compare with another build, set FAIRSENSE_OTHER_CLI.\n');
  const [own, other]: number[][][] = [[], []];
  // The builds take turns, so that a busy minute slows both.
  for (let run = 0; run < trial.runCount; run++) {
    await inScratch(async (placeOf) => {
      own.push(await withService(placeOf('own'), ({ port }) => ratesAt(port, trial)));
      if (!otherCli) return;
      other.push(await withService(placeOf('other'), ({ port }) => ratesAt(port, trial), otherCli));
    });
  }
  const printRow = startTable(
    ['Rows a second, on SQLite', 'this build', 'the other', 'ratio', '      '],
    28,
  );
  for (const [index, rowCount] of trial.rowCounts.entries()) {
    const [rate, otherRate] = [own, other].map((runs) => medianOf(runs.map((one) => one[index])));
    const verdict = rate >= LEAST_RATIO * otherRate ? 'met' : 'MISSED';
    printRow([
      `uploads of ${rowCount}`,
      rate.toFixed(0),
      ...(otherCli
        ? [otherRate.toFixed(0), (rate / otherRate).toFixed(2), verdict]
        : ['-', '-', '']),
    ]);
  }
  console.log();
}

/** The requests alone: these runs are too short to count the check for flags, which comes each minute. */
export function benchUploadRate(): Promise<void> {
  return compareRates({ runCount: sized(3, 1), measuredMs: sized(3000, 50), rowCounts: [1, 60] });
}

/** Long enough for one check for flags to share the cores with the uploads. */
export function benchLongUploads(): Promise<void> {
  return compareRates({ runCount: 1, measuredMs: sized(60_000, 50), rowCounts: [60] });
}
