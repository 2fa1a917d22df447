import { RATE_OFFSET } from '../spacecraft/Spacecraft.ts';

/**
 * The state at the share s of a step from `a` to `b`. The quaternion follows the cubic that the rates at both ends give
 * it, which is sound while the step turns less than about a radian. The rest changes evenly.
 */
export function interpolateState(a: Float64Array, b: Float64Array, step: number, s: number, out: Float64Array): void {
  const sign = a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] < 0 ? -1 : 1;
  const blend = s * s * (3 - 2 * s);
  for (let i = 0; i < 4; i++) out[i] = (1 - blend) * a[i] + blend * sign * b[i];
  addTurn(a, (step * s * (1 - s) * (1 - s)) / 2, out);
  addTurn(b, (-sign * step * s * s * (1 - s)) / 2, out);
  const size = Math.sqrt(out[0] * out[0] + out[1] * out[1] + out[2] * out[2] + out[3] * out[3]);
  for (let i = 0; i < 4; i++) out[i] /= size;
  for (let i = RATE_OFFSET; i < out.length; i++) out[i] = a[i] + s * (b[i] - a[i]);
}

/** out += weight · q ⊗ (0, ω) */
function addTurn(x: Float64Array, weight: number, out: Float64Array): void {
  out[0] -= weight * (x[1] * x[4] + x[2] * x[5] + x[3] * x[6]);
  out[1] += weight * (x[0] * x[4] + x[2] * x[6] - x[3] * x[5]);
  out[2] += weight * (x[0] * x[5] + x[3] * x[4] - x[1] * x[6]);
  out[3] += weight * (x[0] * x[6] + x[1] * x[5] - x[2] * x[4]);
}
