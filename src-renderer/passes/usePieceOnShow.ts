import { computed, type ComputedRef, type WritableComputedRef } from 'vue';
import type { Iteration, PieceSummary } from '../../src-core/planner/Plan.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import type { PlanOnShow } from './usePlanOnShow.ts';

interface PieceOnShow {
  /** None while the planner runs, or if it made the plan in one piece. */
  readonly pieces: ComputedRef<readonly PieceSummary[]>;
  /** Setting it moves the time cursor and the zoom to that piece. */
  readonly index: WritableComputedRef<number>;
  readonly iterations: ComputedRef<readonly Iteration[]>;
}

/** A long timeline is planned piece by piece. The piece on show is the one at the time cursor, or the one being planned. */
export function usePieceOnShow(plan: ComputedRef<PlanOnShow | null>): PieceOnShow {
  const cursor = useCursorStore();
  const pieces = computed(() => {
    const all = plan.value?.run?.summary.pieces ?? [];
    return all.length > 1 ? all : [];
  });
  const index = computed({
    get() {
      if (!plan.value?.run) return plan.value?.iterations.at(-1)?.piece ?? 0;
      return Math.max(
        0,
        pieces.value.findLastIndex(({ from }) => from <= cursor.time),
      );
    },
    set(chosen) {
      cursor.zoomTo(pieces.value[chosen]);
      cursor.seek(pieces.value[chosen].from);
    },
  });
  const iterations = computed(() => plan.value?.iterations.filter(({ piece = 0 }) => piece === index.value) ?? []);
  return { pieces, index, iterations };
}
