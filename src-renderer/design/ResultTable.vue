<script setup lang="ts">
import { Pencil, ZoomIn } from '@lucide/vue';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import { useEditorStore } from '../form/useEditorStore.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import ToneIcon from '../ui/ToneIcon.vue';
import UiButton from '../ui/UiButton.vue';
import type { ResultTable } from './resultTables.ts';

defineProps<{ table: ResultTable }>();

const cursor = useCursorStore();
const editor = useEditorStore();
</script>

<template>
  <div v-if="table.rows.length > 0" class="result-table">
    <table class="data-table" :aria-label="table.title">
      <thead>
        <tr>
          <th scope="col" class="name">{{ table.headings.name }}</th>
          <th scope="col">{{ table.headings.detail }}</th>
          <th scope="col" class="number figure">{{ table.headings.figure }}</th>
          <th scope="col" class="number time">{{ table.headings.time }}</th>
          <th scope="col" class="actions"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(row, place) in table.rows"
          :key="place"
          :class="row.tone"
          @click="row.time !== null && cursor.follow(row.time)"
        >
          <th scope="row">
            <button type="button" class="bare toolbar">
              <ToneIcon :tone="row.tone" :size="13" />
              <span>{{ row.name }}</span>
              <span class="visually-hidden">{{ row.status }}</span>
            </button>
          </th>
          <td class="detail" :title="row.detail">
            <span class="muted">{{ row.detail }}</span>{{ row.detail && row.fault ? ': ' : '' }}{{ row.fault }}
          </td>
          <td class="number figure">{{ row.figure }}</td>
          <td class="number muted">{{ formatSeconds(row.time) }}</td>
          <td class="actions">
            <UiButton
              v-if="row.span"
              variant="quiet"
              :icon="ZoomIn"
              :label="`Zoom to ${row.name}`"
              @click="cursor.zoomTo(row.span)"
            />
            <UiButton
              variant="quiet"
              :icon="Pencil"
              :label="`Edit ${row.name}`"
              @click.stop="editor.reveal(row.field)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
table {
  --control-height: 18px;
  table-layout: fixed;
}
th,
td {
  vertical-align: top;
}
.data-table tbody :is(th, .detail) {
  overflow-wrap: anywhere;
  white-space: normal;
}
/* Only what went wrong is worth a second line. */
.data-table .good .detail {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
tbody tr {
  cursor: pointer;
}
.toolbar {
  align-items: start;
}
.toolbar svg {
  margin-top: 2.5px;
}
.name {
  width: 30%;
}
.figure {
  width: 96px;
}
.time {
  width: 62px;
}
.data-table tr .actions {
  width: 40px;
  padding: 1px 0;
  line-height: 0;
  text-align: right;
}
tr:not(:hover, :focus-within) .actions .button {
  visibility: hidden;
}
.bad .figure {
  color: var(--bad);
  font-weight: 600;
}
</style>
