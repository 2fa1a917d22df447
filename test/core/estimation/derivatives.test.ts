import { expect, it } from 'vitest';
import { DynamicsModel } from '../../../src-core/estimation/filter/DynamicsModel.ts';
import { GyroModel } from '../../../src-core/estimation/filter/GyroModel.ts';
import type { Transition } from '../../../src-core/estimation/filter/Method.ts';
import { MOTION, RATE, StateLayout } from '../../../src-core/estimation/filter/StateLayout.ts';
import { turnInto } from '../../../src-core/math/inPlace.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { buildSensors } from '../../../src-core/sensors/sensorTypes.ts';
import { Sky } from '../../../src-core/sensors/Sky.ts';
import { gravityGradient } from '../../../src-core/spacecraft/disturbances.ts';
import { largestGap, missionOf } from '../simulation/flying.ts';
import { CELLS, MAGNETOMETER, MEMS_GYRO, sensing, TRACKER } from './suites.ts';

const document = sensing(
  [
    { ...MEMS_GYRO, scale_error: 0.01, misalignment_deg: 1 },
    MAGNETOMETER,
    TRACKER,
    { type: 'horizon', axis: [0, 0, 1] },
    ...CELLS,
  ],
  { anomaly: 340, spacecraft: { ideal_torquers: [{ axis: [1, 1, 0] }] } },
);
const { spacecraft, orbit } = missionOf(document);
const sensors = buildSensors(parseScenario(document).scenario.spacecraft.sensors, spacecraft);
const context = { spacecraft, orbit, sensors, step: 1, disturbances: [gravityGradient(orbit, spacecraft.inertia)] };
const layout = new StateLayout(context);
const attitudeOf = (seed: number) => Float64Array.from(new Random(seed).attitude());

/** Each column is held to a share of its own size, since the transition is exact only to the second order in the step. */
function expectSlopesOf(transition: Transition, size: number) {
  const rows = new Float64Array(MOTION * layout.size);
  transition.linearise(rows);
  for (let column = 0; column < size; column++) {
    const nudge = 1e-3 * layout.priors[column];
    const [plus, minus] = [nudge, -nudge].map((part) => {
      const out = new Float64Array(MOTION);
      transition.carry(new Float64Array(layout.size).fill(part, column, column + 1), out);
      return out;
    });
    for (const part of [
      [0, 1, 2],
      [3, 4, 5],
    ]) {
      const differences = part.map((i) => (plus[i] - minus[i]) / (2 * nudge));
      expect(
        largestGap(
          part.map((i) => rows[i * layout.size + column]),
          differences,
        ),
        `column ${column}`,
      ).toBeLessThanOrEqual(0.01 * Math.hypot(...differences) + 1e-11);
    }
  }
}

it('linearises the dynamics in every state', () => {
  const interval = {
    from: 100,
    to: 100.2,
    commands: Float64Array.of(0.3, -0.2, 0.1, 0, 0, 0, 1e-5),
    momentaBefore: Float64Array.of(0.002, -0.001, 0.003),
    momentaAfter: Float64Array.of(0.00201, -0.00102, 0.003),
    isGap: false,
  };
  const model = new DynamicsModel(context, layout, interval);
  const values = new Float64Array(layout.size);
  values.set([0.02, -0.03, 0.01], RATE);
  Object.assign(model.stretch, { from: 100, to: 100.2 });
  model.advance(attitudeOf(1), values);
  expectSlopesOf(model, layout.size);
});

it('linearises a step by the gyro in every state', () => {
  const model = new GyroModel(layout, { sensor: sensors[0], reading: undefined, window: 1 });
  model.length = 1;
  model.meanRate.set([0.02, -0.03, 0.05]);
  model.attitudeBefore.set(attitudeOf(2));
  turnInto(model.attitudeBefore, model.meanRate, 0, model.attitudeAfter);
  expectSlopesOf(model, layout.sensorSize);
});

it.each(sensors.filter(({ observation }) => observation).map((sensor) => [sensor.label, sensor.observation!] as const))(
  'has the slopes of %s',
  (_, observation) => {
    const [attitude, sky] = [attitudeOf(3), new Sky(orbit)];
    const predicted = (axis: number, angle: number) => {
      const [turned, out] = [new Float64Array(4), new Float64Array(3)];
      turnInto(attitude, new Float64Array(3).fill(angle, axis, axis + 1), 0, turned);
      observation.predict(turned, sky, attitude, out);
      return out;
    };
    const differences = Array.from(
      { length: 3 * observation.rows },
      (_, i) => (predicted(i % 3, 1e-5)[Math.floor(i / 3)] - predicted(i % 3, -1e-5)[Math.floor(i / 3)]) / 2e-5,
    );
    const slopes = new Float64Array(9);
    predicted(0, 0);
    observation.slopes(slopes);
    expect(largestGap(differences, slopes)).toBeLessThanOrEqual(1e-6 * Math.hypot(...differences));
  },
);
