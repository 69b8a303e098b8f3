import { useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { HOUR_SECONDS, rate } from '../../lib/format.js';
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
      ? ' In this auction, your true cost earns you most.'
      : '';
  const floor =
    round.minCostCentsPerHour > 1 ? ` At least ${rate(round.minCostCentsPerHour)}.` : '';

  return (
    <Page
      title={offer ? 'Change the offer' : 'Make an offer'}
      back={[`/rounds/${round.id}`, round.name]}
    >
      <Form
        submit={offer ? 'Save' : 'Send the offer'}
        editing={offer}
        onSubmit={save}
        onInput={(values) => {
          setRangeMeters(values.scaled('rangeMeters', 1000, offer?.rangeMeters));
          setEquipment(values.text('equipment') ?? '');
        }}
      >
        <div class="columns">
          <Card title="What you offer">
            <EquipmentFields chosen={equipment} offer={offer} devices={devices} tasks={tasks} />
            <MoneyField
              name="costCentsPerHour"
              label="What an hour costs you"
              hint={`No plan pays you less.${advice}${floor}`}
              hourly
              required
              cents={offer?.costCentsPerHour}
            />
            <NumberField
              name="maxSeconds"
              label="The longest you will sense"
              unit="hours"
              min={0}
              initial={offer?.maxSeconds && offer.maxSeconds / HOUR_SECONDS}
            />
            <WeeklyField
              name="availability"
              label={device ? 'When you carry the device' : 'When you are free'}
              hint={
                device
                  ? 'A device in a fixed place needs no times.'
                  : 'Your offers share this time.'
              }
              round={round}
              initial={offer?.availability}
              alwaysLabel={device ? undefined : 'At any time of day or night'}
            />
            <RepeatField
              round={round}
              label="Offer this again in each of the schedule's rounds"
              hint="It ends if you miss two plans in a row."
              initial={offer?.repeat}
            />
          </Card>
          <Card
            title="Your reach"
            note="Tap your start. Requesters do not see it."
            actions={<LocateButton onFound={(place) => setTyped(typedPlace(place))} />}
          >
            {device?.location && (
              <Notice>
                {device.name} stands in a fixed place, so it gets only tasks there, whatever reach
                you give.
              </Notice>
            )}
            <MapView
              label="Map of the tasks and your reach"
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
              label="How far you will go"
              unit="km"
              hint="Left empty, anywhere."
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
    <Await of={loaded} title="Make an offer">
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
    <Await of={loaded} title="Change the offer">
      {(found) => <OfferForm {...found} />}
    </Await>
  );
}
