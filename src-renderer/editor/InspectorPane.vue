<script setup lang="ts">
import { Braces } from '@lucide/vue';
import { computed, watch } from 'vue';
import CommandButton from '../commands/CommandButton.vue';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore, type InspectorTab } from '../stores/useViewStore.ts';
import type { Option } from '../ui/Option.ts';
import TabStrip from '../ui/TabStrip.vue';
import FieldHelp from '../form/FieldHelp.vue';
import GoalsEditor from './goals/GoalsEditor.vue';
import OrbitEditor from './orbit/OrbitEditor.vue';
import PlannerEditor from './planner/PlannerEditor.vue';
import SimulationEditor from './SimulationEditor.vue';
import SpacecraftEditor from './spacecraft/SpacecraftEditor.vue';
import { inspectorTabOf, useEditorStore } from '../form/useEditorStore.ts';

const TABS: Option<InspectorTab>[] = [
  { value: 'spacecraft', label: 'Spacecraft' },
  { value: 'orbit', label: 'Orbit' },
  { value: 'goals', label: 'Goals' },
  { value: 'planner', label: 'Planner' },
  { value: 'simulation', label: 'Simulation' },
];
const EDITORS = {
  spacecraft: SpacecraftEditor,
  orbit: OrbitEditor,
  goals: GoalsEditor,
  planner: PlannerEditor,
  simulation: SimulationEditor,
};

const project = useProjectStore();
const view = useViewStore();
const editor = useEditorStore();

const tabsAtFault = computed(() => project.checked.errors.map(({ path }) => inspectorTabOf(path)));
/** Text that is half typed, and the place scrolled to, belong to one page of one scenario. */
const page = computed(() => `${project.state.key} ${project.scenario?.id} ${view.inspectorTab}`);
watch(page, () => (editor.explained = null));
</script>

<template>
  <section class="inspector" aria-label="Inspector">
    <TabStrip v-model="view.inspectorTab" class="head" :options="TABS" label="Parts of the scenario">
      <template #mark="{ value }">
        <span v-if="tabsAtFault.includes(value)" class="fault" role="img" aria-label="has an error" />
      </template>
    </TabStrip>
    <div
      :key="page"
      class="page"
      role="tabpanel"
      :aria-label="TABS.find(({ value }) => value === view.inspectorTab)?.label"
    >
      <fieldset :disabled="project.state.readOnly"><component :is="EDITORS[view.inspectorTab]" /></fieldset>
      <div class="foot">
        <CommandButton command="editJson" :icon="Braces" variant="quiet">Edit as JSON</CommandButton>
      </div>
    </div>
    <FieldHelp />
  </section>
</template>

<style scoped>
.inspector {
  display: flex;
  flex-direction: column;
  background: var(--background);
}
.head {
  --tab-padding: 7px;
  flex: none;
  height: 40px;
  padding-left: 5px;
  overflow: auto hidden;
  border-bottom: 1px solid var(--border);
}
.fault {
  position: absolute;
  top: 9px;
  right: 1px;
  width: 6px;
  height: 6px;
  border-radius: 50%;
  background: var(--bad);
}
.page {
  flex: 1;
  overflow: hidden auto;
}
fieldset {
  min-width: 0;
  margin: 0;
  padding: 8px 6px 0 12px;
  border: 0;
}
.foot {
  padding: 6px 0;
  border-top: 1px solid var(--border);
}
</style>
