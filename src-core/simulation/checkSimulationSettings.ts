import { onboard } from '../control/Controller.ts';
import { createController } from '../control/controlLaws.ts';
import { rankOf } from '../control/MinimumNorm.ts';
import { checkEstimable } from '../estimation/createEstimator.ts';
import { buildSensors, type SensorSettings } from '../sensors/sensorTypes.ts';
import { navigationWarnings } from './navigationWarnings.ts';
import type { Mission } from '../guidance/Mission.ts';
import type { Problem } from '../input/InputError.ts';
import { unit } from '../math/vec3.ts';
import { controlContextOf } from './controlContextOf.ts';
import { disturbanceWarnings } from './buildDisturbances.ts';
import type { SimulationSettings } from './simulationSchema.ts';

/** What can be told before a run: throws an InputError if the controller cannot fly the spacecraft, or gives warnings. */
export function checkSimulationSettings(
  settings: SimulationSettings,
  mission: Mission,
  sensorSettings: readonly SensorSettings[] | undefined = undefined,
): Problem[] {
  const { controller, step_s: step } = settings;
  // The choice of solver changes no warning, and HiGHS is loaded only for a run.
  const withoutHighs = controller.type === 'lp' ? { ...controller, solver: 'direct' as const } : controller;
  const sensors = buildSensors(sensorSettings ?? [], mission.spacecraft, step);
  if (settings.estimator && sensorSettings) checkEstimable({ sensors });
  const law = createController(withoutHighs, controlContextOf(onboard(mission), settings, 0));
  return [
    ...law.warnings,
    ...surroundingsWarnings(settings, mission),
    ...navigationWarnings(settings, sensors, law, settings.estimator !== undefined),
  ];
}

export function surroundingsWarnings(
  { disturbances, navigation }: SimulationSettings,
  { spacecraft }: Mission,
): Problem[] {
  const warnings = disturbanceWarnings(disturbances, spacecraft);
  if (rankOf(navigation.magnetometers.map(({ axis }) => unit(axis))) < 3) {
    const message = 'do not span all three axes, so the part of the field that none of them sees is taken as zero';
    warnings.push({ path: ['simulation', 'navigation', 'magnetometers'], message });
  }
  return warnings;
}
