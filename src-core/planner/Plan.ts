import type { Span } from '../events/Span.ts';
import type { Figures } from '../history/Figures.ts';
import type { History } from '../history/History.ts';
import type { Problem } from '../input/InputError.ts';
import type { ConstraintKind } from '../requirements/limits/buildLimits.ts';
import type { Judged } from '../requirements/Assessment.ts';
import type { Advice } from './advice/Advice.ts';
import type { PlannerSettings } from './plannerSchema.ts';

export const COST_TERMS = ['angle', 'rate', 'effort', 'wheels'] as const;
export type CostTerm = (typeof COST_TERMS)[number];

export const STOP_REASONS = {
  warm_start: 'Rolled out',
  converged: 'Converged',
  stalled: 'No further progress',
  iteration_limit: 'Ran out of iterations',
  penalty_limit: 'Penalty at its ceiling',
  regularisation_limit: 'Regularisation at its ceiling',
  cost_limit: 'Cost above max_cost',
  diverged: 'The roll-out diverged',
  time_limit: 'Time limit reached',
  cancelled: 'Cancelled',
} as const;
export type StopReason = keyof typeof STOP_REASONS;

/** One step of the optimiser, on the path that led to the plan. */
export interface Iteration {
  /** Index into the plan's stages: 1 is the first pass. */
  readonly stage: number;
  /** Index into the summary's `pieces`, if it has them. The snapshot then covers that piece alone. */
  readonly piece?: number;
  /** The augmented-Lagrangian iteration within the pass, from 0. */
  readonly outer: number;
  /** Without penalties. */
  readonly cost: number;
  readonly terms: Readonly<Record<CostTerm, number>>;
  /** The worst of each kind that the problem has. */
  readonly violations: Readonly<Partial<Record<ConstraintKind, number>>>;
  /** α; 0 if the line search failed. */
  readonly stepSize: number;
  /** ρ */
  readonly regularisation: number;
  /** μ */
  readonly penalty: number;
  /** The trajectory after the step, thinned and packed: `unpackSnapshot` makes a History of it. */
  readonly snapshot: Float32Array;
}

export interface StageSummary extends Figures {
  /** "Warm start", "Pass 1"… */
  readonly label: string;
  readonly dt: number;
  readonly iterations: number;
  readonly cost: number;
  readonly maxViolation: number;
  readonly stopReason: StopReason;
  readonly computeMs: number;
}

/** The warm start, or the outcome of a pass. Its history has the spacecraft's signals, not the orbit's. */
export interface Stage {
  readonly summary: StageSummary;
  readonly history: History;
}

/** The part of a timeline that one run of the passes gave. */
export interface PieceSummary extends Span {
  readonly iterations: number;
  /** It was taken from an earlier plan, because nothing that it depends on had changed. */
  readonly reused: boolean;
}

export interface PlanSummary extends Figures, Judged {
  readonly feasible: boolean;
  /** Ends under the tolerance; false if it ends free. */
  readonly onTarget: boolean;
  readonly maxViolation: number;
  /** The most broken constraint and when, if the plan is not feasible. */
  readonly worstConstraint: { readonly label: string; readonly time: number } | null;
  readonly stopReason: StopReason;
  /** In the user's terms: why a goal or a limit is missed, and what to try. Empty when all is well. */
  readonly advice: readonly string[];
  /** The same advice as data. */
  readonly suggestions?: readonly Advice[];
  /** The planner was asked for the shortest manoeuvre. */
  readonly shortest: boolean;
  /** What that search found: 0 if the start is already on the goal, null if the goal is out of reach. */
  readonly shortestTime?: number | null;
  /** Of a timeline: its pieces, and the turns from one goal to the next. */
  readonly pieces?: readonly PieceSummary[];
  readonly slews?: readonly Span[];
  /** The plan's length: the scenario's, or less for a shortest-time plan. */
  readonly duration: number;
  /** The warm start, then each pass. */
  readonly stages: readonly StageSummary[];
}

/** u = ū + K δx, with δx = [δω, rotation vector in body axes, δh] and commands in SI units. */
export interface TrackingGains {
  readonly t: Float64Array;
  /** Per time, a row of 6 + wheels numbers for each command. */
  readonly values: Float64Array;
}

export interface Plan {
  readonly summary: PlanSummary;
  /** The last stage, with the orbit's signals too. */
  readonly history: History;
  readonly stages: readonly Stage[];
  readonly iterations: readonly Iteration[];
  readonly gains: TrackingGains;
  /** With every automatic choice written out: as a scenario's `planner`, they give this plan again. */
  readonly settings: PlannerSettings;
  /** The count of iterations, or of a timeline's pieces, at which a cancel or the time limit struck; a rerun stops there. */
  readonly stoppedAt: number | null;
  readonly warnings: readonly Problem[];
}

export interface PlanProgress {
  /** "Trying warm starts", "Pass 2 of 3"… */
  readonly label: string;
  readonly fraction: number;
  /** Those not reported before. */
  readonly iterations: readonly Iteration[];
}
