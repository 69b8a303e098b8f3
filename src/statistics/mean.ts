import { sumOf } from '../core/collections.js';

export const meanOf = (values: number[]): number => sumOf(values, (value) => value) / values.length;
