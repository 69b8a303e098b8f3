// A member answers once, and would never learn why she gets no plan. So an answer that cannot
// lead to one is refused, with the reason.
import { isAreaWithin } from '../../../core/area.js';
import { toJsonColumn } from '../../../core/collections.js';
import { fieldProblem, type Problem } from '../../../core/errors.js';
import type { Position } from '../../../core/geo.js';
import { overlapOf, secondsOf } from '../../../core/periods.js';
import type { Reader } from '../../../db/database.js';
import { periodsIn } from '../../market/rounds/weekly.js';
import { areaOf } from '../../market/tasks/area.js';
import { findDevice } from '../../sensing/devices/store.js';
import { datesFrom, wantedPeriodsOf, windowOf } from '../campaigns/calendar.js';
import { type Campaign, placesOf } from '../campaigns/store.js';
import type { MemberTerms } from './schemas.js';

const DAYS_PER_WEEK = 7;

const refusal = (field: string, detail: string): Problem =>
  fieldProblem('unusable_request', `/${field}`, detail);

function checkCost(campaign: Campaign, { costCentsPerHour }: MemberTerms): void {
  const { wageCentsPerHour, minCostCentsPerHour, maxRateCentsPerHour } = campaign;
  if (wageCentsPerHour !== null) {
    if (costCentsPerHour == null) return;
    throw refusal('costCentsPerHour', 'is not taken, since this campaign pays a wage.').because(
      'terms_changed',
    );
  }
  if (costCentsPerHour == null)
    throw refusal('costCentsPerHour', 'is needed, since members bid in this campaign.').because(
      'missing',
    );
  if (costCentsPerHour > maxRateCentsPerHour)
    throw refusal(
      'costCentsPerHour',
      `must be at most ${maxRateCentsPerHour} in this campaign.`,
    ).because('at_most', { bound: maxRateCentsPerHour });
  if (costCentsPerHour >= minCostCentsPerHour) return;
  throw fieldProblem(
    'cost_below_minimum',
    '/costCentsPerHour',
    `must be at least ${minCostCentsPerHour} in this campaign.`,
  ).because('at_least', { bound: minCostCentsPerHour });
}

function checkTime(campaign: Campaign, { maxSeconds, availability }: MemberTerms): void {
  const leastSeconds = campaign.sensedBy === 'people' ? campaign.minPlanSeconds : 1;
  const shortest = `${Math.ceil(leastSeconds / 60)} min, the shortest plan`;
  if (maxSeconds != null && maxSeconds < leastSeconds)
    throw refusal('maxSeconds', `must be at least ${shortest}.`).because('at_least', {
      bound: leastSeconds,
    });
  if (!availability) return;
  const fits = (date: string): boolean => {
    const wanted = wantedPeriodsOf(campaign, date);
    const free = periodsIn(windowOf(campaign, date), toJsonColumn(availability));
    const sharedSeconds = secondsOf(overlapOf(wanted, free));
    return sharedSeconds > 0 && sharedSeconds >= Math.min(leastSeconds, secondsOf(wanted));
  };
  if (datesFrom(campaign.startsOn, campaign.endsOn).slice(0, DAYS_PER_WEEK).some(fits)) return;
  throw refusal(
    'availability',
    `must share at least ${shortest}, with the campaign's hours.`,
  ).because('misses_hours', { leastSeconds });
}

/** Where her device stands, if it is a fixed one. */
async function checkDevice(
  reader: Reader,
  campaign: Campaign,
  workerId: string,
  { deviceId }: MemberTerms,
): Promise<Position | undefined> {
  const device = deviceId ? await findDevice(reader, deviceId) : undefined;
  if (deviceId && device?.workerId !== workerId)
    throw refusal('deviceId', "names none of this worker's devices.").because('choice_gone');
  if (device?.lat != null) {
    if (campaign.sensedBy === 'devices') return { lat: device.lat, lon: device.lon! };
    throw refusal(
      'deviceId',
      'is a fixed device, and this campaign pays people for shifts.',
    ).because('not_for_fixed_devices');
  }
  if (campaign.sensedBy === 'people') return undefined;
  throw refusal(
    'deviceId',
    'must name a device with a location, since fixed devices sense here.',
  ).because('needs_place');
}

export async function checkMemberTerms(
  reader: Reader,
  campaign: Campaign,
  workerId: string,
  terms: MemberTerms,
): Promise<void> {
  checkCost(campaign, terms);
  checkTime(campaign, terms);
  if (terms.browserOnly && !campaign.browserSensing)
    throw refusal('browserOnly', 'cannot be, since this campaign needs more than a phone.').because(
      'needs_more_than_phone',
    );

  const places = await placesOf(reader, campaign.id);
  const { placeIds, location, rangeMeters } = terms;
  const unknown = placeIds?.findIndex((id) => !places.some((place) => place.id === id)) ?? -1;
  if (unknown >= 0)
    throw refusal(`placeIds/${unknown}`, 'names no place of this campaign.').because('choice_gone');
  const areas = places.filter(({ id }) => placeIds?.includes(id) ?? true).map(areaOf);
  const reachesOne = (from: Position, meters: number): boolean =>
    areas.some((area) => !area || isAreaWithin(area, from, meters));

  const fixedAt = await checkDevice(reader, campaign, workerId, terms);
  if (fixedAt && !reachesOne(fixedAt, 0))
    throw refusal('deviceId', 'stands in none of the places. Check its location.').because(
      'outside_places',
    );
  if (!fixedAt && location && rangeMeters != null && !reachesOne(location, rangeMeters))
    throw refusal('rangeMeters', 'reaches none of the places from that location.').because(
      'out_of_reach',
    );
}
