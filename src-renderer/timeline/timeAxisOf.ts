import type { SharedAxis } from '../plots/SharedAxis.ts';
import type { useCursorStore } from '../stores/useCursorStore.ts';

/** The shared cursor as an axis, so that the timeline zooms and pans as the plots do. */
export function timeAxisOf(cursor: ReturnType<typeof useCursorStore>): SharedAxis {
  return {
    name: 'Time (s)',
    describe: (place) => `${place} s`,
    get extent() {
      return [0, cursor.duration] as const;
    },
    get zoom() {
      return cursor.zoom;
    },
    set zoom(range) {
      cursor.zoom = range;
    },
    get cursor() {
      return cursor.time;
    },
    set cursor(time) {
      cursor.seek(time);
    },
  };
}
