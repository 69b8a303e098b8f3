// All that a worker needs to carry out her plan: when, where, with what, and which values count.
import type { Schemas } from '../../../client/index.js';
import { duration, number, period, time } from '../../lib/format.js';
import { rich, t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { pushProblemText } from '../../lib/rejections.js';
import { api, is } from '../../lib/session.js';
import { PLAN_LIMITS, wordFor } from '../../lib/words.js';
import { AreaMap } from '../../map/area-map.js';
import { areaHolds, areaText } from '../../map/shapes.js';
import { PartyName } from '../../ui/names.js';
import { Card, Facts, Notice } from '../../ui/page.js';
import type { Content, View } from '../../ui/types.js';
import { suitsPhone } from '../offers/equipment.js';
import { useDevice } from '../offers/mine.js';
import { directionsTo, placeIn } from './directions.js';

type Plan = Schemas['Plan'];
type Device = Schemas['Device'];

const BOUND_DIGITS = 6;

export function useDeviceOf({ offerId: id }: Plan): Device | undefined {
  const loaded = useLoad(async () => (id ? api.get('/v1/offers/{id}', { id }) : undefined), [id]);
  return useDevice(loaded.data?.deviceId);
}

function problemOf(device: Device, { task }: Plan): string | null {
  const { location, lastSeenAt } = device;
  if (location && task.area && !areaHolds(task.area, location))
    return t("It stands outside the task's area, so its readings do not count.");
  if (!lastSeenAt) return t('Nothing has arrived from it yet.');
  return pushProblemText(device);
}

export function DeviceNews({ plan, device }: { plan: Plan; device?: Device }): View {
  const problem = device && plan.status === 'active' && problemOf(device, plan);
  if (!problem) return null;
  return (
    <Notice tone="warn">
      <span>
        {rich('<a>{name}</a> needs attention.', {
          a: (text) => <a href={`/devices/${device.id}`}>{text}</a>,
          name: device.name,
        })}{' '}
        {problem}
      </span>
    </Notice>
  );
}

function equipmentText(plan: Plan, device?: Device): Content {
  if (device) return <a href={`/devices/${device.id}`}>{device.name}</a>;
  if (!is('worker')) return null;
  return suitsPhone(plan.task)
    ? t('This phone, or a meter of your own')
    : t('A meter or logger of your own');
}

function rangeText({ minValue, maxValue, unit }: Plan['task']): string {
  const [low, high] = [minValue, maxValue].map((bound) =>
    `${number(bound, BOUND_DIGITS)} ${unit ?? ''}`.trim(),
  );
  if (minValue == null) return maxValue == null ? t('Any') : t('At most {high}', { high });
  return maxValue == null
    ? t('At least {low}', { low })
    : t('From {low} to {high}', { low: number(minValue, BOUND_DIGITS), high });
}

export function Instructions({ plan, device }: { plan: Plan; device?: Device }): View {
  const { task, limitedBy } = plan;
  const directions = task.area && !device?.location && (
    <a
      class="button"
      href={directionsTo(placeIn(task.area), navigator.userAgent)}
      target="_blank"
      rel="noreferrer"
    >
      {t('Show the way')}
    </a>
  );
  return (
    <Card title={t('What to do')} actions={directions}>
      {task.description && <p class="prose">{task.description}</p>}
      <AreaMap area={task.area} />
      <Facts
        of={{
          [t('Worker')]: !is('worker') && <PartyName role="worker" id={plan.workerId} />,
          [t('When')]: plan.periods.map(({ startsAt, endsAt }) => (
            <div key={startsAt}>{period(startsAt, endsAt)}</div>
          )),
          [t('How long')]:
            `${t('{duration} of that time.', { duration: duration(plan.plannedSeconds) })} ${limitedBy ? wordFor(PLAN_LIMITS, limitedBy) : ''}`,
          [t('Where')]: areaText(task.area),
          [t('With')]: equipmentText(plan, device),
          [t('Measure')]: task.unit
            ? t('{sensor}, in {unit}', { sensor: task.sensor, unit: task.unit })
            : task.sensor,
          [t('How often')]: t('As you start, at least every {duration}, and as you stop', {
            duration: duration(task.intervalSeconds),
          }),
          [t('Valid values')]: rangeText(task),
          [t('Upload by')]: plan.status === 'active' && time(plan.uploadBy),
        }}
      />
    </Card>
  );
}
