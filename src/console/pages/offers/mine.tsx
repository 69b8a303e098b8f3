// An offer, and what became of it.
import type { Schemas } from '../../../client/index.js';
import { distance, duration, listed, rate } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api, is, may, seesPositions } from '../../lib/session.js';
import { weeklyText } from '../../lib/weekly.js';
import { placeText } from '../../map/geometry.js';
import { Await } from '../../ui/await.js';
import { Action } from '../../ui/dialog.js';
import { PartyName } from '../../ui/names.js';
import { Badge, Card, Facts, Notice, Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { OfferDevice } from '../devices/form.js';
import { RepeatNews } from '../repeating.js';
import { whyIdle } from './idle.js';

type Offer = Schemas['Offer'];

export function sensorsText({ sensors, browserOnly }: Offer): string {
  const list = sensors ? listed(sensors) : t('Any');
  return browserOnly ? t('{list}, by phone', { list }) : list;
}

function reachText({ location, rangeMeters }: Offer, device?: Schemas['Device']): string {
  if (device?.location) return t('Only where the device stands');
  if (!location || rangeMeters === null) return t('Anywhere');
  return t('{distance} from {place}', {
    distance: distance(rangeMeters),
    place: placeText(location),
  });
}

/** The device that an offer names. */
export function useDevice(id: string | null | undefined): Schemas['Device'] | undefined {
  return useLoad(async () => (id ? api.get('/v1/devices/{id}', { id }) : undefined), [id]).data;
}

function OfferCard({ offer, round }: { offer: Offer; round: Schemas['Round'] }): View {
  const isOpen = round.status === 'open';
  const { id, status, planIds } = offer;
  const device = useDevice(offer.deviceId);
  const actions = isOpen && may('admin') && status === 'open' && (
    <>
      <a class="button" href={`/offers/${id}/edit`}>
        {t('Change')}
      </a>
      <Action label={t('Withdraw')} danger onSubmit={() => api.delete('/v1/offers/{id}', { id })}>
        <p>{t('The offer is left out when the round is solved.')}</p>
      </Action>
    </>
  );
  return (
    <Card title={is('worker') ? t('Your offer') : t('Terms')} actions={actions}>
      {status === 'idle' && (
        <Notice tone="warn">
          {t('No plan this time.')} {whyIdle(offer)}
        </Notice>
      )}
      {status === 'open' && offer.idleReason && (
        <Notice tone="warn">
          {t('It gets no plan in this round.')} {whyIdle(offer)}
        </Notice>
      )}
      {status === 'open' && isOpen && !offer.idleReason && (
        <Notice>{t('Plans are made when the round is solved.')}</Notice>
      )}
      {planIds.map((planId) => (
        <Notice key={planId} tone="good">
          {t('This offer got a plan.')} <a href={`/plans/${planId}`}>{t('Read the plan')}</a>
        </Notice>
      ))}
      <RepeatNews kind="offer" of={offer} round={round} />
      <Facts
        of={{
          [t('Worker')]: is('operator') && <PartyName role="worker" id={offer.workerId} />,
          [t('State')]: <Badge status={status} />,
          [t('Cost')]: rate(offer.costCentsPerHour),
          [t('At most')]: offer.maxSeconds && duration(offer.maxSeconds),
          [t('Free')]: offer.availability && weeklyText(offer.availability, round.timezone),
          [t('Sensors')]: sensorsText(offer),
          [t('Device')]: <OfferDevice offer={offer} round={round} />,
          [t('Reach')]: seesPositions() && reachText(offer, device),
          [t('Tasks')]:
            offer.taskIds &&
            t('Only {count, plural, one {# chosen task} other {# chosen tasks}}', {
              count: offer.taskIds.length,
            }),
        }}
      />
    </Card>
  );
}

export function MyOffers({ round }: { round: Schemas['Round'] }): View {
  const { id } = round;
  const loaded = useLoad(() => api.all('/v1/rounds/{id}/offers', { id }), [id]);
  return (
    <Await of={loaded}>
      {(offers) =>
        offers
          // One that was withdrawn with its cancelled round may still repeat.
          .filter((offer) => offer.status !== 'withdrawn' || offer.repeat)
          .map((offer) => <OfferCard key={offer.id} offer={offer} round={round} />)
      }
    </Await>
  );
}

export async function readOffer(id: string): Promise<{ offer: Offer; round: Schemas['Round'] }> {
  const offer = await api.get('/v1/offers/{id}', { id });
  return { offer, round: await api.get('/v1/rounds/{id}', { id: offer.roundId }) };
}

export function OfferPage({ id }: { id: string }): View {
  const loaded = useLoad(() => readOffer(id), [id]);
  return (
    <Await of={loaded} title={t('Offer')}>
      {({ offer, round }) => (
        <Page title={t('Offer')} back={[`/rounds/${round.id}`, round.name]}>
          <div class="narrow">
            <OfferCard offer={offer} round={round} />
          </div>
        </Page>
      )}
    </Await>
  );
}
