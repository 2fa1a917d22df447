import type { Estimate } from './Estimate.ts';

/**
 * Gives `kept` the weight, the mean and the covariance of the two together, and spoils the other. To drop the other
 * instead would narrow the whole a little each time, though no reading had told anything.
 */
export function mergeEstimates(kept: Estimate, other: Estimate): void {
  const { values: p, stride, size } = kept.covariance;
  const { values: q } = other.covariance;
  const [apart, change] = [kept.scratch, other.scratch];
  const odds = Math.exp(other.score - kept.score);
  const share = odds / (1 + odds);
  kept.changeTo(other, apart);
  for (let i = 0; i < size; i++) change[i] = share * apart[i];
  kept.shift(change, size);
  other.changeTo(kept, change);
  other.shift(change, size);
  for (let i = 0; i < size; i++) {
    for (let j = 0, at = i * stride; j < size; j++, at++)
      p[at] += share * (q[at] - p[at] + (1 - share) * (apart[i] * apart[j]));
  }
  kept.score += Math.log1p(odds);
}
