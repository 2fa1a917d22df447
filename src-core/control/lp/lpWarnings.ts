import type { Problem } from '../../input/InputError.ts';
import { norm, unit, type Vec3 } from '../../math/vec3.ts';
import type { Spacecraft } from '../../spacecraft/Spacecraft.ts';
import { controllerProblem } from '../Controller.ts';
import { rankOf } from '../MinimumNorm.ts';
import { wheelsWorkingAt } from '../tuning.ts';

/** What to expect of the LP law on this spacecraft. */
export function lpWarnings(spacecraft: Spacecraft, momentumTarget: Vec3): Problem[] {
  const axes = wheelsWorkingAt(spacecraft, 0).map(({ axis }) => axis);
  const span = rankOf(axes);
  const warnings: Problem[] = [];
  const warn = (message: string, ...field: string[]): number => warnings.push(controllerProblem(message, ...field));

  if (span === 0) {
    warn(
      'with no wheels the LP nearly always gives zero torque, as rods cannot act along the field; use magnetic_pd or plan',
    );
  } else if (spacecraft.rods.length === 0) {
    warn('with no magnetorquers nothing unloads the wheels, so they will saturate, and a free goal commands nothing');
  } else if (span < 3) {
    const wheels = span === 1 ? 'one axis' : 'two axes';
    warn(`with wheels on ${wheels} only, unloading disturbs pointing; leave a free gap in the goals for it`);
  }
  if (norm(momentumTarget) > 0 && rankOf([...axes, unit(momentumTarget)]) > span) {
    warn("is outside the span of the available wheels' axes, so it is projected into it", 'h_target_N_m_s');
  }
  if (spacecraft.torquers.length > 0) warn('lp drives wheels and magnetorquers only; the ideal torquers stay idle');
  return warnings;
}
