import { duration, rate } from '../../lib/format.js';
import { api } from '../../lib/session.js';
import { IDLE_REASONS } from '../../lib/words.js';
import { PartyName } from '../../ui/names.js';
import { Badge } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import { sensorsText } from './mine.js';

export const OFFER_STATUSES = ['open', 'planned', 'idle', 'withdrawn'] as const;

export function OfferTable({
  roundId,
  status,
}: {
  roundId: string;
  status?: (typeof OFFER_STATUSES)[number];
}): View {
  return (
    <PagedTable
      label="Offers"
      empty={status ? `No offer is ${status}.` : 'No offer has been made.'}
      inputs={[status]}
      read={(paging) =>
        api.get('/v1/rounds/{id}/offers', { id: roundId, query: { ...paging, status } })
      }
      columns={[
        ['Worker', (offer) => <PartyName role="worker" id={offer.workerId} />],
        [
          'State',
          (offer) => (
            <>
              <Badge status={offer.status} />{' '}
              {offer.idleReason && <small class="muted">{IDLE_REASONS[offer.idleReason]}</small>}
            </>
          ),
          'wide',
        ],
        ['Sensors', sensorsText],
        ['At most', (offer) => duration(offer.maxSeconds), 'number'],
        [
          'Cost',
          (offer) => <a href={`/offers/${offer.id}`}>{rate(offer.costCentsPerHour)}</a>,
          'number',
        ],
      ]}
    />
  );
}
