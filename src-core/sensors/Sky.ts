import type { Orbit } from '../environment/Orbit.ts';
import { copyInto, dot3, rotatePairBackInto } from '../math/inPlace.ts';
import { EARTH_RADIUS } from '../orbit/constants.ts';

/** What sensors look at, in GCRF, at the time `t`. Each part is worked out when it is first read at that time. */
export class Sky {
  t = 0;
  readonly orbit: Orbit;
  /** The three that follow are current after `look`. */
  illumination = 1;
  /** The sine of the Earth's apparent radius. */
  earthSine = 0;
  /** The light from the Earth on a cell that faces it, for an albedo of 1, as a share of full sunlight. */
  earthshine = 0;
  readonly sun = new Float64Array(3);
  readonly nadir = new Float64Array(3);
  /** The same two in body axes, current after `lookFrom`. */
  readonly sunInBody = new Float64Array(3);
  readonly nadirInBody = new Float64Array(3);
  readonly #attitude = new Float64Array(4);
  readonly #field = new Float64Array(3);
  #fieldTime = NaN;
  #lookTime = NaN;

  constructor(orbit: Orbit) {
    this.orbit = orbit;
  }

  get field(): Float64Array {
    if (this.#fieldTime !== this.t) this.orbit.field((this.#fieldTime = this.t), this.#field);
    return this.#field;
  }

  /** Brings the Sun and the Earth up to date. */
  look(): this {
    if (this.#lookTime !== this.t) this.#locate();
    return this;
  }

  /** Also turns them into body axes. Most sensors share one attitude, so that is seldom done anew. */
  lookFrom(attitude: Float64Array): this {
    const last = this.look().#attitude;
    if (attitude[0] !== last[0] || attitude[1] !== last[1] || attitude[2] !== last[2] || attitude[3] !== last[3])
      this.#turn(attitude);
    return this;
  }

  #turn(attitude: Float64Array): void {
    copyInto(attitude, 0, 4, this.#attitude, 0);
    rotatePairBackInto(attitude, this.sun, this.nadir, this.sunInBody, this.nadirInBody);
  }

  #locate(): void {
    const { t, orbit, sun, nadir } = this;
    this.#lookTime = t;
    this.#attitude[0] = NaN;
    orbit.sun(t, sun);
    orbit.position(t, nadir);
    const radius = Math.sqrt(dot3(nadir, nadir));
    for (let k = 0; k < 3; k++) nadir[k] /= -radius;
    this.illumination = orbit.illumination(t);
    this.earthSine = Math.min(1, EARTH_RADIUS / radius);
    this.earthshine = this.earthSine * this.earthSine * Math.max(0, -dot3(nadir, sun));
  }
}
