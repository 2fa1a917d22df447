import type { Figures } from '../history/Figures.ts';
import type { History } from '../history/History.ts';
import type { Problem } from '../input/InputError.ts';
import type { Assessment } from '../requirements/Assessment.ts';

export interface TelemetrySummary extends Figures {
  /** Ends under the tolerance. */
  readonly onTarget: boolean;
  readonly assessment: Assessment;
  /** The root mean square of the replayed less the flown rate, in rad/s. Null if it could not be replayed. */
  readonly replayError: number | null;
}

/**
 * What a real spacecraft recorded. Any signal may be missing, even the attitude, and any but the attitude is NaN where
 * it has no value. Its times need not start at zero.
 */
export interface Telemetry {
  readonly summary: TelemetrySummary;
  readonly history: History;
  /** The names of its files. */
  readonly sources: readonly string[];
  readonly warnings: readonly Problem[];
}
