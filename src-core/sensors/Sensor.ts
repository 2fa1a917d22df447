import type { z } from 'zod';
import type { SignalId } from '../history/signals.ts';
import type { Vec3 } from '../math/vec3.ts';
import type { SensorErrors } from './SensorErrors.ts';
import type { Sky } from './Sky.ts';

/** The true spacecraft as a sensor meets it at the moment of a reading. */
export interface Scene {
  /** Turned by the sensor's misalignment. */
  readonly attitude: Float64Array;
  readonly rate: Float64Array;
  /** For a gyro: the mean body rate over the `elapsed` seconds since the sensor's last reading. */
  readonly meanRate: Float64Array;
  readonly elapsed: number;
  /** The dipole of all the magnetorquers together, in body axes. */
  readonly dipole: Float64Array;
  readonly sky: Sky;
}

/** The sizes of a sensor's errors, in SI units. Those that are drawn are 1σ for each axis. */
export interface ErrorSizes {
  /** Of each reading; for a gyro, its angle random walk. */
  readonly noise: number;
  readonly bias: number;
  readonly biasWalk: number;
  readonly scale: number;
  readonly misalignment: number;
  /** Infinity if it has none. */
  readonly range: number;
  /** 0 if the readings are not rounded. */
  readonly resolution: number;
}

/** How a reading depends on the attitude: all that an estimator needs to know of a sensor. */
export interface Observation {
  /** The numbers that it gives: 1 or 3. */
  readonly rows: number;
  /** They are relative to the reading itself, as the turn from a measured attitude is, so the reading counts as zero. */
  readonly relative?: boolean;
  /** The value of each row for a faultless sensor at this attitude. */
  predict(attitude: Float64Array, sky: Sky, reading: Float64Array, out: Float64Array): void;
  /** Three numbers for each row: its derivative by a turn of the body. Call it straight after `predict`. */
  slopes(out: Float64Array): void;
  /** The variance of each row's noise. `spread` is the attitude's 3×3 covariance, for what `slopes` cannot express. */
  variances(scene: Pick<Scene, 'sky' | 'dipole'>, spread: Float64Array, out: Float64Array): void;
  /** What it looks at now, in GCRF. A turn about this does not change its reading. */
  direction?(sky: Sky): Float64Array | undefined;
  /** For the first attitude: what the reading says of one direction, in body axes and in GCRF. */
  sighting?(reading: Float64Array, sky: Sky): Sighting | undefined;
}

export interface Sighting {
  readonly body: Vec3;
  readonly inertial: Vec3;
  /** 1σ of the direction, in radians. */
  readonly sigma: number;
}

/** What is particular to one type of sensor. */
export interface SensorModel {
  readonly errors: Partial<ErrorSizes>;
  /** Absent for a sensor that is never blind. With a `margin`, in radians, it must see with that much to spare. */
  sees?(attitude: Float64Array, rate: Float64Array, sky: Sky, margin: number): boolean;
  read(scene: Scene, errors: SensorErrors, out: Float64Array): void;
  /** Absent for a sensor that says nothing of the attitude. */
  readonly observation?: Observation;
  /** For drawing: the cone in which it sees, or for a star tracker the cone that the Sun must stay out of. */
  readonly view?: { readonly axis: Vec3; readonly halfAngle: number };
  /** Seconds for which the magnetorquers are switched off before each reading. */
  readonly rodsOff?: number;
}

/** A sensor of a spacecraft, in SI units. */
export interface Sensor extends SensorModel {
  readonly type: string;
  /** Its name, or "star tracker 1". */
  readonly label: string;
  /** Its place in `spacecraft.sensors`. */
  readonly index: number;
  readonly signal: SignalId;
  /** Of its readings, in a log. */
  readonly columns: readonly string[];
  readonly errors: ErrorSizes;
  /** Seconds between readings, and from a reading until flight software has it. */
  readonly interval: number;
  readonly delay: number;
  readonly failsAt: number;
  readonly sticksAt: number;
}

/** A type of sensor: its settings, whose `type` names it, its signal, and how to build it. */
export interface SensorType<Schema extends z.ZodObject> {
  readonly schema: Schema;
  readonly signal: SignalId;
  /** Typical parts, by the name of their class. */
  readonly presets: Readonly<Record<string, z.input<Schema>>>;
  build(settings: z.output<Schema>, resolve: (axis: string | Vec3) => Vec3): SensorModel;
}

/** The start of the names of a sensor's columns: "star_tracker1". */
export function columnStem({ columns }: Sensor): string {
  return columns[0].replace(/(\d)_.*/, '$1');
}
