import type { z } from 'zod';
import type { Span } from '../../events/Span.ts';
import type { Mission } from '../../guidance/Mission.ts';
import type { FieldPath } from '../../input/InputError.ts';
import type { ShownUnit } from '../../math/units.ts';

/**
 * The one threshold: a limit is kept while its dimensionless `value` is no more than this. An optimiser reaches a bound
 * only to within a tolerance, so the threshold cannot be zero. It is 0.1 % of a rate limit, 0.11° into a cone, and 0.2 % of any other bound.
 */
export const LIMIT_TOLERANCE = 0.002;

export function isKept(value: number): boolean {
  return value <= LIMIT_TOLERANCE;
}

/** A bound on the state. The solver, the verdict, the plots and the globe all ask the same one. */
export interface Limit {
  /** Reads after "the": "rate limit". */
  readonly label: string;
  /** Where the user sets it. */
  readonly field: FieldPath;
  /** A sentence on what would ease it. */
  readonly remedy: string;
  readonly unit: ShownUnit;
  /** In SI, as the user stated it. */
  readonly bound: number;
  /** It depends on the attitude, so a turn could hide it between two samples. */
  readonly watchesAttitude: boolean;
  /** For a limit that is convex in the rate, ∂²c/∂ω² as a multiple of the identity. */
  readonly rateCurvature: number;
  /** How far under zero the solver keeps `value`, which leaves the tracker room to stray. None if left out. */
  readonly clearance?: number;
  /** It applies at no time outside this span. Left out, it may apply at any time. */
  readonly span?: Span;
  /** Given only if `value` has exactly this form. The planner's kernel then uses it, and does not call `value`. */
  readonly norm?: StateNorm;
  /** The room that is left, in SI; negative past the bound. */
  margin(t: number, state: Float64Array): number;
  /** The same as a smooth, dimensionless constraint c(t, state) ≤ 0. */
  value(t: number, state: Float64Array): number;
  /** Writes ∂c/∂δx over zeros, with δx = [δω, rotation vector in body axes, δh]. */
  gradient(t: number, state: Float64Array, out: Float64Array): void;
  applies(t: number): boolean;
  /** Tells the user that the initial state breaks it, and what to do. */
  explainStart(state: Float64Array): string;
}

/** scale × ‖x‖^power − 1, where x is `count` numbers of the state from `offset` on. */
export interface StateNorm {
  readonly offset: number;
  readonly count: number;
  readonly power: 1 | 2;
  readonly scale: number;
}

/** What is judged: a plan, a flight that tracks a plan, or any other history. */
export type Subject = 'plan' | 'tracked' | 'flight';

/** A kind of limit: its fields in `planner.constraints`, and the limits that they give. */
export interface LimitKind<Fields extends z.ZodRawShape> {
  readonly fields: Fields;
  build(mission: Mission, settings: z.output<z.ZodObject<Fields>>, subject: Subject): Limit[];
}

export function limitKind<Fields extends z.ZodRawShape>(
  fields: Fields,
  build: LimitKind<Fields>['build'],
): LimitKind<Fields> {
  return { fields, build };
}

export const CONSTRAINTS_PATH = ['planner', 'constraints'] as const;
