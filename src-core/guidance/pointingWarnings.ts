import { Horizon } from '../environment/Horizon.ts';
import type { Problem } from '../input/InputError.ts';
import { formatAngle, formatSeconds } from '../math/formatQuantity.ts';
import { transform, transpose } from '../math/mat3.ts';
import { DEGREE } from '../math/units.ts';
import { cross, norm, vec3At } from '../math/vec3.ts';
import type { GoalContext } from './GoalContext.ts';
import type { PointSettings } from './pointGoal.ts';
import { buildTarget } from './Target.ts';
import { PARALLEL } from './Triad.ts';

/** Seconds between the looks that are taken at the geometry, and the most that are taken of one goal. */
const SPACING = 30;
const MOST_SAMPLES = 400;

/** Nearer than this to parallel, the secondary target swings the roll faster than a spacecraft can follow. */
const NEARLY_PARALLEL = 1 * DEGREE;

/** Geometry that makes a pointing goal other than its author meant. */
export function pointingWarnings(settings: PointSettings, { orbit, path, until }: GoalContext): Problem[] {
  const { from_s: from, target, secondary } = settings;
  const count = Math.ceil((until - from) / SPACING);
  const times = Array.from({ length: Math.min(count, MOST_SAMPLES) + 1 }, (_, i) =>
    Math.min(until, from + i * SPACING),
  );
  const warnings: Problem[] = [];

  if (target.type === 'ground' && count <= MOST_SAMPLES) {
    const horizon = new Horizon(target);
    const position = new Float64Array(3);
    const isHidden = (t: number): boolean => {
      orbit.position(t, position);
      return horizon.elevation(transform(transpose(orbit.earthFixedToInertial(t)), vec3At(position))) < 0;
    };
    if (times.every(isHidden)) {
      const message = 'is below the horizon for the whole of this goal, so the axis points at it through the Earth';
      warnings.push({ path: [...path, 'target'], message });
    }
  }
  if (secondary) {
    const [first, second] = [buildTarget(target, orbit), buildTarget(secondary.target, orbit)];
    const directions = new Float64Array(6);
    const sineAt = (t: number): number => {
      first.direction(t, directions, 0);
      second.direction(t, directions, 3);
      return norm(cross(vec3At(directions), vec3At(directions, 3)));
    };
    const sines = times.map(sineAt);
    const roughly = times[sines.indexOf(Math.min(...sines))];
    const nearby = Array.from({ length: 61 }, (_, i) => roughly + (i / 30 - 1) * SPACING).filter(
      (t) => t >= from && t <= until,
    );
    const nearest = nearby.reduce((best, t) => (sineAt(t) < sineAt(best) ? t : best), roughly);
    const where = [...path, 'secondary', 'target'];
    if (Math.max(...sines) < PARALLEL) {
      warnings.push({
        path: where,
        message: 'is parallel to the primary target, so it fixes no roll; only the primary is kept',
      });
    } else if (sineAt(nearest) < NEARLY_PARALLEL) {
      const when = `${formatAngle(Math.asin(sineAt(nearest)))} of parallel to the primary target at ${formatSeconds(nearest)}`;
      warnings.push({
        path: where,
        message: `comes within ${when}; the primary is kept, but the roll swings quickly there`,
      });
    }
  }
  return warnings;
}
