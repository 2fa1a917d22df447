/** By how much the navigation's belief about its surroundings differs from the truth, in inertial axes. */
export interface NavigationOffsets {
  readonly position: Float64Array;
  readonly velocity: Float64Array;
  /** The quaternion that turns the believed direction to the Sun into the true one. */
  readonly sunCorrection: Float64Array;
}
