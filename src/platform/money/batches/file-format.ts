import type { Currency } from '../../../core/money.js';
import type { FrozenPayee } from '../payouts/frozen-payee.js';
import type { BatchView } from './schemas.js';

export interface FileLimits {
  maxRows: number;
  /** Of one payout. */
  maxCents: number;
  /** Each amount is a multiple of this. */
  stepCents: number;
}

export interface FileRow {
  participantId: string;
  bankReference: string;
  amountCents: number;
  payee: FrozenPayee;
}

/** Of a batch, a file may hold only what never changes. */
export type FileContext = Currency &
  Pick<BatchView, 'id' | 'payoutCount' | 'totalCents' | 'createdAt'> &
  Pick<BatchView, 'debtor' | 'executionDate' | 'note' | 'decimalMark'>;

/** A file is its head, then its rows a page at a time, then its tail. */
export interface FileFormat {
  ending: string;
  mediaType: string;
  /** `currency` is an ISO 4217 code. */
  carries(currency: string): boolean;
  limitsFor(currency: Currency): FileLimits;
  head(batch: FileContext): string;
  rows(rows: FileRow[], batch: FileContext): string;
  tail: string;
}
