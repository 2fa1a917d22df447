import { formatShare } from '../../src-core/campaign/formatShare.ts';
import { formatAngle, formatRate, formatSeconds } from '../../src-core/math/formatQuantity.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';

/** The one figure that tells runs apart in a list: when it is on target, how far off it ends, or a campaign's share. */
export function keyFigureOf(run: RunInfo): string {
  if (run.kind === 'campaign') {
    const { finalError, onTarget, completed } = run.summary;
    return finalError ? formatShare(onTarget / completed) : '';
  }
  if (run.kind === 'simulation' && run.summary.failure) return '';
  if (run.kind === 'plan' && run.summary.shortest && run.summary.onTarget) return formatSeconds(run.summary.duration);
  const { settleTime, finalError, finalRate } = run.summary;
  if (finalError === null) return formatRate(finalRate);
  return settleTime === null ? `${formatAngle(finalError)} off` : formatSeconds(settleTime);
}
