import { DEGREE } from '../../math/units.ts';
import { norm } from '../../math/vec3.ts';
import { ActuatorLayout } from '../../spacecraft/ActuatorLayout.ts';
import { principalMoments } from '../../spacecraft/inertia.ts';
import type { EstimatorContext } from '../Estimator.ts';

/** The error state begins with the motion: a rotation vector in body axes, then the body rate. */
export const RATE = 3;
export const MOTION = 6;

/** The six free elements of an inertia tensor, by row and column. */
export const INERTIA_ELEMENTS = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [0, 2],
  [1, 2],
] as const;

// How wrong a model usually is in flight, each 1σ. They trade accuracy with no gyro against surviving a worse model.
const MOMENT_SHARE = 0.04;
const PRODUCT_SHARE = 0.015;
const STRENGTH_SHARE = 0.05;
/** For a 3U CubeSat; they grow with the spacecraft's `bulk`. In A·m² and N·m, and their walks per √s. */
const DIPOLE = 0.01;
const DIPOLE_WALK = 1e-5;
const TORQUE = 5e-8;
const TORQUE_WALK = 2e-10;
const CUBESAT_MOMENT = 0.03;

/** Of the body rate before any reading; less where the frames are too far apart to show such a tumble. */
const TUMBLE = 10 * DEGREE;
const TUMBLE_PER_FRAME = 0.5;

/** Where a sensor's errors lie in the state; −1 for an error that it does not have. */
export interface SensorStates {
  readonly bias: number;
  readonly scale: number;
  readonly misalignment: number;
}

/** The filter's states: the motion, the sensors' errors, and last the errors of the dynamics, which a gyro makes idle. */
export class StateLayout {
  readonly sensors: readonly SensorStates[];
  /** Where the states lie that the body rate rests on: the rate itself, and each gyro's bias. */
  readonly spins: readonly number[];
  readonly inertia: number;
  readonly dipole: number;
  readonly torque: number;
  /** One share for each actuator, in command order. */
  readonly strengths: number;
  /** The number of states before those of the dynamics, and of all. */
  readonly sensorSize: number;
  readonly size: number;
  /** 1σ of each state before any reading, and the variance that it gains in a second. */
  readonly priors: Float64Array;
  readonly walks: Float64Array;
  /** Roughly the spacecraft's mass over a 3U CubeSat's, going by its inertia. */
  readonly bulk: number;

  constructor({ spacecraft, sensors, step }: EstimatorContext) {
    const priors: number[] = [];
    const walks: number[] = [];
    const add = (count: number, sigma: number, walk = 0): number => {
      if (sigma === 0 && walk === 0) return -1;
      priors.push(...Array<number>(count).fill(sigma));
      return walks.push(...Array<number>(count).fill(walk * walk)) - count;
    };
    add(3, Math.PI / Math.sqrt(3));
    add(3, Math.min(TUMBLE, TUMBLE_PER_FRAME / step));
    this.sensors = sensors.map(({ errors, observation }) => ({
      bias: add(3, errors.bias, errors.biasWalk),
      scale: add(observation?.rows ?? 3, errors.scale),
      misalignment: add(3, errors.misalignment),
    }));
    this.spins = [
      RATE,
      ...this.sensors.flatMap(({ bias }, i) => (sensors[i].type === 'gyro' && bias >= 0 ? bias : [])),
    ];
    this.sensorSize = this.inertia = priors.length;

    const { inertia: j, residualDipole } = spacecraft;
    const [least, , greatest] = principalMoments(j);
    for (const [row, column] of INERTIA_ELEMENTS) {
      add(
        1,
        row === column
          ? MOMENT_SHARE * j[row][row]
          : PRODUCT_SHARE * Math.sqrt(least * Math.max(j[row][row], j[column][column])),
      );
    }
    this.bulk = (greatest / CUBESAT_MOMENT) ** 0.6;
    this.dipole = add(3, Math.hypot(DIPOLE * this.bulk, norm(residualDipole)), DIPOLE_WALK * this.bulk);
    this.torque = add(3, TORQUE * this.bulk, TORQUE_WALK * this.bulk);
    this.strengths = add(new ActuatorLayout(spacecraft).count, STRENGTH_SHARE);
    this.size = priors.length;
    this.priors = Float64Array.from(priors);
    this.walks = Float64Array.from(walks);
  }
}
