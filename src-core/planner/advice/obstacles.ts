import { formatRate, formatSeconds } from '../../math/formatQuantity.ts';
import { fromAxisAngle, multiply, quaternionAt, type Quaternion } from '../../math/quaternion.ts';
import { DEGREE } from '../../math/units.ts';
import { angleBetween, anyPerpendicular, cross, norm, vec3At } from '../../math/vec3.ts';
import { goalAt, type Reference } from '../../guidance/Goal.ts';
import { buildCones, describeTrespass, trespass } from '../../requirements/cones.ts';
import { referenceAt } from '../problem/Miss.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { isKept } from '../../requirements/limits/Limit.ts';

const ROLLS = 180;

/** Limits that the initial state already breaks, so that no plan can be feasible. */
export function brokenAtStart({ mission: { initialState }, limits }: Manoeuvre): string[] {
  return limits
    .filter((limit) => limit.applies(0) && !isKept(limit.value(0, initialState)))
    .map((limit) => limit.explainStart(initialState));
}

/** Why the goal at time t cannot be held however the spacecraft gets there; empty if it can. */
export function goalConflicts({ mission, settings }: Manoeuvre, t: number): string[] {
  const reference = referenceAt(mission.goals, t);
  if (reference.kind === 'free') return [];
  const subject = `At ${formatSeconds(t)} the goal (${goalAt(mission.goals, t).label})`;
  const conflicts: string[] = [];
  const { wmax } = settings.constraints;
  const rate = norm(vec3At(reference.rate));
  if (rate > wmax) {
    conflicts.push(`${subject} turns at ${formatRate(rate)}, over the rate limit of ${formatRate(wmax)}. Raise wmax.`);
  }

  const cones = buildCones(mission, settings.constraints).filter((cone) => cone.applies(t));
  if (cones.length === 0) return conflicts;
  const { cone, depth } = attitudesOn(reference)
    .map((attitude) =>
      cones.map((cone) => ({ cone, depth: trespass(cone, t, attitude) })).reduce((a, b) => (b.depth > a.depth ? b : a)),
    )
    .reduce((a, b) => (b.depth < a.depth ? b : a));
  if (depth > 0.01 * DEGREE) {
    conflicts.push(
      `${subject} lies ${describeTrespass(cone, depth)}, so the plan stays at its edge. ` +
        'Change the goal, the start time or the cone’s half-angle.',
    );
  }
  return conflicts;
}

/** A pointing goal leaves the roll free, so it is met by a whole ring of attitudes. */
function attitudesOn(reference: Reference): Quaternion[] {
  if (reference.kind === 'attitude') return [quaternionAt(reference.attitude)];
  const axis = vec3At(reference.axis);
  const direction = vec3At(reference.direction);
  const normal = cross(axis, direction);
  const aim = fromAxisAngle(norm(normal) > 1e-9 ? normal : anyPerpendicular(axis), angleBetween(axis, direction));
  return Array.from({ length: ROLLS }, (_, i) => multiply(aim, fromAxisAngle(axis, (2 * Math.PI * i) / ROLLS)));
}
