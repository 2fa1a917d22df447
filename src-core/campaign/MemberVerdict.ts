import type { Assessment } from '../requirements/Assessment.ts';
import { criteriaOf, type Criterion } from './criteria.ts';
import { AIM_SIZE } from './finalAim.ts';

/**
 * One run's verdict as it is sent and stored: 1 if it passed, its final aim, and then for each of the campaign's
 * criteria 1 if it is met, and its margin.
 */
export type MemberVerdict = readonly number[];

const HEAD = 1 + AIM_SIZE;

export const verdictLength = (criteria: number): number => HEAD + 2 * criteria;
export const countCriteria = (verdict: MemberVerdict): number => (verdict.length - HEAD) / 2;
export const hasPassed = (verdict: MemberVerdict): boolean => verdict[0] === 1;
export const aimOf = (verdict: MemberVerdict): readonly number[] => verdict.slice(1, HEAD);
export const meets = (verdict: MemberVerdict, criterion: number): boolean => verdict[HEAD + 2 * criterion] === 1;
export const marginTo = (verdict: MemberVerdict, criterion: number): number => verdict[HEAD + 2 * criterion + 1];

/** A limit that this run's draws have switched off is met. */
export function packVerdict(
  criteria: readonly Criterion[],
  assessment: Assessment,
  aim: readonly number[],
): MemberVerdict {
  const own = new Map(criteriaOf(assessment).map((criterion) => [criterion.key, criterion]));
  const results = criteria.flatMap(({ key }) => [Number(own.get(key)?.met ?? true), own.get(key)?.margin ?? NaN]);
  return [Number(assessment.passed), ...aim, ...results];
}

/** A run that did not reach its end meets nothing. */
export function failedVerdict(criteria: number): MemberVerdict {
  return Array<number>(verdictLength(criteria)).fill(NaN);
}
