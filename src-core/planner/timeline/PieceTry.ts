import type { Goal, Requirement } from '../../guidance/Goal.ts';
import type { Mission } from '../../guidance/Mission.ts';
import { isKept, LIMIT_TOLERANCE, type Limit } from '../../requirements/limits/Limit.ts';
import type { Budget } from '../passes/Budget.ts';
import type { PassSequence } from '../passes/PassSequence.ts';
import { Solution } from '../passes/Solution.ts';
import { buildManoeuvre } from '../problem/Manoeuvre.ts';
import type { Piece } from './divideTimeline.ts';
import { layOutSteps, type Step } from './layOutSteps.ts';
import { shapePiece } from './shapePiece.ts';
import { sketchMotion } from './sketchMotion.ts';
import type { Timeline } from './Timeline.ts';
import { withSpinsChosen } from './wheelSpins.ts';

/** What a try of a piece gives up. Plain data. */
export interface Concession {
  /** The piece's own window: only approached, or replaced by an easier one. */
  readonly own?: 'yields' | Requirement;
  /** The windows in the overlap are left to the next piece. */
  readonly later?: boolean;
  readonly wheelSpeed?: boolean;
}

/** A piece as a mission of its own, whose clock starts with the piece. */
export interface PieceProblem {
  readonly timeline: Timeline;
  readonly piece: Piece;
  readonly mission: Mission;
  /** The start of the draft that is being joined. The turns keep the times that they had from there. */
  readonly drafted?: Float64Array;
}

/** Among the goals of the piece's mission; −1 if no window opens before the piece ends. */
export function ownWindowIndex({ piece, mission }: PieceProblem): number {
  return mission.goals.findIndex(({ requirement }) => requirement && requirement.from < piece.to - piece.from - SLIVER);
}

/** Seconds. A window that opens this near to the end of a stretch is not part of it. */
const SLIVER = 1e-6;

/** One run of the passes over a piece, and what it keeps and misses. */
export class PieceTry {
  readonly concession: Concession;
  readonly steps: readonly Step[];
  readonly solution: Solution;
  /** By how much the worst limit is broken, or 0. One that is already broken at the start does not count. */
  readonly excess: number;
  readonly missesWheelSpeed: boolean;
  readonly missesOwn: boolean;
  readonly missesLater: boolean;

  constructor(
    problem: PieceProblem,
    concession: Concession,
    sequence: PassSequence,
    budget: Budget,
    passCount?: number,
  ) {
    const { timeline, piece } = problem;
    const ownIndex = ownWindowIndex(problem);
    const goals = problem.mission.goals.map((goal, i) => conceded(goal, i === ownIndex, concession, problem.mission));
    const mission = { ...problem.mission, goals };
    const own = goals[ownIndex];
    const yielding = concession.own === 'yields' ? own : undefined;
    this.concession = concession;
    const laidOut = { ...mission, initialState: problem.drafted ?? mission.initialState };
    this.steps = layOutSteps(laidOut, timeline.turns, { yielding, goesOn: piece.horizon < timeline.mission.duration });

    const shaping = shapePiece(timeline, piece, laidOut, this.steps, yielding);
    const { constraints, num_passes } = timeline.settings;
    const settings = {
      ...timeline.settings,
      num_passes: passCount ?? num_passes,
      constraints: concession.wheelSpeed ? { ...constraints, min_wheel_rpm: 0 } : constraints,
    };
    const stated = buildManoeuvre(mission, settings, shaping);
    const isSketched =
      !sequence.guide && timeline.agility.isFullyActuated && settings.init_traj.initcontroller === 'automatic';
    const sketch = isSketched
      ? sketchMotion(timeline, stated, this.steps, shaping.knots(timeline.fineStep), piece.waypoint)
      : undefined;
    const manoeuvre = sketch
      ? { ...stated, limits: withSpinsChosen(timeline, stated.limits, this.steps, sketch) }
      : stated;
    this.solution = new Solution(manoeuvre, timeline.agility, { ...sequence, guide: sketch ?? sequence.guide }, budget);

    const worstOf = (limit: Limit): number => this.solution.audits.find((audit) => audit.limit === limit)?.worst ?? 0;
    const excessOf = (limit: Limit): number => {
      const atStart = limit.applies(0) ? limit.value(0, mission.initialState) : 0;
      return Math.max(0, worstOf(limit) - (isKept(atStart) ? LIMIT_TOLERANCE : Infinity));
    };
    const missed = shaping.limits.filter((limit) => worstOf(limit) > limit.accepted);
    const limits = manoeuvre.limits.filter(({ kind }) => kind !== 'requirement');
    this.excess = Math.max(...limits.filter(({ kind }) => kind !== 'wheel_speed').map(excessOf));
    this.missesWheelSpeed = limits.some((limit) => limit.kind === 'wheel_speed' && excessOf(limit) > 0);
    this.missesOwn = missed.some(({ goal }) => goal === own);
    this.missesLater = missed.some(({ goal }) => goal !== own);
  }

  /** It does all that it did not concede. */
  get succeeds(): boolean {
    return this.excess === 0 && !this.missesWheelSpeed && !this.missesOwn && !this.missesLater;
  }
}

function conceded(goal: Goal, isOwn: boolean, { own, later }: Concession, { duration }: Mission): Goal {
  if (isOwn) return typeof own === 'object' ? { ...goal, requirement: own } : goal;
  const isBeyond = (goal.requirement?.from ?? 0) >= duration - SLIVER;
  return later || isBeyond ? { ...goal, requirement: undefined } : goal;
}
