import { describe, expect, it } from 'vitest';
import { Random } from '../../../src-core/math/Random.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { GaussMarkov } from '../../../src-core/navigation/GaussMarkov.ts';
import { Magnetometers } from '../../../src-core/navigation/Magnetometers.ts';
import { NavigationErrors, offsetOf } from '../../../src-core/navigation/NavigationErrors.ts';
import { navigationSchema } from '../../../src-core/navigation/navigationSchema.ts';
import { checkScenario } from '../../../src-core/scenario/checkScenario.ts';
import { columnOf, cubesat, fly, largestGap, rowOf } from '../simulation/flying.ts';

const meanProduct = (a: number[], b: number[]) => a.reduce((sum, value, i) => sum + value * b[i], 0) / a.length;
const rms = (values: number[]) => Math.sqrt(meanProduct(values, values));
const correlation = (a: number[], b: number[]) => meanProduct(a, b) / rms(a) / rms(b);

/** Four standard errors of a σ that is estimated from these independent samples. */
function expectSigma(values: number[], sigma: number): void {
  expect(Math.abs(rms(values) / sigma - 1)).toBeLessThan(4 / Math.sqrt(2 * values.length));
}

/** A series for each of the 18 errors. */
function series(settings: object, step: number, count: number, seed = 1): number[][] {
  const errors = new NavigationErrors(navigationSchema.parse(settings), step, seed);
  const rows = Array.from({ length: count }, () => (errors.advance(), [...errors.values]));
  return rows[0].map((_, i) => rows.map((row) => row[i]));
}

const changesOver = (values: number[], stride: number) =>
  values
    .filter((_, i) => i % stride === 0)
    .map((value, i, kept) => value - kept[i - 1])
    .slice(1);

describe('the Gauss–Markov process', () => {
  it('settles at the variance s²/(1 − a²), with correlation a from step to step', () => {
    const process = new GaussMarkov(1, new Random('settles'));
    process.setTransition([[0.6]]);
    process.setNoise([[2]]);
    const values = Array.from({ length: 40_000 }, () => (process.step(), process.state[0]));
    expect(rms(values)).toBeCloseTo(2.5, 1);
    expect(correlation(values.slice(1), values.slice(0, -1))).toBeCloseTo(0.6, 1);
  });

  it('reflects at its bounds, however far it overshoots, and takes changes between steps', () => {
    const process = new GaussMarkov(5, new Random('reflects'));
    process.state.set([1.25, -1.25, 3.5, 7, 7]);
    process.bounds.set([1, 1, 1, 0]);
    process.step();
    expect([...process.state]).toEqual([0.75, -0.75, -0.5, 0, 7]);
    process.bounds[4] = 6;
    process.step();
    expect(process.state[4]).toBe(5);
  });
});

describe.each([0.1, 2])('at a step of %f s', (step) => {
  it('each walk has its σ per √s', () => {
    const settings = {
      position: { walk_m_sqrt_s: [1, 2, 3] },
      velocity: { walk_m_s_sqrt_s: 0.1 },
      attitude: { walk_deg_sqrt_s: 0.2 },
      rate: { walk_deg_s_sqrt_s: 0.01 },
      sun: { walk_deg_sqrt_s: 0.3 },
      delta_v: { walk_m_s_sqrt_s: 0.4 },
    };
    const sigmas = [
      1,
      2,
      3,
      ...[0.1, 0.2 * DEGREE, 0.01 * DEGREE, 0.3 * DEGREE, 0.4].flatMap((sigma) => [sigma, sigma, sigma]),
    ];
    series(settings, step, 8000 / step).forEach((values, i) =>
      expectSigma(changesOver(values, 4 / step), 2 * sigmas[i]),
    );
  });

  it('white noise has its σ in a run, and no stream follows another', () => {
    const magnetometers = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ].map((axis) => ({ axis, noise_T: 2e-7, bias_T: 1e-6 }));
    const navigation = {
      attitude: { noise_deg: 0.1 },
      rate: { noise_deg_s: [0.01, 0.02, 0] },
      position: { noise_m: 5 },
      magnetometers,
    };
    const { history } = fly(
      cubesat({ duration_s: 3000 * step, simulation: { step_s: step, navigation, controller: { type: 'none' } } }),
    );
    const gap = (estimated: 'estimatedField' | 'estimatedPosition', truth: 'field' | 'position', bias = 0) =>
      columnOf(history, estimated).map((value, row) => value - rowOf(history, truth, row)[0] - bias);
    const streams: [number[], number][] = [
      [columnOf(history, 'estimatedAttitude', 1), 0.05 * DEGREE],
      [columnOf(history, 'estimatedRate', 0), 0.01 * DEGREE],
      [columnOf(history, 'estimatedRate', 1), 0.02 * DEGREE],
      [gap('estimatedPosition', 'position'), 5],
      [gap('estimatedField', 'field', 1e-6), 2e-7],
    ];
    streams.forEach(([values, sigma], i) => {
      expectSigma(values, sigma);
      for (const [other] of streams.slice(0, i)) expect(Math.abs(correlation(values, other))).toBeLessThan(0.07);
      expect(Math.abs(correlation(values.slice(1), values.slice(0, -1)))).toBeLessThan(0.07);
    });
    expectSigma(columnOf(history, 'knowledgeError'), 0.1 * Math.sqrt(3) * DEGREE);
    expect(rms(columnOf(history, 'estimatedRate', 2))).toBe(0);
  });

  it('a bounded walk fills its bounds evenly', () => {
    const values = series({ position: { walk_m_sqrt_s: 2, bound_m: 3 } }, step, 30_000)[0];
    expect(Math.max(...values.map(Math.abs))).toBeLessThanOrEqual(3);
    expect(rms(values)).toBeCloseTo(3 / Math.sqrt(3), 1);
  });

  it.each([
    ['cross_translation', 'position', 'velocity', { walk_m_s_sqrt_s: 1 }],
    ['cross_attitude', 'attitude', 'rate', { walk_deg_s_sqrt_s: 1 }],
  ] as const)('%s integrates one error into the other', (name, group, source, walk) => {
    const values = series({ [name]: true, [source]: walk }, step, 50);
    const integral = values[offsetOf(source)].slice(0, -1).reduce((sum, value) => sum + value * step);
    expect(values[offsetOf(group)][49] / integral).toBeCloseTo(1, 12);
    expect(rms(series({ [source]: walk }, step, 50)[offsetOf(group)])).toBe(0);
  });
});

describe('navigation', () => {
  const matrix = Array.from({ length: 18 }, (_, row) =>
    Array.from({ length: 18 }, (_, column) => (column === 0 && row % 17 === 0 ? row + 1 : 0)),
  );

  it('takes correlated walks from a full matrix, but not beside walks of their own', () => {
    const values = series({ noise_matrix: matrix }, 0.25, 2000);
    expectSigma(changesOver(values[0], 1), 0.5);
    expect(correlation(values[0], values[17])).toBeCloseTo(1, 12);
    const { errors } = checkScenario(
      cubesat({ simulation: { navigation: { noise_matrix: matrix, sun: { walk_deg_sqrt_s: 1 } } } }),
    );
    expect(errors.map(({ path }) => path?.join('.'))).toEqual(['simulation.navigation.sun.walk_deg_sqrt_s']);
  });

  it("leaves one group's numbers alone when another is given noise", () => {
    const rate = { walk_deg_s_sqrt_s: 1, noise_deg_s: 1 };
    expect(series({ rate, position: { walk_m_sqrt_s: 1, noise_m: 1 } }, 1, 20)[9]).toEqual(series({ rate }, 1, 20)[9]);
  });

  it.each([
    ['nadir', { position: { walk_m_sqrt_s: 3e3 } }],
    ['velocity', { velocity: { walk_m_s_sqrt_s: 3 } }],
    ['sun', { sun: { walk_deg_sqrt_s: 0.03 } }],
    ['moon', { attitude: { walk_deg_sqrt_s: 0.03 } }],
  ])('misleads a controller that points at the %s', (type, errors) => {
    const goals = [{ type: 'point', axis: 'camera', target: { type } }];
    const finalError = (navigation: object) =>
      fly(cubesat({ duration_s: 400, goals, simulation: { navigation, controller: { type: 'mrp_feedback' } } })).summary
        .finalError;
    expect(finalError({})).toBeLessThan(1e-3 * DEGREE);
    expect(finalError(errors)).toBeGreaterThan(0.05 * DEGREE);
  });

  it('fits the field to skewed magnetometers, leaving out a reading that is not a number', () => {
    const axes = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
      [0, 3, 4],
    ];
    const sensors = new Magnetometers(
      navigationSchema.parse({ magnetometers: axes.map((axis) => ({ axis })) }).magnetometers,
      0,
    );
    const field = new Float64Array(3);
    sensors.fit(Float64Array.of(1, NaN, 3, 3.6), field);
    expect(largestGap(field, [1, 2, 3])).toBeLessThan(1e-14);
    sensors.fit(Float64Array.of(0, 0, 0, 2), field);
    expect(largestGap(field, [0, 0.6, 0.8])).toBeLessThan(1e-14);
    sensors.fit(new Float64Array(4).fill(NaN), field);
    expect([...field]).toEqual([0, 0, 0]);
  });
});
