import { money } from '../../lib/format.js';
import { locale, msg, t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { useChoice } from '../../lib/router.js';
import { api } from '../../lib/session.js';
import { wordFor } from '../../lib/words.js';
import { Await } from '../../ui/await.js';
import { Download, READABLE_CSV } from '../../ui/download.js';
import { type Choice, Filter } from '../../ui/fields.js';
import { Card, Facts } from '../../ui/page.js';
import type { View } from '../../ui/types.js';

const LISTED_MONTHS = 24;
const STATEMENT_LINES: Record<string, string> = {
  deposit: msg('Deposits'),
  hold: 'Set aside for tasks',
  release: 'Returned from tasks',
  payment: msg('Pay'),
  bonus: msg('Bonuses'),
  adjustment: msg('Corrections'),
  payout: msg('Payouts asked for'),
  payout_failed: msg('Payouts that came back'),
};

/** The latest months, as spans in the reader's own time zone. */
function recentMonths(): Map<string, { text: string; since: string; until: string }> {
  const today = new Date();
  const startOf = (monthsAgo: number): Date =>
    new Date(today.getFullYear(), today.getMonth() - monthsAgo);
  return new Map(
    Array.from({ length: LISTED_MONTHS }, (_, monthsAgo) => {
      const start = startOf(monthsAgo);
      const text = start.toLocaleDateString(locale(), { month: 'long', year: 'numeric' });
      return [
        `${start.getFullYear()}-${start.getMonth() + 1}`,
        { text, since: start.toISOString(), until: startOf(monthsAgo - 1).toISOString() },
      ];
    }),
  );
}

export function useMonth(): { span: { since?: string; until?: string }; filter: View } {
  const months = recentMonths();
  const state = useChoice('month', [...months.keys()]);
  const { since, until } = months.get(state[0] ?? '') ?? {};
  const choices = [...months].map(([key, { text }]): Choice => [key, text]);
  return {
    span: { since, until },
    filter: <Filter label={t('Month')} choices={[['', t('All time')], ...choices]} state={state} />,
  };
}

export function AccountStatement({ participantId }: { participantId?: string }): View {
  const { span, filter } = useMonth();
  const query = { ...span, participantId };
  const loaded = useLoad(() => api.get('/v1/statements', { query }), [span.since, participantId]);
  const download = (
    <Download
      file="statement.csv"
      read={() => api.download('/v1/statements', { query: { ...query, ...READABLE_CSV } })}
    >
      CSV
    </Download>
  );
  return (
    <Card
      title={t('Statement')}
      actions={
        <>
          {filter}
          {download}
        </>
      }
    >
      <Await of={loaded}>
        {({ items: [statement] }) =>
          statement && (
            <div class="sums">
              <Facts
                of={{
                  [t('Opening balance')]: money(statement.openingBalanceCents),
                  ...Object.fromEntries(
                    Object.entries(statement.centsByKind).map(([kind, cents]) => [
                      wordFor(STATEMENT_LINES, kind),
                      cents !== 0 && money(cents),
                    ]),
                  ),
                  [t('Closing balance')]: <strong>{money(statement.closingBalanceCents)}</strong>,
                  'Charged for sensing, from what was set aside':
                    statement.role === 'requester' && money(statement.chargedCents),
                  'Still set aside':
                    statement.closingHeldCents > 0 && money(statement.closingHeldCents),
                  [t('Being paid out')]:
                    statement.closingPendingPayoutCents > 0 &&
                    money(statement.closingPendingPayoutCents),
                }}
              />
            </div>
          )
        }
      </Await>
    </Card>
  );
}
