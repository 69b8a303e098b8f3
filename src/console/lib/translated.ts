// A campaign's own texts, in the reader's language where its manager has translated them.
import type { Schemas } from '../../client/index.js';
import { campaignTexts } from '../../languages/texts.js';
import { api } from './session.js';
import { Signal } from './signal.js';
import { wantedLanguages } from './speaking.js';

type Campaign = Schemas['ListedCampaign'];

export const textsOf = (campaign: Campaign): ReturnType<typeof campaignTexts> =>
  campaignTexts(wantedLanguages(), campaign);

/** A worker's campaigns that have translations. */
export const translatedCampaigns = new Signal<Campaign[]>([]);

export async function readCampaigns(): Promise<Campaign[]> {
  const campaigns = await api.all('/v1/campaigns', { query: { order: 'desc' } });
  const translated = campaigns.filter(({ translations }) => Object.keys(translations).length > 0);
  if (JSON.stringify(translated) !== JSON.stringify(translatedCampaigns.value))
    translatedCampaigns.set(translated);
  return campaigns;
}

/** A campaign's task is named after its place. */
export function titleOf({ title }: { title: string }): string {
  const names = translatedCampaigns.value.map((campaign) => textsOf(campaign).place(title));
  return names.find((name) => name !== title) ?? title;
}
