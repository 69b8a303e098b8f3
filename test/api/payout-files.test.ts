import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { toSepaText } from '../../src/platform/money/payees/sepa-text.js';
import { lacksShared, sharedPath } from '../shared.js';
import { expectProblem } from '../support/party.js';
import {
  addEarner,
  addEarners,
  DEBTOR,
  fileOf,
  IN_EUROS,
  SEPA_BATCH,
  sepaPayee,
} from '../support/payees.js';
import { startWorld } from '../support/world.js';

const SEPA_TEXT = /^[a-zA-Z0-9/\-?:().,'+ ]+$/;
const NAMES = {
  'Zoë Müller-Weiß': 'Zoe Muller-Weiss',
  'Zoe\u0308 Łukasz “Þór” O’Neil': "Zoe Lukasz 'Thor' O'Neil",
  'Щербакова Юлия': 'Shcherbakova Yuliya',
  Γιώργος: 'Giorgos',
  李小龙: 'LiXiaoLong',
  'Smith & Sons <b>]]></Nm>': 'Smith + Sons b /Nm',
  'Ada 😀\n\tLove_lace': 'Ada Love lace',
  ['Щ'.repeat(200)]: 'Shch'.repeat(18).slice(0, 70),
};

const ADDRESS = {
  street: 'Place du Marché',
  buildingNumber: '2',
  postCode: '4000',
  town: 'Liège',
  country: 'be',
};

const textsOf = (xml: string, tag: string) =>
  [...xml.matchAll(new RegExp(`<${tag}(?: [^>]*)?>([^<\n]+)<`, 'g'))].map(([, text]) => text);
const centsOf = (decimal: string) => Number(/^\d+\.\d\d$/.exec(decimal)![0].replace('.', ''));

async function sepaFileOfAwkwardNames(fields = {}) {
  const world = await startWorld(IN_EUROS);
  const amountsCents = [1, 10, 29, 57, 113, 1999, 100_000, 99_999_999_999];
  for (const [index, name] of Object.keys(NAMES).entries()) {
    const bic = index % 2 === 0 ? 'COBADEFFXXX' : undefined;
    await addEarner(world, amountsCents[index], sepaPayee({ name, bic }));
  }
  const batch = await world.operator.post('/payout-batches', { ...SEPA_BATCH, ...fields });
  return { world, batch, xml: await fileOf(world.operator, batch.id) };
}

test("a SEPA file keeps to SEPA's characters, and matches the ledger to the cent", async () => {
  const { world, batch, xml } = await sepaFileOfAwkwardNames({ note: 'Bruit <été> & co' });
  expect(textsOf(xml, '\\w+').filter((text) => !SEPA_TEXT.test(text))).toEqual([]);
  expect(textsOf(xml, 'Nm')).toEqual(['Ville de Liege', 'Ville de Liege', ...Object.values(NAMES)]);

  const transfers = await world.operator.list(`/transfers?batchId=${batch.id}`);
  const totalCents = transfers.reduce((sum, { amountCents }) => sum + amountCents, 0);
  expect(textsOf(xml, 'InstdAmt').map(centsOf)).toEqual(transfers.map((one) => one.amountCents));
  expect(textsOf(xml, 'CtrlSum').map(centsOf)).toEqual([totalCents, totalCents]);
  expect(textsOf(xml, 'NbOfTxs').map(Number)).toEqual([transfers.length, transfers.length]);
  const [first] = textsOf(xml, 'EndToEndId');
  expect(textsOf(xml, 'Ustrd')[0]).toBe(`Bruit ete + co ${first}`);
  expect(await world.operator.list(`/payouts?reference=${first.toUpperCase()}`)).toMatchObject([
    { id: transfers[0].to.id, bankReference: first },
  ]);
});

describe.skipIf(lacksShared("ISO 20022's schema"))("ISO 20022's schema", () => {
  const faultsOf = async (xml: string) => {
    const schema = readFileSync(sharedPath('schemas', 'pain.001.001.09.xsd'), 'utf8');
    return (await validateXML({ xml, schema })).errors.map(({ message }) => message);
  };

  test.each([
    {},
    { debtor: { ...DEBTOR, address: ADDRESS } },
    {
      debtor: {
        ...DEBTOR,
        address: { street: 'Щ'.repeat(70), town: 'Щ'.repeat(35), country: 'RS' },
      },
    },
    { debtor: { ...DEBTOR, bic: 'GEBABEBB' }, executionDate: '2030-06-03', note: 'Щ'.repeat(100) },
  ])('takes the SEPA file: %#', async (fields) => {
    const { xml } = await sepaFileOfAwkwardNames(fields);
    expect(await faultsOf(xml)).toEqual([]);
    expect(await faultsOf(xml.replace('Shch'.repeat(17), 'x'.repeat(141)))).not.toEqual([]);
  });
});

test("a transfer from or to a country outside the EEA has the payer's address", async () => {
  const world = await startWorld(IN_EUROS);
  const { operator } = world;
  // The examples of the IBAN registry.
  const ibans = [
    ...['AL47212110090000000235698741', 'MD24AG000225100013104168', 'ME25505000012345678951'],
    ...['MK07250120000058984', 'RS35260005601001611379', 'CH9300762011623852957'],
  ];
  for (const iban of ibans) await addEarner(world, 100, sepaPayee({ iban }));
  await addEarner(world, 100, sepaPayee({ iban: 'NO9386011117947' }));
  const make = (debtor) => operator.send('post', '/payout-batches', { method: 'sepa', debtor });
  await expectProblem(
    make({ ...DEBTOR, iban: ibans[5] }),
    422,
    'unusable_request',
    '/debtor/address',
  );
  const unknown = make({ ...DEBTOR, address: { ...ADDRESS, country: 'UK' } });
  await expectProblem(unknown, 400, 'invalid_request', '/debtor/address/country');
  expect((await make(DEBTOR)).body).toMatchObject({
    payoutCount: 1,
    skipped: { no_debtor_address: 6 },
  });

  const { body: batch } = await make({ ...DEBTOR, address: ADDRESS }).expect(201);
  const xml = await fileOf(operator, batch.id);
  expect(textsOf(xml, 'IBAN').slice(1)).toEqual(ibans);
  expect(xml).toContain(
    '<PstlAdr><StrtNm>Place du Marche</StrtNm><BldgNb>2</BldgNb><PstCd>4000</PstCd><TwnNm>Liege</TwnNm><Ctry>BE</Ctry></PstlAdr></Dbtr>',
  );
});

test('no batch is made in a currency that PayPal does not take', async () => {
  const world = await startWorld({ FAIRSENSE_CURRENCY: 'RON' });
  await addEarner(world, 100, { method: 'paypal', email: 'a@example.org' });
  const batch = world.operator.send('post', '/payout-batches', { method: 'paypal' });
  await expectProblem(batch, 422, 'unusable_request', '/method');
  expect((await world.operator.get('/deployment')).payeeMethods).toEqual(['other']);
});

test("any text becomes SEPA's characters, within its length", () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 200 }), (text) => {
      expect(`x${toSepaText(text, 70)}`).toMatch(SEPA_TEXT);
      expect(toSepaText(text, 70).length).toBeLessThanOrEqual(70);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['USD', '.', 123_456, '1234.56', 0],
  ['EUR', ',', 5, '"0,05"', 0],
  ['JPY', '.', 1250, '1250', 0],
  ['HUF', '.', 123_456, '1234', 56],
])("PayPal's file in %s", async (currency, decimalMark, balanceCents, amount, leftCents) => {
  const world = await startWorld({ FAIRSENSE_CURRENCY: currency });
  const worker = await addEarner(world, balanceCents, {
    method: 'paypal',
    email: 'a+b@example.org',
  });
  const draft = { method: 'paypal', decimalMark, note: 'Noise,\nin May' };
  const batch = await world.operator.post('/payout-batches', draft);
  const [{ bankReference }] = await worker.list('/payouts');
  expect(bankReference).toMatch(/^\S{1,30}$/);
  expect(await fileOf(world.operator, batch.id)).toBe(
    `a+b@example.org,${amount},${currency},${bankReference},"Noise, in May",PAYPAL\r\n`,
  );
  expect(await worker.balanceCents()).toBe(leftCents);
});

test('the plain file has the stored digits, and no formula', async () => {
  const world = await startWorld({ FAIRSENSE_CURRENCY: 'IQD' });
  const payee = { method: 'other', name: '=Zoë, "Z"', account: '+964 770 000 0000' };
  const worker = await addEarner(world, 123_456, payee, { externalId: 'z-1' });
  const batch = await world.operator.post('/payout-batches', { method: 'other' });
  expect(parse(await fileOf(world.operator, batch.id), { columns: true, bom: true })).toMatchObject(
    [
      {
        ...{ name: `'${payee.name}`, account: `'${payee.account}`, amount: '123.456' },
        ...{ currency: 'IQD', participantId: worker.id, externalId: 'z-1' },
      },
    ],
  );
});

test('PayPal gets 5,000 rows in a file, and the next batch takes the rest', async () => {
  const world = await startWorld();
  const { operator } = world;
  await addEarners(world, 5003);
  const preview = await operator.post('/payout-batches?dryRun=true', { method: 'paypal' });
  const make = () => operator.send('post', '/payout-batches', { method: 'paypal' });
  const { body: first } = await make().set('Idempotency-Key', 'a').expect(201);
  expect((await make().set('Idempotency-Key', 'a')).body).toEqual(first);
  expect(first).toMatchObject({
    payoutCount: 5000,
    remainingCount: 3,
    totalCents: preview.totalCents,
  });
  const { body: second } = await make().expect(201);
  expect(second).toMatchObject({ payoutCount: 3, remainingCount: 0 });

  const rows = parse((await fileOf(operator, first.id)) + (await fileOf(operator, second.id)));
  expect(rows.map(([email, amount]) => [email, centsOf(amount)])).toEqual(
    Array.from({ length: 5003 }, (_, index) => [`w${index}@example.org`, 100 + index]),
  );
  const failed = [{ payoutId: rows[0][3], reason: 'Unclaimed' }];
  expect(
    await operator.post(`/payout-batches/${first.id}/paid`, { reference: 'May', failed }),
  ).toMatchObject({
    paidCount: 4999,
    paidCents: first.totalCents - 100,
  });
  await world.expectCleanAudit();
});
