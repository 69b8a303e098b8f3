// The hourly means of a requester's instruments for one sensor and unit, before any correction.
import { groupBy } from '../../../core/collections.js';
import { toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import { findRound } from '../../market/rounds/store.js';
import { byPlanSeq, type Instrument } from '../../sensing/instruments/identity.js';
import { averagingFor } from '../../sensing/readings/means.js';
import { ALL_HOURS, calendarOf } from '../campaign-results/calendar.js';
import { gather, type Gathered } from '../campaign-results/gathering.js';
import { placeFinderFor } from '../campaign-results/places.js';
import { NO_UNIT, USUAL_RESOLUTION } from '../campaign-results/schemas.js';
import { HourShares } from '../campaign-results/shares.js';
import { gatherShares, planSurvey, type Survey } from '../campaign-results/survey.js';
import { leftOutPeriodsOf } from '../quality/left-out.js';

/** Instruments that can be compared: one requester's, for one sensor, in one unit. */
export function fleetsOf(instruments: Instrument[]): Instrument[][] {
  const keyOf = (one: Instrument): string => `${one.requesterId}\n${one.quantity}\n${one.unitKey}`;
  return [...groupBy(instruments, keyOf).values()];
}

/** What results leave out is left out here. Hours are those of the zone of the fleet's latest plan. */
type FleetSurvey = Pick<Survey, 'shares' | 'averaging'> & Gathered;

async function zoneOf(reader: Reader, fleet: Instrument[]): Promise<string> {
  const latest = fleet
    .flatMap(({ plans }) => plans)
    .reduce((one, other) => (other.seq > one.seq ? other : one));
  return (await findRound(reader, latest.roundId))!.timezone ?? 'UTC';
}

/** Takes all of the requester's plans for the sensor, task by task. */
export async function surveyFleet(
  reader: Reader,
  fleet: Instrument[],
  by: 'series' | 'cell' = 'series',
): Promise<FleetSurvey> {
  const [{ requesterId, sensor, unit }] = fleet;
  const question = {
    ...{ sensor, unit: unit ?? NO_UNIT, since: toInstant(0), resolution: USUAL_RESOLUTION },
    ...({ by, period: 'all', values: 'corrected' } as const),
    timezone: await zoneOf(reader, fleet),
  };
  const survey = await planSurvey(reader, { question, requesterId }, { onlySettled: false });
  const gathered = await gatherShares(reader, survey, { takesExcluded: false, corrects: false });
  return { ...survey, ...gathered };
}

/** Takes just the plans that the instruments come with, one by one, and tells no series apart. */
export async function surveyPlans(reader: Reader, fleet: Instrument[]): Promise<FleetSurvey> {
  const plans = fleet.flatMap((instrument) => instrument.plans);
  const terms = {
    shares: new HourShares(calendarOf({ ...ALL_HOURS, timezone: await zoneOf(reader, fleet) })),
    averaging: averagingFor(fleet[0].unit, fleet[0].sensor),
    byCell: false,
    placeOf: placeFinderFor({ by: 'series', resolution: USUAL_RESOLUTION }),
    takesExcluded: false,
    leftOutPeriods: await leftOutPeriodsOf(reader, { planSeqs: plans.map(({ seq }) => seq) }),
  };
  const sources = plans.map(({ seq, taskId: id, roundId }) => ({
    ...{ id, roundId, seriesNumber: 0 },
    onlyPlanSeqs: [seq],
  }));
  return { ...terms, ...(await gather(reader, sources, terms)) };
}

/** By instrument's id: when each of its hours with a reading began. */
export async function hoursOf(
  reader: Reader,
  instruments: Instrument[],
  survey: typeof surveyPlans,
): Promise<Gathered & { hours: Map<string, Set<number>> }> {
  const hours = new Map(instruments.map(({ id }) => [id, new Set<number>()]));
  const gathered: Gathered[] = [];
  for (const fleet of fleetsOf(instruments)) {
    const { shares, isWhole, laggingRoundIds } = await survey(reader, fleet);
    const byPlan = byPlanSeq(fleet);
    for (let row = 0; row < shares.count; row++) {
      const instrument = byPlan.get(shares.planOf(row).seq);
      if (instrument) hours.get(instrument.id)!.add(shares.hourOf(row).startsAtMs);
    }
    gathered.push({ isWhole, laggingRoundIds });
  }
  return { ...joinGathered(gathered), hours };
}

export function joinGathered(all: Gathered[]): Gathered {
  return {
    isWhole: all.every(({ isWhole }) => isWhole),
    laggingRoundIds: [...new Set(all.flatMap(({ laggingRoundIds }) => laggingRoundIds))],
  };
}
