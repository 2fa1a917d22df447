import { Random } from '../../math/Random.ts';
import type { RegularisationSettings } from './SolverSettings.ts';
import { TRUSTED_STEP } from './tuning.ts';

/** The damping that is added to the diagonal of Q_uu, and its schedule. */
export class Regularisation {
  /** ρ */
  value: number;
  /** For each command, the share of ρ added at random since the last failed line search. */
  readonly jitter: Float64Array;
  private readonly settings: RegularisationSettings;
  private random?: Random;
  /** Failures in a row compound, so that ρ can climb from zero to where it matters in a few tries. */
  private growth = 1;

  constructor(commandSize: number, settings: RegularisationSettings) {
    this.settings = settings;
    this.value = Math.min(settings.reg_init, settings.reg_max);
    this.jitter = new Float64Array(commandSize);
  }

  afterSuccess(stepSize: number): void {
    const { reg_scale, reg_min, reg_max, reg_min_cond } = this.settings;
    // A step that had to be halved twice shows a model that is trusted too far, as in Levenberg–Marquardt.
    if (stepSize < TRUSTED_STEP)
      this.value = Math.min((Math.max(this.value, reg_min) * TRUSTED_STEP) / stepSize, reg_max);
    else this.value /= reg_scale;
    if (this.value < reg_min && reg_min_cond !== 0) this.value = reg_min_cond === 1 ? reg_min : 0;
    this.jitter.fill(0);
    this.growth = 1;
  }

  /** False if ρ has reached its ceiling. */
  afterFailedBackwardPass(): boolean {
    this.growth *= this.settings.reg_scale;
    return this.raise(this.growth);
  }

  /** False if ρ has reached its ceiling. */
  afterFailedLineSearch(): boolean {
    const { reg_scale, reg_bump, rand_add_ratio } = this.settings;
    if (rand_add_ratio > 0) {
      const random = (this.random ??= new Random('regularisation'));
      for (let i = 0; i < this.jitter.length; i++) this.jitter[i] = random.uniform(0, rand_add_ratio);
    }
    return this.raise(reg_scale * reg_bump);
  }

  private raise(factor: number): boolean {
    const raised = Math.max(this.value, this.settings.reg_min) * factor;
    this.value = Math.min(raised, this.settings.reg_max);
    return raised <= this.settings.reg_max;
  }
}
