// What a worker's home page reminds her of. They stand apart from their pages, which load later.
import { money } from '../lib/format.js';
import { t } from '../lib/language.js';
import { useLoad } from '../lib/load.js';
import { api, me } from '../lib/session.js';
import { Notice } from '../ui/page.js';
import type { View } from '../ui/types.js';
import { findPayee } from './money/find-payee.js';

/** So that a worker does not miss her chance to answer. */
export function UnansweredDisputes(): View {
  const loaded = useLoad(() => api.get('/v1/disputes', { query: { status: 'open' } }), []);
  const unanswered = loaded.data?.items.filter((dispute) => !dispute.answeredAt) ?? [];
  return (
    <>
      {unanswered.map(({ id, planId }) => (
        <Notice key={id} tone="warn">
          {t('Your readings for a plan are disputed.')}{' '}
          <a href={`/plans/${planId}`}>{t('Read why, and answer')}</a>
        </Notice>
      ))}
    </>
  );
}

/** For a worker who has earned something, and whom batches would pass over. */
export function PayeeReminder(): View {
  const { id, balanceCents } = me();
  const loaded = useLoad(async () => balanceCents && findPayee({ group: 'workers', id }), [id], {
    live: false,
  });
  if (loaded.data !== null) return null;
  return (
    <Notice>
      <span>
        {t('You have earned {amount}.', { amount: money(balanceCents) })}{' '}
        <a href="/money">{t('Say where to pay it')}</a>
      </span>
    </Notice>
  );
}
