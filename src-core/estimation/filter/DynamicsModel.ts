import {
  addCross,
  copyInto,
  crossInto,
  dot3,
  invertSymmetricInto,
  normaliseInPlace,
  rotateBackInto,
  rotationBetweenInto,
  transformInto,
  turnInto,
} from '../../math/inPlace.ts';
import { RPM } from '../../math/units.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { ActuatorLayout } from '../../spacecraft/ActuatorLayout.ts';
import { Dynamics } from '../../spacecraft/Dynamics.ts';
import { principalMoments } from '../../spacecraft/inertia.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { EstimatorContext } from '../Estimator.ts';
import type { Covariance } from './Covariance.ts';
import type { Interval } from './Interval.ts';
import type { Transition } from './Method.ts';
import { INERTIA_ELEMENTS, MOTION, RATE, type StateLayout } from './StateLayout.ts';
import type { Stretch } from './TurnHistory.ts';

/** The white torque on a 3U CubeSat that no state accounts for, in N·m·√s. */
const TORQUE_NOISE = 4e-9;
/** Of the actuators' torque and of the modelled disturbances, in √s: a small error that lasts some ten seconds. */
const ACTUATOR_NOISE = 0.02;
const DISTURBANCE_NOISE = 0.2;
/** 1σ of a tachometer that reads to 1 rpm. */
const TACHOMETER_NOISE = RPM / Math.sqrt(12);
/** The radians of turning or of nutation, and the seconds, that one step of the integration may span. */
const LONGEST_TURN = 0.3;
const LONGEST_STEP = 10;
const MOST_STEPS = 5000;

const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const vector = (): Float64Array => new Float64Array(3);

/**
 * The nominal dynamics with the filter's corrections to them. The wheels' torque is taken from their tachometers, not
 * from their commands, so friction and late commands do not enter.
 */
export class DynamicsModel implements Transition {
  /** The step that `advance` takes, within the interval. */
  readonly stretch: Stretch = { from: 0, to: 0 };
  /** The integral of the body rate over that step. */
  readonly turn = vector();
  private readonly context: EstimatorContext;
  private readonly layout: StateLayout;
  private readonly interval: Interval;
  private readonly actuators: ActuatorLayout;
  private readonly axes: readonly Float64Array[];
  /** It has three more rods for the residual dipole, and three more torquers for the steady torque. */
  private readonly dynamics: Dynamics;
  private readonly extended: ActuatorLayout;
  private readonly commands: Float64Array;
  private readonly nominalInertia: Float64Array;
  /** Those that the dynamics hold at present. While a gyro leads they do not change. */
  private readonly inertiaErrors = new Float64Array(INERTIA_ELEMENTS.length).fill(NaN);
  private readonly leastMoment: number;
  private readonly tachometerRate: number;
  private readonly state: Float64Array;
  /** The estimate before and after the step, and one with an error added. */
  private readonly attitudeBefore = new Float64Array(4);
  private readonly before: Float64Array;
  private readonly after = new Float64Array(WHEEL_OFFSET);
  private readonly moved: Float64Array;
  /** At the middle of the step. */
  private isMiddleFound = false;
  private readonly attitude = new Float64Array(4);
  private readonly rate = vector();
  private readonly acceleration = vector();
  private readonly field = vector();
  private readonly dipole = vector();
  private readonly momentum = vector();
  private readonly driver = vector();
  private readonly torque = vector();
  private readonly other = vector();
  private readonly units = AXES.map((axis) => Float64Array.from(axis));
  /** The motion's own 6×6 derivative times the step, and two powers of it. */
  private readonly slope = new Float64Array(MOTION * MOTION);
  private readonly series = new Float64Array(MOTION * MOTION);
  private readonly product = new Float64Array(MOTION * MOTION);

  constructor(context: EstimatorContext, layout: StateLayout, interval: Interval) {
    const { spacecraft, orbit, disturbances } = context;
    const more = AXES.map((axis) => ({ axis, maxCommand: Infinity }));
    const extended = {
      ...spacecraft,
      rods: [...spacecraft.rods, ...more],
      wheels: spacecraft.wheels.map((wheel) => ({ ...wheel, inertia: 0 })),
      torquers: [...spacecraft.torquers, ...more],
    };
    this.context = context;
    this.layout = layout;
    this.interval = interval;
    this.actuators = new ActuatorLayout(spacecraft);
    this.axes = this.actuators.actuators.map(({ axis }) => Float64Array.from(axis));
    this.dynamics = new Dynamics(extended, orbit, disturbances);
    this.extended = new ActuatorLayout(extended);
    this.commands = new Float64Array(this.extended.count);
    this.nominalInertia = Float64Array.from(spacecraft.inertia.flat());
    [this.leastMoment] = principalMoments(spacecraft.inertia);
    this.tachometerRate =
      (TACHOMETER_NOISE * Math.max(0, ...spacecraft.wheels.map(({ inertia }) => inertia))) / this.leastMoment;
    this.state = new Float64Array(WHEEL_OFFSET + spacecraft.wheels.length);
    this.before = new Float64Array(layout.size);
    this.moved = new Float64Array(layout.size);
  }

  /** The number of steps that a stretch needs, for an estimate with these values. */
  stepsFor({ from, to }: Stretch, values: Float64Array): number {
    this.storedMomentum(this.interval.momentaAfter, this.other);
    const rate = Math.sqrt(values[RATE] ** 2 + values[RATE + 1] ** 2 + values[RATE + 2] ** 2);
    const quickest = rate + Math.sqrt(dot3(this.other, this.other)) / this.leastMoment;
    const steps = Math.ceil((to - from) * Math.max(quickest / LONGEST_TURN, 1 / LONGEST_STEP));
    return steps >= 1 ? Math.min(steps, MOST_STEPS) : 1;
  }

  /** Moves an estimate over `stretch`. */
  advance(attitude: Float64Array, values: Float64Array): void {
    const { state } = this;
    copyInto(attitude, 0, 4, this.attitudeBefore, 0);
    this.before.set(values);
    copyInto(attitude, 0, 4, state, 0);
    this.integrate(values);
    copyInto(state, 0, WHEEL_OFFSET, this.after, 0);
    copyInto(state, 0, 4, attitude, 0);
    copyInto(state, RATE_OFFSET, 3, values, RATE);
    this.isMiddleFound = false;
    this.turn[0] = this.turn[1] = this.turn[2] = 0;
    this.dynamics.addTurn(this.turn);
  }

  carry(error: Float64Array, out: Float64Array): void {
    const { state, moved, before, after } = this;
    for (let i = 0; i < moved.length; i++) moved[i] = before[i] + error[i];
    turnInto(this.attitudeBefore, error, 0, state);
    this.integrate(moved);
    rotationBetweenInto(after, state, out);
    for (let k = 0; k < 3; k++) out[RATE + k] = state[RATE_OFFSET + k] - after[RATE_OFFSET + k];
  }

  linearise(rows: Float64Array): void {
    const { layout, torque, other, rate, field, series, product, units, axes, interval } = this;
    this.findMiddle();
    this.findSlope();
    // series = 1 + A/2 + A²/6 + A³/24, so that the motion's transition is 1 + A·series.
    for (let i = 0; i < series.length; i++) series[i] = i % (MOTION + 1) === 0 ? 1 : 0;
    for (let order = 4; order >= 1; order--) {
      multiplySixInto(this.slope, series, product);
      for (let i = 0; i < product.length; i++) product[i] = product[i] / order + (i % (MOTION + 1) === 0 ? 1 : 0);
      if (order > 1) copyInto(product, 0, product.length, series, 0);
    }
    for (let i = 0; i < MOTION; i++) copyInto(product, MOTION * i, MOTION, rows, i * layout.size);

    for (let e = 0; e < INERTIA_ELEMENTS.length; e++) {
      elementTimes(e, this.acceleration, torque);
      elementTimes(e, rate, other);
      addCross(rate, other, 1, torque);
      for (let k = 0; k < 3; k++) torque[k] = -torque[k];
      this.writeColumn(layout.inertia + e, torque, rows);
    }
    for (let k = 0; k < 3; k++) {
      crossInto(units[k], field, torque);
      this.writeColumn(layout.dipole + k, torque, rows);
      this.writeColumn(layout.torque + k, units[k], rows);
    }
    for (let i = 0; i < axes.length; i++) {
      this.actuatorTorque(i, interval, torque);
      this.writeColumn(layout.strengths + i, torque, rows);
    }
  }

  /** Adds the noise of the step that has just been taken, `boost` times over. */
  addNoise({ values: p, stride: s }: Covariance, { boost }: { readonly boost: number }): void {
    const { torque, other, interval, layout, stretch } = this;
    const { compliance: c } = this.dynamics;
    const length = stretch.to - stretch.from;
    this.findMiddle();
    let driven = 0;
    for (let i = 0; i < this.axes.length; i++) {
      this.actuatorTorque(i, interval, torque);
      driven += dot3(torque, torque);
    }
    other[0] = other[1] = other[2] = 0;
    for (let i = 0; i < this.context.disturbances.length; i++) {
      this.findDriver(i);
      this.context.disturbances[i].addTorque(this.driver, other);
    }
    const unseen = interval.isGap ? driven * (interval.to - interval.from) : 0;
    const density =
      boost *
        ((TORQUE_NOISE * layout.bulk) ** 2 +
          ACTUATOR_NOISE ** 2 * driven +
          DISTURBANCE_NOISE ** 2 * dot3(other, other)) +
      unseen;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        const variance =
          density * length * (c[3 * i] * c[3 * j] + c[3 * i + 1] * c[3 * j + 1] + c[3 * i + 2] * c[3 * j + 2]);
        p[(RATE + i) * s + RATE + j] += variance;
        p[i * s + RATE + j] += (variance * length) / 2;
        p[(RATE + j) * s + i] += (variance * length) / 2;
        p[i * s + j] += (variance * length * length) / 3;
      }
      p[i * s + i] += this.tachometerRate ** 2 * length * (interval.to - interval.from);
    }
    for (let i = layout.sensorSize; i < layout.size; i++) p[i * s + i] += boost * layout.walks[i] * length;
  }

  /** Takes `state`, whose attitude is set, over the stretch. */
  private integrate(values: Float64Array): void {
    const { state, commands, layout, actuators, extended, interval, stretch } = this;
    const { rods, wheels, torquers } = actuators;
    const { momentaBefore, momentaAfter } = interval;
    this.correctInertia(values);
    for (let k = 0; k < 3; k++) {
      state[RATE_OFFSET + k] = values[RATE + k];
      commands[extended.rods.offset + rods.count + k] = values[layout.dipole + k];
      commands[extended.torquers.offset + torquers.count + k] = values[layout.torque + k];
    }
    for (let i = 0, j = rods.offset; i < rods.count; i++, j++)
      commands[extended.rods.offset + i] = (1 + values[layout.strengths + j]) * interval.commands[j];
    for (let i = 0, j = torquers.offset; i < torquers.count; i++, j++)
      commands[extended.torquers.offset + i] = (1 + values[layout.strengths + j]) * interval.commands[j];
    for (let i = 0; i < wheels.count; i++) {
      const strength = 1 + values[layout.strengths + wheels.offset + i];
      const gain = (momentaAfter[i] - momentaBefore[i]) / (interval.to - interval.from);
      state[WHEEL_OFFSET + i] = strength * (momentaBefore[i] + gain * (stretch.from - interval.from));
      commands[extended.wheels.offset + i] = -strength * gain;
    }
    this.dynamics.hold(commands);
    this.dynamics.advance(state, stretch.from, stretch.to - stretch.from);
  }

  private correctInertia(values: Float64Array): void {
    const { inertia, compliance } = this.dynamics;
    const { inertiaErrors: errors } = this;
    let isSame = true;
    for (let e = 0; e < errors.length; e++) isSame &&= errors[e] === values[this.layout.inertia + e];
    if (isSame) return;
    copyInto(values, this.layout.inertia, errors.length, errors, 0);
    for (let e = 0; e < INERTIA_ELEMENTS.length; e++) {
      const row = INERTIA_ELEMENTS[e][0];
      const column = INERTIA_ELEMENTS[e][1];
      inertia[3 * row + column] = inertia[3 * column + row] =
        this.nominalInertia[3 * row + column] + values[this.layout.inertia + e];
    }
    invertSymmetricInto(inertia, compliance);
  }

  private findMiddle(): void {
    const { attitude, attitudeBefore, before, after, rate, stretch, dipole, layout, axes, interval, momentum } = this;
    const { rods, wheels } = this.actuators;
    if (this.isMiddleFound) return;
    this.isMiddleFound = true;
    this.correctInertia(before);
    for (let i = 0; i < 4; i++) attitude[i] = attitudeBefore[i] + after[i];
    normaliseInPlace(attitude, 4);
    this.context.orbit.field((stretch.from + stretch.to) / 2, this.field);
    rotateBackInto(attitude, this.field, this.field);
    for (let k = 0; k < 3; k++) {
      rate[k] = (before[RATE + k] + after[RATE_OFFSET + k]) / 2;
      this.acceleration[k] = (after[RATE_OFFSET + k] - before[RATE + k]) / (stretch.to - stretch.from);
      dipole[k] = before[layout.dipole + k];
      for (let j = rods.offset; j < rods.offset + rods.count; j++)
        dipole[k] += (1 + before[layout.strengths + j]) * interval.commands[j] * axes[j][k];
    }
    transformInto(this.dynamics.inertia, rate, momentum);
    for (let i = 0, j = wheels.offset; i < wheels.count; i++, j++) {
      const stored = (1 + before[layout.strengths + j]) * this.middleMomentum(i);
      for (let k = 0; k < 3; k++) momentum[k] += stored * axes[j][k];
    }
  }

  /** δθ′ = δθ × ω + δω, and J δω′ = H × δω − ω × J δω plus the change in the torques as the body turns. */
  private findSlope(): void {
    const { slope, torque, other, rate, units, stretch, driver } = this;
    const { inertia, compliance } = this.dynamics;
    const { disturbances } = this.context;
    const length = stretch.to - stretch.from;
    for (let k = 0; k < 3; k++) {
      crossInto(units[k], rate, other);
      for (let i = 0; i < 3; i++) {
        slope[MOTION * i + k] = length * other[i];
        slope[MOTION * i + RATE + k] = length * units[k][i];
      }
      crossInto(this.momentum, units[k], torque);
      transformInto(inertia, units[k], other);
      addCross(rate, other, -1, torque);
      transformInto(compliance, torque, torque);
      for (let i = 0; i < 3; i++) slope[MOTION * (RATE + i) + RATE + k] = length * torque[i];

      crossInto(this.field, units[k], other);
      crossInto(this.dipole, other, torque);
      transformInto(compliance, torque, torque);
      for (let i = 0; i < 3; i++) slope[MOTION * (RATE + i) + k] = length * torque[i];
    }
    for (let d = 0; d < disturbances.length; d++) {
      this.findDriver(d);
      for (let k = 0; k < 3; k++) {
        crossInto(driver, units[k], other);
        torque[0] = torque[1] = torque[2] = 0;
        disturbances[d].addVariation(driver, other, torque);
        transformInto(compliance, torque, torque);
        for (let i = 0; i < 3; i++) slope[MOTION * (RATE + i) + k] += length * torque[i];
      }
    }
  }

  private findDriver(disturbance: number): void {
    this.context.disturbances[disturbance].driver((this.stretch.from + this.stretch.to) / 2, this.driver);
    rotateBackInto(this.attitude, this.driver, this.driver);
  }

  /** The torque on the body that one actuator causes at its nominal strength, a wheel's gyroscopic torque included. */
  private actuatorTorque(index: number, interval: Interval, out: Float64Array): void {
    const { rods, wheels } = this.actuators;
    const axis = this.axes[index];
    const wheel = index - wheels.offset;
    const isWheel = wheel >= 0 && wheel < wheels.count;
    const command = isWheel
      ? (interval.momentaBefore[wheel] - interval.momentaAfter[wheel]) / (interval.to - interval.from)
      : interval.commands[index];
    for (let k = 0; k < 3; k++) out[k] = command * axis[k];
    if (isWheel) addCross(axis, this.rate, this.middleMomentum(wheel), out);
    else if (index >= rods.offset && index < rods.offset + rods.count) crossInto(out, this.field, out);
  }

  private middleMomentum(wheel: number): number {
    const { interval, stretch } = this;
    const share = ((stretch.from + stretch.to) / 2 - interval.from) / (interval.to - interval.from);
    return interval.momentaBefore[wheel] + share * (interval.momentaAfter[wheel] - interval.momentaBefore[wheel]);
  }

  private storedMomentum(momenta: Float64Array, out: Float64Array): void {
    const { offset } = this.actuators.wheels;
    out[0] = out[1] = out[2] = 0;
    for (let i = 0; i < momenta.length; i++)
      for (let k = 0; k < 3; k++) out[k] += momenta[i] * this.axes[offset + i][k];
  }

  /** The column of a state that adds this torque for each unit. */
  private writeColumn(column: number, torque: Float64Array, rows: Float64Array): void {
    const { series, driver: acceleration, stretch } = this;
    transformInto(this.dynamics.compliance, torque, acceleration);
    for (let i = 0; i < MOTION; i++) {
      const at = MOTION * i + RATE;
      rows[i * this.layout.size + column] =
        (stretch.to - stretch.from) *
        (series[at] * acceleration[0] + series[at + 1] * acceleration[1] + series[at + 2] * acceleration[2]);
    }
  }
}

/** E v, where E is the symmetric matrix with ones at one of the inertia's elements. */
function elementTimes(element: number, v: Float64Array, out: Float64Array): void {
  const row = INERTIA_ELEMENTS[element][0];
  const column = INERTIA_ELEMENTS[element][1];
  out[0] = out[1] = out[2] = 0;
  out[row] = v[column];
  out[column] = v[row];
}

function multiplySixInto(a: Float64Array, b: Float64Array, out: Float64Array): void {
  for (let i = 0; i < MOTION * MOTION; i += MOTION) {
    for (let j = 0; j < MOTION; j++) {
      let sum = 0;
      for (let k = 0; k < MOTION; k++) sum += a[i + k] * b[MOTION * k + j];
      out[i + j] = sum;
    }
  }
}
