import { Reference } from '../../guidance/Goal.ts';
import type { Mission } from '../../guidance/Mission.ts';
import { dot3 } from '../../math/inPlace.ts';
import { squaredRateOf } from '../../spacecraft/Spacecraft.ts';
import { DRAFT_KNOTS } from '../automatic/tuning.ts';
import type { Step } from './layOutSteps.ts';
import type { Timeline } from './Timeline.ts';
import { KNOTS } from './tuning.ts';

/** Seconds. Edges that are closer than this share a knot. */
const SAME_TIME = 1e-7;

/**
 * Knots that are `dt` apart during turns, and further apart the slower the goal moves. There is one at `kept`, and
 * wherever a turn, a goal or a window begins.
 */
export function placeKnots(
  timeline: Timeline,
  mission: Mission,
  steps: readonly Step[],
  kept: number,
  dt: number,
): Float64Array {
  const { fineStep, widestStep, agility } = timeline;
  const coarseness = dt / fineStep;
  const widest = Math.max(dt, widestStep * Math.sqrt(coarseness));
  const tumble = agility.isFullyActuated ? 0 : Math.sqrt(squaredRateOf(mission.initialState));
  const longestInTumble = (DRAFT_KNOTS.tumblePerKnot * dt) / timeline.passes[0].dt / tumble;
  const reference = new Reference();

  const stepAt = (t: number): number => {
    const { goal, end } = steps.findLast(({ begin }) => begin <= t) ?? steps[0];
    const fromTurn = Math.min(...steps.map(({ begin, settled }) => Math.max(0, begin - t, t - settled)));
    goal.reference(t, reference);
    const precision = Math.cbrt(Math.min(1, (goal.requirement?.error ?? Infinity) / KNOTS.atError));
    const isInWindow = t >= (goal.requirement?.from ?? Infinity);
    const tracking = (coarseness * precision * KNOTS.turn) / Math.sqrt(dot3(reference.rate, reference.rate));
    const window = isInWindow ? (coarseness * (end - (goal.requirement?.from ?? 0))) / KNOTS.leastInWindow : Infinity;
    const wanted = Math.min(widest, dt + KNOTS.growth * fromTurn, longestInTumble, window);
    return Math.min(wanted, Math.max(tracking, precision * dt));
  };

  const edges = [
    kept,
    mission.duration,
    ...steps.map(({ begin }) => begin),
    ...mission.goals.flatMap(({ from, requirement }) => [from, requirement?.from ?? from]),
  ]
    .filter((t) => t <= mission.duration)
    .sort((a, b) => a - b);
  const knots = [0];
  for (const edge of edges) {
    const start = knots[knots.length - 1];
    if (edge - start < SAME_TIME) continue;
    const times = [start + stepAt(start)];
    for (let t = times[0]; t < edge - SAME_TIME; times.push(t)) t += stepAt(t);
    const squeeze = (edge - start) / (times[times.length - 1] - start);
    knots.push(...times.slice(0, -1).map((t) => start + (t - start) * squeeze), edge);
  }
  return Float64Array.from(knots);
}
