import { InputError } from '../input/InputError.ts';
import { DEGREE, IN_WATT_HOURS, RPM } from '../math/units.ts';
import { scale, subtract, unit } from '../math/vec3.ts';
import { toQuaternion } from './attitudeSchema.ts';
import { inertiaFault, symmetrised } from './inertia.ts';
import { resolveAxis } from './resolveAxis.ts';
import type { Power, Spacecraft } from './Spacecraft.ts';
import type { InitialSettings, SpacecraftSettings } from './spacecraftSchema.ts';

export function buildSpacecraft(settings: SpacecraftSettings): Spacecraft {
  const wheels = settings.wheels.map(({ voltage, friction, ...wheel }) => ({
    axis: unit(wheel.axis),
    maxCommand: wheel.max_torque_N_m,
    maxMomentum: wheel.max_momentum_N_m_s,
    inertia: wheel.inertia_kg_m2,
    failsAt: wheel.available ? (wheel.fails_at_s ?? Infinity) : 0,
    fullPower: wheel.power_W,
    idlePower: wheel.idle_power_W,
    coulombFriction: friction?.coulomb_N_m ?? 0,
    viscousFriction: friction?.viscous_N_m_s ?? 0,
    voltage: voltage && { min: voltage.min_V, max: voltage.max_V, gain: voltage.gain_N_m_per_V },
  }));
  const message = inertiaFault(settings.inertia_kg_m2, wheels);
  if (message) throw new InputError({ path: ['spacecraft', 'inertia_kg_m2'], message });
  const axes = new Map(Object.entries(settings.axes).map(([name, axis]) => [name, unit(axis)]));
  return {
    inertia: symmetrised(settings.inertia_kg_m2),
    axes,
    rods: settings.magnetorquers.map((rod) => ({
      axis: unit(rod.axis),
      maxCommand: rod.max_dipole_A_m2,
      fullPower: rod.power_W,
    })),
    wheels,
    torquers: settings.ideal_torquers.map((torquer) => ({
      axis: unit(torquer.axis),
      maxCommand: torquer.max_torque_N_m ?? Infinity,
    })),
    residualDipole: settings.residual_dipole_A_m2,
    faces: settings.faces.map((face) => ({
      area: face.area_m2,
      normal: unit(face.normal),
      arm: subtract(face.center_m, settings.center_of_mass_m),
      dragCoefficient: face.drag_coefficient,
      specular: face.specular,
      diffuse: face.diffuse,
    })),
    power: settings.power && buildPower(settings.power, axes),
  };
}

function buildPower(settings: NonNullable<SpacecraftSettings['power']>, axes: Spacecraft['axes']): Power {
  const capacity = settings.battery_Wh * IN_WATT_HOURS.size;
  return {
    panels: settings.panels.map(({ normal, area_m2, efficiency }, i) => ({
      normal: resolveAxis({ axes }, normal, ['spacecraft', 'power', 'panels', i, 'normal']),
      effectiveArea: area_m2 * efficiency,
    })),
    baseLoad: settings.base_load_W,
    capacity,
    initialCharge: capacity * settings.initial_share,
    leastCharge: capacity * settings.min_share,
  };
}

export function buildInitialState(initial: InitialSettings, { wheels }: Spacecraft): Float64Array {
  const path = ['initial', 'wheel_speeds_rpm'];
  const speeds = initial.wheel_speeds_rpm ?? wheels.map(() => 0);
  if (speeds.length !== wheels.length) {
    const message = `needs one speed for each wheel: ${wheels.length}, not ${speeds.length}`;
    throw new InputError({ path, message });
  }
  const momenta = wheels.map(({ inertia, maxMomentum }, i) => {
    const fastest = maxMomentum / inertia / RPM;
    if (Math.abs(speeds[i]) > fastest * (1 + 1e-9)) {
      const message = `${speeds[i]} rpm is past this wheel’s momentum limit, which it reaches at ${Number(fastest.toPrecision(5))} rpm`;
      throw new InputError({ path: [...path, i], message });
    }
    return speeds[i] * RPM * inertia;
  });
  return Float64Array.of(...toQuaternion(initial.attitude), ...scale(initial.rate_deg_s, DEGREE), ...momenta);
}
