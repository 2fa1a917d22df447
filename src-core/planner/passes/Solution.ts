import type { Reference } from '../../guidance/Goal.ts';
import { TrackingError } from '../../guidance/TrackingError.ts';
import { copyInto } from '../../math/inPlace.ts';
import type { Agility } from '../problem/Agility.ts';
import { auditLimits, type LimitAudit } from './auditLimits.ts';
import type { Budget } from './Budget.ts';
import { missOf, type Miss } from '../problem/Miss.ts';
import { trajectoryOf, type Trajectory } from '../problem/Trajectory.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import type { PassSequence } from './PassSequence.ts';
import { runPasses, type PassResult } from './runPasses.ts';
import { isKept } from '../../requirements/limits/Limit.ts';

/** A sequence carried out, and judged. */
export class Solution {
  readonly manoeuvre: Manoeuvre;
  readonly agility: Agility;
  readonly sequence: PassSequence;
  readonly results: readonly PassResult[];
  readonly trajectory: Trajectory;
  readonly audits: readonly LimitAudit[];
  /** Of the limit that is most broken, or nearest to it. */
  readonly worstAudit: LimitAudit;
  readonly feasible: boolean;
  readonly finalMiss: Miss;
  readonly errors: Float64Array;
  private readonly references: readonly Reference[];

  /** With `done`, the results of a sequence that this one continues. */
  constructor(
    manoeuvre: Manoeuvre,
    agility: Agility,
    sequence: PassSequence,
    budget: Budget,
    done: readonly PassResult[] = [],
  ) {
    this.manoeuvre = manoeuvre;
    this.agility = agility;
    this.sequence = sequence;
    this.results = runPasses(manoeuvre, agility, sequence, budget, done);
    const { problem, path } = this.results[this.results.length - 1];
    this.references = problem.references;
    this.trajectory = trajectoryOf(problem, path);
    this.audits = auditLimits(manoeuvre, this.trajectory);
    this.worstAudit = this.audits.reduce((a, b) => (b.worst > a.worst ? b : a));
    this.feasible = isKept(this.worstAudit.worst);
    this.finalMiss = this.missAt(problem.intervals);
    this.errors = errorsOf({ problem, path });
  }

  missAt(knot: number): Miss {
    const { t, states } = this.trajectory;
    const size = states.length / t.length;
    return missOf(this.references[knot], states.slice(knot * size, (knot + 1) * size));
  }
}

/** The error angle at each knot; 0 where the goal is free. */
export function errorsOf({ problem, path }: Pick<PassResult, 'problem' | 'path'>): Float64Array {
  const error = new TrackingError();
  const state = new Float64Array(problem.stateSize);
  return problem.times.map((_, knot) => {
    copyInto(path.states, knot * state.length, state.length, state, 0);
    error.update(problem.references[knot], state);
    return error.free ? 0 : error.angle;
  });
}
