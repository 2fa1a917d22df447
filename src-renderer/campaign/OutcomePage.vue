<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { computed } from 'vue';
import { worstRows } from '../../src-core/campaign/MemberTable.ts';
import { formatQuantity } from '../../src-core/math/formatQuantity.ts';
import ExportDialog from '../export/ExportDialog.vue';
import EChart from '../plots/EChart.vue';
import { runColour } from '../stores/colours.ts';
import { showDialog } from '../ui/dialogs.ts';
import UiButton from '../ui/UiButton.vue';
import { cumulativeOption, cumulativeTable, histogramOption, histogramTable } from './charts/distributionOptions.ts';
import BudgetTables from './BudgetTables.vue';
import CriteriaTable from './CriteriaTable.vue';
import OutcomeControls from './OutcomeControls.vue';
import { outcomeFigures } from './outcomeFigures.ts';
import ReplayButton from './ReplayButton.vue';
import type { LoadedCampaign } from './useMembers.ts';
import { useDisplayStore } from './useDisplayStore.ts';

const WORST_SHOWN = 7;

const { campaign } = defineProps<{ campaign: LoadedCampaign }>();
const displays = useDisplayStore();

const view = computed(() => displays.viewOf([campaign]));
const sides = computed(() => [{ label: campaign.run.name, colour: runColour(campaign.run.id) }]);
const figures = computed(() => outcomeFigures(view.value, 0, campaign.run.summary));
const histogram = computed(() => histogramOption(view.value, sides.value));
const cumulative = computed(() => cumulativeOption(view.value, sides.value));
const worst = computed(() => {
  const { table } = campaign;
  return worstRows(table, view.value.sets[0])
    .slice(0, WORST_SHOWN)
    .map((row) => ({
      member: table.members[row],
      value: formatQuantity(view.value.sets[0][row], view.value.unit),
      cause: table.failures.find((failure) => failure.row === row)?.cause,
    }));
});
</script>

<template>
  <div class="sheet">
    <CriteriaTable :run="campaign.run" />
    <OutcomeControls :view="view" :run="campaign.run">
      <UiButton :icon="FileText" label="Export…" @click="showDialog(ExportDialog, { runIds: [campaign.run.id] })" />
    </OutcomeControls>
    <dl class="card tiles" aria-label="Statistics">
      <div v-for="{ label, value, note } in figures" :key="label">
        <dt class="muted">{{ label }}</dt>
        <dd class="value">{{ value }}</dd>
        <dd v-if="note" class="muted note">{{ note }}</dd>
      </div>
    </dl>
    <EChart
      class="histogram"
      :option="histogram"
      :label="`Histogram of ${view.label.toLowerCase()}`"
      :table="() => histogramTable(view, sides)"
    />
    <div class="lower">
      <EChart
        :option="cumulative"
        :label="`Share of runs by ${view.label.toLowerCase()}`"
        :table="() => cumulativeTable(view, sides)"
      />
      <table class="data-table worst" aria-label="Worst runs">
        <thead>
          <tr>
            <th>Worst runs</th>
            <th class="number">{{ view.label }}</th>
            <th><span class="visually-hidden">Replay</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ member, value, cause } in worst" :key="member">
            <th scope="row">Run {{ member }}</th>
            <td class="number">
              <span v-if="cause" class="badge bad" :title="cause">failed</span>
              <template v-else>{{ value }}</template>
            </td>
            <td class="number"><ReplayButton :member="member" /></td>
          </tr>
        </tbody>
      </table>
    </div>
    <BudgetTables :run="campaign.run" />
  </div>
</template>

<style scoped>
.tiles {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  row-gap: 8px;
  padding: 8px 0;
}
.tiles > div {
  flex: 1 1 auto;
  padding: 0 12px;
  white-space: nowrap;
}
.tiles > div + div {
  border-left: 1px solid var(--grid);
}
.value {
  font-size: 18px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  line-height: 1.3;
}
.note,
dt {
  font-size: 11px;
}
.histogram {
  flex: 1 1 0;
  min-height: 190px;
}
.lower {
  display: grid;
  flex: 0.75 1 0;
  grid-template-columns: minmax(0, 1fr) 270px;
  gap: 16px;
  min-height: 220px;
}
.worst {
  align-self: start;
}
.worst tbody :is(td, th) {
  padding-block: 1px;
}
.worst td:last-child {
  padding-inline: 0;
}
</style>
