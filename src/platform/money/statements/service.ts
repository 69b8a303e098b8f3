// Statements are summed from the transfers, so they cannot disagree with the ledger's export.
import { groupBy } from '../../../core/collections.js';
import { toInstant } from '../../../core/time.js';
import type { Page } from '../../../db/paging.js';
import { databaseTask, readOnThread } from '../../../jobs/database-task.js';
import type { Asker } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import type { Participant } from '../../people/participants/store.js';
import { type AccountStatement, centsByKindSchema } from './schemas.js';
import { type Flow, ledgerLength, listParties, type StatementSpan, sumFlows } from './store.js';

export type ListedStatement = AccountStatement & { seq: number };

export const readFlows = databaseTask(
  import.meta.url,
  'readFlows',
  (db, { partyIds, span }: { partyIds: string[]; span: StatementSpan }): Promise<Flow[]> =>
    db.snapshot(async (reader) => [
      ...(await sumFlows(reader, 'to', partyIds, span)),
      ...(await sumFlows(reader, 'from', partyIds, span)),
    ]),
  { isSmall: async (_input, db) => (await ledgerLength(db)) <= 10_000 },
);

function figuresOf(
  flows: Flow[],
  accountType: string,
): {
  openingCents: number;
  closingCents: number;
  centsOf: (kind: string) => number;
} {
  const own = flows.filter((flow) => flow.accountType === accountType);
  const totalOf = (some: Flow[]): number =>
    Number(some.reduce((sum, { cents }) => sum + cents, 0n));
  return {
    openingCents: totalOf(own.filter((flow) => flow.isBefore)),
    closingCents: totalOf(own),
    centsOf: (kind) => totalOf(own.filter((flow) => !flow.isBefore && flow.kind === kind)),
  };
}

function statementOf(
  { seq, id, role, name, externalId }: Participant,
  flows: Flow[],
  span: StatementSpan,
  currency: string,
): ListedStatement {
  const [balance, held, pending] = [role, 'hold', 'payout'].map((type) => figuresOf(flows, type));
  const kinds = Object.keys(centsByKindSchema.shape);
  return {
    ...{ seq, participantId: id, role, name, externalId, currency },
    since: toInstant(span.sinceMs),
    until: toInstant(span.untilMs),
    openingBalanceCents: balance.openingCents,
    centsByKind: Object.fromEntries(
      kinds.map((kind) => [kind, balance.centsOf(kind)]),
    ) as AccountStatement['centsByKind'],
    closingBalanceCents: balance.closingCents,
    openingHeldCents: held.openingCents,
    chargedCents: Math.abs(held.centsOf('payment') + held.centsOf('pool')),
    closingHeldCents: held.closingCents,
    openingPendingPayoutCents: pending.openingCents,
    paidOutCents: Math.abs(pending.centsOf('payout_paid')),
    closingPendingPayoutCents: pending.closingCents,
  };
}

export async function listStatements(
  services: Services,
  filter: { id?: string; role?: string },
  span: StatementSpan,
  page: Page,
  asker: Asker,
): Promise<ListedStatement[]> {
  const { db, deployment } = services;
  const parties = await listParties(db, filter, page);
  if (parties.length === 0) return [];
  const input = { partyIds: parties.map((party) => party.id), span };
  const flows = await readOnThread(services, 'reporting', readFlows, input, asker);
  const flowsByParty = groupBy(flows, (flow) => flow.partyId);
  return parties.map((party) =>
    statementOf(party, flowsByParty.get(party.id) ?? [], span, deployment.currency),
  );
}
