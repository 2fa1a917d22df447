import type { Agility } from '../problem/Agility.ts';
import { passSchema } from '../settings/passSchema.ts';
import type { TrackingGains } from '../Plan.ts';
import { resample, type Trajectory } from '../problem/Trajectory.ts';
import { SlewProblem } from '../problem/SlewProblem.ts';
import { ACCURACY } from '../problem/tuning.ts';
import { knotTimes, type Manoeuvre } from '../problem/Manoeuvre.ts';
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
  const { duration } = manoeuvre.mission;
  const isUneven = !dt_tvlqr && !isEven(t);
  const dt = dt_tvlqr || (isUneven ? duration / (t.length - 1) : t[1]);
  const shaping = isUneven ? { knots: () => t } : {};
  const problem = new SlewProblem({ ...manoeuvre, shaping }, passSchema.parse({ dt }), ACCURACY.final);
  const { intervals, references, errorSize: n, commandSize: m } = problem;
  const path = resample(trajectory, problem);
  const cost = new TrackingCost(manoeuvre, agility, dt);
  const riccati = new Riccati(n, m);
  const { model, qp, valueHessian } = riccati;
  const noForces = new Float64Array(problem.constraintCount);

  const values = new Float64Array((intervals + 1) * m * n);
  const lookAhead = new Float64Array(m * n);
  const costsToGo = new Float64Array(intervals * n * n);
  const length = Math.max(1, Math.round(tvlqr_len / dt));
  for (let first = length * Math.floor((intervals - 1) / length); first >= 0; first -= length) {
    const end = Math.min(intervals, first + length + Math.ceil(tvlqr_overlap / dt));
    if (end === intervals) cost.final(references[end], model);
    else cost.checkpoint(references[end], model);
    riccati.terminate();
    if (end < intervals) for (let i = 0; i < n * n; i++) valueHessian[i] += costsToGo[end * n * n + i];

    for (let k = end - 1; k >= first; k--) {
      cost.running(references[k], model);
      if (isUneven) for (let i = 0; i < model.hessian.length; i++) model.hessian[i] *= (t[k + 1] - t[k]) / dt;
      problem.linearise(k, path, noForces, riccati.jacobian, noForces);
      riccati.addCostToGo();
      for (let i = 0; i < m; i++) qp.lower[i] = -(qp.upper[i] = problem.bounds[k * m + i] > 0 ? Infinity : 0);
      if (k >= first + length) {
        riccati.minimise(lookAhead, 0);
      } else {
        riccati.minimise(values, k * m * n);
        costsToGo.set(valueHessian, k * n * n);
      }
    }
  }
  values.copyWithin(intervals * m * n, (intervals - 1) * m * n, intervals * m * n);
  return { t: problem.times, values: values.map((gain, i) => gain * manoeuvre.commandScale[Math.floor(i / n) % m]) };
}

/** As `knotTimes` spaces them: only the last interval may be shorter. */
function isEven(t: Float64Array): boolean {
  const even = knotTimes(t[t.length - 1], t[1]);
  return even.length === t.length && even.every((time, k) => time === t[k]);
}
