<script setup lang="ts">
import { BookOpen, FileDown, FilePlus2, FolderOpen } from '@lucide/vue';
import CommandButton from '../commands/CommandButton.vue';
import { openProject } from '../project/projectActions.ts';
import RecentProjects from '../project/RecentProjects.vue';
import { addAndShow } from '../actions/scenarioActions.ts';
import { showManual } from '../manual/showManual.ts';
import UiButton from '../ui/UiButton.vue';
import logo from '../theme/logo.svg?no-inline';
import ExampleGallery from './ExampleGallery.vue';
</script>

<template>
  <div class="welcome">
    <div class="start">
      <div>
        <h2 class="toolbar"><img :src="logo" alt="" width="32" height="32" /> Slewbench</h2>
        <p class="muted">Plan a slew or a whole day, fly it in closed loop, and get a verdict that you can sign.</p>
      </div>
      <div class="actions">
        <CommandButton command="newScenario" :icon="FilePlus2">New scenario</CommandButton>
        <CommandButton command="openProject" :icon="FolderOpen">Open project…</CommandButton>
        <CommandButton command="importFile" :icon="FileDown">Import a file…</CommandButton>
        <UiButton :icon="BookOpen" @click="showManual({ file: 'tutorial.md' })">Read the tutorial</UiButton>
        <p class="muted">You can also drop a file, or paste a TLE, anywhere in the window.</p>
      </div>
      <section class="recent">
        <h3 class="heading">Recent projects</h3>
        <RecentProjects @choose="openProject" />
      </section>
    </div>
    <div class="examples">
      <div>
        <h2>Start from an example</h2>
        <ExampleGallery @choose="addAndShow" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.welcome {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(230px, 22vw, 290px) minmax(0, 1fr);
  height: 100%;
}
.start {
  display: flex;
  flex-direction: column;
  gap: 24px;
  padding: 28px 24px;
  overflow-y: auto;
  border-right: 1px solid var(--border);
  background: var(--background);
}
.start h2 {
  gap: 10px;
  margin-bottom: 10px;
  font-size: 21px;
  letter-spacing: -0.01em;
}
.actions,
.recent {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
.actions > button {
  justify-content: flex-start;
  gap: 8px;
  height: 32px;
}
.examples {
  padding: 28px;
  overflow-y: auto;
}
.examples > div {
  max-width: 1300px;
  margin: auto;
}
.examples h2 {
  margin-bottom: 16px;
  font-size: 16px;
}
</style>
