// A small campaign, for tests. The world's clock starts on 21 May 2030, at 14:00 in its zone.
import { newId } from '../../src/core/ids.js';
import type { NewRow } from '../../src/db/tables/index.js';
import { daysOf } from '../../src/platform/controller/campaigns/day-store.js';
import { insertMembers } from '../../src/platform/controller/members/store.js';
import type { Party } from './party.js';
import type { World } from './world.js';

export const CAMPAIGN = {
  name: 'Street noise',
  sensor: 'noise',
  places: [{ name: 'Mill Lane' }, { name: 'Dock Road' }],
  startsOn: '2030-05-22',
  endsOn: '2030-05-25',
  timezone: 'Europe/Brussels',
  hours: [{ from: '08:00', to: '12:00' }],
  budgetCents: 32_000,
  pay: { wageCentsPerHour: 1000 },
};

export async function addMembers(
  world: World,
  campaignId: string,
  count: number,
  fields: Partial<NewRow<'members'>> = {},
) {
  const workers: Party[] = [];
  while (workers.length < count) workers.push(await world.addWorker());
  const rows = workers.map(({ id: workerId }) => ({
    ...{ id: newId('mbr'), campaignId, workerId, state: 'active' as const },
    ...{ createdAtMs: world.nowMs, ...fields },
  }));
  await world.db.write((tx) => insertMembers(tx, rows));
  return workers;
}

export async function draftCampaign(world: World, fields = {}, depositCents = 100_000) {
  const requester = await world.addRequester(depositCents);
  const campaign = await requester.post('/campaigns', { ...CAMPAIGN, ...fields });
  const path = `/campaigns/${campaign.id}`;
  return {
    requester,
    campaign,
    path,
    async start() {
      await world.operator.post(`${path}/start`);
      await world.advance(0);
    },
    days: () => daysOf(world.db, campaign.id),
    async events(type: string) {
      return (await requester.list(`/events?type=campaign.${type}`)).map((event) => event.data);
    },
  };
}

/** Moves the clock to a time of May 2030 in the campaign's zone, such as `21T17:00`. */
export function moveTo(world: World, dayAndTime: string) {
  return world.advance(Date.parse(`2030-05-${dayAndTime}+02:00`) - world.nowMs);
}
