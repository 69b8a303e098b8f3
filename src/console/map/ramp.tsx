import { measured } from '../lib/format.js';
import type { View } from '../ui/types.js';

// Light to dark, so that it also reads without colour.
const RAMP = ['#fdeeb0', '#fbc463', '#f28e3c', '#d9543b', '#a32a52', '#5c1a5e'];

/** Colours for the shapes of a map, from the lowest of some values to the highest. */
export function rampOver(
  values: number[],
  unit: string | null,
): { colourOf: (value: number) => string; legend: View } {
  const low = values.reduce((least, value) => Math.min(least, value), Infinity);
  const high = values.reduce((most, value) => Math.max(most, value), -Infinity);
  const step = (value: number): number =>
    Math.floor((RAMP.length * (value - low)) / (high - low || 1));
  return {
    colourOf: (value) => RAMP[Math.min(RAMP.length - 1, step(value))],
    legend: (
      <span class="ramp" dir="ltr">
        {measured(low)}
        <span style={{ background: `linear-gradient(90deg, ${RAMP.join(', ')})` }} />
        {measured(high)} {unit}
      </span>
    ),
  };
}
