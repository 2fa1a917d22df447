import { Horizon } from '../environment/Horizon.ts';
import type { Orbit } from '../environment/Orbit.ts';
import { crossInto, dot3 } from '../math/inPlace.ts';
import { transform } from '../math/mat3.ts';
import type { Vec3 } from '../math/vec3.ts';
import { EARTH_RATE } from '../orbit/constants.ts';
import type { TargetSettings } from './goalSchema.ts';
import type { MovingVector } from './MovingVector.ts';

/** For this many seconds a plain turn about the Earth's axis stays within 0.2 m of the full rotation. */
const ANCHOR_EVERY = 3600;

/** A place on the Earth, in inertial axes. */
export class GroundSite {
  private readonly orbit: Orbit;
  private readonly place: Vec3;
  private anchoredAt = NaN;
  private readonly anchor = new Float64Array(3);
  private readonly pole = new Float64Array(3);

  constructor(settings: Extract<TargetSettings, { type: 'ground' }>, orbit: Orbit) {
    this.orbit = orbit;
    this.place = new Horizon(settings).place;
  }

  position(t: number, out: MovingVector): void {
    const { anchor, pole } = this;
    const since = Math.max(0, Math.floor(t / ANCHOR_EVERY) * ANCHOR_EVERY);
    if (since !== this.anchoredAt) this.anchorAt(since);
    const cos = Math.cos(EARTH_RATE * (t - since));
    const sin = Math.sin(EARTH_RATE * (t - since));
    const along = dot3(pole, anchor) * (1 - cos);
    crossInto(pole, anchor, out.value);
    for (let k = 0; k < 3; k++) out.value[k] = cos * anchor[k] + sin * out.value[k] + along * pole[k];
    crossInto(pole, out.value, out.rate);
    crossInto(pole, out.rate, out.acceleration);
    for (let k = 0; k < 3; k++) {
      out.rate[k] *= EARTH_RATE;
      out.acceleration[k] *= EARTH_RATE * EARTH_RATE;
    }
  }

  private anchorAt(t: number): void {
    const rotation = this.orbit.earthFixedToInertial(t);
    this.anchor.set(transform(rotation, this.place));
    this.pole.set(transform(rotation, [0, 0, 1]));
    this.anchoredAt = t;
  }
}
