import { money } from '../../lib/format.js';
import { msg, t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { wordFor } from '../../lib/words.js';
import { Await } from '../../ui/await.js';
import { Download, READABLE_CSV } from '../../ui/download.js';
import { Card, Facts } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { useMonth } from './month.js';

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
