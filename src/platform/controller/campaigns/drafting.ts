// A campaign as it would be after a request, checked but not stored. A forecast starts from it too.
import type { Actor } from '../../../core/actor.js';
import { changedFields, patched, toJsonColumn } from '../../../core/collections.js';
import { fieldProblem, Problem } from '../../../core/errors.js';
import { newId } from '../../../core/ids.js';
import type { Reader } from '../../../db/database.js';
import { findParticipant } from '../../people/participants/store.js';
import { addDays, comingDate, dateAt } from './calendar.js';
import { daysOf, readSpending } from './day-store.js';
import type { CampaignChange, NewCampaign, PlaceFields } from './schemas.js';
import { type Campaign, type Place, placesOf } from './store.js';
import { type CampaignTerms, checkTerms, fromTerms, toTerms } from './terms.js';
import { reviseTerms } from './translations.js';

// Its results would not compare across a change of these.
const FIXED_ONCE_STARTED = ['sensedBy', 'sensor', 'unit', 'startsOn', 'timezone'] as const;

export interface Draft {
  campaign: Omit<Campaign, 'seq'>;
  places: Place[];
}

function placesAfter(campaignId: string, before: Place[], listed: PlaceFields[]): Place[] {
  const refuse = (index: number, field: string, detail: string): Problem =>
    fieldProblem('unusable_request', `/places/${index}/${field}`, detail);
  const namedIds = new Set(listed.map((place) => place.id));
  return listed.map(({ id, name, area, atOnce }, index) => {
    const earlier = listed.slice(0, index);
    if (earlier.some((other) => other.name === name))
      throw refuse(index, 'name', 'is that of an earlier place. Give each a name of its own.');
    const known = before.find((place) =>
      id ? place.id === id : place.name === name && !namedIds.has(place.id),
    );
    if (id && (!known || earlier.some((other) => other.id === id)))
      throw refuse(index, 'id', 'must name a place of this campaign, once. A new place has none.');
    const kept = known ?? { id: newId('plc'), campaignId, sample: null, removedAtMs: null };
    return { ...kept, name, area: toJsonColumn(area), atOnce };
  });
}

export function checkHasComingDay(terms: CampaignTerms, nowMs: number): void {
  if (comingDate(terms, nowMs) <= terms.endsOn) return;
  throw fieldProblem(
    'unusable_request',
    '/endsOn',
    `must be after today, ${dateAt(terms, nowMs)}, since a day is planned on its eve.`,
  );
}

export async function requesterFor(reader: Reader, actor: Actor, given?: string): Promise<string> {
  const id = given ?? actor.id;
  const requester = await findParticipant(reader, id);
  if (requester?.role === 'requester' && (actor.role === 'operator' || id === actor.id)) return id;
  throw fieldProblem(
    'unusable_request',
    '/requesterId',
    actor.role === 'operator'
      ? 'must name the requester whose balance pays.'
      : 'must be your own id. Leave it out.',
  );
}

export function draftCampaign(
  { places, ...fields }: NewCampaign,
  requesterId: string,
  nowMs: number,
): Draft {
  const terms = toTerms(fields);
  checkTerms(terms);
  checkHasComingDay(terms, nowMs);
  const campaign = {
    ...terms,
    id: newId('cmp'),
    requesterId,
    status: 'draft' as const,
    termsVersion: terms.terms === null ? 0 : 1,
    nextDate: null,
    balanceShortOn: null,
    createdAtMs: nowMs,
    startedAtMs: null,
    endedAtMs: null,
  };
  return { campaign, places: placesAfter(campaign.id, [], places) };
}

/** The first day that has neither begun nor been planned. */
export async function firstFreeDate(
  reader: Reader,
  campaign: Draft['campaign'],
  nowMs: number,
): Promise<string> {
  const planned = new Set(
    (await daysOf(reader, campaign.id)).filter((day) => day.roundId).map((day) => day.date),
  );
  let date = comingDate(campaign, nowMs);
  while (planned.has(date)) date = addDays(date, 1);
  return date;
}

async function checkOnceStarted(
  reader: Reader,
  before: Campaign,
  terms: CampaignTerms,
  nowMs: number,
): Promise<void> {
  const fields = changedFields<CampaignTerms>(before, terms);
  const fixed = FIXED_ONCE_STARTED.find((field) => fields.includes(field));
  if (fixed)
    throw fieldProblem('wrong_state', `/${fixed}`, 'is fixed, since the campaign has started.');
  const { chargedCents, heldCents } = await readSpending(reader, before.id);
  if (terms.budgetCents < chargedCents + heldCents) {
    throw fieldProblem(
      'unusable_request',
      '/budgetCents',
      `must be at least ${chargedCents + heldCents}, which is charged or held already.`,
    ).because('at_least', { bound: chargedCents + heldCents });
  }
  const earliestEnd = addDays(await firstFreeDate(reader, before, nowMs), -1);
  if (fields.includes('endsOn') && terms.endsOn < earliestEnd) {
    throw fieldProblem(
      'unusable_request',
      '/endsOn',
      `must not be before ${earliestEnd}, which has begun or is planned already.`,
    );
  }
}

export async function draftChange(
  reader: Reader,
  before: Campaign,
  { places, ...change }: CampaignChange,
  nowMs: number,
): Promise<Draft> {
  if (before.status === 'ended')
    throw new Problem('wrong_state', 'The campaign has ended, and that is final. Make a new one.');
  const terms = toTerms(patched(fromTerms(before), change));
  checkTerms(terms);
  if (before.status !== 'draft') await checkOnceStarted(reader, before, terms, nowMs);
  const { translations, hasNewTerms } = reviseTerms(before, terms);
  const { seq, ...stored } = before;
  const placesBefore = await placesOf(reader, before.id);
  return {
    campaign: {
      ...stored,
      ...terms,
      translations,
      termsVersion: before.termsVersion + Number(hasNewTerms),
    },
    places: places ? placesAfter(before.id, placesBefore, places) : placesBefore,
  };
}
