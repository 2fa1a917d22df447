import { spansBetween, type Span } from '../events/Span.ts';
import { goalName, isFreeGoal, ROUNDING, type Goal } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import type { Sample } from '../history/FigureTally.ts';
import { formatAngle, formatIn, formatRate, formatSeconds } from '../math/formatQuantity.ts';
import { DEGREE } from '../math/units.ts';
import { squaredRateOf } from '../spacecraft/Spacecraft.ts';
import type { Check, Fault, GoalResult } from './Assessment.ts';
import { BudgetWatch } from './budget/BudgetWatch.ts';
import { isKept, LIMIT_TOLERANCE } from './limits/Limit.ts';
import { limitsOfGoal, type RequirementLimit } from './requirementLimits.ts';

/** With no required error, a goal must be held without a break for this share of its span. */
export const HELD_SHARE = 0.1;
/** A rate that rises by less than this, a turn in ten hours, has not been spun up. */
const NEGLIGIBLE_RATE = 0.01 * DEGREE;

export function isSpunUp(entryRate: number, exitRate: number): boolean {
  return exitRate > entryRate + NEGLIGIBLE_RATE;
}

export interface GoalWatchOptions {
  /** When its site sees the spacecraft, for a goal on the ground. */
  readonly access?: readonly Span[];
  /** It need only be on target at the very end, as in a search for the shortest time. */
  readonly endOnly: boolean;
}

/** Judges one goal from the samples within its span, which must include its ends and the start of its window. */
export class GoalWatch {
  readonly goal: Goal;
  readonly until: number;
  readonly windowFrom: number;
  private readonly index: number;
  private readonly isLast: boolean;
  private readonly endOnly: boolean;
  private readonly bounds: readonly { limit: RequirementLimit; worst: number; time: number }[];
  private readonly threshold: number;
  private readonly tolerance: number | undefined;
  private readonly hidden: readonly Span[];
  private readonly budget?: BudgetWatch;
  private nextHidden = 0;
  private firstTime = NaN;
  private lastTime = NaN;
  private entryRate = NaN;
  private squaredRate = NaN;
  private error = NaN;
  private worstError = -Infinity;
  private onTargetSince = NaN;
  private longestFrom = NaN;
  private longestTo = NaN;

  constructor({ goals, duration, tolerance, budget }: Mission, index: number, { access, endOnly }: GoalWatchOptions) {
    const goal = endOnly ? { ...goals[index], requirement: undefined } : goals[index];
    const next = endOnly ? Infinity : (goals[index + 1]?.from ?? Infinity);
    const required = goal.requirement?.error ?? goal.requirement?.budget?.ape_across;
    this.goal = goal;
    this.index = index;
    this.isLast = next >= duration;
    this.endOnly = endOnly;
    this.until = Math.max(goal.from, Math.min(next, duration));
    this.windowFrom = goal.requirement?.from ?? goal.from;
    this.bounds = limitsOfGoal(goal, index, this.until).map((limit) => ({ limit, worst: -Infinity, time: NaN }));
    this.budget = endOnly ? undefined : BudgetWatch.of(goal, this.until, budget);
    this.tolerance = required === undefined ? tolerance : undefined;
    this.threshold = required === undefined ? tolerance : required * (1 + LIMIT_TOLERANCE);
    const isInGoal = ({ from, to }: Span): boolean => from < this.until && to > goal.from;
    this.hidden = access ? spansBetween(access, Infinity).filter(isInGoal) : [];
  }

  /** The sample's error must be that from this goal. */
  add(sample: Omit<Sample, 'commands'>): void {
    const { t, state, errorAngle: error } = sample;
    this.budget?.add(sample);
    const { bounds, hidden } = this;
    this.squaredRate = squaredRateOf(state);
    if (Number.isNaN(this.firstTime)) {
      this.firstTime = t;
      this.entryRate = Math.sqrt(this.squaredRate);
    }
    while (this.nextHidden < hidden.length && hidden[this.nextHidden].to <= t) this.nextHidden++;
    const isHidden = this.nextHidden < hidden.length && hidden[this.nextHidden].from <= t;
    if (error < this.threshold && !isHidden) {
      if (Number.isNaN(this.onTargetSince)) this.onTargetSince = t;
      if (!(t - this.onTargetSince < this.longestTo - this.longestFrom)) {
        this.longestFrom = this.onTargetSince;
        this.longestTo = t;
      }
    } else {
      this.onTargetSince = NaN;
    }
    this.lastTime = t;
    this.error = error;

    if (t < this.windowFrom - ROUNDING) return;
    if (error > this.worstError) this.worstError = error;
    for (let i = 0; i < bounds.length; i++) {
      const bound = bounds[i];
      const size = bound.limit.measure.key === 'error' ? error : bound.limit.size(t, state);
      if (size <= bound.worst) continue;
      bound.worst = size;
      bound.time = t;
    }
  }

  result(): GoalResult {
    const isFree = isFreeGoal(this.goal);
    const { goal, until, windowFrom, tolerance } = this;
    const { budget, checks: budgetChecks = [] } = this.budget?.result() ?? {};
    const checks = [...this.checks(), ...budgetChecks];
    // The last goal must be held to the end, and a required error throughout a window that ends with the goal.
    const isAtEnd = (this.isLast || tolerance === undefined) && !Number.isNaN(this.onTargetSince);
    const [from, to] = isAtEnd ? [this.onTargetSince, this.lastTime] : [this.longestFrom, this.longestTo];
    const isReached = !Number.isNaN(from);
    const counts = isReached && (isAtEnd || !this.isLast);
    const needed = this.endOnly ? 0 : HELD_SHARE * (until - goal.from);
    const hold = isFree || tolerance === undefined ? null : { tolerance, needed, held: counts ? to - from : 0 };

    const requirementFault = this.coverageFault() ?? (goal.requirement && (this.horizonFault() ?? boundFault(checks)));
    const isHeld = !hold || (counts && hold.held >= needed - ROUNDING);
    const fault = requirementFault ?? (isFree ? this.spinFault() : isHeld ? undefined : this.holdFault(hold, to));
    return {
      index: this.index,
      name: goalName(goal, this.index),
      from: goal.from,
      until,
      windowFrom,
      met: !fault,
      requirementMet: goal.requirement ? !requirementFault : null,
      checks,
      worstError: this.worstError >= 0 ? this.worstError : null,
      reachedAt: isReached ? from : null,
      leftAt: isReached && to < this.lastTime ? to : null,
      hold,
      fault: fault ?? null,
      ...(budget && { budget }),
    };
  }

  private checks(): Check[] {
    return this.bounds.map(({ limit, worst, time }) => {
      const { field, label, unit } = limit.measure;
      const seen = worst >= 0 ? { worst, time } : { worst: null, time: null };
      return { field, label, unit, bound: limit.bound, ...seen, met: worst >= 0 && isKept(limit.valueOfSize(worst)) };
    });
  }

  private coverageFault(): Fault | undefined {
    const kind = 'not_covered';
    if (Number.isNaN(this.firstTime)) return { kind, text: 'the run does not reach it', time: this.goal.from };
    if (this.lastTime < this.until - ROUNDING) {
      return { kind, text: `the run ends at ${formatSeconds(this.lastTime)}, before it does`, time: this.lastTime };
    }
    if (!this.goal.requirement || this.firstTime <= this.windowFrom + ROUNDING) return undefined;
    return { kind, text: `the history begins only at ${formatSeconds(this.firstTime)}`, time: this.firstTime };
  }

  private horizonFault(from = this.windowFrom): Fault | undefined {
    const span = this.hidden.find((hidden) => hidden.to > from && hidden.from < this.until);
    if (!span) return undefined;
    const time = Math.max(span.from, this.windowFrom);
    const end = span.to < this.until ? ` to ${formatSeconds(span.to)}` : '';
    return { kind: 'under_horizon', text: `its site is under the horizon from ${formatSeconds(time)}${end}`, time };
  }

  private spinFault(): Fault | undefined {
    const exitRate = Math.sqrt(this.squaredRate);
    if (!this.isLast || this.goal.requirement || !isSpunUp(this.entryRate, exitRate)) return undefined;
    const text = `the body rate rises from ${formatRate(this.entryRate)} to ${formatRate(exitRate)}`;
    return { kind: 'spun_up', text, time: this.until };
  }

  private holdFault({ needed, held }: NonNullable<GoalResult['hold']>, leftAt: number): Fault {
    const { until, isLast } = this;
    const horizon = this.horizonFault(isLast ? until - Math.max(needed, ROUNDING) : this.goal.from);
    if (horizon) return horizon;
    const text =
      held > 0 || !Number.isNaN(this.onTargetSince)
        ? `it is held for only ${formatSeconds(held)} of the ${formatSeconds(needed)} needed`
        : Number.isNaN(leftAt)
          ? `it is never reached, and ends ${formatAngle(this.error)} off`
          : `it is left at ${formatSeconds(leftAt)}, and ends ${formatAngle(this.error)} off`;
    return { kind: 'not_held', text, time: until };
  }
}

function boundFault(checks: readonly Check[]): Fault | undefined {
  const check = checks.find(({ met }) => !met);
  if (!check) return undefined;
  const { label, unit, bound, worst, time } = check;
  const text = `its ${label} reaches ${formatIn(worst, unit)} at ${formatSeconds(time)}, where ${formatIn(bound, unit)} is allowed`;
  return { kind: 'over_bound', text, time: time ?? 0 };
}
