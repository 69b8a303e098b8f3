// Where a worker starts.
import type { Schemas } from '../../client/index.js';
import { period, rate } from '../lib/format.js';
import { rich, t } from '../lib/language.js';
import { useLoad } from '../lib/load.js';
import { api, me } from '../lib/session.js';
import { useSignal } from '../lib/signal.js';
import { keptPlans } from '../sensing/kept-plans.js';
import { Await } from '../ui/await.js';
import { Badge, Card, Page } from '../ui/page.js';
import { PagedTable } from '../ui/table.js';
import type { Content, View } from '../ui/types.js';
import { EndedRepeats } from './ended-repeats.js';
import { MyCampaignCard, readMyCampaigns } from './member/card.js';
import { whyIdle } from './offers/idle.js';
import { WorkRecord } from './people/record.js';
import { PlanTable } from './plans/table.js';
import { PayeeReminder, UnansweredDisputes } from './reminders.js';

const RECENT_ROUNDS = 5;

function outcomeOf(offer: Schemas['Offer']): Content {
  const cost = rate(offer.costCentsPerHour);
  if (offer.status === 'idle')
    return `${t('You offered {cost}, and got no plan.', { cost })} ${whyIdle(offer)}`;
  if (offer.planIds.length === 0) return t('You offered {cost}.', { cost });
  return rich('You offered {cost}, and got <a>a plan</a>.', {
    cost,
    a: (text) => <a href={`/plans/${offer.planIds.at(-1)}`}>{text}</a>,
  });
}

function OfferNews({ round: { id, status } }: { round: Schemas['Round'] }): View {
  const loaded = useLoad(() => api.all('/v1/rounds/{id}/offers', { id }), [id], {
    live: status !== 'settled' && status !== 'cancelled',
    version: status,
  });
  return (
    <Await of={loaded}>
      {(all) => {
        const offers = all.filter((offer) => offer.status !== 'withdrawn');
        if (offers.length === 0)
          return status === 'open' ? (
            <a class="button primary" href={`/rounds/${id}/offer`}>
              {t('Make an offer')}
            </a>
          ) : (
            <span class="muted">{t('You have no offer here.')}</span>
          );
        return offers.map((offer) => <p key={offer.id}>{outcomeOf(offer)}</p>);
      }}
    </Await>
  );
}

export function WorkerHome(): View {
  const kept = Object.values(useSignal(keptPlans)).map(({ plan }) => plan);
  const loaded = useLoad(readMyCampaigns, []);
  const campaigns = loaded.data ?? [];
  // A member makes no offers, and her campaign's card has her hours and pay.
  const isMember = campaigns.some(
    ({ campaign, member }) => member && member.state !== 'left' && campaign.status !== 'ended',
  );
  const makesOffers = !isMember && (loaded.data ?? loaded.error) !== undefined;
  return (
    <Page title={t('Your work')}>
      <UnansweredDisputes />
      {campaigns.map((standing) => (
        <MyCampaignCard key={standing.campaign.id} {...standing} />
      ))}
      <PayeeReminder />
      <EndedRepeats kind="offer" />
      <Card title={t('Plans to carry out')}>
        <PlanTable
          filter={{ status: 'active' }}
          kept={kept}
          empty={
            isMember
              ? t('You have no plan now.')
              : t('You have no plan now. Make an offer in an open round.')
          }
        />
      </Card>
      {makesOffers && <WorkRecord workerId={me().id} />}
      {makesOffers && (
        <Card title={t('The latest rounds')}>
          <PagedTable
            label={t('The latest rounds')}
            empty={t('There are no rounds yet.')}
            pageRows={RECENT_ROUNDS}
            read={(paging) => api.get('/v1/rounds', { query: { ...paging, order: 'desc' } })}
            columns={[
              [
                t('Round'),
                (round) => (
                  <>
                    <a href={`/rounds/${round.id}`}>{round.name}</a> <Badge status={round.status} />
                    <small class="muted">
                      {period(round.sensingStartsAt, round.sensingEndsAt)}
                    </small>
                  </>
                ),
              ],
              [t('Your offer'), (round) => <OfferNews round={round} />, 'wide'],
            ]}
          />
        </Card>
      )}
    </Page>
  );
}
