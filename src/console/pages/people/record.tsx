// What a worker was planned for, delivered and missed.
import { duration, money, number, percent } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api, is } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { Card, Empty, Stat, Stats } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { useMonth } from '../money/month.js';
import { PlanTable } from '../plans/table.js';

export function WorkRecord({ workerId: id }: { workerId: string }): View {
  const { span, filter } = useMonth();
  const loaded = useLoad(
    () => api.get('/v1/workers/{id}/record', { id, query: span }),
    [id, span.since],
  );
  return (
    <Card
      title={is('worker') ? t('Your record') : 'Record of work'}
      note={t('A no-show is a plan that ended with no reading. Declining a plan does not count.')}
      actions={filter}
    >
      <Await of={loaded}>
        {(record) =>
          record.planCount === 0 ? (
            <Empty>{t('There is no plan in this time.')}</Empty>
          ) : (
            <Stats>
              <Stat
                label={t('Planned')}
                value={duration(record.plannedSeconds)}
                note={t('{count, plural, one {# plan} other {# plans}}', {
                  count: record.planCount,
                })}
              />
              <Stat
                label={t('Delivered')}
                value={duration(record.deliveredSeconds)}
                note={
                  record.deliveredShare !== null &&
                  t('{share} of the plans that are over', { share: percent(record.deliveredShare) })
                }
              />
              <Stat label={t('No-shows')} value={number(record.noShowCount)} />
              <Stat label={t('Paid for the work')} value={money(record.paidCents)} />
            </Stats>
          )
        }
      </Await>
    </Card>
  );
}

/** For an operator. */
export function WorkHistory({ workerId }: { workerId: string }): View {
  return (
    <>
      <WorkRecord workerId={workerId} />
      <Card title="Plans">
        <PlanTable filter={{ workerId }} empty="She has had no plan." />
      </Card>
    </>
  );
}
