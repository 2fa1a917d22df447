import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { squaredRateOf, WHEEL_OFFSET, type Spacecraft } from '../spacecraft/Spacecraft.ts';
import type { Figures } from './Figures.ts';

export interface Sample {
  readonly t: number;
  /** NaN while the goal is free. */
  readonly errorAngle: number;
  readonly state: Float64Array;
  /** It begins with the attitude as flight software knows it. Absent from a plan. */
  readonly believedAttitude?: Float64Array;
  /** They hold until the next sample. */
  readonly commands: Float64Array;
}

/** Gathers the figures sample by sample, so that those of a simulation do not depend on what it records. */
export class FigureTally {
  private readonly tolerance: number;
  private readonly perCommand: Float64Array;
  private readonly perMomentum: Float64Array;
  private first = NaN;
  private time = NaN;
  private error = NaN;
  private squaredRate = 0;
  private squaredCommands = 0;
  private settledAt = NaN;
  private errorArea = 0;
  private timeWithGoal = 0;
  private effortArea = 0;
  private peakSquaredRate = 0;
  private peakMomentumShare = 0;

  constructor(spacecraft: Spacecraft, tolerance: number) {
    this.tolerance = tolerance;
    this.perCommand = Float64Array.from(new ActuatorLayout(spacecraft).maxCommands, (maxCommand) =>
      maxCommand > 0 ? 1 / maxCommand : 0,
    );
    this.perMomentum = Float64Array.from(spacecraft.wheels, ({ maxMomentum }) => 1 / maxMomentum);
  }

  add({ t, errorAngle: error, state, commands }: Sample): void {
    const { perCommand, perMomentum } = this;
    const elapsed = t - this.time;
    if (Number.isNaN(elapsed)) this.first = t;
    else this.effortArea += this.squaredCommands * elapsed;
    if (!Number.isNaN(error + this.error)) {
      this.errorArea += ((error + this.error) / 2) * elapsed;
      this.timeWithGoal += elapsed;
    }
    if (!(error < this.tolerance)) this.settledAt = NaN;
    else if (Number.isNaN(this.settledAt)) this.settledAt = t;
    this.time = t;
    this.error = error;

    let squares = 0;
    for (let i = 0; i < perCommand.length; i++) squares += commands[i] * perCommand[i] * (commands[i] * perCommand[i]);
    this.squaredCommands = squares;
    this.squaredRate = squaredRateOf(state);
    if (this.squaredRate > this.peakSquaredRate) this.peakSquaredRate = this.squaredRate;
    for (let i = 0; i < perMomentum.length; i++) {
      const share = Math.abs(state[WHEEL_OFFSET + i]) * perMomentum[i];
      if (share > this.peakMomentumShare) this.peakMomentumShare = share;
    }
  }

  figures(): Figures {
    const { effortArea, timeWithGoal } = this;
    return {
      finalError: Number.isFinite(this.error) ? this.error : null,
      finalRate: Math.sqrt(this.squaredRate),
      settleTime: Number.isNaN(this.settledAt) ? null : this.settledAt,
      averageError: timeWithGoal > 0 ? this.errorArea / timeWithGoal : null,
      effort: effortArea > 0 ? Math.sqrt(effortArea / (this.time - this.first) / this.perCommand.length) : 0,
      peakRate: Math.sqrt(this.peakSquaredRate),
      peakMomentumShare: this.perMomentum.length > 0 ? this.peakMomentumShare : null,
    };
  }
}
