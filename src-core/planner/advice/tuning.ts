// When a thing is worth telling. Lower values tell more, and make the advice longer. (advice.test.ts)
import { DEGREE } from '../../math/units.ts';

/** A limit that binds for less than this share of the time is not what holds a plan back. */
export const TELLING_SHARE = 0.1;

/** The share of its limit from which a command counts as saturated. */
export const SATURATED = 0.98;

/** Of the goals that require nothing, only the last few that are missed get advice. */
export const MOST_GOALS_TOLD = 3;

/** A goal that lasts fewer slew times than this is taken to be missed for lack of time. */
export const BRIEF_GOAL = 3;

/** A goal conflicts with the cones if it is this deep in one at each of so many rolls. */
export const CONE_CONFLICT = { depth: 0.01 * DEGREE, rolls: 180 };

/** A window is searched for conflicts at this many times. */
export const CONFLICT_SAMPLES = 17;

/** Stored momentum is named as a likely cause from this share of the smallest wheel's limit. */
export const MUCH_STORED = 0.7;
