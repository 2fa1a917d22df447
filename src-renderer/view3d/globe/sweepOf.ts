import type { Span } from '../../../src-core/events/Span.ts';
import { attitudeAt } from '../../../src-core/history/attitudeAt.ts';
import type { History } from '../../../src-core/history/History.ts';
import { rotate } from '../../../src-core/math/quaternion.ts';
import { clamp, DEGREE } from '../../../src-core/math/units.ts';
import { angleBetween, type Vec3 } from '../../../src-core/math/vec3.ts';

const SWEEP_STEP = 3 * DEGREE;
/** More than this on either side of the cursor, and a tumble would be a ball of wool. */
const LONGEST_SWEEP = 200 * DEGREE;
const MOST_SWEEP_TRIALS = 240;

/** The inertial directions that a body axis sweeps from a time onwards (sense 1) or backwards (−1), a few degrees apart. */
export function sweepOf(
  history: History,
  axis: Vec3,
  time: number,
  sense: 1 | -1,
  within: Span = { from: 0, to: Infinity },
): Vec3[] {
  const [first, last] = [Math.max(within.from, history.t[0]), Math.min(within.to, history.t[history.t.length - 1])];
  if (time < within.from || time > within.to) return [];
  const directionAt = (t: number): Vec3 => rotate(attitudeAt(history, t), axis);
  const longestStep = (last - first) / 100;
  const directions = [directionAt(time)];
  let [t, step, swept] = [Math.min(time, last), longestStep / 64, 0];
  for (
    let trial = 0;
    trial < MOST_SWEEP_TRIALS && swept < LONGEST_SWEEP && (sense > 0 ? t < last : t > first);
    trial++
  ) {
    const next = directionAt(clamp(t + sense * step, first, last));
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
