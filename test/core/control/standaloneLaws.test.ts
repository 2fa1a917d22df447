import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import {
  allocateTorque,
  mrpFeedbackLaw,
  mrpSteeringLaw,
  rateServoLaw,
} from '../../../src-core/control/standaloneLaws.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { gaussMarkovProcess } from '../../../src-core/navigation/gaussMarkovProcess.ts';
import { cubesat, FIXTURES, fly, INERTIA, largestGap, rowOf, WHEELS } from '../simulation/flying.ts';

type Triple = [number, number, number];
const body = {
  inertia_kg_m2: INERTIA as [Triple, Triple, Triple],
  wheels: WHEELS.map((wheel) => ({ ...wheel, axis: wheel.axis as Triple })),
};

function flownRows(controller: object) {
  const { history } = fly(
    cubesat({ duration_s: 20, initial: { wheel_speeds_rpm: [100, -300, 200] }, simulation: { controller } }),
  );
  return Array.from(history.t, (_, row) => ({
    mrp: rowOf(history, 'errorMrp', row) as Triple,
    motion: {
      rateError: rowOf(history, 'rateError', row) as Triple,
      wheelMomenta: rowOf(history, 'wheelMomentum', row),
    },
    torque: rowOf(history, 'requestedTorque', row),
  }));
}

it('gives the torque of a flight under MRP feedback, integral included', () => {
  const gains = { K: 0.003, P: 0.02, Ki: 0.5, integral_limit: 0.01 };
  const law = mrpFeedbackLaw({ ...gains, ...body, step_s: 1 });
  for (const { mrp, motion, torque } of flownRows({ type: 'mrp_feedback', ...gains }))
    expect(law({ mrp, ...motion })).toEqual(torque);
});

it('gives the torque of a flight under steering, when steering feeds the servo', () => {
  const gains = { K1: 0.1, K3: 0.5, max_rate_deg_s: 2 };
  const [steer, servo] = [mrpSteeringLaw(gains), rateServoLaw({ P: 0.02, ...body })];
  for (const { mrp, motion, torque } of flownRows({ type: 'mrp_steering', P: 0.02, ...gains }))
    expect(servo({ ...steer(mrp), ...motion })).toEqual(torque);
  expect(steer([1, 0, 0]).rate[0]).toBeGreaterThan(-2 * DEGREE);
});

it('asks of a body that rides on a moving reference just the torque of Euler’s equation', () => {
  const servo = rateServoLaw({
    P: 5,
    inertia_kg_m2: [
      [3, 0, 0],
      [0, 2, 0],
      [0, 0, 4],
    ],
  });
  const torque = servo({ rateError: [0, 0, 0], referenceRate: [0.1, 0.2, 0], referenceAcceleration: [0.01, 0, 0] });
  expect(largestGap(torque, [3 * 0.01, 0, 0.1 * 0.2 * (2 - 3)])).toBeLessThan(1e-15);
});

it('starts the integral afresh after a reset', () => {
  const servo = rateServoLaw({ P: 0.02, Ki: 0.01, step_s: 0.5, ...body });
  const torque = () => servo({ rateError: [0, 0, 0], rate: [0.01, 0, 0] })[0];
  const torques = [torque(), torque()];
  servo.reset();
  expect(largestGap([...torques, torque()], [2e-4, 2.5e-4, 2e-4])).toBeLessThan(1e-18);
});

it('allocates the share of a torque that Generalized ADCS does', () => {
  const { spacecraft, allocations } = JSON.parse(readFileSync(join(FIXTURES, 'reference/lp.json'), 'utf8'));
  for (const { spacecraft: name, field_body_T: field, request_N_m: torque, alpha } of allocations) {
    const { magnetorquers, wheels } = spacecraft[name];
    expect(allocateTorque({ torque, field, magnetorquers, wheels }).share).toBeCloseTo(alpha, 6);
  }
});

it('makes a Gauss–Markov process with the variance of its closed form, inside its bounds', () => {
  const process = gaussMarkovProcess({
    transition: [
      [0.9, 0],
      [0, 1],
    ],
    noise: [
      [0.5, 0],
      [0, 1],
    ],
    bounds: [null, 2],
    seed: 3,
  });
  const rows = Array.from({ length: 40_000 }, () => (process.step(), [...process.state]));
  expect(rows.reduce((sum, [x]) => sum + x * x, 0) / rows.length / (0.25 / (1 - 0.81))).toBeCloseTo(1, 1);
  expect(Math.max(...rows.map(([, y]) => Math.abs(y)))).toBeCloseTo(2, 2);
});

it('names the argument that is wrong', () => {
  expect(() => rateServoLaw({ P: 1, Ki: 1, ...body })).toThrow(/step_s: is needed/);
  expect(() => rateServoLaw({ P: 1, ...body })({ rateError: [0, 0, 0], wheelMomenta: [1] })).toThrow(
    /wheelMomenta: needs one/,
  );
  expect(() => gaussMarkovProcess({ noise: [[1]], bounds: [1, 2] })).toThrow(/bounds: must be of size 1/);
});
