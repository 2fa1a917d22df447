import type { Mission } from '../guidance/Mission.ts';
import { vectorProbe } from '../history/Probe.ts';
import type { Probes, SignalId } from '../history/signals.ts';
import type { Problem } from '../input/InputError.ts';
import { norm } from '../math/vec3.ts';
import {
  constantTorque,
  disturbanceTorque,
  drag,
  gravityGradient,
  residualDipole,
  solarPressure,
  type Disturbance,
} from '../spacecraft/disturbances.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import type { DisturbanceSettings } from './simulationSchema.ts';

/** Those that are switched on, by the signal that records each. */
export function buildDisturbances(
  settings: DisturbanceSettings,
  { spacecraft, orbit }: Pick<Mission, 'spacecraft' | 'orbit'>,
): Map<SignalId, Disturbance> {
  const built = new Map<SignalId, Disturbance>();
  if (settings.gravity_gradient) built.set('gravityGradientTorque', gravityGradient(orbit, spacecraft.inertia));
  if (settings.drag) built.set('dragTorque', drag(orbit, spacecraft.faces));
  if (settings.solar_pressure) built.set('solarTorque', solarPressure(orbit, spacecraft.faces));
  if (settings.residual_dipole) built.set('residualDipoleTorque', residualDipole(orbit, spacecraft.residualDipole));
  if (settings.constant_torque_N_m) built.set('constantTorque', constantTorque(settings.constant_torque_N_m));
  return built;
}

/** Those that flight software can work out for the nominal spacecraft. A constant torque is not among them. */
export function modelledDisturbances(
  settings: DisturbanceSettings,
  nominal: Pick<Mission, 'spacecraft' | 'orbit'>,
): Disturbance[] {
  return [...buildDisturbances({ ...settings, constant_torque_N_m: undefined }, nominal).values()];
}

export function disturbanceProbes(disturbances: ReadonlyMap<SignalId, Disturbance>, state: Float64Array): Probes {
  const probes: Probes = {};
  const driver = new Float64Array(3);
  for (const [id, disturbance] of disturbances) {
    probes[id] = vectorProbe((t, out) => disturbanceTorque(disturbance, t, state, driver, out));
  }
  return probes;
}

/** Of each switch that has nothing to act on. */
export function disturbanceWarnings(settings: DisturbanceSettings, spacecraft: Spacecraft): Problem[] {
  const lacking = {
    drag: spacecraft.faces.length === 0 && 'faces',
    solar_pressure: spacecraft.faces.length === 0 && 'faces',
    residual_dipole: norm(spacecraft.residualDipole) === 0 && 'residual_dipole_A_m2',
  };
  return (Object.keys(lacking) as (keyof typeof lacking)[])
    .filter((name) => settings[name] && lacking[name])
    .map((name) => ({
      path: ['simulation', 'disturbances', name],
      message: `gives no torque, as the spacecraft has no ${lacking[name]}`,
    }));
}
