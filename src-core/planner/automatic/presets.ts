import type { PlannerSettings } from '../plannerSchema.ts';

/**
 * What the automatic choice of passes aims for. Weights are relative to the cost of being a radian off. Knots, starts,
 * iterations and tolerances trade time for the error over time; the weights trade that error for effort and for a
 * steady end. The planner benchmark shows the first trade, and the tracking benchmark the second.
 */
export interface Preset {
  /** For a plain problem; long horizons and fast spins take more knots, and then fewer starts. */
  readonly draftKnots: number;
  readonly starts: number;
  /** How many knots the fine pass has for each of the draft's. */
  readonly refinement: number;
  /** The cost of turning a radian in a slew time, on the way and at the end. */
  readonly rate: number;
  readonly finalRate: number;
  /** The cost of a full command. */
  readonly effort: number;
  /** The end counts as much as this many slew times on the way: in the draft, then in the fine pass. */
  readonly finalWeight: readonly [number, number];
  /** The same for the hold, the last tenth of the last goal. */
  readonly holdWeight: readonly [number, number];
  /** The draft's first penalty. A soft one lets a path slide out of a cone; a stiff one keeps it from squeezing between two. */
  readonly draftPenalty: number;
  readonly iterations: readonly [number, number];
  readonly costTolerance: readonly [number, number];
}

const AUTOMATIC: Preset = {
  draftKnots: 25,
  starts: 15,
  refinement: 4,
  rate: 0.0006,
  finalRate: 0.005,
  effort: 0.0015,
  finalWeight: [1, 24],
  holdWeight: [2, 18],
  draftPenalty: 100,
  iterations: [30, 60],
  costTolerance: [0.35, 0.08],
};

export const PRESETS: Readonly<Record<PlannerSettings['preset'], Preset>> = {
  automatic: AUTOMATIC,
  fast: { ...AUTOMATIC, draftKnots: 20, starts: 3, refinement: 3, costTolerance: [5, 4] },
  gentle: { ...AUTOMATIC, rate: 0.1, effort: 0.5, starts: 8 },
};
