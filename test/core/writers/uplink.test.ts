import { describe, expect, test } from 'vitest';
import { Reference } from '../../../src-core/guidance/Goal.ts';
import { TrackingError } from '../../../src-core/guidance/TrackingError.ts';
import type { JsonObject } from '../../../src-core/input/json.ts';
import { fromAxisAngle, multiply, quaternionAt, rotationAngle } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { Dynamics } from '../../../src-core/spacecraft/Dynamics.ts';
import { historyOnStep } from '../../../src-core/writers/onStep.ts';
import { encodeUplink } from '../../../src-core/writers/uplink/encodeUplink.ts';
import { fitUplink } from '../../../src-core/writers/uplink/fitUplink.ts';
import { HOSTILE_NAME, planned, QUARTER_TURN } from '../../main/quarterTurn.ts';
import { fixture } from '../readers/samples.ts';
import { decodeUplink } from './uplinkDecoder.ts';

const caseOf = (name: string): JsonObject => JSON.parse(fixture(`cases/plan/${name}.json`).toString());

function uplinked(document: JsonObject, toleranceDeg?: number, plan = planned(document).result) {
  const { scenario } = parseScenario(document);
  const bytes = encodeUplink(fitUplink(scenario, plan, toleranceDeg), { name: HOSTILE_NAME, origin: 'A test' });
  return { plan, bytes, mission: buildMission(scenario), ...decodeUplink(bytes) };
}

describe.each([
  ['wheels, rods and a cone', caseOf('sun-keep-out'), 0.05],
  ['one wheel', caseOf('one-wheel-slew'), 0.3],
  ['rods alone', caseOf('rods-only-slew'), 0.5],
  ['a start between two seconds', { ...QUARTER_TURN, start: '2026-03-01T00:00:00.75Z', duration_s: 119.6 }, 0.05],
])('the uplink of a plan with %s', (_, document, allowedDeg) => {
  const { plan, mission, header, stateAt, command } = uplinked(document);
  const start = Number(header.start_s);
  const { t, signals } = plan.history;

  test('follows the plan to the tolerance, and says how closely', () => {
    const errors = [...t].map((time, k) =>
      rotationAngle(quaternionAt(stateAt(start + time).attitude), quaternionAt(signals.attitude!, 4 * k)),
    );
    expect(Math.max(...errors) / DEGREE).toBeLessThan(1.01 * Number(header.fit_error_deg));
    expect(Number(header.fit_error_deg)).toBeLessThanOrEqual(0.01);
    expect(header).toMatchObject({ passed: 'true', tolerance_deg: '0.01', epoch: expect.stringMatching(/:\d\dZ$/) });
    expect(Date.parse(header.epoch) + 1000 * start).toBe(Date.parse(document.start as string));
  });

  test('flies the spacecraft to the end of the plan, from half a degree off', () => {
    const step = 0.1;
    const state = mission.initialState.slice();
    state.set(multiply(quaternionAt(state), fromAxisAngle([1, 2, 3], 0.5 * DEGREE)));
    const dynamics = new Dynamics(mission.spacecraft, mission.orbit);
    for (let k = 0; k < Math.round(mission.duration / step); k++) {
      const u = command(
        start + k * step,
        step,
        [...state.subarray(0, 4)],
        [...state.subarray(4, 7)],
        [...state.subarray(7)],
      );
      dynamics.step(state, Float64Array.from(u), k * step, step);
    }
    const goal = mission.goals[0];
    const reference = new Reference();
    const error = new TrackingError();
    goal.reference(mission.duration, reference);
    error.update(reference, state);
    expect(error.angle / DEGREE).toBeLessThan(allowedDeg);
  });
});

test('a looser tolerance gives a smaller file', () => {
  const { plan, bytes } = uplinked(QUARTER_TURN, 0.001);
  const loose = uplinked(QUARTER_TURN, 0.3, plan);
  expect(loose.bytes.length).toBeLessThan(0.8 * bytes.length);
  expect(Number(loose.header.fit_error_deg)).toBeLessThanOrEqual(0.3);
});

test('the verdict is that of the fitted profile, not that of the plan', () => {
  const [goal] = QUARTER_TURN.goals as JsonObject[];
  const { plan } = uplinked(QUARTER_TURN);
  const strict = { ...QUARTER_TURN, goals: [{ ...goal, require: { error_deg: 0.01, after_s: 1 } }] };
  expect(plan.summary.assessment?.passed).toBe(true);
  expect(uplinked(strict, 0.01, plan).header).toMatchObject({
    passed: 'false',
    missed: expect.stringMatching(/pointing error reaches/),
  });
});

test('a damaged file fails its checksum', () => {
  const { bytes } = uplinked(QUARTER_TURN);
  expect(() => decodeUplink(bytes.with(-20, bytes.at(-20)! ^ 1))).toThrow(/checksum/);
});

test('a table on a chosen step gives the same impulse, and the states that its commands lead to', () => {
  const { plan, mission } = uplinked(QUARTER_TURN);
  const { t, signals } = historyOnStep(plan.history, mission, 0.7);
  expect([t[1], t[2], t.at(-2), t.at(-1)]).toEqual([0.7, 1.4, 119.7, 120]);
  const state = mission.initialState.slice();
  const dynamics = new Dynamics(mission.spacecraft, mission.orbit);
  for (let k = 0; k + 1 < t.length; k++) {
    expect(rotationAngle(quaternionAt(state), quaternionAt(signals.attitude!, 4 * k)) / DEGREE).toBeLessThan(0.5);
    dynamics.step(state, signals.wheelCommand!.slice(3 * k, 3 * k + 3), t[k], t[k + 1] - t[k]);
  }
  plan.history.signals.wheelMomentum!.slice(-3).forEach((momentum, i) => expect(state[7 + i]).toBeCloseTo(momentum, 7));
});
