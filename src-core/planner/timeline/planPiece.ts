import type { Span } from '../../events/Span.ts';
import { quaternionAt, rotationAngle } from '../../math/quaternion.ts';
import { WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { Budget } from '../passes/Budget.ts';
import { thinSnapshot } from '../passes/moveSnapshot.ts';
import type { Iteration, TrackingGains } from '../Plan.ts';
import { stateAtKnot } from '../problem/trajectoryRows.ts';
import { stageRecordOf, type StageRecord } from '../result/StageRecord.ts';
import type { Piece } from './divideTimeline.ts';
import { findRemedy, type Shortfall } from './findRemedy.ts';
import { gainsOfPiece } from './gainsOfPiece.ts';
import { ownWindowIndex, PieceTry, type Concession, type PieceProblem } from './PieceTry.ts';
import { sequencesOf, solvePiece } from './solvePiece.ts';
import { lastKeptKnot } from './spliceRows.ts';
import { stretchOf } from './stretchOf.ts';
import type { Timeline } from './Timeline.ts';
import { NEAR_DRAFT, SNAPSHOT_INTERVALS } from './tuning.ts';

/** A planned piece, on its own clock and with its overlap. Plain data. */
export interface PlannedPiece {
  /** The last one is the plan. */
  readonly stages: readonly StageRecord[];
  readonly iterations: readonly Iteration[];
  readonly gains: TrackingGains;
  readonly slews: readonly Span[];
  readonly concession: Concession;
  /** If it misses its own window, which is that of the goal with this index among its own. */
  readonly shortfall?: Shortfall & { readonly goal: number };
}

export function endOf({ stages }: PlannedPiece, piece: Piece): Float64Array {
  const { trajectory } = stages[stages.length - 1];
  return stateAtKnot(trajectory, lastKeptKnot(trajectory.t, piece));
}

function problemOf(timeline: Timeline, piece: Piece, start: Float64Array): PieceProblem {
  return { timeline, piece, mission: stretchOf(timeline.mission, piece.from, piece.horizon, start) };
}

/** Undefined if the budget stopped it. */
export function planPiece(
  timeline: Timeline,
  piece: Piece,
  start: Float64Array,
  budget: Budget,
): PlannedPiece | undefined {
  const problem = problemOf(timeline, piece, start);
  const best = solvePiece(problem, budget);
  const remedied = best.concession.own && !budget.stopReason ? findRemedy(problem, best, budget) : undefined;
  if (budget.stopReason) return undefined;
  const shortfall = remedied && { ...remedied.shortfall, goal: ownWindowIndex(problem) };
  return { ...recordOf(problem, remedied?.kept ?? best), shortfall };
}

/** The first warm start alone, for a piece that there was no time for. */
export function rollOutPiece(timeline: Timeline, piece: Piece, start: Float64Array, budget: Budget): PlannedPiece {
  const problem = problemOf(timeline, piece, start);
  return recordOf(problem, new PieceTry(problem, {}, { ...sequencesOf(problem)[0], starts: 1 }, budget, 0));
}

/**
 * A draft that began at a waypoint, flown with feedback from the state that the piece before really ends in, and
 * optimised once more if that is not enough. Undefined if the piece has to be planned anew.
 */
export function joinDraft(
  timeline: Timeline,
  piece: Piece,
  draft: PlannedPiece,
  start: Float64Array,
  budget: Budget,
): PlannedPiece | undefined {
  const last = draft.stages[draft.stages.length - 1];
  const drafted = stateAtKnot(last.trajectory, 0);
  if (drafted.every((value, i) => value === start[i])) return draft;
  if (!isNear(timeline, drafted, start)) return undefined;
  const problem = { ...problemOf(timeline, piece, start), drafted };
  const pass = timeline.passes[Math.max(0, draft.stages.length - 2)];
  const sequence = { passes: [pass], starts: 1, guide: last.trajectory };
  for (const passCount of draft.stages.length > 1 ? [0, 1] : [0]) {
    const { succeeds, solution } = new PieceTry(problem, draft.concession, sequence, budget, passCount);
    if (passCount > 0 && budget.stopReason) break;
    if (!succeeds) continue;
    return { ...draft, stages: [...draft.stages.slice(0, -1), { ...last, trajectory: solution.trajectory }] };
  }
  return undefined;
}

function isNear({ mission }: Timeline, a: Float64Array, b: Float64Array): boolean {
  const isWheelNear = ({ maxMomentum }: { maxMomentum: number }, i: number): boolean =>
    Math.abs(a[WHEEL_OFFSET + i] - b[WHEEL_OFFSET + i]) <= NEAR_DRAFT.momentum * maxMomentum;
  return (
    rotationAngle(quaternionAt(a), quaternionAt(b)) <= NEAR_DRAFT.angle && mission.spacecraft.wheels.every(isWheelNear)
  );
}

function recordOf(problem: PieceProblem, { solution, steps, concession }: PieceTry): PlannedPiece {
  const { timeline, piece } = problem;
  const { results } = solution;
  const turns = steps.filter(
    ({ begin, arrival }) => begin < piece.to - piece.from && arrival - begin > timeline.turns.settling,
  );
  return {
    stages: results.map((result, i) => ({ ...stageRecordOf(result), dt: timeline.passes[Math.max(0, i - 1)].dt })),
    iterations: results
      .flatMap(({ iterations }) => iterations)
      .map((iteration) => ({ ...iteration, snapshot: thinSnapshot(iteration.snapshot, SNAPSHOT_INTERVALS) })),
    gains: gainsOfPiece(problem, solution),
    slews: turns.map(({ begin, arrival }) => ({ from: begin, to: arrival })),
    concession,
  };
}
