import type { Span } from '../../src-core/events/Span.ts';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { clamp } from '../../src-core/math/units.ts';

/** Where a span lies in a lane that is `duration` long. */
export function placeOf({ from, to }: Span, duration: number): { left: string; width: string } {
  const [left, right] = [from, to].map((t) => 100 * clamp(t / duration, 0, 1));
  return { left: `${left}%`, width: `${right - left}%` };
}

export function spanText({ from, to }: Span): string {
  return `${formatSeconds(from)} to ${formatSeconds(to)}`;
}

/** A round step, of which a lane has between a hundred and a thousand. */
export function stepOf(duration: number): number {
  return 10 ** Math.floor(Math.log10(duration / 100));
}
