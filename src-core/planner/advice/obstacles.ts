import type { Span } from '../../events/Span.ts';
import { attitudesOn } from '../../guidance/attitudeOn.ts';
import { goalAt, type Goal, type Reference } from '../../guidance/Goal.ts';
import { formatRate, formatSeconds } from '../../math/formatQuantity.ts';
import { norm, vec3At } from '../../math/vec3.ts';
import { describeConeDepth } from '../../requirements/cones.ts';
import { ConeLimit } from '../../requirements/limits/coneLimit.ts';
import { CONSTRAINTS_PATH, isKept } from '../../requirements/limits/Limit.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { referenceOfGoal } from '../problem/Miss.ts';
import type { Advice } from './Advice.ts';
import { momentumConflict } from './momentumConflict.ts';
import { CONE_CONFLICT, CONFLICT_SAMPLES } from './tuning.ts';

type Bounded = Pick<Manoeuvre, 'mission' | 'settings' | 'limits'>;

/** Limits that the initial state already breaks, so that no plan can be feasible. */
export function brokenAtStart({ mission: { initialState }, limits }: Bounded): Advice[] {
  return limits
    .filter((limit) => limit.applies(0) && !isKept(limit.value(0, initialState)))
    .map((limit) => ({ message: limit.explainStart(initialState), path: limit.field }));
}

/** Why the goal at time t cannot be held however the spacecraft gets there; empty if it can. */
export function goalConflicts(manoeuvre: Bounded, t: number): Advice[] {
  return conflictsAt(manoeuvre, goalAt(manoeuvre.mission.goals, t), [t], 0);
}

/** The same for a goal throughout a span, if it may be missed by `slack` radians. */
export function conflictsDuring(manoeuvre: Bounded, goal: Goal, span: Span, slack = 0): Advice[] {
  return conflictsAt(manoeuvre, goal, timesIn(span), slack);
}

/** The fastest that a goal turns during a span. */
export function peakRateOf(goal: Goal, span: Span): number {
  return Math.max(...timesIn(span).map((t) => rateOf(goal, t)));
}

const rateOf = (goal: Goal, t: number): number => norm(vec3At(referenceOfGoal(goal, t).rate));

function timesIn({ from, to }: Span): number[] {
  return Array.from({ length: CONFLICT_SAMPLES }, (_, i) =>
    Math.min(to, from + ((to - from) * i) / (CONFLICT_SAMPLES - 1)),
  );
}

function conflictsAt(
  { mission, settings, limits }: Bounded,
  goal: Goal,
  times: readonly number[],
  slack: number,
): Advice[] {
  const subject = (t: number): string => `At ${formatSeconds(t)} the goal (${goal.label})`;
  const conflicts = momentumConflict(
    { mission, settings },
    goal,
    times,
    Math.max(slack, goal.requirement ? 0 : mission.tolerance),
  );
  const { wmax } = settings.constraints;
  const fastest = times.reduce((a, b) => (rateOf(goal, b) > rateOf(goal, a) ? b : a));
  const rate = rateOf(goal, fastest);
  // An allowed error can take up a short spell over the limit, by leading before it and lagging after.
  const step = (times[times.length - 1] - times[0]) / times.length;
  const lag = times.reduce((sum, t) => sum + Math.max(0, rateOf(goal, t) - wmax) * step, 0);
  if (rate > wmax && lag >= 2 * slack) {
    conflicts.push({
      message: `${subject(fastest)} turns at ${formatRate(rate)}, over the rate limit of ${formatRate(wmax)}. Raise the rate limit.`,
      path: [...CONSTRAINTS_PATH, 'wmax'],
    });
  }
  const cones = limits.filter((limit) => limit instanceof ConeLimit);
  for (const t of times) {
    const applying = cones.filter((cone) => cone.applies(t));
    const conflict = leastConflict(applying, referenceOfGoal(goal, t), t, CONE_CONFLICT.depth + slack);
    if (!conflict) continue;
    const message =
      `${subject(t)} lies ${describeConeDepth(conflict.limit.cone, conflict.depth)}, so the plan stays at its edge. ` +
      'Change the goal, the start time or the cone’s half-angle.';
    return [...conflicts, { message, path: conflict.limit.field }];
  }
  return conflicts;
}

/** The deepest cone at the best roll; undefined if some roll is no deeper than `allowed` in any. */
function leastConflict(
  cones: readonly ConeLimit[],
  reference: Reference,
  t: number,
  allowed: number,
): { limit: ConeLimit; depth: number } | undefined {
  let least: { limit: ConeLimit; depth: number } | undefined;
  if (cones.length === 0 || reference.kind === 'free') return undefined;
  for (const attitude of attitudesOn(reference, CONE_CONFLICT.rolls)) {
    const state = Float64Array.from(attitude);
    const deepest = cones
      .map((limit) => ({ limit, depth: -limit.margin(t, state) }))
      .reduce((a, b) => (b.depth > a.depth ? b : a));
    if (deepest.depth <= allowed) return undefined;
    if (!least || deepest.depth < least.depth) least = deepest;
  }
  return least;
}
