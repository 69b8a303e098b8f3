// Times a question, and puts it to DuckDB on the raw rows in memory.
import { medianOf } from '../../src/statistics/quantiles.js';
import { sized } from '../size.js';

const [WARMING_CALLS, TIMED_CALLS] = sized([3, 9], [0, 1]);

// It is no dependency of the project, so its types are not at hand.
const DUCKDB: string = '@duckdb/node-api';

export interface Timed {
  ms: number;
  /** The sum of some figures of the answer, which both sides must agree on. */
  check: number;
}

export async function timeCalls(figuresOf: () => Promise<number[]>): Promise<Timed> {
  const timesMs: number[] = [];
  let figures: number[] = [];
  for (let call = 0; call < WARMING_CALLS + TIMED_CALLS; call++) {
    const startedMs = performance.now();
    figures = await figuresOf();
    timesMs.push(performance.now() - startedMs);
  }
  return {
    ms: medianOf(timesMs.slice(WARMING_CALLS)),
    check: figures.reduce((sum, figure) => sum + figure, 0),
  };
}

export function requireAgreement(name: string, own: Timed, duck: Timed): void {
  if (!(Math.abs(own.check / duck.check - 1) <= 1e-9))
    throw new Error(`DuckDB disagrees: ${name}.`);
}

export async function hasDuckDb(): Promise<boolean> {
  const isThere = Boolean(await import(DUCKDB).catch(() => undefined));
  if (!isThere) console.log(`To compare with DuckDB too: npm install --no-save ${DUCKDB}\n`);
  return isThere;
}

/** Loads the CSV file as `readings`. A question is some queries, whose first columns are checked. */
export async function timeDuckDb(
  rawFile: string,
  columns: string[],
  questions: string[][],
): Promise<Timed[]> {
  const { DuckDBInstance } = await import(DUCKDB);
  const instance = await DuckDBInstance.create(':memory:');
  const duck = await instance.connect();
  await duck.run(
    `create table readings as from read_csv('${rawFile}', names = ['${columns.join("', '")}'])`,
  );
  const answer = async (queries: string[]): Promise<number[]> => {
    const figures: number[] = [];
    for (const sql of queries)
      for (const [first] of (await duck.runAndReadAll(sql)).getRows()) figures.push(Number(first));
    return figures;
  };
  const timed: Timed[] = [];
  for (const queries of questions) timed.push(await timeCalls(() => answer(queries)));
  duck.closeSync();
  instance.closeSync();
  return timed;
}
