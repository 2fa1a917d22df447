// The tuned constants of the automatic choice that all presets share; presets.ts has the rest. Each says what it
// trades, and in brackets which benchmark or test shows that.
import { DEGREE } from '../../math/units.ts';
import { HELD_SHARE } from '../../requirements/GoalWatch.ts';
import { LIMIT_TOLERANCE } from '../../requirements/limits/Limit.ts';
import type { Preset } from './presets.ts';

/** The cost of being a radian off for one slew time. It sets the units of every tolerance and penalty here. */
export const COST_SCALE = 1000;

/** The least weight on the rate with wheels on every axis. Less arrives sooner, but overshoots and rings. (quality.test.ts) */
export const DAMPING = 0.05;

/** The least weight of the rate, and that of the final rate, in a plan that ends free, where nothing else stills it. (quality.test.ts: detumble) */
export const FREE = { rate: 0.0015, finalRate: 0.03 };

/**
 * The hold is the last `share` of the last goal, as the verdict asks. It counts as kept while the knots stay within
 * `toleranceShare` of the tolerance; otherwise a further pass weighs the hold and the end so many times more. A firmer
 * hold is kept more often, but arrives later and leaves the tracker less. (planner: the rods sets; tracking)
 */
export const HOLD = { share: HELD_SHARE, toleranceShare: 0.95, firmer: 8, firmerEnd: 4 };

/** The weight of a full wheel. More unloads the wheels sooner, at the cost of pointing. (planner: the wheel sets) */
export const MOMENTUM_WEIGHT = 0.01;

/** More knots in the draft find better plans, in proportionally more time. (planner; the hard cases) */
export const DRAFT_KNOTS = {
  perSlew: 6,
  /** Radians. A rod's command is held in body axes, so it does little in an interval in which the body turns far. */
  tumblePerKnot: 2,
  most: 2500,
};

/** A pointing goal leaves the roll free and has fewer poor minima, so it gets this share of the starts. (planner) */
export const POINTING_STARTS = 0.6;

/** A plan of several slew times costs more, and its tolerance grows with it up to this factor. (planner: the rods sets) */
export const MOST_TOLERANCE_FACTOR = 3;

/** With one way round worth finding, this many of a preset's starts count as one. More only cost time. (surprises) */
export const STARTS_FOR_ONE_PLAIN = 16;

/**
 * The draft, then the fine pass. A wide angle cost and soft limits let a path change course; a narrow cost and stiff
 * limits pin it down, but take more iterations. ρ starts high for a rough guess and low for a good one; a faster fall
 * saves iterations, but wastes roll-outs. (planner)
 */
export const STAGES = [
  { huberDelta: 0.1, outerIterations: 3, constraintTolerance: 0.05, penaltyFactor: 1, firstRho: 30, rhoScale: 2.2 },
  {
    huberDelta: 0.01,
    outerIterations: 10,
    constraintTolerance: LIMIT_TOLERANCE,
    penaltyFactor: 5,
    firstRho: 2,
    rhoScale: 2.5,
  },
];

/**
 * The widest Huber δ with rods alone. There, a draft that is a few degrees off in the hold is no guide to which way
 * round can be held. A narrower one takes more iterations. (planner: the rods sets)
 */
export const RODS_HUBER_DELTA = 0.03;

/** Of every automatic pass. Bolder steps and more halvings save iterations, but waste roll-outs. (planner) */
export const STEP_CONTROL = {
  ilqr: { z_count_lim: 3, grad_tol: 1e-6 },
  reg: { reg_init: 10, reg_min: 1e-4, reg_min_cond: 1, reg_bump: 30 },
  linesearch: { max_iters: 8, beta1: 1e-4 },
} as const;

/** What a further try changes. Each mends more plans the bolder it is, and makes the slowest plans slower. (the hard cases) */
export const RETRY = {
  thorough: { starts: 32, iterations: [60, 150], costTolerance: [0.25, 0.025] },
  knotFactor: 2,
  forLimits: { draftPenalty: 3e4 },
  /** Where time runs out, the final angle comes before the final rate. */
  forArrival: { finalRate: 0.001, finalWeight: [10, 30], holdWeight: [0, 0] },
  forHold: { holdWeight: [12, 60] },
  /** The mean error has grown by this factor since the draft. */
  costlyHold: 1.03,
  /** Knots times iterations, about a second's worth. After that, only a broken limit earns another try. (surprises) */
  mostWork: 150_000,
  startFactor: 3,
  /** An error that has been under this and then grows by as much again is winding, or a spike. */
  winding: 40 * DEGREE,
} as const satisfies Record<string, Partial<Preset> | number>;

/**
 * The try at a mission with a goal that the wheels cannot hold. More weight, knots and iterations come nearer to that
 * goal, and take longer. A mission with more goals is planned as usual, for the sake of the others. (surprises)
 */
export const BRIEF_TRY = {
  mostGoals: 3,
  weight: 0.01,
  slewsPerGoal: 15,
  preset: { draftPenalty: 3e4, iterations: [10, 8], refinement: 2 },
} as const;
