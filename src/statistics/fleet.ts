// Fits all of one requester's instruments for one sensor, each from the first source that applies.
import { groupBy } from '../core/collections.js';
import { Random } from '../core/random.js';
import type { InstrumentFit, Line } from './corrections.js';
import { fitToModel, fitToStation, type PairedHour } from './lines.js';
import { fitPeers } from './peers.js';
import { type HourlyLevel, TRUSTED } from './turns.js';

export type PlacedLevel = Omit<HourlyLevel, 'instrument'>;

export interface FleetMember {
  model: string | null;
  manual: Line | null;
  /** Its hours beside stations. */
  pairs: PairedHour[];
  /** For decibels, unless it has a fixed place: all its hours. Beside a station, that is the place. */
  levels: PlacedLevel[] | null;
}

export interface Fleet {
  isDecibels: boolean;
  members: FleetMember[];
  stationLevels: PlacedLevel[];
}

function peerFitsOf({ members, stationLevels }: Fleet): InstrumentFit[] {
  const trusted = (levels: PlacedLevel[], offset = 0): HourlyLevel[] =>
    levels.map((level) => ({ ...level, instrument: TRUSTED, levelDb: level.levelDb + offset }));
  const levels = members.flatMap(({ levels: own, manual }, instrument) =>
    manual
      ? trusted(own ?? [], manual.offset)
      : (own ?? []).map((level) => ({ ...level, instrument })),
  );
  return fitPeers(levels.concat(trusted(stationLevels)), members.length);
}

/** In the order of the members. A manual correction guides the others, and is not among the fits. */
export function fitFleet(fleet: Fleet): InstrumentFit[] {
  const { members, isDecibels } = fleet;
  const ownFits = members.map(({ pairs }) => fitToStation(pairs, isDecibels));
  const peerFits = peerFitsOf(fleet);
  const modelOf = ({ model }: FleetMember): string | undefined => model?.trim().toLowerCase();
  const examples = members.filter(
    (member, index) =>
      member.model && member.pairs.length > 0 && ownFits[index].uncorrectedReason !== 'unrelated',
  );
  const models = new Map(
    [...groupBy(examples, modelOf)].map(([model, devices]) => [
      model,
      fitToModel(
        devices.map(({ pairs }) => pairs),
        isDecibels,
      ),
    ]),
  );

  return members.map((member, index) => {
    const [own, { comparison }] = [ownFits[index], ownFits[index]];
    const among = member.levels && !member.manual ? { ...peerFits[index], comparison } : undefined;
    if (among && comparison)
      return {
        ...among,
        correction: among.correction && { ...among.correction, source: 'station' },
      };
    if (own.anchored || own.uncorrectedReason === 'unrelated') return own;
    const asModel = models.get(modelOf(member))?.(new Random(-1 - index));
    return asModel?.anchored ? { ...asModel, comparison } : (among ?? own);
  });
}
