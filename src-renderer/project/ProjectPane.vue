<script setup lang="ts">
import { ChevronDown, ChevronRight, Plus } from '@lucide/vue';
import { computed, reactive, useTemplateRef, watch } from 'vue';
import { commandItem } from '../commands/commands.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import { toastsHeight } from '../ui/toasts.ts';
import { deleteScenario, renameScenario, scenarioMenu } from '../actions/scenarioActions.ts';
import RunRow from './RunRow.vue';
import TreeRow from './TreeRow.vue';

const project = useProjectStore();
const expanded = reactive(new Set<number>());

const branches = computed(() => {
  const newestFirst = Map.groupBy(project.runs.toReversed(), (run) => run.scenarioId);
  return project.scenarios.map((entry) => ({ entry, runs: newestFirst.get(entry.id) ?? [] }));
});
const additions = computed(() => (['newScenario', 'showExamples', 'importFile'] as const).map(commandItem));
const notes = computed(() =>
  [
    { of: project.scenarioName(project.scenario?.id ?? 0), text: project.scenario?.note },
    { of: project.run?.name, text: project.run?.note },
  ].filter(({ text }) => text),
);

watch(
  () => [project.scenario?.id, project.run?.id],
  ([id]) => id !== undefined && expanded.add(id),
  { immediate: true },
);

watch(
  () => project.state.key,
  () => expanded.forEach((id) => id !== project.scenario?.id && expanded.delete(id)),
);

const roomForToasts = computed(() => `min(50vh, ${toastsHeight.value && toastsHeight.value + 12}px)`);
const tree = useTemplateRef('tree');
const selectedRow = (): HTMLElement | null | undefined => tree.value?.querySelector('[aria-selected="true"]');

watch(
  () => [tree.value, project.scenario?.id, project.run?.id, toastsHeight.value],
  () => selectedRow()?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);

/** A deleted row takes the focus with it, and the keyboard would start again from the top of the window. */
watch(
  () => project.scenarios.length + project.runs.length,
  (rows, before) => {
    // A dialog that is closing gives the focus back to the row, which is gone, a moment later.
    if (rows < before) setTimeout(() => document.activeElement === document.body && selectedRow()?.focus(), 0);
  },
  { flush: 'post' },
);

function moveFocus(event: KeyboardEvent): void {
  const rows = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('[role="treeitem"]')];
  const at = rows.indexOf(event.target as HTMLElement);
  const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: rows.length - 1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  rows[to]?.focus();
}
</script>

<template>
  <nav class="project-pane" aria-label="Project" :style="{ paddingBottom: roomForToasts }">
    <div class="toolbar head">
      <h2 class="heading spacer">Scenarios</h2>
      <ActionMenu :items="additions" :icon="Plus" label="Add a scenario" />
    </div>
    <div ref="tree" class="tree" role="tree" aria-label="Scenarios and runs" @keydown="moveFocus">
      <template v-for="{ entry, runs } in branches" :key="entry.id">
        <TreeRow
          :level="1"
          :selected="entry.id === project.scenario?.id && !(project.run && expanded.has(entry.id))"
          :aria-expanded="runs.length > 0 ? expanded.has(entry.id) : undefined"
          :note="entry.note"
          :menu="() => scenarioMenu(entry)"
          @click="project.selectScenario(entry.id)"
          @dblclick="renameScenario(entry.id)"
          @keydown.enter.space.exact.prevent="project.selectScenario(entry.id)"
          @keydown.left="expanded.delete(entry.id)"
          @keydown.right="expanded.add(entry.id)"
          @keydown.f2="renameScenario(entry.id)"
          @keydown.delete="deleteScenario(entry.id)"
        >
          <component
            :is="expanded.has(entry.id) ? ChevronDown : ChevronRight"
            class="muted twisty"
            :class="{ leaf: runs.length === 0 }"
            :size="14"
            aria-hidden="true"
            @click.stop="expanded.delete(entry.id) || expanded.add(entry.id)"
            @dblclick.stop
          />
          <span
            class="scenario"
            :class="{ current: entry.id === project.scenario?.id }"
            :title="project.scenarioName(entry.id)"
          >
            {{ project.scenarioName(entry.id) }}
          </span>
        </TreeRow>
        <RunRow v-for="run in expanded.has(entry.id) ? runs : []" :key="run.id" :run="run" />
      </template>
    </div>
    <section v-if="notes.length > 0" class="notes" aria-label="Notes" tabindex="0">
      <div v-for="(note, index) in notes" :key="index">
        <h3 class="muted ellipsis">{{ note.of }}</h3>
        <p>{{ note.text }}</p>
      </div>
    </section>
  </nav>
</template>

<style scoped>
.project-pane {
  display: flex;
  flex-direction: column;
  background: var(--background);
}
.head {
  flex: none;
  height: 40px;
  padding: 0 6px 0 12px;
  border-bottom: 1px solid var(--border);
}
.tree {
  flex: 1;
  padding: 6px 4px;
  overflow-y: auto;
}
.twisty {
  align-self: flex-start;
  margin-top: 6px;
}
.leaf {
  visibility: hidden;
}
.scenario {
  display: -webkit-box;
  flex: 1;
  margin: 4px 0;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.current {
  font-weight: 600;
}
.notes {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  max-height: 35%;
  padding: 10px 12px;
  overflow-y: auto;
  border-top: 1px solid var(--border);
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
