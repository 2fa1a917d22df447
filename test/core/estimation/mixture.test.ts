import { expect, it } from 'vitest';
import { Estimate } from '../../../src-core/estimation/filter/Estimate.ts';
import { mergeEstimates } from '../../../src-core/estimation/filter/mergeEstimates.ts';
import { turnSlopeInto } from '../../../src-core/estimation/filter/mixtureCovariance.ts';
import { splitEstimate } from '../../../src-core/estimation/filter/splitEstimate.ts';
import { StateLayout } from '../../../src-core/estimation/filter/StateLayout.ts';
import { fromRotationVectorInto, toRotationVectorInto, turnInto } from '../../../src-core/math/inPlace.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { buildSensors } from '../../../src-core/sensors/sensorTypes.ts';
import { largestGap, missionOf } from '../simulation/flying.ts';
import { COARSE, sensing } from './suites.ts';

const document = sensing(COARSE);
const { spacecraft, orbit } = missionOf(document);
const sensors = buildSensors(parseScenario(document).scenario.spacecraft.sensors, spacecraft);
const layout = new StateLayout({ spacecraft, orbit, sensors, step: 1, disturbances: [] });
const blank = () => new Estimate(layout, 1);

it('finds the change that shifts one estimate to another', () => {
  const random = new Random(1);
  const [from, to] = [blank(), blank()];
  from.attitude.set(random.attitude());
  from.anchor.set(random.direction());
  to.copy(from);
  const change = to.values.map(() => 0.4 * random.normal());
  const found = new Float64Array(layout.size);
  to.shift(change, layout.size);
  from.changeTo(to, found);
  expect(largestGap(found, change)).toBeLessThan(1e-12);
});

it('gets an estimate back when its three parts are merged', () => {
  const [whole, middle, left, right] = [blank(), blank(), blank(), blank()];
  const { values: p, stride } = whole.covariance;
  whole.anchor.set([0, 0, 1]);
  [1e-3, 2e-3, 0.05].forEach((variance, i) => (p[i * stride + i] = variance));
  const { bias } = layout.sensors[1];
  p[2 * stride + bias] = p[bias * stride + 2] = 1e-7;
  middle.become(whole);
  splitEstimate(middle, left, right);
  expect(middle.covariance.attitudeTrace).toBeLessThan(whole.covariance.attitudeTrace / 2);
  mergeEstimates(middle, left);
  mergeEstimates(middle, right);
  expect(middle.score).toBeCloseTo(0, 12);
  expect(largestGap(middle.attitude, whole.attitude)).toBeLessThan(1e-12);
  middle.covariance.values.forEach((value, i) => expect(Math.abs(value - p[i])).toBeLessThanOrEqual(1e-9 * p[i]));
});

it.each([1e-5, 0.3, 3])('has the slope of a rotation vector of %d rad', (angle) => {
  const turn = Float64Array.from(new Random(2).direction(), (part) => angle * part);
  const nudged = (axis: number, by: number) => {
    const [attitude, out] = [new Float64Array(4), new Float64Array(3)];
    fromRotationVectorInto(turn, 0, attitude);
    turnInto(attitude, new Float64Array(3).fill(by, axis, axis + 1), 0, attitude);
    toRotationVectorInto(attitude, out);
    return out;
  };
  const slope = new Float64Array(9);
  turnSlopeInto(turn, slope);
  const differences = slope.map(
    (_, i) => (nudged(i % 3, 1e-6)[(i / 3) | 0] - nudged(i % 3, -1e-6)[(i / 3) | 0]) / 2e-6,
  );
  expect(largestGap(slope, differences)).toBeLessThan(1e-8);
});
