import type { Schemas } from '../../../client/index.js';
import { duration, money, NONE } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { api, is } from '../../lib/session.js';
import { titleOf } from '../../lib/translated.js';
import { periodsText } from '../../lib/weekly.js';
import { lazy } from '../../ui/lazy.js';
import { PartyName } from '../../ui/names.js';
import { Badge, Meter } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';

// A worker's home page has this table, but never these.
const QualityBadges = lazy(() => import('./quality.js'), 'QualityBadges');

export function paidText({ paidCents, bonusPaidCents }: Schemas['Plan']): string {
  return paidCents === null ? NONE : money(paidCents + (bonusPaidCents ?? 0));
}

/** The API keeps a voided or excluded plan's status as it was. */
export const stateOf = (plan: Schemas['Plan']): string =>
  plan.voidedAt ? 'voided' : plan.excludedAt && !is('worker') ? 'excluded' : plan.status;

interface PlanTableProps {
  filter: { roundId?: string; taskId?: string; workerId?: string; status?: 'active' | 'settled' };
  empty: string;
  kept?: Schemas['Plan'][];
}

export function PlanTable({ filter, empty, kept }: PlanTableProps): View {
  const isOwn = is('worker') || filter.workerId !== undefined;
  const isTeam = filter.taskId !== undefined;
  return (
    <PagedTable
      label={t('Plans')}
      empty={empty}
      kept={kept}
      inputs={[filter]}
      pageRows={isOwn || isTeam ? 10 : undefined}
      read={(paging) =>
        api.get('/v1/plans', { query: { ...paging, ...filter, order: isOwn ? 'desc' : 'asc' } })
      }
      columns={[
        [
          t('Plan'),
          (plan) => (
            <>
              <a href={`/plans/${plan.id}`}>{isTeam ? 'Open the plan' : titleOf(plan.task)}</a>
              {(isOwn || plan.task.staggered) && <small class="muted">{periodsText(plan)}</small>}
            </>
          ),
        ],
        !isOwn && [t('Worker'), (plan) => <PartyName role="worker" id={plan.workerId} />],
        [t('State'), (plan) => <Badge status={stateOf(plan)} />],
        isTeam && ['Quality', (plan) => <QualityBadges plan={plan} />],
        [t('Planned'), (plan) => duration(plan.plannedSeconds), 'number'],
        [
          t('Delivered'),
          (plan) => <Meter part={plan.deliveredSeconds} whole={plan.plannedSeconds} />,
          'number',
        ],
        [t('Planned pay'), (plan) => money(plan.plannedPayCents), 'number'],
        filter.status !== 'active' && [t('Paid, with bonus'), paidText, 'number'],
      ]}
    />
  );
}
