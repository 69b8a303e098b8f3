// With --tiny, every part runs at a size that shows only that it still works. CI does that.
export const IS_TINY = process.argv.includes('--tiny');

export function sized<Size>(real: Size, tiny: Size): Size {
  return IS_TINY ? tiny : real;
}

/** Tasks, and workers with one offer each. */
export const LARGE_CITY = sized<[number, number]>([1000, 100_000], [4, 100]);
