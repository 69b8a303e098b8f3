import { isoInstantMs } from '../cells/iso.js';
import { looksLikeEpoch } from '../cells/kinds.js';
import { readDecimal } from '../cells/numbers.js';
import { readStamp } from '../cells/stamps.js';
import { zoneLookup } from '../columns/zones.js';
import { Flaw } from '../flaw.js';
import { fileLimits, quoted } from '../problems.js';
import type { Cell } from '../types.js';

/** An instant, a time with no offset, why it cannot be read, or null where there is none. */
export type PushedTime = number | { wallMs: number; zone?: string } | Flaw | null;

const LARGEST_EPOCH_MS = 4e12;

function readOne(cell: Cell): number | { wallMs: number } | undefined {
  const text = String(cell);
  if (text.length > fileLimits.cellLength) return undefined;
  const isoMs = isoInstantMs(text);
  if (!Number.isNaN(isoMs)) return isoMs;
  if (looksLikeEpoch(cell)) {
    let timeMs = readDecimal(cell) * 1000;
    while (timeMs >= LARGEST_EPOCH_MS) timeMs /= 1000;
    return Math.round(timeMs);
  }
  const { day, clockMs, zone } = readStamp(text) ?? {};
  // A push has no parameter to settle the order of a date, so only the year may come first.
  if (!day || clockMs === undefined || !/^\d{4}/.test(text) || Number.isNaN(day.dmy))
    return undefined;
  if (!zone) return { wallMs: day.dmy + clockMs };
  return zone.kind === 'offset' ? day.dmy + clockMs - zone.offsetMs : undefined;
}

/** `cells` are those of the fields that hold the time, of which a date and its clock may be two. */
export function readPushedTime(cells: Cell[], zone?: string): PushedTime {
  const joined = cells.length === 2 ? [cells.join(' '), cells.toReversed().join(' ')] : [];
  for (const cell of [...cells, ...joined]) {
    const time = readOne(cell);
    if (time !== undefined) return typeof time === 'number' ? time : { ...time, zone };
  }
  if (cells.length === 0) return null;
  return new Flaw(
    'push_time',
    `The time ${quoted(cells[0])} cannot be read. Write it like 2030-05-21T09:00:00Z, or leave it out.`,
  );
}

/** Gives each time its instant, or says why it has none. */
export function timePlacer(
  arrivalMs: number,
): (time: PushedTime, roundZone: string | null) => number | Flaw {
  const lookUp = zoneLookup();
  return (time, roundZone) => {
    if (time === null || typeof time === 'number' || time instanceof Flaw) return time ?? arrivalMs;
    const zone = time.zone ?? roundZone;
    const instantsMs = (zone && lookUp(zone)?.instantsMs(time.wallMs)) || [];
    // When the clocks go back, a live device means the one that is nearer to now.
    instantsMs.sort((one, other) => Math.abs(one - arrivalMs) - Math.abs(other - arrivalMs));
    return (
      instantsMs[0] ??
      new Flaw(
        'push_time',
        `The time has no offset, and ${zone ? `cannot be placed in ${quoted(zone)}` : 'the round has no time zone'}. Add an offset, such as Z, or leave the time out.`,
      )
    );
  };
}
