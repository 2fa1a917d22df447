import { clamp } from '../../src-core/math/units.ts';
import type { Range } from '../../src-core/presentation/plot/Plot.ts';
import type { SharedAxis } from './SharedAxis.ts';

type Axis = Pick<SharedAxis, 'extent' | 'zoom' | 'whole' | 'cursor'>;

/** The range moved and resized to lie within the extent; null if that leaves the whole of it. */
function fitted({ extent: [start, end], whole }: Axis, [from, to]: Range): Range | null {
  const span = Math.max(to - from, whole ? 4 : (end - start) * 1e-6);
  if (span >= (end - start) * (1 - 1e-9)) return null;
  const left = clamp((from + to - span) / 2, start, end - span);
  return [left, left + span];
}

/** A zoom left over from a longer run is brought inside this one. */
export function visibleRange(axis: Axis): Range {
  return (axis.zoom && fitted(axis, axis.zoom)) ?? axis.extent;
}

export function zoomTo(axis: Axis, range: Range): void {
  axis.zoom = fitted(axis, range);
}

export function showAll(axis: Axis): void {
  axis.zoom = null;
}

/** A factor under 1 zooms in. The point `about` keeps its place on the screen. */
export function zoomBy(axis: Axis, factor: number, about = axis.cursor): void {
  const [from, to] = visibleRange(axis);
  const centre = clamp(about, from, to);
  zoomTo(axis, [centre - (centre - from) * factor, centre + (to - centre) * factor]);
}

/** Moves by that share of what is visible. */
export function pan(axis: Axis, share: number): void {
  const [from, to] = visibleRange(axis);
  zoomTo(axis, [from + share * (to - from), to + share * (to - from)]);
}
