import type { Share } from './statistics.ts';

/** To a tenth, or finer where that would round one miss in thousands to a clean 100. */
function percent(share: number): string {
  const margin = Math.min(share, 1 - share);
  const decimals = margin > 0 && margin < 1e-3 ? Math.min(4, Math.ceil(-Math.log10(100 * margin))) : 1;
  return String(Number((100 * share).toFixed(decimals)));
}

export function formatShare(share: number): string {
  return `${percent(share)} %`;
}

export function formatInterval({ low, high }: Share): string {
  return `${percent(low)}–${percent(high)} %`;
}
