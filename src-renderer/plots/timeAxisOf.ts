import type { Range } from '../../src-core/presentation/plot/Plot.ts';
import type { SharedAxis } from './SharedAxis.ts';

/** A time cursor as an axis that runs from zero to `end`. */
export function timeAxisOf(cursor: { time: number; zoom: Range | null }, end: () => number): SharedAxis {
  return {
    name: 'Time (s)',
    describe: (place) => `${place} s`,
    get extent() {
      return [0, end()] as const;
    },
    get zoom() {
      return cursor.zoom;
    },
    set zoom(range) {
      cursor.zoom = range;
    },
    get cursor() {
      return Math.min(cursor.time, end());
    },
    set cursor(time) {
      cursor.time = time;
    },
  };
}
