import type { SignalId } from './signals.ts';

/**
 * Signals sampled at common times. Each is stored row by row in SI units. One that does not apply (wheel momentum with
 * no wheels) is left out; errors are NaN while the goal is free.
 */
export interface History {
  /** Seconds from the start, increasing. */
  readonly t: Float64Array;
  readonly signals: Readonly<Partial<Record<SignalId, Float64Array>>>;
}

/** The number of components of a signal; 0 if it was not recorded. */
export function widthOf(history: History, id: SignalId): number {
  return history.t.length === 0 ? 0 : (history.signals[id]?.length ?? 0) / history.t.length;
}
