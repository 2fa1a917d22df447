// Draws new scenarios like the stored sets', so that the planner can be measured on cases that it was not tuned on.
import { conjugate, fromAxisAngle, multiply, rotate } from '../../src-core/math/quaternion.ts';
import { Random } from '../../src-core/math/Random.ts';
import { DEGREE, RPM } from '../../src-core/math/units.ts';
import { add, angleBetween, cross, norm, scale, unit } from '../../src-core/math/vec3.ts';
import { EARTH_MU } from '../../src-core/orbit/constants.ts';
import { loadSet } from '../core/planner/planning.ts';

const RADIUS_KM = 7000;
const YEAR_MS = 365 * 86_400_000;

const attitudeOf = (quaternion) => ({ quaternion_wxyz: quaternion });
const attitudeGoal = (quaternion) => ({ type: 'attitude', attitude: attitudeOf(quaternion) });

function circularOrbit(random) {
  const up = random.direction();
  const ahead = unit(cross(up, random.direction()));
  const speed = Math.sqrt(EARTH_MU / (1e3 * RADIUS_KM)) / 1e3;
  return { type: 'state', position_km: scale(up, RADIUS_KM), velocity_km_s: scale(ahead, speed) };
}

/** A pointing goal from a slow tumble, or a full attitude from rest. */
function cubesat(model, random) {
  const [goal] = model.goals;
  const isPointing = goal.type === 'point';
  const initial = {
    attitude: attitudeOf(random.attitude()),
    rate_deg_s: scale(random.direction(), isPointing ? random.uniform(0.1, 1) : 0),
    wheel_speeds_rpm: model.spacecraft.wheels?.map(
      ({ inertia_kg_m2 }) => random.uniform(-1e-4, 1e-4) / inertia_kg_m2 / RPM,
    ),
  };
  const drawn = isPointing
    ? { ...goal, target: { type: 'direction', vector: random.direction() } }
    : attitudeGoal(random.attitude());
  return { orbit: circularOrbit(random), initial, goals: [drawn] };
}

function strongRods(model, random) {
  return {
    start: new Date(Date.UTC(2026, 0) + random.uniform(0, YEAR_MS)).toISOString(),
    orbit: { ...model.orbit, raan_deg: random.uniform(0, 360), true_anomaly_deg: random.uniform(0, 360) },
    initial: {
      attitude: attitudeOf(random.attitude()),
      rate_deg_s: scale(random.direction(), Math.abs(random.normal())),
    },
    goals: [attitudeGoal(random.attitude())],
  };
}

/** Each cone lies across the telescope's direct path, and at least 5° clear of both its ends. */
function cones(model, random) {
  const { constraints } = model.planner;
  const { telescope } = model.spacecraft.axes;
  for (;;) {
    const [from, to] = [random.attitude(), random.attitude()];
    const [cosine, ...axis] = multiply(conjugate(from), to);
    const turn = 2 * Math.atan(norm(axis) / cosine);
    const aimAt = (share) => rotate(multiply(from, fromAxisAngle(axis, share * turn)), telescope);
    const drawn = constraints.cones.map((cone) => ({
      ...cone,
      target: { type: 'direction', vector: unit(add(aimAt(random.uniform(0.3, 0.7)), scale(random.direction(), 0.3))) },
      half_angle_deg: random.uniform(20, 45),
    }));
    const isClear = ({ target, half_angle_deg }) =>
      [0, 1].every((end) => angleBetween(aimAt(end), target.vector) > (half_angle_deg + 5) * DEGREE);
    if (!drawn.every(isClear)) continue;
    const planner = { constraints: { ...constraints, cones: drawn } };
    return {
      orbit: circularOrbit(random),
      initial: { attitude: attitudeOf(from) },
      goals: [attitudeGoal(to)],
      planner,
    };
  }
}

/** Scenarios with the spacecraft and the kind of task of a stored set. */
export function drawSet(set: string, seed: number, count: number) {
  const [model] = loadSet(set);
  const draw = { 'strong-rods': strongRods, cones }[set] ?? cubesat;
  return Array.from({ length: count }, (_, i) => ({
    ...model,
    name: `${set}-${i}`,
    ...draw(model, new Random(set, seed, i)),
  }));
}
