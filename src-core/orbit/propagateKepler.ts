import { InputError } from '../input/InputError.ts';
import { add, dot, norm, scale } from '../math/vec3.ts';
import { EARTH_MU } from './constants.ts';
import type { StateVector } from './Propagator.ts';

const ROOT_MU = Math.sqrt(EARTH_MU);
const MAX_ITERATIONS = 200;

/** Stumpff's c₂ and c₃. Near a parabola the closed forms cancel, so their series take over. */
function stumpff(z: number): [number, number] {
  const root = Math.sqrt(Math.abs(z));
  if (z > 0.25) return [(1 - Math.cos(root)) / z, (root - Math.sin(root)) / root ** 3];
  if (z < -0.25) return [(1 - Math.cosh(root)) / z, (Math.sinh(root) - root) / root ** 3];
  let [c2, c3] = [1, 1];
  for (let k = 7; k > 0; k--) {
    c2 = 1 - (z * c2) / ((2 * k + 1) * (2 * k + 2));
    c3 = 1 - (z * c3) / ((2 * k + 2) * (2 * k + 3));
  }
  return [c2 / 2, c3 / 6];
}

/** Two-body motion on any conic, forwards or backwards, by the universal anomaly χ. */
export function propagateKepler({ position, velocity }: StateVector, seconds: number): StateVector {
  const r0 = norm(position);
  const sigma = dot(position, velocity) / ROOT_MU;
  const alpha = 2 / r0 - dot(velocity, velocity) / EARTH_MU;
  const t = alpha > 0 ? seconds % ((2 * Math.PI) / (ROOT_MU * alpha ** 1.5)) : seconds;

  // Time rises with χ, so Newton's method can be kept inside a bracket.
  let [low, high] = t < 0 ? [-Infinity, 0] : [0, Infinity];
  let chi = (ROOT_MU * t) / r0;
  let lastStep = Infinity;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const z = alpha * chi * chi;
    const [c2, c3] = stumpff(z);
    const excess = sigma * chi * chi * c2 + (1 - alpha * r0) * chi ** 3 * c3 + r0 * chi - ROOT_MU * t;
    const r = chi * chi * c2 + sigma * chi * (1 - z * c3) + r0 * (1 - z * c2);
    const step = excess / r;
    if (Math.abs(step) <= 1e-14 * Math.abs(chi) || high - low <= 1e-15 * Math.abs(chi)) {
      const [f, g] = [1 - (chi * chi * c2) / r0, t - (chi ** 3 * c3) / ROOT_MU];
      const [fRate, gRate] = [(ROOT_MU * chi * (z * c3 - 1)) / (r * r0), 1 - (chi * chi * c2) / r];
      return {
        position: add(scale(position, f), scale(velocity, g)),
        velocity: add(scale(position, fRate), scale(velocity, gRate)),
      };
    }
    // Far out on a hyperbola the terms overflow, which means that χ has gone too far.
    if (Number.isNaN(excess) ? chi > 0 : excess > 0) high = chi;
    else low = chi;
    const closing = chi - step > low && chi - step < high && Math.abs(step) < lastStep / 2;
    const next = closing || high - low === Infinity ? chi - step : (low + high) / 2;
    lastStep = Math.abs(next - chi);
    chi = next;
  }
  throw new InputError(`Kepler's equation has no solution for this state after ${seconds} s`);
}
