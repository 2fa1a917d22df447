import { joinedProbe, type Probe } from '../history/Probe.ts';
import type { Probes } from '../history/signals.ts';
import type { Problem } from '../input/InputError.ts';
import { countOf } from '../math/countOf.ts';
import { formatSeconds } from '../math/formatQuantity.ts';
import { copyInto, rotateBackInto } from '../math/inPlace.ts';
import { DEGREE } from '../math/units.ts';
import { sumRodDipoles } from '../sensors/rodDipole.ts';
import { Sky } from '../sensors/Sky.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { EstimateBank } from './EstimateBank.ts';
import type { Estimator, EstimatorContext, SensorFrame } from './Estimator.ts';
import type { Channel } from './filter/Channel.ts';
import { Corrector } from './filter/Corrector.ts';
import type { Estimate } from './filter/Estimate.ts';
import { GATE } from './filter/Fusion.ts';
import type { Interval } from './filter/Interval.ts';
import type { Method } from './filter/Method.ts';
import { GAP, Predictor } from './filter/Predictor.ts';
import type { StateLayout } from './filter/StateLayout.ts';
import { firstAttitudes, isFixedBy } from './firstAttitudes.ts';
import { GyroSelector } from './GyroSelector.ts';
import { SensorHealth } from './SensorHealth.ts';
import { biasGuesses, TUMBLE_GUESSES, type SpinGuess } from './spinGuesses.ts';

/** After this many rejections of one sensor in a row, the estimate itself is in doubt. */
const DOUBT = 4;
/** The estimate is too vague to be corrected if its error is likely to be over this. */
const LOST = 25 * DEGREE;
/** Frames until a challenge that failed is made again: at first, and at most. */
const PATIENCE = { least: 8, most: 256 };
/** A gap of this many usual frames is reported. */
const NOTABLE_GAP = 4.5;
/** A sensor is expected to see only with this much to spare, in radians, since the estimate is not exact. */
const VIEW_MARGIN = 5 * DEGREE;
/** After this many of its intervals with no reading, a magnetometer gives way to the modelled field. */
const STALE_READINGS = 3;

/** The MEKF and the UKF. It screens the readings, finds the first attitude, and starts afresh if it has to. */
export class KalmanEstimator implements Estimator {
  readonly attitude = Float64Array.of(1, 0, 0, 0);
  readonly rate = new Float64Array(3);
  readonly covariance = new Float64Array(9);
  readonly field = new Float64Array(3);
  readonly probes: Probes;
  private readonly context: EstimatorContext;
  private readonly layout: StateLayout;
  private readonly interval: Interval;
  private readonly healths: readonly SensorHealth[];
  private readonly usable: Uint8Array;
  private readonly channels: readonly Channel[];
  private readonly magnetometers: readonly Channel[];
  private readonly gyros: GyroSelector;
  private readonly predictor: Predictor;
  private readonly corrector: Corrector;
  private readonly bank: EstimateBank;
  private readonly sky: Sky;
  private readonly firstWheel: number;
  private readonly dipole = new Float64Array(3);
  private readonly sumDipoles: (commands: Float64Array, out: Float64Array) => void;
  private fieldExpiresAt = -Infinity;
  private framesToWait = 0;
  private patience = PATIENCE.least;
  private readonly restarts: number[] = [];
  private readonly gaps: [from: number, to: number][] = [];

  constructor(context: EstimatorContext, layout: StateLayout, method: Method) {
    const { spacecraft, sensors, orbit, step } = context;
    const actuators = new ActuatorLayout(spacecraft);
    const momenta = (): Float64Array => new Float64Array(actuators.wheels.count);
    this.context = context;
    this.layout = layout;
    this.firstWheel = actuators.wheels.offset;
    this.sumDipoles = sumRodDipoles(spacecraft);
    this.interval = {
      from: NaN,
      to: NaN,
      commands: new Float64Array(actuators.count),
      momentaBefore: momenta(),
      momentaAfter: momenta(),
      isGap: false,
    };
    this.healths = sensors.map((sensor) => new SensorHealth(sensor));
    this.usable = new Uint8Array(sensors.length);
    this.sky = new Sky(orbit);
    const skies = new Map(sensors.map(({ delay }) => [delay, new Sky(orbit)])).set(0, this.sky);
    this.channels = sensors.flatMap((sensor) => {
      const { observation, columns, delay } = sensor;
      const scene = { sky: skies.get(delay) ?? this.sky, dipole: this.dipole };
      return observation
        ? [{ sensor, observation, reading: new Float64Array(columns.length), scene, isUsable: false }]
        : [];
    });
    this.magnetometers = this.channels.filter(({ sensor }) => sensor.type === 'magnetometer');
    this.gyros = new GyroSelector(context, this.healths, this.interval);
    this.predictor = new Predictor(context, layout, method, this.interval, this.gyros);
    this.corrector = new Corrector(layout, method, this.channels);
    const lookBack = Math.max(...sensors.map(({ type, interval, delay }) => delay + (type === 'gyro' ? interval : 0)));
    this.bank = new EstimateBank(layout, Math.min(4 * Math.ceil(lookBack / step) + 16, 4096));
    this.probes = {
      estimatedGyroBias: this.biasProbe('gyro'),
      estimatedMagnetometerBias: this.biasProbe('magnetometer'),
      sensorResidual: { width: sensors.length, read: (_t, out, at) => this.readResiduals(out, at) },
    };
  }

  update(frame: SensorFrame): void {
    const { bank, predictor, gyros } = this;
    const isFirst = Number.isNaN(this.interval.to);
    this.takeInterval(frame);
    const isObserved = this.screen(frame);
    gyros.update(frame.readings, this.usable);
    if (isFirst) predictor.begin(bank.best, gyros.reading);
    else for (let i = 0; i < bank.count; i++) predictor.predict(bank.estimates[i]);
    if (isObserved) this.correct();
    this.publish();
    this.noteSilences();
  }

  warnings(): Problem[] {
    const { gaps, restarts } = this;
    const more = (list: readonly unknown[]): string =>
      list.length > 1 ? `, and ${countOf(list.length - 1, 'more time')}` : '';
    const messages = [
      !this.bank.isAligned && 'no reading has told anything of the attitude, so the estimate means nothing',
      this.channels.every(({ sensor }) => sensor.type === 'sun_cell') &&
        'Sun cells alone show the angle about the Sun only by Earthshine, so the stated uncertainty can be far too small; add a magnetometer or another sensor of direction',
      gaps.length > 0 &&
        `there is a gap with no readings at all from ${formatSeconds(gaps[0][0])} to ${formatSeconds(gaps[0][1])}${more(gaps)}; the estimator went by the dynamics meanwhile`,
      restarts.length > 0 &&
        `the estimator had diverged, and started afresh at ${formatSeconds(restarts[0])}${more(restarts)}; look for an error of a sensor or a torque that the scenario does not state`,
    ];
    return [
      ...this.healths.flatMap((health) => health.warnings()),
      ...messages.flatMap((message) => (message ? [{ path: ['simulation', 'estimator'], message }] : [])),
    ];
  }

  private takeInterval({ t, commands, wheelMomenta }: SensorFrame): void {
    const { interval } = this;
    const { momentaBefore, momentaAfter } = interval;
    interval.from = interval.to;
    interval.to = t;
    const length = Number.isNaN(interval.from) ? 0 : t - interval.from;
    interval.isGap = length > GAP * this.context.step;
    if (length > NOTABLE_GAP * this.context.step) this.gaps.push([interval.from, t]);
    copyInto(commands, 0, commands.length, interval.commands, 0);
    for (let i = 0; i < momentaAfter.length; i++) {
      momentaBefore[i] = momentaAfter[i];
      momentaAfter[i] = Number.isNaN(wheelMomenta[i])
        ? momentaBefore[i] - commands[this.firstWheel + i] * length
        : wheelMomenta[i];
    }
    this.sumDipoles(commands, this.dipole);
  }

  /** Returns whether any reading says something of the attitude. */
  private screen(frame: SensorFrame): boolean {
    const { healths, usable, channels } = this;
    const { t, readings } = frame;
    for (let i = 0; i < healths.length; i++) usable[i] = healths[i].screen(frame, readings[i]) ? 1 : 0;
    let isObserved = false;
    this.sky.t = t;
    for (let i = 0; i < channels.length; i++) {
      const channel = channels[i];
      const { index, delay } = channel.sensor;
      channel.scene.sky.t = Math.max(0, t - delay);
      channel.isUsable = usable[index] === 1;
      if (channel.isUsable) copyInto(readings[index], 0, channel.reading.length, channel.reading, 0);
      isObserved ||= channel.isUsable;
    }
    return isObserved;
  }

  private correct(): void {
    const { bank, channels, healths, covariance } = this;
    let rejections = 0;
    for (let i = 0; i < channels.length; i++)
      rejections = Math.max(rejections, healths[channels[i].sensor.index].rejections);
    const leader = bank.best;
    const wasSure = bank.isAligned && covariance[0] + covariance[4] + covariance[8] < LOST * LOST;
    let hasFresh = false;
    if (this.framesToWait > 0) this.framesToWait--;
    else if (!bank.isAligned || rejections >= DOUBT || (!wasSure && this.canBeFound()))
      hasFresh = this.challenge(leader, wasSure);
    else if (rejections === 0 && wasSure) this.patience = PATIENCE.least;
    if (!bank.isAligned) return;

    bank.correct(this.corrector, rejections === 0);
    const { best } = bank;
    if (best.age < leader.age) {
      if (wasSure && rejections > 0) this.restarts.push(this.interval.to);
      for (let i = 0; i < channels.length; i++) healths[channels[i].sensor.index].forgive();
    }
    if (hasFresh && !isFixedBy(channels)) bank.trySpins(this.spinGuesses());
    for (let i = 0; i < channels.length; i++) {
      if (!channels[i].isUsable) continue;
      const { index } = channels[i].sensor;
      // While the attitude is vague, a rejection is more likely the estimate's fault than the sensor's.
      if (best.worstResiduals[index] <= GATE) healths[index].accept();
      else healths[index].reject(wasSure ? best.worstResiduals[index] : GATE);
    }
  }

  /** For a vague estimate: whether this frame would give a better one. */
  private canBeFound(): boolean {
    if (!(this.bank.best.covariance.attitudeTrace < LOST * LOST)) return true;
    const isFixed = isFixedBy(this.channels);
    if (!isFixed) this.framesToWait = 2;
    return isFixed;
  }

  /** Enters fresh estimates, which rest on this frame alone, against those that there are. False if it cannot. */
  private challenge(leader: Estimate, wasSure: boolean): boolean {
    const fresh = this.bank.enter(firstAttitudes(this.channels));
    for (const estimate of fresh) {
      this.predictor.begin(estimate, this.gyros.latest);
      if (wasSure && !this.gyros.sensor) estimate.boost = 10 * leader.boost;
    }
    if (fresh.length === 0) return false;
    this.framesToWait = this.patience;
    this.patience = Math.min(PATIENCE.most, 2 * this.patience);
    return true;
  }

  private spinGuesses(): readonly SpinGuess[] {
    const { sensor } = this.gyros;
    return sensor ? biasGuesses(this.layout.sensors[sensor.index].bias, sensor.errors.bias) : TUMBLE_GUESSES;
  }

  private publish(): void {
    const { bank, attitude, field, magnetometers } = this;
    const { best } = bank;
    bank.covarianceInto(this.covariance);
    // An estimate that has overflowed is about to be replaced; until then the last sound one stands.
    if (Number.isFinite(best.attitude[0] + best.rate[0])) {
      copyInto(best.attitude, 0, 4, attitude, 0);
      copyInto(best.rate, 0, 3, this.rate, 0);
    }
    for (let i = 0; i < magnetometers.length; i++) {
      const { isUsable, sensor, reading } = magnetometers[i];
      if (!isUsable || this.healths[sensor.index].rejections === 1) continue;
      const { bias } = this.layout.sensors[sensor.index];
      for (let k = 0; k < 3; k++) field[k] = reading[k] - (bias < 0 ? 0 : best.values[bias + k] || 0);
      this.fieldExpiresAt = this.interval.to + STALE_READINGS * sensor.interval;
      return;
    }
    if (this.interval.to > this.fieldExpiresAt) rotateBackInto(attitude, this.sky.field, field);
  }

  /** A sensor that is silent while the estimate says that it should see is dead. */
  private noteSilences(): void {
    const { healths, usable, covariance: p } = this;
    const isSure = p[0] + p[4] + p[8] < DEGREE * DEGREE;
    for (let i = 0; i < healths.length; i++) {
      if (usable[i] === 1) continue;
      const { sees } = healths[i].sensor;
      if (sees && !(isSure && sees(this.attitude, this.rate, this.sky, VIEW_MARGIN))) healths[i].excuse();
      else healths[i].miss();
    }
  }

  private biasProbe(type: string): Probe {
    const ofOne = (bias: number): Probe => ({
      width: 3,
      read: (_t, out, at) => {
        for (let k = 0; k < 3; k++) out[at + k] = bias < 0 ? 0 : this.bank.best.values[bias + k];
      },
    });
    return joinedProbe(
      this.context.sensors
        .filter((sensor) => sensor.type === type)
        .map(({ index }) => ofOne(this.layout.sensors[index].bias)),
    );
  }

  private readResiduals(out: Float64Array, at: number): void {
    const { residuals } = this.bank.best;
    for (let i = 0; i < residuals.length; i++) out[at + i] = this.usable[i] === 1 ? residuals[i] : NaN;
  }
}
