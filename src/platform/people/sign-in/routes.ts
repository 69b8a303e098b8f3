import type { z } from 'zod';
import { type Role, ROLES } from '../../../core/actor.js';
import { MS_PER_SECOND, toInstant } from '../../../core/time.js';
import { readIdempotencyKey } from '../../../http/idempotency.js';
import { CREATED, type Route, route } from '../../../http/route.js';
import type { Services } from '../../feature.js';
import { withToken } from '../links/store.js';
import { requireMail } from '../mail/service.js';
import { GROUPS } from '../participants/groups.js';
import { SIGN_IN_KEY_DAYS, signOut } from '../participants/keys.js';
import {
  askForNewAddress,
  askForSignInLinks,
  handOverLink,
  inviteOne,
  LINKS_PER_ADDRESS,
} from './asking.js';
import { signIn, unsubscribe } from './following.js';
import {
  ASKED_LINK_MINUTES,
  ASKED_LINK_MS,
  GIVEN_LINK_DAYS,
  GIVEN_LINK_MS,
  SIGN_IN_PAGE,
} from './letters.js';
import * as schemas from './schemas.js';

const shared = { method: 'POST', tag: 'Signing in' } as const;
const mailing = {
  ...shared,
  statuses: [[202, 'The request is taken, and any mail is queued.']],
  answer: schemas.linkRequestedSchema,
} as const;
const ASKED = { lastsSeconds: ASKED_LINK_MS / MS_PER_SECOND };

function givingRoutes({ config, deployment }: Services, role: Role): Route[] {
  const { path, noun, one } = GROUPS[role];
  return [
    route({
      ...mailing,
      path: `${path}/:id/invitations`,
      operationId: `invite${noun}`,
      summary: `Mail a ${one} a sign-in link that lasts ${GIVEN_LINK_DAYS} days`,
      roles: ['operator'],
      staff: role === 'operator' ? 'admin' : 'coordinator',
      errors: ['mail_off', 'wrong_state'],
      async handle(call) {
        requireMail(config);
        await call.write((scope) => inviteOne(scope, deployment, role, call.id));
        return { lastsSeconds: GIVEN_LINK_MS / MS_PER_SECOND };
      },
    }),
    route({
      ...shared,
      path: `${path}/:id/sign-in-links`,
      operationId: `create${noun}SignInLink`,
      summary: `Make a sign-in link to hand to a ${one}, without mail`,
      description: `It works once, for ${GIVEN_LINK_DAYS} days.`,
      roles: ['operator'],
      staff: 'admin',
      errors: ['wrong_state'],
      statuses: CREATED,
      answer: schemas.signInLinkSchema,
      handle: (call) =>
        call.write<z.infer<typeof schemas.signInLinkSchema>>(
          async (scope) => {
            const { token, expiresAtMs } = await handOverLink(scope, role, call.id);
            const url = (config.publicUrl ?? '') + withToken(SIGN_IN_PAGE, token);
            return { url, token, expiresAt: toInstant(expiresAtMs) };
          },
          { forReceipt: (link) => ({ ...link, url: null, token: null }) },
        ),
    }),
  ];
}

export function signInRoutes(services: Services): Route[] {
  const { config, deployment } = services;
  return [
    route({
      ...mailing,
      path: '/v1/sign-in-links',
      operationId: 'askForSignInLinks',
      summary: 'Mail a sign-in link for each role that has this address',
      description:
        'The answer is the same whether or not the address is known. An address gets at most ' +
        `${LINKS_PER_ADDRESS} in ${ASKED_LINK_MINUTES} minutes.`,
      roles: [],
      callsPerMinute: 30,
      errors: ['mail_off'],
      body: schemas.linkRequestSchema,
      async handle(call) {
        requireMail(config);
        await call.write((scope) => askForSignInLinks(scope, deployment, call.body.email));
        return ASKED;
      },
    }),
    route({
      ...shared,
      path: '/v1/sign-ins',
      operationId: 'signIn',
      summary: "Spend a link's token, and get a key",
      description:
        `The key lasts ${SIGN_IN_KEY_DAYS} days. At the limit of keys, the oldest such key is revoked. ` +
        `For ${ASKED_LINK_MINUTES} minutes, a repeat with the same \`Idempotency-Key\` gets the same key, so choose that at random.`,
      roles: [],
      callsPerMinute: 120,
      errors: ['unauthorized', 'already_exists'],
      statuses: CREATED,
      body: schemas.newSignInSchema,
      answer: schemas.signInSchema,
      async handle(call) {
        const idempotencyKey = readIdempotencyKey(call.request.headers['idempotency-key']);
        const { apiKey, expiresAtMs } = await call.write((scope) =>
          signIn(scope, deployment, call.body.token, idempotencyKey),
        );
        return { apiKey, expiresAt: toInstant(expiresAtMs!) };
      },
    }),
    route({
      ...shared,
      method: 'DELETE',
      path: '/v1/me/sign-in',
      operationId: 'signOut',
      summary: 'Sign out',
      description:
        'If a sign-in gave the key of this request, it is revoked, with the keys that were made with it. ' +
        'Any other key stays valid. Devices and webhooks go on.',
      roles: ROLES,
      staff: 'viewer',
      answer: schemas.signOutSchema,
      handle: async (call) => ({
        revoked: await call.write((scope) => signOut(scope, call.actor.keyId)),
      }),
    }),
    route({
      ...mailing,
      path: '/v1/me/address-links',
      operationId: 'askForNewAddress',
      summary: 'Add or change your address, by a link that is mailed to it',
      description: 'The address is yours once the token is spent with `POST /v1/sign-ins`.',
      roles: ROLES,
      staff: 'viewer',
      callsPerMinute: 3,
      errors: ['mail_off', 'wrong_state'],
      body: schemas.linkRequestSchema,
      async handle(call) {
        requireMail(config);
        await call.write((scope) => askForNewAddress(scope, deployment, call.body.email));
        return ASKED;
      },
    }),
    // Outside /v1, so that a browser which opens the same address gets the console's page.
    route({
      ...shared,
      path: '/unsubscribe',
      operationId: 'unsubscribe',
      summary: 'Stop notices by mail, with the token of an unsubscribe link',
      description: 'This is the one-click address of RFC 8058.',
      roles: [],
      // A mail provider calls it for all its users.
      callsPerMinute: 600,
      errors: ['not_found'],
      query: schemas.unsubscribeQuerySchema,
      rawBody: {
        limitBytes: 4096,
        json: schemas.oneClickSchema,
        otherTypes: ['application/x-www-form-urlencoded'],
      },
      answer: schemas.unsubscribedSchema,
      async handle(call) {
        await call.write((scope) => unsubscribe(scope, deployment, call.query.token));
        return { notices: false };
      },
    }),
    ...ROLES.flatMap((role) => givingRoutes(services, role)),
  ];
}
