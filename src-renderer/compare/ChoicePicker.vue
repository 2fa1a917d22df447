<script setup lang="ts">
import { ChevronDown, ChevronRight, ListChecks } from '@lucide/vue';
import { computed, reactive } from 'vue';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { hasHistory } from '../../src-core/run/runKinds.ts';
import LineSwatch from '../plots/LineSwatch.vue';
import PickerPopover from '../plots/PickerPopover.vue';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { runColour } from '../stores/colours.ts';
import UiButton from '../ui/UiButton.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import { historiesOf, type Choice } from './Choice.ts';
import { useCompareStore } from './useCompareStore.ts';

const project = useProjectStore();
const compare = useCompareStore();
/** The plans whose passes are listed. */
const opened = reactive(new Set<number>());

const groups = computed(() =>
  project.scenarios
    .map((entry) => ({
      id: entry.id,
      runs: project.runs.filter((run) => run.scenarioId === entry.id && hasHistory(run)).reverse(),
      histories: historiesOf(entry),
    }))
    .filter(({ runs, histories }) => runs.length + histories.length > 0)
    .sort((a, b) => Number(b.id === project.scenario?.id) - Number(a.id === project.scenario?.id)),
);

const stagesOf = (run: RunInfo): string[] => (run.kind === 'plan' ? run.summary.stages.map(({ label }) => label) : []);
const tick = (choice: Choice): object => ({
  modelValue: compare.has(choice),
  'onUpdate:modelValue': () => compare.toggle(choice),
});
</script>

<template>
  <PickerPopover text="Choose runs" label="Choose what to compare" :icon="ListChecks">
    <div class="list">
      <button v-if="groups.length > 0" type="button" class="link shortcuts" @click="compare.choose([])">
        Untick all
      </button>
      <p v-else class="muted">This project has no runs or imported attitude histories yet.</p>
      <fieldset v-for="{ id, runs, histories } in groups" :key="id">
        <legend class="heading ellipsis">{{ project.scenarioName(id) }}</legend>
        <template v-for="run in runs" :key="run.id">
          <div class="toolbar">
            <UiCheckbox class="spacer ellipsis" v-bind="tick({ runId: run.id })">
              <LineSwatch :stroke="{ colour: runColour(run.id) }" /><span class="ellipsis">{{ run.name }}</span>
            </UiCheckbox>
            <UiButton
              v-if="run.kind === 'plan'"
              variant="quiet"
              :icon="opened.has(run.id) ? ChevronDown : ChevronRight"
              :label="`Passes of ${run.name}`"
              :aria-expanded="opened.has(run.id)"
              @click="opened.delete(run.id) || opened.add(run.id)"
            >
              Passes
            </UiButton>
          </div>
          <UiCheckbox
            v-for="(label, stage) in opened.has(run.id) ? stagesOf(run) : []"
            :key="stage"
            class="stage"
            v-bind="tick({ runId: run.id, stage })"
          >
            {{ label }}
          </UiCheckbox>
        </template>
        <UiCheckbox
          v-for="{ history } in histories"
          :key="history"
          class="ellipsis"
          v-bind="tick({ scenarioId: id, history })"
        >
          <span class="ellipsis">{{ history }}</span> <span class="badge">imported</span>
        </UiCheckbox>
      </fieldset>
    </div>
  </PickerPopover>
</template>

<style scoped>
.list {
  --control-height: 24px;
  width: 300px;
}
.list fieldset {
  grid-template-columns: minmax(0, 1fr);
}
.shortcuts {
  margin-bottom: 8px;
}
.stage {
  margin-left: 20px;
}
</style>
