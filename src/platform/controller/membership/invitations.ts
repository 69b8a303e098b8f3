import type { Config } from '../../../config.js';
import { fieldProblem } from '../../../core/errors.js';
import type { Reader, Scope } from '../../../db/database.js';
import { toFlag } from '../../../db/tables/ledger.js';
import { appendEvents } from '../../events/store.js';
import type { Services } from '../../feature.js';
import type { CampaignInviter } from '../../people/imports/service.js';
import { markInvited, type Person } from '../../people/participants/store.js';
import { requireOwnCampaign } from '../campaigns/service.js';
import { type Campaign, findCampaign } from '../campaigns/store.js';
import { findMembers, type Member, saveMembers } from '../members/store.js';
import { invitationLetter } from './letters.js';
import { mailMembers } from './mailing.js';
import { addMembers, memberEvent, requireNotEnded } from './rows.js';
import type { Invitations } from './schemas.js';
import { findWorkers } from './store.js';

async function membersById(
  reader: Reader,
  campaign: Campaign,
  people: Person[],
): Promise<Map<string, Member>> {
  if (people.length === 0) return new Map();
  const ids = people.map(({ id }) => id);
  return new Map((await findMembers(reader, campaign.id, ids)).map((one) => [one.workerId, one]));
}

/** She has no row yet, or her invitation never went out, or went to an address that is no longer hers. */
function isUninvited(config: Config, person: Person, member: Member | undefined): boolean {
  if (!member) return true;
  const canBeMailed = config.mail !== undefined && person.email !== null && person.notices === 1;
  return member.state === 'invited' && person.invitedAtMs === null && canBeMailed;
}

/** Returns how many it mailed. Hold their locks. */
async function invite(
  scope: Scope,
  { config, deployment }: Services,
  campaign: Campaign,
  people: Person[],
): Promise<number> {
  const { tx, nowMs } = scope;
  const campaignId = campaign.id;
  const known = await membersById(tx, campaign, people);
  const invited = { state: 'invited', invitedAtMs: nowMs, wasRemoved: toFlag(false) } as const;
  await addMembers(
    scope,
    campaignId,
    people.filter(({ id }) => !known.has(id)).map(({ id }) => ({ workerId: id, ...invited })),
  );
  await saveMembers(
    tx,
    people.flatMap(({ id }) => (known.has(id) ? { id: known.get(id)!.id, ...invited } : [])),
  );
  const members = people.map(({ id }) => ({ campaignId, workerId: id }));
  const mailed = await mailMembers(scope, config, campaignId, members, (words) =>
    invitationLetter(words, campaign, deployment),
  );
  // Its link signs her in, so she needs no invitation to the service besides.
  await markInvited(
    tx,
    mailed.map(({ id }) => id),
    nowMs,
  );
  await appendEvents(
    scope,
    members.map((member) => memberEvent(member, 'member.invited')),
  );
  return mailed.length;
}

/** Nobody is invited twice, unless staff took her out in between. */
export async function inviteWorkers(
  scope: Scope,
  services: Services,
  campaignId: string,
  workerIds: string[],
): Promise<Invitations> {
  const { tx, actor } = scope;
  const campaign = await requireOwnCampaign(tx, actor, campaignId);
  requireNotEnded(campaign);
  await tx.lockRows('participants', [...new Set(workerIds)]);
  const workers = await findWorkers(tx, workerIds);
  const knownIds = new Set(workers.map(({ id }) => id));
  const unknown = workerIds.findIndex((id) => !knownIds.has(id));
  if (unknown >= 0)
    throw fieldProblem('unusable_request', `/workerIds/${unknown}`, 'names no worker.');
  const members = await membersById(tx, campaign, workers);
  const people = workers.filter((person) => {
    const member = members.get(person.id);
    return (
      !person.suspended && (member?.wasRemoved || isUninvited(services.config, person, member))
    );
  });
  const mailed = await invite(scope, services, campaign, people);
  return { invited: people.length, mailed, unchanged: workers.length - people.length };
}

/** Sending a file again brings back nobody who left or was taken out. */
export function importInviter(services: Services): CampaignInviter {
  return async (campaignId) => {
    const campaign = await findCampaign(services.db, campaignId);
    if (!campaign) throw fieldProblem('unusable_request', '/campaignId', 'names no campaign.');
    requireNotEnded(campaign);
    return {
      async keepUninvited(reader, people) {
        const members = await membersById(reader, campaign, people);
        return people.filter(
          (person) =>
            !person.suspended && isUninvited(services.config, person, members.get(person.id)),
        );
      },
      invite: (scope, people) => invite(scope, services, campaign, people),
    };
  };
}
