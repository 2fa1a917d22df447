import type { Figures } from '../history/Figures.ts';
import { DEGREE } from '../math/units.ts';

export type OutcomeId = keyof Figures;

interface OutcomeDescription {
  readonly label: string;
  /** The unit that people read it in, and that unit's size in SI. */
  readonly unit: string;
  readonly size: number;
  /** What a failed run counts as. Without it, such a run has no value, and is under no threshold. */
  readonly whenFailed?: number;
}

/** The figures kept of every run. Stored runs list them in this order, so a new one goes last. */
export const OUTCOMES: Readonly<Record<OutcomeId, OutcomeDescription>> = {
  finalError: { label: 'Final error', unit: '°', size: DEGREE, whenFailed: Math.PI },
  settleTime: { label: 'Settling time', unit: 's', size: 1 },
  finalRate: { label: 'Final rate', unit: '°/s', size: DEGREE },
  averageError: { label: 'Average error', unit: '°', size: DEGREE, whenFailed: Math.PI },
  peakRate: { label: 'Peak rate', unit: '°/s', size: DEGREE },
  effort: { label: 'Control effort', unit: '%', size: 0.01 },
  peakMomentumShare: { label: 'Peak wheel momentum', unit: '%', size: 0.01 },
};

export const OUTCOME_IDS = Object.keys(OUTCOMES) as OutcomeId[];
