// What a fit says of one instrument.

export const CORRECTION_SOURCES = ['manual', 'station', 'model', 'peers'] as const;
export const UNCORRECTED_REASONS = [
  'nothing_to_compare',
  'too_few_days',
  'not_better',
  'unrelated',
] as const;

export type UncorrectedReason = (typeof UNCORRECTED_REASONS)[number];

/** A corrected value is gain × value + offset. The gain is above 0. */
export interface Line {
  gain: number;
  offset: number;
}

export interface Correction extends Line {
  source: (typeof CORRECTION_SOURCES)[number];
}

/** The instrument's hourly means, regressed on a station's. */
export interface Comparison {
  hourCount: number;
  /** These three are null where the values do not vary. */
  slope: number | null;
  intercept: number | null;
  r2: number | null;
  rmse: number;
  /** Null with hours from one day only. */
  correctedRmse: number | null;
}

export const DRAW_COUNT = 48;

/**
 * How far an instrument's values may still be off, after its correction if it has one.
 *
 * The lasting error is given as `DRAW_COUNT` equally likely lines. Instruments that were fitted
 * together share each draw, so errors that they have in common do not average out.
 */
export interface Uncertainty {
  /** In draw k, a value is off by `offsets[k] + gains[k] × value`. An empty list stands for zeros. */
  offsets: number[];
  gains: number[];
  /** Standard deviations of the errors that are new each hour, and each day. */
  hourlyError: number;
  dailyError: number;
}

export interface InstrumentFit {
  comparison: Comparison | null;
  correction: Correction | null;
  uncorrectedReason: UncorrectedReason | null;
  /** Whether a station or a manual correction sets its level, directly or through others. */
  anchored: boolean;
  uncertainty: Uncertainty | null;
}

export const NO_FIT: InstrumentFit = {
  comparison: null,
  correction: null,
  uncorrectedReason: 'nothing_to_compare',
  anchored: false,
  uncertainty: null,
};

/** A manual correction is taken as exact. The scatter that a fit has seen stays. */
export function withManual(fit: InstrumentFit, manual: Line | null): InstrumentFit {
  if (!manual) return fit;
  const { hourlyError = 0, dailyError = 0 } = fit.uncertainty ?? {};
  return {
    comparison: fit.comparison,
    correction: { ...manual, source: 'manual' },
    uncorrectedReason: null,
    anchored: true,
    uncertainty: { offsets: [], gains: [], hourlyError, dailyError },
  };
}

export function applyLine({ gain, offset }: Line, value: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, gain * value + offset));
}
