import type { Generated } from 'kysely';
import type { Flag } from './ledger.js';

export const MEMBER_STATES = ['invited', 'active', 'away', 'silent', 'left'] as const;

export type MemberState = (typeof MEMBER_STATES)[number];

export interface MemberTables {
  /** Each holds the text that she accepted, since a campaign keeps only its latest. */
  consents: {
    seq: Generated<number>;
    campaignId: string;
    workerId: string;
    termsVersion: number;
    terms: string;
    language: string;
    consentedAtMs: number;
  };
  messages: {
    seq: Generated<number>;
    id: string;
    campaignId: string;
    state: MemberState;
    text: string;
    translations: string;
    recipientCount: number;
    /** It has been handed to the members up to this one. */
    throughMemberSeq: number;
    createdAtMs: number;
  };
  messageRecipients: { seq: Generated<number>; messageId: string; workerId: string };
  /** The latest daily mail about each campaign. */
  morningMails: { campaignId: string; date: string; wasUrgent: Flag };
}
