import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { valueAt, withValueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { normalise, rotate, rotationAngle } from '../../../src-core/math/quaternion.ts';
import { norm, subtract } from '../../../src-core/math/vec3.ts';
import { checkScenario, parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { formOf, formsOf, schemaAt, tagOf } from '../../../src-core/scenario/FieldSchema.ts';
import { attitudeSchema, toQuaternion } from '../../../src-core/spacecraft/attitudeSchema.ts';
import { countChanges, editOf, factsOf } from '../../../src-renderer/stores/fieldFacts.ts';
import { ATTITUDE_FORMS, attitudeIn } from '../../../src-renderer/form/fields/attitudeForms.ts';
import { spliced } from '../../../src-renderer/form/fields/listEdits.ts';
import { aimedAttitude } from '../../../src-renderer/editor/goals/aimedAttitude.ts';
import {
  areGoalsInOrder,
  withGoalsExchanged,
  withGoalsSorted,
  withNewGoal,
} from '../../../src-renderer/editor/goals/goalEdits.ts';
import { convertedOrbit, stateAtStart } from '../../../src-renderer/form/convertedOrbit.ts';
import { fullCommandCost } from '../../../src-renderer/editor/planner/fullCommandCost.ts';
import { SCENARIO_SCHEMA } from '../../../src-renderer/stores/scenarioSchema.ts';
import { boxFaces, boxInertia } from '../../../src-renderer/form/spacecraft/box.ts';
import { SPACECRAFT_PRESETS, withSpacecraft } from '../../../src-renderer/form/spacecraft/presets.ts';
import { renamedAxis } from '../../../src-renderer/editor/spacecraft/renamedAxis.ts';
import { starterValue, switchedForm } from '../../../src-renderer/form/starterValue.ts';
import { withoutEmptyGroups } from '../../../src-renderer/stores/withoutEmptyGroups.ts';

const planCase = (name: string): JsonObject =>
  JSON.parse(readFileSync(new URL(`../../fixtures/cases/plan/${name}.json`, import.meta.url), 'utf8'));
const [slew, pyramid, keepOut, twoPasses] = ['one-wheel-slew', 'large-pyramid', 'sun-keep-out', 'two-passes'].map(
  planCase,
);
const errorsOf = (document: JsonObject) => checkScenario(document).errors;

describe('a field', () => {
  const scale = ['planner', 'constraints', 'control_limit_scale'];

  test('is changed only while it differs from its default', () => {
    expect(factsOf(slew, scale)).toMatchObject({ value: 0.75, changed: false });
    expect(factsOf(withValueAt(slew, scale, 0.75), scale).changed).toBe(false);
    expect(factsOf(withValueAt(slew, scale, 0.5), scale).changed).toBe(true);
    expect(factsOf(slew, ['duration_s'])).toMatchObject({ required: true, changed: false });
    expect(countChanges(keepOut, ['planner', 'constraints'])).toBe(2);
  });

  test('of the default controller is written with that controller’s type', () => {
    const edited = withValueAt(slew, ...editOf(slew, ['simulation', 'controller', 'replan_every_s'], 100));
    expect(edited.simulation).toEqual({ controller: { type: 'plan', replan_every_s: 100 } });
  });

  test('leaves no empty section behind when reset, but a wheel’s friction stays while it is retyped', () => {
    expect(withoutEmptyGroups({ ...slew, planner: { constraints: {} } }, ['planner', 'constraints'])).toEqual(slew);
    const friction = ['spacecraft', 'wheels', 0, 'friction'];
    expect(valueAt(withoutEmptyGroups(withValueAt(slew, friction, {}), friction), friction)).toEqual({});
  });
});

describe('whatever is added or switched to is valid as it stands', () => {
  const base = withNewGoal({ ...keepOut, goals: [] }, 0).document;

  test.each([[['goals', 0]], [['goals', 0, 'target']], [['simulation', 'controller']]])('every form of %j', (path) => {
    const { schema, value } = factsOf(base, path);
    const forms = formsOf(schema).filter((form) => tagOf(form) !== 'history');
    expect(forms.length).toBeGreaterThan(2);
    for (const form of forms) {
      const switched = switchedForm(value, formOf(schema, value)!, form, base);
      expect(errorsOf(withValueAt(base, path, switched)), String(tagOf(form))).toEqual([]);
    }
  });

  test.each([
    [['spacecraft', 'magnetorquers', 3]],
    [['spacecraft', 'wheels', 3]],
    [['spacecraft', 'wheels', 0, 'voltage']],
    [['spacecraft', 'ideal_torquers', 0]],
    [['spacecraft', 'faces', 0]],
    [['planner', 'constraints', 'cones', 0]],
    [['goals', 0, 'secondary']],
  ])('a new %j', (path) => {
    const starter = starterValue(schemaAt(SCENARIO_SCHEMA, base, path)!, '', base);
    expect(errorsOf(withValueAt(base, path, starter))).toEqual([]);
  });

  test.each(Object.entries(SPACECRAFT_PRESETS))('the preset %s', (_, preset) => {
    for (const document of [slew, pyramid]) expect(errorsOf(withSpacecraft(document, preset))).toEqual([]);
  });

  test('goals added anywhere stay in order', () => {
    const edited = [0, 300, 100, 600].reduce((document, t) => withNewGoal(document, t).document, slew);
    expect(parseScenario(edited).scenario.goals.map((goal) => goal.from_s)).toEqual([0, 100, 300, 450, 525]);
  });
});

test('a wheel’s initial speed goes with the wheel', () => {
  const edited = spliced(pyramid, ['spacecraft', 'wheels'], 1, 1);
  expect(valueAt(edited, ['initial', 'wheel_speeds_rpm'])).toEqual([100, 300, -100]);
  expect(errorsOf(edited)).toEqual([]);
});

test('a preset’s own axes replace those of the same name, and other axes stay', () => {
  const document = withValueAt(slew, ['spacecraft', 'axes', 'antenna'], [1, 1, 0]);
  const edited = withSpacecraft(document, SPACECRAFT_PRESETS['6U with three wheels']);
  expect(valueAt(edited, ['spacecraft', 'axes'])).toMatchObject({ camera: [0, 0, 1], antenna: [1, 1, 0] });
});

test.each([0, 90, 180])('an axis is aimed at the nadir from %d° away, by the least turn', (away) => {
  const orbit = { type: 'state', position_km: [7000, 0, 0], velocity_km_s: [0, 7.5, 0] };
  const initial = { attitude: { euler_321_deg: [180 - away, 0, 20] } };
  const { scenario } = parseScenario({ ...slew, orbit, initial });

  const aimed = aimedAttitude(scenario, [1, 0, 0], 'nadir');

  expect(norm(subtract(rotate(aimed, [1, 0, 0]), [-1, 0, 0]))).toBeLessThan(1e-6);
  expect(rotationAngle(toQuaternion(scenario.initial.attitude), aimed)).toBeCloseTo((away * Math.PI) / 180, 6);
});

test('goals follow a renamed axis', () => {
  const edited = renamedAxis(slew, 'camera', 'telescope');
  expect(valueAt(edited, ['goals', 0, 'axis'])).toBe('telescope');
  expect(errorsOf(edited)).toEqual([]);
});

test('an attitude is the same in every form', () => {
  const part = fc.integer({ min: -4, max: 4 });
  const attitudes = fc
    .tuple(part, part, part, part)
    .filter((q) => q.some(Boolean))
    .map(normalise);
  const sameInEach = fc.property(attitudes, (attitude) => {
    for (const form of ATTITUDE_FORMS) {
      expect(rotationAngle(attitude, toQuaternion(attitudeSchema.parse(attitudeIn(form, attitude))))).toBeLessThan(
        1e-7,
      );
    }
  });
  fc.assert(sameInEach, { seed: 1, numRuns: 300 });
});

test.each([
  ['inclined', {}],
  ['circular and equatorial', { eccentricity: 0, inclination_deg: 0 }],
  ['retrograde and equatorial', { inclination_deg: 180 }],
  ['hyperbolic', { semi_major_axis_km: -20_000, eccentricity: 1.5, true_anomaly_deg: 20 }],
])('an orbit that is %s is the same as a state and as elements', (_, change) => {
  let document: JsonObject = { ...pyramid, orbit: { ...(pyramid.orbit as JsonObject), ...change } };
  const before = stateAtStart(parseScenario(document).scenario);
  for (const type of ['state', 'elements']) {
    document = { ...document, orbit: convertedOrbit(parseScenario(document).scenario, type) };
    const after = stateAtStart(parseScenario(document).scenario);
    expect(document.orbit).toMatchObject({ type, propagator: 'kepler' });
    expect(norm(subtract(after.position, before.position))).toBeLessThan(1);
    expect(norm(subtract(after.velocity, before.velocity))).toBeLessThan(1e-3);
  }
});

describe('switching the form of an orbit', () => {
  const withOrbit = (change: object) => ({ ...slew, orbit: { ...(slew.orbit as JsonObject), ...change } });

  test.each([
    ['low', {}],
    ['circular and equatorial', { eccentricity: 0, inclination_deg: 0 }],
    ['highly eccentric', { semi_major_axis_km: 26_560, eccentricity: 0.72, inclination_deg: 63.4 }],
    ['geostationary', { semi_major_axis_km: 42_164, inclination_deg: 2 }],
  ])('finds mean elements that give the same state, if it is %s', (_, change) => {
    const document = withOrbit(change);
    const [before, after] = [document.orbit, convertedOrbit(document, 'omm')].map((orbit) =>
      stateAtStart({ ...slew, orbit }),
    );
    expect(norm(subtract(after.position, before.position))).toBeLessThan(1);
    expect(norm(subtract(after.velocity, before.velocity))).toBeLessThan(1e-3);
  });

  test('works while other fields are wrong', () => {
    expect(convertedOrbit({ ...slew, duration_s: -1 } as JsonObject, 'state')).toEqual(convertedOrbit(slew, 'state'));
  });

  test('is refused with the cause where it cannot work', () => {
    expect(() => convertedOrbit(withOrbit({ semi_major_axis_km: 550 }), 'state')).toThrow(/inside the Earth/);
    expect(() =>
      convertedOrbit(withOrbit({ semi_major_axis_km: -2e4, eccentricity: 1.5, true_anomaly_deg: 0 }), 'omm'),
    ).toThrow(/closed/);
    expect(() => convertedOrbit(slew, 'tle')).toThrow(/cannot hold/);
  });
});

test('goals are sorted by time, and keep their lengths when they change places', () => {
  const withGoals = (...goals: [string, number][]) => ({
    duration_s: 600,
    goals: goals.map(([name, from_s]) => ({ name, from_s })),
  });
  const [shuffled, sorted] = [withGoals(['b', 100], ['c', 400], ['a', 0]), withGoals(['a', 0], ['b', 100], ['c', 400])];

  expect([areGoalsInOrder(shuffled), areGoalsInOrder(sorted)]).toEqual([false, true]);
  expect(withGoalsSorted(shuffled)).toEqual(sorted);
  expect(withGoalsExchanged(sorted, 0)).toEqual(withGoals(['b', 0], ['a', 300], ['c', 400]));
  expect(withGoalsExchanged(sorted, 1)).toEqual(withGoals(['a', 0], ['c', 100], ['b', 300]));
});

test('a box has the textbook inertia, and faces that enclose its volume', () => {
  expect(boxInertia(12, [1, 2, 3])).toEqual([
    [13, 0, 0],
    [0, 10, 0],
    [0, 0, 5],
  ]);
  const faces = boxFaces([1, 2, 3]) as { area_m2: number; normal: number[]; center_m: number[] }[];
  const cones = faces.map(
    (face) => (face.area_m2 * face.normal.reduce((sum, n, i) => sum + n * face.center_m[i], 0)) / 3,
  );
  expect(cones.reduce((sum, volume) => sum + volume)).toBeCloseTo(6, 12);
});

test('a full command costs half its weight times its limit squared', () => {
  const { scenario } = parseScenario(twoPasses);
  expect(fullCommandCost(scenario, 0, 'mtq_control_weight')).toBeCloseTo(0.5, 12);
  expect(fullCommandCost(scenario, 0, 'rw_control_weight')).toBeCloseTo(52.9, 9);
  expect(fullCommandCost(scenario, 0, 'magic_control_weight')).toBeUndefined();
});
