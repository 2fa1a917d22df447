import type { Span } from '../../src-core/events/Span.ts';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { clamp } from '../../src-core/math/units.ts';

/** The stretch of time that the lanes show, and their width. */
export interface Viewport extends Span {
  readonly pixels: number;
}

export function isInView({ from, to }: Span, view: Span): boolean {
  return to >= view.from && from <= view.to;
}

/** From 0 at the left end of a lane to 1 at its right end. */
export function shareAt(t: number, view: Span): number {
  return clamp((t - view.from) / (view.to - view.from || 1), 0, 1);
}

export function placeOf({ from, to }: Span, view: Span): { left: string; width: string } {
  const [left, right] = [100 * shareAt(from, view), 100 * shareAt(to, view)];
  return { left: `${left}%`, width: `${right - left}%` };
}

export function pixelsOf({ from, to }: Span, view: Viewport): number {
  return (shareAt(to, view) - shareAt(from, view)) * view.pixels;
}

export function spanText({ from, to }: Span): string {
  return `${formatSeconds(from)} to ${formatSeconds(to)}`;
}

/** A round step, of which a lane has between a hundred and a thousand. */
export function stepOf({ from, to }: Span): number {
  return 10 ** Math.floor(Math.log10((to - from) / 100));
}
