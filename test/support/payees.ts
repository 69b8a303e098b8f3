import { randomUUID } from 'node:crypto';
import { composeIBAN } from 'ibantools';
import { SYSTEM } from '../../src/core/actor.js';
import { query } from '../../src/db/query.js';
import { balanceOf, WORLD } from '../../src/platform/money/ledger/accounts.js';
import { moveMoney } from '../../src/platform/money/ledger/service.js';
import { enrol, newPerson } from '../../src/platform/people/participants/service.js';
import type { Deployment } from './deployment.js';
import type { Party } from './party.js';
import type { World } from './world.js';

export const IN_EUROS = { FAIRSENSE_CURRENCY: 'EUR' };
export const DEBTOR = { name: 'Ville de Liège', iban: 'BE68 5390 0754 7034' };
export const SEPA_BATCH = { method: 'sepa', debtor: DEBTOR };

/** A valid IBAN, at a bank that does not exist. */
export const ibanOf = (number: number) =>
  composeIBAN({ countryCode: 'DE', bban: `99999999${String(number).padStart(10, '0')}` })!;

let lastNumber = 1000;
export const sepaPayee = (fields = {}) => ({
  ...{ method: 'sepa', name: 'Ada Example', iban: ibanOf(++lastNumber) },
  ...fields,
});

export const gift = (toId: string, amountCents: number) => ({
  ...{ fromId: WORLD.id, toId, amountCents },
  ...{ reason: 'Earned', reference: randomUUID() },
});

/** A worker with a balance and, unless `payee` is null, somewhere to be paid. */
export async function addEarner(
  world: Deployment,
  balanceCents: number,
  payee: object | null = sepaPayee(),
  fields = {},
) {
  const worker = await world.addWorker(fields);
  if (balanceCents > 0) await world.operator.post('/adjustments', gift(worker.id, balanceCents));
  if (payee) await worker.put(`/workers/${worker.id}/payee`, payee);
  return worker;
}

/** Thousands at once, paid through PayPal. The nth is `wN@example.org`, with 100 + n cents. */
export function addEarners({ db, nowMs }: World, count: number) {
  const people = Array.from({ length: count }, () => newPerson('worker', { name: 'Many' }, nowMs));
  return db.write(async (tx) => {
    const scope = { tx, actor: SYSTEM, nowMs };
    await enrol(scope, people);
    await tx.insert(
      'payees',
      people.map(({ id }, n) => ({
        id,
        method: 'paypal',
        account: `w${n}@example.org`,
        enteredAtMs: nowMs,
      })),
    );
    await moveMoney(
      scope,
      people.map(({ id }, n) => ({
        ...{ kind: 'adjustment', from: WORLD, to: balanceOf('worker', id) },
        ...{ amountCents: 100 + n, onceKey: id, reference: id },
      })),
    );
    const transfers = query
      .selectFrom('transfers')
      .select(['id', 'seq as transferSeq', 'fromId', 'toId', 'amountCents']);
    await tx.insert('adjustments', await tx.all(transfers));
  });
}

export async function fileOf(party: Party, batchId: string) {
  return (await party.send('get', `/payout-batches/${batchId}/file`).buffer().expect(200)).text;
}
