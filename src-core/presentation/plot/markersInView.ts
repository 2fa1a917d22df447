import type { Marker, Range } from './Plot.ts';

/** With fewer pixels than this to a marker, their lines would be a hatching over the curves. */
const LEAST_ROOM = 14;

/** The markers within a range that is `width` pixels wide; none if they are too many to tell apart. */
export function markersInView(markers: readonly Marker[], [from, to]: Range, width: number): Marker[] {
  const inView = markers.filter(({ at }) => at >= from && at <= to);
  const fits = (list: readonly Marker[]): boolean => list.length * LEAST_ROOM <= width;
  return [inView, inView.filter(({ label }) => label)].find(fits) ?? [];
}
