import { MS_PER_HOUR } from '../../core/time.js';
import { offsetMs } from './iso.js';

export type ZoneName =
  | { kind: 'offset'; offsetMs: number }
  /** Shaped like an IANA name, but not yet looked up. */
  | { kind: 'region'; name: string }
  | { kind: 'abbreviation'; name: string; offsetsMs: number[] };

/** Hours ahead of UTC. Many abbreviations are in use for several zones. */
// prettier-ignore
const ABBREVIATIONS: Record<string, number[]> = {
  WET: [0], WEST: [1], BST: [1, 6], IST: [1, 2, 5.5], CET: [1], CEST: [2], MEZ: [1], MESZ: [2],
  EET: [2], EEST: [3], MSK: [3], WAT: [1], CAT: [2], SAST: [2], EAT: [3], PKT: [5], NPT: [5.75],
  ICT: [7], WIB: [7], SGT: [8], HKT: [8], PHT: [8], JST: [9], KST: [9], AWST: [8], ACST: [9.5],
  ACDT: [10.5], AEST: [10], AEDT: [11], NZST: [12], NZDT: [13], BRT: [-3], ART: [-3], NST: [-3.5],
  NDT: [-2.5], AST: [-4, 3], ADT: [-3], EST: [-5], EDT: [-4], CST: [-6, -5, 8], CDT: [-5, -4],
  MST: [-7], MDT: [-6], PST: [-8, 8], PDT: [-7], AKST: [-9], AKDT: [-8], HST: [-10],
  ET: [-5, -4], CT: [-6, -5], MT: [-7, -6], PT: [-8, -7],
};

/** Three digits, as in -300, are left out: they may mean three hours or 300 minutes. */
const OFFSET = /^(?:UTC|GMT|UT)? ?([+-]) ?(?!\d{3}$)(\d\d?)(?::?(\d\d))?(?::00)?$/i;
const REGION =
  /^(?:Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|US|Canada)\/[\w/+-]+$/i;

export function readZoneName(text: string): ZoneName | undefined {
  if (/^(?:Z|UTC?|GMT|Zulu)$/i.test(text)) return { kind: 'offset', offsetMs: 0 };
  const offset = OFFSET.exec(text);
  if (offset) {
    const ms = offsetMs(offset[1], Number(offset[2]), Number(offset[3] ?? 0));
    return Number.isNaN(ms) ? undefined : { kind: 'offset', offsetMs: ms };
  }
  if (REGION.test(text)) return { kind: 'region', name: text };
  const name = text.toUpperCase();
  if (!Object.hasOwn(ABBREVIATIONS, name)) return undefined;
  return { kind: 'abbreviation', name, offsetsMs: ABBREVIATIONS[name].map((h) => h * MS_PER_HOUR) };
}

/** The zone that a heading names, as in `time_utc`, `Time (GMT+01:00)` or `Date [Europe/Oslo]`. */
export function zoneNameIn(written: string): ZoneName | undefined {
  const heading = written.replace(/[−–]/g, '-');
  const phrases = [
    /(?:UTC|GMT) ?[+-] ?\d[\d:]*|(?<=[( []|^)[+-]\d\d:?\d\d/i.exec(heading)?.[0],
    /[a-z]+\/[\w/+-]+/i.exec(heading)?.[0],
    ...heading.replace(/([a-z])([A-Z])|(UTC|GMT)(?=[A-Z])/g, '$1$3 $2').split(/[^a-z]+/i),
  ];
  // Short words are zones only in capitals: "date et heure" names none.
  const isWord = (phrase: string): boolean =>
    /^(?:[a-z]{1,2}|z|[Ww]est|[Ee]at|[Cc]at|[Aa]rt)$/.test(phrase);
  const zones = phrases.map((phrase) =>
    phrase && !isWord(phrase) ? readZoneName(phrase) : undefined,
  );
  return zones.find((zone) => zone !== undefined);
}
