// What a map shows beneath its shapes. Each `show` function returns the way to take it off again.
import * as L from 'leaflet';
import { feature } from 'topojson-client';
import countriesUrl from 'world-atlas/countries-50m.json?url';
import { api } from '../lib/session.js';
import { unwrapped } from './outline.js';
import { boundsOf } from './shapes.js';

type Topology = Parameters<typeof feature>[0];

const RECENT_ROUNDS = 20;
const SEARCHED_ROUNDS = 3;
const SAMPLED_TASKS = 20;
// The coasts are drawn for a scale of 1:50 million, and may be kilometres off.
const CLOSEST_TRUE_ZOOM = 11;

let countries: L.LatLngTuple[][][] | undefined;

async function readCountries(): Promise<L.LatLngTuple[][][]> {
  const topology = (await (await fetch(countriesUrl)).json()) as Topology;
  const { features } = feature(topology, topology.objects.countries) as GeoJSON.FeatureCollection<
    GeoJSON.Polygon | GeoJSON.MultiPolygon
  >;
  return features
    .flatMap(({ geometry }) =>
      geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates,
    )
    .map((rings) =>
      rings.map((ring) => unwrapped(ring).map(([lon, lat]): L.LatLngTuple => [lat, lon])),
    );
}

/** Natural Earth's coasts and borders. Close up the sea is not coloured, or a street might lie in it. */
export function showCountries(map: L.Map): () => void {
  if (!map.getPane('countries')) map.createPane('countries', map.getPane('tilePane'));
  const renderer = L.svg({ pane: 'countries' });
  const layer = L.polygon([], { renderer, interactive: false, className: 'countries' });
  let isWanted = true;
  const follow = (): void =>
    void map
      .getContainer()
      .toggleAttribute('data-sea', isWanted && map.getZoom() <= CLOSEST_TRUE_ZOOM);
  async function add(): Promise<void> {
    countries ??= await readCountries();
    if (!isWanted) return;
    layer.setLatLngs(countries).addTo(map);
    map.on('zoomend', follow);
    follow();
  }
  // A map works without them, as it must with no connection.
  add().catch(() => undefined);
  return () => {
    isWanted = false;
    map.off('zoomend', follow);
    follow();
    layer.remove();
    renderer.remove();
  };
}

/** Tile servers ask to be told which site uses them. The page's path is not sent. */
export function showTiles(map: L.Map, url: string): () => void {
  const tiles = L.tileLayer(url, { referrerPolicy: 'origin', maxZoom: 19 }).addTo(map);
  return () => void tiles.remove();
}

/** Around the tasks of the latest round that has any with an area. */
export async function findCampaign(): Promise<L.LatLngBounds | undefined> {
  const rounds = await api.get('/v1/rounds', { query: { order: 'desc', limit: RECENT_ROUNDS } });
  const withTasks = rounds.items.filter((round) => round.taskCount > 0);
  for (const { id } of withTasks.slice(0, SEARCHED_ROUNDS)) {
    const tasks = await api.get('/v1/rounds/{id}/tasks', { id, query: { limit: SAMPLED_TASKS } });
    const bounds = boundsOf(tasks.items.map((task) => task.area));
    if (bounds) return bounds.pad(0.5);
  }
}
