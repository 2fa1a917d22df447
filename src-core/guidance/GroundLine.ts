import type { Orbit } from '../environment/Orbit.ts';
import { dot3, transformInto } from '../math/inPlace.ts';
import { angleBetween, cross, unit, type Vec3 } from '../math/vec3.ts';
import { EARTH_FLATTENING, EARTH_RADIUS, EARTH_RATE } from '../orbit/constants.ts';
import type { MovingVector } from './MovingVector.ts';

/**
 * A point that moves evenly along the great ellipse through two places on the turning Earth, in inertial axes. The
 * ellipsoid is a stretched sphere, so the point is that of a great circle, stretched.
 */
export class GroundLine {
  private readonly semiAxes: Vec3;
  /** On the sphere: the start, and the direction in which the line leaves it. */
  private readonly start: Vec3;
  private readonly onward: Vec3;
  private readonly from: number;
  private readonly sweepRate: number;
  /** By rows, at the time `from`. After that the Earth is taken to turn steadily about its z axis. */
  private readonly earthFixedToInertial: Float64Array;

  /** The places are Earth-fixed. The point is on the first at `from`, and on the second at `to`. */
  constructor(first: Vec3, second: Vec3, altitude: number, span: { from: number; to: number }, orbit: Orbit) {
    const [equatorial, polar] = [EARTH_RADIUS + altitude, EARTH_RADIUS * (1 - EARTH_FLATTENING) + altitude];
    const [start, end] = [first, second].map(([x, y, z]) => unit([x / equatorial, y / equatorial, z / polar]));
    this.semiAxes = [equatorial, equatorial, polar];
    this.start = start;
    this.onward = cross(unit(cross(start, end)), start);
    this.from = span.from;
    this.sweepRate = angleBetween(start, end) / (span.to - span.from);
    this.earthFixedToInertial = Float64Array.from(orbit.earthFixedToInertial(span.from).flat());
  }

  position(t: number, out: MovingVector): void {
    this.onEllipse(t, 0, out);
  }

  /** The unit vector along the line. */
  heading(t: number, out: MovingVector): void {
    this.onEllipse(t, Math.PI / 2, out);
    out.normalise();
  }

  /** The unit normal of the ellipsoid at the point. */
  vertical(t: number, out: Float64Array): void {
    const angle = this.sweepRate * (t - this.from);
    for (let i = 0; i < 3; i++) {
      out[i] = (Math.cos(angle) * this.start[i] + Math.sin(angle) * this.onward[i]) / this.semiAxes[i];
    }
    const size = Math.sqrt(dot3(out, out));
    for (let i = 0; i < 3; i++) out[i] /= size;
    this.toInertial(t, out);
  }

  private onEllipse(t: number, ahead: number, out: MovingVector): void {
    const { semiAxes, start, onward, sweepRate } = this;
    const { value, rate, acceleration } = out;
    const cos = Math.cos(sweepRate * (t - this.from) + ahead);
    const sin = Math.sin(sweepRate * (t - this.from) + ahead);
    for (let i = 0; i < 3; i++) {
      value[i] = semiAxes[i] * (cos * start[i] + sin * onward[i]);
      rate[i] = semiAxes[i] * sweepRate * (cos * onward[i] - sin * start[i]);
      acceleration[i] = -sweepRate * sweepRate * value[i];
    }
    // The Coriolis and centripetal terms, then the ground's own velocity.
    acceleration[0] -= EARTH_RATE * (2 * rate[1] + EARTH_RATE * value[0]);
    acceleration[1] += EARTH_RATE * (2 * rate[0] - EARTH_RATE * value[1]);
    rate[0] -= EARTH_RATE * value[1];
    rate[1] += EARTH_RATE * value[0];
    this.toInertial(t, value);
    this.toInertial(t, rate);
    this.toInertial(t, acceleration);
  }

  private toInertial(t: number, vector: Float64Array): void {
    const cos = Math.cos(EARTH_RATE * (t - this.from));
    const sin = Math.sin(EARTH_RATE * (t - this.from));
    const x = vector[0];
    vector[0] = cos * x - sin * vector[1];
    vector[1] = sin * x + cos * vector[1];
    transformInto(this.earthFixedToInertial, vector, vector);
  }
}
