// The tuned constants of the tracking gains. Stiffer gains hold a plan more closely, until the actuators saturate and
// the flight is lost. The tracking benchmark shows that trade for all of them.

export interface TrackingWeights {
  /** The deviation in attitude, in radians, that is worth an actuator's whole useful command. */
  readonly worthFullCommand: number;
  /** The deviation at the end weighs as much as one that is held for this many slew times. */
  readonly arrival: number;
  /** In the hold, the last tenth of the last goal, the deviation in attitude weighs this many times more than before. */
  readonly hold: number;
  /** On the way, a deviation in rate weighs as much as the angle that it builds in this share of a slew. */
  readonly rateTime: number;
}

/**
 * A spacecraft that can turn about any axis keeps close to its plan throughout. One that cannot would only saturate its
 * rods by trying: it gives way along the field, and makes up for that as the field turns, in time for the end.
 */
export const TRACKING_WEIGHTS = {
  fullyActuated: { worthFullCommand: 0.05, arrival: 0.5, hold: 1, rateTime: 0.1 },
  partlyActuated: { worthFullCommand: 0.4, arrival: 200, hold: 100, rateTime: 0.1 },
  rodsAlone: { worthFullCommand: 0.35, arrival: 500, hold: 30, rateTime: 0.5 },
} satisfies Record<string, TrackingWeights>;

/** As `rateTime`: at the end of a chunk or of a plan that ends free, and at the end of one with a goal. */
export const RATE_TIME = 0.1;
export const FINAL_RATE_TIME = 0.02;
/** The deviation at the end of a chunk weighs as much as one that is held for this share of a slew. */
export const CHECKPOINT = 0.1;
/** The weight of a roll that no goal asks for: just enough to stay where the linear model holds. */
export const FREE_ROLL = 0.01;
/** Of a wheel's whole momentum, against a radian. */
export const MOMENTUM = 0.01;
