<script setup lang="ts">
import { computed } from 'vue';
import { describeSetting } from '../../src-core/presentation/plot/describeSetting.ts';
import { columnsFor } from '../../src-core/presentation/plot/figureColumns.ts';
import { withUnit } from '../../src-core/presentation/plot/Plot.ts';
import { parsePath } from '../../src-core/input/json.ts';
import { SCENARIO_SCHEMA } from '../stores/scenarioSchema.ts';
import EChart from '../plots/EChart.vue';
import { sweepOption } from './sweepOption.ts';
import type { ShownEntry } from './useEntries.ts';

/** Each figure against the swept setting. The entries are runs of one sweep. */
const { entries, path } = defineProps<{ entries: readonly ShownEntry[]; path: string }>();

const setting = computed(() => describeSetting(SCENARIO_SCHEMA, entries[0].run?.scenario, parsePath(path)));

const charts = computed(() => {
  const { titles, unit, size } = setting.value;
  const across = withUnit(titles[titles.length - 1], unit);
  return columnsFor(entries.map(({ outcome }) => outcome)).map((column) => {
    const title = withUnit(column.label, column.unit);
    const dots = entries
      .map(({ label, colour, run, outcome }) => {
        return {
          label,
          colour,
          setting: (run?.sweep?.value ?? NaN) / size,
          figure: (outcome[column.id] ?? NaN) / column.size,
        };
      })
      .sort((a, b) => a.setting - b.setting);
    return {
      label: `${column.label} against ${titles.at(-1)}`,
      option: sweepOption(title, across, dots),
      table: () => ({ header: [across, title], rows: dots.map((dot) => [dot.setting, dot.figure]) }),
    };
  });
});
</script>

<template>
  <section class="sweep" aria-label="Figures against the setting">
    <h2 class="ellipsis" :title="path">
      <span class="muted">Against</span> {{ setting.titles.slice(setting.titles.length > 2 ? 1 : 0).join(' › ') }}
    </h2>
    <div class="charts">
      <EChart v-for="chart in charts" :key="chart.label" v-bind="chart" />
    </div>
  </section>
</template>

<style scoped>
.sweep {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
h2 {
  flex: none;
  padding: 0 10px;
  border-bottom: 1px solid var(--grid);
  line-height: 32px;
}
.muted {
  font-weight: 400;
}
.charts {
  --control-height: 24px;
  display: grid;
  flex: 1 1 0;
  grid-auto-rows: minmax(128px, 1fr);
  grid-template-columns: repeat(auto-fill, minmax(min(230px, 45%), 1fr));
  padding: 4px 0 0 6px;
  overflow: hidden auto;
}
</style>
