import { addCross, copyInto, dot3, turnInto } from '../../math/inPlace.ts';
import type { Sensor } from '../../sensors/Sensor.ts';
import type { EstimatorContext } from '../Estimator.ts';
import { DynamicsModel } from './DynamicsModel.ts';
import type { Estimate } from './Estimate.ts';
import { GyroModel, type GyroFeed } from './GyroModel.ts';
import type { Interval } from './Interval.ts';
import type { Method, Transition } from './Method.ts';
import { MOTION, type StateLayout } from './StateLayout.ts';
import type { Stretch } from './TurnHistory.ts';

/** An interval that is this many times a gyro's is not covered by one reading. */
export const GAP = 1.5;
/** The weight of each reading in the running variance of the gyro's surprises. */
const JITTER_WEIGHT = 0.1;

/**
 * The time update. The dynamics always move the estimate; a gyro's reading then replaces the mean rate that they gave
 * for its window. So the rate is that of now, not of half a reading ago, and a slow or late gyro is no special case.
 */
export class Predictor {
  private readonly layout: StateLayout;
  private readonly method: Method;
  private readonly interval: Interval;
  private readonly feed: GyroFeed & { readonly readAt: number };
  private readonly dynamics: DynamicsModel;
  private readonly gyro: GyroModel;
  private readonly part: Stretch = { from: 0, to: 0 };
  private readonly window: Stretch = { from: 0, to: 0 };
  private readonly surprise = new Float64Array(3);
  private readonly turn = new Float64Array(3);

  constructor(
    context: EstimatorContext,
    layout: StateLayout,
    method: Method,
    interval: Interval,
    feed: Predictor['feed'],
  ) {
    this.layout = layout;
    this.method = method;
    this.interval = interval;
    this.feed = feed;
    this.dynamics = new DynamicsModel(context, layout, interval);
    this.gyro = new GyroModel(layout, feed);
  }

  /** For an estimate with no past: takes its rate from the gyro, if that has a reading. */
  begin(estimate: Estimate, reading: Float64Array | undefined): void {
    if (reading) this.gyro.calibrate(reading, estimate.values, estimate.rate);
  }

  predict(estimate: Estimate): void {
    const { interval, part, layout } = this;
    const { sensor } = this.feed;
    const { values: p, stride } = estimate.covariance;
    const length = interval.to - interval.from;
    part.from = interval.from;
    part.to = !sensor ? interval.to : length > GAP * sensor.interval ? interval.to - sensor.interval : interval.from;
    if (part.to > part.from) this.coast(estimate);
    part.from = part.to;
    part.to = interval.to;
    if (sensor) this.follow(estimate, sensor);
    for (let i = MOTION; i < layout.sensorSize; i++) p[i * stride + i] += layout.walks[i] * length;
  }

  private coast(estimate: Estimate): void {
    const { covariance } = estimate;
    const steps = this.dynamics.stepsFor(this.part, estimate.values);
    covariance.resize(this.layout.size);
    estimate.guidedSince = NaN;
    estimate.lagVariance = 0;
    for (let step = 0; step < steps; step++) {
      this.advance(estimate, step, steps);
      this.propagate(estimate, this.dynamics);
      this.dynamics.addNoise(covariance, estimate);
    }
  }

  private follow(estimate: Estimate, sensor: Sensor): void {
    const { gyro, part, feed } = this;
    const steps = this.dynamics.stepsFor(part, estimate.values);
    estimate.covariance.resize(this.layout.sensorSize);
    if (Number.isNaN(estimate.guidedSince)) estimate.guidedSince = part.from;
    copyInto(estimate.attitude, 0, 4, gyro.attitudeBefore, 0);
    for (let step = 0; step < steps; step++) this.advance(estimate, step, steps);
    if (feed.reading) this.takeReading(estimate, sensor, feed.reading);

    gyro.length = part.to - part.from;
    copyInto(estimate.attitude, 0, 4, gyro.attitudeAfter, 0);
    estimate.history.turnOver(part, estimate.rate, gyro.meanRate);
    for (let k = 0; k < 3; k++) gyro.meanRate[k] /= gyro.length;
    this.propagate(estimate, gyro);
    gyro.addNoise(estimate.covariance, estimate);
    estimate.lagVariance = estimate.jitter * (part.to - feed.readAt + sensor.delay) ** 2;
  }

  private advance(estimate: Estimate, step: number, steps: number): void {
    const { dynamics, part } = this;
    dynamics.stretch.from = part.from + ((part.to - part.from) * step) / steps;
    dynamics.stretch.to = step + 1 === steps ? part.to : part.from + ((part.to - part.from) * (step + 1)) / steps;
    dynamics.advance(estimate.attitude, estimate.values);
    estimate.history.add(dynamics.stretch, dynamics.turn);
  }

  private propagate(estimate: Estimate, transition: Transition): void {
    const shift = this.method.propagate(estimate.covariance, transition);
    if (shift) estimate.shift(shift, MOTION);
  }

  private takeReading(estimate: Estimate, sensor: Sensor, reading: Float64Array): void {
    const { window, surprise, turn, part, feed } = this;
    const { rate, history } = estimate;
    window.to = part.to - sensor.delay;
    window.from = window.to - feed.window;
    this.gyro.calibrate(reading, estimate.values, surprise);
    history.turnOver(window, rate, turn);
    for (let k = 0; k < 3; k++) {
      surprise[k] -= turn[k] / feed.window;
      rate[k] += surprise[k];
    }
    // The first reading sets the rate, so it says nothing of how well the dynamics predict.
    if (estimate.guidedSince < part.from)
      estimate.jitter += JITTER_WEIGHT * (dot3(surprise, surprise) / 3 - estimate.jitter);
    history.amend(window, surprise);

    // The missing turn built up while the body turned on, so on average it lies half that turn back.
    const span = part.to - Math.max(window.from, estimate.guidedSince);
    for (let k = 0; k < 3; k++) turn[k] = span * surprise[k];
    addCross(rate, surprise, (-span * span) / 2, turn);
    turnInto(estimate.attitude, turn, 0, estimate.attitude);
  }
}
