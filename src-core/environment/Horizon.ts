import { geodeticToEarthFixed } from './geodetic.ts';
import { clamp, DEGREE } from '../math/units.ts';
import type { Vec3 } from '../math/vec3.ts';

export interface Site {
  readonly latitude_deg: number;
  readonly longitude_deg: number;
  readonly altitude_m?: number;
}

/** The plane through a site that is parallel to the WGS-84 ellipsoid, in Earth-fixed axes. */
export class Horizon {
  readonly place: Vec3;
  private readonly up: Vec3;

  constructor({ latitude_deg, longitude_deg, altitude_m = 0 }: Site) {
    const [latitude, longitude] = [latitude_deg * DEGREE, longitude_deg * DEGREE];
    this.place = geodeticToEarthFixed({ latitude, longitude, altitude: altitude_m });
    this.up = [Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)];
  }

  /** Of the Earth-fixed position at `offset`. Unlike the angle, the sine is smooth at the zenith. */
  sineOfElevation(positions: ArrayLike<number>, offset = 0): number {
    const { place, up } = this;
    const x = positions[offset] - place[0];
    const y = positions[offset + 1] - place[1];
    const z = positions[offset + 2] - place[2];
    return (x * up[0] + y * up[1] + z * up[2]) / Math.sqrt(x * x + y * y + z * z);
  }

  elevation(position: ArrayLike<number>): number {
    return Math.asin(clamp(this.sineOfElevation(position), -1, 1));
  }
}
