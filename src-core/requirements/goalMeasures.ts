import { Reference, type Goal } from '../guidance/Goal.ts';
import { TrackingError } from '../guidance/TrackingError.ts';
import { dot3 } from '../math/inPlace.ts';
import { IN_DEGREES, IN_DEGREES_PER_SECOND, type ShownUnit } from '../math/units.ts';
import { RATE_OFFSET, squaredRateOf } from '../spacecraft/Spacecraft.ts';

/** A state seen from one goal, whichever goal is in force at that time. */
export class GoalDeviation {
  readonly reference = new Reference();
  readonly error = new TrackingError();
  /** The rate relative to the reference, less any roll that the goal leaves free. */
  readonly smear = new Float64Array(3);

  update(goal: Goal, t: number, state: Float64Array): void {
    const { reference, error, smear } = this;
    goal.reference(t, reference);
    error.update(reference, state);
    const roll = reference.kind === 'direction' ? dot3(reference.axis, error.rateError) : 0;
    for (let i = 0; i < 3; i++) smear[i] = error.rateError[i] - roll * reference.axis[i];
  }
}

/** A size that a goal can bound. */
export interface GoalMeasure {
  /** Its name in `Requirement`, and in a goal's `require`. */
  readonly key: 'error' | 'rateError' | 'rate';
  readonly field: string;
  readonly label: string;
  readonly unit: ShownUnit;
  size(deviation: GoalDeviation, state: Float64Array): number;
  /** Writes the size's derivative in δx = [δω, rotation vector in body axes, δh] over zeros. */
  gradient(deviation: GoalDeviation, state: Float64Array, out: Float64Array): void;
}

function writeUnit(vector: Float64Array, from: number, out: Float64Array, at: number): void {
  const size = Math.sqrt(vector[from] ** 2 + vector[from + 1] ** 2 + vector[from + 2] ** 2);
  if (size > 0) for (let i = 0; i < 3; i++) out[at + i] = vector[from + i] / size;
}

export const GOAL_MEASURES: readonly GoalMeasure[] = [
  {
    key: 'error',
    field: 'error_deg',
    label: 'pointing error',
    unit: IN_DEGREES,
    size: ({ error }) => error.angle,
    gradient: ({ error }, _state, out) => writeUnit(error.vector, 0, out, 3),
  },
  {
    key: 'rateError',
    field: 'rate_error_deg_s',
    label: 'rate error',
    unit: IN_DEGREES_PER_SECOND,
    size: ({ smear }) => Math.sqrt(dot3(smear, smear)),
    gradient({ smear, error: { referenceRate: w } }, _state, out) {
      writeUnit(smear, 0, out, 0);
      // Turning the body by δφ changes the reference's rate, as the body sees it, by ω_r × δφ.
      out[3] = w[1] * out[2] - w[2] * out[1];
      out[4] = w[2] * out[0] - w[0] * out[2];
      out[5] = w[0] * out[1] - w[1] * out[0];
    },
  },
  {
    key: 'rate',
    field: 'rate_deg_s',
    label: 'body rate',
    unit: IN_DEGREES_PER_SECOND,
    size: (_deviation, state) => Math.sqrt(squaredRateOf(state)),
    gradient: (_deviation, state, out) => writeUnit(state, RATE_OFFSET, out, 0),
  },
];
