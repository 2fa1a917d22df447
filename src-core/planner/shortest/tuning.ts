// The tuned constants of the search for the shortest time. shortest.test.ts holds them to closed forms.
import { DEGREE } from '../../math/units.ts';
import { LIMIT_TOLERANCE } from '../../requirements/limits/Limit.ts';

/** How near the end must come. More slack shortens the time found by about the same share, and makes probes quicker. */
export const ARRIVAL = { slack: 0.002, widestAngle: 0.05 * DEGREE, narrowestAngle: 1e-6 };

/** A finer resolution and more rounds find a slightly shorter time, and each costs probes. */
export const SEARCH = {
  /** The search ends when the time is known to this share of itself, or of a slew time if it is next to none. */
  resolution: 0.003,
  leastResolution: 1e-4,
  growth: 1.5,
  /** Once the bisection has closed, a time shorter by this share is tried again. */
  recheck: 0.015,
  /** If that succeeds, the bisection opens again by this share. */
  reopen: 0.12,
  rounds: 4,
  expectedProbes: 10,
  /** The ordinary plan that the search must not fall behind is at most this many slew times long. */
  longestPlan: 100,
};

/** Seconds for which a spacecraft that starts on its goal is shown holding it. */
export const HOLD_WHEN_ON_TARGET = 1;

/** The draft, then the fine pass. The draft has further to go, and a stiff cost would cut its steps short. */
export const PROBE_STAGES = [
  { stiffness: 0.01, outerIterations: 3, constraintTolerance: 0.02 },
  { stiffness: 1, outerIterations: 6, constraintTolerance: LIMIT_TOLERANCE },
];

/** The allowed miss costs about 1, so these are shares of it. */
export const PROBE_COSTS = { penalty: 1e6, tolerance: 0.01 };
