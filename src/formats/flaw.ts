import type { Cause } from '../core/errors.js';

/** A piece of the file, made short and harmless. */
export function excerpt(cell: string | number): string {
  const text = String(cell);
  return `${text.slice(0, 40).replace(/\p{C}/gu, ' ')}${text.length > 40 ? '…' : ''}`;
}

/**
 * What is wrong with a file or one of its rows: in English, and as a reason with values, which
 * src/console/wording/file-reasons.ts words in any language.
 */
export class Flaw {
  constructor(
    readonly reason: string,
    readonly detail: string,
    private readonly values?: Cause['values'],
  ) {}

  /** For the caller. Few rows are reported, so their cells are made harmless only here. */
  told(): Cause & { reason: string; detail: string } {
    const { reason, detail, values } = this;
    if (!values) return { reason, detail };
    const safe = Object.entries(values).map(([name, value]): [string, string | number] => [
      name,
      typeof value === 'string' ? excerpt(value) : value,
    ]);
    return { reason, detail, values: Object.fromEntries(safe) };
  }
}
