import type { PassSettings } from '../settings/passSchema.ts';
import { resample, type Trajectory } from '../problem/Trajectory.ts';
import type { SlewProblem } from '../problem/SlewProblem.ts';
import { Path } from '../solver/ControlProblem.ts';
import { Penalty } from '../solver/Penalty.ts';
import type { Policy } from '../solver/Policy.ts';
import { Regularisation } from '../solver/Regularisation.ts';

/**
 * Flies a trajectory onto a problem's knots, from its initial state, with LQR feedback about that trajectory. Its commands
 * alone would drift off. Undefined if the flight leaves the state bounds.
 */
export function follow(
  trajectory: Trajectory,
  problem: SlewProblem,
  policy: Policy,
  pass: PassSettings,
): Path | undefined {
  const guide = resample(trajectory, problem);
  const noPenalty = new Penalty(guide.constraints.length, { ...pass.auglag, lag_mult_init: 0 });
  const regularisation = new Regularisation(problem.commandSize, { ...pass.reg, reg_max: 1e30 });
  while (!policy.backwardPass(guide, noPenalty, regularisation)) {
    if (!regularisation.afterFailedBackwardPass()) return undefined;
  }
  const path = new Path(problem);
  return policy.forwardPass(0, path) ? path : undefined;
}
