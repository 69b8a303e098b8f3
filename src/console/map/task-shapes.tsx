import type * as L from 'leaflet';
import type { Schemas } from '../../client/index.js';
import { codeName } from '../lib/words.js';
import { elementOf } from './map.js';
import { shapeOf, teamColour } from './shapes.js';

// With more tasks than this, their labels would hide the map.
const LABELLED_TASKS = 12;

/** Each in the team colour of its place in the list. */
export function taskShapes(
  tasks: Pick<Schemas['Task'], 'id' | 'title' | 'status' | 'area'>[],
): L.Layer[] {
  return tasks.map(({ id, title, status, area }, index) => {
    const shape = shapeOf(area!, teamColour(index), {
      dashArray: status === 'unstaffed' ? '5 5' : undefined,
    });
    if (tasks.length <= LABELLED_TASKS)
      shape.bindTooltip(elementOf(title), {
        permanent: true,
        direction: 'center',
        className: 'map-label',
      });
    return shape.bindPopup(() =>
      elementOf(
        <>
          <a href={`/tasks/${id}`}>{title}</a>
          <small>{codeName(status)}</small>
        </>,
      ),
    );
  });
}
