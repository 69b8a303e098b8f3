export const MS_PER_SECOND = 1000;
export const SECONDS_PER_HOUR = 3600;
export const SECONDS_PER_DAY = 86_400;
export const MS_PER_MINUTE = 60_000;
export const MS_PER_HOUR = SECONDS_PER_HOUR * MS_PER_SECOND;
export const MS_PER_DAY = SECONDS_PER_DAY * MS_PER_SECOND;

/** Injected everywhere, so that tests and simulations can move time. */
export interface Clock {
  nowMs(): number;
}

export const systemClock: Clock = { nowMs: () => Date.now() };

export function toInstant(timeMs: number): string;
export function toInstant(timeMs: number | null): string | null;
export function toInstant(timeMs: number | null): string | null {
  return timeMs === null ? null : new Date(timeMs).toISOString();
}

/** Null and undefined pass through: in a PATCH they mean "clear it" and "leave it". */
export function toMs<Absent extends null | undefined = never>(
  instant: string | Absent,
): number | Absent {
  return typeof instant === 'string' ? Date.parse(instant) : instant;
}

// Asking Intl takes longer than a whole small upload.
const knownTimezones = new Set<string>();

export function isTimezone(name: string): boolean {
  // Newer runtimes also take "+02:00"; a stored zone must work on all of them.
  if (!/^[a-z]/i.test(name)) return false;
  if (knownTimezones.has(name.toLowerCase())) return true;
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
  } catch {
    return false;
  }
  knownTimezones.add(name.toLowerCase());
  return true;
}
