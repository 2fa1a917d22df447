import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { useViewStore } from './useViewStore.ts';

export interface PickedSite {
  readonly latitude_deg: number;
  readonly longitude_deg: number;
}

export interface TargetPicker {
  readonly picking: ComputedRef<boolean>;
  /** Asks for a click on the globe. Null if the user cancels, or leaves the Design view. */
  pick(): Promise<PickedSite | null>;
  cancel(): void;
  /** The globe's answer. */
  choose(site: PickedSite): void;
}

/** The editor that asks and the globe that answers are far apart in the window, and share this. */
const waiting = shallowRef<(site: PickedSite | null) => void>();
const picking = computed(() => waiting.value !== undefined);

function settle(site: PickedSite | null): void {
  waiting.value?.(site);
  waiting.value = undefined;
}

export function useTargetPicker(): TargetPicker {
  const view = useViewStore();
  return {
    picking,
    async pick() {
      settle(null);
      view.tab = 'design';
      const asker = document.activeElement;
      const stopWatching = watch(
        () => view.tab,
        () => settle(null),
      );
      const site = await new Promise<PickedSite | null>((resolve) => (waiting.value = resolve));
      stopWatching();
      if (asker instanceof HTMLElement && !picking.value) asker.focus();
      return site;
    },
    cancel: () => settle(null),
    choose: settle,
  };
}
