// The solver's tuned constants. Each says what it trades, and in brackets which benchmark or test shows that.

/**
 * The limits count as out of reach after `count` outer iterations in which a stiff penalty leaves more than `share` of
 * the violation. A higher count rescues a few hard problems, and slows every impossible one. (planner: cones; surprises)
 */
export const FRUITLESS_OUTER = { count: 3, share: 0.95 };

/**
 * The share of a slack constraint's anticipated curvature that is kept for the next iteration, and the least that is
 * kept at all. Keeping more avoids rejected steps, but slows the approach to a limit. (planner: cones)
 */
export const ANTICIPATION = { decay: 0.25, least: 1e-4 };

/**
 * A command at its bound is damped about 1 / (this − 1) times as much as one at zero. Nearer to 1, fewer steps are
 * spoilt by clipped feedback, but commands leave their bounds more slowly. (planner: the rods sets)
 */
export const BOUND_DAMPING_POLE = 1.05;

/** After a step shorter than this, ρ rises. A higher value means fewer halvings, but more timid steps. (planner) */
export const TRUSTED_STEP = 0.5;

/**
 * Above this cost, the tolerances on the cost grow in proportion to it. A cost is a sum over the knots, so a finer step
 * would otherwise ask for ever more digits. Lower stops sooner, further from the optimum. (surprises)
 */
export const RELATIVE_ABOVE = 1e4;
