<script setup lang="ts">
import { Pencil, ZoomIn } from '@lucide/vue';
import { computed } from 'vue';
import { formatSeconds } from '../../src-core/math/formatQuantity.ts';
import type { Assessment } from '../../src-core/requirements/Assessment.ts';
import {
  ASSESSMENT_HEADINGS,
  assessmentRows,
  type AssessmentRow,
} from '../../src-core/requirements/describeAssessment.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import ToneIcon from '../ui/ToneIcon.vue';
import UiButton from '../ui/UiButton.vue';
import { useRevealInRun } from './useRevealInRun.ts';

const { assessment } = defineProps<{ assessment: Assessment }>();

const cursor = useCursorStore();
const reveal = useRevealInRun();

/** What is missed comes first, so that it is seen without scrolling. */
const rows = computed(() => assessmentRows(assessment).toSorted((a, b) => Number(a.met) - Number(b.met)));

function go({ time }: AssessmentRow): void {
  if (time !== null) cursor.follow(time);
}

function zoom({ kind, index, time }: AssessmentRow): void {
  const goal = kind === 'goal' ? assessment.goals[index] : undefined;
  cursor.zoomTo({ from: goal?.windowFrom ?? time ?? 0, to: goal?.until ?? time ?? 0 });
}
</script>

<template>
  <div v-if="rows.length > 0" class="scroller">
    <table class="data-table" aria-label="Goals and limits">
      <thead>
        <tr>
          <th scope="col" class="name">{{ ASSESSMENT_HEADINGS.name }}</th>
          <th scope="col">{{ ASSESSMENT_HEADINGS.demand }}</th>
          <th scope="col" class="number margin">{{ ASSESSMENT_HEADINGS.margin }}</th>
          <th scope="col" class="number time">{{ ASSESSMENT_HEADINGS.time }}</th>
          <th scope="col" class="actions"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, place) in rows" :key="place" :class="{ missed: !row.met }" @click="go(row)">
          <th scope="row">
            <button type="button" class="bare toolbar" :title="`${row.name}. Click to move the cursor there.`">
              <ToneIcon :tone="row.met ? 'good' : 'bad'" :size="13" />
              <span class="ellipsis">{{ row.name }}</span>
              <span class="visually-hidden">{{ row.met ? 'met' : 'missed' }}</span>
            </button>
          </th>
          <td class="demand" :title="row.demand">
            <span class="muted">{{ row.demand }}</span><span v-if="row.fault">: {{ row.fault }}</span>
          </td>
          <td class="number margin">{{ row.margin }}</td>
          <td class="number muted">{{ formatSeconds(row.time) }}</td>
          <td class="actions">
            <UiButton
              v-if="row.time !== null"
              variant="quiet"
              :icon="ZoomIn"
              :label="`Zoom to ${row.name}`"
              @click="zoom(row)"
            />
            <UiButton variant="quiet" :icon="Pencil" :label="`Edit ${row.name}`" @click.stop="reveal(row.field)" />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  --control-height: 18px;
  position: relative;
  max-height: max(84px, 16vh);
  margin: 0 8px 6px 10px;
  overflow-y: auto;
  font-size: 11.5px;
}
table {
  table-layout: fixed;
}
.data-table :is(th, td) {
  padding: 1px 6px;
  overflow: hidden;
  line-height: 18px;
  text-overflow: ellipsis;
  vertical-align: top;
}
.data-table thead th {
  z-index: 1;
  font-size: 11px;
}
tbody tr {
  cursor: pointer;
}
.toolbar {
  max-width: 100%;
}
.name {
  width: 27%;
}
.margin {
  width: 88px;
}
.time {
  width: 64px;
}
.data-table .actions {
  width: 40px;
  padding: 1px 0;
  line-height: 0;
  text-align: right;
}
tr:not(:hover, :focus-within) .actions .button {
  opacity: 0;
}
.missed .demand {
  white-space: normal;
}
.missed .margin {
  color: var(--bad);
  font-weight: 600;
}
</style>
