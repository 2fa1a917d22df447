import { clamp } from '../../math/units.ts';
import type { Path } from './ControlProblem.ts';
import type { PenaltySettings } from './SolverSettings.ts';
import { ANTICIPATION } from './tuning.ts';

/** The augmented-Lagrangian terms of constraints c ≤ 0: each adds max(0, λ + μc)² / 2μ to the cost. */
export class Penalty {
  /** μ */
  weight: number;
  /** λ, laid out as a path's constraints are. */
  readonly multipliers: Float64Array;
  /** For each constraint, the share of μ by which steps towards it are damped while it is still slack. */
  readonly anticipation: Float64Array;
  private readonly settings: PenaltySettings;

  constructor(count: number, settings: PenaltySettings) {
    this.settings = settings;
    this.anticipation = new Float64Array(count);
    this.weight = Math.min(settings.penalty_init, settings.penalty_max);
    this.multipliers = new Float64Array(count).fill(Math.min(settings.lag_mult_init, settings.lag_mult_max));
  }

  costOf({ constraints }: Path): number {
    const { multipliers, weight } = this;
    let sum = 0;
    for (let i = 0; i < constraints.length; i++) {
      const force = multipliers[i] + weight * constraints[i];
      if (force > 0) sum += force * force;
    }
    return sum / (2 * weight);
  }

  /**
   * A slack constraint is not in the model, so step after step would run into it and be cut short. One that a rejected
   * step broke gets the curvature that would have foreseen that cost.
   */
  learnFrom(nominal: Path, rejected: Path): void {
    const { multipliers, weight, anticipation } = this;
    for (let i = 0; i < anticipation.length; i++) {
      const before = multipliers[i] + weight * nominal.constraints[i];
      const after = multipliers[i] + weight * rejected.constraints[i];
      if (before <= 0 && after > 0) anticipation[i] = Math.max(anticipation[i], (after / (after - before)) ** 2);
    }
  }

  decayAnticipation(): void {
    const { anticipation } = this;
    for (let i = 0; i < anticipation.length; i++)
      anticipation[i] = anticipation[i] > ANTICIPATION.least ? anticipation[i] * ANTICIPATION.decay : 0;
  }

  update({ constraints }: Path): void {
    const { multipliers, weight, settings } = this;
    for (let i = 0; i < constraints.length; i++) {
      multipliers[i] = clamp(multipliers[i] + weight * constraints[i], 0, settings.lag_mult_max);
    }
    this.weight = Math.min(weight * settings.penalty_scale, settings.penalty_max);
  }
}
