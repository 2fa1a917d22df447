import { rotateBackInto } from '../../math/inPlace.ts';
import type { Disturbance } from '../../spacecraft/disturbances.ts';

interface ProbeArrays {
  /** A quaternion, then a time. */
  readonly probe: Float64Array;
  readonly disturbance: Float64Array;
  /** For each RK4 stage, the torque's derivative by a turn about each body axis. */
  readonly disturbanceSlopes: Float64Array;
}

/** Answers the kernel's questions about the disturbances, so that each torque is stated once, in TypeScript. */
export class DisturbanceProbe {
  private readonly disturbances: readonly Disturbance[];
  private readonly arrays: ProbeArrays;
  /** In inertial axes, at `time`. Every second stage asks for the time of the one before. */
  private readonly drivers: readonly Float64Array[];
  private time = NaN;
  private readonly driver = new Float64Array(3);
  private readonly change = new Float64Array(3);
  private readonly slopes: readonly Float64Array[];

  constructor(disturbances: readonly Disturbance[], arrays: ProbeArrays) {
    this.disturbances = disturbances;
    this.arrays = arrays;
    this.drivers = disturbances.map(() => new Float64Array(3));
    this.slopes = Array.from({ length: 12 }, (_, i) => arrays.disturbanceSlopes.subarray(3 * i, 3 * i + 3));
  }

  /** Writes the torque, and for a stage that is not negative its slopes. */
  answer(stage: number): void {
    const { disturbances, drivers, driver, change, slopes } = this;
    const { probe, disturbance, disturbanceSlopes } = this.arrays;
    if (probe[4] !== this.time) {
      this.time = probe[4];
      for (let i = 0; i < drivers.length; i++) disturbances[i].driver(this.time, drivers[i]);
    }
    disturbance[0] = disturbance[1] = disturbance[2] = 0;
    if (stage >= 0) for (let i = 9 * stage; i < 9 * stage + 9; i++) disturbanceSlopes[i] = 0;
    for (let i = 0; i < drivers.length; i++) {
      rotateBackInto(probe, drivers[i], driver);
      disturbances[i].addTorque(driver, disturbance);
      for (let axis = 0; stage >= 0 && axis < 3; axis++) {
        // A turn δθ of the body changes an inertial vector v, as the body sees it, by v × δθ.
        change[axis] = 0;
        change[(axis + 1) % 3] = driver[(axis + 2) % 3];
        change[(axis + 2) % 3] = -driver[(axis + 1) % 3];
        disturbances[i].addVariation(driver, change, slopes[3 * stage + axis]);
      }
    }
  }
}
