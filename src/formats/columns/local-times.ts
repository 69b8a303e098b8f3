import { MS_PER_MINUTE } from '../../core/time.js';
import { FixedOffsetZone } from 'luxon';
import type { Stamp } from '../cells/stamps.js';
import { readZoneName, type ZoneName, zoneNameIn } from '../cells/zone-names.js';
import { Flaw } from '../flaw.js';
import { fileLimits, parameterNeeded, quoted } from '../problems.js';
import type { Cell, Table, UploadOptions } from '../types.js';
import type { TimeSource } from './column.js';
import { zoneLookup } from './zones.js';

/** The instants that a wall-clock time may be, or why it cannot be placed. */
type Placer = (wallMs: number, stamp: Stamp, zoneCell: Cell, written: Cell) => number[] | Flaw;

/** Monitoring networks keep their clocks on winter time all year. */
const STANDARD_TIME = /(?<![a-z])(?:LST|local standard time)(?![a-z])/i;

function zoneIn(texts: string[]): ZoneName | undefined {
  return texts.map((text) => zoneNameIn(text.slice(0, fileLimits.nameLength))).find(Boolean);
}

/** In a column of offsets, a bare number is hours ahead of UTC. */
function zoneOfCell(cell: Cell): ZoneName | undefined {
  const text = String(cell).slice(0, fileLimits.cellLength);
  return text === '' ? undefined : readZoneName(/^\d/.test(text) ? `+${text}` : text);
}

/**
 * The zones that the text above a table mentions, as in "All data GMT". A line with a date or time of its
 * own, such as that of the export, says nothing about the rows.
 */
function zonesMentioned({ preamble = '' }: Table): ZoneName[] {
  const lines = preamble
    .split(/[\r\n]+/, fileLimits.headLines)
    .filter(
      (line) =>
        /\b(?:UTC|GMT)\b/.test(line) &&
        !/(?<![\d:+−–-])\d\d?:\d\d|\d[-/.]\d\d?[-/.]\d|\b(?:local|offset|BST)\b/i.test(line),
    );
  const zones = lines.flatMap((line) => zoneIn([line.slice(line.search(/\b(?:UTC|GMT)\b/))]) ?? []);
  return [...new Map(zones.map((zone) => [JSON.stringify(zone), zone])).values()];
}

/**
 * The zone is the cell's own, else its heading's, its row's, the one that the file declares, the
 * caller's, the one that the file mentions, and last the default.
 */
export function localTimePlacer(
  source: TimeSource,
  table: Table,
  options: UploadOptions,
): { place: Placer; zoneUsed: () => string | undefined } {
  const headings = source.columns.flatMap(({ name, notes }) => [name, ...notes]);
  const headingZone = zoneIn(headings);
  const mentioned = options.timezone === undefined ? zonesMentioned(table) : [];
  const fileZone =
    zoneIn([table.zoneText ?? '']) ?? (mentioned.length === 1 ? mentioned[0] : undefined);
  const timezone = options.timezone ?? (mentioned.length > 1 ? undefined : options.defaultTimezone);
  const isStandardTime = [...headings, table.preamble ?? ''].some((text) =>
    STANDARD_TIME.test(text),
  );
  const lookUp = zoneLookup();
  let used: string | undefined;
  const inRegion = (name: string, wallMs: number, written: Cell): number[] | Flaw => {
    used ??= name;
    const instantsMs = lookUp(name)?.[isStandardTime ? 'standardInstantsMs' : 'instantsMs'](wallMs);
    if (!instantsMs)
      return new Flaw(
        'unknown_zone',
        `The time zone ${quoted(name)} is unknown. Write the time with an offset.`,
        { text: name },
      );
    if (instantsMs.length > 0) return instantsMs;
    return new Flaw(
      'time_skipped',
      `The time ${quoted(written)} never occurred in ${name}, where the clocks went forward. Check the zone, or write the time with an offset.`,
      { text: String(written), zone: name },
    );
  };

  const place: Placer = (wallMs, stamp, zoneCell, written) => {
    const rowZone = stamp.zone ?? (headingZone ? undefined : zoneOfCell(zoneCell));
    if (!rowZone && !headingZone && zoneCell !== '') {
      return new Flaw(
        'unknown_zone',
        `The time zone ${quoted(zoneCell)} is not understood. Write it like +01:00 or Europe/Paris.`,
        { text: String(zoneCell) },
      );
    }
    const zone = rowZone ?? headingZone ?? fileZone;
    if (zone?.kind === 'offset') {
      if (!stamp.zone) used ??= FixedOffsetZone.instance(zone.offsetMs / MS_PER_MINUTE).name;
      return [wallMs - zone.offsetMs];
    }
    if (zone?.kind === 'region') return inRegion(zone.name, wallMs, written);
    if (!zone) {
      if (timezone !== undefined) return inRegion(timezone, wallMs, written);
      const flaw = new Flaw('no_offset', `Times such as ${quoted(written)} have no offset.`, {
        text: String(written),
      });
      throw parameterNeeded(
        'timezone',
        flaw,
        [],
        "Set timezone to the zone of the device's clock, such as UTC or Europe/Paris.",
      );
    }
    // A heading may say CET in summer too, when CEST is meant. So an abbreviation fixes the offset
    // only if it stands in the row itself.
    if (rowZone && zone.offsetsMs.length === 1) return [wallMs - zone.offsetsMs[0]];
    const instantsMs = timezone === undefined ? [] : (lookUp(timezone)?.instantsMs(wallMs) ?? []);
    const fitting = instantsMs.filter((instantMs) => zone.offsetsMs.includes(wallMs - instantMs));
    used ??= timezone;
    if (fitting.length > 0) return fitting;
    throw parameterNeeded(
      'timezone',
      new Flaw(
        'unclear_zone',
        `The file gives ${quoted(written)} in ${zone.name}, which can mean more than one offset.`,
        { zone: zone.name },
      ),
      [],
      `Set timezone to a zone that was on ${zone.name} then, or name the zone in the file, like Europe/Paris or UTC+1.`,
    );
  };
  return { place, zoneUsed: () => used };
}
