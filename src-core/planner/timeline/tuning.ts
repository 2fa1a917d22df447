// The tuned constants of timelines. Each says what it trades, and in brackets which benchmark or test shows that.
import { DEGREE } from '../../math/units.ts';

/** A mission with no requirement is planned in one piece up to this many slew times. Longer ones are slower so. (day) */
export const LONGEST_SINGLE_PIECE = 100;

/** Larger allowances make turns gentler and surer, and leave less time for the goals between them. (turnTimes.test.ts) */
export const TURN_ALLOWANCE = {
  /** The shares of the cruise rate and of the weakest acceleration that a turn counts on. */
  rate: 0.9,
  acceleration: 0.7,
  /** In slew times. */
  settling: 0.08,
  /** The angle that is added for each radian by which the direct way lies inside a cone. */
  detour: 1.5,
  /** The factor on the time of a spacecraft that needs its rods, and so must wait for the field to turn. */
  waitingForField: 3,
};

/** A goal with no requirement is given this many times the hold that the verdict asks. More hurries its turns. (day) */
export const SPARE_HOLD = 1.2;

/** A free goal is worth stopping for if it lasts this many times the turn that follows it. */
export const SHORTEST_REST = 2;

/** Shorter pieces cost more joins, and leave less time to unload the wheels before each. Longer ones converge later. (day) */
export const PIECES = {
  /** Of the widest step between knots. */
  longest: 120,
  /** A hold of this many slew times can take a waypoint. */
  leastHoldForWaypoint: 4,
  /** A goal that moves faster than this share of the cruise rate takes no waypoint. */
  fastestWaypoint: 0.1,
  mostGoals: 3,
  /** A piece looks ahead to the next window if that opens within this many slew times. */
  lookAhead: 3.5,
};

/** A draft is followed only from this near its own start, in radians and in shares of a wheel's momentum. (day) */
export const NEAR_DRAFT = { angle: 2 * DEGREE, momentum: 0.2 };

/** Wider knots are quicker, and let the error between them grow. (day) */
export const KNOTS = {
  /** Where nothing happens, a fine pass steps by this many seconds at most, and by this many of its own steps. */
  widestSeconds: 30,
  widestSteps: 32,
  /** Away from a turn, a step grows by this share of the distance from it. */
  growth: 0.5,
  /** Radians that a goal may move in a fine step, if its error may be `atError` or more. */
  turn: 0.1,
  atError: 0.05 * DEGREE,
  leastInWindow: 4,
};

/** Factors on the weights of a pass. (day) */
export const EMPHASIS = {
  /** Of the rate during a turn. Less is gentler at the ends of the turn, and faster in the middle. */
  turningRate: 0.03,
  /** The angle's weight in a window is this over the allowed error. More holds better, but is stiffer to solve. */
  window: 10 * DEGREE,
  /** The rate's weight in a window is the square of this over the angle that the allowed rate makes in a slew time. */
  windowRate: 15,
  /** It is at least this times the angle's. With less, the error swings between the knots. */
  steadiness: 1,
  most: 1000,
  /** Of the wheels' momentum. More unloads them sooner, and makes the rods work harder. */
  momentum: 30,
};

/** Of the fine pass, with torque about every axis. More stops with windows at their bounds, leaving a flight no room. (day) */
export const FINE_COST_TOLERANCE = 0.005;

/** The first warm start of a piece. The nearer it is to the plan, the fewer iterations follow. (day) */
export const SKETCH = {
  /** Speeding up takes this many times as long as it must. */
  ramp: 1.5,
  /** The rolls that are tried in turn, until one keeps `clearance` inside every cone. */
  rolls: [0, 20, -20, 45, -45, 75, -75].map((degrees) => degrees * DEGREE),
  clearance: 0.02,
  /** The seconds in which the rods would unload the wheels, if they had no limit. */
  unloadingTime: 300,
};

/** The choice of which way each wheel turns in a window. More trials find a way that needs less of the rods. (wheels.test.ts) */
export const SPINS = {
  /** A way is good if it keeps this many times the least speed. */
  room: 1.4,
  biasFactors: [1, 1.5, 2, -1, -2],
  changes: 600,
  /** Of changing the momentum by a wheel's whole capacity, against falling short by as much. */
  costOfChange: 0.1,
  poses: 12,
};

/** The solver sees a requirement as (size − aim × bound) / scale. */
export const REQUIREMENT = {
  /** Less leaves the tracker more room, and makes a hurried turn longer. (day, flown) */
  aim: 0.9,
  /** A try is accepted up to this share of the bound, so that the verdict's finer samples still find it met. */
  accepted: 0.98,
  /** The scale is this many bounds, so that a distant start does not drown the limits. */
  scale: 25,
};

/** How many warm starts each try of a piece races. Later tries run only if the earlier fail. (day) */
export const STARTS = { fullyActuated: [1, 8], partlyActuated: [4, 24] };

/** More rounds find an earlier opening for a window, and each costs a plan of the piece. (requirements.test.ts) */
export const REMEDY = {
  rounds: 4,
  resolution: 0.03,
  /** Factors on the rate that a goal seems to need, and on the size that it reached. */
  rateLimits: [1.15, 1.6],
  bound: 1.3,
  /** A bound is not offered if it would be more than this many times the one that was asked. */
  loosest: 20,
};

/** Outside turns and windows, gains are made for this many fine steps. More is quicker, and holds less stiffly. (day) */
export const QUIET_GAIN_STEPS = 5;

/** Snapshots of a timeline's iterations keep this many intervals. More draw a smoother replay, in a larger run. */
export const SNAPSHOT_INTERVALS = 40;

/** Of a timeline's progress bar. Joining the drafts takes the rest. */
export const DRAFTING_SHARE = 0.8;
