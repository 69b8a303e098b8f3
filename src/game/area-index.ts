import Flatbush from 'flatbush';
import {
  type Circle,
  distanceMeters,
  EARTH_RADIUS_METERS,
  type Position,
  RADIANS_PER_DEGREE,
} from '../core/geo.js';

/** Far above any rounding error. Cases closer than this are left to the exact formula. */
const MARGIN_METERS = 0.001;
/** An arc of length s has a chord of at least s - s³/(24R²). */
const CHORD_LOSS = 1 / (24 * EARTH_RADIUS_METERS ** 2);

export function withinReach(from: Position, rangeMeters: number, area: Circle): boolean {
  return distanceMeters(from, area) <= rangeMeters + area.radiusMeters;
}

/** Meters from the Earth's centre. Unlike degrees, these have no seam at the poles or at 180°. */
function inSpace({ lat, lon }: Position): [number, number, number] {
  const fromAxis = EARTH_RADIUS_METERS * Math.cos(lat * RADIANS_PER_DEGREE);
  return [
    fromAxis * Math.cos(lon * RADIANS_PER_DEGREE),
    fromAxis * Math.sin(lon * RADIANS_PER_DEGREE),
    EARTH_RADIUS_METERS * Math.sin(lat * RADIANS_PER_DEGREE),
  ];
}

/** A position, made ready for any number of searches. */
export interface Place {
  position: Position;
  point: number[];
}

export function placeAt(position: Position): Place {
  return { position, point: inSpace(position) };
}

function dot(a: number[], b: number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/**
 * Finds the circles within reach of a place. The tree holds them projected onto the plane that
 * touches the Earth at one of them. That projection never lengthens a distance, so the tree misses
 * no circle anywhere on Earth, and it is tight across a city or a country.
 */
export class AreaIndex {
  private readonly tree: Flatbush;
  private readonly east: number[];
  private readonly north: number[];
  /** For each circle: x, y, z and radius. */
  private readonly balls: Float64Array;

  /** `items` has what each circle stands for. */
  constructor(
    private readonly areas: Circle[],
    private readonly items: number[],
  ) {
    const lat = areas[0].lat * RADIANS_PER_DEGREE;
    const lon = areas[0].lon * RADIANS_PER_DEGREE;
    this.east = [-Math.sin(lon), Math.cos(lon), 0];
    this.north = [-Math.sin(lat) * Math.cos(lon), -Math.sin(lat) * Math.sin(lon), Math.cos(lat)];
    this.tree = new Flatbush(areas.length, 8);
    this.balls = new Float64Array(4 * areas.length);
    areas.forEach((area, index) => {
      const centre = inSpace(area);
      const [x, y, radius] = [dot(centre, this.east), dot(centre, this.north), area.radiusMeters];
      this.tree.add(x - radius, y - radius, x + radius, y + radius);
      this.balls.set([...centre, radius], 4 * index);
    });
    this.tree.finish();
  }

  /** Adds to `found` the item of each circle that is at most `rangeMeters` away. */
  addWithin({ position, point }: Place, rangeMeters: number, found: number[]): void {
    const { balls } = this;
    const x = dot(point, this.east);
    const y = dot(point, this.north);
    const half = rangeMeters + MARGIN_METERS;
    for (const index of this.tree.search(x - half, y - half, x + half, y + half)) {
      const dx = balls[4 * index] - point[0];
      const dy = balls[4 * index + 1] - point[1];
      const dz = balls[4 * index + 2] - point[2];
      const chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
      const reach = rangeMeters + balls[4 * index + 3];
      if (chord > reach + MARGIN_METERS) continue;
      const shortestChord = reach - reach * reach * reach * CHORD_LOSS;
      const isSurelyWithin = chord < shortestChord - MARGIN_METERS;
      if (isSurelyWithin || withinReach(position, rangeMeters, this.areas[index]))
        found.push(this.items[index]);
    }
  }
}
