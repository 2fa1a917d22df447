<script setup lang="ts">
import { History } from '@lucide/vue';
import { computed, ref } from 'vue';
import { settingDifferences } from '../../src-core/presentation/plot/settingDifferences.ts';
import { SCENARIO_SCHEMA } from '../stores/scenarioSchema.ts';
import LineSwatch from '../plots/LineSwatch.vue';
import UiButton from '../ui/UiButton.vue';
import { useCompareStore } from './useCompareStore.ts';
import type { ShownEntry } from './useEntries.ts';

const { entries } = defineProps<{ entries: readonly ShownEntry[] }>();
const compare = useCompareStore();

const columns = computed(() => entries.flatMap(({ run, ...entry }) => (run ? [{ ...entry, run }] : [])));
const differences = computed(() => settingDifferences(columns.value, SCENARIO_SCHEMA));
const automatic = computed(() => differences.value.filter((row) => row.automatic).length);
const showsAutomatic = ref(false);
const rows = computed(() => differences.value.filter((row) => showsAutomatic.value || !row.automatic));
</script>

<template>
  <div class="settings" tabindex="0" role="group" aria-label="Settings that differ">
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col" class="setting">Settings that differ</th>
          <th v-for="column in columns" :key="column.key" scope="col">
            <span class="toolbar run">
              <LineSwatch :stroke="column" />
              <span class="ellipsis" :title="column.label">{{ column.label }}</span>
            </span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ path, titles, unit, values }, row) in rows" :key="row">
          <th scope="row" class="setting" :title="path">
            <span class="name">
              <span v-if="titles.length > 1" class="muted">{{ titles.slice(0, -1).join(' › ') }} › </span>
              {{ titles.at(-1) }} <span v-if="unit" class="muted">({{ unit }})</span>
            </span>
          </th>
          <td v-for="(value, i) in values" :key="i" :title="value ?? 'It has no part in this run'">
            <span class="value" :class="{ changed: value !== null && value !== values.find((one) => one !== null) }">
              {{ value ?? '–' }}
            </span>
          </td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <td class="muted setting">
            <template v-if="rows.length === 0">None that you set. </template>
            <button v-if="automatic > 0" type="button" class="link" @click="showsAutomatic = !showsAutomatic">
              {{ showsAutomatic ? 'Hide' : 'Show' }} {{ automatic }} chosen automatically
            </button>
          </td>
          <td v-for="{ key, label, run } in columns" :key="key">
            <UiButton :icon="History" :label="`Restore the settings of ${label}`" @click="compare.restore(run)"
              >Restore</UiButton
            >
          </td>
        </tr>
      </tfoot>
    </table>
  </div>
</template>

<style scoped>
.settings {
  --control-height: 22px;
  min-height: 0;
  overflow: auto;
  font-size: 12px;
}
.data-table th,
.data-table td {
  padding: 3px 10px;
}
.data-table thead th {
  z-index: 1;
  background: var(--background);
  color: var(--text);
}
.data-table .setting {
  position: sticky;
  left: 0;
  width: 1%;
  padding-right: 24px;
}
.data-table thead .setting {
  z-index: 2;
  font-weight: 600;
}
tfoot {
  position: sticky;
  bottom: 0;
}
tfoot td,
tbody .setting {
  background: var(--surface);
}
.setting .muted {
  font-weight: 400;
}
.name {
  display: block;
  width: max-content;
  max-width: 260px;
  white-space: normal;
}
.run {
  max-width: 200px;
}
.value {
  display: block;
  width: fit-content;
  max-width: 380px;
  white-space: normal;
  overflow-wrap: break-word;
  margin-left: 15px;
  padding: 0 4px;
  border-radius: 3px;
}
.changed {
  background: var(--accent-soft);
  font-weight: 600;
}
</style>
