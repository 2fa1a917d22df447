import { usePreferredDark } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, watch, type Ref } from 'vue';
import { recall, remember } from './tabMemory.ts';
import { usePreference } from './usePreference.ts';

export type ViewTab = 'design' | 'passes' | 'compare' | 'campaign';
export type InspectorTab = 'spacecraft' | 'orbit' | 'goals' | 'planner' | 'simulation';

function keptOverReload<Tab extends string>(name: string, first: Tab): Ref<Tab> {
  const tab = ref((recall(name) ?? first) as Tab) as Ref<Tab>;
  watch(tab, (shown) => remember(name, shown), { flush: 'sync' });
  return tab;
}

/** What the window shows, as opposed to what the project holds. */
export const useViewStore = defineStore('view', () => {
  const tab = keptOverReload<ViewTab>('view', 'design');
  const inspectorTab = keptOverReload<InspectorTab>('inspector', 'goals');
  const showsProjectPane = usePreference('project pane', true);
  const showsInspector = usePreference('inspector', true);

  const theme = usePreference<string>('theme', 'system');
  const systemIsDark = usePreferredDark();
  const dark = computed({
    get: () => (theme.value === 'system' ? systemIsDark.value : theme.value === 'dark'),
    set(wanted) {
      // Choosing what the system has goes back to following the system.
      theme.value = wanted === systemIsDark.value ? 'system' : wanted ? 'dark' : 'light';
    },
  });

  return { tab, inspectorTab, showsProjectPane, showsInspector, dark };
});
