// What follows from a round's stored fields.
import { MS_PER_SECOND } from '../../../core/time.js';
import type { Row } from '../../../db/tables/index.js';
import type { Outcome, Settings } from '../../../game/index.js';

export type RoundSettings = Omit<Settings, 'minHours'>;
export type SensingWindow = Pick<Row<'rounds'>, 'sensingStartsAtMs' | 'sensingEndsAtMs'>;

export type RoundSummary = Omit<Outcome, 'settings' | 'tasks' | 'workers'> & {
  staffedTaskCount: number;
  planCount: number;
  plannedSeconds: number;
  plannedFeeCents: number;
  plannedBonusCents: number;
};

export function settingsOf(round: Pick<Row<'rounds'>, 'settings'>): RoundSettings {
  return JSON.parse(round.settings) as RoundSettings;
}

export function uploadByMs(round: Pick<Row<'rounds'>, 'sensingEndsAtMs' | 'graceSeconds'>): number {
  return round.sensingEndsAtMs + round.graceSeconds * MS_PER_SECOND;
}

/** How long open disputes may hold up a round that settles by itself. */
export function reviewByMs(
  round: Pick<Row<'rounds'>, 'settleAtMs' | 'reviewSeconds'>,
): number | null {
  return round.settleAtMs === null ? null : round.settleAtMs + round.reviewSeconds * MS_PER_SECOND;
}

/** Rounded up, so that a window with a part of a second at its end can be delivered in full. */
export function windowSeconds(window: SensingWindow): number {
  return Math.ceil((window.sensingEndsAtMs - window.sensingStartsAtMs) / MS_PER_SECOND);
}
