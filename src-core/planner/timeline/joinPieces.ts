import { adviseTimeline } from '../advice/adviseTimeline.ts';
import { auditLimits } from '../passes/auditLimits.ts';
import { delaySnapshot } from '../passes/moveSnapshot.ts';
import type { Iteration, StopReason } from '../Plan.ts';
import { buildManoeuvre } from '../problem/Manoeuvre.ts';
import type { Findings } from '../result/assemblePlan.ts';
import type { StageRecord } from '../result/StageRecord.ts';
import type { Piece } from './divideTimeline.ts';
import type { PlannedPiece } from './planPiece.ts';
import { spliceRows, spliceTimes } from './spliceRows.ts';
import { firstGoalOf } from './stretchOf.ts';
import type { Timeline } from './Timeline.ts';

export function iterationsOf({ iterations }: PlannedPiece, { from }: Piece, piece: number): Iteration[] {
  return iterations.map((iteration) => ({ ...iteration, piece, snapshot: delaySnapshot(iteration.snapshot, from) }));
}

/** One plan from its pieces. A stage of it is that stage of each piece, so only the last stage is without jumps. */
export function joinPieces(
  { mission, settings, passes }: Timeline,
  pieces: readonly Piece[],
  planned: readonly PlannedPiece[],
  reused: ReadonlySet<number>,
  stop?: { readonly at: number; readonly reason: StopReason },
): Findings {
  const { goals, duration } = mission;
  const edges = [
    0,
    ...goals.flatMap(({ from, requirement }) => [from, requirement?.from ?? from]).filter((t) => t < duration),
    duration,
  ];
  const stageCount = Math.max(...planned.map(({ stages }) => stages.length));
  const stages = Array.from({ length: stageCount }, (_, i) =>
    joinStage(
      pieces,
      planned.map((piece) => piece.stages[Math.min(i, piece.stages.length - 1)]),
      edges,
    ),
  );
  const last = stages[stageCount - 1];
  const stopReason = stop?.reason ?? last.stopReason;
  const manoeuvre = buildManoeuvre(mission, settings);
  const shortfalls = planned.flatMap(({ shortfall }, i) => {
    const { from } = pieces[i];
    return shortfall ? [{ ...shortfall, from, goal: firstGoalOf(goals, from) + shortfall.goal }] : [];
  });
  return {
    manoeuvre,
    stages,
    audits: auditLimits(manoeuvre, last.trajectory),
    iterations: planned.flatMap((piece, i) => iterationsOf(piece, pieces[i], i)),
    gains: {
      t: spliceTimes(
        pieces,
        planned.map(({ gains }) => gains.t),
        edges,
      ),
      values: spliceRows(
        pieces,
        planned.map(({ gains }) => ({ t: gains.t, rows: gains.values })),
      ),
    },
    settings: { ...settings, passes: [...passes] },
    stoppedAt: stop?.at ?? null,
    warnings: [],
    summary: {
      stopReason,
      shortest: false,
      pieces: pieces.map(({ from, to }, i) => ({
        from,
        to,
        iterations: planned[i].iterations.length,
        reused: reused.has(i),
      })),
      slews: planned.flatMap(({ slews }, i) =>
        slews.map(({ from, to }) => ({ from: pieces[i].from + from, to: Math.min(pieces[i].from + to, pieces[i].to) })),
      ),
    },
    advise: (assessment) => adviseTimeline(manoeuvre, assessment, stopReason, shortfalls),
  };
}

function joinStage(pieces: readonly Piece[], records: readonly StageRecord[], edges: readonly number[]): StageRecord {
  const sum = (key: 'iterations' | 'cost' | 'computeMs'): number =>
    records.reduce((total, record) => total + record[key], 0);
  const trajectories = records.map(({ trajectory }) => trajectory);
  const rowsOf = (key: 'states' | 'commands'): Float64Array =>
    spliceRows(
      pieces,
      trajectories.map((trajectory) => ({ t: trajectory.t, rows: trajectory[key] })),
    );
  return {
    trajectory: {
      t: spliceTimes(
        pieces,
        trajectories.map(({ t }) => t),
        edges,
      ),
      states: rowsOf('states'),
      commands: rowsOf('commands'),
    },
    dt: records[0].dt,
    iterations: sum('iterations'),
    cost: sum('cost'),
    maxViolation: Math.max(...records.map(({ maxViolation }) => maxViolation)),
    stopReason: records.find(({ stopReason }) => stopReason !== 'converged')?.stopReason ?? 'converged',
    computeMs: sum('computeMs'),
  };
}
