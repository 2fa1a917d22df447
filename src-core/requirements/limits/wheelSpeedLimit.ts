import { isRequiredAt, type Goal } from '../../guidance/Goal.ts';
import { field, nonNegative } from '../../input/fields.ts';
import { formatIn } from '../../math/formatQuantity.ts';
import { IN_RPM, RPM } from '../../math/units.ts';
import { WHEEL_OFFSET, type Wheel } from '../../spacecraft/Spacecraft.ts';
import { CONSTRAINTS_PATH, limitKind, type Limit } from './Limit.ts';

export const wheelSpeedLimits = limitKind(
  {
    min_wheel_rpm: field(
      nonNegative.default(0),
      'Least wheel speed',
      'Every working wheel turns at least this fast during every required window, because friction spoils the pointing near zero speed. At 0 there is no such limit.',
      { unit: 'rpm' },
    ),
  },
  ({ spacecraft, goals }, { min_wheel_rpm: rpm }) =>
    rpm > 0 ? spacecraft.wheels.map((wheel, i) => new WheelSpeedLimit(i, wheel, rpm * RPM, goals)) : [],
);

/** 1 − |h|/h_least, in the required windows. */
class WheelSpeedLimit implements Limit {
  readonly label: string;
  readonly field = [...CONSTRAINTS_PATH, 'min_wheel_rpm'];
  readonly remedy = 'Start the wheels faster, or lower the least wheel speed.';
  readonly unit = IN_RPM;
  readonly bound: number;
  readonly watchesAttitude = false;
  readonly rateCurvature = 0;
  private readonly index: number;
  private readonly wheel: Wheel;
  private readonly goals: readonly Goal[];
  private readonly scale: number;

  constructor(index: number, wheel: Wheel, leastSpeed: number, goals: readonly Goal[]) {
    this.label = `least speed of wheel ${index + 1}`;
    this.bound = leastSpeed;
    this.index = index;
    this.wheel = wheel;
    this.goals = goals;
    this.scale = 1 / (leastSpeed * wheel.inertia);
  }

  margin(_t: number, state: Float64Array): number {
    return Math.abs(state[WHEEL_OFFSET + this.index]) / this.wheel.inertia - this.bound;
  }

  value(_t: number, state: Float64Array): number {
    return 1 - Math.abs(state[WHEEL_OFFSET + this.index]) * this.scale;
  }

  gradient(_t: number, state: Float64Array, out: Float64Array): void {
    out[6 + this.index] = state[WHEEL_OFFSET + this.index] < 0 ? this.scale : -this.scale;
  }

  explainStart(): string {
    return `A required window begins at the start, where wheel ${this.index + 1} is slower than ${formatIn(this.bound, IN_RPM)}. ${this.remedy}`;
  }

  applies(t: number): boolean {
    return t < this.wheel.failsAt && isRequiredAt(this.goals, t);
  }
}
