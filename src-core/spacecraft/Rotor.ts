import type { Wheel } from './Spacecraft.ts';

/** A wheel for inner loops, which read plain fields sooner than the elements of several arrays. */
export class Rotor {
  /** Its axis. */
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly inertia: number;
  readonly failsAt: number;

  constructor({ axis, inertia, failsAt }: Pick<Wheel, 'axis' | 'inertia' | 'failsAt'>) {
    [this.x, this.y, this.z] = axis;
    this.inertia = inertia;
    this.failsAt = failsAt;
  }
}
