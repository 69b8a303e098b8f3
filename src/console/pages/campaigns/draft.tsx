// The steps between a draft and a running campaign.
import { counted, dates, money, number } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api, is, may } from '../../lib/session.js';
import { PlacesMap } from '../../map/places-map.js';
import { Await } from '../../ui/await.js';
import { Form } from '../../ui/form.js';
import { Card, Notice } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { Deposit } from '../money/deposit.js';
import { readTotals } from '../money/own.js';
import type { Campaign, Status } from './campaign.js';
import { type Forecast, ForecastFigures } from './forecast.js';
import { InviteList } from './invite.js';

interface Payer {
  id: string;
  name: string;
  balanceCents: number;
}

async function readPayer(id: string): Promise<Payer> {
  if (is('requester'))
    return api.get('/v1/me').then(({ name, balanceCents }) => ({ id, name, balanceCents }));
  const [{ name }, totals] = await Promise.all([
    api.get('/v1/requesters/{id}', { id }),
    readTotals(id),
  ]);
  return { id, name, balanceCents: totals.closingBalanceCents };
}

function PeopleStep({
  campaign,
  members,
}: {
  campaign: Campaign;
  members: Status['members'];
}): View {
  const { id } = campaign;
  const joinedCount = members.active + members.away;
  return (
    <Card
      title="1. Invite people"
      note={`${number(members.invited)} invited, and ${counted(joinedCount, 'member')} so far. People can join before the start, or on any later day.`}
    >
      {is('coordinator') ? (
        <>
          <InviteList id={id} />
          <p>
            <a href={`/campaigns/${id}/invite`}>Choose among people who are known here already</a>
          </p>
        </>
      ) : (
        <p>A coordinator invites them.</p>
      )}
    </Card>
  );
}

function MoneyStep({ payer, neededCents }: { payer: Payer; neededCents: number }): View {
  const missingCents = neededCents - payer.balanceCents;
  return (
    <Card
      title="2. Add the money"
      note={`${payer.name} has ${money(payer.balanceCents)}. Each day's pay is taken from that.`}
    >
      {missingCents > 0 ? (
        <Notice tone="warn">
          <span>
            It needs {money(missingCents)} more to run to its end.{' '}
            {!is('finance') && 'The finance staff record it when it arrives.'}
          </span>
          {is('finance') && <Deposit id={payer.id} cents={missingCents} />}
        </Notice>
      ) : (
        <Notice tone="good">That is enough for the whole campaign.</Notice>
      )}
    </Card>
  );
}

function StartStep({ campaign, doubt }: { campaign: Campaign; doubt: string | false }): View {
  const { id, startsOn, planAt } = campaign;
  return (
    <Card
      title="3. Start"
      note={`From ${dates(startsOn)} it runs by itself. Members get their plans the day before, at ${planAt}.`}
    >
      {is('coordinator') ? (
        <Form
          submit="Start the campaign"
          onSubmit={(values, once) => {
            values.confirm(doubt);
            return api.post('/v1/campaigns/{id}/start', { id, ...once });
          }}
        />
      ) : (
        <p>A coordinator starts it, when you tell her that it is ready.</p>
      )}
    </Card>
  );
}

export function Draft({ campaign }: { campaign: Campaign }): View {
  const { id, requesterId } = campaign;
  const loaded = useLoad(
    () => Promise.all([api.get('/v1/campaigns/{id}/status', { id }), readPayer(requesterId!)]),
    [id],
  );
  // It solves a day, so it is asked again only when somebody joins.
  const forecast = useLoad(
    async () =>
      may('admin')
        ? ((await api.patch('/v1/campaigns/{id}', {
            id,
            query: { dryRun: true },
            body: {},
          })) as Forecast)
        : undefined,
    [id, loaded.data?.[0].members.active ?? 0],
    { live: false, keep: true },
  ).data;
  const neededCents = Math.min(campaign.budgetCents!, forecast?.wantedCostCents ?? Infinity);
  return (
    <Await of={loaded}>
      {([{ members }, payer]) => (
        <div class="columns wide-first top-aligned">
          <div class="stack">
            <PeopleStep campaign={campaign} members={members} />
            <MoneyStep payer={payer} neededCents={neededCents} />
            <StartStep
              campaign={campaign}
              doubt={
                payer.balanceCents === 0
                  ? 'There is no money yet, so no plans are made until some arrives.'
                  : !campaign.open &&
                    members.invited + members.active + members.away === 0 &&
                    'Nobody is invited yet, so no plans are made until somebody joins.'
              }
            />
          </div>
          <div class="stack">
            {forecast && (
              <Card title="Forecast">
                <ForecastFigures forecast={forecast} hasDevices={campaign.sensedBy === 'devices'} />
              </Card>
            )}
            <PlacesMap places={campaign.places} />
          </div>
        </div>
      )}
    </Await>
  );
}
