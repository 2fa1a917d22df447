import { formatShare } from '../../src-core/campaign/formatShare.ts';
import { formatAngle, formatRate, formatSeconds } from '../../src-core/math/formatQuantity.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';

/**
 * The one figure that tells runs apart in a list: how many goals it meets, when it is on target, how far off it ends,
 * or a campaign's share.
 */
export function keyFigureOf(run: RunInfo): string {
  if (run.kind === 'campaign') {
    const { finalError, onTarget, completed, verdict } = run.summary;
    if (verdict && completed > 0) return formatShare(verdict.passed / completed);
    return finalError ? formatShare(onTarget / completed) : '';
  }
  if (run.kind === 'estimate')
    return run.summary.medianSigma === null ? '' : `σ ${formatAngle(run.summary.medianSigma)}`;
  if (run.kind === 'simulation' && run.summary.failure) return '';
  const { settleTime, finalError, finalRate, assessment } = run.summary;
  if (run.kind === 'plan' && run.summary.shortest && run.summary.onTarget) {
    return formatSeconds(run.summary.shortestTime ?? run.summary.duration);
  }
  const goals = assessment?.goals ?? [];
  const required = goals.filter(({ requirementMet }) => requirementMet !== null);
  const counted = required.length > 0 ? required : goals.length > 1 ? goals : [];
  if (counted.length > 0) return `${counted.filter(({ met }) => met).length} of ${counted.length}`;
  if (finalError === null) return formatRate(finalRate);
  if (settleTime === null) return `${formatAngle(finalError)} off`;
  return goals.every(({ met }) => met) ? formatSeconds(settleTime) : 'not met';
}
