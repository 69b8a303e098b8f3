// Day, evening and night, as in Annex I of Directive 2002/49/EC. Each country sets their hours.

export const DAY_PART_NAMES = ['lday', 'levening', 'lnight'] as const;
export const PENALTIES_DB = [0, 5, 10];
export const USUAL_DAY_PARTS = '7,19,23';

export interface DayParts {
  /** The length of each part. */
  hourCounts: number[];
  /** For each hour on the clock, the position of its part. */
  partAt: number[];
}

/** Undefined unless the text has three whole hours that go round the clock once. */
export function readDayParts(text: string): DayParts | undefined {
  if (!/^(?:(?:[01]?\d|2[0-4])(?:,|$)){3}$/.test(text) || text.endsWith(',')) return undefined;
  const starts = text.split(',').map(Number);
  const hourCounts = starts.map((start, part) => (starts[(part + 1) % 3] - start + 24) % 24);
  if (hourCounts.includes(0) || hourCounts[0] + hourCounts[1] + hourCounts[2] !== 24)
    return undefined;
  const partAt = Array.from({ length: 24 }, (_, hour) =>
    starts.findIndex((start, part) => (hour - start + 24) % 24 < hourCounts[part]),
  );
  return { hourCounts, partAt };
}

export function dayPartsOf({ dayParts = USUAL_DAY_PARTS }: { dayParts?: string }): DayParts {
  return readDayParts(dayParts)!;
}
