import type { ControlContext, OnboardMission } from '../control/Controller.ts';
import { RPM } from '../math/units.ts';
import type { SimulationSettings } from './simulationSchema.ts';

/** What every controller is told, for a flight and for the check before it alike. */
export function controlContextOf(
  mission: OnboardMission,
  settings: SimulationSettings,
  leastWheelRpm: number,
): ControlContext {
  const { step_s: step, command_delay_steps: delaySteps, disturbances } = settings;
  const knownDipole = disturbances.residual_dipole ? mission.spacecraft.residualDipole : undefined;
  return { mission, step, delay: delaySteps * step, knownDipole, leastWheelSpeed: leastWheelRpm * RPM };
}
