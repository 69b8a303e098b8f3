// Sets a campaign up, or changes it, with its forecast beside the form.
import { useRef, useState } from 'preact/hooks';
import { ApiError } from '../../../client/index.js';
import type { Once } from '../../lib/attempts.js';
import { changesFrom } from '../../lib/changes.js';
import { useLoad } from '../../lib/load.js';
import { navigate } from '../../lib/router.js';
import { api, is } from '../../lib/session.js';
import { FieldError, type Values } from '../../lib/values.js';
import { fieldMessage, messageOf } from '../../lib/words.js';
import { Await } from '../../ui/await.js';
import { type Choice, SelectField, TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Card, Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import type { Campaign } from './campaign.js';
import { FinerPoints, PayFields, WhatCard, WhenCard } from './fields.js';
import { type Forecast, ForecastFigures } from './forecast.js';
import { type DraftPlace, PlacesField, readPlaces } from './places.js';
import { readSettings } from './settings.js';

const TYPING_PAUSE_MS = 400;
const NEW_PAYER = 'new';
const dryRun = { dryRun: true };

type Payer = { id: string; name: string };

interface DraftProps {
  campaign?: Campaign;
  typed?: Values;
  places: DraftPlace[];
}

async function forecastOf({ campaign, typed, places }: DraftProps): Promise<Forecast | undefined> {
  const settings = typed && readSettings(typed, campaign);
  const hasRate = settings?.pay.wageCentsPerHour ?? settings?.pay.maxRateCentsPerHour;
  if (!settings || !hasRate || places.length === 0) return undefined;
  // The forecast needs neither, and should not wait for them.
  const standIns = { name: campaign?.name ?? 'Draft', budgetCents: settings.budgetCents ?? 1 };
  const body = { ...settings, ...standIns, places: readPlaces(places) };
  const answer = campaign
    ? api.patch('/v1/campaigns/{id}', {
        id: campaign.id,
        query: dryRun,
        body: changesFrom([campaign], body),
      })
    : api.post('/v1/campaigns', {
        query: dryRun,
        // With no members, outlines change nothing, and they can be megabytes.
        body: { ...body, places: body.places.map((place) => ({ ...place, area: null })) },
      });
  return (await answer) as Forecast;
}

function LiveForecast(props: DraftProps): View {
  const { data, error } = useLoad(() => forecastOf(props), [props.typed, props.places], {
    live: false,
    keep: true,
    delayMs: TYPING_PAUSE_MS,
  });
  return (
    <Card title="Forecast">
      <div class="stack" aria-live="polite">
        {data ? (
          <ForecastFigures
            hasDevices={props.typed?.text('sensedBy') === 'devices'}
            forecast={data}
            hasBudget={Boolean(props.typed?.text('budgetCents'))}
          />
        ) : (
          <p class="muted">
            {error ? messageOf(error) : 'Add a place and the pay, to see what the budget buys.'}
          </p>
        )}
      </div>
    </Card>
  );
}

function PayerFields({ payers, typed }: { payers: Payer[]; typed?: Values }): View {
  const isNew = payers.length === 0 || typed?.text('requesterId') === NEW_PAYER;
  return (
    <div class="row">
      {payers.length > 0 && (
        <SelectField
          name="requesterId"
          label="Who pays"
          choices={[
            ['', 'Choose…'],
            ...payers.map(({ id, name }): Choice => [id, name]),
            [NEW_PAYER, 'Somebody new'],
          ]}
        />
      )}
      {isNew && (
        <TextField
          name="payerName"
          label={payers.length > 0 ? 'Their name' : 'Who pays'}
          hint="Your department, or another funder. You record its money next."
          required
          input={{ maxLength: 200 }}
        />
      )}
    </div>
  );
}

/** The API tells a place by its number in the list. */
function blamePlace(error: unknown, places: DraftPlace[]): never {
  const fault = error instanceof ApiError ? error.problem.errors?.[0] : undefined;
  const index = /^\/places\/(\d+)/.exec(fault?.pointer ?? '')?.[1];
  if (index === undefined) throw error;
  throw new FieldError('places', `${places[Number(index)].name}: ${fieldMessage('area', fault!)}`);
}

function CampaignForm({ campaign, payers }: { campaign?: Campaign; payers?: Payer[] }): View {
  const [typed, setTyped] = useState<Values | undefined>(undefined);
  const [places, setPlaces] = useState<DraftPlace[]>(
    campaign?.places.map((place, index) => ({ ...place, key: index + 1 })) ?? [],
  );
  // By name, so that a form which is refused and sent again adds its payer once.
  const addedPayerIds = useRef(new Map<string, string>()).current;

  async function payerIdOf(values: Values, once: Once): Promise<string | undefined> {
    const name = values.text('payerName');
    if (!name) return values.text('requesterId') ?? undefined;
    if (!addedPayerIds.has(name)) {
      const idempotencyKey = `payer ${once.idempotencyKey}`;
      const { id } = await api.post('/v1/requesters', { body: { name }, idempotencyKey });
      addedPayerIds.set(name, id);
    }
    return addedPayerIds.get(name);
  }

  async function save(values: Values, once: Once): Promise<void> {
    if (values.checked('unaddedPlaces'))
      throw new FieldError('places', "Add the file's places, or remove the file.");
    const body = { ...readSettings(values, campaign), places: readPlaces(places) };
    if (campaign) {
      await api.patch('/v1/campaigns/{id}', { id: campaign.id, body: values.changes(body) });
      return navigate(`/campaigns/${campaign.id}`);
    }
    // A campaign that would be refused must leave no payer behind.
    if (values.text('payerName')) await api.post('/v1/campaigns', { query: dryRun, body });
    const requesterId = await payerIdOf(values, once);
    const made = await api.post('/v1/campaigns', { body: { ...body, requesterId }, ...once });
    navigate(`/campaigns/${(made as Campaign).id}`);
  }

  const parts = { campaign, typed };
  return (
    <Page
      title={campaign ? 'Change the campaign' : 'New campaign'}
      back={campaign ? [`/campaigns/${campaign.id}`, campaign.name] : ['/campaigns', 'Campaigns']}
      lead={
        campaign?.startedAt
          ? 'Days that are planned already stay as they are.'
          : 'Nothing is planned or spent until the campaign is started.'
      }
    >
      <Form
        submit={campaign ? 'Save' : 'Save and go on'}
        editing={campaign}
        onInput={setTyped}
        onSubmit={(values, once) =>
          save(values, once).catch((error: unknown) => blamePlace(error, places))
        }
      >
        <div class="columns wide-first top-aligned">
          <div class="stack">
            <WhatCard {...parts} />
            <Card title="Where">
              <PlacesField places={places} onChange={setPlaces} />
            </Card>
            <WhenCard {...parts} />
            <Card title="Pay and budget">
              <PayFields {...parts} />
              {payers && <PayerFields payers={payers} typed={typed} />}
            </Card>
            <FinerPoints {...parts} />
          </div>
          <div class="in-view">
            <LiveForecast {...parts} places={places} />
          </div>
        </div>
      </Form>
    </Page>
  );
}

export function NewCampaign(): View {
  const loaded = useLoad(
    async () => ({ payers: is('operator') ? await api.all('/v1/requesters') : undefined }),
    [],
    { live: false },
  );
  return (
    <Await of={loaded} title="New campaign">
      {({ payers }) => <CampaignForm payers={payers?.filter(({ suspended }) => !suspended)} />}
    </Await>
  );
}

export function EditCampaign({ id }: { id: string }): View {
  const loaded = useLoad(() => api.get('/v1/campaigns/{id}', { id }), [id], { live: false });
  return (
    <Await of={loaded} title="Change the campaign">
      {(campaign) => <CampaignForm campaign={campaign} />}
    </Await>
  );
}
