import { type Actor, isOwnerOrOperator } from '../../../core/actor.js';
import { changedFields } from '../../../core/collections.js';
import { notFound, Problem } from '../../../core/errors.js';
import type { Reader, Scope } from '../../../db/database.js';
import type { CampaignStatus } from '../../../db/tables/campaigns.js';
import type { EventTypeOf } from '../../events/catalogue.js';
import { appendEvent } from '../../events/store.js';
import { type Opener, setOpeningTimer, takeOpener } from '../lifecycle/openers.js';
import { findMember } from '../members/store.js';
import {
  checkHasComingDay,
  draftCampaign,
  draftChange,
  firstFreeDate,
  requesterFor,
} from './drafting.js';
import type { CampaignChange, NewCampaign } from './schemas.js';
import {
  type Campaign,
  findCampaign,
  insertCampaign,
  insertPlaces,
  type Place,
  placesOf,
  saveCampaign,
  savePlaces,
} from './store.js';
import { fromTerms } from './terms.js';

export const CAMPAIGNS: Opener = { table: 'campaigns', jobKind: 'campaign.plan' };

export function recordCampaign(
  scope: Scope,
  { id, requesterId }: Pick<Campaign, 'id' | 'requesterId'>,
  type: EventTypeOf<'campaign'>,
  data?: object,
): Promise<void> {
  return appendEvent(scope, { type, subjectId: id, partyId: requesterId, data });
}

/** For its requester and staff. */
export async function requireOwnCampaign(
  reader: Reader,
  actor: Actor,
  id: string,
): Promise<Campaign> {
  const campaign = await findCampaign(reader, id);
  if (!campaign || !isOwnerOrOperator(actor, campaign.requesterId)) throw notFound('campaign');
  return campaign;
}

/** Also for a worker who may join it, or has. */
export async function requireVisibleCampaign(
  reader: Reader,
  actor: Actor,
  id: string,
): Promise<Campaign> {
  if (actor.role !== 'worker') return requireOwnCampaign(reader, actor, id);
  const campaign = await findCampaign(reader, id);
  if (campaign && (campaign.open || (await findMember(reader, id, actor.id)))) return campaign;
  throw notFound('campaign');
}

export async function createCampaign(scope: Scope, fields: NewCampaign): Promise<string> {
  const requesterId = await requesterFor(scope.tx, scope.actor, fields.requesterId);
  const { campaign, places } = draftCampaign(fields, requesterId, scope.nowMs);
  await insertCampaign(scope.tx, campaign);
  await insertPlaces(scope.tx, places);
  await recordCampaign(scope, campaign, 'campaign.created', { budgetCents: campaign.budgetCents });
  return campaign.id;
}

/** Its job then finds what is due, and when to look again. A paused one still ends after its last day. */
async function wake(scope: Scope, { id, status }: Pick<Campaign, 'id' | 'status'>): Promise<void> {
  if (status === 'running' || status === 'paused')
    await setOpeningTimer(scope, CAMPAIGNS, id, scope.nowMs);
}

async function takeCampaign(scope: Scope, id: string): Promise<Campaign> {
  await requireOwnCampaign(scope.tx, scope.actor, id);
  await takeOpener(scope.tx, CAMPAIGNS, id);
  return requireOwnCampaign(scope.tx, scope.actor, id);
}

/** Tells whether any changed. One that is left out keeps its row, for the days that it had. */
async function replacePlaces({ tx, nowMs }: Scope, id: string, places: Place[]): Promise<boolean> {
  const before = new Map((await placesOf(tx, id)).map((place) => [place.id, place]));
  const added = places.filter((place) => !before.has(place.id));
  const changed = places.filter(
    (place) => before.has(place.id) && changedFields(before.get(place.id)!, place).length > 0,
  );
  for (const place of places) before.delete(place.id);
  const removed = [...before.values()].map((place) => ({ ...place, removedAtMs: nowMs }));
  await insertPlaces(tx, added);
  await savePlaces(tx, [...changed, ...removed]);
  return added.length + changed.length + removed.length > 0;
}

export async function changeCampaign(
  scope: Scope,
  id: string,
  change: CampaignChange,
): Promise<void> {
  const before = await takeCampaign(scope, id);
  const { campaign, places } = await draftChange(scope.tx, before, change, scope.nowMs);
  // A day that was passed over may want time now, or have money.
  if (campaign.nextDate !== null) {
    const freeDate = await firstFreeDate(scope.tx, campaign, scope.nowMs);
    if (freeDate < campaign.nextDate) campaign.nextDate = freeDate;
  }
  await saveCampaign(scope.tx, campaign);
  const [was, is] = [fromTerms(before), fromTerms(campaign)];
  const fields = (Object.keys(is) as (keyof typeof is)[]).filter(
    (field) => JSON.stringify(was[field]) !== JSON.stringify(is[field]),
  ) as string[];
  if (await replacePlaces(scope, id, places)) fields.push('places');
  await wake(scope, campaign);
  if (fields.length === 0) return;
  const { budgetCents, termsVersion } = campaign;
  await recordCampaign(scope, campaign, 'campaign.changed', { fields, budgetCents, termsVersion });
}

export const MOVES = {
  start: { from: ['draft'], to: 'running', event: 'campaign.started' },
  pause: { from: ['running'], to: 'paused', event: 'campaign.paused' },
  resume: { from: ['paused'], to: 'running', event: 'campaign.resumed' },
  end: { from: ['draft', 'running', 'paused'], to: 'ended', event: 'campaign.ended' },
} as const;

const CURES: Record<CampaignStatus, string> = {
  draft: 'is a draft. Start it first.',
  running: 'is running.',
  paused: 'is paused. Resume it.',
  ended: 'has ended, and that is final. Make a new one.',
};

/** Hold the campaign's lock. Days that are planned already go on, since their plans are promises. */
export async function enterStatus(
  scope: Scope,
  before: Campaign,
  move: keyof typeof MOVES,
): Promise<void> {
  const { tx, nowMs } = scope;
  const { to: status, event } = MOVES[move];
  if (move === 'start') checkHasComingDay(before, nowMs);
  const change = {
    id: before.id,
    status,
    nextDate: status === 'running' ? await firstFreeDate(tx, before, nowMs) : null,
    balanceShortOn: null,
    startedAtMs: move === 'start' ? nowMs : before.startedAtMs,
    endedAtMs: move === 'end' ? nowMs : null,
  };
  await saveCampaign(tx, change);
  await wake(scope, change);
  await recordCampaign(scope, before, event);
}

/** A repeat changes nothing. */
export async function moveCampaign(
  scope: Scope,
  id: string,
  move: keyof typeof MOVES,
): Promise<void> {
  const campaign = await takeCampaign(scope, id);
  const { from, to } = MOVES[move];
  if (campaign.status === to) return wake(scope, campaign);
  if (!from.some((status) => status === campaign.status))
    throw new Problem('wrong_state', `The campaign ${CURES[campaign.status]}`);
  await enterStatus(scope, campaign, move);
}
