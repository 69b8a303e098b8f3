// A SEPA credit transfer, as ISO 20022 pain.001.001.09. The schema allows more than banks take, so
// all text goes through `toSepaText`, which also leaves nothing for XML to escape.
import { toDecimal } from '../../../core/money.js';
import { SEPA_NAME_LENGTH, toSepaText } from '../payees/sepa-text.js';
import { bankReferenceOf } from '../payouts/bank-reference.js';
import { type Address, ADDRESS_LENGTHS } from './address-schema.js';
import type { FileContext, FileFormat, FileRow } from './file-format.js';
import { MAX_BATCH_PAYOUTS } from './schemas.js';

// The scheme's limit on one transfer: €999,999,999.99.
const MAX_CENTS = 99_999_999_999;
// Leaves room for the payout's reference, in the 140 characters that reach the payee.
const NOTE_LENGTH = 100;

const nameOf = (name: string): string => `<Nm>${toSepaText(name, SEPA_NAME_LENGTH)}</Nm>`;
const accountOf = (iban: string): string => `<Id><IBAN>${iban}</IBAN></Id>`;

// In the schema's order.
const ADDRESS_TAGS = [
  ['street', 'StrtNm'],
  ['buildingNumber', 'BldgNb'],
  ['postCode', 'PstCd'],
  ['town', 'TwnNm'],
] as const;

function addressOf(address: Address): string {
  const parts = ADDRESS_TAGS.map(([part, tag]) => {
    const text = toSepaText(address[part] ?? '', ADDRESS_LENGTHS[part]);
    return text && `<${tag}>${text}</${tag}>`;
  });
  return `<PstlAdr>${parts.join('')}<Ctry>${address.country}</Ctry></PstlAdr>`;
}

function bankOf(bic: string | null): string {
  const id = bic ? `<BICFI>${bic}</BICFI>` : '<Othr><Id>NOTPROVIDED</Id></Othr>';
  return `<FinInstnId>${id}</FinInstnId>`;
}

function head(batch: FileContext): string {
  // Banks refuse a message whose id they have seen, which guards against a second upload.
  const id = bankReferenceOf(batch.id);
  const { name, iban, bic, address } = batch.debtor!;
  const total = toDecimal(batch.totalCents, batch.currencyDigits);
  const figures = `<NbOfTxs>${batch.payoutCount}</NbOfTxs><CtrlSum>${total}</CtrlSum>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.09">
<CstmrCdtTrfInitn>
<GrpHdr>
<MsgId>${id}</MsgId>
<CreDtTm>${batch.createdAt.replace(/\.\d+/, '')}</CreDtTm>
${figures}
<InitgPty>${nameOf(name)}</InitgPty>
</GrpHdr>
<PmtInf>
<PmtInfId>${id}</PmtInfId>
<PmtMtd>TRF</PmtMtd>
${figures}
<PmtTpInf><SvcLvl><Cd>SEPA</Cd></SvcLvl></PmtTpInf>
<ReqdExctnDt><Dt>${batch.executionDate}</Dt></ReqdExctnDt>
<Dbtr>${nameOf(name)}${address ? addressOf(address) : ''}</Dbtr>
<DbtrAcct>${accountOf(iban)}</DbtrAcct>
<DbtrAgt>${bankOf(bic)}</DbtrAgt>
<ChrgBr>SLEV</ChrgBr>
`;
}

function rows(page: FileRow[], batch: FileContext): string {
  const note = toSepaText(batch.note, NOTE_LENGTH);
  const transferOf = ({ bankReference, amountCents, payee }: FileRow): string =>
    `<CdtTrfTxInf><PmtId><EndToEndId>${bankReference}</EndToEndId></PmtId>` +
    `<Amt><InstdAmt Ccy="EUR">${toDecimal(amountCents, batch.currencyDigits)}</InstdAmt></Amt>` +
    (payee.bic ? `<CdtrAgt>${bankOf(payee.bic)}</CdtrAgt>` : '') +
    `<Cdtr>${nameOf(payee.holder!)}</Cdtr><CdtrAcct>${accountOf(payee.account!)}</CdtrAcct>` +
    `<RmtInf><Ustrd>${`${note} ${bankReference}`.trim()}</Ustrd></RmtInf></CdtTrfTxInf>\n`;
  return page.map(transferOf).join('');
}

export const sepaFile: FileFormat = {
  ending: 'xml',
  mediaType: 'application/xml',
  carries: (currency) => currency === 'EUR',
  limitsFor: () => ({ maxRows: MAX_BATCH_PAYOUTS, maxCents: MAX_CENTS, stepCents: 1 }),
  head,
  rows,
  tail: '</PmtInf>\n</CstmrCdtTrfInitn>\n</Document>\n',
};
