import { InputError } from '../input/InputError.ts';
import { transform, transpose } from '../math/mat3.ts';
import { dot, scale, vec3At, type Vec3 } from '../math/vec3.ts';
import { KM } from '../orbit/constants.ts';
import type { OrbitSettings } from '../orbit/orbitSchema.ts';
import type { StateVector } from '../orbit/Propagator.ts';
import type { Instant } from '../time/Instant.ts';
import { TimeSpan, type Time } from '../time/TimeSpan.ts';
import { buildOrbit } from './buildOrbit.ts';
import { environmentSchema, type EnvironmentSettings } from './environmentSchema.ts';
import { geocentricToEarthFixed } from './geodetic.ts';
import type { Orbit } from './Orbit.ts';

/** SI units, in GCRF. */
export interface OrbitState extends StateVector {
  readonly time: Instant;
  readonly field: Vec3;
  /** The unit vector from the spacecraft. */
  readonly sun: Vec3;
  readonly illumination: number;
  readonly density: number;
}

/** `geocentric` is up, south and east at the spacecraft, and `inertial` is GCRF. */
export type VectorFrame = 'geocentric' | 'earthFixed' | 'inertial';

const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** An orbit stored at the times of a span, and asked by date. A time outside the span is an error. */
export class OrbitHistory {
  readonly span: TimeSpan;
  readonly states: readonly OrbitState[];
  private readonly orbit: Orbit;

  constructor(orbit: Orbit, span: TimeSpan) {
    this.orbit = orbit;
    this.span = span;
    this.states = Array.from(span.seconds, (_, index) => this.stateAt(span.at(index)));
  }

  static propagate(
    orbit: OrbitSettings,
    span: TimeSpan,
    environment: EnvironmentSettings = environmentSchema.parse({}),
  ): OrbitHistory {
    return new OrbitHistory(buildOrbit(orbit, environment, span.start, span.period), span);
  }

  /** From x, y and z of each time, one after another, in metres and metres per second. */
  static fromStates(
    span: TimeSpan,
    positions: ArrayLike<number>,
    velocities: ArrayLike<number>,
    environment?: EnvironmentSettings,
  ): OrbitHistory {
    if (positions.length !== 3 * span.length || velocities.length !== 3 * span.length) {
      throw new InputError(`${span.length} times need ${3 * span.length} numbers each of position and velocity`);
    }
    const inKm = (values: ArrayLike<number>, i: number): Vec3 => scale(vec3At(values, 3 * i), 1 / KM);
    const rows = Array.from(span.seconds, (t, i) => [t, ...inKm(positions, i), ...inKm(velocities, i)]);
    return OrbitHistory.propagate(
      { type: 'table', epoch: span.start.toIso(9), segments: [{ rows }] },
      span,
      environment,
    );
  }

  get first(): Instant {
    return this.span.start;
  }

  get last(): Instant {
    return this.span.end;
  }

  /** As accurate between the stored times as at them. */
  stateAt(time: Time): OrbitState {
    const t = this.secondsOf(time);
    const values = new Float64Array(12);
    this.orbit.position(t, values, 0);
    this.orbit.velocity(t, values, 3);
    this.orbit.field(t, values, 6);
    this.orbit.sun(t, values, 9);
    return {
      time: this.span.require(time),
      position: vec3At(values, 0),
      velocity: vec3At(values, 3),
      field: vec3At(values, 6),
      sun: vec3At(values, 9),
      illumination: this.orbit.illumination(t),
      density: this.orbit.density(t),
    };
  }

  /** The first stored state at or after a time. */
  nextState(time: Time): OrbitState {
    return this.states[Math.ceil(this.indexOf(time))];
  }

  /** The first stored state strictly after a time, so that it steps on from a stored one. Undefined at the last. */
  stateAfter(time: Time): OrbitState | undefined {
    return this.states.at(Math.floor(this.indexOf(time)) + 1);
  }

  /** The stored states from one time to another, both included. There may be just one. */
  range(from: Time, until: Time): OrbitHistory {
    const [first, last] = [Math.ceil(this.indexOf(from)), Math.floor(this.indexOf(until))];
    if (last < first)
      throw new InputError(
        'no state is stored from the first of those times to the second; stateAt gives one at any time',
      );
    return new OrbitHistory(this.orbit, this.span.slice(first, last + 1));
  }

  resample(times: TimeSpan | readonly Time[]): OrbitHistory {
    const span = times instanceof TimeSpan ? times : TimeSpan.of(times, this.span);
    this.secondsOf(span.start);
    this.secondsOf(span.end);
    return new OrbitHistory(this.orbit, span);
  }

  /** A vector given as (r up, θ south, φ east) at the spacecraft, in Earth-fixed axes. */
  geocentricToEarthFixed(vector: Vec3, time: Time): Vec3 {
    return this.convertAt(vector, 'geocentric', 'earthFixed', time);
  }

  earthFixedToInertial(vector: Vec3, time: Time): Vec3 {
    return this.convertAt(vector, 'earthFixed', 'inertial', time);
  }

  /** The same vector in other axes. It is only turned, so a velocity does not gain or lose the Earth's rotation. */
  convertAt(vector: Vec3, from: VectorFrame, to: VectorFrame, time: Time): Vec3 {
    const t = this.secondsOf(time);
    const toInertial = this.orbit.earthFixedToInertial(t);
    const position = new Float64Array(3);
    this.orbit.position(t, position);
    const toEarthFixed = (frame: VectorFrame, given: Vec3): Vec3 => {
      if (frame === 'earthFixed') return given;
      if (frame === 'inertial') return transform(transpose(toInertial), given);
      if (frame === 'geocentric') return geocentricToEarthFixed(given, toEarthFixed('inertial', vec3At(position)));
      throw new InputError(`"${String(frame)}" is not a frame; give geocentric, earthFixed or inertial`);
    };
    const fixed = toEarthFixed(from, vector);
    const [x, y, z] = AXES.map((axis) => dot(toEarthFixed(to, axis), fixed));
    return [x, y, z];
  }

  /** As `convertAt`, for one vector at each stored time. */
  convert(vectors: readonly Vec3[], from: VectorFrame, to: VectorFrame): Vec3[] {
    if (vectors.length !== this.states.length) {
      throw new InputError(`${this.states.length} stored times need as many vectors, not ${vectors.length}`);
    }
    return vectors.map((vector, index) => this.convertAt(vector, from, to, this.states[index].time));
  }

  /** Whole at a stored time, whatever the rounding. */
  private indexOf(time: Time): number {
    const index = this.span.fractionalIndex(time);
    return Math.abs(index - Math.round(index)) < 1e-9 ? Math.round(index) : index;
  }

  private secondsOf(time: Time): number {
    return this.span.require(time).secondsSince(this.orbit.start);
  }
}
