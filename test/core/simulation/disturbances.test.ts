import { expect, it } from 'vitest';
import type { Orbit } from '../../../src-core/environment/Orbit.ts';
import { diagonal } from '../../../src-core/math/mat3.ts';
import { norm, scale, subtract, unit, vec3At } from '../../../src-core/math/vec3.ts';
import { buildDisturbances } from '../../../src-core/simulation/buildDisturbances.ts';
import { disturbanceTorque } from '../../../src-core/spacecraft/disturbances.ts';
import reference from '../../fixtures/reference/torques.json' with { type: 'json' };
import { cubesat, missionOf } from './flying.ts';

const SWITCHES = { gravity_gradient: true, drag: true, solar_pressure: true, residual_dipole: false };

/** The surroundings that Basilisk was given, so that only the torques are compared. */
function orbitOf(known: (typeof reference.cases)[number]): Orbit {
  const constant = (vector: readonly number[]) => (_t: number, out: Float64Array) => out.set(vector);
  const surroundings: Partial<Orbit> = {
    position: constant(known.position_m),
    velocity: constant(known.velocity_m_s),
    sun: constant(unit(vec3At(known.to_sun_m))),
    sunDistance: () => norm(vec3At(known.to_sun_m)),
    illumination: () => 1,
    density: () => known.density_kg_m3,
    earthFixedToInertial: () => diagonal([1, 1, 1]),
  };
  return surroundings as Orbit;
}

it.each(reference.cases)("gravity gradient, drag and solar pressure are Basilisk's, case %#", (known) => {
  const mission = missionOf(cubesat({ spacecraft: reference.spacecraft, initial: { attitude: { mrp: known.mrp } } }));
  const disturbances = buildDisturbances(SWITCHES, { ...mission, orbit: orbitOf(known) });
  expect([...disturbances.keys()]).toEqual(Object.keys(known.torques_N_m));
  for (const [id, disturbance] of disturbances) {
    const ours = new Float64Array(3);
    disturbanceTorque(disturbance, 0, mission.initialState, new Float64Array(3), ours);
    const theirs = vec3At(known.torques_N_m[id as keyof typeof known.torques_N_m]);
    // Basilisk takes another solar constant.
    const expected = scale(theirs, id === 'solarTorque' ? 1361 / reference.solar_flux_W_m2 : 1);
    expect(norm(subtract(vec3At(ours), expected)), id).toBeLessThan(1e-10 * norm(expected));
  }
});
