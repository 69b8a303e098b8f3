export function sumOf<T>(items: readonly T[], amount: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += amount(item);
  return total;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function* chunksOf<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** `base` with every field that `changes` defines. */
export function patched<T extends object>(base: T, changes: Partial<T>): T {
  const defined = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(defined) };
}

export function toJsonColumn(value: unknown): string | null {
  return value == null ? null : JSON.stringify(value);
}

export function fromJsonColumn<T>(text: string | null): T | null {
  return text === null ? null : (JSON.parse(text) as T);
}

/** The fields in which two flat records differ. */
export function changedFields<T extends object>(before: T, after: T): (keyof T)[] {
  return (Object.keys(after) as (keyof T)[]).filter((field) => after[field] !== before[field]);
}

/** `find`, called once for each key. The answers live as long as the function does. */
export function remembering<Key, Value>(find: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = find(key)));
    return value;
  };
}

export type Columns<Row> = [field: keyof Row, values: Row[keyof Row][]][];

/** All rows must have the same fields. */
export function toColumns<Row extends object>(rows: readonly Row[]): Columns<Row> {
  const fields = Object.keys(rows[0] ?? {}) as (keyof Row)[];
  return fields.map((field) => [field, rows.map((row) => row[field])]);
}

export function fromColumns<Row>(columns: Columns<Row>): Row[] {
  return Array.from(columns[0]?.[1] ?? [], (_, index) => {
    const row = {} as Row;
    for (const [field, values] of columns) row[field] = values[index];
    return row;
  });
}
