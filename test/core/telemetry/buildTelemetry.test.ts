import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { withValueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { readTelemetryFile } from '../../../src-core/readers/recogniseFile.ts';
import { buildTelemetry } from '../../../src-core/telemetry/buildTelemetry.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import { historyCsv } from '../../../src-core/writers/historyCsv.ts';
import { flown } from '../../main/quarterTurn.ts';
import { withNoise, withWrongInertia } from '../identification/noisyTelemetry.ts';
import { INNOCUBE, SLEWING_3U } from './spacecraft.ts';

const REQUIRING = withValueAt({ ...SLEWING_3U, tolerance_deg: 15 }, ['goals', 1, 'require'], {
  error_deg: 30,
  after_s: 60,
});
const flight = flown(REQUIRING).result;
const only = (columns: RegExp) =>
  withNoise(historyCsv(flight.history), 1, (name) => (columns.test(name) ? 0 : undefined));
const WHOLE = only(/^q|^w[xyz]|^wheel\d_rad/);

function imported(document: JsonObject, ...tables: string[]) {
  const start = Instant.parse(String(SLEWING_3U.start));
  return buildTelemetry(
    document,
    tables.map((text, i) => readTelemetryFile(Buffer.from(text), `${i}.csv`, start)),
  );
}

test('a flight, imported from a file for each quantity, gets the verdict and the errors that it had', () => {
  const { summary, history, warnings } = imported(REQUIRING, only(/^q/), only(/^w[xyz]/), only(/^wheel\d_rad/)).result;
  expect([summary.assessment.passed, flight.summary.assessment?.passed, warnings]).toEqual([true, true, []]);
  expect(summary.finalError).toBeCloseTo(flight.summary.finalError!, 9);
  expect(history.signals.wheelMomentum![100]).toBeCloseTo(flight.history.signals.wheelMomentum![100], 12);
});

test.each([
  ['speeds', WHOLE],
  ['commands', only(/^q|^w[xyz]|^wheel\d_N_m$/)],
])("the replay of the wheels' %s follows the flown rates with the true model, and not with a wrong one", (_, table) => {
  const errorWith = (document: JsonObject) => imported(document, table).result.summary.replayError! / DEGREE;
  expect(errorWith(SLEWING_3U)).toBeLessThan(0.005);
  expect(errorWith(withWrongInertia(SLEWING_3U))).toBeGreaterThan(0.2);
});

test('a requirement is not met across a gap', () => {
  const holed = WHOLE.split('\n').filter((line) => !(parseFloat(line) > 142 && parseFloat(line) < 158));
  const { passed, goals } = imported(REQUIRING, holed.join('\n')).result.summary.assessment;
  expect([passed, goals[1].met, goals[1].fault?.text]).toEqual([
    false,
    false,
    'the telemetry has a gap from 142 s to 158 s',
  ]);
});

test('with no attitude, goals are not passed', () => {
  const { assessment } = imported(REQUIRING, only(/^w[xyz]|^wheel\d_rad/)).result.summary;
  expect(assessment).toMatchObject({ passed: false, unrecorded: ['the inertial attitudes'] });
});

test('an error quaternion is judged as the error, and is no attitude', () => {
  const errors = [
    't_s,q_err_w,q_err_x,q_err_y,q_err_z',
    ...[...flight.history.t].map((t) => `${t},0.984808,0.173648,0,0`),
  ].join('\n');
  const { summary, history } = imported(REQUIRING, errors, only(/^w[xyz]/)).result;
  expect(history.signals.attitude).toBeUndefined();
  expect(summary.finalError! / DEGREE).toBeCloseTo(20, 3);
  expect(summary.assessment.goals.map(({ met }) => met)).toEqual([false, true, false]);

  const lenient = { ...REQUIRING, tolerance_deg: 25 };
  const withCone = { ...lenient, planner: { constraints: { sun_limit_angle: 0.01, sun_limit_axis: [0, 0, 1] } } };
  const verdictWith = (document: JsonObject) => imported(document, errors, only(/^w[xyz]/)).result.summary.assessment;
  expect(verdictWith(lenient).passed).toBe(true);
  expect(verdictWith(withCone)).toMatchObject({ passed: false, limits: verdictWith(lenient).limits });
});

test("telemetry of another date moves the run's start, and keeps the spacecraft on its orbit", () => {
  const { scenario, result } = imported({ ...SLEWING_3U, start: '2026-02-27T00:00:00Z' }, WHOLE);
  expect(scenario).toMatchObject({ start: SLEWING_3U.start, orbit: { epoch: '2026-02-27T00:00:00Z' } });
  expect(result.warnings).toEqual([{ message: expect.stringMatching(/outside the scenario's time/) }]);
});

test.each([
  ['t_s,wheel1_rpm,wheel2_rpm,wheel3_rpm\n0,1,2,3\n1,1,2,4', /needs the body rates or the attitude/],
  [
    't_s,wx_deg_s,wy_deg_s,wz_deg_s,wheel1_rpm\n0,1,2,3,4\n1,1,2,3,5',
    /wheels: has 3 wheels, but the telemetry has the wheel speed of 1/,
  ],
  ['t_s,gyro_x,gyro_y,gyro_z\n0,1,2,3\n1,1,2,3', /gyro_x has no unit/],
])('refuses %j', (table, cause) => expect(() => imported(SLEWING_3U, table)).toThrow(cause));

const SAMPLES = process.env.SLEWBENCH_FORMAT_SAMPLES;

describe.skipIf(!SAMPLES)("InnoCube's dashboard", () => {
  test.each(['2025-12-13', '2025-12-15-a', '2025-12-17', 'wheel-speed-spike'])(
    '%s is a run with an error and no attitude',
    (manoeuvre) => {
      const folder = join(SAMPLES!, 'innocube', manoeuvre);
      const files = readdirSync(folder).map((name) => readTelemetryFile(readFileSync(join(folder, name)), name));
      const { history, summary } = buildTelemetry(INNOCUBE, files, { moveStart: true }).result;
      expect(Object.keys(history.signals)).toEqual(
        expect.arrayContaining(['error', 'rate', 'wheelSpeed', 'commandedWheelTorque', 'predictedRate']),
      );
      expect(history.signals.attitude).toBeUndefined();
      expect(summary.peakRate / DEGREE).toBeLessThan(25);
    },
  );
});
