import { Problem } from '../../../core/errors.js';
import type { Currency } from '../../../core/money.js';
import type { Reader, Scope } from '../../../db/database.js';
import { pagesOf } from '../../../db/paging.js';
import { PAYEE_METHODS, type PayeeMethod } from '../../../db/tables/payouts.js';
import { bankReferenceOf } from '../payouts/bank-reference.js';
import { hasClearedPayee, listBatchRows } from '../payouts/batched-store.js';
import type { FrozenPayee } from '../payouts/frozen-payee.js';
import { otherFile, paypalFile } from './csv-files.js';
import type { FileFormat, FileRow } from './file-format.js';
import { viewBatch } from './schemas.js';
import { sepaFile } from './sepa-file.js';
import { lockBatch, recordBatchStep } from './service.js';
import { type Batch, markBatchDownloaded } from './store.js';

export const FILE_FORMATS: Record<PayeeMethod, FileFormat> = {
  sepa: sepaFile,
  paypal: paypalFile,
  other: otherFile,
};

export function methodsThatCarry(currency: string): PayeeMethod[] {
  return PAYEE_METHODS.filter((method) => FILE_FORMATS[method].carries(currency));
}

function fileGone(): Problem {
  return new Problem(
    'gone',
    'A worker in this batch was erased, and her account with her, so its file can no longer be made. Its payouts are still listed.',
  );
}

/** Comes before the first byte is sent, so that no file is out while its batch says otherwise. */
export async function recordDownload(scope: Scope, id: string): Promise<Batch> {
  const { tx, nowMs } = scope;
  const batch = await lockBatch(tx, id);
  if (batch.status !== 'pending' && (await hasClearedPayee(tx, id))) throw fileGone();
  if (batch.status === 'cancelled') {
    throw new Problem(
      'wrong_state',
      'The batch was cancelled, and its money is back in the balances. Its file would pay people twice.',
    );
  }
  if (batch.downloadedAtMs === null) {
    await markBatchDownloaded(tx, id, nowMs);
    await recordBatchStep(scope, batch, 'payout_batch.downloaded');
  }
  return batch;
}

export async function* fileOf(
  reader: Reader,
  batch: Batch,
  currency: Currency,
): AsyncGenerator<string> {
  const format = FILE_FORMATS[batch.method];
  const context = { ...viewBatch(batch, currency), currencyDigits: currency.currencyDigits };
  let head = format.head(context);
  for await (const payouts of pagesOf((page) => listBatchRows(reader, batch.id, page))) {
    const rows = payouts.map(({ id, participantId, amountCents, payee }): FileRow => {
      // An erasure during the download breaks it off, so that a part is not taken for the whole.
      if (payee === null) throw fileGone();
      const bankReference = bankReferenceOf(id);
      return { participantId, bankReference, amountCents, payee: JSON.parse(payee) as FrozenPayee };
    });
    yield head + format.rows(rows, context);
    head = '';
  }
  if (format.tail) yield format.tail;
}
