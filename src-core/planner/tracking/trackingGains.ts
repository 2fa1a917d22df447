import { HELD_SHARE } from '../../requirements/GoalWatch.ts';
import { Dynamics } from '../../spacecraft/Dynamics.ts';
import type { Agility } from '../problem/Agility.ts';
import { firstKnotOfHold } from '../problem/loadCosts.ts';
import { passWith } from '../settings/passSchema.ts';
import type { TrackingGains } from '../Plan.ts';
import { resample, type Trajectory } from '../problem/Trajectory.ts';
import { SlewProblem } from '../problem/SlewProblem.ts';
import { ACCURACY } from '../problem/tuning.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { Riccati } from '../solver/Riccati.ts';
import { TrackingCost } from './TrackingCost.ts';

/**
 * Time-varying LQR gains about a trajectory, in chunks from the last to the first. A chunk ends `tvlqr_overlap` into the
 * next, at a checkpoint, and there also takes on the cost-to-go that the next has found. Without that it could not see
 * the field turn, which takes many chunks and is all that lets rods correct an error along it.
 */
export function trackingGains(manoeuvre: Manoeuvre, agility: Agility, trajectory: Trajectory): TrackingGains {
  const { dt_tvlqr, tvlqr_len, tvlqr_overlap } = manoeuvre.settings.tvlqr;
  const { t } = trajectory;
  const { duration, orbit } = manoeuvre.mission;
  const isUneven = !dt_tvlqr && !isEven(t);
  const dt = dt_tvlqr || (isUneven ? duration / (t.length - 1) : t[1]);
  const shaping = isUneven ? { knots: () => t } : {};
  // Beside a wheel on every axis, the disturbances are too weak to change a gain.
  const dynamics = agility.isFullyActuated ? new Dynamics(manoeuvre.dynamics.spacecraft, orbit) : manoeuvre.dynamics;
  const problem = new SlewProblem({ ...manoeuvre, dynamics, shaping }, passWith(dt), ACCURACY.final);
  const { intervals, references, errorSize: n, commandSize: m } = problem;
  const path = resample(trajectory, problem);
  const cost = new TrackingCost(manoeuvre, agility, dt);
  const firstHeld = firstKnotOfHold(manoeuvre.mission, problem.times, HELD_SHARE);
  const riccati = new Riccati(problem, problem.workspace);
  const { valueHessian, gains, bounds } = riccati.arrays;
  problem.setNominal(path);
  // The tracker has limits of its own, so here an actuator is either free or out of use.
  for (let i = 0; i < bounds.length; i++) if (bounds[i] > 0) bounds[i] = Infinity;

  const values = new Float64Array((intervals + 1) * m * n);
  const costsToGo = new Float64Array(intervals * valueHessian.length);
  const length = Math.max(1, Math.round(tvlqr_len / dt));
  for (let first = length * Math.floor((intervals - 1) / length); first >= 0; first -= length) {
    const end = Math.min(intervals, first + length + Math.ceil(tvlqr_overlap / dt));
    if (end === intervals) cost.final(references[end], riccati);
    else cost.checkpoint(references[end], riccati);
    riccati.terminate();
    for (let i = 0; end < intervals && i < valueHessian.length; i++)
      valueHessian[i] += costsToGo[end * valueHessian.length + i];

    for (let k = end - 1; k >= first; k--) {
      problem.kernel.lineariseInterval(k);
      cost.running(references[k], isUneven ? (t[k + 1] - t[k]) / dt : 1, k >= firstHeld, riccati);
      riccati.stepBack(k, 0);
      if (k >= first + length) continue;
      costsToGo.set(valueHessian, k * valueHessian.length);
      for (let i = 0, row = k * m; i < m; i++, row++) {
        for (let j = 0; j < n; j++)
          values[row * n + j] = gains[row * riccati.errorWidth + j] * manoeuvre.commandScale[i];
      }
    }
  }
  problem.workspace.release();
  values.copyWithin(intervals * m * n, (intervals - 1) * m * n, intervals * m * n);
  return { t: problem.times, values };
}

/** As `knotTimes` spaces them: only the last interval may be shorter. */
function isEven(t: Float64Array): boolean {
  const last = t.length - 1;
  return t.every((time, k) => k === last || time === k * t[1]) && t[last] - t[last - 1] < 1.001 * t[1];
}
