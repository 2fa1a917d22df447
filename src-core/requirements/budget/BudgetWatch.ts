import {
  BUDGET_ENTRIES,
  BUDGET_INDICES,
  DEFAULT_BUDGET,
  type BudgetKey,
  type BudgetSettings,
} from '../../guidance/budgetSchema.ts';
import { isFreeGoal, ROUNDING, type Goal } from '../../guidance/Goal.ts';
import type { Sample } from '../../history/FigureTally.ts';
import { completeBasis, dot3, rotationBetweenInto } from '../../math/inPlace.ts';
import { IN_DEGREES } from '../../math/units.ts';
import type { Check, GoalResult } from '../Assessment.ts';
import { GoalDeviation } from '../goalMeasures.ts';
import { isKept } from '../limits/Limit.ts';
import type { GoalBudget, IndexValue } from './GoalBudget.ts';
import { difference, levelAt, movingMean, placeOfLargest, timeWeights } from './series.ts';

/** A row is the time, the pointing error (two parts across the line of sight, one about it), and the same of knowledge. */
const ROW = 7;
const [POINTING, KNOWLEDGE] = [1, 4];
/** Beyond this many rows, only every other sample is kept. */
const MOST_ROWS = 2 ** 19;

/** What must be said of an assessment in which a required knowledge error could not be judged. */
export function unjudgedKnowledge(goals: readonly Goal[], results: readonly GoalResult[]): string[] {
  const isUnjudged = ({ index, budget }: GoalResult): boolean => {
    const bounds = goals[index].requirement?.budget;
    return (bounds?.ake_across ?? bounds?.ake_about) !== undefined && budget?.indices.ake_across === undefined;
  };
  return results.some(isUnjudged) ? ['the knowledge errors'] : [];
}

/** Gathers a goal's errors sample by sample, and works out the indices of its pointing budget. */
export class BudgetWatch {
  private readonly goal: Goal;
  private readonly from: number;
  private readonly settings: BudgetSettings;
  /** Two axes across the line of sight, then the line itself. */
  private readonly frame = [new Float64Array(3), new Float64Array(3), new Float64Array(3)];
  private readonly deviation = new GoalDeviation();
  private readonly knowledge = new Float64Array(3);
  private rows = new Float64Array(64 * ROW);
  private count = 0;
  private seen = 0;
  private stride = 1;
  private hasRoll = true;
  private hasKnowledge = false;

  /** Undefined if nothing asks for this goal's budget. */
  static of(goal: Goal, until: number, settings: BudgetSettings | undefined): BudgetWatch | undefined {
    const isAsked = settings !== undefined || goal.requirement?.budget !== undefined;
    return isAsked && !isFreeGoal(goal) ? new BudgetWatch(goal, until, settings ?? DEFAULT_BUDGET) : undefined;
  }

  private constructor(goal: Goal, until: number, settings: BudgetSettings) {
    const [first, second, line] = this.frame;
    this.goal = goal;
    this.from = goal.requirement?.from ?? (goal.from + until) / 2;
    this.settings = settings;
    line.set(goal.lineOfSight ?? [0, 0, 1]);
    completeBasis(line, first, second);
  }

  add({ t, state, believedAttitude }: Pick<Sample, 't' | 'state' | 'believedAttitude'>): void {
    const { deviation, frame, knowledge } = this;
    if (t < this.from - ROUNDING || (this.count > 0 && t <= this.rows[(this.count - 1) * ROW])) return;
    if (this.seen++ % this.stride !== 0) return;
    if (this.count * ROW === this.rows.length) this.makeRoom();
    deviation.update(this.goal, t, state);
    const { vector, angle } = deviation.error;
    const sine = Math.sqrt(dot3(vector, vector));
    if (deviation.reference.kind !== 'attitude') this.hasRoll = false;
    // A sample between two steps has no belief of its own, so the last knowledge error stands for it.
    if (believedAttitude) rotationBetweenInto(state, believedAttitude, knowledge);
    this.hasKnowledge ||= believedAttitude !== undefined;
    const at = this.count++ * ROW;
    this.rows[at] = t;
    for (let k = 0; k < 3; k++) {
      this.rows[at + POINTING + k] = sine === 0 ? 0 : (angle / sine) * dot3(vector, frame[k]);
      this.rows[at + KNOWLEDGE + k] = dot3(knowledge, frame[k]);
    }
  }

  /** The budget, and a check for each index that the goal bounds. Knowledge is not judged where there is none. */
  result(): { budget?: GoalBudget; checks: Check[] } {
    const budget = this.count > 0 ? this.budget() : undefined;
    const bounds = this.goal.requirement?.budget ?? {};
    // With no samples at all every bound is listed, which is how a campaign learns of them before it flies.
    const lacksKnowledge = this.count > 0 && !this.hasKnowledge;
    const checks = BUDGET_ENTRIES.flatMap(({ index, part, key, field }): Check[] => {
      const bound = bounds[key];
      if (bound === undefined || (index === 'ake' && lacksKnowledge)) return [];
      const { value = null, time = null } = budget?.indices[key] ?? {};
      const met = value !== null && isKept(value / bound - 1);
      return [
        {
          field,
          label: `${BUDGET_INDICES[index].name} ${part} (${this.settings.confidence_percent} %)`,
          unit: IN_DEGREES,
          bound,
          worst: value,
          time,
          met,
        },
      ];
    });
    return { budget, checks };
  }

  private makeRoom(): void {
    const { rows, count } = this;
    if (count < MOST_ROWS) {
      this.rows = new Float64Array(2 * rows.length);
      this.rows.set(rows);
      return;
    }
    for (let row = 0; 2 * row < count; row++) rows.copyWithin(row * ROW, 2 * row * ROW, (2 * row + 1) * ROW);
    this.count = count / 2;
    this.stride *= 2;
  }

  private budget(): GoalBudget {
    const { confidence_percent, window_s: window } = this.settings;
    const confidence = confidence_percent / 100;
    const t = this.column(0);
    const [ape, ake] = [POINTING, KNOWLEDGE].map((first) => [0, 1, 2].map((k) => this.column(first + k)));
    const mpe = ape.map((error) => movingMean(t, error, window));
    const series = { ape, mpe, rpe: ape.map((error, k) => difference(error, mpe[k])), ake };
    const weights = timeWeights(t);
    const indices: Partial<Record<BudgetKey, IndexValue>> = {};
    for (const { index, part, key } of BUDGET_ENTRIES) {
      if (index === 'ake' ? !this.hasKnowledge : part === 'about' && !this.hasRoll) continue;
      const sizes = sizesOf(series[index], part === 'about');
      const worst = placeOfLargest(sizes);
      indices[key] = { value: levelAt(confidence, sizes, weights), worst: sizes[worst], time: t[worst] };
    }
    return { from: t[0], to: t[t.length - 1], confidence, window, indices };
  }

  private column(offset: number): Float64Array {
    const values = new Float64Array(this.count);
    for (let row = 0; row < values.length; row++) values[row] = this.rows[row * ROW + offset];
    return values;
  }
}

function sizesOf([x, y, roll]: readonly Float64Array[], isAbout: boolean): Float64Array {
  const sizes = new Float64Array(x.length);
  for (let i = 0; i < sizes.length; i++) sizes[i] = isAbout ? Math.abs(roll[i]) : Math.sqrt(x[i] * x[i] + y[i] * y[i]);
  return sizes;
}
