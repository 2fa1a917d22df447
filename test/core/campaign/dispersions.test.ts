import { describe, expect, test } from 'vitest';
import { memberScenario } from '../../../src-core/campaign/memberScenario.ts';
import { withValueAt } from '../../../src-core/input/json.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { angleBetween, vec3At } from '../../../src-core/math/vec3.ts';
import { dispersionSchema } from '../../../src-core/scenario/dispersionSchema.ts';
import { principalMoments } from '../../../src-core/spacecraft/inertia.ts';
import { campaignOf, flyRuns, SLEW } from './campaignOf.ts';

const DRAWS = 4000;
const RATE = 'initial.rate_deg_s';

function draws(dispersion: object): number[][] {
  const campaign = campaignOf({ dispersions: [dispersion] });
  return Array.from({ length: DRAWS }, (_, member) => campaign.valuesOf(member));
}
const column = (rows: number[][], i: number) => rows.map((row) => row[i]);
const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;
const sigma = (values: number[]) => Math.sqrt(mean(values.map((v) => v * v)) - mean(values) ** 2);

/** Kolmogorov–Smirnov, at the 0.1 % level. */
function expectDistribution(values: number[], cumulative: (value: number) => number) {
  const gaps = values
    .toSorted((a, b) => a - b)
    .map((value, i) => Math.abs(cumulative(value) - (i + 0.5) / values.length));
  expect(Math.max(...gaps)).toBeLessThan(1.95 / Math.sqrt(values.length));
}
const uniform = (min: number, max: number) => (value: number) => (value - min) / (max - min);

describe('distributions', () => {
  test('uniform: absolute, offset and relative, for each component', () => {
    const absolute = draws({ type: 'uniform', path: RATE, min: [0, 1, -3], max: [1, 5, 3] });
    expectDistribution(column(absolute, 1), uniform(1, 5));
    expectDistribution(column(absolute, 2), uniform(-3, 3));
    expectDistribution(
      column(draws({ type: 'uniform', path: RATE, min: -1, max: 1, mode: 'offset' }), 1),
      uniform(1, 3),
    );
    const relative = draws({
      type: 'uniform',
      path: 'initial.wheel_speeds_rpm',
      min: -0.05,
      max: 0.05,
      mode: 'relative',
    });
    expectDistribution(column(relative, 2), uniform(285, 315));
  });

  test('normal centres on the nominal value unless it has a mean, and its components are independent', () => {
    const rows = draws({ type: 'normal', path: RATE, sigma: [0.1, 0.5, 0] });
    expect(mean(column(rows, 1))).toBeCloseTo(2, 1);
    expect(sigma(column(rows, 1)) / 0.5).toBeCloseTo(1, 1);
    expect(new Set(column(rows, 2))).toEqual(new Set([-2]));
    expect(Math.abs(mean(rows.map(([x, y]) => ((x - 1) / 0.1) * ((y - 2) / 0.5))))).toBeLessThan(0.05);
    expect(mean(column(draws({ type: 'normal', path: RATE, mean: 7, sigma: 0.1 }), 0))).toBeCloseTo(7, 1);
  });

  test('a bounded normal has the moments of the truncated distribution, even far out in a tail', () => {
    const half = column(draws({ type: 'normal', path: `${RATE}[0]`, mean: 0, sigma: 1, min: 0 }), 0);
    expect(mean(half)).toBeCloseTo(Math.sqrt(2 / Math.PI), 1);
    expect(sigma(half)).toBeCloseTo(Math.sqrt(1 - 2 / Math.PI), 1);
    const tail = column(draws({ type: 'normal', path: `${RATE}[0]`, mean: 0, sigma: 1, max: -10 }), 0);
    expect(Math.max(...tail)).toBeLessThan(-10);
    // The inverse Mills ratio at 10.
    expect(mean(tail)).toBeCloseTo(-10.0981, 2);
  });

  test('a direction is uniform on the sphere, with the nominal length or a uniform one', () => {
    const rows = draws({ type: 'uniform_direction', path: RATE });
    for (const i of [0, 1, 2]) expectDistribution(column(rows, i), uniform(-3, 3));
    const lengths = draws({ type: 'uniform_direction', path: RATE, min: 0.1, max: 1 }).map((v) => Math.hypot(...v));
    expectDistribution(lengths, uniform(0.1, 1));
  });

  test("an attitude has the Haar measure's angles, and Euler angles are uniform", () => {
    const angles = draws({ type: 'uniform_attitude', path: 'initial.attitude' }).map(
      ([w]) => 2 * Math.acos(Math.abs(w)),
    );
    expectDistribution(angles, (angle) => (angle - Math.sin(angle)) / Math.PI);
    const euler = draws({ type: 'uniform_euler', path: 'initial.attitude', min_deg: [0, -10, 0] });
    expectDistribution(column(euler, 1), uniform(-10, 360));
  });

  test("a tilt's angle is Rayleigh, and it keeps the length", () => {
    const rows = draws({ type: 'axis_tilt', path: RATE, sigma_deg: 2 });
    const angles = rows.map((v) => angleBetween(vec3At(v), [1, 2, -2]) / DEGREE);
    expectDistribution(angles, (angle) => 1 - Math.exp(-(angle ** 2) / 8));
    expect(Math.hypot(...rows[0])).toBeCloseTo(3, 12);
  });

  test('turning an inertia keeps its principal moments, and a drawn diagonal is always physical', () => {
    const momentsOf = ([xx, xy, xz, yy, yz, zz]: number[]) =>
      principalMoments([
        [xx, xy, xz],
        [xy, yy, yz],
        [xz, yz, zz],
      ]);
    const turned = draws({ type: 'inertia', sigma_deg: [1, 0, 0] });
    momentsOf(turned[5]).forEach((moment, i) => expect(moment).toBeCloseTo([0.01, 0.025, 0.03][i], 14));
    expect(sigma(column(turned, 4)) / ((0.025 - 0.01) * DEGREE)).toBeCloseTo(1, 1);
    expect(sigma(column(turned, 1))).toBe(0);
    expect(sigma(column(draws({ type: 'inertia', sigma_percent: 2 }), 0)) / 0.0006).toBeCloseTo(1, 1);
    const wide = draws({ type: 'inertia', sigma_kg_m2: 0.005 }).map(momentsOf);
    expect(wide.filter(([a, b, c]) => a <= 0 || c > (a + b) * (1 + 1e-9))).toEqual([]);
  });

  test("a circular orbit's pole is uniform on the sphere, and the start is uniform", () => {
    const rows = draws({ type: 'circular_orbit', min_altitude_km: 500, max_altitude_km: 600 });
    expectDistribution(column(rows, 0), uniform(6878.137, 6978.137));
    expectDistribution(column(rows, 2), (inclination) => (1 - Math.cos(inclination * DEGREE)) / 2);
    expectDistribution(column(rows, 5), uniform(0, 360));
    expectDistribution(column(draws({ type: 'start_time', max_s: 86_400 }), 0), uniform(0, 86_400));
  });
});

describe('each kind reaches the dynamics', () => {
  const KINDS = [
    { type: 'uniform', path: 'spacecraft.wheels[2].max_torque_N_m', min: 1e-5, max: 2e-5 },
    { type: 'normal', path: 'spacecraft.wheels[0].friction.coulomb_N_m', mean: 1e-5, sigma: 1e-6 },
    { type: 'normal', path: 'simulation.disturbances.constant_torque_N_m', sigma: 1e-6 },
    { type: 'normal', path: 'simulation.controller.K', sigma: 0.1, mode: 'relative' },
    { type: 'normal', path: 'spacecraft.inertia_kg_m2[1][0]', sigma: 1e-4 },
    { type: 'uniform_direction', path: RATE },
    { type: 'uniform_attitude', path: 'initial.attitude' },
    { type: 'uniform_euler', path: 'goals[0].attitude' },
    { type: 'axis_tilt', path: 'spacecraft.wheels[1].axis', sigma_deg: 1 },
    { type: 'axis_tilt', path: 'initial.attitude', sigma_deg: 1 },
    { type: 'inertia', sigma_deg: 1 },
    { type: 'circular_orbit', min_altitude_km: 500 },
    { type: 'start_time', max_s: 86_400 },
  ];

  test('the list has every type', () => {
    expect(new Set(KINDS.map(({ type }) => type))).toEqual(
      new Set(dispersionSchema.options.map(({ shape }) => shape.type.value)),
    );
  });

  test.each(KINDS)('%j', (dispersion) => {
    const campaign = campaignOf({ runs: 3, dispersions: [dispersion] });
    const results = [...flyRuns(campaign), ...flyRuns(campaignOf({ runs: 1 }))];
    expect(campaign.warnings).toEqual([]);
    expect(results.map(({ failure }) => failure)).toEqual([null, null, null, null]);
    expect(new Set(results.map(({ signals }) => signals.rate!.join())).size).toBe(4);
  });
});

describe('truth and belief', () => {
  const axis = { type: 'axis_tilt', path: 'spacecraft.wheels[0].axis', sigma_deg: 5 };
  const firstCommand = (dispersions: object[]) =>
    flyRuns(campaignOf({ runs: 1, dispersions, retain: { signals: ['wheelCommand'] } }))[0].signals.wheelCommand!.slice(
      0,
      3,
    );

  test('the controller keeps the nominal spacecraft unless the dispersion is known', () => {
    expect(firstCommand([axis])).toEqual(firstCommand([]));
    expect(firstCommand([{ ...axis, known: true }])).not.toEqual(firstCommand([]));
  });

  test("a run's scenario holds the unknown values apart", () => {
    const { brief, valuesOf } = campaignOf({ dispersions: [axis] });
    expect(memberScenario(brief, valuesOf(0))).toMatchObject({
      spacecraft: { wheels: [{ axis: [1, 0, 0] }, {}, {}] },
      true_values: { 'spacecraft.wheels[0].axis[1]': valuesOf(0)[1] },
    });
  });
});

describe('hashed draws', () => {
  const rate = { type: 'normal', path: RATE, sigma: 1 };
  const attitude = { type: 'uniform_attitude', path: 'initial.attitude' };

  test('adding a dispersion, or changing the controller or the number of runs, leaves the others alone', () => {
    const alone = campaignOf({ runs: 10, dispersions: [rate] }).valuesOf(7);
    expect(
      campaignOf({ runs: 99, dispersions: [attitude, rate] })
        .valuesOf(7)
        .slice(4),
    ).toEqual(alone);
    expect(
      campaignOf({ dispersions: [rate] }, { ...SLEW, simulation: { controller: { type: 'none' } } }).valuesOf(7),
    ).toEqual(alone);
    expect(campaignOf({ seed: 2, dispersions: [rate] }).valuesOf(7)).not.toEqual(alone);
  });

  test('runs give the same results in any order', () => {
    const campaign = campaignOf({ runs: 4, dispersions: [attitude, rate] });
    expect(flyRuns(campaign, [3, 1, 2, 0])).toEqual([3, 1, 2, 0].map((member) => flyRuns(campaign, [member])[0]));
  });

  test('noise differs from run to run unless that is switched off', () => {
    const noisy = withValueAt(SLEW, ['simulation', 'navigation', 'attitude', 'noise_deg'], 0.1);
    const outcomes = (vary_noise: boolean) =>
      new Set(flyRuns(campaignOf({ runs: 3, vary_noise }, noisy)).map(({ figures }) => figures[0]));
    expect(outcomes(true).size).toBe(3);
    expect(outcomes(false).size).toBe(1);
  });
});

describe('mistakes', () => {
  test.each([
    [
      { type: 'normal', path: 'initial.rate_deg', sigma: 1 },
      /dispersions\[0\]\.path: .*did you mean initial\.rate_deg_s\?/,
    ],
    [{ type: 'normal', path: 'spacecraft.wheels[3].axis', sigma: 1 }, /has no spacecraft\.wheels\[3\]\.axis/],
    [{ type: 'normal', path: 'spacecraft.axes.camera', sigma: 1 }, /has no spacecraft\.axes\.camera/],
    [{ type: 'normal', path: 'name', sigma: 1 }, /name is not a number/],
    [{ type: 'normal', path: 'campaign.seed', sigma: 1 }, /cannot differ from run to run/],
    [{ type: 'normal', path: '../x', sigma: 1 }, /is not a field's path/],
    [{ type: 'normal', path: 'initial.attitude', sigma: 1 }, /is an attitude/],
    [{ type: 'normal', path: RATE, sigma: [1, 2] }, /sigma: has 2 numbers/],
    [
      { type: 'normal', path: 'simulation.controller.Ki', sigma: 1 },
      /gives no simulation\.controller\.Ki to draw about/,
    ],
    [{ type: 'uniform', path: RATE, min: 2, max: 1 }, /max: is less than min/],
    [{ type: 'uniform', path: 'spacecraft.wheels[0].inertia_kg_m2', min: -2, max: -1 }, /no valid scenario/],
    [{ type: 'uniform_attitude', path: RATE }, /needs an attitude/],
    [{ type: 'axis_tilt', path: 'duration_s', sigma_deg: 1 }, /needs a vector of three/],
  ])('%j is refused', (dispersion, message) => {
    expect(() => campaignOf({ dispersions: [dispersion] })).toThrow(message);
  });

  test('two dispersions of one number are refused', () => {
    const dispersions = [RATE, `${RATE}[1]`].map((path) => ({ type: 'normal', path, sigma: 1 }));
    expect(() => campaignOf({ dispersions })).toThrow(
      /dispersions\[1\]: .* is already set by campaign\.dispersions\[0\]/,
    );
  });

  test.each(['spacecraft.mass_kg', 'spacecraft.center_of_mass_m', 'planner.constraints.control_limit_scale'])(
    '%s gets a warning, and indeed changes nothing',
    (path) => {
      const campaign = campaignOf({ runs: 2, dispersions: [{ type: 'uniform', path, min: 0.5, max: 0.9 }] });
      expect(campaign.warnings.map(({ message }) => message)).toEqual([
        expect.stringContaining(`${path} cannot affect the run`),
      ]);
      const [first, second] = flyRuns(campaign);
      expect(first.signals).toEqual(second.signals);
    },
  );

  test('a share of zero gets a warning', () => {
    const dispersions = [{ type: 'normal', path: 'spacecraft.residual_dipole_A_m2[1]', sigma: 0.1, mode: 'relative' }];
    expect(campaignOf({ dispersions }).warnings).toMatchObject([{ message: 'gives every run the same value' }]);
  });
});
