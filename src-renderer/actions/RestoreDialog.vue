<script setup lang="ts">
import { computed } from 'vue';
import type { Json } from '../../src-core/input/json.ts';
import { countOf } from '../../src-core/math/countOf.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { changesSince } from '../../src-core/run/settingsOfRun.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import { describeChange } from './describeChange.ts';

const MAX_ROWS = 200;

const props = defineProps<{ run: RunInfo; again?: string }>();
const emit = defineEmits<{ close: [answer?: 'restore' | 'again'] }>();
const project = useProjectStore();

const document = computed(() => project.scenarios.find(({ id }) => id === props.run.scenarioId)?.document ?? {});
const changes = computed(() => changesSince(props.run, document.value));
const rows = computed(() =>
  changes.value.slice(0, MAX_ROWS).map((change) => describeChange(change, props.run.scenario as Json)),
);
const description = computed(() =>
  changes.value.length === 0
    ? 'The scenario already has every setting that this run depended on.'
    : `This changes ${countOf(changes.value.length, 'setting')}. What the run did not depend on stays as it is.`,
);
</script>

<template>
  <UiDialog
    :title="`Restore the settings of ${run.name}`"
    :description="description"
    :width="600"
    @close="emit('close')"
  >
    <div v-if="rows.length > 0" class="changes" tabindex="0">
      <table>
        <thead>
          <tr class="muted">
            <th scope="col">Setting</th>
            <th scope="col">Now</th>
            <th scope="col">Restored</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in rows" :key="index">
            <th scope="row">{{ row.name }}</th>
            <td class="muted">{{ row.now }}</td>
            <td>{{ row.then }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="changes.length > MAX_ROWS" class="muted">And {{ changes.length - MAX_ROWS }} more.</p>
    </div>
    <p v-if="run.kind === 'plan' && run.summary.shortest" class="remark">
      This run was a Shortest. Shortest repeats it, and Plan gives another result.
    </p>
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton v-if="again" @click="emit('close', 'again')">Restore and {{ again }}</UiButton>
      <UiButton variant="primary" :disabled="changes.length === 0" @click="emit('close', 'restore')">Restore</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.changes {
  max-height: 45vh;
  overflow-y: auto;
}
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}
th,
td {
  padding: 4px 12px 4px 0;
  border-bottom: 1px solid var(--border);
  font-weight: inherit;
  text-align: left;
  vertical-align: top;
  overflow-wrap: anywhere;
}
thead th:first-child {
  width: 44%;
}
.remark {
  margin-top: 10px;
}
</style>
