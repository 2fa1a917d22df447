import { attitudeAt } from '../../../src-core/history/attitudeAt.ts';
import type { History } from '../../../src-core/history/History.ts';
import { rotate } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { angleBetween, type Vec3 } from '../../../src-core/math/vec3.ts';

const SWEEP_STEP = 3 * DEGREE;
/** More than this on either side of the cursor, and a tumble would be a ball of wool. */
const LONGEST_SWEEP = 200 * DEGREE;
const MOST_SWEEP_TRIALS = 240;

/** The inertial directions that a body axis sweeps from a time onwards (sense 1) or backwards (−1), a few degrees apart. */
export function sweepOf(history: History, axis: Vec3, time: number, sense: 1 | -1): Vec3[] {
  const [first, last] = [history.t[0], history.t[history.t.length - 1]];
  const directionAt = (t: number): Vec3 => rotate(attitudeAt(history, t), axis);
  const longestStep = (last - first) / 100;
  const directions = [directionAt(time)];
  let [t, step, swept] = [Math.min(time, last), longestStep / 64, 0];
  for (
    let trial = 0;
    trial < MOST_SWEEP_TRIALS && swept < LONGEST_SWEEP && (sense > 0 ? t < last : t > first);
    trial++
  ) {
    const next = directionAt(t + sense * step);
    const angle = angleBetween(directions[directions.length - 1], next);
    if (angle > 2 * SWEEP_STEP) {
      step /= 2;
      continue;
    }
    t += sense * step;
    if (angle < SWEEP_STEP) step = Math.min(longestStep, 1.5 * step);
    if (angle < SWEEP_STEP / 4) continue;
    directions.push(next);
    swept += angle;
  }
  return directions;
}
