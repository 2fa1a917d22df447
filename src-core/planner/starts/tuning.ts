// The tuned constants of the warm starts. Each says what it trades, and in brackets which benchmark or test shows that.

/**
 * The iterations that each candidate gets in a round of the race, after which one in `cut` goes on. Fewer iterations and
 * a harder cut save time, but drop slow starters that would have won. (planner)
 */
export const RACE = { firstRound: 5, laterRounds: 4, cut: 3 };

/** In slew times and cruise rates. Timid detours all lead back to the same plan; wild ones never recover. (planner) */
export const DETOUR = { shortest: 0.2, longest: 0.8, rate: 2.5 };

/** The PD law. A brisker one starts nearer to the optimum, but overshoots on coarse knots. (planner: cones) */
export const STEERING = {
  /** Of the cruise rate. */
  speedShare: 0.9,
  /** The rate loop responds this many times in a slew time, and the angle loop is this many times slower. */
  responsesPerSlew: 12,
  loopSeparation: 3,
  /** Of the weakest axis's acceleration: less follows the law more closely, but saturates the rods near the field. */
  leastSquaresDamping: 0.1,
};

/** The excitation law's random commands, as a share of the useful ones: enough to leave a saddle. (plannerSettings.test.ts) */
export const EXCITATION = 0.1;
