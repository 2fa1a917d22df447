<script setup lang="ts">
import { ChartScatter } from '@lucide/vue';
import type { ECElementEvent } from 'echarts';
import { computed, ref } from 'vue';
import { rankInfluence, type Influence } from '../../src-core/campaign/influence.ts';
import { withUnit } from '../../src-core/presentation/plot/Plot.ts';
import EChart from '../plots/EChart.vue';
import type { Table } from '../plots/saveChart.ts';
import { runColour } from '../stores/colours.ts';
import EmptyState from '../ui/EmptyState.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiSelect from '../ui/UiSelect.vue';
import { influenceOption } from './charts/influenceOption.ts';
import ChosenBar from './ChosenBar.vue';
import { describeColumn } from './describeColumn.ts';
import { useCampaignStore } from './useCampaignStore.ts';
import type { LoadedCampaign } from './useMembers.ts';
import { useDisplayStore } from './useDisplayStore.ts';

const { campaign } = defineProps<{ campaign: LoadedCampaign }>();
const store = useCampaignStore();
const displays = useDisplayStore();

const table = computed(() => campaign.table);
const view = computed(() => displays.viewOf([campaign]));
const ranking = computed(() =>
  rankInfluence(table.value, view.value.sets[0]).map((each) => ({
    ...each,
    ...describeColumn(campaign.run.scenario, each.column),
  })),
);
const column = ref<string>();
const shown = computed(() => ranking.value.find((each) => each.column === column.value) ?? ranking.value.at(0));
const wantsLog = ref<boolean>();
const log = computed(() => wantsLog.value ?? view.value.id.startsWith('final'));
const colour = computed(() => runColour(campaign.run.id));
const option = computed(
  () =>
    shown.value &&
    influenceOption(shown.value, table.value, view.value, {
      log: log.value,
      colour: colour.value,
      chosen: store.chosen,
    }),
);

const answer = computed(() => {
  const count = ranking.value.filter(({ significant }) => significant).length;
  if (count === 0) return 'No drawn value on its own explains more than chance would.';
  return `${count} of the ${ranking.value.length} values ${count === 1 ? 'matters' : 'matter'} more than chance would explain.`;
});
const barWidth = ({ explained }: Influence): string =>
  `${(100 * explained) / Math.max(0.1, ranking.value[0].explained)}%`;

function pointsOf({ column: name, values }: Influence): Table {
  const { label, unit, sets } = view.value;
  const rows = Array.from(table.value.members, (member, row) => [member, values[row], sets[0][row]]);
  return { header: ['run', name, withUnit(label, unit)], rows };
}

function pick({ value }: ECElementEvent): void {
  if (Array.isArray(value) && typeof value[2] === 'number') store.toggle(value[2]);
}
</script>

<template>
  <div v-if="shown && option" class="sheet">
    <div class="toolbar controls">
      <UiSelect
        :model-value="view.id"
        :options="view.options"
        label="Outcome"
        @update:model-value="displays.change(campaign.run, { outcome: $event })"
      />
      <UiCheckbox :model-value="log" @update:model-value="wantsLog = $event">Log scale</UiCheckbox>
      <span class="spacer" />
      <span>{{ answer }}</span>
    </div>
    <div class="panes">
      <div class="card ranking" role="group" aria-label="Drawn values by influence">
        <p
          class="toolbar muted head"
          title="The share of the variance of the outcome's rank that the value explains on its own"
        >
          <span class="spacer">Drawn value</span> Explains
        </p>
        <button
          v-for="each in ranking"
          :key="each.column"
          type="button"
          class="bare row"
          :class="{ chance: !each.significant }"
          :aria-pressed="each === shown"
          :title="each.significant ? each.column : `${each.column}: no more than chance`"
          @click="column = each.column"
        >
          <span>{{ each.label }}</span>
          <span class="share">{{ (100 * each.explained).toFixed(1) }} %</span>
          <span class="meter" :style="{ width: barWidth(each), background: each.significant ? colour : undefined }" />
        </button>
      </div>
      <EChart
        :option="option"
        :label="`${view.label} against ${shown.label}`"
        :table="pointsOf.bind(null, shown)"
        @pick="pick"
      />
    </div>
    <ChosenBar hint="Click a point to choose its run">Grey values explain no more than chance would.</ChosenBar>
  </div>
  <EmptyState v-else :icon="ChartScatter" title="Nothing varies yet">
    Influence needs several runs, and a drawn value that differs between them.
  </EmptyState>
</template>

<style scoped>
.panes {
  display: grid;
  flex: 1 1 0;
  grid-template: minmax(0, 1fr) / minmax(200px, 280px) minmax(55%, 1fr);
  gap: 14px;
  min-height: 260px;
}
.ranking {
  overflow: hidden auto;
}
.head {
  position: sticky;
  top: 0;
  padding: 5px 10px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
  font-size: 11.5px;
}
.row {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 2px 8px;
  width: 100%;
  padding: 5px 10px 6px;
  text-align: left;
  font-size: 12px;
}
.row:hover {
  background: var(--background);
}
.row[aria-pressed='true'] {
  background: var(--accent-soft);
}
.chance:not([aria-pressed='true']) {
  color: var(--muted);
}
.share {
  font-variant-numeric: tabular-nums;
}
.meter {
  grid-column: 1 / -1;
  min-width: 2px;
  height: 3px;
  border-radius: 2px;
  background: var(--muted);
}
</style>
