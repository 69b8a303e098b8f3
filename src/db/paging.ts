import { type SelectQueryBuilder, sql } from 'kysely';
import type { Reader } from './database.js';

/** One page of a list that is ordered by `seq`, which never changes and is never used twice. */
export interface Page {
  afterSeq: number | undefined;
  limit: number;
  descending: boolean;
}

export function onPage<Db, Table extends keyof Db, Result>(
  select: SelectQueryBuilder<Db, Table, Result>,
  page: Page,
  seqColumn = 'seq',
): SelectQueryBuilder<Db, Table, Result> {
  const seq = sql.ref(seqColumn);
  return select
    .$if(page.afterSeq !== undefined, (rest) =>
      rest.where(seq, page.descending ? '<' : '>', page.afterSeq),
    )
    .orderBy(seq, page.descending ? 'desc' : 'asc')
    .limit(page.limit);
}

/** Narrows a query to the given values. A column whose value is undefined is left open. */
export function matching<Db, Table extends keyof Db, Result>(
  select: SelectQueryBuilder<Db, Table, Result>,
  values: Record<string, string | number | undefined>,
): SelectQueryBuilder<Db, Table, Result> {
  return Object.entries(values).reduce(
    (narrowed, [column, value]) =>
      value === undefined ? narrowed : narrowed.where(sql.ref(column), '=', value),
    select,
  );
}

/**
 * `matching`, by the index of one column alone: the `leading` one, or else the first that is given.
 * A planner cannot know that one party has most of a table, and would walk all of her history to
 * find one round's rows. Joining '' to a column hides its index.
 */
export function matchingBy<Db, Table extends keyof Db, Result>(
  select: SelectQueryBuilder<Db, Table, Result>,
  values: Record<string, string | undefined>,
  leading = Object.keys(values).find((column) => values[column] !== undefined),
): SelectQueryBuilder<Db, Table, Result> {
  return Object.entries(values).reduce((narrowed, [name, value]) => {
    const column = name === leading ? sql.ref(name) : sql`${sql.ref(name)} || ''`;
    return value === undefined ? narrowed : narrowed.where(column, '=', value);
  }, select);
}

const FEW_ROWS = 2000;

/** Whether it has so few rows that walking all of them is quick. */
export async function areFew<Db, Table extends keyof Db>(
  reader: Reader,
  select: SelectQueryBuilder<Db, Table, object>,
): Promise<boolean> {
  const beyond = select
    .select(sql<number>`1`.as('one'))
    .limit(1)
    .offset(FEW_ROWS);
  return (await reader.get(beyond)) === undefined;
}

export type PageReader<Item> = (page: Page) => Promise<Item[]>;

/** Reads page after page, and holds nothing open in between. */
export async function* pagesOf<Item extends { seq: number }>(
  read: PageReader<Item>,
  first: Page = { afterSeq: undefined, limit: 1000, descending: false },
): AsyncGenerator<Item[]> {
  for (let page = first; ;) {
    const items = await read(page);
    if (items.length > 0) yield items;
    if (items.length < page.limit) return;
    page = { ...page, afterSeq: items[items.length - 1].seq };
  }
}

/**
 * Cuts rows into runs of at most `maxBytes`, or of one row where that is larger. A row's size is
 * that of its text, with the `omittedBytes` that are still to be loaded for it.
 */
export function* runsWithin<Item extends { seq: number; omittedBytes?: number }>(
  items: Item[],
  maxBytes: number,
): Generator<Item[]> {
  let [run, runBytes]: [Item[], number] = [[], 0];
  for (const item of items) {
    let bytes = item.omittedBytes ?? 0;
    for (const value of Object.values<unknown>(item))
      if (typeof value === 'string') bytes += value.length;
    if (run.length > 0 && runBytes + bytes > maxBytes) {
      yield run;
      [run, runBytes] = [[], 0];
    }
    run.push(item);
    runBytes += bytes;
  }
  if (run.length > 0) yield run;
}

/** A list narrowed by a test that SQL cannot make. */
export function filtered<Item extends { seq: number }>(
  read: PageReader<Item>,
  keeps: (item: Item) => boolean | Promise<boolean>,
): PageReader<Item> {
  return async (page) => {
    const kept: Item[] = [];
    for await (const items of pagesOf(read, { ...page, limit: Math.max(page.limit, 500) })) {
      for (const item of items)
        if ((await keeps(item)) && kept.push(item) === page.limit) return kept;
    }
    return kept;
  };
}

const SEQS_PER_PART = 2 ** 48;

/** Several lists as one, each after the other. An item's `seq` then also tells its part. */
export function chained<Item extends { seq: number }>(parts: PageReader<Item>[]): PageReader<Item> {
  return async ({ afterSeq, limit, descending }) => {
    const startPart = descending ? parts.length - 1 : 0;
    const items: Item[] = [];
    let part = afterSeq === undefined ? startPart : Math.floor(afterSeq / SEQS_PER_PART);
    let after = afterSeq === undefined ? undefined : afterSeq % SEQS_PER_PART;
    for (; parts[part] && items.length < limit; part += descending ? -1 : 1, after = undefined) {
      const found = await parts[part]({ afterSeq: after, limit: limit - items.length, descending });
      items.push(...found.map((item) => ({ ...item, seq: part * SEQS_PER_PART + item.seq })));
    }
    return items;
  };
}
