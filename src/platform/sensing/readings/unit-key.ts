import { usualSpellingOf } from '../../../formats/cells/units.js';
import { averagingFor } from './means.js';

/** Uploads take any decibels for one unit, but dB(A) and dB(C) are two. No unit gives ''. */
export function unitKeyOf(unit: string | null): string {
  if (unit === null) return '';
  return averagingFor(unit) === 'energy'
    ? unit.toLowerCase().replace(/[\s()]/g, '')
    : usualSpellingOf(unit);
}
