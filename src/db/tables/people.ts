import type { Generated } from 'kysely';

export const MAIL_STATUSES = ['pending', 'sent', 'failed', 'dropped'] as const;

export interface PeopleTables {
  links: {
    id: string;
    hash: string;
    participantId: string;
    /** Every link signs in. One for a new address also makes that address hers. */
    purpose: 'sign_in' | 'new_address';
    /** Null for a link that was handed over. */
    sentTo: string | null;
    expiresAtMs: number;
  };
  grants: { subjectId: string; keyId: string };
  clockLooks: { seq: Generated<number>; shownMs: number };
  linkRequests: { id: string; addressDigest: string; createdAtMs: number };
  ownFields: { participantId: string; field: 'name' | 'email' };
  formerIdentities: { digest: string; participantId: string | null };
  mails: {
    seq: Generated<number>;
    id: string;
    participantId: string;
    address: string;
    kind: string;
    category: 'notice' | 'alert' | 'link';
    lane: 'prompt' | 'bulk';
    subjectId: string | null;
    content: string;
    status: (typeof MAIL_STATUSES)[number];
    attemptCount: Generated<number>;
    lastError: string | null;
    nextAttemptAtMs: number;
    expiresAtMs: number;
    createdAtMs: number;
    sentAtMs: number | null;
  };
  positionExpiries: { roundId: string; clearedAtMs: number };
}
