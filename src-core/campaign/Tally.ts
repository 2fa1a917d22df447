import { campaignBudget, type BudgetLayout } from '../requirements/budget/campaignBudget.ts';
import { lengthOf } from '../scenario/PlanToFly.ts';
import type { CampaignSummary, CriterionResult } from './CampaignSummary.ts';
import type { MemberOutcome } from './Member.ts';
import { budgetOf, hasPassed, marginTo, meets, type MemberVerdict } from './MemberVerdict.ts';
import { OUTCOME_IDS } from './outcomes.ts';
import type { Campaign } from './prepareCampaign.ts';
import { spreadOf } from './statistics.ts';

const FINAL_ERROR = OUTCOME_IDS.indexOf('finalError');
const FINAL_RATE = OUTCOME_IDS.indexOf('finalRate');

/** Which runs are done, and the summary so far, in 17 bytes a run and the figures of any pointing budget. */
export class Tally {
  readonly #campaign: Campaign;
  readonly #done: Uint8Array;
  readonly #errors: Float64Array;
  readonly #rates: Float64Array;
  readonly #criteria: CriterionResult[];
  readonly #budgets: Float64Array[] = [];
  #budgetLayout: BudgetLayout | undefined;
  #passed = 0;
  #completed = 0;
  #failed = 0;
  #onTarget = 0;
  #endsFree = 0;

  constructor(campaign: Campaign) {
    this.#campaign = campaign;
    this.#criteria = campaign.brief.criteria.map((criterion) => ({ ...criterion, met: 0, worst: null }));
    this.#done = new Uint8Array(campaign.runs);
    this.#errors = new Float64Array(campaign.runs).fill(NaN);
    this.#rates = new Float64Array(campaign.runs).fill(NaN);
  }

  get completed(): number {
    return this.#completed;
  }

  get failed(): number {
    return this.#failed;
  }

  missing(): number[] {
    return [...this.#done.keys()].filter((member) => this.#done[member] === 0);
  }

  /** False, and no change, if that run is counted already or is not of this campaign. */
  add({ member, figures, failure, verdict }: MemberOutcome): boolean {
    if (this.#done[member] !== 0) return false;
    this.#done[member] = 1;
    this.#completed++;
    this.#errors[member] = failure === null ? figures[FINAL_ERROR] : Math.PI;
    this.#rates[member] = figures[FINAL_RATE];
    if (failure !== null) this.#failed++;
    else if (Number.isNaN(figures[FINAL_ERROR])) this.#endsFree++;
    else if (figures[FINAL_ERROR] < this.#campaign.tolerance) this.#onTarget++;
    if (verdict) this.#judge(member, verdict);
    return true;
  }

  /** Of two runs with one margin the first is the worst, so the order in which results arrive plays no part. */
  #judge(member: number, verdict: MemberVerdict): void {
    if (hasPassed(verdict)) this.#passed++;
    const budget = budgetOf(verdict, this.#criteria);
    this.#budgetLayout ??= budget?.layout;
    if (budget) this.#budgets.push(budget.figures);
    this.#criteria.forEach((criterion, i) => {
      const [margin, { worst }] = [marginTo(verdict, i), criterion];
      if (meets(verdict, i)) criterion.met++;
      const isWorse = !worst || margin < worst.margin || (margin === worst.margin && member < worst.member);
      if (Number.isFinite(margin) && isWorse) criterion.worst = { margin, member };
    });
  }

  summary(): CampaignSummary {
    const { runs, tolerance, brief, schedule, ownCode } = this.#campaign;
    const noneHasGoal = this.#endsFree > 0 && this.#endsFree + this.#failed === this.#completed;
    return {
      runs,
      completed: this.#completed,
      failed: this.#failed,
      onTarget: this.#onTarget,
      tolerance,
      finalError: noneHasGoal ? null : spreadOf(this.#errors),
      finalRate: spreadOf(this.#rates),
      columns: brief.columns.map(({ path }) => path),
      verdict: { passed: this.#passed, criteria: this.#criteria.map((criterion) => ({ ...criterion })) },
      ...(this.#budgetLayout && { budget: campaignBudget(this.#budgetLayout, this.#budgets) }),
      ...(ownCode !== undefined && { ownCode }),
      ...(schedule && { schedule }),
      ...(brief.plan?.summary.shortest && { shortenedTo: lengthOf(brief.plan) }),
    };
  }
}
