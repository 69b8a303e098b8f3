// What happens when somebody follows a link.
import { createHmac, timingSafeEqual } from 'node:crypto';
import { Problem } from '../../../core/errors.js';
import { emailKeyOf } from '../../../core/fields.js';
import { hashSecret } from '../../../core/ids.js';
import type { Reader, Scope } from '../../../db/database.js';
import type { Deployment } from '../../../db/deployment.js';
import { CLOCK_TOLERANCE_MS } from '../../../jobs/runner.js';
import { findLink, type Link, spendLink } from '../links/store.js';
import { participantIdIn, unsubscribeTokenOf } from '../mail/unsubscribe.js';
import { addressFields } from '../participants/addresses.js';
import { isGone } from '../participants/erased.js';
import { claimIdentity } from '../participants/identities.js';
import { addSignInKey, apiKeyOf, type IssuedKey } from '../participants/keys.js';
import { changeParticipant } from '../participants/service.js';
import { findKeyByHash, findParticipant, type Person } from '../participants/store.js';
import { ASKED_LINK_MS } from './letters.js';

/** A token proves who is calling, so events name her and not a visitor. */
function as({ id, role }: Person, scope: Scope): Scope {
  return { ...scope, actor: { id, role } };
}

/** A link from the future was made by a clock that was ahead, so its age is not known. */
function isLive({ createdAtMs, expiresAtMs }: Link, nowMs: number): boolean {
  return createdAtMs <= nowMs + CLOCK_TOLERANCE_MS && nowMs < expiresAtMs;
}

const deadLink = (): Problem =>
  new Problem('unauthorized', 'This link has been used, or has expired. Ask for a new one.');

/** The id of the person whom a link would sign in. The link is not spent. */
export async function requireLinkHolder(
  reader: Reader,
  token: string,
  nowMs: number,
): Promise<string> {
  const link = await findLink(reader, token);
  if (!link || !isLive(link, nowMs)) throw deadLink();
  return link.participantId;
}

/** Undefined if the link is dead. */
async function followLink(
  visit: Scope,
  token: string,
  apiKey?: string,
): Promise<IssuedKey | undefined> {
  const { tx, nowMs } = visit;
  const link = await findLink(tx, token);
  if (!link || !isLive(link, nowMs)) return undefined;
  const { participantId: id, purpose, sentTo } = link;
  const { role } = (await findParticipant(tx, id))!;
  if (purpose === 'new_address')
    await claimIdentity(visit, { id, role, externalId: null, ...addressFields(sentTo) });
  await tx.lockRows('participants', [id]);
  const person = (await findParticipant(tx, id))!;
  // A change of address deletes her links, but one may have been on its way out just then.
  const isToFormerAddress =
    purpose === 'sign_in' && sentTo && emailKeyOf(sentTo) !== person.emailKey;
  if (isGone(person) || isToFormerAddress || !(await spendLink(tx, link))) return undefined;

  const scope = as(person, visit);
  if (purpose === 'new_address') await changeParticipant(scope, role, id, { email: sentTo });
  return addSignInKey(scope, id, apiKey);
}

async function findJustIssued(
  { tx, nowMs }: Scope,
  apiKey: string,
): Promise<IssuedKey | undefined> {
  const key = await findKeyByHash(tx, hashSecret(apiKey));
  if (!key || key.revokedAtMs !== null) return undefined;
  return Math.abs(nowMs - key.createdAtMs) < ASKED_LINK_MS ? { ...key, apiKey } : undefined;
}

/**
 * A link works once, and its answer may be lost. So the key is derived from the token and the
 * request's idempotency key: a repeat finds it again, although neither is stored.
 */
export async function signIn(
  visit: Scope,
  { pseudonymSecret }: Deployment,
  token: string,
  idempotencyKey: string | undefined,
): Promise<IssuedKey> {
  const apiKey =
    idempotencyKey &&
    apiKeyOf(
      createHmac('sha256', pseudonymSecret)
        .update(JSON.stringify(['sign_in', token, idempotencyKey]))
        .digest(),
    );
  const key =
    (await followLink(visit, token, apiKey)) ?? (apiKey && (await findJustIssued(visit, apiKey)));
  if (key) return key;
  throw deadLink();
}

export async function unsubscribe(
  visit: Scope,
  deployment: Deployment,
  token: string,
): Promise<void> {
  const person = await findParticipant(visit.tx, participantIdIn(token));
  const expected = person?.email && unsubscribeTokenOf(deployment, person.id, person.email);
  const digestOf = (text: string): Buffer => Buffer.from(hashSecret(text));
  if (!expected || !timingSafeEqual(digestOf(token), digestOf(expected))) {
    throw new Problem(
      'not_found',
      'This link is cut short, or its address gets no more mail from here. Use the link in the latest mail.',
    ).because('link_cut');
  }
  await changeParticipant(as(person, visit), person.role, person.id, { notices: false });
}
