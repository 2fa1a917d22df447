// The tuned constants of a manoeuvre's model. Each says what it trades, and in brackets which benchmark or test shows that.

/** The estimate of agility. A bolder one means more knots and a faster first guess; a timid one, a late arrival. (planner) */
export const AGILITY = {
  /** Radians: about the mean angle between two random attitudes. */
  largeSlew: 2,
  /** Rods act only across the field, so over a slew they give about this share of m·B. */
  rodShare: 0.6,
  /** An actuator is of use up to this many times the acceleration that the slew needs. */
  headroom: 6,
  /** Wheels and torquers count as doing the work when they are this many times as strong as the rods. */
  dominance: 3,
};

/** An unlimited torquer is scaled by the torque that gives this acceleration, in rad/s². It only sets the units of ρ. */
export const UNLIMITED_ACCELERATION = 0.01;

/**
 * The error allowed in flying one interval, in radians. Each tenfold tightening costs 1.8 times the sub-steps. A draft
 * only has to lead the next pass to the right place; a plan must survive being flown again. (planner; quality.test.ts)
 */
export const ACCURACY = { draft: 0.15, resampling: 1e-3, final: 1e-4, audit: 1e-5 } as const;

/** A Jacobian need not be as exact as the flight. Looser ones are faster, until iterations are wasted. (planner) */
export const JACOBIAN_ACCURACY = 0.02;

/** Seconds between the rows of the field's table, which is then right to a part in 10⁷ in low orbit. (kernel.test.ts) */
export const FIELD_STEP = 15;

/** Fewer sub-steps are faster, until the derivatives are too poor to follow. (planner: the wheel sets) */
export const SUBSTEPS = {
  /** RK4 turns unstable at a phase of 2.8 a step. */
  largestPhase: 1.6,
  /** Over a short interval it is the error in the rate that tells, so that is weighed as if held this many seconds. */
  shortestHold: 10,
  /** A roll-out that needs more in one interval has diverged. */
  most: 2000,
};

/** Closer sampling of the limits costs time; wider sampling lets the audit find a breach. (planner: cones) */
export const LIMIT_SAMPLING = {
  /** A limit within this much of its bound is looked at between the knots, even where one step would fly the interval. */
  near: 0.15,
  /** Radians: a cone could hide between two samples that are further apart than a few of these. */
  turnPerSample: 0.35,
  /** Limits are drawn in by at most this, which leaves room for what the samples miss. */
  margin: 5e-4,
};

/** The most intervals that the picture of an iteration keeps. More look smoother, and make a stored run larger. */
export const SNAPSHOT_INTERVALS = 120;

/** The audit of a finished plan. More samples cost time, and find narrower breaches. (quality.test.ts, against Python) */
export const AUDIT = {
  /** Radians between samples: a cone can then be missed by no more than 0.0003. */
  turnPerSample: 0.05,
  leastSamples: 4,
  /** A limit whose constraint is above this counts as active. */
  active: -0.01,
};

/** A goal is tried for stored momentum at so many times and rolls. More find narrower conflicts, more slowly. (surprises) */
export const BEYOND_THE_WHEELS = { times: 4, rolls: 90 };
