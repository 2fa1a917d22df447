import { countOf } from '../math/countOf.ts';
import { formatNumber, formatRate } from '../math/formatQuantity.ts';
import type { Estimate, Identification } from './Identification.ts';

export const ESTIMATE_HEADINGS = ['Value', 'Before', 'After', '1σ', 'Unit', 'Result'];

export function identificationHeadline({ residual, estimates, rows, spikes }: Identification): string {
  const fitted = estimates.filter(({ status }) => status === 'fitted').length;
  const basis = `${countOf(rows, 'row')}${spikes > 0 ? `, without ${countOf(spikes, 'spike')}` : ''}`;
  if (fitted === 0)
    return `The telemetry determines nothing (${basis}). The model misses the flown rates by ${formatRate(residual.before)} RMS.`;
  return `The fitted model misses the flown rates by ${formatRate(residual.after)} RMS, against ${formatRate(residual.before)} before (${basis}).`;
}

/** A row of cells for each value that the data say something of. */
export function estimateRows({ estimates }: Identification): string[][] {
  const text = (value: Estimate['value']): string =>
    typeof value === 'number' ? formatNumber(value, 4) : value.map((part) => Number(part.toFixed(4))).join(', ');
  return estimates
    .filter(({ status }) => status !== 'undetermined')
    .map(({ label, before, value, sigma, unit, status }) => [
      label,
      text(before),
      text(value),
      formatNumber(sigma ?? NaN, 2) + (typeof value === 'number' ? '' : '°'),
      unit,
      status === 'fitted' ? 'fitted' : 'confirmed',
    ]);
}

/** A sentence for each reason why values were left as they were. */
export function describeUndetermined({ estimates }: Identification): string[] {
  const open = estimates.filter(({ status }) => status === 'undetermined');
  const kindOf = (label: string): string => label.replace(/ \d+ (Coulomb |viscous )?| [xyz]$/, ' ').trim();
  return [...new Set(open.map(({ reason }) => reason))].map((reason) => {
    const own = open.filter((estimate) => estimate.reason === reason).map(({ label }) => label);
    const isWhole =
      own.length > 1 && estimates.filter(({ label }) => kindOf(label) === kindOf(own[0])).length === own.length;
    return `${isWhole ? kindOf(own[0]) : own.join(', ')}: ${reason}.`;
  });
}
