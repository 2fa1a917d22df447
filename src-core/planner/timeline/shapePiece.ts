import { ROUNDING, type Goal, type Requirement } from '../../guidance/Goal.ts';
import type { Mission } from '../../guidance/Mission.ts';
import { clamp } from '../../math/units.ts';
import type { KindedLimit } from '../../requirements/limits/buildLimits.ts';
import { requirementLimits, type RequirementLimit } from '../../requirements/requirementLimits.ts';
import type { Shaping } from '../problem/Shaping.ts';
import type { Piece } from './divideTimeline.ts';
import { referenceOfState, type Step } from './layOutSteps.ts';
import { placeKnots } from './placeKnots.ts';
import type { Timeline } from './Timeline.ts';
import { EMPHASIS, REQUIREMENT } from './tuning.ts';

/** A requirement as the solver sees it. */
export interface WindowLimit extends KindedLimit {
  readonly goal: Goal;
  /** The largest value at which it still counts as met. */
  readonly accepted: number;
}

/** Seconds for which the cost stays with a goal after it ends, so that the last knot of its window counts towards it. */
const LINGER = 100 * ROUNDING;

/**
 * The cost asks nothing of the attitude during a turn, so that a turn uses all of its time and no window is pulled at by
 * the goals around it. Each window but that of `yielding` is a constraint, and has more weight the tighter it is.
 */
export function shapePiece(
  timeline: Timeline,
  piece: Piece,
  mission: Mission,
  steps: readonly Step[],
  yielding?: Goal,
): Required<Pick<Shaping, 'goals' | 'knots' | 'emphasis' | 'wheelReference'>> & {
  readonly limits: readonly WindowLimit[];
} {
  const { slewTime, isFullyActuated } = timeline.agility;
  const goals: Goal[] = steps.map(({ goal, begin }) => ({ ...goal, from: begin && begin + LINGER }));
  if (piece.waypoint) goals.push(goalOfState(piece.waypoint, mission.duration - LINGER));
  return {
    goals,
    knots: (dt) => placeKnots(timeline, mission, steps, piece.to - piece.from, dt),
    limits: requirementLimits(mission)
      .filter(({ goal }) => goal !== yielding)
      .map(windowLimit),
    emphasis(t) {
      const { goal, begin, arrival } = steps.findLast((step) => step.begin + LINGER <= t) ?? steps[0];
      const { requirement } = goal;
      if (requirement && t >= requirement.from - ROUNDING && goal !== yielding) return inWindow(requirement, slewTime);
      const isTurning = t < (isFullyActuated ? arrival : Math.min(arrival, begin + slewTime));
      return isTurning ? { angle: 0, rate: EMPHASIS.turningRate } : { angle: 1, rate: 1 };
    },
    wheelReference: (_t, out) => out.set(timeline.bias),
  };
}

function inWindow(
  { error = Infinity, rateError = Infinity, rate = Infinity }: Requirement,
  slewTime: number,
): { angle: number; rate: number } {
  const angle = clamp(EMPHASIS.window / error, 1, EMPHASIS.most);
  const ofRate = (EMPHASIS.windowRate / (Math.min(rateError, rate) * slewTime)) ** 2;
  return { angle, rate: clamp(Math.max(ofRate, EMPHASIS.steadiness * angle), 1, EMPHASIS.most) };
}

function windowLimit(limit: RequirementLimit): WindowLimit {
  const { bound } = limit;
  const factor = 1 / REQUIREMENT.scale;
  return {
    ...limit,
    norm: undefined,
    kind: 'requirement',
    accepted: factor * (REQUIREMENT.accepted - REQUIREMENT.aim),
    value: (t, state) => factor * (limit.size(t, state) / bound - REQUIREMENT.aim),
    gradient(t, state, out) {
      limit.gradient(t, state, out);
      for (let i = 0; i < out.length; i++) out[i] *= factor;
    },
    margin: (t, state) => limit.margin(t, state),
    applies: (t) => t >= limit.span.from - ROUNDING && t <= limit.span.to + ROUNDING,
    explainStart: (state) => limit.explainStart(state),
  };
}

function goalOfState(state: Float64Array, from: number): Goal {
  const { attitude, rate } = referenceOfState(state);
  return {
    from,
    label: 'Waypoint',
    reference(_t, out) {
      out.kind = 'attitude';
      out.holdStill();
      out.attitude.set(attitude);
      out.rate.set(rate);
    },
  };
}
