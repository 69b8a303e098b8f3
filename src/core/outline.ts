/**
 * An index over the edges of a ring, so that a test of one point looks at only a few of them.
 *
 * The ring is halved again and again into chains of edges that follow one another. Each chain
 * is fenced by a box and by a slanted strip, which is tight round long, thin teeth in any direction.
 * A point outside a chain's fence needs none of its edges: a ray from the point crosses the
 * chain an odd number of times exactly when it crosses the straight line between its two ends,
 * because together they make a loop that does not hold the point.
 */
import type { Position } from './geo.js';
import { type Bounds, boundsOf } from './ring.js';

const EDGES_PER_LEAF = 8;
// About a tenth of a millimetre, which is far above any rounding error.
const MARGIN_DEGREES = 1e-9;

/** An ellipse whose axes run north and east. */
export interface Surroundings extends Position {
  latDegrees: number;
  lonDegrees: number;
}

/** Positive if the point lies to the left of the line, and 0 if it lies on it. */
function sideOf(from: Position, to: Position, lat: number, lon: number): number {
  return (to.lon - from.lon) * (lat - from.lat) - (to.lat - from.lat) * (lon - from.lon);
}

function rayCrosses(from: Position, to: Position, lat: number, lon: number): boolean {
  if (from.lat > lat === to.lat > lat) return false;
  return sideOf(from, to, lat, lon) > 0 === to.lat > from.lat;
}

function isOnEdge(from: Position, to: Position, lat: number, lon: number): boolean {
  const isInBox = (lat - from.lat) * (lat - to.lat) <= 0 && (lon - from.lon) * (lon - to.lon) <= 0;
  return isInBox && sideOf(from, to, lat, lon) === 0;
}

function edgeEnters(from: Position, to: Position, around: Surroundings): boolean {
  // In units that make the ellipse a circle of radius 1.
  const x = (from.lon - around.lon) / around.lonDegrees;
  const y = (from.lat - around.lat) / around.latDegrees;
  const dx = (to.lon - from.lon) / around.lonDegrees;
  const dy = (to.lat - from.lat) / around.latDegrees;
  const share = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return (x + share * dx) ** 2 + (y + share * dy) ** 2 <= 1;
}

/** A unit vector square to the longest edge, or to the line between the ends if that is longer. */
function acrossOf(corners: Position[]): Position {
  let [across, longest] = [{ lat: 1, lon: 0 }, MARGIN_DEGREES];
  corners.forEach((to, index) => {
    const from = corners.at(index - 1)!;
    const length = Math.sqrt((to.lat - from.lat) ** 2 + (to.lon - from.lon) ** 2);
    if (length <= longest) return;
    across = { lat: (to.lon - from.lon) / length, lon: (from.lat - to.lat) / length };
    longest = length;
  });
  return across;
}

export class Outline {
  readonly bounds: Bounds;
  /** The strip holds the points whose offset along `across` lies from `least` to `most`. */
  readonly #across: Position;
  readonly #least: number = Infinity;
  readonly #most: number = -Infinity;
  #halves: [Outline, Outline] | undefined;

  /** The chain from corner `first` to corner `last`. */
  constructor(
    readonly corners: Position[],
    private readonly first = 0,
    private readonly last = corners.length - 1,
  ) {
    const own = corners.slice(first, last + 1);
    this.bounds = boundsOf(own);
    this.#across = acrossOf(own);
    for (const { lat, lon } of own) {
      const offset = this.#offsetOf(lat, lon);
      this.#least = Math.min(this.#least, offset);
      this.#most = Math.max(this.#most, offset);
    }
  }

  /** Odd if a ray due east crosses an odd number of edges, and NaN if the point is on one. */
  crossings(lat: number, lon: number): number {
    const { corners, first, last } = this;
    if (this.#isClearOf(lat, lon, MARGIN_DEGREES, MARGIN_DEGREES))
      return rayCrosses(corners[first], corners[last], lat, lon) ? 1 : 0;
    const halves = this.#split();
    if (halves) return halves[0].crossings(lat, lon) + halves[1].crossings(lat, lon);
    let count = 0;
    for (let index = first; index < last; index++) {
      if (isOnEdge(corners[index], corners[index + 1], lat, lon)) return NaN;
      if (rayCrosses(corners[index], corners[index + 1], lat, lon)) count++;
    }
    return count;
  }

  /** Whether one of the edges that enter the surroundings passes the test. */
  someEdgeIn(around: Surroundings, test: (from: Position, to: Position) => boolean): boolean {
    if (this.#isClearOf(around.lat, around.lon, around.latDegrees, around.lonDegrees)) return false;
    const halves = this.#split();
    if (halves) return halves[0].someEdgeIn(around, test) || halves[1].someEdgeIn(around, test);
    for (let index = this.first; index < this.last; index++) {
      const [from, to] = [this.corners[index], this.corners[index + 1]];
      if (edgeEnters(from, to, around) && test(from, to)) return true;
    }
    return false;
  }

  #offsetOf(lat: number, lon: number): number {
    return lat * this.#across.lat + lon * this.#across.lon;
  }

  /** Whether the ellipse round the point lies wholly outside the box, or outside the strip. */
  #isClearOf(lat: number, lon: number, latDegrees: number, lonDegrees: number): boolean {
    const { south, north, west, east } = this.bounds;
    const y = Math.max(south - lat, lat - north, 0) / latDegrees;
    const x = Math.max(west - lon, lon - east, 0) / lonDegrees;
    if (x * x + y * y > 1) return true;
    const offset = this.#offsetOf(lat, lon);
    const gap = Math.max(this.#least - offset, offset - this.#most, 0);
    return gap ** 2 > (latDegrees * this.#across.lat) ** 2 + (lonDegrees * this.#across.lon) ** 2;
  }

  /** Halves are made when a point first needs them. A short chain has none. */
  #split(): [Outline, Outline] | undefined {
    const { corners, first, last } = this;
    if (last - first <= EDGES_PER_LEAF) return undefined;
    const middle = (first + last) >> 1;
    return (this.#halves ??= [
      new Outline(corners, first, middle),
      new Outline(corners, middle, last),
    ]);
  }
}
