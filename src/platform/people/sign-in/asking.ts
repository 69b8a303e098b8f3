// The ways in which a link comes to somebody.
import { createHmac } from 'node:crypto';
import { type Role, ROLES } from '../../../core/actor.js';
import { Problem } from '../../../core/errors.js';
import { emailKeyOf } from '../../../core/fields.js';
import { MS_PER_SECOND } from '../../../core/time.js';
import type { Scope } from '../../../db/database.js';
import type { Deployment } from '../../../db/deployment.js';
import { CLOCK_TOLERANCE_MS } from '../../../jobs/runner.js';
import { EVENTS_BY_ROLE } from '../../events/catalogue.js';
import { appendEvent, appendEvents } from '../../events/store.js';
import { issueLinks, linkRequestTimesMs, recordLinkRequest } from '../links/store.js';
import { queueLetters } from '../mail/queue.js';
import { isGone, refuseGone } from '../participants/erased.js';
import { requireParticipant, requireSelf } from '../participants/service.js';
import { findHolders, markInvited, type Participant, type Person } from '../participants/store.js';
import {
  ASKED_LINK_MINUTES,
  ASKED_LINK_MS,
  GIVEN_LINK_MS,
  invitationLetter,
  newAddressLetter,
  signInLetter,
} from './letters.js';

/** Counted over a link's life, so an address that somebody else has used up holds a live link. */
export const LINKS_PER_ADDRESS = 5;

/** Counts known and unknown addresses alike, so neither a refusal nor a write tells them apart. */
async function countRequest(
  { tx, nowMs }: Scope,
  deployment: Deployment,
  kind: string,
  email: string,
): Promise<void> {
  const digest = createHmac('sha256', deployment.pseudonymSecret)
    .update(`${kind} ${emailKeyOf(email)}`)
    .digest('base64url');
  await tx.lock(`links ${digest}`, 'exclusive');
  // Requests from the future were counted by a clock that has since been put right.
  const timesMs = await linkRequestTimesMs(
    tx,
    digest,
    nowMs - ASKED_LINK_MS,
    nowMs + CLOCK_TOLERANCE_MS,
  );
  if (timesMs.length < LINKS_PER_ADDRESS) return recordLinkRequest(tx, digest, nowMs);
  throw new Problem(
    'rate_limited',
    `An address gets at most ${LINKS_PER_ADDRESS} links in ${ASKED_LINK_MINUTES} minutes. Use the latest one, and look among the spam too.`,
    { retryAfterSeconds: Math.ceil((timesMs[0] + ASKED_LINK_MS - nowMs) / MS_PER_SECOND) },
  );
}

export async function askForSignInLinks(
  scope: Scope,
  deployment: Deployment,
  email: string,
): Promise<void> {
  await countRequest(scope, deployment, 'sign_in', email);
  const holders = await findHolders(scope.tx, ROLES, 'emailKey', [emailKeyOf(email)]);
  await queueLetters(
    scope,
    holders.filter((to) => !isGone(to)),
    (words, { role }) => signInLetter(words, role, scope.nowMs),
  );
}

/** Whether the address is another's shows only to whoever follows the link. */
export async function askForNewAddress(
  scope: Scope,
  deployment: Deployment,
  email: string,
): Promise<void> {
  await countRequest(scope, deployment, 'new_address', email);
  await scope.tx.lockRows('participants', [scope.actor.id]);
  const self = await requireSelf(scope);
  refuseGone(self);
  await queueLetters(scope, [{ ...self, email }], (words) => newAddressLetter(words, scope.nowMs));
}

/** Each of these people has an address, and the caller holds her lock. */
export async function invite(scope: Scope, people: Person[], isBulk: boolean): Promise<void> {
  await queueLetters(scope, people, (words, to) => ({ ...invitationLetter(words, to), isBulk }));
  await markInvited(
    scope.tx,
    people.map(({ id }) => id),
    scope.nowMs,
  );
  await appendEvents(
    scope,
    people.map(({ id, role }) => ({
      type: EVENTS_BY_ROLE[role].invited,
      subjectId: id,
      partyId: id,
    })),
  );
}

async function lockPresent({ tx, actor }: Scope, role: Role, id: string): Promise<Participant> {
  await tx.lockRows('participants', [id]);
  const person = await requireParticipant(tx, actor, role, id);
  refuseGone(person);
  return person;
}

export async function inviteOne(
  scope: Scope,
  deployment: Deployment,
  role: Role,
  id: string,
): Promise<void> {
  const { email } = await requireParticipant(scope.tx, scope.actor, role, id);
  if (email) await countRequest(scope, deployment, 'invitation', email);
  const person = await lockPresent(scope, role, id);
  if (!person.email)
    throw new Problem(
      'wrong_state',
      'She has no address. An admin can add one, or hand over a link.',
    );
  await invite(scope, [person], false);
}

export async function handOverLink(
  scope: Scope,
  role: Role,
  id: string,
): Promise<{ token: string; expiresAtMs: number }> {
  await lockPresent(scope, role, id);
  const expiresAtMs = scope.nowMs + GIVEN_LINK_MS;
  const [token] = await issueLinks(
    scope.tx,
    [{ participantId: id, purpose: 'sign_in', sentTo: null, expiresAtMs }],
    scope.nowMs,
  );
  await appendEvent(scope, { type: EVENTS_BY_ROLE[role].linkGiven, subjectId: id, partyId: id });
  return { token, expiresAtMs };
}
