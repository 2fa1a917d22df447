<script setup lang="ts">
import { ChevronDown, ChevronRight, History, Plus } from '@lucide/vue';
import { computed, reactive, useTemplateRef, watch } from 'vue';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { verdictOf } from '../../src-core/run/verdictOf.ts';
import { commandItem } from '../commands/commands.ts';
import { identifyFromRun } from '../import/identifyFromRun.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { runColour } from '../stores/colours.ts';
import ActionMenu from '../ui/ActionMenu.vue';
import ColourSwatch from '../ui/ColourSwatch.vue';
import type { MenuItem } from '../ui/MenuItem.ts';
import { toastsHeight } from '../ui/toasts.ts';
import ToneIcon from '../ui/ToneIcon.vue';
import { keyFigureOf } from './keyFigureOf.ts';
import { deleteRun, renameRun, runMenu, showRun } from '../actions/runActions.ts';
import { deleteScenario, renameScenario, scenarioMenu } from '../actions/scenarioActions.ts';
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

function menuOf(run: RunInfo): MenuItem[] {
  const identify = { label: 'Identify the model…', run: () => identifyFromRun(run.id) };
  return [...(run.kind === 'telemetry' ? [identify] : []), ...runMenu(run)];
}

const DATE_AND_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

function tooltipOf(run: RunInfo): string {
  const stale = project.isOutOfDate(run) ? '\nOut of date: the scenario has changed since.' : '';
  return `${run.name}, ${DATE_AND_TIME.format(new Date(run.createdAt))}\n${verdictOf(run).text}${stale}`;
}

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
        <TreeRow
          v-for="run in expanded.has(entry.id) ? runs : []"
          :key="run.id"
          :level="2"
          :selected="run.id === project.run?.id"
          :title="tooltipOf(run)"
          :note="run.note"
          :menu="() => menuOf(run)"
          @click="showRun(run)"
          @dblclick="renameRun(run)"
          @keydown.enter.space.exact.prevent="showRun(run)"
          @keydown.f2="renameRun(run)"
          @keydown.delete="deleteRun(run)"
        >
          <ColourSwatch :colour="runColour(run.id)" />
          <span class="spacer run">
            <span class="ellipsis" :class="{ muted: project.isOutOfDate(run) }">{{ run.name }}</span>
            <span class="muted figure">{{ keyFigureOf(run) }}</span></span
          >
          <template #end>
            <History v-if="project.isOutOfDate(run)" class="muted" :size="12" aria-label="out of date" />
            <ToneIcon :tone="verdictOf(run).tone" :size="13" />
          </template>
        </TreeRow>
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
/* Where there is no room for both, the figure wraps out of sight. */
.run {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 6px;
  min-width: 0;
  height: 18px;
  overflow: hidden;
  line-height: 18px;
}
.figure {
  font-size: 11px;
  white-space: nowrap;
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
