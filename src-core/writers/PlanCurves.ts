import { PlannedMotion } from '../control/PlannedMotion.ts';
import type { Mission } from '../guidance/Mission.ts';
import type { History } from '../history/History.ts';
import { interpolateState } from '../history/interpolateState.ts';
import { motionRows } from '../history/motionRows.ts';
import { intervalAt } from '../math/intervalAt.ts';
import { clamp } from '../math/units.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { squaredRateOf, WHEEL_OFFSET } from '../spacecraft/Spacecraft.ts';

/** Between rows this close, in seconds and radians, a cubic is as good as the dynamics. */
const ROW = { seconds: 2, turn: 0.05 };
/** An interval has a power of two of rows, so that each falls on one of the 64 parts in which it is flown. */
const ROWS_PER_INTERVAL = { least: 4, most: 64 };

/** A run's motion on rows close enough to interpolate between, from flying each of its intervals again. */
export class PlanCurves {
  readonly t: Float64Array;
  /** A state for each row. The quaternion never changes sign from one to the next. */
  readonly states: Float64Array;
  /** Each command's integral from the start, for each row. */
  readonly impulses: Float64Array;
  readonly stateSize: number;
  readonly commandCount: number;

  constructor(history: History, mission: Pick<Mission, 'spacecraft' | 'orbit'>) {
    const knots = history.t;
    const { states, commands } = motionRows(history);
    const rows = [...knots.keys()].flatMap((knot) => {
      if (knot === knots.length - 1) return [{ knot, t: knots[knot] }];
      const span = knots[knot + 1] - knots[knot];
      const speed = Math.sqrt(Math.max(...[knot, knot + 1].map((i) => squaredRateOf(Float64Array.from(states[i])))));
      const needed = 2 ** Math.ceil(Math.log2(span * Math.max(1 / ROW.seconds, speed / ROW.turn)));
      const count = clamp(needed, ROWS_PER_INTERVAL.least, ROWS_PER_INTERVAL.most);
      return Array.from({ length: count }, (_, i) => ({ knot, t: knots[knot] + (span * i) / count }));
    });
    this.t = Float64Array.from(rows, ({ t }) => t);
    const size = (this.stateSize = WHEEL_OFFSET + mission.spacecraft.wheels.length);
    const count = (this.commandCount = new ActuatorLayout(mission.spacecraft).count);
    this.states = new Float64Array(size * rows.length);
    this.impulses = new Float64Array(count * rows.length);

    const motion = new PlannedMotion(history, mission, Number.MIN_VALUE);
    rows.forEach(({ t }, row) => {
      const state = this.row(row);
      motion.stateAt(t, state);
      if (row === 0) return;
      const before = this.row(row - 1);
      if ([0, 1, 2, 3].reduce((sum, i) => sum + before[i] * state[i], 0) < 0)
        for (let i = 0; i < 4; i++) state[i] *= -1;
      const { knot, t: from } = rows[row - 1];
      for (let i = 0; i < count; i++)
        this.impulses[row * count + i] = this.impulses[(row - 1) * count + i] + commands[knot][i] * (t - from);
    });
  }

  row(index: number): Float64Array {
    return this.states.subarray(index * this.stateSize, (index + 1) * this.stateSize);
  }

  stateAt(time: number, out: Float64Array): void {
    const { t } = this;
    const i = intervalAt(t, time);
    interpolateState(this.row(i), this.row(i + 1), t[i + 1] - t[i], (time - t[i]) / (t[i + 1] - t[i]), out);
  }
}

/** Of rows of `width` values, on the straight line through the two around a time. It runs on past the ends. */
export function linearAt(t: Float64Array, values: Float64Array, width: number, time: number): Float64Array {
  const i = intervalAt(t, time);
  const share = (time - t[i]) / (t[i + 1] - t[i]);
  return values
    .slice(i * width, (i + 1) * width)
    .map((value, k) => value + share * (values[(i + 1) * width + k] - value));
}
