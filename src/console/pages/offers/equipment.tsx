// What a worker senses with, which decides the tasks that she can be given.
import type { Schemas } from '../../../client/index.js';
import { listed } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import type { Values } from '../../lib/values.js';
import { isNoise } from '../../sensing/level.js';
import { type Choice, SelectField, TextField } from '../../ui/fields.js';
import type { View } from '../../ui/types.js';

type Offer = Schemas['Offer'];
type Task = Schemas['Task'];

// Any other choice is the id of a device.
const [PHONE, METER] = ['phone', 'meter'];
const SENSORS_NAMED = 10;
// As many as an offer takes.
const MAX_SENSORS = 32;

export function equipmentOf(offer?: Offer): string {
  if (!offer) return '';
  return offer.deviceId ?? (offer.browserOnly ? PHONE : METER);
}

export function suitsPhone(task: Pick<Task, 'browserSensing' | 'sensor' | 'unit'>): boolean {
  return task.browserSensing && isNoise(task);
}

const sensorsOf = (tasks: Task[]): string[] => [...new Set(tasks.map((task) => task.sensor))];

export function readEquipment(
  values: Values,
  tasks: Task[],
  offer?: Offer,
): Pick<Offer, 'sensors' | 'deviceId' | 'browserOnly'> {
  const chosen = values.text('equipment');
  if (chosen !== PHONE) {
    const deviceId = chosen === METER ? null : chosen;
    return { sensors: values.list('sensors', offer?.sensors), deviceId, browserOnly: false };
  }
  // A requester may have a name of her own for noise.
  const names = [...new Set(['noise', ...sensorsOf(tasks.filter(suitsPhone))])];
  const sensors = offer?.browserOnly ? offer.sensors : names.slice(0, MAX_SENSORS);
  return { sensors, deviceId: null, browserOnly: true };
}

function hintFor(chosen: string, tasks: Task[]): string | undefined {
  if (chosen === '') return undefined;
  if (chosen === METER) return t('You upload its readings as a file.');
  if (chosen !== PHONE)
    return t("The device's pushes go to this offer's plan, and to its repeats.");
  const lack = tasks.some(suitsPhone) ? '' : ` ${t('This round has no such task so far.')}`;
  return t('A phone measures noise, for tasks that allow it.') + lack;
}

interface EquipmentProps {
  chosen: string;
  offer?: Offer;
  devices: Schemas['Device'][];
  tasks: Task[];
}

export function EquipmentFields({ chosen, offer, devices, tasks }: EquipmentProps): View {
  const wanted = sensorsOf(tasks);
  const wantedText =
    wanted.length > 0
      ? ` ${t('Wanted here: {list}.', { list: listed(wanted.slice(0, SENSORS_NAMED)) })}`
      : '';
  const asksSensors = chosen !== '' && chosen !== PHONE;
  // A program may have made an offer for every sensor, which can stay so.
  const needsSensors = asksSensors && offer?.sensors !== null;
  return (
    <>
      <SelectField
        name="equipment"
        label={t('What you sense with')}
        initial={equipmentOf(offer)}
        hint={hintFor(chosen, tasks)}
        choices={[
          ['', t('Choose…')],
          [PHONE, t('This phone')],
          [METER, t('A meter or logger of my own')],
          ...devices.map(({ id, name }): Choice => [id, name]),
        ]}
      />
      <div hidden={!asksSensors}>
        <TextField
          name="sensors"
          label={t('What it measures')}
          hint={t('With commas between them.') + wantedText}
          required={needsSensors}
          suggestions={wanted}
          initial={offer?.sensors?.join(', ')}
        />
      </div>
    </>
  );
}
