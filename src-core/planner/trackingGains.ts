import type { Agility } from './Agility.ts';
import { passSchema } from './passSchema.ts';
import type { TrackingGains } from './Plan.ts';
import { resample, type Motion } from './problem/Motion.ts';
import { ACCURACY, SlewProblem } from './problem/SlewProblem.ts';
import type { Task } from './problem/Task.ts';
import { Riccati } from './solver/Riccati.ts';

/** The deviation in attitude, in radians, that is worth an actuator's whole useful command. */
const WORTH_FULL_COMMAND = 0.3;
/** A deviation in rate weighs as much as the angle that it builds in this share of a slew. */
const RATE_TIME = 0.1;

/** Time-varying LQR gains about a motion, in chunks that each look `tvlqr_overlap` into the next. */
export function trackingGains(task: Task, agility: Agility, motion: Motion): TrackingGains {
  const { dt_tvlqr, tvlqr_len, tvlqr_overlap } = task.settings.tvlqr;
  const dt = dt_tvlqr || motion.t[1];
  const problem = new SlewProblem(task, passSchema.parse({ dt }), ACCURACY.final);
  const { intervals, errorSize: n, commandSize: m } = problem;
  const path = resample(motion, problem);
  const riccati = new Riccati(n, m);
  const { model, qp } = riccati;
  const noForces = new Float64Array(problem.constraintCount);
  const weights = [
    ...[0, 1, 2].map(() => (RATE_TIME * agility.slewTime) ** 2),
    ...[1, 1, 1],
    ...task.mission.spacecraft.wheels.map((wheel) => 0.01 / wheel.maxMomentum ** 2),
    ...agility.usefulCommands.map((useful, i) => ((WORTH_FULL_COMMAND * task.commandScale[i]) / useful) ** 2),
  ];
  const weigh = (factor: number): void => {
    model.clear();
    weights.forEach((weight, i) => (model.hessian[i * (model.size + 1)] = factor * weight));
  };

  const values = new Float64Array((intervals + 1) * m * n);
  const length = Math.max(1, Math.round(tvlqr_len / dt));
  for (let first = 0; first < intervals; first += length) {
    weigh(agility.slewTime / dt / 4);
    riccati.terminate();
    for (let k = Math.min(intervals, first + length + Math.ceil(tvlqr_overlap / dt)) - 1; k >= first; k--) {
      weigh(1);
      problem.linearise(k, path, noForces, riccati.jacobian, noForces);
      riccati.addCostToGo();
      for (let i = 0; i < m; i++) qp.lower[i] = -(qp.upper[i] = problem.bounds[k * m + i] > 0 ? Infinity : 0);
      riccati.minimise(values, k * m * n);
    }
  }
  values.copyWithin(intervals * m * n, (intervals - 1) * m * n, intervals * m * n);
  return { t: problem.times, values: values.map((gain, i) => gain * task.commandScale[Math.floor(i / n) % m]) };
}
