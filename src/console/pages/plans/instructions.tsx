// All that a worker needs to carry out her plan: when, where, with what, and which values count.
import type { Schemas } from '../../../client/index.js';
import { duration, number, period, time } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { api, is } from '../../lib/session.js';
import { PLAN_LIMITS, plainWords } from '../../lib/words.js';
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

function problemOf({ location, lastSeenAt, lastProblem }: Device, { task }: Plan): string | null {
  if (location && task.area && !areaHolds(task.area, location))
    return "It stands outside the task's area, so its readings do not count.";
  if (!lastSeenAt) return 'Nothing has arrived from it yet.';
  return lastProblem && plainWords(lastProblem);
}

export function DeviceNews({ plan, device }: { plan: Plan; device?: Device }): View {
  const problem = device && plan.status === 'active' && problemOf(device, plan);
  if (!problem) return null;
  return (
    <Notice tone="warn">
      <span>
        <a href={`/devices/${device.id}`}>{device.name}</a> needs attention. {problem}
      </span>
    </Notice>
  );
}

function equipmentText(plan: Plan, device?: Device): Content {
  if (device) return <a href={`/devices/${device.id}`}>{device.name}</a>;
  if (!is('worker')) return null;
  return suitsPhone(plan.task)
    ? 'This phone, or a meter of your own'
    : 'A meter or logger of your own';
}

function rangeText({ minValue, maxValue, unit }: Plan['task']): string {
  const [low, high] = [minValue, maxValue].map((bound) => number(bound, BOUND_DIGITS));
  const inUnit = unit ? ` ${unit}` : '';
  if (minValue == null) return maxValue == null ? 'Any' : `At most ${high}${inUnit}`;
  return maxValue == null ? `At least ${low}${inUnit}` : `From ${low} to ${high}${inUnit}`;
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
      Show the way
    </a>
  );
  return (
    <Card title="What to do" actions={directions}>
      {task.description && <p class="prose">{task.description}</p>}
      <AreaMap area={task.area} />
      <Facts
        of={{
          Worker: !is('worker') && <PartyName role="worker" id={plan.workerId} />,
          When: plan.periods.map(({ startsAt, endsAt }) => (
            <div key={startsAt}>{period(startsAt, endsAt)}</div>
          )),
          'How long': `${duration(plan.plannedSeconds)} of that time. ${PLAN_LIMITS[limitedBy ?? ''] ?? ''}`,
          Where: areaText(task.area),
          With: equipmentText(plan, device),
          Measure: `${task.sensor}${task.unit ? `, in ${task.unit}` : ''}`,
          'How often': `As you start, at least every ${duration(task.intervalSeconds)}, and as you stop`,
          'Valid values': rangeText(task),
          'Upload by': plan.status === 'active' && time(plan.uploadBy),
        }}
      />
    </Card>
  );
}
