// Statements are summed from the transfers, so they cannot disagree with the ledger's export.
import { toInstant } from '../../../core/time.js';
import type { Page } from '../../../db/paging.js';
import { databaseTask, readOnThread } from '../../../jobs/database-task.js';
import type { Asker } from '../../../jobs/threads.js';
import type { Services } from '../../feature.js';
import type { Participant } from '../../people/participants/store.js';
import { lastTransferSeq } from '../ledger/block-store.js';
import { type Flows, flowsBefore, type PartyFlows } from './flows.js';
import { type AccountStatement, centsByKindSchema } from './schemas.js';
import { listParties } from './store.js';

export type ListedStatement = AccountStatement & { seq: number };

interface StatementSpan {
  sinceMs: number | null;
  untilMs: number | null;
}

/** All that had moved by the start of a span, and by its end. */
type AtBothEnds<Sums> = Record<'opening' | 'closing', Sums | undefined>;

export const readFlows = databaseTask(
  import.meta.url,
  'readFlows',
  (db, { partyIds, span }: { partyIds: string[]; span: StatementSpan }) =>
    db.snapshot(async (reader): Promise<AtBothEnds<PartyFlows>> => ({
      opening:
        span.sinceMs === null ? undefined : await flowsBefore(reader, partyIds, span.sinceMs),
      closing: await flowsBefore(reader, partyIds, span.untilMs),
    })),
  { isSmall: async (_input, db) => (await lastTransferSeq(db)) <= 10_000 },
);

function figuresOf(
  flows: AtBothEnds<Flows>,
  accountType: string,
): {
  openingCents: number;
  closingCents: number;
  centsOf: (kind: string) => number;
} {
  const [opening, closing] = [flows.opening, flows.closing].map((all) => all?.[accountType] ?? {});
  const totalOf = (byKind: Flows[string]): number =>
    Number(Object.values(byKind).reduce((sum, cents) => sum + cents, 0n));
  return {
    openingCents: totalOf(opening),
    closingCents: totalOf(closing),
    centsOf: (kind) => Number((closing[kind] ?? 0n) - (opening[kind] ?? 0n)),
  };
}

function statementOf(
  { seq, id, role, name, externalId }: Participant,
  flows: AtBothEnds<Flows>,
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
  const { opening, closing } = await readOnThread(services, 'reporting', readFlows, input, asker);
  return parties.map((party) => {
    const flows = { opening: opening?.get(party.id), closing: closing?.get(party.id) };
    return statementOf(party, flows, span, deployment.currency);
  });
}
