// Times are shown in the browser's zone. Once a round, a schedule or a result has turned out to keep
// another clock, every time says which zone it is in.
import { Signal } from './signal.js';

/** The zones that the API's answers have named since the console was loaded. */
export const seenZones = new Signal<readonly string[]>([]);

const clocks = new Map<string | undefined, Intl.DateTimeFormat>();

/** With no zone, the browser's. */
function clockIn(timeZone?: string): Intl.DateTimeFormat {
  if (!clocks.has(timeZone))
    clocks.set(
      timeZone,
      new Intl.DateTimeFormat('en', { dateStyle: 'short', timeStyle: 'short', timeZone }),
    );
  return clocks.get(timeZone)!;
}

/** Notes the `timezone` of an answer, and of what it holds down to a list's items. */
export function noteZones(answer: unknown, depth = 2): void {
  if (typeof answer !== 'object' || answer === null) return;
  const { timezone } = answer as { timezone?: unknown };
  if (typeof timezone === 'string' && !seenZones.value.includes(timezone))
    seenZones.set([...seenZones.value, timezone]);
  if (depth > 0) for (const part of Object.values(answer)) noteZones(part, depth - 1);
}

/** Paris and Brussels are two zones, but show one time. */
export function isZoneUnclear(moment: Date): boolean {
  return seenZones.value.some((zone) => {
    try {
      return clockIn(zone).format(moment) !== clockIn().format(moment);
    } catch {
      // The browser does not know the zone, so it is not the browser's.
      return true;
    }
  });
}
