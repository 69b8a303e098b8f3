import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { HOUR_SECONDS, rate } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { navigate } from '../../lib/router.js';
import { api, is, me } from '../../lib/session.js';
import type { Values } from '../../lib/values.js';
import { elementOf, MapView } from '../../map/map.js';
import { LocateButton, PlaceFields, readPlace, typedPlace } from '../../map/place-fields.js';
import { boundsOf, dotAt, placeOf, shapeOf, teamColour } from '../../map/shapes.js';
import { Await } from '../../ui/await.js';
import { MoneyField, NumberField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Card, Notice, Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { readWeekly, WeeklyField } from '../../ui/weekly-field.js';
import { RepeatField } from '../repeating.js';
import { useOpenTasks } from '../tasks/list.js';
import { EquipmentFields, equipmentOf, readEquipment } from './equipment.js';
import { readOffer } from './mine.js';

interface OfferFormProps {
  round: Schemas['Round'];
  offer?: Schemas['Offer'];
  devices: Schemas['Device'][];
}

const devicesOf = (workerId: string): Promise<Schemas['Device'][]> =>
  api.all('/v1/devices', { query: { workerId } });

function OfferForm({ round, offer, devices }: OfferFormProps): View {
  const [typed, setTyped] = useState(typedPlace(offer?.location));
  const [rangeMeters, setRangeMeters] = useState(offer?.rangeMeters ?? null);
  const [equipment, setEquipment] = useState(equipmentOf(offer));
  const device = devices.find(({ id }) => id === equipment);
  const tasks = useOpenTasks(round.id);
  const location = readPlace(typed);
  const areas = tasks.flatMap((task) => task.area ?? []);

  async function save(values: Values, once: { idempotencyKey: string }): Promise<void> {
    const body = {
      costCentsPerHour: values.cents('costCentsPerHour')!,
      maxSeconds: values.scaled('maxSeconds', HOUR_SECONDS),
      ...readEquipment(values, tasks, offer),
      availability: readWeekly(values, 'availability'),
      repeat: values.checked('repeat'),
      location,
      rangeMeters,
    };
    const { id } = await (offer
      ? api.patch('/v1/offers/{id}', { id: offer.id, body: values.changes(body) })
      : api.post('/v1/rounds/{id}/offers', { id: round.id, body, ...once }));
    navigate(is('worker') ? `/rounds/${round.id}` : `/offers/${id}`);
  }

  const draw = (): ReturnType<typeof shapeOf>[] => [
    ...tasks.flatMap(({ area, title }) =>
      area ? shapeOf(area).bindTooltip(elementOf(title)) : [],
    ),
    ...(location && rangeMeters
      ? [
          shapeOf({ ...location, radiusMeters: rangeMeters }, teamColour(1), {
            interactive: false,
            fillOpacity: 0.05,
            dashArray: '5 5',
          }),
        ]
      : []),
    ...(location ? [dotAt(location)] : []),
  ];
  const advice =
    round.settings.mechanism === 'auction'
      ? ` ${t('In this auction, your true cost earns you most.')}`
      : '';
  const floor =
    round.minCostCentsPerHour > 1
      ? ` ${t('At least {rate}.', { rate: rate(round.minCostCentsPerHour) })}`
      : '';

  return (
    <Page
      title={offer ? t('Change the offer') : t('Make an offer')}
      back={[`/rounds/${round.id}`, round.name]}
    >
      <Form
        submit={offer ? t('Save') : t('Send the offer')}
        editing={offer}
        onSubmit={save}
        onInput={(values) => {
          setRangeMeters(values.scaled('rangeMeters', 1000, offer?.rangeMeters));
          setEquipment(values.text('equipment') ?? '');
        }}
      >
        <div class="columns">
          <Card title={t('What you offer')}>
            <EquipmentFields chosen={equipment} offer={offer} devices={devices} tasks={tasks} />
            <MoneyField
              name="costCentsPerHour"
              label={t('What an hour costs you')}
              hint={t('No plan pays you less.') + advice + floor}
              hourly
              required
              cents={offer?.costCentsPerHour}
            />
            <NumberField
              name="maxSeconds"
              label={t('The longest you will sense')}
              unit={t('hours')}
              min={0}
              initial={offer?.maxSeconds && offer.maxSeconds / HOUR_SECONDS}
            />
            <WeeklyField
              name="availability"
              label={device ? t('When you carry the device') : t('When you are free')}
              hint={
                device
                  ? t('A device in a fixed place needs no times.')
                  : t('Your offers share this time.')
              }
              round={round}
              initial={offer?.availability}
              alwaysLabel={device ? undefined : t('At any time of day or night')}
            />
            <RepeatField
              round={round}
              label={t("Offer this again in each of the schedule's rounds")}
              hint={t('It ends if you miss two plans in a row.')}
              initial={offer?.repeat}
            />
          </Card>
          <Card
            title={t('Your reach')}
            note={t('Tap your start. Requesters do not see it.')}
            actions={<LocateButton onFound={(place) => setTyped(typedPlace(place))} />}
          >
            {device?.location && (
              <Notice>
                {t(
                  '{name} stands in a fixed place, so it gets only tasks there, whatever reach you give.',
                  { name: device.name },
                )}
              </Notice>
            )}
            <MapView
              label={t('Map of the tasks and your reach')}
              data={[tasks.length, location, rangeMeters]}
              bounds={boundsOf([...areas, location])}
              draw={draw}
              onClick={(at) => setTyped(typedPlace(placeOf(at)))}
            />
            <div class="row tight">
              <PlaceFields typed={typed} onChange={setTyped} required={rangeMeters !== null} />
            </div>
            <NumberField
              name="rangeMeters"
              label={t('How far you will go')}
              unit={t('km')}
              hint={t('Left empty, anywhere.')}
              min={0}
              initial={offer?.rangeMeters && offer.rangeMeters / 1000}
            />
          </Card>
        </div>
      </Form>
    </Page>
  );
}

export function NewOffer({ id }: { id: string }): View {
  const loaded = useLoad(
    () => Promise.all([api.get('/v1/rounds/{id}', { id }), devicesOf(me().id)]),
    [id],
    { live: false },
  );
  return (
    <Await of={loaded} title={t('Make an offer')}>
      {([round, devices]) => <OfferForm round={round} devices={devices} />}
    </Await>
  );
}

export function EditOffer({ id }: { id: string }): View {
  async function read(): Promise<OfferFormProps> {
    const found = await readOffer(id);
    return { ...found, devices: await devicesOf(found.offer.workerId) };
  }
  const loaded = useLoad(read, [id], { live: false });
  return (
    <Await of={loaded} title={t('Change the offer')}>
      {(found) => <OfferForm {...found} />}
    </Await>
  );
}
