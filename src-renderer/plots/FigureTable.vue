<script setup lang="ts" generic="Row extends { key: string; label: string; outcome: Outcome }">
import { Download } from '@lucide/vue';
import { computed } from 'vue';
import { columnsFor, type FigureColumn, type Outcome } from '../../src-core/presentation/plot/figureColumns.ts';
import { formatReading } from '../../src-core/presentation/plot/formatTick.ts';
import { withUnit } from '../../src-core/presentation/plot/Plot.ts';
import { attempt } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import { saveTableItem, type Table } from './saveChart.ts';
import { useSpotlight } from './spotlight.ts';

const {
  rows,
  label,
  heading,
  verdict,
  marksBest = false,
  verdictBelow = false,
} = defineProps<{
  rows: readonly Row[];
  label: string;
  /** Of the first column. */
  heading: string;
  /** A last column of words. */
  verdict: { heading: string; of(row: Row): string };
  marksBest?: boolean;
  /** The words get a line of their own under each row, where a column would cut them short. */
  verdictBelow?: boolean;
}>();

const spotlightOn = useSpotlight();
const columns = computed(() => columnsFor(rows.map(({ outcome }) => outcome)));

/** Only its first space may break, so that a narrow table's heading stays two lines high. */
const twoLines = (words: string): string => words.replace(/(?<= .*) /g, '\u00a0');

function valueOf({ outcome }: Row, { id, size }: FigureColumn): number {
  return (outcome[id] ?? NaN) / size;
}

function text(row: Row, column: FigureColumn): string {
  const value = valueOf(row, column);
  if (column.none && row.outcome[column.id] === null && row.outcome.finalError !== null) return column.none;
  return column.isCount && value >= 0 ? String(value) : formatReading(value);
}

/** Judged as shown, so that two cells that read the same are marked alike. */
const best = computed(() =>
  columns.value.map((column) => {
    const ranked = rows
      .filter((row) => valueOf(row, column) >= 0)
      .sort((a, b) => valueOf(a, column) - valueOf(b, column));
    const differ = new Set(rows.map((row) => text(row, column))).size > 1;
    return marksBest && differ && ranked.length > 0 ? text(ranked[0], column) : undefined;
  }),
);

function table(): Table {
  const names = columns.value.map(({ label: name, unit }) => withUnit(name, unit));
  return {
    header: [heading, ...names, verdict.heading],
    rows: rows.map((row) => [row.label, ...columns.value.map((column) => valueOf(row, column)), verdict.of(row)]),
  };
}
</script>

<template>
  <div class="figures" tabindex="0" role="group" :aria-label="label">
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col" class="name">
            <span class="toolbar">
              {{ heading }}
              <UiButton
                variant="quiet"
                :icon="Download"
                :label="`Save as CSV: ${label}`"
                @click="attempt(saveTableItem(label, table).run)"
              />
            </span>
          </th>
          <th v-for="column in columns" :key="column.id" scope="col" class="number" :title="column.help">
            {{ twoLines(withUnit(column.label, column.unit)) }}
          </th>
          <th v-if="!verdictBelow" scope="col">{{ verdict.heading }}</th>
        </tr>
      </thead>
      <tbody>
        <template v-for="row in rows" :key="row.key">
          <tr :class="{ continued: verdictBelow }" v-on="spotlightOn(row.label)">
            <th scope="row" class="name"><slot name="name" :row="row" /></th>
            <td v-for="(column, i) in columns" :key="column.id" class="number">
              <strong v-if="text(row, column) === best[i]" title="The lowest">{{ best[i] }}</strong>
              <template v-else>{{ text(row, column) }}</template>
            </td>
            <td v-if="!verdictBelow">
              <slot name="verdict" :row="row">{{ verdict.of(row) }}</slot>
            </td>
          </tr>
          <tr v-if="verdictBelow" v-on="spotlightOn(row.label)">
            <td class="below" :colspan="columns.length + 1">
              <div class="muted">
                <slot name="verdict" :row="row">{{ verdict.of(row) }}</slot>
              </div>
            </td>
          </tr>
        </template>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.figures {
  --control-height: 20px;
  min-height: 0;
  overflow: auto;
  container-type: inline-size;
  font-size: 12px;
}
.data-table th,
.data-table td {
  height: 25px;
  padding: 0 4px;
}
.data-table thead th {
  z-index: 1;
  padding-block: 5px 3px;
  font-size: 11px;
  line-height: 1.2;
  vertical-align: bottom;
  white-space: normal;
}
.data-table .name {
  position: sticky;
  left: 0;
  max-width: 230px;
  padding-left: 10px;
  background: var(--surface);
}
.data-table thead .name {
  z-index: 2;
}
.data-table thead .toolbar {
  margin-bottom: -3px;
}
.data-table tbody tr:hover .name {
  background: var(--background);
}
.data-table tr > :last-child {
  padding-inline: 12px 8px;
}
.data-table .continued > * {
  border-bottom: 0;
}
.data-table tr > .below {
  height: auto;
  padding: 0 0 3px;
}
.below div {
  position: sticky;
  left: 0;
  width: 100cqw;
  padding: 0 8px 0 29px;
}
strong {
  font-weight: 700;
}
</style>
