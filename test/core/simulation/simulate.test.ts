import { describe, expect, it } from 'vitest';
import type { History } from '../../../src-core/history/History.ts';
import { measureFigures } from '../../../src-core/history/measureFigures.ts';
import { transform } from '../../../src-core/math/mat3.ts';
import { quaternionAt, rotate } from '../../../src-core/math/quaternion.ts';
import { DEGREE, RPM } from '../../../src-core/math/units.ts';
import { add, norm, scale, subtract, vec3At, ZERO } from '../../../src-core/math/vec3.ts';
import { checkScenario, parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { simulateScenario } from '../../../src-core/scenario/simulateScenario.ts';
import type { Spacecraft } from '../../../src-core/spacecraft/Spacecraft.ts';
import { columnOf, cubesat, fly, largestGap, messagesOf, missionOf, rowOf, wheel, WHEELS, XYZ } from './flying.ts';

const feedback = { type: 'mrp_feedback' };
const coast = { type: 'none' };

function inertialMomentum(history: History, { inertia, wheels }: Spacecraft, row: number) {
  const stored = rowOf(history, 'wheelMomentum', row).map((h, i) => scale(wheels[i].axis, h));
  const body = stored.reduce(add, transform(inertia, vec3At(rowOf(history, 'rate', row))));
  return rotate(quaternionAt(rowOf(history, 'attitude', row)), body);
}

describe('momentum', () => {
  it.each([
    ['coasting', coast, {}],
    [
      'under feedback, with friction and a wheel that fails',
      feedback,
      { friction: { coulomb_N_m: 1e-5, viscous_N_m_s: 1e-8 } },
    ],
  ])('is kept to 1e-9 over an orbit, %s', (_, controller, more) => {
    const document = cubesat({
      duration_s: 5800,
      spacecraft: { wheels: [...XYZ.map((axis) => wheel(axis, more)), wheel([1, 1, 1], { ...more, fails_at_s: 30 })] },
      initial: { rate_deg_s: [0.5, -0.3, 0.8], wheel_speeds_rpm: [300, -200, 100, 400] },
      simulation: { step_s: 0.1, record_every_s: 20, controller },
    });
    const { history } = fly(document);
    const momenta = Array.from(history.t, (_, row) => inertialMomentum(history, missionOf(document).spacecraft, row));
    expect(Math.max(...momenta.map((h) => norm(subtract(h, momenta[0])))) / norm(momenta[0])).toBeLessThan(1e-9);
  });

  it('changes by the impulse of the recorded disturbances', () => {
    const faces = XYZ.flatMap((axis) =>
      [1, -1].map((sign) => ({ area_m2: 0.05, normal: axis.map((v) => sign * v), center_m: [0.02, 0.05, -0.03] })),
    );
    const disturbances = {
      gravity_gradient: true,
      drag: true,
      solar_pressure: true,
      residual_dipole: true,
      constant_torque_N_m: [1e-8, 0, 2e-8],
    };
    const document = cubesat({
      spacecraft: { faces, residual_dipole_A_m2: [1e-3, 2e-3, 0] },
      initial: { attitude: { mrp: [0.2, 0.1, 0.3] } },
      simulation: { controller: coast, disturbances },
    });
    const { history } = fly(document);
    const impulses = (
      ['gravityGradientTorque', 'dragTorque', 'solarTorque', 'residualDipoleTorque', 'constantTorque'] as const
    ).map((id) =>
      Array.from(history.t, (t, row) =>
        scale(
          rotate(quaternionAt(rowOf(history, 'attitude', row)), vec3At(rowOf(history, id, row))),
          t % 200 === 0 ? 0.5 : 1,
        ),
      ).reduce(add, ZERO),
    );
    const miss = norm(subtract(inertialMomentum(history, missionOf(document).spacecraft, -1), impulses.reduce(add)));
    expect(miss).toBeLessThan(1e-3 * Math.min(...impulses.map(norm)));
  });
});

describe('actuators', () => {
  it('act late by the delay, with zero before', () => {
    const commands = (command_delay_steps: number) =>
      fly(
        cubesat({ duration_s: 5, simulation: { command_delay_steps, controller: { ...feedback, K: 1e-3, P: 0.01 } } }),
      ).history;
    const late = commands(2);
    expect([0, 1].flatMap((row) => rowOf(late, 'wheelCommand', row))).toEqual(Array(6).fill(0));
    expect(rowOf(late, 'wheelCommand', 2)).toEqual(rowOf(commands(0), 'wheelCommand', 0));
  });

  it('clip the torque, and stop speeding a full wheel up', () => {
    const { history, summary } = fly(
      cubesat({
        duration_s: 30,
        simulation: { step_s: 0.05, controller: { type: 'rate_servo', rate_deg_s: [30, 0, 0] } },
      }),
    );
    expect(rowOf(history, 'requestedTorque', 0)[0]).toBeGreaterThan(0.01);
    expect(rowOf(history, 'appliedTorque', 0)[0]).toBe(0.002);
    expect(rowOf(history, 'wheelCommand', -1)[0]).toBe(0);
    expect(summary.peakMomentumShare).toBeCloseTo(1, 1);
  });

  it('turn torque into volts and back', () => {
    const wheels = XYZ.map((axis) => wheel(axis, { voltage: { min_V: 1, max_V: 11, gain_N_m_per_V: 1.5e-4 } }));
    const { history } = fly(
      cubesat({
        duration_s: 1,
        spacecraft: { wheels },
        goals: [],
        simulation: { controller: { ...feedback, known_torque_N_m: [-1e-3, 1, 0] } },
      }),
    );
    expect(largestGap(rowOf(history, 'wheelVoltage', 0).slice(0, 2), [6, -11])).toBeLessThan(1e-9);
    expect(largestGap(rowOf(history, 'wheelCommand', 0), [9e-4, -1.65e-3, 0])).toBeLessThan(1e-12);
  });

  it('leave a failed wheel spinning while the others take over', () => {
    const { history, summary } = fly(
      cubesat({
        spacecraft: { wheels: [wheel([1, 1, 1], { fails_at_s: 6 }), ...WHEELS] },
        simulation: { controller: feedback },
      }),
    );
    const commands = columnOf(history, 'wheelCommand');
    expect(commands[5]).not.toBe(0);
    expect(commands.slice(6).every((command) => command === 0)).toBe(true);
    expect(Math.abs(rowOf(history, 'wheelSpeed', -1)[0])).toBeGreaterThan(100 * RPM);
    expect(summary.onTarget).toBe(true);
  });
});

describe('truth and belief', () => {
  it('gives the controller the nominal spacecraft only', () => {
    const document = cubesat({ simulation: { controller: feedback } });
    const [nominal, heavier] = [
      fly(document),
      fly({ ...document, true_values: { 'spacecraft.inertia_kg_m2[0][0]': 0.14 } }),
    ];
    expect(heavier.settings).toEqual(nominal.settings);
    expect(rowOf(heavier.history, 'wheelCommand', 0)).toEqual(rowOf(nominal.history, 'wheelCommand', 0));
    expect(rowOf(heavier.history, 'rate', 1)[0] / rowOf(nominal.history, 'rate', 1)[0]).toBeCloseTo(0.13 / 0.14, 2);
  });

  it('judges by the true boresight', () => {
    const goals = [{ type: 'point', axis: 'camera', target: { type: 'sun' } }];
    const { summary } = fly(
      cubesat({
        duration_s: 400,
        goals,
        simulation: { controller: feedback },
        true_values: { 'spacecraft.axes.camera[0]': 0.05 },
      }),
    );
    expect(summary.finalError).toBeCloseTo(Math.atan(0.05), 6);
  });
});

describe('a run', () => {
  const noisy = (seed: number, more = {}) =>
    cubesat({
      simulation: {
        seed,
        controller: { type: 'lp' },
        navigation: {
          attitude: { noise_deg: 0.05 },
          rate: { walk_deg_s_sqrt_s: 1e-4 },
          magnetometers: XYZ.map((axis) => ({ axis, noise_T: 1e-7 })),
        },
        ...more,
      },
    });

  it('repeats bit for bit from its seed, or from its resolved settings', () => {
    const first = fly(noisy(7));
    expect(fly(noisy(7))).toEqual(first);
    expect(fly({ ...noisy(7), simulation: first.settings })).toEqual(first);
    expect(fly(noisy(8)).summary.finalError).not.toBe(first.summary.finalError);
  });

  it('has the same figures whatever is recorded', () => {
    const { history, summary } = fly(noisy(1));
    const { spacecraft, tolerance } = missionOf(noisy(1));
    for (const [name, value] of Object.entries(measureFigures(history, spacecraft, tolerance))) {
      expect(summary[name as keyof typeof summary], name).toBeCloseTo(value, 12);
    }
    const bare = fly(noisy(1, { record_every_s: 50 }), { signals: [] });
    expect(bare.summary).toEqual(summary);
    expect(bare.history).toEqual({ t: new Float64Array(0), signals: {} });
    expect(Object.keys(fly(noisy(1), { signals: ['error', 'wheelVoltage'] }).history.signals)).toEqual(['error']);
  });

  it('records from 0 to the very end, at round times', () => {
    const { history, warnings, settings } = fly(
      cubesat({ duration_s: 1.25, simulation: { step_s: 0.1, record_every_s: 0.33, controller: coast } }),
    );
    expect([...history.t]).toEqual([0, 0.3, 0.6, 0.9, 1.2, 1.25]);
    expect(messagesOf(warnings)).toBe('is not a whole number of steps, so 0.3 s is used');
    expect(settings.record_every_s).toBe(0.3);
    expect([...fly(cubesat({ duration_s: 0.5, simulation: { controller: coast } })).history.t]).toEqual([0, 0.5]);
  });

  it('has no error while free, and is then not on target', () => {
    const goals = [
      { from_s: 10, type: 'attitude', attitude: { mrp: [0, 0, 0] } },
      { from_s: 20, type: 'free' },
    ];
    const { history, summary } = fly(cubesat({ duration_s: 30, goals, simulation: { controller: feedback } }));
    expect([9, 10, 19, 20].map((row) => rowOf(history, 'error', row)[0])).toEqual([NaN, 0, 0, NaN]);
    expect(rowOf(history, 'rateError', 25)).toEqual([NaN, NaN, NaN]);
    expect(summary).toMatchObject({ finalError: null, settleTime: null, onTarget: false, averageError: 0 });
  });

  it('keeps what it has flown when it is cancelled', () => {
    let fraction = 0;
    const host = {
      now: () => 0,
      cancelled: () => fraction > 0.4,
      report: (progress: { fraction: number }) => (fraction = progress.fraction),
    };
    const { summary, history } = simulateScenario(
      parseScenario(cubesat({ duration_s: 5000, simulation: { controller: feedback } })).scenario,
      host,
    );
    expect(summary).toMatchObject({ onTarget: false, failure: { kind: 'cancelled', time: history.t.at(-1) } });
    expect(summary.failure!.time / 5000).toBeCloseTo(fraction, 12);
  });

  it('refuses more steps than could ever finish', () => {
    expect(() => fly(cubesat({ duration_s: 1e4, simulation: { step_s: 1e-6, controller: coast } }))).toThrow(
      /simulation.step_s: makes 1e10 steps/,
    );
  });
});

describe('divergence', () => {
  const unlimited = { wheels: [], ideal_torquers: XYZ.map((axis) => ({ axis })) };

  it.each([
    [/gains may be too high/, { spacecraft: unlimited, simulation: { controller: { ...feedback, K: 0.01, P: 0.15 } } }],
    [/stopped being finite/, { spacecraft: unlimited, simulation: { controller: { ...feedback, K: 1e300 } } }],
    [
      /nutate.*shorten the step to about 2 s/,
      {
        initial: { rate_deg_s: [0.1, 0, 0], wheel_speeds_rpm: [0, 0, 5900] },
        duration_s: 5000,
        simulation: { step_s: 30, controller: coast },
      },
    ],
    [
      /half a turn in one step; shorten the step/,
      { initial: { rate_deg_s: [200, 0, 0] }, simulation: { controller: coast } },
    ],
  ])('stops the run and says when and why: %s', (reason, changes) => {
    const { summary, history } = fly(cubesat(changes));
    expect(summary.failure).toEqual({
      kind: 'diverged',
      time: history.t.at(-1),
      reason: expect.stringMatching(reason),
    });
    expect(summary.onTarget).toBe(false);
    expect([...history.signals.attitude!, ...history.signals.rate!].every(Number.isFinite)).toBe(true);
  });

  it('is foreshadowed by a warning when the step is coarse', () => {
    const { warnings, summary } = fly(
      cubesat({ initial: { rate_deg_s: [45, 0, 0] }, simulation: { controller: coast } }),
    );
    expect(summary.peakRate).toBeGreaterThan(44 * DEGREE);
    expect(messagesOf(warnings)).toMatch(/turns up to 45.* in one step.*use 0.4 s or less/);
  });
});

it('warns before the run of settings that have nothing to act on', () => {
  const simulation = {
    controller: { type: 'lp' },
    disturbances: { drag: true, residual_dipole: true },
    navigation: { magnetometers: [{ axis: [1, 0, 0] }] },
  };
  expect(checkScenario(cubesat({ simulation })).warnings.map(({ path }) => path?.at(-1))).toEqual([
    'drag',
    'residual_dipole',
    'magnetometers',
  ]);
});
