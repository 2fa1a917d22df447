import type { Assessment } from '../requirements/Assessment.ts';
import { budgetFigures, budgetLayoutOf, type BudgetLayout } from '../requirements/budget/campaignBudget.ts';
import { criteriaOf, type Criterion } from './criteria.ts';
import { AIM_SIZE } from './finalAim.ts';

/**
 * One run's verdict as it is sent and stored, in this order:
 * - 1 if it passed; the number of criteria; the number of goals that have a pointing budget; its final aim;
 * - for each of the campaign's criteria, 1 if it is met, and its margin;
 * - for each goal that has a budget, its index, confidence level and window;
 * - the figures of those budgets.
 */
export type MemberVerdict = readonly number[];

const AIM = 3;
const HEAD = AIM + AIM_SIZE;

/** Without any budget. */
export const verdictLength = (criteria: number): number => HEAD + 2 * criteria;
export const hasPassed = (verdict: MemberVerdict): boolean => verdict[0] === 1;
export const countCriteria = (verdict: MemberVerdict): number => verdict[1];
export const aimOf = (verdict: MemberVerdict): readonly number[] => verdict.slice(AIM, HEAD);
export const meets = (verdict: MemberVerdict, criterion: number): boolean => verdict[HEAD + 2 * criterion] === 1;
export const marginTo = (verdict: MemberVerdict, criterion: number): number => verdict[HEAD + 2 * criterion + 1];

/** Undefined if the run has no pointing budget. */
export function budgetOf(
  verdict: MemberVerdict,
  criteria: readonly Criterion[],
): { layout: BudgetLayout; figures: Float64Array } | undefined {
  const [start, goals] = [verdictLength(criteria.length), verdict[2]];
  if (!(goals > 0 && start + 3 * goals < verdict.length)) return undefined;
  const layout = Array.from({ length: goals }, (_, i) => {
    const [index, confidence, window] = verdict.slice(start + 3 * i, start + 3 * i + 3);
    const name = criteria.find((criterion) => criterion.kind === 'goal' && criterion.index === index)?.name ?? '';
    return { index, name, confidence, window };
  });
  return { layout, figures: Float64Array.from(verdict.slice(start + 3 * goals)) };
}

/** A limit that this run's draws have switched off is met. */
export function packVerdict(
  criteria: readonly Criterion[],
  assessment: Assessment,
  aim: readonly number[],
): MemberVerdict {
  const own = new Map(criteriaOf(assessment).map((criterion) => [criterion.key, criterion]));
  const layout = budgetLayoutOf(assessment);
  return [
    Number(assessment.passed),
    criteria.length,
    layout.length,
    ...aim,
    ...criteria.flatMap(({ key }) => [Number(own.get(key)?.met ?? true), own.get(key)?.margin ?? NaN]),
    ...layout.flatMap(({ index, confidence, window }) => [index, confidence, window]),
    ...budgetFigures(assessment),
  ];
}

/** A run that did not reach its end meets nothing. */
export function failedVerdict(criteria: number): MemberVerdict {
  return [0, criteria, 0, ...Array<number>(verdictLength(criteria) - AIM).fill(NaN)];
}
