import { Matrix, pseudoInverse } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { Rods } from '../../../src-core/control/Rods.ts';
import { quaternionAt, rotateBack } from '../../../src-core/math/quaternion.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { angleBetween, cross, vec3At } from '../../../src-core/math/vec3.ts';
import { checkScenario } from '../../../src-core/scenario/checkScenario.ts';
import {
  columnOf,
  cubesat,
  fly,
  largestGap,
  messagesOf,
  readCase,
  rowOf,
  wheel,
  WHEELS,
  XYZ,
} from '../simulation/flying.ts';

const check = (controller: object, spacecraft = {}) =>
  checkScenario(cubesat({ spacecraft, simulation: { controller } }));

describe('automatic gains', () => {
  const cases = ['half-turn', 'ground-track', 'large-pyramid', 'sun-then-nadir'];

  it.each(['mrp_feedback', 'mrp_steering', 'lp'].flatMap((type) => cases.map((name) => [type, name])))(
    'bring %s on target in %s, and are recorded',
    (type, name) => {
      const document = {
        ...readCase(`plan/${name}`),
        simulation: { step_s: 0.25, command_delay_steps: 1, controller: { type } },
      };
      const { summary, settings } = fly(document, { signals: [] });
      expect(summary.onTarget).toBe(true);
      expect(summary.peakMomentumShare).toBeLessThan(1);
      expect(settings.controller).toHaveProperty(type === 'lp' ? 'd_gain' : 'P');
      expect(fly({ ...document, simulation: settings }, { signals: [] }).summary).toEqual(summary);
    },
  );

  it('suit torquers that have no limit', () => {
    const spacecraft = { wheels: [], ideal_torquers: XYZ.map((axis) => ({ axis })) };
    for (const type of ['mrp_feedback', 'mrp_steering']) {
      expect(fly(cubesat({ spacecraft, simulation: { controller: { type, Ki: 1e-4 } } })).summary.onTarget).toBe(true);
    }
  });

  it('complete a gain that is given, for critical damping', () => {
    const { settings } = fly({
      ...readCase('simulate/feedback'),
      simulation: { controller: { type: 'mrp_feedback', K: 4 } },
    });
    expect(settings.controller).toMatchObject({ K: 4, P: 60 });
  });
});

describe('MRP feedback', () => {
  it('is left at σ = L/K by an unknown torque, unless it has an integral', () => {
    const finalMrp = (name: string) =>
      rowOf(fly({ ...readCase(`simulate/${name}`), duration_s: 6000 }).history, 'errorMrp', -1);
    expect(largestGap(finalMrp('feedback-disturbed'), [0.25 / 3.5, -0.25 / 3.5, 0.1 / 3.5])).toBeLessThan(1e-9);
    expect(largestGap(finalMrp('feedback-integral'), [0, 0, 0])).toBeLessThan(1e-9);
  });

  it('is refused where the wheels do not span the control axes', () => {
    const spacecraft = { wheels: [...WHEELS.slice(0, 2), wheel([0, 0, 1], { available: false })] };
    expect(messagesOf(check({ type: 'mrp_feedback' }, spacecraft).errors)).toMatch(
      /do not span the 3 control axes; use the lp or plan controller/,
    );
    expect(check({ type: 'mrp_feedback', control_axes: ['x', [1, 1, 0]] }, spacecraft).errors).toEqual([]);
    expect(messagesOf(check({ type: 'mrp_steering' }, { wheels: [] }).errors)).toMatch(/has neither/);
    expect(messagesOf(check({ type: 'mrp_feedback', control_axes: ['z', 'camera'] }).errors)).toMatch(
      /not independent/,
    );
  });

  it('drives only the control axes', () => {
    const { history } = fly(
      cubesat({ simulation: { controller: { type: 'mrp_feedback', control_axes: ['camera'] } } }),
    );
    const [request, applied] = [rowOf(history, 'requestedTorque', 0), rowOf(history, 'appliedTorque', 0)];
    expect(Math.abs(request[0])).toBeGreaterThan(1e-4);
    expect(largestGap(applied, [0, 0, request[2]])).toBeLessThan(1e-15);
  });

  it('warns of a failure that loses an axis, of a limit with no integral, and of a gain that the step cannot bear', () => {
    const wheels = [...WHEELS.slice(0, 2), wheel([0, 0, 1], { fails_at_s: 50 })];
    expect(messagesOf(check({ type: 'mrp_feedback' }, { wheels }).warnings)).toMatch(/from 50 s the wheels/);
    expect(messagesOf(check({ type: 'mrp_feedback', integral_limit: 1 }).warnings)).toBe('has no effect without Ki');
    expect(messagesOf(check({ type: 'mrp_feedback', P: 0.12 }).warnings)).toMatch(/unstable/);
    expect(check({ type: 'mrp_feedback', P: 0.08 }).warnings).toEqual([]);
  });
});

describe('the rate servo', () => {
  it('holds a rate against a steady torque by its integral, as far as its limit allows', () => {
    const finalRate = (gains: object) => {
      const controller = { type: 'rate_servo', rate_deg_s: [0, 0, 1], P: 0.02, ...gains };
      const simulation = { controller, disturbances: { constant_torque_N_m: [0, 0, 2e-5] } };
      return rowOf(fly(cubesat({ simulation })).history, 'rate', -1)[2];
    };
    expect(finalRate({})).toBeCloseTo(DEGREE + 1e-3, 5);
    expect(finalRate({ Ki: 0.002 })).toBeCloseTo(DEGREE, 7);
    expect(finalRate({ Ki: 0.002, integral_limit: 0.005 })).toBeCloseTo(DEGREE + 0.5e-3, 5);
  });

  it('follows a moving reference, if asked to', () => {
    const goals = [{ type: 'attitude', frame: 'orbit', attitude: { mrp: [0, 0, 0] } }];
    const finalRateError = (relative_to: string) => {
      const simulation = { controller: { type: 'rate_servo', rate_deg_s: [0, 0, 0.5], relative_to } };
      return rowOf(fly(cubesat({ goals, simulation })).history, 'rateError', -1);
    };
    expect(largestGap(finalRateError('goal'), [0, 0, 0.5 * DEGREE])).toBeLessThan(1e-6);
    expect(largestGap(finalRateError('inertial'), [0, 0, 0.5 * DEGREE])).toBeGreaterThan(5e-4);
  });
});

describe('the magnetic laws', () => {
  const tumbling = (controller: object, more = {}) => ({
    ...readCase('plan/detumble'),
    duration_s: 12_000,
    simulation: { step_s: 2, controller },
    ...more,
  });

  it('B-dot detumbles to about twice the orbital rate, or to rest with a gyro', () => {
    expect(fly(tumbling({ type: 'bdot' })).summary.finalRate).toBeLessThan(0.2 * DEGREE);
    expect(fly(tumbling({ type: 'bdot', source: 'gyro' })).summary.finalRate).toBeLessThan(0.01 * DEGREE);
  });

  it('B-dot opposes the filtered change of the field, and damps with the wheels', () => {
    const controller = { type: 'bdot', gain: 1e4, filter_s: 3, wheel_gain: 0.01 };
    const { history } = fly(cubesat({ initial: { rate_deg_s: [1, 2, -1] }, simulation: { controller } }));
    const [before, after] = [0, 1].map((row) =>
      rotateBack(quaternionAt(rowOf(history, 'attitude', row)), vec3At(rowOf(history, 'field', row))),
    );
    expect(
      largestGap(
        rowOf(history, 'rodCommand', 1),
        after.map((b, k) => (-1e4 * (b - before[k])) / 4),
      ),
    ).toBeLessThan(1e-12);
    expect(
      largestGap(
        rowOf(history, 'wheelCommand', 0),
        [1, 2, -1].map((rate) => -0.01 * rate * DEGREE),
      ),
    ).toBeLessThan(1e-15);
  });

  it('magnetic PD reaches an attitude within a few orbits', () => {
    const goals = [{ type: 'attitude', attitude: { euler_321_deg: [70, 30, -50] } }];
    expect(
      fly(tumbling({ type: 'magnetic_pd' }, { goals, duration_s: 30_000 }), { signals: [] }).summary.onTarget,
    ).toBe(true);
  });

  it('magnetic PD keeps the direction of B × τ at the limit', () => {
    const { history } = fly(cubesat({ simulation: { controller: { type: 'magnetic_pd', p_gain: 1e-3 } } }));
    const dipole = vec3At(rowOf(history, 'rodCommand', 0));
    expect(Math.max(...dipole.map(Math.abs))).toBeCloseTo(0.6, 14);
    expect(
      angleBetween(dipole, cross(vec3At(rowOf(history, 'field', 0)), vec3At(rowOf(history, 'requestedTorque', 0)))),
    ).toBeLessThan(1e-12);
  });

  it.each([1, 2, 3, 5])('the pseudo-inverse for %i rods is that of the SVD', (count) => {
    const random = new Random(count);
    for (let trial = 0; trial < 20; trial++) {
      const axes = Array.from({ length: count }, () => random.direction());
      const [field, torque] = [random.direction(), random.direction()];
      const rods = new Rods(axes.map((axis) => ({ axis, maxCommand: 1 })));
      const commands = new Float64Array(count);
      rods.setField(Float64Array.from(field));
      rods.forTorque(Float64Array.from(torque), commands);
      const inverse = pseudoInverse(new Matrix(axes.map((axis) => [...cross(axis, field)])).transpose(), 1e-9);
      expect(largestGap(commands, inverse.mmul(Matrix.columnVector([...torque])).to1DArray())).toBeLessThan(1e-8);
    }
  });
});

it('excitation pushes every actuator a little, and keeps the rate small', () => {
  const { history, summary } = fly(cubesat({ duration_s: 1000, simulation: { controller: { type: 'excitation' } } }));
  for (const [id, limit] of [
    ['rodCommand', 0.6],
    ['wheelCommand', 0.002],
  ] as const) {
    for (const k of [0, 1, 2]) {
      const commands = columnOf(history, id, k);
      expect(Math.min(Math.max(...commands), -Math.min(...commands))).toBeGreaterThan(0.01 * limit);
    }
  }
  expect(summary.effort).toBeLessThan(0.4);
  expect(summary.peakRate).toBeLessThan(DEGREE);
});
