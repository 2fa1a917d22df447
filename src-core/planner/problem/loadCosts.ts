import { goalAt, type Reference } from '../../guidance/Goal.ts';
import type { Mission } from '../../guidance/Mission.ts';
import { intervalAt } from '../../math/intervalAt.ts';
import { EFFORT_WEIGHTS, type PassSettings } from '../settings/passSchema.ts';
import type { Manoeuvre } from './Manoeuvre.ts';
import type { SlewArrays } from './SlewKernel.ts';

/** In the order of the numbers that the kernel knows them by. */
const GOAL_KINDS: readonly Reference['kind'][] = ['free', 'direction', 'attitude'];

const PLAIN = { angle: 1, rate: 1 };

/** Writes what each knot tracks, and its weights, for the kernel's cost. */
export function loadCosts(
  { mission, layout, commandScale, shaping }: Manoeuvre,
  { cost, dt }: PassSettings,
  tracked: readonly Reference[],
  arrays: SlewArrays,
): void {
  const { times } = arrays;
  const momenta = new Float64Array(layout.wheels.count);
  const firstHeld = firstKnotOfHold(mission, times, cost.hold_share);
  // A timeline's own emphasis says where to hold.
  const heldWeight = shaping.emphasis ? 0 : cost.angle_hold / (times.length - firstHeld);
  for (let k = 0; k < times.length; k++) {
    const { kind, attitude, axis, direction, rate } = tracked[k];
    arrays.goalKinds[k] = GOAL_KINDS.indexOf(kind);
    arrays.goalAttitudes.set(attitude, 4 * k);
    arrays.goalAxes.set(axis, 3 * k);
    arrays.goalDirections.set(direction, 3 * k);
    arrays.goalRates.set(rate, 3 * k);
    shaping.wheelReference?.(times[k], momenta);
    arrays.goalMomenta.set(momenta, k * momenta.length);

    const isLast = k === times.length - 1;
    const share = shaping.knots && !isLast ? (times[k + 1] - times[k]) / dt : 1;
    const emphasis = shaping.emphasis?.(times[k]) ?? PLAIN;
    arrays.shares[k] = share;
    arrays.angleWeights[k] =
      emphasis.angle * (share * (isLast ? cost.angle_N : cost.angle) + (k >= firstHeld ? heldWeight : 0));
    arrays.rateErrorWeights[k] = emphasis.rate * share * (isLast ? cost.ang_vel_N : cost.ang_vel);
    arrays.rateWeights[k] = share * (isLast ? cost.ang_vel_mag_N : cost.ang_vel_mag);
    arrays.closingWeights[k] = share * (isLast ? cost.ang_vel_err_dir_N : cost.ang_vel_err_dir);
  }
  commandScale.forEach((scale, i) => {
    arrays.effortWeights[i] = cost.control_mult * cost[EFFORT_WEIGHTS[layout.groupOf(i).kind]] * scale ** 2;
  });
}

/** The hold is the last `share` of the last goal's time. Its knots begin with the one at or before its start. */
export function firstKnotOfHold({ goals, duration }: Mission, times: Float64Array, share: number): number {
  return intervalAt(times, duration - share * (duration - goalAt(goals, duration).from) + 1e-9 * duration);
}
