import { z } from 'zod';
import { faultOfStreets, type Street, streetLimits, widen } from './area-street.js';
import { circleSchema } from './geo.js';
import { boundsOf, unwrapRing } from './ring.js';

export const areaLimits = { vertices: 10_000, polygons: 1_000 } as const;

const IN_DEGREES = 'Positions are [longitude, latitude] in WGS 84 degrees: export as EPSG:4326';
const SHAPES =
  'must be Polygon, MultiPolygon, LineString, MultiLineString, Feature or FeatureCollection; for a circle, send only lat, lon and radiusMeters';
const ROUND_A_POLE =
  'goes round a pole, or has an edge over 180° of longitude; add corners along long edges, and close a polar cap through the pole';

// Web maps write 181 for a corner drawn past the antimeridian.
const vertexSchema = z
  .array(z.number())
  .min(2, 'must be [longitude, latitude]')
  .max(4)
  .superRefine(([lon, lat], context) => {
    const refuse = (index: number, range: string): void =>
      context.addIssue({ code: 'custom', path: [index], message: `is ${range}. ${IN_DEGREES}` });
    if (Math.abs(lon) > 360) refuse(0, 'no longitude');
    else if (Math.abs(lat) > 90) refuse(1, 'no latitude');
  });

/** The widest ring that can be written without a jump runs from -360 to 360. */
function canBeUnwrapped(ring: number[][]): boolean {
  const corners = unwrapRing(closed(ring));
  if (!corners) return false;
  const { west, east } = boundsOf(corners);
  return east - west <= 720;
}

const ringSchema = z
  .array(vertexSchema)
  .min(3, 'must list at least three corners')
  .max(areaLimits.vertices)
  .refine(canBeUnwrapped, {
    when: ({ issues }) => issues.length === 0,
    error: ROUND_A_POLE,
  });

const ringsSchema = z
  .array(ringSchema)
  .min(1, 'must hold the outer ring, and then any holes')
  .max(areaLimits.polygons);

// Plain objects, not strict ones: GeoJSON allows members such as bbox, crs, id and properties.
const polygonSchema = z.object({ type: z.literal('Polygon'), coordinates: ringsSchema });
const multiPolygonSchema = z.object({
  type: z.literal('MultiPolygon'),
  coordinates: z.array(ringsSchema).min(1).max(areaLimits.polygons),
});

const widthField = z
  .number()
  .min(1)
  .max(streetLimits.widthMeters)
  .nullish()
  .describe('Makes a street of each line: readings count up to half of this to either side.');
const pathSchema = z.array(vertexSchema).min(2).max(areaLimits.vertices);
const geometrySchemas = [
  polygonSchema,
  multiPolygonSchema,
  z.object({ type: z.literal('LineString'), coordinates: pathSchema, widthMeters: widthField }),
  z.object({
    type: z.literal('MultiLineString'),
    coordinates: z.array(pathSchema).min(1).max(areaLimits.polygons),
    widthMeters: widthField,
  }),
] as const;

// A file of outlines often has pins for their labels, which hold no ground.
const pinSchema = z.object({ type: z.enum(['Point', 'MultiPoint']) });
const NO_GROUND = { error: 'must be a Polygon, MultiPolygon, LineString or MultiLineString' };
const groupSchema = z.object({
  type: z.literal('GeometryCollection'),
  geometries: z
    .array(z.discriminatedUnion('type', [...geometrySchemas, pinSchema], NO_GROUND))
    .max(areaLimits.polygons),
  widthMeters: widthField,
});
const featureSchema = z.object({
  type: z.literal('Feature'),
  geometry: z
    .discriminatedUnion('type', [...geometrySchemas, groupSchema, pinSchema], NO_GROUND)
    .nullable(),
  // PHP writes an empty object as a list.
  properties: z
    .preprocess(
      (given) => (Array.isArray(given) ? null : given),
      z.object({ widthMeters: widthField }).nullish(),
    )
    .optional(),
  widthMeters: widthField,
});
const collectionSchema = z.object({
  type: z.literal('FeatureCollection'),
  features: z.array(featureSchema).max(areaLimits.polygons),
  widthMeters: widthField,
});

const shapeSchema = z.discriminatedUnion(
  'type',
  [
    circleSchema.extend({ type: z.literal('Circle').optional() }),
    ...geometrySchemas,
    groupSchema,
    featureSchema,
    collectionSchema,
  ],
  { error: (issue) => (issue.code === 'invalid_union' ? SHAPES : undefined) },
);

type GeoJson =
  Exclude<z.infer<typeof shapeSchema>, { radiusMeters: number }> | z.infer<typeof pinSchema>;

const storedRingsSchema = z.array(z.array(z.array(z.number())));

/** An area as it is kept and returned. */
export const storedAreaSchema = z.union([
  circleSchema,
  z.object({ type: z.literal('Polygon'), coordinates: storedRingsSchema }),
  z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(storedRingsSchema) }),
]);

export type Area = z.infer<typeof storedAreaSchema>;

function closed(ring: number[][]): number[][] {
  const flat = ring.map(([lon, lat]) => [lon, lat]);
  const [first, last] = [flat[0], flat[flat.length - 1]];
  return first[0] === last[0] && first[1] === last[1] ? flat : [...flat, first];
}

/** What a piece of GeoJSON is made of. */
interface Pieces {
  polygons: number[][][][];
  /** By their width. */
  streets: Map<number, Street>;
  /** Lines with no width. */
  outlines: number[][][];
}

/** A line takes the nearest width: its own, its feature's or its collection's. */
function gather(pieces: Pieces, node: GeoJson | null, outerMeters?: number | null): void {
  if (!node) return;
  const widthMeters = ('widthMeters' in node ? node.widthMeters : null) ?? outerMeters;
  const addLine = (line: number[][]): unknown => {
    if (!widthMeters) return pieces.outlines.push(line);
    const street = pieces.streets.get(widthMeters) ?? { lines: [], widthMeters };
    street.lines.push(line);
    return pieces.streets.set(widthMeters, street);
  };
  switch (node.type) {
    case 'FeatureCollection':
      return node.features.forEach((feature) => gather(pieces, feature, widthMeters));
    case 'GeometryCollection':
      return node.geometries.forEach((geometry) => gather(pieces, geometry, widthMeters));
    case 'Feature':
      return gather(pieces, node.geometry, node.properties?.widthMeters ?? widthMeters);
    case 'Polygon':
      return void pieces.polygons.push(node.coordinates);
    case 'MultiPolygon':
      return void pieces.polygons.push(...node.coordinates);
    case 'LineString':
      return void addLine(node.coordinates);
    case 'MultiLineString':
      return node.coordinates.forEach(addLine);
  }
}

const isClosed = (line: number[][]): boolean =>
  line.length >= 4 && closed(line).length === line.length;

/** Merges all that the GeoJSON holds into one area, or says why it cannot. */
function merged(shape: GeoJson): Area | string {
  const pieces: Pieces = { polygons: [], streets: new Map(), outlines: [] };
  gather(pieces, shape);
  if (!pieces.outlines.every(isClosed))
    return 'has a line that does not end where it starts; add widthMeters to make it a street, or close it to make it an outline';
  const streets = [...pieces.streets.values()];
  const fault = faultOfStreets(streets);
  if (fault) return fault;
  const fromLines = [...pieces.outlines.map((ring) => [ring]), ...streets.flatMap(widen)];
  if (!fromLines.flat().every(canBeUnwrapped)) return ROUND_A_POLE;

  const polygons = [...pieces.polygons, ...fromLines].map((rings) => rings.map(closed));
  if (polygons.length === 0)
    return 'holds no polygon and no line; for a circle round a point, send only lat, lon and radiusMeters';
  if (polygons.length > areaLimits.polygons)
    return `has ${polygons.length} polygons; send at most ${areaLimits.polygons}`;
  const area: Area =
    polygons.length === 1 && shape.type !== 'MultiPolygon'
      ? { type: 'Polygon', coordinates: polygons[0] }
      : { type: 'MultiPolygon', coordinates: polygons };
  const count = positionCountOf(area);
  if (count <= areaLimits.vertices) return area;
  return `has ${count} positions; simplify it to at most ${areaLimits.vertices}`;
}

/** A circle has none. */
export function positionCountOf(area: Area | null | undefined): number {
  if (!area || !('type' in area)) return 0;
  const rings = area.type === 'Polygon' ? area.coordinates : area.coordinates.flat();
  return rings.reduce((sum, ring) => sum + ring.length, 0);
}

/** An area as callers send it. */
export const areaSchema = shapeSchema
  .describe(
    `A circle, or GeoJSON of up to ${areaLimits.vertices} positions. A line with \`widthMeters\` is a street, and a closed line without it an outline. Several features are merged, and their points left out. All but a circle is kept as a Polygon or MultiPolygon.`,
  )
  .transform((shape, context): Area => {
    if ('radiusMeters' in shape)
      return { lat: shape.lat, lon: shape.lon, radiusMeters: shape.radiusMeters };
    const area = merged(shape);
    if (typeof area !== 'string') return area;
    context.addIssue({ code: 'custom', message: area });
    return z.NEVER;
  });
