import type { Mission } from '../../guidance/Mission.ts';
import type { Mat3 } from '../../math/mat3.ts';
import * as torques from '../../spacecraft/disturbances.ts';
import { Dynamics } from '../../spacecraft/Dynamics.ts';
import { symmetrised } from '../../spacecraft/inertia.ts';
import type { PlannerSettings } from '../plannerSchema.ts';

type ModelSettings = PlannerSettings['disturbances'];

export function believedInertia({ J_est }: ModelSettings): Mat3 | undefined {
  return J_est?.flat().some(Boolean) ? J_est : undefined;
}

/** The dynamics as the planner believes them to be. */
export function believedDynamics({ spacecraft, orbit }: Mission, settings: ModelSettings): Dynamics {
  const inertia = symmetrised(believedInertia(settings) ?? spacecraft.inertia);
  const isLumped = settings.coeff_N === 3;
  const disturbances = [
    settings.plan_for_gg && torques.gravityGradient(orbit, inertia),
    settings.plan_for_aero &&
      (isLumped ? torques.lumpedDrag(orbit, settings.drag_coeff) : torques.drag(orbit, spacecraft.faces)),
    settings.plan_for_srp &&
      (isLumped
        ? torques.lumpedSolarPressure(orbit, settings.srp_coeff)
        : torques.solarPressure(orbit, spacecraft.faces)),
    settings.plan_for_resdipole && torques.residualDipole(orbit, settings.res_dipole ?? spacecraft.residualDipole),
    settings.plan_for_prop && torques.constantTorque(settings.prop_torque),
    settings.plan_for_gendist && torques.constantTorque(settings.gendist_torque),
  ];
  return new Dynamics(
    { ...spacecraft, inertia },
    orbit,
    disturbances.filter((entry) => entry !== false),
  );
}
