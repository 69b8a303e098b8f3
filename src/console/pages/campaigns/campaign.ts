// What the pages of a campaign share.
import type { Schemas } from '../../../client/index.js';
import { rate } from '../../lib/format.js';

export type Campaign = Schemas['Campaign'];
export type ListedCampaign = Schemas['ListedCampaign'];
export type Status = Schemas['CampaignStatus'];

const DAY_MS = 86_400_000;

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

export function payText({ pay }: ListedCampaign): string {
  return pay.wageCentsPerHour
    ? `A wage of ${rate(pay.wageCentsPerHour)}`
    : `Up to ${rate(pay.maxRateCentsPerHour)}`;
}
