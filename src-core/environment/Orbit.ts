import { InputError } from '../input/InputError.ts';
import { matrixProduct, transform, transpose, type Mat3 } from '../math/mat3.ts';
import { vec3At, type Vec3 } from '../math/vec3.ts';
import { EARTH_FLATTENING, EARTH_RADIUS } from '../orbit/constants.ts';
import { earthAxis, earthRotationAngle, intermediateToGcrf, turnAboutZ } from '../orbit/frames.ts';
import { PiecewisePolynomial } from '../orbit/PiecewisePolynomial.ts';
import type { Propagator } from '../orbit/Propagator.ts';
import { tabulateRotation } from '../orbit/tabulateRotation.ts';
import { timeScaleOfMotion } from '../orbit/timeScaleOfMotion.ts';
import type { Instant } from '../time/Instant.ts';
import { DAY } from '../time/timeScales.ts';
import { airDensity } from './airDensity.ts';
import type { EnvironmentSettings } from './environmentSchema.ts';
import { GeomagneticField, IGRF_DEGREE } from './GeomagneticField.ts';
import { illumination } from './illumination.ts';
import { moonPosition, sunPosition } from './sunAndMoon.ts';

/** Pieces of this share of the motion's time scale (3 minutes in low orbit) hold to millimetres and to 0.01 nT. */
const PIECE = 0.2;
const DEGREE = 7;
/** High up, it is the Earth's turning that changes the field. */
const LONGEST_PIECE = 3600;
/** Seconds by which a time may miss the ends, since callers reach it by adding steps. */
const SLACK = 1e-3;

function pieceEdges(propagator: Propagator, duration: number): Float64Array {
  const edges = [0];
  for (let t = 0; t < duration; edges.push(t)) {
    const length = Math.min(LONGEST_PIECE, PIECE * timeScaleOfMotion(propagator.stateAt(t)));
    const limit = Math.min(duration, propagator.nextBreak?.(t + SLACK) ?? Infinity);
    // Stretching the last piece a little avoids a sliver, whose derivative would be mostly rounding.
    t = t + 1.1 * length < limit ? t + length : duration - limit < SLACK ? duration : limit;
  }
  return Float64Array.from(edges);
}

/** Writes the direction and returns the distance. */
function directionInto(from: Float64Array, to: Float64Array, out: Float64Array, offset: number): number {
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  const z = to[2] - from[2];
  const distance = Math.sqrt(x * x + y * y + z * z);
  out[offset] = x / distance;
  out[offset + 1] = y / distance;
  out[offset + 2] = z / distance;
  return distance;
}

/**
 * The spacecraft's path and surroundings, in GCRF and SI units, at t seconds from the start. Each quantity is computed
 * once, when first needed, at a few times; a query then only evaluates a polynomial, and allocates nothing.
 */
export class Orbit {
  readonly start: Instant;
  readonly duration: number;
  /** The Earth's axis at the start. It moves by 0.1″ a day. */
  readonly earthAxis: Vec3;
  private readonly positions: PiecewisePolynomial;
  private readonly velocities: PiecewisePolynomial;
  private readonly fields: PiecewisePolynomial;
  private readonly suns: PiecewisePolynomial;
  private readonly moons: PiecewisePolynomial;
  private readonly intermediateToGcrf: (t: number) => Mat3;
  private readonly propagator: Propagator;
  private readonly environment: EnvironmentSettings;
  private readonly here = new Float64Array(3);
  private readonly there = new Float64Array(3);
  /** The spacecraft and the Sun at the time that was last asked for, which several sensors ask in turn. */
  private readonly sunAndSelf = { sun: new Float64Array(3), self: new Float64Array(3) };
  private sunTime = NaN;

  constructor(propagator: Propagator, environment: EnvironmentSettings, start: Instant, duration: number) {
    this.start = start;
    this.duration = duration;
    this.earthAxis = earthAxis(start);
    this.propagator = propagator;
    this.environment = environment;
    this.intermediateToGcrf = tabulateRotation(duration, (t) => intermediateToGcrf(start.plus(t)));

    const edges = pieceEdges(propagator, duration);
    const middle = (piece: number): number => (edges[piece] + edges[piece + 1]) / 2;
    this.positions = new PiecewisePolynomial(edges, DEGREE, (t, i) => propagator.stateAt(t, middle(i)).position);
    this.velocities = new PiecewisePolynomial(edges, DEGREE, (t, i) => propagator.stateAt(t, middle(i)).velocity);

    let model: GeomagneticField | undefined;
    this.fields = new PiecewisePolynomial(edges, DEGREE, (t, piece) => {
      model ??= new GeomagneticField(start.decimalYear(), environment.magnetic_field === 'dipole' ? 1 : IGRF_DEGREE);
      const rotation = this.earthFixedToInertial(t);
      this.positions.value(t, this.here, 0, piece);
      return transform(rotation, model.at(transform(transpose(rotation), vec3At(this.here))));
    });

    const days = PiecewisePolynomial.evenEdges(duration, DAY);
    this.suns = new PiecewisePolynomial(days, 3, (t) => sunPosition(start.plus(t)));
    this.moons = new PiecewisePolynomial(days, 3, (t) => moonPosition(start.plus(t)));
  }

  position(t: number, out: Float64Array, offset = 0): void {
    this.positions.value(this.within(t), out, offset);
  }

  velocity(t: number, out: Float64Array, offset = 0): void {
    this.velocities.value(this.within(t), out, offset);
  }

  acceleration(t: number, out: Float64Array, offset = 0): void {
    this.velocities.derivative(this.within(t), out, offset);
  }

  field(t: number, out: Float64Array, offset = 0): void {
    this.fields.value(this.within(t), out, offset);
  }

  /** The unit vector from the spacecraft. */
  sun(t: number, out: Float64Array, offset = 0): void {
    const { self, sun } = this.placeSun(t);
    directionInto(self, sun, out, offset);
  }

  /** The unit vector from the spacecraft. */
  moon(t: number, out: Float64Array, offset = 0): void {
    this.position(t, this.here);
    this.moons.value(t, this.there);
    directionInto(this.here, this.there, out, offset);
  }

  /** Metres from the spacecraft. */
  sunDistance(t: number): number {
    const { self, sun } = this.placeSun(t);
    return directionInto(self, sun, this.there, 0);
  }

  /** 1 in full sunlight, 0 in the umbra. */
  illumination(t: number): number {
    const { self, sun } = this.placeSun(t);
    return illumination(self, sun);
  }

  /** Of the air, in kg/m³. */
  density(t: number): number {
    const { here: r, earthAxis: axis } = this;
    this.position(t, r);
    const radius = Math.sqrt(r[0] * r[0] + r[1] * r[1] + r[2] * r[2]);
    const sineOfLatitude = (r[0] * axis[0] + r[1] * axis[1] + r[2] * axis[2]) / radius;
    // The ellipsoid to first order in its flattening is within 30 m.
    return (
      this.environment.air_density_scale *
      airDensity(radius - EARTH_RADIUS * (1 - EARTH_FLATTENING * sineOfLatitude ** 2))
    );
  }

  earthFixedToInertial(t: number): Mat3 {
    const angle = earthRotationAngle(this.start.plus(this.within(t)).secondsSinceJ2000('UT1'));
    return matrixProduct(this.intermediateToGcrf(t), turnAboutZ(angle));
  }

  /** A part of this orbit, by default the rest, with its clock restarted at `from`. */
  after(from: number, duration = this.duration - from): Orbit {
    const { propagator } = this;
    const shifted: Propagator = {
      stateAt: (t, side = t) => propagator.stateAt(from + t, from + side),
      nextBreak: (t) => (propagator.nextBreak?.(from + t) ?? Infinity) - from,
    };
    return new Orbit(shifted, this.environment, this.start.plus(this.within(from)), duration);
  }

  private placeSun(t: number): Orbit['sunAndSelf'] {
    const places = this.sunAndSelf;
    if (t === this.sunTime) return places;
    this.position(t, places.self);
    this.suns.value(t, places.sun);
    this.sunTime = t;
    return places;
  }

  private within(t: number): number {
    if (t >= -SLACK && t <= this.duration + SLACK) return t;
    throw new InputError(`${t} s is outside the orbit, which runs from 0 to ${this.duration} s`);
  }
}
