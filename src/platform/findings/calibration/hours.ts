// The hourly means of a requester's instruments for one sensor and unit, before any correction.
import { groupBy } from '../../../core/collections.js';
import { toInstant } from '../../../core/time.js';
import type { Reader } from '../../../db/database.js';
import type { Instrument } from '../../sensing/instruments/identity.js';
import type { Gathered } from '../campaign-results/gathering.js';
import { NO_UNIT, USUAL_RESOLUTION } from '../campaign-results/schemas.js';
import { tasksAbout } from '../campaign-results/scope.js';
import { gatherShares, planSurvey, type Survey } from '../campaign-results/survey.js';

/** Instruments that can be compared: one requester's, for one sensor, in one unit. */
export function fleetsOf(instruments: Instrument[]): Instrument[][] {
  const keyOf = (one: Instrument): string => `${one.requesterId}\n${one.quantity}\n${one.unitKey}`;
  return [...groupBy(instruments, keyOf).values()];
}

/** Takes all time, in the zone of the latest round. What results leave out is left out here. */
export async function surveyFleet(
  reader: Reader,
  { requesterId, sensor, unit }: Instrument,
  by: 'series' | 'cell',
): Promise<Survey & Gathered> {
  const asked = {
    ...{ sensor, unit: unit ?? NO_UNIT, since: toInstant(0), resolution: USUAL_RESOLUTION },
    ...({ by, period: 'all', values: 'corrected' } as const),
  };
  const timezone = (await tasksAbout(reader, asked, requesterId)).at(-1)?.timezone ?? 'UTC';
  const inquiry = { question: { ...asked, timezone }, requesterId };
  const survey = await planSurvey(reader, inquiry, { onlySettled: false });
  const gathered = await gatherShares(reader, survey, { takesExcluded: false, corrects: false });
  return { ...survey, ...gathered };
}

export function joinGathered(all: Gathered[]): Gathered {
  return {
    isWhole: all.every(({ isWhole }) => isWhole),
    laggingRoundIds: [...new Set(all.flatMap(({ laggingRoundIds }) => laggingRoundIds))],
  };
}
