<script setup lang="ts">
import { FileUp, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { fileNameOf } from '../../../src-core/input/fileNameOf.ts';
import { valueAt } from '../../../src-core/input/json.ts';
import { formatNumber } from '../../../src-core/math/formatQuantity.ts';
import { conditionsTableSchema } from '../../../src-core/scenario/campaignSchema.ts';
import { call } from '../../api/client.ts';
import { importConditions } from '../../import/importFiles.ts';
import { readInBackground } from '../../import/readInBackground.ts';
import { useProjectStore } from '../../stores/useProjectStore.ts';
import { attempt } from '../../ui/toasts.ts';
import UiButton from '../../ui/UiButton.vue';
import UiCheckbox from '../../ui/UiCheckbox.vue';
import { useFilePicker } from '../../files/useFilePicker.ts';

const PLACE = ['campaign', 'table'];
const ROWS_SHOWN = 4;

const project = useProjectStore();
const picker = useFilePicker();
const counted = ({ length }: readonly unknown[], noun: string): string => `${length} ${noun}${length === 1 ? '' : 's'}`;
const written = computed(() => valueAt(project.document, PLACE));
const table = computed(() => conditionsTableSchema.safeParse(written.value).data);

async function load(): Promise<void> {
  const path = await picker.chooseToOpen({
    title: 'Table of initial conditions',
    extensions: ['csv', 'json', 'txt', 'tsv'],
  });
  if (path === null) return;
  const file = { name: fileNameOf(path), bytes: await call('readFile', { path }) };
  const read = await readInBackground('conditions', file);
  if (read) importConditions(file.name, read);
}
</script>

<template>
  <section class="group">
    <div class="toolbar">
      <h3 class="heading">Table of initial conditions</h3>
      <span class="muted ellipsis spacer">
        {{
          table
            ? `${counted(table.rows, 'row')} of ${counted(table.columns, 'value')}`
            : "Optional: a row per run, a field's path above each column."
        }}
      </span>
      <UiCheckbox
        v-if="table?.columns.some((column) => column.startsWith('spacecraft'))"
        :model-value="table.known"
        title="The controller and the planner are told the table's spacecraft values"
        @update:model-value="project.setField([...PLACE, 'known'], $event || undefined)"
      >
        Known on board
      </UiCheckbox>
      <UiButton :icon="FileUp" @click="attempt(load)">{{ written ? 'Replace…' : 'Load a table…' }}</UiButton>
      <UiButton
        v-if="written"
        variant="quiet"
        :icon="Trash2"
        label="Remove the table"
        @click="project.setField(PLACE, undefined)"
      />
    </div>
    <div v-if="table" class="card rows" tabindex="0" role="group" aria-label="The first rows of the table">
      <table class="data-table">
        <thead>
          <tr>
            <th v-for="(column, i) in table.columns" :key="i" class="number">{{ column }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in table.rows.slice(0, ROWS_SHOWN)" :key="index">
            <td v-for="(cell, i) in row" :key="i" class="number">
              {{ typeof cell === 'number' ? formatNumber(cell, 5) : (cell ?? 'nominal') }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.heading {
  margin-right: 6px;
  white-space: nowrap;
}
.rows {
  overflow-x: auto;
}
</style>
