import { clamp } from '../../math/units.ts';
import type { PassSettings } from '../passSchema.ts';
import type { Path } from './ControlProblem.ts';

/** The augmented-Lagrangian terms of constraints c ≤ 0: each adds max(0, λ + μc)² / 2μ to the cost. */
export class Penalty {
  /** μ */
  weight: number;
  /** λ, laid out as a path's constraints are. */
  readonly multipliers: Float64Array;
  private readonly settings: PassSettings['auglag'];

  constructor(count: number, settings: PassSettings['auglag']) {
    this.settings = settings;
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

  update({ constraints }: Path): void {
    const { multipliers, weight, settings } = this;
    for (let i = 0; i < constraints.length; i++) {
      multipliers[i] = clamp(multipliers[i] + weight * constraints[i], 0, settings.lag_mult_max);
    }
    this.weight = Math.min(weight * settings.penalty_scale, settings.penalty_max);
  }
}
