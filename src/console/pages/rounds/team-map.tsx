import * as L from 'leaflet';
import { useMemo, useState } from 'preact/hooks';
import type { Schemas } from '../../../client/index.js';
import { counted, number } from '../../lib/format.js';
import { type Loaded, useLoad } from '../../lib/load.js';
import { api, POSITIONS_WITHHELD, seesPositions } from '../../lib/session.js';
import { elementOf, MapView, Swatch } from '../../map/map.js';
import { boundsOf, dotAt, IDLE_COLOUR, teamColour } from '../../map/shapes.js';
import { taskShapes } from '../../map/task-shapes.js';
import { Await } from '../../ui/await.js';
import { NameLink } from '../../ui/names.js';
import { Empty } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import type { Round } from './frame.js';

type RoundMap = Schemas['RoundMap'];
type Box = Record<'south' | 'north' | 'west' | 'east', number>;

// With more offers than this, the lines to their tasks would hide the map.
const LINKED_OFFERS = 150;
const CANVAS_SHAPES = 500;

/** By task, in the order in which the map lists them. */
export function coloursOf(map: RoundMap | undefined): Map<string | null, string> {
  return new Map(map?.tasks.map((task, index) => [task.id, teamColour(index)]));
}

function boxOf(map: L.Map): Box {
  const view = map.getBounds();
  const isWhole = view.getEast() - view.getWest() >= 360;
  return {
    south: Math.max(-90, view.getSouth()),
    north: Math.min(90, view.getNorth()),
    west: isWhole ? -180 : view.getSouthWest().wrap().lng,
    east: isWhole ? 180 : view.getNorthEast().wrap().lng,
  };
}

function offerShapes(
  { tasks, offers, merged }: RoundMap,
  colours: Map<string | null, string>,
): L.Layer[] {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const largest = Math.max(...offers.map((offer) => offer.count));
  return offers.flatMap((offer) => {
    const task = byId.get(offer.taskId ?? '');
    const colour = colours.get(offer.taskId) ?? IDLE_COLOUR;
    const radius = merged
      ? 2 + 5 * Math.sqrt(offer.count / largest)
      : offers.length > LINKED_OFFERS
        ? 4
        : 6;
    const style = offer.taskId
      ? { radius, fillColor: colour }
      : { radius: radius * 0.75, color: IDLE_COLOUR, fillColor: '#fff' };
    const dot = dotAt(offer, style).bindPopup(() =>
      elementOf(
        <>
          {offer.workerId ? (
            <NameLink kind="workers" id={offer.workerId} />
          ) : (
            `${counted(offer.count, 'offer')}, ${number(offer.plannedCount)} with a plan`
          )}
          <small>{task?.title ?? (offer.taskId ? 'On a task with no area' : 'No plan')}</small>
        </>,
      ),
    );
    if (!task || offers.length > LINKED_OFFERS) return [dot];
    const ends = [L.latLng(offer.lat, offer.lon), boundsOf([task.area])!.getCenter()];
    return [
      L.polyline(ends, { color: colour, weight: 1.25, opacity: 0.45, interactive: false }),
      dot,
    ];
  });
}

function Teams({ whole }: { whole: RoundMap }): View {
  const [box, setBox] = useState<Box | undefined>(undefined);
  const id = whole.roundId;
  // Where offers are merged, a closer view is worth asking for.
  const near = useLoad(
    async () =>
      whole.merged && box ? api.get('/v1/rounds/{id}/map', { id, query: box }) : undefined,
    [whole, box],
    { live: false, keep: true, delayMs: 300 },
  );
  const shown = near.data ?? whole;
  const bounds = useMemo(
    () => boundsOf([...whole.tasks.map((task) => task.area), ...whole.offers]),
    [whole],
  );
  const colours = coloursOf(whole);
  const hasTeams = whole.offers.some((offer) => offer.plannedCount > 0);
  return (
    <MapView
      label="Map of tasks and workers"
      data={shown}
      bounds={bounds}
      canvas={whole.tasks.length + whole.offers.length > CANVAS_SHAPES}
      onMove={(map) => setBox(boxOf(map))}
      draw={() => [...taskShapes(shown.tasks), ...offerShapes(shown, colours)]}
    >
      {hasTeams && (
        <span>
          <Swatch colour={teamColour(0)} />A worker, in her team's colour
        </span>
      )}
      {whole.offers.length > 0 && (
        <span>
          <Swatch colour={IDLE_COLOUR} hollow />A worker with no plan
        </span>
      )}
      {!seesPositions() && <span>{POSITIONS_WITHHELD}</span>}
      {shown.merged && <span>Nearby workers are merged; zoom in to part them.</span>}
      {whole.unplacedOfferCount > 0 && (
        <span>Not shown: {counted(whole.unplacedOfferCount, 'offer')} with no place</span>
      )}
    </MapView>
  );
}

export function useRoundMap({ id, status, taskCount, offerCount }: Round): Loaded<RoundMap> {
  return useLoad(() => api.get('/v1/rounds/{id}/map', { id }), [id], {
    live: false,
    version: [status, taskCount, offerCount].join(),
  });
}

export function TeamMap({ loaded }: { loaded: Loaded<RoundMap> }): View {
  return (
    <Await of={loaded}>
      {(map) =>
        map.tasks.length + map.offers.length > 0 ? (
          <Teams whole={map} />
        ) : (
          <Empty>
            {seesPositions()
              ? 'No task or offer has a place yet.'
              : `No task has an area. ${POSITIONS_WITHHELD}`}
          </Empty>
        )
      }
    </Await>
  );
}
