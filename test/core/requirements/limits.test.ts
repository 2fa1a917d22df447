import { expect, it } from 'vitest';
import { fromRotationVector, multiply, normalise, quaternionAt } from '../../../src-core/math/quaternion.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { vec3At } from '../../../src-core/math/vec3.ts';
import { buildLimits, CONSTRAINT_KINDS } from '../../../src-core/requirements/limits/buildLimits.ts';
import { requirementLimits } from '../../../src-core/requirements/requirementLimits.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { cubesat } from '../simulation/flying.ts';

const require = { error_deg: 60, rate_error_deg_s: 2, rate_deg_s: 3 };
const site = { type: 'ground', latitude_deg: 8, longitude_deg: -150 };
const cone = (type: string, target: object) => ({ type, axis: [1, 2, 3], target, half_angle_deg: 70 });
const { scenario } = parseScenario(
  cubesat({
    goals: [
      { type: 'point', axis: 'camera', target: site, require, cones: [cone('keep_in', { type: 'sun' })] },
      { from_s: 100, type: 'attitude', frame: 'orbit', attitude: { mrp: [0.1, 0.2, 0.3] }, require },
    ],
    planner: { constraints: { wmax: 0.05, min_wheel_rpm: 1500, cones: [cone('keep_out', { type: 'earth_limb' })] } },
  }),
);
const mission = buildMission(scenario);
const limits = buildLimits(mission, scenario.planner.constraints);

function nudged(state: Float64Array, index: number, size: number) {
  const change = new Float64Array(9).map((_, i) => (i === index ? size : 0));
  return Float64Array.of(
    ...multiply(quaternionAt(state), fromRotationVector(vec3At(change, 3))),
    ...[0, 1, 2].map((i) => state[4 + i] + change[i]),
    ...[0, 1, 2].map((i) => state[7 + i] + change[6 + i]),
  );
}

it('is tried for every kind of limit', () => {
  expect([...new Set(limits.map(({ kind }) => kind)), 'requirement']).toEqual([...CONSTRAINT_KINDS]);
});

it.each([...limits, ...requirementLimits(mission)].map((limit) => [limit.label, limit] as const))(
  'the %s has the gradient of its finite differences, and a margin of the opposite sign',
  (label, limit) => {
    const random = new Random(label);
    for (let trial = 0; trial < 20; trial++) {
      const draw = (size: number) => random.direction().map((value) => value * size * random.uniform());
      const attitude = normalise([random.normal(), random.normal(), random.normal(), random.normal()]);
      const state = Float64Array.of(...attitude, ...draw(0.1), ...draw(0.03));
      const gradient = new Float64Array(9);
      limit.gradient(50, state, gradient);
      gradient.forEach((slope, i) => {
        const difference = (limit.value(50, nudged(state, i, 1e-7)) - limit.value(50, nudged(state, i, -1e-7))) / 2e-7;
        expect(Math.abs(slope - difference)).toBeLessThan(1e-6 * (1 + Math.abs(slope)));
      });
      expect(Math.sign(limit.margin(50, state))).toBe(-Math.sign(limit.value(50, state)));
    }
  },
);
