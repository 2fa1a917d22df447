<script setup lang="ts">
import { useEventListener, useWindowSize } from '@vueuse/core';
import { computed, watchEffect } from 'vue';
import { clamp } from '../src-core/math/units.ts';
import InspectorPane from './editor/InspectorPane.vue';
import DropZone from './frame/DropZone.vue';
import MainPane from './frame/MainPane.vue';
import SavingProblem from './frame/SavingProblem.vue';
import TitleBar from './frame/TitleBar.vue';
import { useCommandInput } from './frame/useCommandInput.ts';
import ProjectPane from './project/ProjectPane.vue';
import { useProjectStore } from './stores/useProjectStore.ts';
import { useSavingStore } from './stores/useSavingStore.ts';
import { useViewStore } from './stores/useViewStore.ts';
import { openDialogs } from './ui/dialogs.ts';
import { noteClick } from './ui/doubleClick.ts';
import SplitPane from './layout/SplitPane.vue';
import ToastStack from './ui/ToastStack.vue';
import WelcomeView from './welcome/WelcomeView.vue';

const project = useProjectStore();
const saving = useSavingStore();
const view = useViewStore();

/** The side panes hold text, so they keep near one width, and the views get what a large screen adds. */
const { width } = useWindowSize();
const shares = computed(() => {
  const tree = view.showsProjectPane ? clamp(0.16 * width.value, 160, 250) : 0;
  const inspector = clamp(0.24 * width.value, 342, 410);
  return { tree: (100 * tree) / width.value, views: 100 - (100 * inspector) / (width.value - tree) };
});

useCommandInput();
useEventListener('click', noteClick, { capture: true });
useEventListener('beforeunload', (event) => saving.hasUnsavedEdits && event.preventDefault());
watchEffect(() => (document.title = project.state.name ? `${project.state.name} · Slewbench` : 'Slewbench'));
</script>

<template>
  <div class="window">
    <div>
      <TitleBar />
      <SavingProblem />
    </div>
    <main>
      <SplitPane
        v-if="project.scenario"
        name="project pane"
        :initial="shares.tree"
        :min="6"
        :max="35"
        :only="view.showsProjectPane ? undefined : 'second'"
      >
        <template #first><ProjectPane /></template>
        <template #second>
          <SplitPane
            name="inspector"
            :initial="shares.views"
            :min="35"
            :max="90"
            :only="view.showsInspector ? undefined : 'first'"
          >
            <template #first><MainPane /></template>
            <template #second><InspectorPane /></template>
          </SplitPane>
        </template>
      </SplitPane>
      <WelcomeView v-else />
    </main>
  </div>
  <component
    :is="dialog.component"
    v-for="dialog in openDialogs"
    :key="dialog.id"
    v-bind="dialog.props"
    @close="dialog.close"
  />
  <DropZone />
  <ToastStack />
</template>

<style scoped>
.window {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}
</style>
