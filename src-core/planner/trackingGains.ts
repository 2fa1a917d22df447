import type { Agility } from './Agility.ts';
import { passSchema } from './settings/passSchema.ts';
import type { TrackingGains } from './Plan.ts';
import { resample, type Motion } from './problem/Motion.ts';
import { ACCURACY, SlewProblem } from './problem/SlewProblem.ts';
import type { Task } from './problem/Task.ts';
import { Riccati } from './solver/Riccati.ts';
import { TrackingCost } from './TrackingCost.ts';

/**
 * Time-varying LQR gains about a motion, in chunks from the last to the first. A chunk ends `tvlqr_overlap` into the
 * next, at a checkpoint, and there also takes on the cost-to-go that the next has found. Without that it could not see
 * the field turn, which takes many chunks and is all that lets rods correct an error along it.
 */
export function trackingGains(task: Task, agility: Agility, motion: Motion): TrackingGains {
  const { dt_tvlqr, tvlqr_len, tvlqr_overlap } = task.settings.tvlqr;
  const dt = dt_tvlqr || motion.t[1];
  const problem = new SlewProblem(task, passSchema.parse({ dt }), ACCURACY.final);
  const { intervals, references, errorSize: n, commandSize: m } = problem;
  const path = resample(motion, problem);
  const cost = new TrackingCost(task, agility, dt);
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
  return { t: problem.times, values: values.map((gain, i) => gain * task.commandScale[Math.floor(i / n) % m]) };
}
