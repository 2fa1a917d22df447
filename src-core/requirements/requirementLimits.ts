import type { Span } from '../events/Span.ts';
import { goalName, type Goal } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import type { FieldPath } from '../input/InputError.ts';
import { formatIn } from '../math/formatQuantity.ts';
import type { ShownUnit } from '../math/units.ts';
import { GOAL_MEASURES, GoalDeviation, type GoalMeasure } from './goalMeasures.ts';
import type { Limit } from './limits/Limit.ts';

/** Every bound that a goal requires, as a limit that applies in the goal's window. */
export function requirementLimits({ goals, duration }: Pick<Mission, 'goals' | 'duration'>): RequirementLimit[] {
  return goals.flatMap((goal, index) =>
    limitsOfGoal(goal, index, Math.min(goals[index + 1]?.from ?? Infinity, duration)),
  );
}

export function limitsOfGoal(goal: Goal, index: number, until: number): RequirementLimit[] {
  const { requirement } = goal;
  if (!requirement) return [];
  return GOAL_MEASURES.flatMap((measure) => {
    const bound = requirement[measure.key];
    return bound === undefined
      ? []
      : [new RequirementLimit(goal, index, measure, bound, { from: requirement.from, to: until })];
  });
}

/** size/bound − 1 */
export class RequirementLimit implements Limit {
  readonly label: string;
  readonly field: FieldPath;
  readonly remedy = 'Open its window later, or allow more.';
  readonly unit: ShownUnit;
  readonly bound: number;
  readonly watchesAttitude: boolean;
  readonly rateCurvature = 0;
  readonly goal: Goal;
  readonly measure: GoalMeasure;
  readonly span: Span;
  private readonly deviation = new GoalDeviation();

  constructor(goal: Goal, index: number, measure: GoalMeasure, bound: number, span: Span) {
    this.label = `largest ${measure.label} of ${goalName(goal, index)}`;
    this.field = ['goals', index, 'require', measure.field];
    this.unit = measure.unit;
    this.bound = bound;
    this.watchesAttitude = measure.key !== 'rate';
    this.goal = goal;
    this.measure = measure;
    this.span = span;
  }

  size(t: number, state: Float64Array): number {
    this.deviation.update(this.goal, t, state);
    return this.measure.size(this.deviation, state);
  }

  margin(t: number, state: Float64Array): number {
    return this.bound - this.size(t, state);
  }

  value(t: number, state: Float64Array): number {
    return this.valueOfSize(this.size(t, state));
  }

  valueOfSize(size: number): number {
    return size / this.bound - 1;
  }

  gradient(t: number, state: Float64Array, out: Float64Array): void {
    this.deviation.update(this.goal, t, state);
    this.measure.gradient(this.deviation, state, out);
    for (let i = 0; i < 6; i++) out[i] /= this.bound;
  }

  applies(t: number): boolean {
    return t >= this.span.from && t <= this.span.to;
  }

  explainStart(state: Float64Array): string {
    const [size, bound] = [this.size(0, state), this.bound].map((value) => formatIn(value, this.unit));
    return `The start, at ${size}, is over the ${this.label}, which is ${bound}. ${this.remedy}`;
  }
}
