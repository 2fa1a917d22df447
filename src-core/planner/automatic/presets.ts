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
  /** The draft's first penalty. A soft one lets a path slide out of a cone; a stiff one keeps it from squeezing between two. */
  readonly draftPenalty: number;
  readonly iterations: readonly [number, number];
  readonly costTolerance: readonly [number, number];
}

const AUTOMATIC: Preset = {
  draftKnots: 25,
  starts: 16,
  refinement: 4,
  rate: 0.0015,
  finalRate: 0.03,
  effort: 0.003,
  finalWeight: [1.5, 10],
  draftPenalty: 100,
  iterations: [30, 60],
  costTolerance: [0.5, 0.05],
};

export const PRESETS: Readonly<Record<PlannerSettings['preset'], Preset>> = {
  automatic: AUTOMATIC,
  fast: { ...AUTOMATIC, draftKnots: 20, starts: 3, refinement: 3, costTolerance: [3, 2] },
  gentle: { ...AUTOMATIC, rate: 0.1, effort: 0.5, starts: 8 },
};
