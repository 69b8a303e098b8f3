// The mails that carry a sign-in link.
import type { Role } from '../../../core/actor.js';
import { MS_PER_DAY, MS_PER_MINUTE } from '../../../core/time.js';
import { msg } from '../../../languages/translator.js';
import type { Words } from '../../../languages/words.js';
import type { NewMail } from '../mail/queue.js';
import { UNNAMED } from '../participants/schemas.js';
import { GROUPS } from '../participants/groups.js';

export const SIGN_IN_PAGE = '/sign-in';
export const ASKED_LINK_MINUTES = 15;
export const GIVEN_LINK_DAYS = 7;
export const ASKED_LINK_MS = ASKED_LINK_MINUTES * MS_PER_MINUTE;
export const GIVEN_LINK_MS = GIVEN_LINK_DAYS * MS_PER_DAY;

const askedTerms = (t: Words['t']): string =>
  t(
    'The link works once, for {minutes, number} minutes. If you did not ask for it, ignore this mail.',
    { minutes: ASKED_LINK_MINUTES },
  );

const INVITED_TO: Record<Role, string> = {
  worker: msg(
    'You are invited to take measurements for a sensing campaign. You say what an hour costs, and are paid for the time that you sense.',
  ),
  requester: 'You are invited to post tasks in a sensing campaign, for others to measure.',
  operator: 'You are invited to help run a sensing campaign.',
};

export function signInLetter({ t }: Words, role: Role, nowMs: number): NewMail {
  return {
    kind: 'sign_in',
    category: 'link',
    subject:
      role === 'worker'
        ? t('Sign in to fairsense as a worker')
        : `Sign in to fairsense as a ${GROUPS[role].one}`,
    lines: [askedTerms(t)],
    button: {
      label: t('Sign in'),
      path: SIGN_IN_PAGE,
      link: { purpose: 'sign_in', lifeMs: ASKED_LINK_MS },
    },
    expiresAtMs: nowMs + ASKED_LINK_MS,
  };
}

/** It goes to an address that nobody has vouched for, so it holds none of the asker's words. */
export function newAddressLetter({ t }: Words, nowMs: number): NewMail {
  return {
    kind: 'new_address',
    category: 'link',
    subject: t('Confirm your address for fairsense'),
    lines: [t('Somebody asked to use this address for her fairsense account.'), askedTerms(t)],
    button: {
      label: t('Confirm this address'),
      path: '/confirm-address',
      link: { purpose: 'new_address', lifeMs: ASKED_LINK_MS },
    },
    expiresAtMs: nowMs + ASKED_LINK_MS,
  };
}

export function invitationLetter(
  { t }: Words,
  { name, role }: { name: string; role: Role },
): NewMail {
  return {
    kind: 'invitation',
    category: 'link',
    subject: t('Your invitation to fairsense'),
    lines: [
      name === UNNAMED ? t('Hello,') : t('Hello {name},', { name }),
      t(INVITED_TO[role]),
      t(
        'The link works once, for {days, number} days. After that, the same page mails you a new one.',
        { days: GIVEN_LINK_DAYS },
      ),
    ],
    button: {
      label: t('Sign in'),
      path: SIGN_IN_PAGE,
      link: { purpose: 'sign_in', lifeMs: GIVEN_LINK_MS },
    },
  };
}
