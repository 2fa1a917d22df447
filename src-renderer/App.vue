<script setup lang="ts">
import { watchEffect } from 'vue';
import InspectorPane from './editor/InspectorPane.vue';
import DropZone from './frame/DropZone.vue';
import MainPane from './frame/MainPane.vue';
import TitleBar from './frame/TitleBar.vue';
import { useCommandInput } from './frame/useCommandInput.ts';
import ProjectPane from './project/ProjectPane.vue';
import { useProjectStore } from './stores/useProjectStore.ts';
import { useViewStore } from './stores/useViewStore.ts';
import { openDialogs } from './ui/dialogs.ts';
import SplitPane from './ui/SplitPane.vue';
import ToastStack from './ui/ToastStack.vue';
import WelcomeView from './welcome/WelcomeView.vue';

const project = useProjectStore();
const view = useViewStore();

useCommandInput();
watchEffect(() => (document.title = project.state.name ? `${project.state.name} · Slewbench` : 'Slewbench'));
</script>

<template>
  <div class="window">
    <TitleBar />
    <main>
      <SplitPane
        v-if="project.scenario"
        name="project pane"
        :initial="16"
        :min="10"
        :max="35"
        :only="view.showsProjectPane ? undefined : 'second'"
      >
        <template #first><ProjectPane /></template>
        <template #second>
          <SplitPane
            name="inspector"
            :initial="68.2"
            :min="35"
            :max="80"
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
