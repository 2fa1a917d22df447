import { InputError } from '../input/InputError.ts';
import { intervalAt } from '../math/intervalAt.ts';
import { norm, type Vec3 } from '../math/vec3.ts';
import { EARTH_J2, EARTH_MU, EARTH_RADIUS } from './constants.ts';
import type { Propagator, StateVector } from './Propagator.ts';
import { timeScaleOfMotion } from './timeScaleOfMotion.ts';

const TERMS = 17;
/** As a share of the time scale of the motion. With that many terms a step is exact to rounding. */
const STEP = 0.15;
const BULGE = 1.5 * EARTH_J2 * EARTH_RADIUS ** 2;

/** Term k of the product of two series that start at `a` and `b` in one array. */
function product(s: Float64Array, a: number, b: number, k: number): number {
  let sum = 0;
  for (let j = 0; j <= k; j++) sum += s[a + j] * s[b + k - j];
  return sum;
}

/** Term k of `base` to a power, from the earlier terms of the `result`. */
function power(s: Float64Array, base: number, exponent: number, result: number, k: number): number {
  if (k === 0) return s[base] ** exponent;
  let sum = 0;
  for (let j = 0; j < k; j++) sum += (exponent * (k - j) - j) * s[base + k - j] * s[result + j];
  return sum / (k * s[base]);
}

/** Where each series starts in the workspace. Rn is r⁻ⁿ, and H the height above the equator's plane. */
const [X, Y, Z, R_SQUARED, R3, R5, R7, H, H_SQUARED, RADIAL, SIZE] = Array.from({ length: 11 }, (_, i) => i * TERMS);

/** The Taylor series in time of x, y and z under r̈ = −μ [(r⁻³ + k (r⁻⁵ − 5 h² r⁻⁷)) r + 2 k h r⁻⁵ p], k = 1.5 J2 R². */
function expand({ position, velocity }: StateVector, pole: Vec3, s: Float64Array): Float64Array {
  for (let axis = 0; axis < 3; axis++) {
    s[axis * TERMS] = position[axis];
    s[axis * TERMS + 1] = velocity[axis];
  }
  for (let k = 0; k < TERMS - 2; k++) {
    s[R_SQUARED + k] = product(s, X, X, k) + product(s, Y, Y, k) + product(s, Z, Z, k);
    s[R3 + k] = power(s, R_SQUARED, -1.5, R3, k);
    s[R5 + k] = power(s, R_SQUARED, -2.5, R5, k);
    s[R7 + k] = power(s, R_SQUARED, -3.5, R7, k);
    s[H + k] = pole[0] * s[X + k] + pole[1] * s[Y + k] + pole[2] * s[Z + k];
    s[H_SQUARED + k] = product(s, H, H, k);
    s[RADIAL + k] = s[R3 + k] + BULGE * (s[R5 + k] - 5 * product(s, H_SQUARED, R7, k));
    const polar = 2 * BULGE * product(s, H, R5, k);
    for (let axis = 0; axis < 3; axis++) {
      const acceleration = -EARTH_MU * (product(s, RADIAL, axis * TERMS, k) + polar * pole[axis]);
      s[axis * TERMS + k + 2] = acceleration / ((k + 1) * (k + 2));
    }
  }
  return s;
}

function evaluate(series: Float64Array, dt: number): StateVector {
  let [x, y, z, vx, vy, vz] = [0, 0, 0, 0, 0, 0];
  for (let k = TERMS - 1; k >= 0; k--) {
    vx = vx * dt + x;
    vy = vy * dt + y;
    vz = vz * dt + z;
    x = x * dt + series[X + k];
    y = y * dt + series[Y + k];
    z = z * dt + series[Z + k];
  }
  return { position: [x, y, z], velocity: [vx, vy, vz] };
}

function stepFrom(state: StateVector): number {
  // Steps shrink without end on a fall towards the centre.
  if (!(norm(state.position) > EARTH_RADIUS / 2)) throw new InputError('the orbit falls into the Earth');
  return STEP * timeScaleOfMotion(state);
}

/** The state after some seconds, which may be negative, keeping nothing on the way. */
export function propagateJ2(initial: StateVector, pole: Vec3, seconds: number): StateVector {
  const workspace = new Float64Array(SIZE);
  let state = initial;
  for (let left = Math.abs(seconds); left > 0;) {
    const step = Math.min(left, stepFrom(state));
    state = evaluate(expand(state, pole, workspace), Math.sign(seconds) * step);
    left -= step;
  }
  return state;
}

/** Point-mass gravity and the equatorial bulge about `pole`, by Taylor series, which also give the states between steps. */
export class J2Propagator implements Propagator {
  private readonly pole: Vec3;
  private readonly workspace = new Float64Array(SIZE);
  private readonly edges = [0];
  private readonly states: StateVector[];
  /** The step whose series the workspace holds. */
  private expanded = -1;

  constructor(initial: StateVector, pole: Vec3) {
    this.pole = pole;
    this.states = [initial];
  }

  stateAt(t: number): StateVector {
    const { edges, states } = this;
    for (let last = edges.length - 1; last === 0 || edges[last] <= t; last++) {
      edges.push(edges[last] + stepFrom(states[last]));
      states.push(evaluate(this.series(last), edges[last + 1] - edges[last]));
    }
    const step = intervalAt(edges, t);
    return evaluate(this.series(step), t - edges[step]);
  }

  private series(step: number): Float64Array {
    if (step !== this.expanded) expand(this.states[step], this.pole, this.workspace);
    this.expanded = step;
    return this.workspace;
  }
}
