import { InputError, type Problem } from '../input/InputError.ts';
import { formatNumber } from '../math/formatQuantity.ts';
import type { SimulationSettings } from './simulationSchema.ts';

const MOST_STEPS = 1e9;
/** With every signal, this many rows take about 300 MB. */
const MOST_ROWS = 500_000;
/** A ratio of times that is this near a whole number is meant to be one. */
const ROUNDING = 1e-9;

/** When a run steps and when it records. The last step is shortened to land on the end, which is always recorded. */
export class Schedule {
  readonly steps: number;
  /** Steps from one recorded row to the next. */
  readonly stride: number;
  readonly rows: number;
  /** `record_every_s` as it will act. */
  readonly recordEvery: number | undefined;
  readonly warnings: Problem[] = [];
  private readonly duration: number;
  /** Step k is at k × numerator ÷ denominator: with 0.1 s as 1 ÷ 10, step 3 is at 0.3 s, not 0.30000000000000004 s. */
  private readonly numerator: number;
  private readonly denominator: number;

  constructor(duration: number, { step_s: step, record_every_s: asked }: SimulationSettings) {
    this.duration = duration;
    this.steps = Math.max(1, Math.ceil((duration / step) * (1 - ROUNDING / 1e3)));
    if (this.steps > MOST_STEPS) {
      const message = `makes ${formatNumber(this.steps)} steps, and the most is ${formatNumber(MOST_STEPS)}; lengthen it, or shorten the scenario`;
      throw new InputError({ path: ['simulation', 'step_s'], message });
    }
    const microseconds = Math.round(step * 1e6);
    [this.numerator, this.denominator] = microseconds / 1e6 === step ? [microseconds, 1e6] : [step, 1];

    const ratio = (asked ?? step) / step;
    const whole = Math.max(1, Math.round(ratio));
    const stride = Math.max(whole, Math.ceil(this.steps / MOST_ROWS));
    this.stride = Math.min(stride, this.steps);
    this.rows = Math.ceil(this.steps / this.stride) + 1;
    const kept = Math.abs(stride - ratio) <= ROUNDING * ratio;
    this.recordEvery = kept ? asked : (stride * this.numerator) / this.denominator;
    if (kept) return;
    const cause = stride > whole ? `would make over ${MOST_ROWS} rows` : 'is not a whole number of steps';
    this.warnings.push({
      path: ['simulation', 'record_every_s'],
      message: `${cause}, so ${this.recordEvery} s is used`,
    });
  }

  timeOf(step: number): number {
    const time = ((step < this.steps ? step : step + 1) * this.numerator) / this.denominator;
    return time < this.duration ? time : this.duration;
  }
}
