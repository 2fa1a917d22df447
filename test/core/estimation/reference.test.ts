import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { conjugate, multiply, quaternionAt, toRotationVector } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { readSensorLog } from '../../../src-core/readers/readSensorLog.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { estimateScenario } from '../../../src-core/scenario/estimateScenario.ts';
import { FIXTURES, patientHost, rowOf } from '../simulation/flying.ts';
import { mean, rms } from './suites.ts';

const read = (name: string) => readFileSync(join(FIXTURES, 'logs', name));
const unpack = (name: string) => gunzipSync(read(name)).toString();

// The logs come from a separate simulation in Python, whose spacecraft differs a little from the scenario's.
// Each figure is the RMS error, in degrees, of a textbook MEKF that was tuned on that log.
const TEXTBOOK = { coarse: 0.2202, 'no-gyro': 1.166, tracker: 0.01046 };

it.each(
  Object.entries(TEXTBOOK).flatMap(([suite, figure]) => ['mekf', 'ukf'].map((type) => [type, suite, figure] as const)),
)('the %s matches a tuned filter on the %s log, and knows how well', (type, suite, textbook) => {
  const document = JSON.parse(read(`${suite}.json`).toString());
  const { scenario } = parseScenario({ ...document, simulation: { ...document.simulation, estimator: { type } } });
  const { history, warnings } = estimateScenario(
    scenario,
    readSensorLog(unpack(`${suite}.csv.gz`), scenario).log,
    patientHost,
  );
  const truth = unpack(`${suite}.truth.csv.gz`)
    .trim()
    .split('\n')
    .map((line) => line.split(',').map(Number))
    .filter(([t]) => t >= 600);
  const errors = truth.flatMap((row) =>
    toRotationVector(multiply(conjugate(quaternionAt(row, 1)), quaternionAt(rowOf(history, 'attitude', row[0])))),
  );
  const sigmas = truth.flatMap(([t]) => rowOf(history, 'attitudeSigma', t));
  expect((Math.sqrt(3) * rms(errors)) / DEGREE).toBeLessThan(1.15 * textbook);
  expect(mean(errors.map((error, i) => Number(Math.abs(error) <= 3 * sigmas[i])))).toBeGreaterThan(0.97);
  expect(Math.abs(rms(errors) / rms(sigmas) - 1)).toBeLessThan(0.5);
  expect(warnings).toEqual([]);
});
