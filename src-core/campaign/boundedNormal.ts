import type { Random } from '../math/Random.ts';
import { clamp } from '../math/units.ts';

/** Past this much more in z², the density is under 1e-17 of its peak. */
const NEGLIGIBLE = 80;

/** A draw from the normal distribution cut off at two bounds, which may lie anywhere, even far out in one tail. */
export function boundedNormal(random: Random, mean: number, sigma: number, min: number, max: number): number {
  if (sigma === 0 || min === max) return clamp(mean, min, max);
  if (min === -Infinity && max === Infinity) return mean + sigma * random.normal();
  const low = (min - mean) / sigma;
  const high = (max - mean) / sigma;
  const peak = clamp(0, low, high);
  // Uniform proposals over the part that matters: redrawing a plain normal would never reach a far tail.
  const reach = NEGLIGIBLE / (Math.abs(peak) + Math.sqrt(peak * peak + NEGLIGIBLE));
  if (!(reach > 0)) return clamp(mean, min, max);
  for (;;) {
    const step = random.uniform(Math.max(low - peak, -reach), Math.min(high - peak, reach));
    if (random.uniform() < Math.exp(-step * (peak + step / 2))) return clamp(mean + sigma * (peak + step), min, max);
  }
}
