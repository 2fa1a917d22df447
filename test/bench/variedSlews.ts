// Spacecraft, orbits and tasks of every size, many of them awkward and some impossible. None may take long to plan.
import { rotate } from '../../src-core/math/quaternion.ts';
import { Random } from '../../src-core/math/Random.ts';
import { DEGREE, RPM } from '../../src-core/math/units.ts';
import { add, dot, scale, unit } from '../../src-core/math/vec3.ts';
import { XYZ } from '../core/planner/planning.ts';

const MASSES_KG = [1.3, 4, 12, 24, 60, 150, 500];
const PYRAMID = [
  [1, 0, 0.7],
  [0, 1, 0.7],
  [-1, 0, 0.7],
  [0, -1, 0.7],
];
const TOP_SPEED = 6000 * RPM;

const ORBITS = {
  low: { semi_major_axis_km: 6878, eccentricity: 0.001, inclination_deg: 51.6 },
  polar: { semi_major_axis_km: 6978, eccentricity: 0.001, inclination_deg: 97.8 },
  equatorial: { semi_major_axis_km: 6978, eccentricity: 0, inclination_deg: 3 },
  elliptic: { semi_major_axis_km: 24400, eccentricity: 0.72, inclination_deg: 27 },
  geostationary: { semi_major_axis_km: 42164, eccentricity: 0, inclination_deg: 0.05 },
};

/** `filled` is the share of their momentum that the wheels start with. */
const LAYOUTS = {
  rods: { rods: true, wheels: () => [], filled: 0 },
  'one wheel': { rods: true, wheels: (random) => [random.direction()], filled: 0.1 },
  'two wheels': { rods: true, wheels: () => XYZ.slice(0, 2), filled: 0.1 },
  wheels: { rods: false, wheels: () => XYZ, filled: 0.1 },
  'skewed wheels': {
    rods: true,
    wheels: (random) => XYZ.map((axis) => unit(add(axis, scale(random.direction(), 0.5)))),
    filled: 0.3,
  },
  'full wheels': { rods: false, wheels: () => XYZ, filled: 0.9 },
  pyramid: { rods: true, wheels: () => PYRAMID, filled: 0.3 },
  'full pyramid': { rods: true, wheels: () => PYRAMID, filled: 0.85 },
};

function variedSlew(random) {
  const pick = (list) => list[Math.floor(random.uniform(0, list.length))];
  const spread = (least, most) => least * (most / least) ** random.uniform();
  const [mass, layoutName, orbitName] = [pick(MASSES_KG), pick(Object.keys(LAYOUTS)), pick(Object.keys(ORBITS))];
  const layout = LAYOUTS[layoutName];
  const moment = 0.0035 * mass ** (5 / 3);
  const moments = XYZ.map(() => moment * random.uniform(0.7, 1.3));
  const tilt = random.attitude();
  const rows = XYZ.map((axis) => rotate(tilt, axis));
  const inertia = rows.map((a) =>
    rows.map((b) =>
      dot(
        moments,
        a.map((component, i) => component * b[i]),
      ),
    ),
  );
  const momentum = moment * spread(0.03, 0.3);
  const torque = momentum / spread(4, 30);
  const wheels = layout.wheels(random).map((axis) => ({
    axis,
    max_torque_N_m: torque,
    max_momentum_N_m_s: momentum,
    inertia_kg_m2: momentum / TOP_SPEED,
  }));
  const dipole = 0.08 * mass * spread(0.5, 2);
  const duration = Math.round(spread(10, 10_800));

  const goal = () =>
    pick([
      { type: 'attitude', attitude: { quaternion_wxyz: random.attitude() } },
      { type: 'attitude', frame: 'orbit', attitude: { mrp: [0, 0, 0] } },
      ...['nadir', 'sun'].map((type) => ({ type: 'point', axis: 'camera', target: { type } })),
    ]);
  const cone = {
    type: 'keep_out',
    axis: 'tracker',
    target: { type: 'direction', vector: random.direction() },
    half_angle_deg: random.uniform(15, 35),
  };
  return {
    name: `${mass} kg, ${layoutName}, ${orbitName} orbit, ${duration} s`,
    start: '2026-08-10T03:00:00Z',
    duration_s: duration,
    spacecraft: {
      mass_kg: mass,
      inertia_kg_m2: inertia,
      axes: { camera: random.direction(), tracker: random.direction() },
      magnetorquers: layout.rods ? XYZ.map((axis) => ({ axis, max_dipole_A_m2: dipole })) : [],
      wheels,
    },
    orbit: {
      type: 'elements',
      ...ORBITS[orbitName],
      raan_deg: random.uniform(0, 360),
      argument_of_perigee_deg: random.uniform(0, 360),
      true_anomaly_deg: random.uniform(0, 360),
    },
    initial: {
      attitude: { quaternion_wxyz: random.attitude() },
      rate_deg_s: scale(random.direction(), pick([0, 0, 0.2, 1])),
      wheel_speeds_rpm: wheels.map(() => (pick([-1, 1]) * layout.filled * random.uniform(0.9, 1) * TOP_SPEED) / RPM),
    },
    goals: random.uniform() < 0.3 ? [goal(), { ...goal(), from_s: duration / 2 }] : [goal()],
    planner: {
      constraints: {
        ...(random.uniform() < 0.3 && { cones: [cone] }),
        ...(random.uniform() < 0.3 && { wmax: spread(1.2, 5) * DEGREE }),
      },
    },
  };
}

export function drawVaried(seed: number, count: number) {
  return Array.from({ length: count }, (_, i) => variedSlew(new Random('varied', seed, i)));
}
