import { defineStore } from 'pinia';
import { nextTick, reactive, shallowRef, watch } from 'vue';
import { formatPath, type FieldPath } from '../../src-core/input/InputError.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore, type InspectorTab } from '../stores/useViewStore.ts';

const TAB_OF_SECTION: Readonly<Record<string, InspectorTab>> = {
  spacecraft: 'spacecraft',
  start: 'orbit',
  orbit: 'orbit',
  environment: 'orbit',
  name: 'goals',
  description: 'goals',
  duration_s: 'goals',
  tolerance_deg: 'goals',
  initial: 'goals',
  goals: 'goals',
  activities: 'goals',
  planner: 'planner',
  simulation: 'simulation',
  pointing_budget: 'simulation',
  true_values: 'simulation',
};

export function inspectorTabOf(path: FieldPath = []): InspectorTab | undefined {
  return Object.hasOwn(TAB_OF_SECTION, path[0]) ? TAB_OF_SECTION[path[0]] : undefined;
}

/** The state of the editors that is no part of the scenario. */
export const useEditorStore = defineStore('editor', () => {
  const project = useProjectStore();
  const view = useViewStore();
  /** The field whose help is shown. */
  const explained = shallowRef<FieldPath | null>(null);
  /** The groups that the user has opened or closed, by path or name. */
  const openGroups = reactive(new Map<string, boolean>());

  // The items of a list belong to one scenario.
  watch(
    () => `${project.state.key} ${project.scenario?.id}`,
    () => [...openGroups.keys()].filter((name) => name.includes('[')).forEach((name) => openGroups.delete(name)),
    { flush: 'sync' },
  );
  /** The field that is being brought into view, for the groups that gather it. */
  const sought = shallowRef<FieldPath>();

  /** Brings a field into view and gives it the focus. False if no editor shows it. */
  async function reveal(path: FieldPath): Promise<boolean> {
    const tab = inspectorTabOf(path);
    if (path[0] === 'campaign') view.tab = 'campaign';
    else if (!tab) return false;
    else [view.inspectorTab, view.showsInspector] = [tab, true];
    const names = path.map((_, index) => formatPath(path.slice(0, index + 1)));
    for (const name of names) openGroups.set(name, true);
    sought.value = path;
    await nextTick();
    sought.value = undefined;
    const element = names.map((name) => document.querySelector(`[data-field="${CSS.escape(name)}"]`)).findLast(Boolean);
    element?.scrollIntoView({ block: 'nearest' });
    element?.querySelector<HTMLElement>('input, select, textarea')?.focus();
    return Boolean(element) || path[0] === 'campaign';
  }

  /** For after an edit that renumbers the items of a list: closes them all, and shows the one given. */
  async function openOnly(list: FieldPath, index?: number): Promise<void> {
    for (const name of openGroups.keys()) if (name.startsWith(`${formatPath(list)}[`)) openGroups.set(name, false);
    if (index !== undefined) await reveal([...list, index]);
  }

  return { explained, openGroups, sought, reveal, openOnly };
});
