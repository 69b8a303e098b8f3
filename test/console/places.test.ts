import { expect, test } from 'vitest';
import { readPlaceFile } from '../../src/console/map/place-file.js';
import { areaOfPlaces, placesIn } from '../../src/console/map/places.js';
import { areaSchema } from '../../src/core/area.js';

const RING = [
  [0, 0],
  [0.01, 0],
  [0.01, 0.01],
  [0, 0],
];
const POLYGON = { type: 'Polygon', coordinates: [RING] };
const read = (text: string) => readPlaceFile(new File([text], 'places.geojson'));
const lineOf = (coordinates: number[][]) => ({ type: 'LineString', coordinates });

test('an outline is found in any wrapping, closed or not', async () => {
  const point = { type: 'Feature', geometry: { type: 'Point', coordinates: [0, 0] } };
  for (const wrapping of [
    POLYGON,
    { type: 'Polygon', coordinates: [RING.slice(0, -1).map((at) => [...at, 12])] },
    { type: 'MultiPolygon', coordinates: [[RING]] },
    { type: 'GeometryCollection', geometries: [POLYGON] },
    { features: [point, { geometry: null }, { geometry: POLYGON }] },
    [{ geometry: lineOf(RING) }],
  ])
    expect(await areaOfPlaces(await read(`\uFEFF${JSON.stringify(wrapping)}`), 40)).toEqual(
      POLYGON,
    );
});

test.for([
  ['', /not valid GeoJSON/],
  ['null', /no outline and no line/],
  ['{"type":"Polygon"}', /no outline and no line/],
  ['{"type":"Point","coordinates":[0,0]}', /no outline and no line/],
  ['{"type":"LineString","coordinates":[[0,0]]}', /too few points/],
  ['{"type":"LineString","coordinates":[[0,0],["1",1]]}', /not a pair of numbers/],
  [JSON.stringify(POLYGON).replaceAll('0.01', '394000'), /394000, 0 is not in degrees/],
] as const)('a file that holds no place says why: %s', ([text, cause]) =>
  expect(read(text)).rejects.toThrow(cause),
);

test('the pieces of one name are one place, which is as wide as the service would make it', async () => {
  const pieces = [RING.slice(0, 2), RING.slice(1, 3)];
  const places = placesIn({
    features: [
      { properties: { highway: 'residential', name: 'Mill Lane' }, geometry: lineOf(pieces[0]) },
      { properties: { WD24CD: 'E05', WD24NM: 'Abbey' }, geometry: POLYGON },
      { properties: { name: 'Mill Lane ' }, geometry: lineOf(pieces[1]) },
      { geometry: POLYGON },
      { geometry: POLYGON },
    ],
  });
  expect(places.map((place) => place.name)).toEqual(['Mill Lane', 'Abbey', '', '']);
  expect(await areaOfPlaces([places[0]], 30)).toEqual(
    areaSchema.parse({ type: 'MultiLineString', coordinates: pieces, widthMeters: 30 }),
  );
});
