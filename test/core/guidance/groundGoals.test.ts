import { describe, expect, it } from 'vitest';
import { geodeticToEarthFixed } from '../../../src-core/environment/geodetic.ts';
import type { Mission } from '../../../src-core/guidance/Mission.ts';
import { TrackingError } from '../../../src-core/guidance/TrackingError.ts';
import { formatProblem } from '../../../src-core/input/InputError.ts';
import { transform, transpose } from '../../../src-core/math/mat3.ts';
import { quaternionAt, rotate } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import {
  add,
  angleBetween,
  cross,
  dot,
  norm,
  scale,
  subtract,
  unit,
  vec3At,
  type Vec3,
} from '../../../src-core/math/vec3.ts';
import { referenceOfGoal } from '../../../src-core/planner/problem/Miss.ts';
import { planScenario } from '../../../src-core/run/planScenario.ts';
import { checkScenario, parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { cubesat, missionOf, patientHost } from '../simulation/flying.ts';

const axes = { axis: 'camera', along_axis: [1, 0, 0] };
const [start, end] = [
  { latitude_deg: 5, longitude_deg: -158 },
  { latitude_deg: 9, longitude_deg: -154 },
];
const scan = { type: 'scan', ...axes, start, end, require: { error_deg: 0.1, after_s: 80 } };

function positionAt({ orbit }: Mission, t: number): Vec3 {
  const position = new Float64Array(3);
  orbit.position(t, position);
  return vec3At(position);
}
const bodyAxisAt = (mission: Mission, t: number, axis: Vec3) =>
  rotate(quaternionAt(referenceOfGoal(mission.goals[0], t).attitude), axis);
const toFixed = ({ orbit }: Mission, t: number, v: Vec3) => transform(transpose(orbit.earthFixedToInertial(t)), v);

/** Where the line of sight meets the ellipsoid, in Earth-fixed axes. */
function footprint(mission: Mission, t: number): Vec3 {
  const [from, along] = [positionAt(mission, t), bodyAxisAt(mission, t, [0, 0, 1])].map((v) => toFixed(mission, t, v));
  const [p, d] = [from, along].map(([x, y, z]): Vec3 => [x / 6378137, y / 6378137, z / 6356752.314]);
  return add(from, scale(along, (-dot(p, d) - Math.sqrt(dot(p, d) ** 2 - dot(d, d) * (dot(p, p) - 1))) / dot(d, d)));
}

it.each([{ type: 'push_broom', ...axes }, scan])(
  'a $type has the ground pass squarely through the detector’s line',
  (goal) => {
    const mission = missionOf(cubesat({ goals: [goal] }));
    for (const t of [1, 100, 199]) {
      const motion = unit(subtract(footprint(mission, t + 0.5), footprint(mission, t - 0.5)));
      expect(Math.abs(dot(motion, toFixed(mission, t, bodyAxisAt(mission, t, [0, 1, 0]))))).toBeLessThan(1e-5);
      expect(dot(motion, toFixed(mission, t, bodyAxisAt(mission, t, [1, 0, 0])))).toBeGreaterThan(0.5);
    }
  },
);

it('a push-broom strip is yawed from the orbit plane by the Earth’s turning', () => {
  const mission = missionOf(cubesat({ goals: [{ type: 'push_broom', ...axes }] }));
  const closedForm = Math.atan2(7, 3.1 - 7.292115e-5 * 6900) - Math.atan2(7, 3.1);
  expect(angleBetween(bodyAxisAt(mission, 0, [1, 0, 0]), [0, 3.1, 7]) / DEGREE).toBeCloseTo(closedForm / DEGREE, 2);
});

describe('a scan', () => {
  it('runs from its start, as its window opens, to its end', () => {
    const mission = missionOf(cubesat({ goals: [scan] }));
    for (const [t, place] of [
      [80, start],
      [200, end],
    ] as const) {
      const wanted = geodeticToEarthFixed({
        latitude: place.latitude_deg * DEGREE,
        longitude: place.longitude_deg * DEGREE,
        altitude: 0,
      });
      expect(norm(subtract(footprint(mission, t), wanted))).toBeLessThan(0.5);
    }
  });

  it('can be planned, unless the Earth hides it', () => {
    const faultOf = (goal: object) =>
      planScenario(parseScenario(cubesat({ goals: [goal] })).scenario, patientHost).summary.assessment!.goals[0].fault;
    expect(faultOf(scan)).toBeNull();
    expect(faultOf({ ...scan, end: { latitude_deg: 9, longitude_deg: -125 } })?.kind).toBe('under_horizon');
  });

  it.each([
    [{ end: start }, /^goals\[0\]\.end: is the same place as the start/],
    [{ along_axis: 'camera' }, /^goals\[0\]\.along_axis: is parallel to the line of sight/],
  ])('refuses %j', (change, message) => {
    expect(checkScenario(cubesat({ goals: [{ ...scan, ...change }] })).errors.map(formatProblem)).toEqual([
      expect.stringMatching(message),
    ]);
  });
});

describe('an initial state', () => {
  it.each([scan, { type: 'point', axis: [1, 1, 0], target: { type: 'nadir' } }])(
    'on the first goal has no error: $type',
    (goal) => {
      const { goals, initialState } = missionOf(cubesat({ goals: [goal], initial: { frame: 'goal' } }));
      const error = new TrackingError();
      error.update(referenceOfGoal(goals[0], 0), initialState);
      expect(error.angle + norm(vec3At(error.rateError))).toBeLessThan(1e-12);
    },
  );

  it('in the orbit frame turns with the orbit', () => {
    const initial = { frame: 'orbit', attitude: { axis: [0, 0, 1], angle_deg: 90 }, rate_deg_s: [1, 0, 0] };
    const { initialState } = missionOf(cubesat({ initial }));
    expect(angleBetween(rotate(quaternionAt(initialState), [1, 0, 0]), [0, 3.1, 7])).toBeLessThan(1e-7);
    expect(
      norm(subtract(vec3At(initialState, 4), [DEGREE, 0, norm(cross([1, 0, 0], [0, 3.1, 7])) / 6900])),
    ).toBeLessThan(1e-6);
  });

  it('cannot be on a first goal that is free', () => {
    const { errors } = checkScenario(cubesat({ goals: [], initial: { frame: 'goal' } }));
    expect(errors.map(formatProblem)).toEqual([expect.stringMatching(/^initial\.frame: /)]);
  });
});
