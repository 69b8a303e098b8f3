import type { z } from 'zod';
import { type Actor, isOwnerOrOperator } from '../../../core/actor.js';
import { toInstant } from '../../../core/time.js';
import { shownAreaOf } from '../../market/tasks/area.js';
import { planningMs } from './calendar.js';
import type { campaignSchema, listedCampaignSchema } from './schemas.js';
import type { Campaign, Place } from './store.js';
import { fromTerms } from './terms.js';

export function viewListedCampaign(
  campaign: Campaign,
  viewer: Actor,
): z.infer<typeof listedCampaignSchema> {
  const { id, status, termsVersion, requesterId, nextDate } = campaign;
  const { budgetCents, ...fields } = fromTerms(campaign);
  const hasDayLeft = nextDate !== null && nextDate <= campaign.endsOn;
  return {
    id,
    status,
    ...fields,
    termsVersion,
    nextPlanAt: hasDayLeft ? toInstant(planningMs(campaign, nextDate)) : null,
    createdAt: toInstant(campaign.createdAtMs),
    startedAt: toInstant(campaign.startedAtMs),
    endedAt: toInstant(campaign.endedAtMs),
    ...(isOwnerOrOperator(viewer, requesterId) && { requesterId, budgetCents }),
  };
}

export function viewCampaign(
  campaign: Campaign,
  places: Place[],
  viewer: Actor,
): z.infer<typeof campaignSchema> {
  return {
    ...viewListedCampaign(campaign, viewer),
    places: places.map((place) => ({
      id: place.id,
      name: place.name,
      area: shownAreaOf(place),
      atOnce: place.atOnce,
    })),
  };
}
