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
const standardZoneNames = new Map<string, string>();

function standardZoneName(name: string): string | undefined {
  // Newer runtimes also take "+02:00"; a stored zone must work on all of them.
  if (!/^[a-z]/i.test(name)) return undefined;
  const key = name.toLowerCase();
  if (!standardZoneNames.has(key)) {
    try {
      const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
      standardZoneNames.set(key, timeZone);
    } catch {
      return undefined;
    }
  }
  return standardZoneNames.get(key);
}

export function isTimezone(name: string): boolean {
  return standardZoneName(name) !== undefined;
}

/**
 * A zone's name may be written in any case, and Luxon keeps a formatter for each spelling for ever.
 * So a name in an odd case gets its standard one. Others stay, since Intl would turn Asia/Kolkata
 * into Asia/Calcutta.
 */
export function respellTimezone(name: string): string {
  const isUsual = name.split(/[^a-z]+/i).every((word) => /^(?:[A-Z][a-z]+|[A-Z]*)$/.test(word));
  return isUsual ? name : (standardZoneName(name) ?? name);
}
