import { describe, expect, it } from 'vitest';
import { geodeticToEarthFixed } from '../../../src-core/environment/geodetic.ts';
import { goalAt, Reference } from '../../../src-core/guidance/Goal.ts';
import { targetSchema } from '../../../src-core/guidance/targetSchema.ts';
import type { Mission } from '../../../src-core/guidance/Mission.ts';
import { buildTarget } from '../../../src-core/guidance/Target.ts';
import { TrackingError } from '../../../src-core/guidance/TrackingError.ts';
import { formatProblem } from '../../../src-core/input/InputError.ts';
import { transform } from '../../../src-core/math/mat3.ts';
import {
  conjugate,
  fromAxisAngle,
  fromMrp,
  IDENTITY,
  multiply,
  quaternionAt,
  rotate,
  rotateBack,
  rotationAngle,
  toMrp,
  toRotationVector,
  type Quaternion,
} from '../../../src-core/math/quaternion.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import {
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
import { checkScenario } from '../../../src-core/scenario/checkScenario.ts';
import { cubesat, fly, largestGap, missionOf } from '../simulation/flying.ts';

const GROUND = { type: 'ground', latitude_deg: 8, longitude_deg: -150, altitude_m: 300 };
const MOVING = [
  GROUND,
  ...['nadir', 'sun', 'moon', 'velocity', 'orbit_normal', 'magnetic_field'].map((type) => ({ type })),
];
const point = (target: object, secondary?: object) => ({
  type: 'point',
  axis: 'camera',
  target,
  secondary: secondary && { axis: [1, 0, 1], target: secondary },
});

/** A spin about a fixed axis that speeds up. */
const spunUp = (t: number) => multiply(fromMrp([0.1, 0.2, 0.3]), fromAxisAngle([1, 2, 2], 5e-5 * t * t));
const attitude_histories = {
  scan: {
    epoch: '2026-03-01T00:00:00Z',
    segments: [{ rows: Array.from({ length: 41 }, (_, i) => [5 * i, ...spunUp(5 * i)]) }],
  },
};
const missionWith = (goal: object) => missionOf(cubesat({ goals: [goal], attitude_histories }));

function referenceAt({ goals }: Mission, t: number): Reference {
  const reference = new Reference();
  goalAt(goals, t).reference(t, reference);
  return reference;
}

function quantity({ orbit }: Mission, name: 'position' | 'velocity' | 'sun' | 'moon' | 'field', t: number): Vec3 {
  const out = new Float64Array(3);
  orbit[name](t, out);
  return vec3At(out);
}

describe('targets', () => {
  const mission = missionOf(cubesat({ duration_s: 20_000 }));

  it.each([0, 3599, 20_000])('lie where they should at %i s', (t) => {
    const [r, v] = [quantity(mission, 'position', t), quantity(mission, 'velocity', t)];
    const site = geodeticToEarthFixed({ latitude: 8 * DEGREE, longitude: -150 * DEGREE, altitude: 300 });
    const expected: [object, Vec3][] = [
      [{ type: 'direction', vector: [0, 3, 4] }, [0, 3, 4]],
      [{ type: 'star', ra_deg: 90, dec_deg: -45 }, [0, 1, -1]],
      [GROUND, subtract(transform(mission.orbit.earthFixedToInertial(t), site), r)],
      [{ type: 'nadir' }, scale(r, -1)],
      [{ type: 'velocity' }, v],
      [{ type: 'orbit_normal' }, cross(r, v)],
      [{ type: 'sun' }, quantity(mission, 'sun', t)],
      [{ type: 'moon' }, quantity(mission, 'moon', t)],
      [{ type: 'magnetic_field' }, quantity(mission, 'field', t)],
    ];
    for (const [settings, vector] of expected) {
      for (const opposite of [false, true]) {
        const out = new Float64Array(5);
        buildTarget(targetSchema.parse({ ...settings, opposite }), mission.orbit).direction(t, out, 2);
        expect(largestGap(vec3At(out, 2), scale(unit(vector), opposite ? -1 : 1))).toBeLessThan(1e-7);
      }
    }
  });
});

describe('a reference', () => {
  const goals = [
    ...MOVING.map((target) => point({ ...target, opposite: true })),
    ...MOVING.map((target, i) => point(target, MOVING[(i + 2) % MOVING.length])),
    { type: 'attitude', frame: 'orbit', attitude: { mrp: [0.1, -0.4, 0.3] }, body_offset: { mrp: [0.3, 0, 0.1] } },
    { type: 'history', name: 'scan', body_offset: { mrp: [0.3, 0, 0.1] } },
    { type: 'push_broom', axis: 'camera', along_axis: [1, 0, 1] },
    ...[undefined, [1, 0, 0]].map((along_axis) => ({
      type: 'scan',
      axis: 'camera',
      along_axis,
      start: { latitude_deg: 5, longitude_deg: -158 },
      end: { latitude_deg: 9, longitude_deg: -154 },
    })),
  ];

  it.each(goals.map((goal) => [missionWith(goal).goals[0].label, goal]))(
    'has the rate and acceleration of its finite differences: %s',
    (_, goal) => {
      const mission = missionWith(goal);
      const h = 0.05;
      for (const t of [h, 72.3, 200 - h]) {
        const [before, now, after] = [t - h, t, t + h].map((time) => referenceAt(mission, time));
        const turn =
          now.kind === 'attitude'
            ? toRotationVector(multiply(quaternionAt(after.attitude), conjugate(quaternionAt(before.attitude))))
            : cross(vec3At(before.direction), vec3At(after.direction));
        const change = subtract(vec3At(after.rate), vec3At(before.rate));
        expect(largestGap(now.rate, scale(turn, 0.5 / h))).toBeLessThan(1e-5 * norm(vec3At(now.rate)) + 1e-11);
        expect(largestGap(now.acceleration, scale(change, 0.5 / h))).toBeLessThan(
          2e-3 * norm(vec3At(now.acceleration)) + 1e-11,
        );
      }
    },
  );

  it('with a secondary has the primary exact and the secondary as near as any roll brings it', () => {
    const random = new Random('secondary');
    for (let trial = 0; trial < 40; trial++) {
      const [first, second] = [random.direction(), random.direction()];
      const q = quaternionAt(
        referenceAt(missionWith(point({ type: 'direction', vector: first }, { type: 'direction', vector: second })), 0)
          .attitude,
      );
      expect(largestGap(rotate(q, [0, 0, 1]), first)).toBeLessThan(1e-14);
      expect(angleBetween(rotate(q, [1, 0, 1]), second)).toBeCloseTo(
        Math.abs(angleBetween(first, second) - Math.PI / 4),
        12,
      );
    }
  });

  it('drives the offset frame to the orbit frame', () => {
    const offset = fromMrp([0.3, 0, 0.1]);
    const mission = missionWith({
      type: 'attitude',
      frame: 'orbit',
      attitude: { mrp: [0, 0, 0] },
      body_offset: { quaternion_wxyz: offset },
    });
    const frame = multiply(quaternionAt(referenceAt(mission, 90).attitude), offset);
    const [r, v] = [quantity(mission, 'position', 90), quantity(mission, 'velocity', 90)];
    expect(angleBetween(rotate(frame, [1, 0, 0]), r)).toBeLessThan(1e-12);
    expect(angleBetween(rotate(frame, [0, 0, 1]), cross(r, v))).toBeLessThan(1e-12);
  });

  it('from an imported history can be flown', () => {
    const { history } = fly(
      cubesat({
        goals: [{ type: 'history', name: 'scan' }],
        attitude_histories,
        simulation: { step_s: 0.2, controller: { type: 'mrp_steering' } },
      }),
    );
    expect(rotationAngle(quaternionAt(history.signals.attitude!.slice(-4)), spunUp(200))).toBeLessThan(0.01 * DEGREE);
  });
});

describe('the tracking error', () => {
  function errorOf(reference: Reference, attitude: Quaternion): TrackingError {
    const error = new TrackingError();
    error.update(reference, Float64Array.of(...attitude, 0.01, 0.02, 0.03));
    return error;
  }

  it('from an attitude is the short turn, for q and −q alike', () => {
    const random = new Random('attitude error');
    const reference = referenceAt(
      missionWith({ type: 'attitude', frame: 'orbit', attitude: { mrp: [0.1, 0.5, 0] } }),
      10,
    );
    for (let trial = 0; trial < 50; trial++) {
      const q = random.attitude();
      const error = errorOf(reference, q);
      const turn = multiply(conjugate(quaternionAt(reference.attitude)), q);
      expect(error.angle).toBeCloseTo(rotationAngle(quaternionAt(reference.attitude), q), 12);
      expect(largestGap(error.mrp, toMrp(turn))).toBeLessThan(1e-14);
      expect(
        largestGap(error.rateError, subtract([0.01, 0.02, 0.03], rotateBack(q, vec3At(reference.rate)))),
      ).toBeLessThan(1e-16);
    }
  });

  it('from a direction is (g × b)/√(2(1 + g·b))', () => {
    const random = new Random('pointing error');
    const reference = referenceAt(missionWith(point({ type: 'sun' })), 10);
    for (let trial = 0; trial < 50; trial++) {
      const q = random.attitude();
      const [g, b] = [rotateBack(q, vec3At(reference.direction)), vec3At(reference.axis)];
      expect(errorOf(reference, q).angle).toBeCloseTo(angleBetween(g, b), 12);
      expect(
        largestGap(errorOf(reference, q).vector, scale(cross(g, b), 1 / Math.sqrt(2 * (1 + dot(g, b))))),
      ).toBeLessThan(1e-12);
    }
  });

  it('is zero on target, and a unit vector across the axis at exactly 180°', () => {
    const facing = (z: number) =>
      errorOf(referenceAt(missionWith(point({ type: 'direction', vector: [0, 0, z] })), 0), IDENTITY);
    expect([facing(1).angle, norm(vec3At(facing(1).vector))]).toEqual([0, 0]);
    expect([facing(-1).angle, norm(vec3At(facing(-1).vector)), Math.abs(facing(-1).vector[2])]).toEqual([
      Math.PI,
      1,
      0,
    ]);
  });
});

describe('goals', () => {
  it.each([
    [[{ ...point(GROUND), axis: 'camra' }], /goals\[0\].axis: .*did you mean "camera"/],
    [
      [
        { type: 'free', from_s: 5 },
        { type: 'free', from_s: 5 },
      ],
      /goals\[1\].from_s: must be later/,
    ],
    [[{ type: 'history', name: 'constructor' }], /goals\[0\].name: .*it has "scan"/],
    [[{ type: 'history', name: 'scan' }], /goals\[0\].name: the history "scan" runs from/],
  ])('are refused with the field and the cause: %#', (goals, expected) => {
    expect(checkScenario(cubesat({ goals, attitude_histories, duration_s: 300 })).errors.map(formatProblem)).toEqual([
      expect.stringMatching(expected),
    ]);
  });

  it.each([
    [point({ type: 'sun' }, { type: 'sun', opposite: true }), /secondary.target: is parallel/, 'direction'],
    [
      { ...point({ type: 'sun' }), secondary: { axis: [0, 0, -2], target: { type: 'nadir' } } },
      /secondary.axis: is parallel/,
      'direction',
    ],
    [point({ type: 'nadir' }, { type: 'direction', vector: [6867, 310, 699] }), /comes within .* at 100 s/, 'attitude'],
    [point({ ...GROUND, longitude_deg: 30 }), /below the horizon/, 'direction'],
    [{ ...point(GROUND), from_s: 201 }, /never holds/, 'free'],
  ])('warn, and keep what they can: %#', (goal, expected, kind) => {
    expect(checkScenario(cubesat({ goals: [goal] })).warnings.map(formatProblem)).toEqual([
      expect.stringMatching(expected),
    ]);
    expect(referenceAt(missionWith(goal), 50).kind).toBe(kind);
  });

  it('do not warn of a site in view', () => {
    expect(checkScenario(cubesat({ goals: [point(GROUND)] })).warnings).toEqual([]);
  });
});
