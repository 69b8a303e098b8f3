import type { Schemas } from '../../../client/index.js';
import { duration, money, percent, period } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { Await } from '../../ui/await.js';
import { Card } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { ReadingDownloads } from '../tasks/downloads.js';

type Sums = Omit<Schemas['PlanStatement'], 'stretches' | 'stretchCount'>;

/** The statement's own steps count in seconds. */
function stepsOf({ reofferedSeconds, voidedAt }: Schemas['Plan'], sums: Sums): string[] {
  const { plannedSeconds, plannedBonusCents, bonusClaimCents, paidCents, bonusPaidCents } = sums;
  const share = percent(sums.share, 2);
  const part = (wholeCents: number, cents: number): Record<string, string> => ({
    share,
    whole: money(wholeCents),
    amount: money(cents),
  });
  return [
    reofferedSeconds > 0 &&
      t('{duration} passed to others, with its part of the pay and bonus.', {
        duration: duration(reofferedSeconds),
      }),
    voidedAt && t("A dispute was upheld, so this plan's readings count for nothing."),
    t('Delivered: {duration}. Of the planned {planned}, that makes {share}.', {
      duration: duration(sums.deliveredSeconds),
      planned: duration(plannedSeconds),
      share,
    }),
    plannedSeconds > 0 &&
      t(
        'Pay: {share} of {whole}, rounded down, is {amount}.',
        part(sums.plannedPayCents, sums.earnedCents),
      ),
    plannedBonusCents > 0 &&
      t(
        'Bonus, at most: {share} of {whole}, rounded down, is {amount}.',
        part(plannedBonusCents, bonusClaimCents),
      ),
    (bonusPaidCents ?? bonusClaimCents) < bonusClaimCents &&
      t('The tasks that fund this bonus were delivered only in part, so it is {amount}.', {
        amount: money(bonusPaidCents),
      }),
    paidCents !== null &&
      t('Paid in all: {amount}.', { amount: money(paidCents + (bonusPaidCents ?? 0)) }),
  ].filter((step) => typeof step === 'string');
}

export function PlanStatement({ plan }: { plan: Schemas['Plan'] }): View {
  const { id, task, readingCount } = plan;
  const loaded = useLoad(() => api.get('/v1/plans/{id}/statement', { id }), [id], {
    live: false,
    version: JSON.stringify(plan),
  });
  return (
    <Card
      title={t('How the pay is worked out')}
      note={t('Each {duration} that holds a reading counts as delivered.', {
        duration: duration(task.intervalSeconds),
      })}
    >
      <Await of={loaded}>
        {({ stretches, stretchCount, ...sums }) => (
          <>
            <ol class="steps">
              {stepsOf(plan, sums).map((step) => (
                <li key={step}>{step}</li>
              ))}
            </ol>
            {stretchCount > 0 && (
              <details>
                <summary>
                  {t(
                    'The time that counted: {count, plural, one {# stretch} other {# stretches}}',
                    { count: stretchCount },
                  )}
                </summary>
                <Table
                  label={t('Stretches')}
                  empty=""
                  rows={stretches}
                  columns={[
                    [t('When'), (stretch) => period(stretch.startsAt, stretch.endsAt)],
                    [t('Length'), (stretch) => duration(stretch.seconds), 'number'],
                  ]}
                />
              </details>
            )}
          </>
        )}
      </Await>
      {readingCount > 0 && (
        <div class="actions">
          <ReadingDownloads of="plans" id={id} title={task.title} />
        </div>
      )}
    </Card>
  );
}
