import { MS_PER_DAY, MS_PER_MINUTE } from '../../core/time.js';
import { IANAZone } from 'luxon';

/**
 * Offsets are looked up only at the ends of such a span, since no zone's clocks change twice
 * within one.
 */
const SPAN_MS = 4 * MS_PER_DAY;
const ZONES_PER_FILE = 20;

/**
 * Turns local times into instants. It caches offsets, since one look-up costs as much as reading
 * several rows.
 */
export class ZoneRules {
  private readonly offsetsMs = new Map<number, number>();
  private readonly changesMs = new Map<number, number>();

  constructor(private readonly zone: IANAZone) {}

  /** The instants at which the zone's clocks show this: none, one, or two in order. */
  instantsMs(wallMs: number): number[] {
    const [before, after] = [
      this.offsetMs(wallMs - MS_PER_DAY),
      this.offsetMs(wallMs + MS_PER_DAY),
    ];
    if (before === after) return [wallMs - before];
    const offsets = [before, after].filter((offset) => this.offsetMs(wallMs - offset) === offset);
    return offsets.map((offset) => wallMs - offset);
  }

  /** The same, on clocks that never go to summer time. Of three seasons, one is without it. */
  standardInstantsMs(wallMs: number): number[] {
    const offsets = [-120, 0, 120].map((days) => this.offsetMs(wallMs + days * MS_PER_DAY));
    return [wallMs - Math.min(...offsets)];
  }

  private offsetMs(instantMs: number): number {
    const startMs = Math.floor(instantMs / SPAN_MS) * SPAN_MS;
    const [first, last] = [this.remembered(startMs), this.remembered(startMs + SPAN_MS)];
    return first === last || instantMs < this.changeMs(startMs) ? first : last;
  }

  private askedMs(instantMs: number): number {
    return Math.round(this.zone.offset(instantMs) * MS_PER_MINUTE);
  }

  private remembered(instantMs: number): number {
    const offsetMs = this.offsetsMs.get(instantMs) ?? this.askedMs(instantMs);
    this.offsetsMs.set(instantMs, offsetMs);
    return offsetMs;
  }

  private changeMs(startMs: number): number {
    const known = this.changesMs.get(startMs);
    if (known !== undefined) return known;
    let [beforeMs, afterMs] = [startMs, startMs + SPAN_MS];
    while (afterMs - beforeMs > MS_PER_MINUTE) {
      const middleMs = Math.floor((beforeMs + afterMs) / 2 / MS_PER_MINUTE) * MS_PER_MINUTE;
      if (this.askedMs(middleMs) === this.remembered(startMs)) beforeMs = middleMs;
      else afterMs = middleMs;
    }
    this.changesMs.set(startMs, afterMs);
    return afterMs;
  }
}

/**
 * Luxon caches every zone name for ever, so it gets only canonical ones: made-up names would fill
 * the memory.
 */
function zoneNamed(timeZone: string): IANAZone | undefined {
  try {
    return IANAZone.create(new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);
  } catch {
    return undefined;
  }
}

/** Looks up the zones of one file. */
export function zoneLookup(): (name: string) => ZoneRules | undefined {
  const known = new Map<string, ZoneRules | undefined>();
  return (name) => {
    if (!known.has(name) && known.size < ZONES_PER_FILE) {
      const zone = zoneNamed(name);
      known.set(name, zone && new ZoneRules(zone));
    }
    return known.get(name);
  };
}
