import type { Schemas } from '../../../client/index.js';
import { NONE, number, period } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { useChoice } from '../../lib/router.js';
import { api, is } from '../../lib/session.js';
import { choicesOf, Filter } from '../../ui/fields.js';
import { Badge, Card, Meter, Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/table.js';
import type { View } from '../../ui/types.js';

const STATUSES = ['open', 'solving', 'sensing', 'settling', 'settled', 'cancelled'] as const;

function Delivered({ round: { id, status, solvedAt } }: { round: Schemas['Round'] }): View {
  const progress = useLoad(
    async () => (solvedAt ? api.get('/v1/rounds/{id}/progress', { id }) : undefined),
    [id, status],
    { live: status === 'sensing', keep: true },
  ).data;
  return progress ? (
    <Meter part={progress.countedSeconds} whole={progress.plannedSeconds} />
  ) : (
    <>{NONE}</>
  );
}

export function RoundTable({
  status,
  scheduleId,
  campaignId,
}: {
  campaignId?: string;
  scheduleId?: string;
  status?: (typeof STATUSES)[number];
}): View {
  return (
    <PagedTable
      label={t('Rounds')}
      empty={
        status
          ? is('worker')
            ? t('No round is in this state now.')
            : `No round is ${status} now.`
          : t('There are no rounds yet.')
      }
      inputs={[status]}
      read={(paging) =>
        api.get('/v1/rounds', {
          query: { ...paging, status, scheduleId, campaignId, order: 'desc' },
        })
      }
      columns={[
        [t('Round'), (round) => <a href={`/rounds/${round.id}`}>{round.name}</a>],
        [t('Sensing'), (round) => period(round.sensingStartsAt, round.sensingEndsAt), 'wide'],
        [t('State'), (round) => <Badge status={round.status} />],
        [t('Tasks'), (round) => number(round.taskCount), 'number'],
        [t('Offers'), (round) => number(round.offerCount), 'number'],
        is('operator') && [t('Delivered'), (round) => <Delivered round={round} />, 'number'],
        is('requester') && [
          'Post',
          (round) =>
            round.status === 'open' && (
              <a class="button primary" href={`/rounds/${round.id}/post`}>
                Post a task
              </a>
            ),
          'number',
        ],
      ]}
    />
  );
}

export function Rounds(): View {
  const filter = useChoice('status', STATUSES);
  return (
    <Page
      title={t('Rounds')}
      lead={t(
        'A round gathers tasks and offers, turns them into plans, and pays for what was sensed.',
      )}
      actions={
        is('coordinator') && (
          <a class="button primary" href="/rounds/new">
            New round
          </a>
        )
      }
    >
      <Card
        title={t('Newest first')}
        actions={
          <Filter label={t('State')} choices={choicesOf(t('Any state'), STATUSES)} state={filter} />
        }
      >
        <RoundTable status={filter[0]} />
      </Card>
    </Page>
  );
}
