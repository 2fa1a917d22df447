import type { Controller } from '../control/Controller.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import { formatSeconds } from '../math/formatQuantity.ts';
import { arePerfect } from '../navigation/Magnetometers.ts';
import { groupsInError } from '../navigation/NavigationErrors.ts';
import type { Sensor } from '../sensors/Sensor.ts';
import { inWholeSteps } from '../sensors/SensorSuite.ts';
import type { SimulationSettings } from './simulationSchema.ts';

const NAVIGATION = ['simulation', 'navigation'];

/** Of each setting of the sensors or the navigation that cannot act as it stands. Throws if the rods could never act. */
export function navigationWarnings(
  settings: SimulationSettings,
  sensors: readonly Sensor[],
  controller: Controller,
  hasEstimator: boolean,
): Problem[] {
  const { navigation, step_s: step } = settings;
  const warnings = sensors.flatMap((sensor) => timingWarnings(sensor, step));
  const active = groupsInError(navigation);
  const hasFieldErrors = !arePerfect(navigation.magnetometers);
  const idle = (names: readonly string[], message: string): Problem[] =>
    names.map((name) => ({ path: [...NAVIGATION, name], message }));
  if (hasEstimator) {
    const message = 'has no effect, because the estimator works from the spacecraft’s sensors';
    return [...warnings, ...idle([...active, ...(hasFieldErrors ? ['magnetometers'] : [])], message)];
  }
  if (sensors.length > 0) {
    const message = 'is left out, so the sensors are only recorded, unless you fly an estimator of your own';
    warnings.push({ path: ['simulation', 'estimator'], message });
  }
  if (hasFieldErrors && !controller.usesField) {
    const reason = controller.planned
      ? 'the plan tracker works from the modelled field'
      : 'this controller does not read the field';
    warnings.push(
      ...idle(
        ['magnetometers'],
        `are only recorded, because ${reason}; to let their errors act, use a magnetometer among the spacecraft’s sensors and an estimator`,
      ),
    );
  }
  if (controller.planned) {
    const unused = (['position', 'velocity', 'sun'] as const).filter((group) => active.has(group));
    warnings.push(...idle(unused, 'is only recorded, because a plan rests on the modelled orbit and Sun'));
  }
  return warnings;
}

function timingWarnings(sensor: Sensor, step: number): Problem[] {
  const rounded = inWholeSteps(sensor, step);
  const path = ['spacecraft', 'sensors', sensor.index];
  if ((sensor.rodsOff ?? 0) >= rounded.interval) {
    const message = `must be shorter than the ${formatSeconds(rounded.interval)} between readings, or the magnetorquers are never on`;
    throw new InputError({ path: [...path, 'rods_off_s'], message });
  }
  const times = [
    ['every_s', sensor.interval, rounded.interval],
    ['delay_s', sensor.delay, rounded.delay],
  ] as const;
  return times
    .filter(([, asked, used]) => Math.abs(asked - used) > 1e-9 * step)
    .map(([name, , used]) => ({
      path: [...path, name],
      message: `is not a whole number of steps, so a simulation uses ${formatSeconds(used)}`,
    }));
}
