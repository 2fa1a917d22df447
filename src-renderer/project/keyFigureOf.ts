import { formatAngle, formatRate, formatSeconds } from '../../src-core/math/formatQuantity.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';

/** The one figure that tells runs apart in a list: when it is on target, else how far off it ends. */
export function keyFigureOf(run: RunInfo): string {
  if (run.kind === 'campaign' || (run.kind === 'simulation' && run.summary.failure)) return '';
  const { settleTime, finalError, finalRate } = run.summary;
  if (finalError === null) return formatRate(finalRate);
  return settleTime === null ? `${formatAngle(finalError)} off` : formatSeconds(settleTime);
}
