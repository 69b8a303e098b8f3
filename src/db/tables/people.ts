import type { Generated } from 'kysely';

export const MAIL_STATUSES = ['pending', 'sent', 'failed', 'dropped'] as const;

/** Sign-in links and alerts go in `prompt`, so that they never wait behind what is sent to many. */
export const MAIL_LANES = ['prompt', 'bulk'] as const;

export type MailLane = (typeof MAIL_LANES)[number];

export interface PeopleTables {
  links: {
    id: string;
    hash: string;
    participantId: string;
    /** Every link signs in. One for a new address also makes that address hers. */
    purpose: 'sign_in' | 'new_address';
    /** Null for a link that was handed over. */
    sentTo: string | null;
    createdAtMs: number;
    expiresAtMs: number;
  };
  grants: { subjectId: string; keyId: string };
  clockLooks: { seq: Generated<number>; shownMs: number };
  linkRequests: { id: string; addressDigest: string; createdAtMs: number };
  ownFields: { participantId: string; field: 'name' | 'email' | 'language' };
  formerIdentities: { digest: string; participantId: string | null };
  mails: {
    seq: Generated<number>;
    id: string;
    participantId: string;
    address: string;
    kind: string;
    category: 'notice' | 'alert' | 'link';
    lane: MailLane;
    callerId: string;
    turn: number;
    subjectId: string | null;
    content: string;
    /** `expired` shows as `dropped`. It is undone if the clock turns out to have been ahead. */
    status: (typeof MAIL_STATUSES)[number] | 'expired';
    attemptCount: Generated<number>;
    lastError: string | null;
    nextAttemptAtMs: number;
    expiresAtMs: number;
    createdAtMs: number;
    sentAtMs: number | null;
    blockedAtMs: number | null;
  };
  positionExpiries: { roundId: string; clearedAtMs: number };
}
