import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formatPath, formatProblem } from '../../../src-core/input/InputError.ts';
import { parsePath, valueAt, withValueAt } from '../../../src-core/input/json.ts';
import { checkScenario } from '../../../src-core/scenario/checkScenario.ts';
import { scenarioSchema } from '../../../src-core/scenario/scenarioSchema.ts';
import { unitWarnings } from '../../../src-core/scenario/unitWarnings.ts';
import { loadCase } from '../planner/planning.ts';

const base = loadCase('plan/one-wheel-slew');
const changed = (path, value) =>
  checkScenario(
    withValueAt(
      base,
      path.split('.').map((key) => (/^\d/.test(key) ? Number(key) : key)),
      value,
    ),
  );
const diagonal = (a, b, c) => [
  [a, 0, 0],
  [0, b, 0],
  [0, 0, c],
];
const state = (position_km, velocity_km_s) => ({ type: 'state', position_km, velocity_km_s });

test('a sound scenario has no problems', () => {
  expect(checkScenario(base)).toMatchObject({ errors: [], warnings: [] });
});

test.each([
  ['orbit.semi_major_axis_km', 6928137, /^orbit.semi_major_axis_km: .*metres/],
  ['orbit', state([7e6, 0, 0], [0, 7500, 0]), /^orbit.position_km: .*metres/],
  ['orbit.semi_major_axis_km', 550, /^orbit.semi_major_axis_km: .*Earth/],
  ['orbit', state([7000, 0, 0], [0, 3, 0]), /^orbit.*Earth/],
  ['spacecraft.inertia_kg_m2.0.1', 0.002, /^spacecraft.inertia_kg_m2: is not symmetric/],
  [
    'spacecraft.inertia_kg_m2',
    diagonal(0.3, 0.03, 0.01),
    /^spacecraft.inertia_kg_m2: is not physical.*sum of the other two/,
  ],
  ['spacecraft.inertia_kg_m2', diagonal(0.03, 0.03, -0.01), /^spacecraft.inertia_kg_m2: is not physical.*positive/],
  ['spacecraft.wheels.0.inertia_kg_m2', 57, /^spacecraft.inertia_kg_m2: is smaller than that of its wheels/],
  ['spacecraft.wheels.0.axis', [0, 0, 0], /^spacecraft.wheels\[0\].axis: .*zero/],
  ['initial.attitude', { quaternion_wxyz: [0, 0, 0, 0] }, /^initial.attitude.quaternion_wxyz: .*zero/],
  ['initial.wheel_speeds_rpm', [9000], /^initial.wheel_speeds_rpm\[0\]: .*past this wheel’s momentum limit/],
  [
    'goals',
    [
      { from_s: 100, type: 'free' },
      { from_s: 50, type: 'free' },
    ],
    /^goals\[1\].from_s: /,
  ],
  ['goals.0.axis', 'camra', /^goals\[0\].axis: .*camera/],
  ['duration', 100, /duration_s/],
  ['planner.constraints.wmx', 0.1, /wmax/],
  ['planner.constraints.sun_limit_angle', 20, /^planner.constraints.sun_limit_angle: .*radians/],
  ['planner.constraints.u_max', [1], /^planner.constraints.u_max: needs one limit for each actuator: 4/],
  ['planner.disturbances.J_est', diagonal(1, 1, 5), /^planner.disturbances.J_est: is not physical/],
  ['planner.init_traj.plan', { t_s: [0, 1], states: [[1], [1]], commands: [[], []] }, /made for other actuators/],
])('%s = %j is refused with its cause', (path, value, expected) => {
  expect(changed(path, value).errors.map(formatProblem).join('\n')).toMatch(expected);
});

test.each([
  ['planner.constraints.wmax', 3, /is in rad\/s, so this is 172°\/s/],
  ['planner.disturbances.plan_for_aero', true, /adds no torque until spacecraft.faces is set/],
  ['planner.disturbances.prop_torque', [1e-6, 0, 0], /acts only when plan_for_prop is on/],
  ['planner', { preset: 'fast', passes: [{}] }, /chooses passes only when none are given/],
])('%s = %j is accepted with a warning', (path, value, expected) => {
  const { errors, warnings } = changed(path, value);
  expect(errors).toEqual([]);
  expect(warnings.map(formatProblem).join('\n')).toMatch(expected);
});

describe('one error does not hide the others', () => {
  const FAULTS: [string, unknown][] = [
    ['duration_s', -1],
    ['spacecraft.inertia_kg_m2', diagonal(0.3, 0.03, 0.01)],
    ['spacecraft.magnetorquers[1].max_dipole_A_m2', 'strong'],
    ['orbit.semi_major_axis_km', 6928137],
    ['orbit.inclination_deg', 200],
    ['initial.wheel_speeds_rpm', [0, 0]],
    ['goals[0].axis', 'camra'],
    ['planner.constraints.u_max', [1]],
    ['start', 'soon'],
  ];
  const pathsAtFault = (document) => checkScenario(document).errors.map(({ path }) => formatPath(path ?? []));
  const spoilt = (faults) =>
    faults.reduce((document, [path, value]) => withValueAt(document, parsePath(path), value), base);

  test('any set of wrong fields is reported, and nothing else', () => {
    const allAndOnly = fc.property(fc.subarray(FAULTS), (faults) => {
      expect(new Set(pathsAtFault(spoilt(faults)))).toEqual(new Set(faults.map(([path]) => path)));
    });
    fc.assert(allAndOnly, { seed: 1, numRuns: 40, examples: [[FAULTS]] });
  });

  test.each(['spacecraft.axes', 'spacecraft.wheels', 'spacecraft', 'orbit', 'goals[0].target', 'duration_s'])(
    'a misspelt %s is one error, though other fields rely on it',
    (path) => {
      const faults = [
        ['initial.wheel_speeds_rpm', [100]],
        [`${path}x`, valueAt(base, parsePath(path))],
        [path, undefined],
      ];
      expect(pathsAtFault(spoilt(faults))).toEqual([`${path}x`]);
    },
  );
});

describe('a value in the wrong unit', () => {
  const warningsOf = (path, value) => changed(path, value).warnings.map(formatProblem).join('\n');
  const inGramMillimetres = diagonal(3.1e7, 3.4e7, 1e7);

  test.each([
    ['spacecraft.inertia_kg_m2', inGramMillimetres, /^spacecraft.inertia_kg_m2: .*not kg·mm² or g·mm²/],
    ['spacecraft', { ...base.spacecraft, mass_kg: undefined, inertia_kg_m2: inGramMillimetres }, /too large/],
    ['spacecraft.mass_kg', 4000, /not g$/],
    ['spacecraft.faces', [{ area_m2: 34_000, normal: [1, 0, 0] }], /^spacecraft.faces\[0\]: .*not mm/],
    ['spacecraft.wheels.0.max_momentum_N_m_s', 3.6, /60\d{5} rpm; the unit is N·m·s/],
    ['spacecraft.wheels.0.max_torque_N_m', 2.3, /not mN·m$/],
    ['spacecraft.magnetorquers.0.max_dipole_A_m2', 200, /not mA·m²/],
    ['orbit.semi_major_axis_km', 550_000, /semi-major axis of 6928.137 km/],
    ['initial.attitude', { quaternion_wxyz: [5, 0, 0, 0] }, /^initial.attitude.quaternion_wxyz: has a length of 5/],
  ])('at %s gets a warning', (path, value, expected) => expect(warningsOf(path, value)).toMatch(expected));

  test('is in none of the examples', () => {
    const folder = new URL('../../../resources/examples/', import.meta.url);
    for (const name of readdirSync(folder).filter((each) => each.endsWith('.json'))) {
      const scenario = scenarioSchema.parse(JSON.parse(readFileSync(new URL(name, folder), 'utf8')));
      expect(unitWarnings(scenario), name).toEqual([]);
    }
  });
});

test('a field with an error gets no warning besides', () => {
  expect(changed('orbit.semi_major_axis_km', 6928137).warnings).toEqual([]);
});
