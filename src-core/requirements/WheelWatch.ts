import type { Sample } from '../history/FigureTally.ts';
import { WHEEL_OFFSET, type Wheel } from '../spacecraft/Spacecraft.ts';

/** A wheel has reversed once it turns the other way with this share of its momentum limit, so that noise is no count. */
const REVERSAL_SHARE = 1e-3;

/** Counts how often each wheel reverses, and keeps its peak, which is all that a momentum limit needs to see. */
export class WheelWatch {
  readonly zeroCrossings: number[];
  private readonly reversalMomenta: Float64Array;
  private readonly peaks: Float64Array;
  private readonly peakTimes: Float64Array;
  private readonly spinSigns: Int8Array;

  constructor(wheels: readonly Wheel[]) {
    this.zeroCrossings = wheels.map(() => 0);
    this.reversalMomenta = Float64Array.from(wheels, ({ maxMomentum }) => REVERSAL_SHARE * maxMomentum);
    this.peaks = new Float64Array(wheels.length).fill(-1);
    this.peakTimes = new Float64Array(wheels.length);
    this.spinSigns = new Int8Array(wheels.length);
  }

  add({ t, state }: Pick<Sample, 't' | 'state'>): void {
    const { peaks, spinSigns } = this;
    for (let i = 0; i < peaks.length; i++) {
      const momentum = state[WHEEL_OFFSET + i];
      if (Math.abs(momentum) > peaks[i]) {
        peaks[i] = Math.abs(momentum);
        this.peakTimes[i] = t;
      }
      if (momentum * spinSigns[i] > 0 || !(Math.abs(momentum) > this.reversalMomenta[i])) continue;
      if (spinSigns[i] !== 0) this.zeroCrossings[i]++;
      spinSigns[i] = momentum > 0 ? 1 : -1;
    }
  }

  /** When a wheel was fastest, and a state in which it is that fast and the others are at rest. */
  peakOf(wheel: number): Pick<Sample, 't' | 'state'> {
    const state = new Float64Array(WHEEL_OFFSET + this.peaks.length);
    state[WHEEL_OFFSET + wheel] = this.peaks[wheel] < 0 ? NaN : this.peaks[wheel];
    return { t: this.peakTimes[wheel], state };
  }
}
