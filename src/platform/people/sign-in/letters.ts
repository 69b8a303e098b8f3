// The mails that carry a sign-in link.
import type { Role } from '../../../core/actor.js';
import { MS_PER_DAY, MS_PER_MINUTE } from '../../../core/time.js';
import type { NewMail } from '../mail/queue.js';
import { UNNAMED } from '../participants/schemas.js';
import { GROUPS } from '../participants/groups.js';

export const SIGN_IN_PAGE = '/sign-in';
export const ASKED_LINK_MINUTES = 15;
export const GIVEN_LINK_DAYS = 7;
export const ASKED_LINK_MS = ASKED_LINK_MINUTES * MS_PER_MINUTE;
export const GIVEN_LINK_MS = GIVEN_LINK_DAYS * MS_PER_DAY;

const ASKED_TERMS = `The link works once, for ${ASKED_LINK_MINUTES} minutes. If you did not ask for it, ignore this mail.`;

const INVITED_TO: Record<Role, string> = {
  worker:
    'take measurements for a sensing campaign. You say what an hour costs, and are paid for the time that you sense',
  requester: 'post tasks in a sensing campaign, for others to measure',
  operator: 'help run a sensing campaign',
};

export function signInLetter(role: Role, nowMs: number): NewMail {
  return {
    kind: 'sign_in',
    category: 'link',
    subject: `Sign in to fairsense as a ${GROUPS[role].one}`,
    lines: [ASKED_TERMS],
    button: {
      label: 'Sign in',
      path: SIGN_IN_PAGE,
      link: { purpose: 'sign_in', lifeMs: ASKED_LINK_MS },
    },
    expiresAtMs: nowMs + ASKED_LINK_MS,
  };
}

/** It goes to an address that nobody has vouched for, so it holds none of the asker's words. */
export function newAddressLetter(nowMs: number): NewMail {
  return {
    kind: 'new_address',
    category: 'link',
    subject: 'Confirm your address for fairsense',
    lines: ['Somebody asked to use this address for her fairsense account.', ASKED_TERMS],
    button: {
      label: 'Confirm this address',
      path: '/confirm-address',
      link: { purpose: 'new_address', lifeMs: ASKED_LINK_MS },
    },
    expiresAtMs: nowMs + ASKED_LINK_MS,
  };
}

export function invitationLetter({ name, role }: { name: string; role: Role }): NewMail {
  return {
    kind: 'invitation',
    category: 'link',
    subject: 'Your invitation to fairsense',
    lines: [
      name === UNNAMED ? 'Hello,' : `Hello ${name},`,
      `You are invited to ${INVITED_TO[role]}.`,
      `The link works once, for ${GIVEN_LINK_DAYS} days. After that, the same page mails you a new one.`,
    ],
    button: {
      label: 'Sign in',
      path: SIGN_IN_PAGE,
      link: { purpose: 'sign_in', lifeMs: GIVEN_LINK_MS },
    },
  };
}
