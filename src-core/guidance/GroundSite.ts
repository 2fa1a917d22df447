import { geodeticToEarthFixed } from '../environment/geodetic.ts';
import type { Orbit } from '../environment/Orbit.ts';
import { crossInto, dot3 } from '../math/inPlace.ts';
import { transform } from '../math/mat3.ts';
import { clamp, DEGREE } from '../math/units.ts';
import { subtract, unit, type Vec3 } from '../math/vec3.ts';
import { EARTH_RATE } from '../orbit/constants.ts';
import type { TargetSettings } from './goalSchema.ts';
import type { MovingVector } from './MovingVector.ts';

/** For this many seconds a plain turn about the Earth's axis stays within 0.2 m of the full rotation. */
const ANCHOR_EVERY = 3600;

/** A place on the Earth, in inertial axes. */
export class GroundSite {
  private readonly orbit: Orbit;
  private readonly place: Vec3;
  private readonly up: Vec3;
  private anchoredAt = NaN;
  private readonly anchor = new Float64Array(3);
  private readonly anchoredUp = new Float64Array(3);
  private readonly sight = new Float64Array(3);
  private readonly scratch = new Float64Array(3);
  private readonly pole = new Float64Array(3);

  constructor(settings: Extract<TargetSettings, { type: 'ground' }>, orbit: Orbit) {
    const site = { latitude: settings.latitude_deg * DEGREE, longitude: settings.longitude_deg * DEGREE };
    this.orbit = orbit;
    this.place = geodeticToEarthFixed({ ...site, altitude: settings.altitude_m });
    this.up = subtract(geodeticToEarthFixed({ ...site, altitude: settings.altitude_m + 1e3 }), this.place);
  }

  position(t: number, out: MovingVector): void {
    const { pole } = this;
    this.turnWithEarth(this.anchor, t, out.value);
    crossInto(pole, out.value, out.rate);
    crossInto(pole, out.rate, out.acceleration);
    for (let k = 0; k < 3; k++) {
      out.rate[k] *= EARTH_RATE;
      out.acceleration[k] *= EARTH_RATE * EARTH_RATE;
    }
  }

  /** Of the spacecraft, above the site's horizon. */
  elevation(t: number): number {
    const { sight, scratch } = this;
    this.orbit.position(t, sight);
    this.turnWithEarth(this.anchor, t, scratch);
    for (let k = 0; k < 3; k++) sight[k] -= scratch[k];
    this.turnWithEarth(this.anchoredUp, t, scratch);
    return Math.asin(clamp(dot3(sight, scratch) / Math.sqrt(dot3(sight, sight)), -1, 1));
  }

  /** Carries one of the anchored vectors on to time t. */
  private turnWithEarth(anchored: Float64Array, t: number, out: Float64Array): void {
    const { pole } = this;
    const since = Math.max(0, Math.floor(t / ANCHOR_EVERY) * ANCHOR_EVERY);
    if (since !== this.anchoredAt) this.anchorAt(since);
    const cos = Math.cos(EARTH_RATE * (t - since));
    const sin = Math.sin(EARTH_RATE * (t - since));
    const along = dot3(pole, anchored) * (1 - cos);
    crossInto(pole, anchored, out);
    for (let k = 0; k < 3; k++) out[k] = cos * anchored[k] + sin * out[k] + along * pole[k];
  }

  private anchorAt(t: number): void {
    const rotation = this.orbit.earthFixedToInertial(t);
    this.anchor.set(transform(rotation, this.place));
    this.anchoredUp.set(transform(rotation, unit(this.up)));
    this.pole.set(transform(rotation, [0, 0, 1]));
    this.anchoredAt = t;
  }
}
