// A requester's or a worker's own money.
import type { Schemas } from '../../../client/index.js';
import { money } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api, is, me } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { Card, Page, Stat, Stats } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { PlanTable } from '../plans/table.js';
import { Adjustments } from './ledger.js';
import { PayeeCard } from './payee.js';
import { AskForPayout, PayoutTable } from './payouts.js';
import { AccountStatement } from './statement.js';
import { Transfers } from './transfers.js';

export function Balances({ totals }: { totals: Schemas['AccountStatement'] }): View {
  const { centsByKind } = totals;
  return (
    <Stats>
      <Stat label={t('Balance')} value={money(totals.closingBalanceCents)} />
      {totals.role === 'worker' ? (
        <Stat label={t('Earned in all')} value={money(centsByKind.payment + centsByKind.bonus)} />
      ) : (
        <>
          <Stat label="Held for tasks" value={money(totals.closingHeldCents)} />
          <Stat label="Charged in all" value={money(totals.chargedCents)} />
        </>
      )}
      <Stat label={t('Being paid out')} value={money(totals.closingPendingPayoutCents)} />
      <Stat label={t('Paid out')} value={money(totals.paidOutCents)} />
    </Stats>
  );
}

export async function readTotals(participantId?: string): Promise<Schemas['AccountStatement']> {
  return (await api.get('/v1/statements', { query: { participantId } })).items[0];
}

export function OwnMoney(): View {
  const loaded = useLoad(() => readTotals(), []);
  const balanceCents = loaded.data?.closingBalanceCents ?? 0;
  return (
    <Page
      title={is('worker') ? t('Earnings') : t('Money')}
      lead={is('requester') && 'To add money, pay the operator, who records it here.'}
      actions={loaded.data && <AskForPayout balanceCents={balanceCents} />}
    >
      <Await of={loaded}>{(totals) => <Balances totals={totals} />}</Await>
      {is('worker') && (
        <Card title={t('By plan')} note={t('Open one to see how its pay was worked out.')}>
          <PlanTable filter={{}} empty={t('You have had no plan yet.')} />
        </Card>
      )}
      <div class="columns">
        <PayeeCard group={is('worker') ? 'workers' : 'requesters'} id={me().id} />
        <AccountStatement />
      </div>
      <Card title={t('Payouts')}>
        <PayoutTable />
      </Card>
      <Adjustments />
      <Transfers />
    </Page>
  );
}
